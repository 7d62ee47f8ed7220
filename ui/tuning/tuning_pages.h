#pragma once

#include "ui/tuning/tuning_page.h"

namespace servodesk::ui {

struct TuningPageKind {
    QString id;
    QString title;
    /// Called when its tab is first shown.
    std::function<TuningPage*(TuningHost&)> make;
};

/// The tabs of the Tuning workspace, in the order of the job.
std::vector<TuningPageKind> pageKinds();

}  // namespace servodesk::ui
