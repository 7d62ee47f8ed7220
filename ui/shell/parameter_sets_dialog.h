#pragma once

#include <QCoreApplication>
#include <QDialog>

#include "app/project/machine_axis.h"

class QLineEdit;
class QListWidget;

namespace servodesk::ui {

/// The parameter sets that the project keeps for one axis, which must have a device.
class ParameterSetsDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ParameterSetsDialog)

public:
    ParameterSetsDialog(MachineAxis& axis, QWidget* parent);

private:
    QLayout* makeKeepRow();
    QLayout* makeSetButtons();
    void listSets();
    void askToKeep();
    void keep(const std::string& name);
    void askToDrop(const std::string& name);

    MachineAxis& axis_;
    QLineEdit* name_;
    QListWidget* list_;
};

}  // namespace servodesk::ui
