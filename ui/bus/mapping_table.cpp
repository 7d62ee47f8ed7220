#include "ui/bus/mapping_table.h"

#include <QHeaderView>
#include <QTableWidget>

#include "protocols/ethercat/bus/axis_map.h"
#include "protocols/ethercat/drives/tgz_drive.h"
#include "ui/bus/slave_sight.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

MappingTable::MappingTable()
    : table_(makeTable("busMapping", {tr("Drive"), tr("Axis"), tr("Known by"), tr("Servo"),
                                      tr("Process data"), tr("Resolution")})) {
    table_->setAccessibleName(tr("Axes of the drives"));
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setFocusPolicy(Qt::NoFocus);
    table_->verticalHeader()->setDefaultSectionSize(4 * kGap);
    QHeaderView* header = table_->horizontalHeader();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(Drive, QHeaderView::Stretch);
    for (const auto& [column, digits] : std::initializer_list<std::pair<Column, int>>{
             {AxisNumber, 6}, {KnownBy, 12}, {Servo, 14}, {ProcessData, 26}, {Resolution, 33}}) {
        header->resizeSection(column, digits * fontMetrics().horizontalAdvance(u'0'));
    }
    setLayout(rowOf({table_}));
}

QString MappingTable::nameOfPdo(std::uint32_t outputPdo) {
    switch (outputPdo) {
        case ethercat::tgz::kNativeOutputs: return tr("Native (0x1721)");
        case ethercat::tgz::kPositionOutputs: return tr("CoE position (0x1701)");
        case ethercat::tgz::kVelocityOutputs: return tr("CoE velocity (0x1702)");
        case ethercat::tgz::kTorqueOutputs: return tr("CoE torque (0x1703)");
        default: return tr("CiA 402 position");
    }
}

QString MappingTable::nameOfResolution(std::uint32_t bits) {
    return tr("%1 bits, %2 inc/rev").arg(bits).arg(std::uint64_t{1} << bits);
}

void MappingTable::showOnly(const core::Settings& settings) {
    axes_.clear();
    table_->setRowCount(0);
    for (std::size_t number = 0; number < core::kServoCount; ++number) {
        const core::ServoSettings& servo = settings.servos[number];
        if (servo.type == 0) {
            continue;
        }
        appendRow(table_, {tr("Type %1").arg(servo.type), QString::number(std::max(servo.axis, 1U)),
                           servo.busPosition ? tr("Position %1").arg(*servo.busPosition)
                                             : tr("Node %1").arg(servo.node),
                           tr("Servo %1").arg(number), nameOfPdo(ethercat::tgzOutputPdoOf(servo)),
                           nameOfResolution(servo.resolutionBits)});
    }
}

void MappingTable::edit(const std::vector<MappedAxis>& axes, std::span<const ethercat::SlavePlan> plans) {
    axes_ = axes;
    table_->setRowCount(0);
    for (const MappedAxis& axis : axes_) {
        const ethercat::SlavePlan& plan = plans[axis.position];
        const int row = table_->rowCount();
        appendRow(table_, {tr("Slave %1: %2").arg(axis.position).arg(nameOfSlave(plan.found)),
                           QString::number(axis.axis + 1),
                           axis.node ? tr("Node %1").arg(*axis.node) : tr("Position %1").arg(axis.position)});
        addServoList(row);
        if (axis.tgzOutputPdo != 0) {
            addPdoList(row);
            setCell(table_, row, Resolution, nameOfResolution(axis.resolutionBits));
        } else {
            setCell(table_, row, ProcessData, nameOfPdo(0));
            addResolutionList(row, plan.axes[axis.axis].countsPerTurn);
        }
    }
}

QComboBox* MappingTable::addList(int row, Column column, const char* name, std::function<void(int)> chosen) {
    auto* list = new DeliberateCombo;
    list->setObjectName(name + QString::number(row));
    list->setAccessibleName(tr("%1 of %2, axis %3")
                                .arg(table_->horizontalHeaderItem(column)->text(),
                                     table_->item(row, Drive)->text(),
                                     table_->item(row, AxisNumber)->text()));
    connect(list, &QComboBox::activated, this, [this, list, chosen = std::move(chosen)] {
        chosen(list->currentData().toInt());
        edited.notify();
    });
    auto* cell = new QWidget;
    cell->setLayout(rowOf({list}));
    cell->setContentsMargins(0, 0, kGap, 0);
    table_->setCellWidget(row, column, cell);
    return list;
}

void MappingTable::addServoList(int row) {
    QComboBox* list = addList(row, Servo, "mapServo", [this, row](int servo) {
        axisAt(row).servo = servo < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(servo));
    });
    list->addItem(tr("None"), -1);
    for (int servo = 0; std::cmp_less(servo, core::kServoCount); ++servo) {
        list->addItem(tr("Servo %1").arg(servo), servo);
    }
    list->setCurrentIndex(axisAt(row).servo ? static_cast<int>(*axisAt(row).servo) + 1 : 0);
}

void MappingTable::addPdoList(int row) {
    // Both axes of a TGZ share their PDOs.
    QComboBox* list = addList(row, ProcessData, "mapPdo", [this, row](int pdo) {
        for (int other = 0; other < table_->rowCount(); ++other) {
            if (axisAt(other).position == axisAt(row).position) {
                axisAt(other).tgzOutputPdo = static_cast<std::uint16_t>(pdo);
                auto* shown = table_->cellWidget(other, ProcessData)->findChild<QComboBox*>();
                shown->setCurrentIndex(shown->findData(pdo));
            }
        }
    });
    for (const std::uint16_t pdo : {ethercat::tgz::kNativeOutputs, ethercat::tgz::kPositionOutputs,
                                    ethercat::tgz::kVelocityOutputs, ethercat::tgz::kTorqueOutputs}) {
        list->addItem(nameOfPdo(pdo), int{pdo});
    }
    list->setCurrentIndex(list->findData(int{axisAt(row).tgzOutputPdo}));
}

void MappingTable::addResolutionList(int row, std::optional<double> countsPerTurn) {
    QComboBox* list = addList(row, Resolution, "mapResolution", [this, row](int bits) {
        axisAt(row).resolutionBits = static_cast<std::uint32_t>(bits);
    });
    list->setPlaceholderText(tr("Choose"));
    for (int bits = 1; bits <= 31; ++bits) {
        list->addItem(nameOfResolution(static_cast<std::uint32_t>(bits)), bits);
    }
    list->setCurrentIndex(list->findData(static_cast<int>(axisAt(row).resolutionBits)));
    list->setToolTip(plainToolTip(
        countsPerTurn ? tr("The drive says that it counts %1 in a turn.").arg(*countsPerTurn, 0, 'g', 12)
                      : tr("The drive does not say how far it counts in a turn.")));
}

}  // namespace servodesk::ui
