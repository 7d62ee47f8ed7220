#include <QPushButton>

#include "app/backup/reference_move.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/replace/pages.h"
#include "ui/enabling.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

class PowerRow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PowerRow)

public:
    PowerRow(ReplaceSession& session, bool offersEnable) : session_(session), offersEnable_(offersEnable) {
        QHBoxLayout* row = rowOf({enable_, disable_, clear_, release_, state_});
        row->setStretchFactor(state_, 1);
        setLayout(row);
        refresh();
    }

private:
    /// Errors of the axis go to the window's banners, which the dialog covers.
    void command(Task<Result<>> (Axis::*action)(), const std::vector<Axis*>& axes) {
        for (Axis* axis : session_.takeControl() ? axes : std::vector<Axis*>()) {
            runTask(this, *session_.device(), (axis->*action)(), [this](const Result<>& result) {
                if (!result) {
                    session_.report(result);
                }
            });
        }
    }

    void enable() {
        if (session_.takeControl()) {
            notices_ = session_.device()->notice.connect([this](Severity severity, const std::string& text) {
                if (severity == Severity::Error && isVisible()) {
                    session_.report(fail(Cause::Refused, text));
                }
            });
            Device& device = *session_.device();
            runTask(this, device, prepareForTestMove(device, device.chosenAxis()),
                    [this](const Result<>& ready) {
                        session_.report(ready);
                        if (ready) {
                            enableAfterWarning(this, *session_.spare(),
                                               [row = QPointer(this)] { return row && row->isVisible(); });
                        }
                    });
        }
    }

    void refresh() {
        const Device* device = session_.device();
        const Axis* axis = device != nullptr ? device->axis() : nullptr;
        const AxisStatus status = axis != nullptr ? axis->status() : AxisStatus{};
        const bool isAnyOn = axis != nullptr && isAnyAxisEnabled(*device);
        enable_->setVisible(offersEnable_);
        enable_->setEnabled(status.known && !status.enabled && !status.stopLatched && !session_.isBusy());
        disable_->setVisible(offersEnable_ || isAnyOn);
        disable_->setEnabled(isAnyOn);
        clear_->setVisible(offersEnable_ && status.fault);
        release_->setVisible(status.stopLatched);
        QStringList words;
        if (device == nullptr || !device->isReady()) {
            words << tr("There is no contact with the drive.");
        } else if (status.known) {
            words << ((offersEnable_ ? status.enabled : isAnyOn) ? tr("The power stage is on.")
                                                                 : tr("The power stage is off."));
            for (const Fault& fault : axis->faults()) {
                words << qt(fault.label) + u'.';
            }
        }
        if (status.stopLatched) {
            words << tr("Stop is latched.");
        }
        state_->setText(words.join(u' '));
    }

    ReplaceSession& session_;
    bool offersEnable_;
    QPushButton* enable_ = makeStepButton("power_on", tr("&Enable"), [this] { enable(); });
    QPushButton* disable_ = makeStepButton("power_off", tr("D&isable"),
                                           [this] { command(&Axis::disable, session_.device()->axes()); });
    QPushButton* clear_ = makeStepButton("power_clear", tr("Clear &fault"),
                                         [this] { command(&Axis::clearFault, {session_.device()->axis()}); });
    QPushButton* release_ = makeStepButton("power_release", tr("Release Sto&p"), [this] {
        command(&Axis::releaseStop, session_.device()->axes());
    });
    QLabel* state_ = wrappedLabel({}, Look::Muted);
    Subscription notices_;
    Subscription sessionChanged_ = session_.changed.connect([this] { refresh(); });
};

}  // namespace

QWidget* makePowerRow(ReplaceSession& session, bool offersEnable) {
    return new PowerRow(session, offersEnable);
}

}  // namespace servodesk::ui
