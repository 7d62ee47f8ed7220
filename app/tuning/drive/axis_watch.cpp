#include "app/tuning/drive/axis_watch.h"

#include <cmath>

namespace servodesk::tuner {
namespace {

/// A step and its end, each with an overshoot, make six.
constexpr std::size_t kSwingsOfAnOscillation = 10;
constexpr std::chrono::seconds kSwingMemory{1};

}  // namespace

bool SwingCounter::add(double value) {
    if (std::isnan(value)) {
        return false;
    }
    highest_ = lowest_ ? std::max(highest_, value) : value;
    lowest_ = std::min(lowest_.value_or(value), value);
    const bool rises = direction_ <= 0 && value - *lowest_ > size_;
    const bool falls = direction_ >= 0 && highest_ - value > size_;
    if (!rises && !falls) {
        return false;
    }
    reversals_ += direction_ != 0 ? 1 : 0;
    direction_ = rises ? 1 : -1;
    lowest_ = highest_ = value;
    return true;
}

AxisWatch::AxisWatch(Device& mover, Gauge position, Gauge current, double currentSwing)
    : mover_(mover),
      position_(std::move(position)),
      current_(std::move(current)),
      swings_(currentSwing),
      tap_(openTap(mover, {[this](const std::shared_ptr<const Samples>& samples) { take(*samples); }})) {
    Probes probes;
    for (const Gauge* gauge : {&position_, &current_}) {
        if (*gauge) {
            probes.push_back({&mover, gauge->parameter});
        }
    }
    tap_->setProbes(std::move(probes));
}

void AxisWatch::take(const Samples& samples) {
    for (std::size_t column = 0; column < samples.probes->size(); ++column) {
        const Probe& probe = (*samples.probes)[column];
        const bool isPosition = position_ && probe == Probe{&mover_, position_.parameter};
        const bool isCurrent = current_ && probe == Probe{&mover_, current_.parameter};
        for (std::size_t row = 0; (isPosition || isCurrent) && row < samples.count; ++row) {
            const double value = samples.valuesOf(column)[row];
            if (isPosition) {
                turns_.add(Extent::of(value * position_.factor));
            } else if (swings_.add(value * current_.factor)) {
                swingTimes_.push_back(samples.timesOf(column)[row]);
                while (swingTimes_.back() - swingTimes_.front() > kSwingMemory) {
                    swingTimes_.pop_front();
                }
                seesOscillation_ = seesOscillation_ || swingTimes_.size() >= kSwingsOfAnOscillation;
            }
        }
    }
}

}  // namespace servodesk::tuner
