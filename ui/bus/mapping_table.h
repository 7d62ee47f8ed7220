#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/ethercat/servo_mapping.h"
#include "protocols/base/signal.h"

class QComboBox;
class QTableWidget;

namespace servodesk::ui {

/// The axes of the drives, and their servos.
class MappingTable : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MappingTable)

public:
    enum Column { Drive, AxisNumber, KnownBy, Servo, ProcessData, Resolution };

    MappingTable();

    /// With lists to choose from.
    void edit(const std::vector<MappedAxis>& axes, std::span<const ethercat::SlavePlan> plans);
    /// What a TGM.INI says, while the drives are not known. It leaves axes() empty.
    void showOnly(const core::Settings& settings);
    const std::vector<MappedAxis>& axes() const { return axes_; }

    Signal<> edited;

private:
    static QString nameOfPdo(std::uint32_t outputPdo);
    static QString nameOfResolution(std::uint32_t bits);

    /// `chosen` gets the data of the entry.
    QComboBox* addList(int row, Column column, const char* name, std::function<void(int)> chosen);
    void addServoList(int row);
    void addPdoList(int row);
    void addResolutionList(int row, std::optional<double> countsPerTurn);
    MappedAxis& axisAt(int row) { return axes_.at(static_cast<std::size_t>(row)); }

    QTableWidget* table_;
    std::vector<MappedAxis> axes_;
};

}  // namespace servodesk::ui
