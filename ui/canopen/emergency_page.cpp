#include "ui/canopen/emergency_page.h"

#include <ranges>

#include <QTableWidget>

#include "protocols/base/text.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

EmergencyPage::EmergencyPage(Device& device)
    : CanView(device),
      note_(new Remark(tr("What the node has reported since it was connected."))),
      clear_(makePushButton(
          {"clearEmergencies", tr("Clear the list"), "delete", tr("It clears no fault of the drive.")},
          [this] { link().clearEmergencies(); })),
      table_(makeTable("emergencies", {tr("Time"), tr("Error"), tr("Error register"), tr("Maker's data")})),
      changed_(link().changed.connect([this] { isOutdated_ = true; })) {
    table_->setAccessibleName(tr("Emergency messages"));
    QHBoxLayout* head = rowOf({note_, clear_});
    head->setStretchFactor(note_, 1);
    QVBoxLayout* column = columnOf({table_});
    column->insertLayout(0, head);
    setLayout(column);
}

void EmergencyPage::refresh() {
    if (!std::exchange(isOutdated_, false)) {
        return;
    }
    const auto& log = link().emergencies();
    table_->setRowCount(0);
    for (const auto& [time, emergency] : std::views::reverse(log)) {
        appendRow(table_, {qt(time), qt(canopen::describe(emergency)),
                           qt(canopen::describeErrorRegister(emergency.errorRegister)),
                           qt(formatBytes(emergency.data))});
        table_->item(table_->rowCount() - 1, 0)
            ->setIcon(emergency.isReset() ? icon("information", &Colors::muted)
                                          : icon("error", &Colors::danger));
    }
    fitColumns(table_);
    // The words are what it is read for, so they are never cut short.
    table_->resizeColumnToContents(1);
    table_->setColumnWidth(1, table_->columnWidth(1) + 2 * kGap);
    setObstacle(clear_, log.empty() ? tr("The list is empty.") : QString());
}

}  // namespace servodesk::ui
