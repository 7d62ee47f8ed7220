#pragma once

#include <array>
#include <cstddef>

namespace servodesk::tuning {

/// Watches a speed or following error, sample by sample. It never allocates, so a cycle may run it.
/// Under a periodic excitation, give it each sample less the one a period before.
class OscillationWatch {
public:
    enum class Verdict { Calm, Growing, Sustained };

    /// Swings smaller than `floor`, peak to peak, are noise.
    explicit OscillationWatch(double floor = 0) : floor_(floor) {}

    /// Growth shows within four periods, and a limit cycle within nine. The verdict latches.
    Verdict add(double timeS, double value);
    Verdict verdict() const { return verdict_; }
    /// Of the oscillation found.
    double hertz() const { return hertz_; }
    void reset() { *this = OscillationWatch(floor_); }

private:
    struct Point {
        double timeS = 0;
        double value = 0;
    };
    static constexpr std::size_t kSwings = 16;

    void judge();
    bool isRegular(std::size_t swings) const;
    double swing(std::size_t age) const;

    double floor_;
    std::array<Point, kSwings + 1> turns_{};  ///< the newest first
    std::size_t turnCount_ = 0;
    Point extreme_;
    int direction_ = 0;
    bool hasBegun_ = false;
    Verdict verdict_ = Verdict::Calm;
    double hertz_ = 0;
};

}  // namespace servodesk::tuning
