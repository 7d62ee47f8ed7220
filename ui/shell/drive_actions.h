#pragma once

#include <QCoreApplication>
#include <QObject>

#include "app/project/machine.h"

class QAction;

namespace servodesk::ui {

/// What the toolbar and the Drive menu do to the current axis.
class DriveActions : public QObject {
    Q_DECLARE_TR_FUNCTIONS(DriveActions)

public:
    DriveActions(Machine& machine, QWidget* window);

    QAction* const releaseStop;
    QAction* const takeControl;
    // Two actions, since the second half of a double click on one toggle would enable again.
    QAction* const enable;
    QAction* const disable;
    QAction* const clearFault;
    QAction* const loadParameters;
    QAction* const saveParameters;
    QAction* const backUp;
    QAction* const compare;
    QAction* const replace;
    QAction* const parameterSets;
    QAction* const readEeprom;
    QAction* const saveEeprom;
    QAction* const reset;
    QAction* const undo;
    QAction* const describeAxis;

private:
    MachineAxis& axis() const { return *machine_.current(); }
    Device& device() const { return *axis().device(); }

    void refresh();
    void nameChosenAxis();
    QString whyNoDevice() const;
    QString whyNoDrive() const;
    QString whyNoAxis() const;
    QString whyNoSettings() const;
    QString whyNoAxisCommand(const std::string& key) const;
    QString whyNoDriveCommand(const std::string& key) const;

    void toggleControl();
    void askToEnable();
    void load();
    void save();
    void askToReadEeprom();
    void askToReset();

    Machine& machine_;
    QWidget* window_;
    Subscription machineChanged_;
};

}  // namespace servodesk::ui
