#include "ui/canopen/pdo_page.h"

#include <algorithm>

#include <QTableWidget>

#include "app/canopen/pdo_sampler.h"
#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

enum PdoColumn { PdoName, PdoSending, PdoObject, PdoValue };

}  // namespace

LivePdoPage::LivePdoPage(Device& device)
    : CanView(device),
      note_(new Remark),
      table_(makeTable("livePdos", {tr("PDO"), tr("Sent"), tr("Object"), tr("Value")})) {
    note_->setObjectName("pdoNote");
    table_->setAccessibleName(tr("Transmit PDOs"));
    setLayout(columnOf({note_, table_}));
}

void LivePdoPage::learn() {
    if (link().pdos().isKnown() || isLearning_ || !device().isReady() ||
        device().scheduler().now() < nextTryAt_) {
        return;
    }
    isLearning_ = true;
    runTask(this, device(), link().learnPdos(), [this](const Result<>& learnt) {
        isLearning_ = false;
        problem_ = reasonOf(learnt);
        nextTryAt_ = device().scheduler().now() + std::chrono::milliseconds(learnt ? 0 : 2000);
    });
}

void LivePdoPage::refresh() {
    learn();
    int row = 0;
    for (const canopen::TransmitPdo& pdo : link().pdos().pdos()) {
        showPdo(pdo, row);
    }
    table_->setRowCount(row);
    if (shown_ != link().pdos().pdos()) {
        shown_ = link().pdos().pdos();
        fitColumns(table_);
    }
    note_->say(advice(), Look::Muted);
}

void LivePdoPage::showPdo(const canopen::TransmitPdo& pdo, int& row) {
    const canopen::PdoWatch::Arrival* last = link().pdos().latest(pdo);
    // One that comes on change stays true for as long as the node runs.
    const bool isCurrent = pdo.isCyclic() ? link().pdos().isFlowing(pdo) : link().isOperational() == true;
    const std::size_t rows = std::max<std::size_t>(pdo.objects.size(), 1);
    table_->setRowCount(std::max(table_->rowCount(), row + static_cast<int>(rows)));
    for (std::size_t number = 0; number < rows; ++number, ++row) {
        const QString name = QString("TPDO %1, %2").arg(pdo.number).arg(qt(formatHex(pdo.id, 3)));
        setCell(table_, row, PdoName, number == 0 ? name : QString());
        setCell(table_, row, PdoSending, number == 0 ? qt(pdo.describeTransmission()) : QString());
        if (pdo.objects.empty()) {
            setCell(table_, row, PdoObject, tr("Nothing is mapped."));
            setCell(table_, row, PdoValue, {});
            continue;
        }
        const canopen::MappedObject& object = pdo.objects[number];
        const ParameterRef parameter =
            device().dictionary().findAt(object.address.index, object.address.subIndex);
        setCell(table_, row, PdoObject,
                qt(nameOf(object.address) + (parameter ? "  " + parameter->fullLabel() : "")));
        const QString value = last == nullptr ? "—" : valueText(object, last->frame);
        setCell(table_, row, PdoValue, last == nullptr || isCurrent ? value : tr("%1 (stale)").arg(value))
            ->setForeground(last != nullptr && isCurrent ? colors().text : colors().muted);
    }
}

QString LivePdoPage::valueText(const canopen::MappedObject& object, const CanFrame& frame) const {
    if (const ParameterRef parameter =
            device().dictionary().findAt(object.address.index, object.address.subIndex)) {
        if (const Result<Value> value = canopen::valueInPdo(*parameter, object, frame)) {
            return qt(parameter->displayWithUnit(*value));
        }
    }
    // Without its type, not even the sign is known.
    return qt(formatHex(bitsOf(object, frame), static_cast<int>((object.bits + 3) / 4)));
}

QString LivePdoPage::advice() const {
    const canopen::PdoWatch& watch = link().pdos();
    if (!watch.isKnown()) {
        return firstReason({reasonOf(device().checkReady()), problem_, tr("Reading the mapping…")});
    }
    if (watch.pdos().empty()) {
        return tr("This node has no transmit PDOs.");
    }
    if (link().isOperational() != true) {
        return tr("A node sends PDOs only while it is operational.");
    }
    const bool waitsForSync = std::ranges::any_of(
        watch.pdos(), [](const canopen::TransmitPdo& pdo) { return pdo.isValid && pdo.syncsPerFrame() > 0; });
    return waitsForSync && !link().network().producesSync() && !link().network().hearsForeignSync()
               ? tr("Those that are sent on SYNC wait for it.")
               : QString();
}

}  // namespace servodesk::ui
