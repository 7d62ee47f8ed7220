#pragma once

#include "ui/backup/replace/replace_session.h"

class QComboBox;
class QLineEdit;
class QPushButton;

namespace servodesk::ui {

class Remark;

/// Chooses one of the project's drives, or connects one.
class DrivePicker : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DrivePicker)

public:
    /// If it `movesAxis`, a new address goes to the chosen axis, which so keeps its name and its place.
    DrivePicker(ReplaceSession& session, bool movesAxis);

    MachineAxis* axis() const { return axis_; }
    bool isReady() const;
    void choose(MachineAxis* axis);
    /// Fills the address. Nothing is opened until the user says so.
    void suggest(const std::string& address);
    void refresh();

    std::function<void()> chosen;

private:
    void connectTyped();
    void adoptCurrent();

    ReplaceSession& session_;
    bool movesAxis_;
    MachineAxis* axis_ = nullptr;
    Machine::Axes listed_;
    QComboBox* list_;
    QLineEdit* address_;
    QPushButton* connect_;
    Remark* state_;
    Subscription axisLeaving_;
    TaskScope tasks_;
};

/// Asks first. `done` gets the outcome.
void askToDiscard(QWidget* parent, RecordRef record, std::function<void(const Result<>&)> done);

}  // namespace servodesk::ui
