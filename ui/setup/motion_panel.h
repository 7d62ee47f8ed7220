#pragma once

#include "ui/fields/controls.h"
#include "ui/fields/device_view.h"
#include "ui/setup/motion_draft.h"

class QPushButton;

namespace servodesk::ui {

/// What jog and step share: the entries of a draft, its plan in words, why it cannot run, and End.
/// Its controls are named PREFIX_kind, _size, _speed, _ramp, _duration, _count, _travel, _plan and _end.
class MotionPanel : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(MotionPanel)

protected:
    using Part = MotionDraft::Part;

    MotionPanel(Device& device, std::shared_ptr<MotionDraft> draft, QString prefix);

    /// Each makes a control for the subclass to place. An entry hides while its kind has no use for it.
    QWidget* makeKindRow();
    QWidget* makeEntry(Part part, int digits = kEditorDigits);
    QLayout* makePlanText();
    QPushButton* makeButton(const QString& name, const QString& text);
    /// Never disabled: placed after the buttons that start motion, it takes the keyboard when they are.
    QPushButton* makeEndButton();

    const MotionDraft& draft() const { return *draft_; }
    /// Absent if the numbers are refused or the axis may not move.
    const std::optional<Motion>& runnable() const { return runnable_; }
    bool isAxisBusy() const;
    /// Calls `proceed` at once, or once the user has confirmed a hardware stop if the plan asks for that.
    void confirmIfNeeded(Motion motion, const QString& actionLabel, std::function<void(Motion)> proceed);
    /// Shows a failure under the plan until the next edit or run.
    void noteOutcome(const Result<>& result);

    virtual void updateButtons() = 0;
    virtual void draftEdited() {}
    void refresh() override;
    void showEvent(QShowEvent* event) override;

private:
    struct Entry {
        QWidget* row;
        QLabel* caption;
        UnitEdit* edit;
    };

    void showDraft();
    void noteEdit();
    void showPlan();

    std::shared_ptr<MotionDraft> draft_;
    QString prefix_;
    DeliberateCombo* kind_ = nullptr;
    std::map<Part, Entry> entries_;
    Remark* plan_;
    Remark* warnings_;
    QString failure_;
    std::optional<Motion> runnable_;
};

/// Asked before each test that would outlast a dead link. `what` describes the motion.
void askForHardwareStop(QWidget* parent, const QString& what, const QString& actionLabel,
                        std::function<void()> confirmed);

}  // namespace servodesk::ui
