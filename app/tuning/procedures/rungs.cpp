#include "app/tuning/procedures/rungs.h"

#include <algorithm>
#include <cmath>

namespace servodesk::tuner {
namespace {

constexpr double kLargestRung = 2;
constexpr int kMostRungs = 8;

}  // namespace

std::vector<Gains> rungsBetween(const GainRegisters& registers, const Gains& from, Gains to) {
    to = differing(std::move(to), from);
    const auto glides = [&](const std::string& name) {
        return from.at(name) > 0 && to.at(name) > 0 && !isFilter(registers.find(name)->role);
    };
    double largestRatio = 1;
    for (const auto& [name, value] : to) {
        const double ratio = glides(name) ? value / from.at(name) : 1;
        largestRatio = std::max({largestRatio, ratio, 1 / ratio});
    }
    const int count = std::clamp(
        static_cast<int>(std::ceil(std::log2(largestRatio) / std::log2(kLargestRung))), 1, kMostRungs);
    const bool softens =
        registers.valueOf(to, Role::SpeedGain).value_or(HUGE_VAL) < registers.valueOf(from, Role::SpeedGain);
    std::vector<Gains> rungs(static_cast<std::size_t>(count), to);
    for (std::size_t rung = 0; rung + 1 < rungs.size(); ++rung) {
        for (auto& [name, value] : rungs[rung]) {
            const GainRegister& gain = *registers.find(name);
            const double before = from.at(name);
            // A filter changes where the speed gain is lowest. What is switched on suits the last speed gain
            // alone, and what is switched off goes first.
            if (glides(name)) {
                value =
                    gain.rounded(before * std::pow(value / before, static_cast<double>(rung + 1) / count));
            } else if (isFilter(gain.role) ? softens : before == 0) {
                value = before;
            }
        }
    }
    return rungs;
}

}  // namespace servodesk::tuner
