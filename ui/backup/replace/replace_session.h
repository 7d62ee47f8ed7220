#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/backup/restore.h"
#include "app/project/machine.h"
#include "ui/device_task.h"

class QVBoxLayout;

namespace servodesk::ui {

/// What the pages of a replacement share. From the first write on, the drive's record is the truth.
class ReplaceSession : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ReplaceSession)

public:
    ReplaceSession(Machine& axes, QWidget* dialog);
    ~ReplaceSession() override { cancel(); }

    /// Null until one is chosen.
    MachineAxis* spare() const { return spare_; }
    Device* device() const { return spare_ != nullptr ? spare_->device() : nullptr; }
    void chooseSpare(MachineAxis* axis);
    /// The spare's unfinished restore, or null.
    RecordRef record() const;

    bool isBusy() const { return busyWith_ != nullptr; }
    void cancel() const { cancellation_.cancel(); }
    /// Runs what `start` makes of a Progress, unless other work runs. An error becomes `problem`.
    template <class Start, class Callback>
    void run(Device& drive, Start start, Callback done) {
        if (isBusy()) {
            return;
        }
        busyWith_ = &drive;
        cancellation_ = {};
        report({});
        runTask(this, drive, start(makeProgress(cancellation_)),
                [this, done = std::move(done)](const auto& result) {
                    busyWith_ = nullptr;
                    if (result) {
                        done(*result);
                    } else {
                        problem = result.error().message;
                    }
                    changed.notify();
                });
    }
    /// Shows an error, or takes the last one away.
    void report(const Result<>& result);
    /// Takes control of the spare, or reports why not.
    bool takeControl();

    Machine& machine;
    std::function<Progress(Cancellation)> makeProgress;
    std::string problem;

    std::optional<ParameterSet> backup;
    /// Of the old drive.
    std::vector<std::string> notes;
    /// The spare as it was checked.
    std::optional<ParameterSet> present;
    std::optional<bool> isNewMotor;
    std::optional<ReferenceMove> repeatedMove;

    Signal<> changed;

private:
    MachineAxis* spare_ = nullptr;
    const Device* busyWith_ = nullptr;
    Cancellation cancellation_;
    std::vector<Subscription> subscriptions_;
};

/// One step of the replacement.
class ReplacePage : public QWidget {
public:
    ReplacePage(ReplaceSession& session, const QString& name, const QString& title,
                const QString& introduction);

    const QString& title() const { return title_; }
    /// It has just been turned to.
    virtual void enter() {}
    /// While it is shown, after any change.
    virtual void refresh() {}
    /// Why the next page cannot be turned to, or empty.
    virtual QString obstacle() const { return {}; }

protected:
    ReplaceSession& session_;
    QVBoxLayout* column_;

private:
    QString title_;
};

}  // namespace servodesk::ui
