#pragma once

#include "ui/setup/motion_panel.h"

namespace servodesk::ui {

class HoldButton;

/// Hold-to-run speed and torque, and single moves. Its controls are named "jog_...".
class JogPanel : public MotionPanel {
    Q_DECLARE_TR_FUNCTIONS(JogPanel)

public:
    explicit JogPanel(Device& device, MotionDraft draft = MotionDraft::jog());
    ~JogPanel() override;

private:
    HoldButton* makeHoldButton(const QString& name, const QString& iconName, const QString& text,
                               double sign);
    void updateButtons() override;
    void draftEdited() override;
    void hideEvent(QHideEvent* event) override;

    void beginHold(double sign);
    void endHold();
    void perform(const Motion& motion);
    void finish(const Result<>& result);

    HoldButton* negative_;
    HoldButton* positive_;
    QPushButton* arm_;
    QPushButton* go_;
    /// The confirmed torque test, good for one hold.
    std::optional<Motion> armed_;
    /// A hold that began while the one before was still braking.
    std::optional<Motion> waiting_;
    bool isPerforming_ = false;
};

}  // namespace servodesk::ui
