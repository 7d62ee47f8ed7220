#include "app/scope/flight/fault_watch.h"

#include <cmath>
#include <utility>

namespace servodesk {

void FaultWatch::setMeasure(std::optional<Measure> fault) {
    fault_ = std::move(fault);
    probes_.reset();
    columns_.reset();
    if (!fault_) {
        isSampled_.reset();
    }
}

std::vector<FaultWatch::Onset> FaultWatch::take(const Samples& samples) {
    if (probes_ != samples.probes) {
        probes_ = samples.probes;
        columns_ = fault_ ? fault_->columnsIn(*probes_) : std::nullopt;
    }
    if (!columns_) {
        return {};
    }
    fault_->derive(samples, *columns_, values_);
    const std::span<const Nanoseconds> times = samples.timesOf(columns_->front());
    std::vector<Onset> onsets;
    for (std::size_t row = 0; row < samples.count; ++row) {
        // Slow reads and sweeps may overlap for a moment.
        if (std::isnan(values_[row]) || times[row] < sampledUntil_) {
            continue;
        }
        sampledUntil_ = times[row];
        const bool hasFault = values_[row] != 0;
        const std::optional<bool> hadFault = std::exchange(isSampled_, hasFault);
        // After a time without samples, the status tells what was before.
        if (hasFault && !hadFault.value_or(isPolled_.value_or(true))) {
            onsets.push_back({times[row], awaitsSample_});
        }
        awaitsSample_ = awaitsSample_ && !hasFault;
    }
    return onsets;
}

FaultWatch::News FaultWatch::poll(bool hasFault) {
    const bool hasBegun = std::exchange(isPolled_, hasFault) == false && hasFault;
    const bool isNew = hasBegun && isSampled_ != true;
    awaitsSample_ = isNew || (awaitsSample_ && hasFault);
    if (!hasBegun) {
        return News::None;
    }
    return isNew ? News::New : News::Known;
}

}  // namespace servodesk
