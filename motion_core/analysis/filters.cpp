#include "motion_core/analysis/filters.h"

#include <array>
#include <cmath>
#include <deque>
#include <numbers>

namespace servodesk {
namespace {

struct TimedValue {
    Nanoseconds time{0};
    double value = 0;
};

class Derivative final : public TraceFilter {
    void begin(Nanoseconds time, double value) override {
        last_[2] = {time, value};
        count_ = 1;
    }

    void step(Nanoseconds time, double seconds, double value) override {
        if (seconds == 0) {
            return;
        }
        last_ = {last_[1], last_[2], {time, value}};
        if (++count_ == 3) {
            putSlopeAt(0);
        }
        if (count_ >= 3) {
            putSlopeAt(1);
        }
    }

    void end() override {
        if (count_ >= 3) {
            putSlopeAt(2);
        } else if (count_ == 2) {
            put(last_[1].time, chord(1));
            put(last_[2].time, chord(1));
        } else {
            put(last_[2].time, std::numeric_limits<double>::quiet_NaN());
        }
    }

    double chord(std::size_t from) const {
        return (last_[from + 1].value - last_[from].value) /
               toSeconds(last_[from + 1].time - last_[from].time);
    }

    void putSlopeAt(std::size_t index) {
        const Nanoseconds time = last_[index].time;
        const double bend = (chord(1) - chord(0)) / toSeconds(last_[2].time - last_[0].time);
        put(time, chord(0) + bend * toSeconds((time - last_[0].time) + (time - last_[1].time)));
    }

    std::array<TimedValue, 3> last_;
    std::size_t count_ = 0;
};

class Integral final : public TraceFilter {
    void begin(Nanoseconds time, double value) override {
        area_ = 0;
        before_ = value;
        put(time, 0);
    }

    void step(Nanoseconds time, double seconds, double value) override {
        area_ += seconds * (before_ + value) / 2;
        before_ = value;
        put(time, static_cast<double>(area_));
    }

    long double area_ = 0;
    double before_ = 0;
};

class MovingAverage final : public TraceFilter {
public:
    explicit MovingAverage(Nanoseconds width) : width_(width) {}

private:
    void begin(Nanoseconds time, double value) override {
        held_ = {{time, value}};
        sumAnew();
        put(time, value);
    }

    void step(Nanoseconds time, double /*seconds*/, double value) override {
        area_ += areaBetween(held_.back(), {time, value});
        held_.push_back({time, value});
        const Nanoseconds start = std::max(time - width_, held_.front().time);
        if (start == time) {
            put(time, value);
            return;
        }
        for (; held_[1].time <= start; ++removed_) {
            area_ -= areaBetween(held_[0], held_[1]);
            held_.pop_front();
        }
        if (removed_ > held_.size()) {
            sumAnew();
        }
        const double share = toSeconds(start - held_[0].time) / toSeconds(held_[1].time - held_[0].time);
        const double outside =
            areaBetween(held_[0], {start, std::lerp(held_[0].value, held_[1].value, share)});
        put(time, offset_ + (area_ - outside) / toSeconds(time - start));
    }

    double areaBetween(const TimedValue& from, const TimedValue& to) const {
        return toSeconds(to.time - from.time) * ((from.value - offset_) + (to.value - offset_)) / 2;
    }

    /// Keeps rounding errors from piling up, and a large position from swamping its last count.
    void sumAnew() {
        offset_ = held_.back().value;
        area_ = 0;
        removed_ = 0;
        for (std::size_t index = 1; index < held_.size(); ++index) {
            area_ += areaBetween(held_[index - 1], held_[index]);
        }
    }

    Nanoseconds width_;
    std::deque<TimedValue> held_;
    double offset_ = 0;
    double area_ = 0;
    std::size_t removed_ = 0;
};

/// An analogue state-variable filter of the first or second order, integrated by trapezoids.
struct FilterSection {
    double damping = 0;  ///< 1/Q; zero for the first order
    double low = 0;
    double band = 0;
    double high = 0;

