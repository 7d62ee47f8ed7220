#include "ui/setup/jog_panel.h"

#include "ui/device_task.h"
#include "ui/setup/card.h"
#include "ui/setup/hold_button.h"

namespace servodesk::ui {

JogPanel::JogPanel(Device& device, MotionDraft draft)
    : MotionPanel(device, std::make_shared<MotionDraft>(std::move(draft)), "jog"),
      negative_(makeHoldButton("jog_negative", "arrow-left", tr("Hold −"), -1)),
      positive_(makeHoldButton("jog_positive", "arrow-right", tr("Hold +"), 1)),
      arm_(makeButton("arm", tr("Arm…"))),
      go_(makeButton("go", tr("Go"))) {
    arm_->setToolTip(tr("Each torque hold needs your confirmation first."));
    go_->setIcon(icon("play"));
    setLook(go_, Look::Primary);
    positive_->setLayoutDirection(Qt::RightToLeft);

    auto* card = new Card(tr("Jog"));
    card->add(makeKindRow());
    for (const Part part : {Part::Size, Part::Ramp, Part::Speed, Part::Travel}) {
        card->add(makeEntry(part));
    }
    card->addSpace();
    card->add(rowOf({arm_, negative_, positive_, go_, makeEndButton(), nullptr}));
    card->addSpace();
    card->add(makePlanText());
    setLayout(rowOf({card}));

    connect(arm_, &QPushButton::clicked, this, [this] {
        if (const std::optional<Motion>& motion = runnable()) {
            confirmIfNeeded(*motion, tr("Yes, allow one hold"), [this](const Motion& agreed) {
                armed_ = agreed;
                refresh();
            });
        }
    });
    connect(go_, &QPushButton::clicked, this, [this] {
        if (const std::optional<Motion>& motion = runnable()) {
            confirmIfNeeded(*motion, tr("Yes, move"), [this](const Motion& agreed) { perform(agreed); });
        }
    });
}

JogPanel::~JogPanel() {
    negative_->release();
    positive_->release();
}

HoldButton* JogPanel::makeHoldButton(const QString& name, const QString& iconName, const QString& text,
                                     double sign) {
    auto* button =
        new HoldButton(device().scheduler(), [this, sign] { beginHold(sign); }, [this] { endHold(); });
    button->setObjectName(name);
    button->setText(text);
    button->setIcon(icon(iconName));
    button->setToolTip(tr("Runs while the mouse button or Space is held."));
    return button;
}

void JogPanel::updateButtons() {
    if (!runnable()) {
        armed_.reset();
    }
    const bool isTorque = draft().kind == Motion::Kind::Torque;
    const bool isIdle = runnable() && !isPerforming_ && !isAxisBusy();
    // They stay enabled through their own braking, so that tapping works and they keep the keyboard.
    const bool mayHold = runnable() && (isPerforming_ || !isAxisBusy()) && (!isTorque || armed_);
    for (HoldButton* button : {negative_, positive_}) {
        button->setVisible(draft().isHeld());
        button->setEnabled(mayHold || (button->isHeld() && runnable()));
    }
    arm_->setVisible(isTorque);
    arm_->setEnabled(isIdle && !armed_);
    go_->setVisible(!draft().isHeld());
    go_->setEnabled(isIdle);
}

void JogPanel::draftEdited() {
    armed_.reset();
}

void JogPanel::hideEvent(QHideEvent* event) {
    armed_.reset();
    MotionPanel::hideEvent(event);
}

void JogPanel::beginHold(double sign) {
    std::optional<Motion> motion =
        draft().kind == Motion::Kind::Torque ? std::exchange(armed_, std::nullopt) : runnable();
    if (!motion) {
        return;
    }
    motion->value *= sign;
    if (isPerforming_) {
        waiting_ = motion;
        device().axis()->endMotion();
    } else {
        perform(*motion);
    }
}

void JogPanel::endHold() {
    waiting_.reset();
    if (isPerforming_) {
        device().axis()->endMotion();
    }
}

void JogPanel::perform(const Motion& motion) {
    isPerforming_ = true;
    noteOutcome({});
    runTask(this, device(), device().axis()->perform(motion, {}),
            [this](const Result<>& result) { finish(result); });
}

void JogPanel::finish(const Result<>& result) {
    isPerforming_ = false;
    const std::optional<Motion> next = std::exchange(waiting_, std::nullopt);
    if (next && result) {
        perform(*next);
        return;
    }
    negative_->release();
    positive_->release();
    noteOutcome(result);
}

}  // namespace servodesk::ui
