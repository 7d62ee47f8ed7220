#pragma once

#include "app/tuning/tuner.h"
#include "ui/motion/number_entry.h"

namespace servodesk::ui {

/// The loop, size and duration of a step. Each loop has the tuner's usual step until another is typed.
class StepForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StepForm)

public:
    StepForm(const tuner::Tuner& tuned, std::function<void()> changed);

    tuner::Loop loop() const;
    Result<tuner::Procedure> read() const;
    void refresh();

private:
    struct Typed {
        std::optional<QString> size;
        std::optional<QString> duration;
    };

    const tuner::Tuner& tuner_;
    DeliberateCombo* loop_;
    NumberEntry* size_;
    NumberEntry* duration_;
    QCheckBox* repeats_;
    std::array<Typed, 3> typed_;
};

}  // namespace servodesk::ui