    void advance(double input, double gain) {
        if (damping == 0) {
            low = (low + gain * (high + input)) / (1 + gain);
        } else {
            const double next =
                (band + gain * (high + input - low - gain * band)) / (1 + gain * (damping + gain));
            low += gain * (band + next);
            band = next;
        }
        high = input - low - damping * band;
    }
};

/// Each step is prewarped by its own length. That makes it exact at the filter's frequency however uneven the
/// steps are, and the usual bilinear design when they are even.
class SectionChain final : public TraceFilter {
public:
    enum class Output { Low, High, Notch };

    SectionChain(Output output, double hertz, std::vector<FilterSection> sections)
        : output_(output), hertz_(hertz), sections_(std::move(sections)) {}

private:
    void begin(Nanoseconds time, double value) override {
        offset_ = value;
        for (FilterSection& section : sections_) {
            section = {.damping = section.damping};
        }
        put(time, output_ == Output::High ? 0 : value);
    }

    void step(Nanoseconds time, double seconds, double value) override {
        if (hertz_ * seconds >= 0.5) {
            begin(time, value);  // the samples say nothing about that frequency over so long a step
            return;
        }
        if (seconds != gainSeconds_) {
            gainSeconds_ = seconds;
            gain_ = std::tan(std::numbers::pi * hertz_ * seconds);
        }
        double signal = value - offset_;
        for (FilterSection& section : sections_) {
            section.advance(signal, gain_);
            signal =
                (output_ == Output::High ? 0 : section.low) + (output_ == Output::Low ? 0 : section.high);
        }
        put(time, output_ == Output::High ? signal : signal + offset_);
    }

    Output output_;
    double hertz_;
    std::vector<FilterSection> sections_;
    double offset_ = 0;
    double gainSeconds_ = 0;
    double gain_ = 0;
};

std::vector<FilterSection> butterworthSections(int order) {
    std::vector<FilterSection> sections(static_cast<std::size_t>(order % 2));
    for (int pair = 0; pair < order / 2; ++pair) {
        sections.push_back({.damping = 2 * std::sin(std::numbers::pi * (2 * pair + 1) / (2 * order))});
    }
    return sections;
}

}  // namespace

void TraceFilter::process(std::span<const Nanoseconds> times, std::span<const double> values, Trace& out) {
    for (std::size_t index = 0; index < times.size(); ++index) {
        const Nanoseconds time = times[index];
        if (!std::isfinite(values[index])) {
            if (lastTime_) {
                end();
            }
            lastTime_.reset();
            put(time, values[index]);
            continue;
        }
        if (lastTime_) {
            step(time, toSeconds(time - *lastTime_), values[index]);
        } else {
            begin(time, values[index]);
        }
        lastTime_ = time;
    }
    out.append(times_, values_);
    times_.clear();
    values_.clear();
}

std::unique_ptr<TraceFilter> makeDerivative() {
    return std::make_unique<Derivative>();
}

std::unique_ptr<TraceFilter> makeIntegral() {
    return std::make_unique<Integral>();
}

std::unique_ptr<TraceFilter> makeMovingAverage(Nanoseconds width) {
    return std::make_unique<MovingAverage>(width);
}

std::unique_ptr<TraceFilter> makeLowPass(double cornerHz, int order) {
    return std::make_unique<SectionChain>(SectionChain::Output::Low, cornerHz, butterworthSections(order));
}

std::unique_ptr<TraceFilter> makeHighPass(double cornerHz, int order) {
    return std::make_unique<SectionChain>(SectionChain::Output::High, cornerHz, butterworthSections(order));
}

std::unique_ptr<TraceFilter> makeNotch(double centreHz, double widthHz) {
    return std::make_unique<SectionChain>(SectionChain::Output::Notch, centreHz,
                                          std::vector{FilterSection{.damping = widthHz / centreHz}});
}

}  // namespace servodesk
