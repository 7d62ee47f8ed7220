#pragma once

#include "ui/cams/plots/design_diagram.h"
#include "ui/reports/report.h"

namespace servodesk::ui {

/// For the machine's folder: settings, curves, figures against limits, findings, and the rows as the
/// controller holds them.
Report camSheetOf(const cams::CamDesign& design, const cams::Review& review, const CamView& view = {});

}  // namespace servodesk::ui
