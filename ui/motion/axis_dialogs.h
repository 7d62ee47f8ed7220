#pragma once

#include "ui/motion/core_axes.h"
#include "ui/widgets/form_dialog.h"

/// What the Axes page asks about one axis of the core, in that axis's own unit.
namespace servodesk::ui {

class NumberEntry;

class LimitsDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(LimitsDialog)

public:
    /// Before the first enabling, speed and acceleration are needed, and start from their defaults.
    enum class Occasion { Editing, FirstEnabling };

    LimitsDialog(const MachineAxis& axis, QWidget* parent, Occasion occasion = Occasion::Editing);

private:
    struct Row {
        std::optional<double> core::Limits::* limit;
        double factor;  ///< from the limit to what is shown
        NumberEntry* entry;
        QString textAtFirst;
    };

    Result<> apply() override;

    motion::CoreAxis& controls_;
    core::Limits limitsAtFirst_;
    std::vector<Row> rows_;
};

class ReferenceDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(ReferenceDialog)

public:
    ReferenceDialog(const MachineAxis& axis, QWidget* parent);

private:
    Result<> apply() override;

    const MachineAxis& axis_;
    NumberEntry* position_;
};

}  // namespace servodesk::ui
