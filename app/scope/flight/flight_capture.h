#pragma once

#include "app/scope/flight/black_box.h"
#include "app/scope/session/flight_recorder.h"

namespace servodesk {

struct Blame {
    Device* device = nullptr;
    std::size_t axis = 0;  ///< from 1; 0 for a lost link
    std::string words;     ///< as they were when it was noticed
    /// Of the first sample that shows it, or else when it was noticed.
    Nanoseconds time{0};
};

struct Blamed {
    Blame cause;
    std::string source;
    Nanoseconds watchedSince{0};
};

/// Gives `capture` the samples around these faults, and their words. The record is the first one's, and has
/// no capture yet.
FlightRecord fillFlightCapture(Capture& capture, const std::vector<Blamed>& faults, const BlackBox& box);

}  // namespace servodesk
