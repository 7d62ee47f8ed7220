#pragma once

#include "app/cams/review/findings.h"

namespace servodesk::cams {

struct Fix {
    std::string label;  ///< for a button and for undo: "Change row 3 to code 133"
    CamDesign design;   ///< with its table or its line speed changed
};

/// A small change that has been tried: it removes the finding and brings no new error, though mending an
/// error may uncover one that lay behind it. As each try is a whole check, ask for the findings on show, and
/// not during a drag.
std::optional<Fix> fixOf(const CamDesign& design, const Finding& finding);

}  // namespace servodesk::cams
