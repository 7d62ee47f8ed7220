#pragma once

#include <string>

namespace servodesk {

/// Local time in ISO 8601, with its offset: for files and logs, never for measuring.
std::string wallClockText();
/// "14:05:09", for a log on the screen.
std::string timeOfDayText();
/// "2027-01-02 14:05" of a wallClockText().
std::string minuteTextOf(const std::string& isoTime);

}  // namespace servodesk
