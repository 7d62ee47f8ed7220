#pragma once

#include <string>
#include <vector>

#include "app/cams/review/figures.h"
#include "motion_core/camming/faults.h"

/// CAMMING4's codes, cells and faults in the user's language.
namespace servodesk::cams {

/// "Accelerate from rest, cycloidal", without the number. "Unknown code" for one that is, and empty for 0.
std::string codeName(std::int32_t code);
/// For a narrow column.
std::string briefCodeName(std::int32_t code);
/// A word or two, for a plot and for grouping a menu: "Accelerate", "Arc", "Counters".
std::string codeFamily(std::int32_t code);
/// What the code does, in a sentence or two.
std::string codeHelp(std::int32_t code);

/// "Master travel". Empty for an unused cell.
std::string meaningName(camming::Meaning meaning);
/// For a cell that holds a choice, the names of 0, 1, 2 and so on. Else empty.
std::vector<std::string> choicesOf(camming::Meaning meaning);

/// Why the row's law rests on our reading of the manual. Empty if it does not.
std::string readingOf(const camming::Row& row);

/// What any errcode or wrncode means, in a sentence that needs no table.
std::string faultText(camming::Fault fault);

/// "peak acceleration"
std::string limitName(Limit limit);

}  // namespace servodesk::cams
