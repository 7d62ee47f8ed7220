#pragma once

#include <span>
#include <vector>

namespace servodesk::tuner {

/// A set-point and an added current for each cycle, from rest to rest.
class Script {
public:
    Script(double cycleS, double fromTurns) : cycleS_(cycleS), placeTurns_(fromTurns) {}

    void hold(double durationS, double current = 0);
    /// On straight ramps.
    void move(double toTurns, double speedRevS, double accelerationRevS2);
    /// Adds `period`, over and over, to the cycles from `first` on. It fades in and out over `fadeS`.
    void excite(std::size_t first, std::span<const double> period, double amplitude, double fadeS);

    std::size_t size() const { return turns_.size(); }
    std::size_t cyclesIn(double durationS) const;
    const std::vector<double>& turns() const { return turns_; }
    const std::vector<double>& current() const { return current_; }

private:
    double cycleS_;
    double placeTurns_;
    std::vector<double> turns_;
    std::vector<double> current_;
};

}  // namespace servodesk::tuner
