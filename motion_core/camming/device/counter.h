#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>

namespace servodesk::camming {

/// Half away from zero. It wraps as a 32-bit counter does.
inline std::int32_t toRegister(double value) {
    constexpr double kLargest = 9e18;
    const double rounded = value + std::copysign(0.5, value);
    return std::abs(rounded) < kLargest ? static_cast<std::int32_t>(static_cast<std::int64_t>(rounded)) : 0;
}

/// Counts the travel of a source. count() is the machine's place, which no count update changes, and
/// value() is what the user sees. Neither is a sum of steps, so neither drifts.
class Counter {
public:
    /// Goes on from the present count. `gain` is in counts for each unit of the source, and 0 locks it.
    void attach(double source, double gain) {
        base_ = count_;
        anchor_ = source_ = sampled_ = source;
        gain_ = gain;
    }
    void follow(double source) {
        source_ = source;
        count_ = countAt(source);
    }

    double count() const { return count_; }
    double value() const { return valueAt(count_); }
    double valueAt(double count) const { return count - shift_; }
    double countOf(double value) const { return value + shift_; }
    void subtract(double counts) { shift_ += counts; }
    /// Makes `count` read as `value`.
    void load(double count, double value) { shift_ = count - value; }

    /// Ends a sample. Gives the source's position at the end of the last one.
    double endSample() { return std::exchange(sampled_, source_); }
    /// The count at the first whole turn of the source that it has come to since `from`.
    std::optional<double> zeroPulseSince(double from, double perTurn) const {
        const bool isForward = source_ > from;
        const double pulse =
            (isForward ? std::floor(from / perTurn) + 1 : std::ceil(from / perTurn) - 1) * perTurn;
        return (isForward ? source_ >= pulse : source_ <= pulse) ? std::optional(countAt(pulse))
                                                                 : std::nullopt;
    }

private:
    double countAt(double source) const { return base_ + gain_ * (source - anchor_); }

    double base_ = 0;
    double anchor_ = 0;
    double gain_ = 1;
    double source_ = 0;
    double sampled_ = 0;
    double count_ = 0;
    double shift_ = 0;
};

/// The mean speed over the time base that tbf or tbfm chooses.
class FrequencyMeter {
public:
    /// Gives counts/s at the end of each time base.
    std::optional<double> take(double count, double sampleS, std::int32_t timeBase) {
        constexpr std::array kTimeBasesS{0.240, 0.480, 0.024, 0.120};
        elapsedS_ += sampleS;
        if (elapsedS_ < kTimeBasesS[static_cast<std::size_t>(timeBase & 3)] - sampleS / 2) {
            return std::nullopt;
        }
        return (count - std::exchange(start_, count)) / std::exchange(elapsedS_, 0);
    }

private:
    double start_ = 0;
    double elapsedS_ = 0;
};

}  // namespace servodesk::camming
