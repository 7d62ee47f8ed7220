#pragma once

#include <string>
#include <vector>

#include "app/cams/review/figures.h"
#include "motion_core/camming/faults.h"
#include "protocols/base/result.h"

namespace servodesk::cams {

enum class Severity : std::uint8_t {
    Error,  ///< the table cannot be started
    Warning,
    Advice,
};

enum class Topic : std::uint8_t {
    DeviceFault,   ///< the device raises `code` at this row
    LaterError,    ///< `code` too, once the first error is mended
    AfterGearing,  ///< `code` too, once a gearing row is released
    OutOfRange,
    RatioStep,
    PositionStep,
    Unreachable,
    MasterCounter,
    SlaveCounter,
    RatioGrows,
    Unfinished,
    Stroke,
    Speed,
    Acceleration,
    RmsAcceleration,
    Jerk,
    RoughRunning,
    RampOverflow,
};

struct Finding {
    int row = 0;  ///< 0 if it is about the whole cam
    Severity severity = Severity::Advice;
    Topic topic = Topic::DeviceFault;
    int code = 0;                           ///< the device's errcode or wrncode; 0 if it has none
    std::string text;                       ///< whole sentences, without the row's number or the code
    std::optional<camming::Column> column;  ///< the cell at fault, if it is one
};

/// "row 3: error 50: ...", "row 2: warning 6: ...", "row 5: advice: ..."
std::string lineOf(const Finding& finding);

/// Errors, then warnings, then advice; each by row.
void sortFindings(std::vector<Finding>& findings);
/// Refuses with the line of the first error.
Result<> checkHasNoError(const std::vector<Finding>& findings);

/// One finding for each limit of the design that the figures exceed.
std::vector<Finding> findingsOfLimits(const CamDesign& design, const Figures& figures);

}  // namespace servodesk::cams
