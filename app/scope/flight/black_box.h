#pragma once

#include <deque>

#include "app/scope/feed/measure.h"
#include "app/scope/feed/tap.h"

namespace servodesk {

/// What the flight recorder keeps of a device: position, speed, current, following error, supply and state of
/// every axis, as far as the drive shows them.
std::vector<Measure> flightMeasuresOf(Device& device);

/// The latest samples of one stream, in the blocks in which they came. Only a fault makes traces of them.
class BlackBox {
public:
    void add(std::shared_ptr<const Samples> samples) { blocks_.push_back(std::move(samples)); }
    void dropBefore(Nanoseconds time);

    /// Every word of the device that it holds.
    std::vector<ParameterRef> wordsOf(const Device& device) const;
    Trace traceOf(const Measure& measure, TimeRange range) const;

private:
    std::deque<std::shared_ptr<const Samples>> blocks_;
};

}  // namespace servodesk
