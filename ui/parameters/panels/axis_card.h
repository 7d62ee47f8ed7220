#pragma once

#include <QCoreApplication>

#include "app/project/machine_axis.h"
#include "ui/fields/device_view.h"

class QBoxLayout;
class QGridLayout;
class QLabel;
class QPushButton;

namespace servodesk::ui {

class Lamp;
class LinkButton;
class Remark;

/// One axis at a glance. Its parts are named "axisN_...". Make a new one when the dictionary changes.
class AxisCard : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(AxisCard)

public:
    /// `number` is from 1, or 0 for the device itself if it has no axes.
    AxisCard(MachineAxis& axis, std::size_t number, const std::vector<std::string>& watched);

private:
    struct Readout {
        std::string name;
        QLabel* value;
        bool isPosition = false;
    };

    Axis* controls() const;
    QString nameOfPart(const QString& part) const;
    QLayout* makeHeading();
    void addSignals(QGridLayout& grid);
    void addReadout(QGridLayout& grid, const QString& part, const QString& caption, const std::string& name);
    void addLamps(QGridLayout& grid, const QString& caption, const std::string& name);
    void addWatched(QGridLayout& grid, const std::string& name);
    void addFaults(QBoxLayout& column);
    QString textOf(const Readout& readout) const;
    void refresh() override;
    void showFaults();
    void toggleHistory();
    void readHistory();

    MachineAxis& axis_;
    std::size_t number_;
    Lamp* lamp_;
    QLabel* title_;
    QLabel* state_;
    LinkButton* choose_ = nullptr;
    std::vector<Readout> readouts_;
    Remark* faults_ = nullptr;
    QPushButton* reset_ = nullptr;
    Remark* history_ = nullptr;
    bool showsHistory_ = false;
};

}  // namespace servodesk::ui
