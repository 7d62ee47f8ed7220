#include "ui/cia402/pdo/pdo_page.h"

#include <algorithm>

#include <QTableWidget>

#include "app/cia402/pdo/mapping_transfer.h"
#include "protocols/base/text.h"
#include "ui/cia402/pdo/pdo_editor.h"
#include "ui/device_task.h"
#include "ui/fields/table.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {

PdoPage::PdoPage(Device& device)
    : DeviceView(device, {}),
      list_(makeTable("pdo_list", {tr("PDO"), tr("Bits"), tr("State")})),
      editor_(new PdoEditor(device,
                            [this](const cia402::Pdo& pdo) {
                                *std::ranges::find(draft_.pdos, pdo.index, &cia402::Pdo::index) = pdo;
                                outcome_.clear();
                                refresh();
                            })),
      read_(makePushButton({.name = "pdo_read", .icon = "reset"}, [this] { read(); })),
      apply_(makePushButton({.name = "pdo_apply", .text = tr("Apply…")}, [this] { askToApply(); })) {
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    list_->setFixedWidth(35 * kGap);
    list_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    list_->setColumnWidth(0, 16 * kGap);
    list_->setColumnWidth(1, 5 * kGap);
    connect(list_, &QTableWidget::currentCellChanged, this, [this](int row, int /*column*/, int before) {
        if (row != before) {
            showChosen();
        }
    });
    setLook(apply_, Look::Primary);
    findings_->setObjectName("pdo_findings");
    QHBoxLayout* top = rowOf({list_, editor_});
    top->setStretchFactor(editor_, 1);
    QHBoxLayout* bottom = rowOf({findings_, nullptr, read_, apply_});
    bottom->setStretchFactor(findings_, 100);
    QVBoxLayout* column = columnOf({});
    column->addLayout(top, 1);
    column->addLayout(bottom);
    setLayout(column);
}

void PdoPage::showEvent(QShowEvent* event) {
    needsReading_ = !isEdited();
    DeviceView::showEvent(event);
}

void PdoPage::read() {
    needsReading_ = false;
    isBusy_ = true;
    outcome_.clear();
    refresh();
    runTask(this, device(), cia402::readMapping(device()), [this](const Result<cia402::PdoMapping>& mapping) {
        isBusy_ = false;
        outcome_ = reasonOf(mapping);
        outcomeLook_ = Look::Error;
        needsReading_ = !mapping && !device().isReady() && !isEdited();
        if (mapping) {
            adopt(*mapping);
        }
        refresh();
    });
}

void PdoPage::adopt(const cia402::PdoMapping& mapping) {
    shown_ = draft_ = mapping;
    showList();
    list_->setCurrentCell(std::max(0, list_->currentRow()), 0);
    showChosen();
}

void PdoPage::askToApply() {
    QStringList lines;
    for (const cia402::Pdo& pdo : draft_.pdos) {
        if (pdo != *shown_.find(pdo.index)) {
            lines << qt(pdo.name(draft_.isOnCan));
        }
    }
    lines = {tr("This changes %1 in the drive's RAM. A controller that uses them must be changed to match.")
                 .arg(lines.join(", "))};
    if (draft_.isOnCan) {
        lines << tr(
            "The node is made pre-operational and left so: all its PDOs pause until it is started again.");
    }
    for (const cia402::Finding& finding : checkMapping(draft_, shown_, device().dictionary())) {
        lines << qt(finding.text);
    }
    askConfirmation(this, tr("Apply the mapping?"), lines.join("\n\n"), tr("Apply"), [this] { apply(); });
}

void PdoPage::apply() {
    isBusy_ = true;
    refresh();
    runTask(this, device(), cia402::applyMapping(device(), draft_, shown_),
            [this](const Result<cia402::PdoMapping>& mapping) {
                isBusy_ = false;
                outcome_ = mapping ? tr("Applied and read back. Store the drive's settings to keep it.")
                                   : reasonOf(mapping);
                outcomeLook_ = mapping ? Look::Good : Look::Error;
                if (mapping) {
                    adopt(*mapping);
                } else if (!isVisible()) {
                    device().notice.notify(Severity::Error, mapping.error().message);
                }
                refresh();
            });
}

void PdoPage::showList() {
    const std::vector<cia402::Finding> findings = checkMapping(draft_, shown_, device().dictionary());
    list_->setRowCount(static_cast<int>(draft_.pdos.size()));
    int row = 0;
    for (const cia402::Pdo& pdo : draft_.pdos) {
        const auto finding = std::ranges::find(findings, pdo.index, &cia402::Finding::pdo);
        Lamp::State lamp = pdo.isOn ? Lamp::State::On : Lamp::State::Off;
        if (finding != findings.end()) {
            lamp = finding->isError ? Lamp::State::Fault : Lamp::State::Warning;
        }
        const QString on =
            draft_.isOnCan ? qt(formatHex(static_cast<std::uint64_t>(pdo.canId()), 3)) : tr("assigned");
        const QString state = pdo.isOn ? on : tr("off");
        setCell(list_, row, 0, qt(pdo.name(draft_.isOnCan)))->setIcon(Lamp::icon(lamp));
        setCell(list_, row, 1, pdo.areEntriesKnown ? QString::number(pdo.bits()) : QString());
        setCell(list_, row++, 2, pdo == *shown_.find(pdo.index) ? state : tr("%1, edited").arg(state));
    }
}

void PdoPage::showChosen() {
    if (const int row = list_->currentRow(); row >= 0 && row < std::ssize(draft_.pdos)) {
        editor_->showPdo(draft_.pdos[static_cast<std::size_t>(row)], draft_.isOnCan);
    }
    refresh();
}

void PdoPage::refresh() {
    unappliedEdits_ =
        isEdited() ? device().remind(Device::Reminder::UnsavedEdits,
                                     tr("The PDO mapping has edits that are not applied.").toStdString())
                   : nullptr;
    if (needsReading_ && device().isReady() && !isBusy_) {
        read();
        return;
    }
    showList();
    editor_->setEnabled(!isBusy_ && !draft_.pdos.empty());
    QStringList lines;
    QString error = editor_->problem();
    for (const cia402::Finding& finding : checkMapping(draft_, shown_, device().dictionary())) {
        error = error.isEmpty() && finding.isError ? qt(finding.text) : error;
        lines << qt(finding.text);
    }
    const QString busy = isBusy_ ? tr("Talking to the drive…") : QString();
    const QString obstacle = reasonOf(cia402::checkMappingWritable(device()));
    if (!busy.isEmpty() || !outcome_.isEmpty()) {
        findings_->say(firstReason({busy, outcome_}), isBusy_ ? Look::Muted : outcomeLook_);
    } else if (draft_.pdos.empty() && !needsReading_) {
        findings_->say(tr("The device shows no PDOs."), Look::Muted);
    } else {
        lines = QStringList{editor_->problem()} + lines + QStringList{obstacle};
        lines.removeAll(QString());
        findings_->say(lines.mid(0, 3).join(u'\n'), error.isEmpty() ? Look::Warning : Look::Error);
    }
    read_->setText(isEdited() ? tr("Drop the edits") : tr("Read again"));
    setObstacle(read_, firstReason({busy, reasonOf(device().checkReady())}));
    setObstacle(apply_,
                firstReason({busy, obstacle, error, isEdited() ? QString() : tr("Nothing is edited.")}));
}

}  // namespace servodesk::ui
