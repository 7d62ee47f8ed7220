#pragma once

#include "ui/setup/motion_panel.h"
#include "ui/setup/pages.h"

namespace servodesk::ui {

/// Runs a step and has the oscilloscope record it.
class StepPanel : public MotionPanel {
    Q_DECLARE_TR_FUNCTIONS(StepPanel)

public:
    enum class Form {
        Full,   ///< all entries; its controls are named "step_..."
        Strip,  ///< kind and size in one row; "strip_..."
    };

    StepPanel(const PageContext& context, Form form);

private:
    void layOutInFull();
    void layOutAsStrip();
    void updateButtons() override;
    void run(const Motion& motion);

    Acquisition* acquisition_;
    QPushButton* run_;
    bool isRunning_ = false;
};

}  // namespace servodesk::ui
