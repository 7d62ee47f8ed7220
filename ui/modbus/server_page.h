#pragma once

#include <QCoreApplication>

#include "ui/motion/core_view.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace servodesk::ui {

class Lamp;
class LineLog;
class Remark;

/// The Modbus server's keys of TGM.INI, its state and its clients.
class ModbusServerPage : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(ModbusServerPage)

public:
    explicit ModbusServerPage(const MotionContext& context);

private:
    QWidget* makeSettingsCard();
    QWidget* makeStateCard();
    void refresh() override;
    void showKeys();
    void showState();
    /// The TGM.INI in force, with what has been typed.
    std::string editedIni() const;
    void apply();

    QCheckBox* enable_;
    std::vector<std::pair<const char*, QLineEdit*>> entries_;  ///< by key
    QPushButton* apply_;
    Remark* refusal_;
    QLabel* formula_;
    Lamp* lamp_;
    QLabel* state_;
    QPushButton* listen_;
    QLabel* counts_;
    Remark* lastProblem_;
    LineLog* clients_;
    std::optional<std::string> shownIni_;
};

}  // namespace servodesk::ui
