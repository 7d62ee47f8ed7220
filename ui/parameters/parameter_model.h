#pragma once

#include <QAbstractTableModel>
#include <QCoreApplication>

#include "app/project/machine_axis.h"

namespace servodesk::ui {

/// Every parameter of one device, with its values in the file, in RAM and in EEPROM. It has no setData(),
/// so no view can write by accident: RamEditor does the writing.
class ParameterModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(ParameterModel)

public:
    enum Column { Label, Group, File, Ram, Eeprom, Unit, Range, Address, Source, ColumnCount };

    /// The axis must have a device.
    ParameterModel(MachineAxis& axis, QObject* parent);

    const ParameterRef& parameter(int row) const { return rows_.at(static_cast<std::size_t>(row)); }
    /// Without any, there is nothing to hold against a file or EEPROM.
    bool hasSettings() const;
    /// Why its RAM value cannot be edited here and now, or empty.
    QString whyReadOnly(const Parameter& parameter) const;
    /// True also while RAM has not been read, since only a row on show gets read.
    bool mayDiffer(const Parameter& parameter) const;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Cell {
        enum class Mark { None, Faint, Differs };

        QString text;
        Mark mark = Mark::None;
        QString note;
    };

    void listParameters();
    void announceRow(const std::string& name);
    Cell cell(const Parameter& parameter, int column) const;
    Cell fileCell(const Parameter& parameter) const;
    Cell ramCell(const Parameter& parameter) const;
    Cell eepromCell(const Parameter& parameter) const;
    Cell heldAgainstRam(const Parameter& parameter, const Value& value) const;

    MachineAxis& axis_;
    Device& device_;
    std::vector<ParameterRef> rows_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
