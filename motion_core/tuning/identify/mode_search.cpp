#include "motion_core/tuning/identify/mode_search.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace servodesk::tuning {
namespace {

using Shape = std::vector<double>;

double dot(const Shape& one, const Shape& other) {
    return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

/// Weighted curves over the lines, less what a gain and a roll-off can explain.
class ShapeMaker {
public:
    explicit ShapeMaker(std::span<const PhaseSample> ratios) : ratios_(ratios) {
        addNuisance(of([](const PhaseSample&) { return 1.0; }));
        addNuisance(of([top = ratios.back().hertz](const PhaseSample& at) {
            return std::log1p(std::pow(at.hertz / top, 2));
        }));
    }

    template <class Curve>
    Shape of(const Curve& curve) const {
        Shape shape(ratios_.size());
        std::ranges::transform(ratios_, shape.begin(),
                               [&](const PhaseSample& at) { return std::sqrt(at.weight) * curve(at); });
        for (const Shape& nuisance : nuisances_) {
            const double share = dot(shape, nuisance);
            std::ranges::transform(shape, nuisance, shape.begin(),
                                   [share](double own, double other) { return own - share * other; });
        }
        return shape;
    }

private:
    void addNuisance(Shape shape) {
        const double length = std::sqrt(dot(shape, shape));
        for (double& value : shape) {
            value /= length;
        }
        nuisances_.push_back(std::move(shape));
    }

    std::span<const PhaseSample> ratios_;
    std::vector<Shape> nuisances_;
};

}  // namespace

std::vector<Mode> likelyModes(std::span<const PhaseSample> ratios) {
    constexpr double kStride = 1.04;
    constexpr double kDamping = 0.04;
    constexpr std::size_t kStarts = 3;
    const ShapeMaker maker(ratios);
    const Shape measured = maker.of([](const PhaseSample& at) { return std::log(std::abs(at.ratio)); });
    const double lowestHz = ratios.front().hertz / 2;
    const auto count =
        static_cast<std::size_t>(std::log(3 * ratios.back().hertz / lowestHz) / std::log(kStride));
    const auto hertzOf = [lowestHz](std::size_t at) {
        return lowestHz * std::pow(kStride, static_cast<double>(at));
    };
    std::vector<Shape> shapes(count);
    std::vector<double> matches(count);
    std::vector<double> sizes(count);
    for (std::size_t at = 0; at < count; ++at) {
        shapes[at] = maker.of([hertz = hertzOf(at)](const PhaseSample& line) {
            const double ratio = line.hertz / hertz;
            return std::log(std::norm(Complex(1 - ratio * ratio, 2 * kDamping * ratio))) / 2;
        });
        matches[at] = dot(shapes[at], measured);
        sizes[at] = dot(shapes[at], shapes[at]);
    }

    struct Pair {
        double cost;
        std::size_t dip;
        std::size_t peak;
    };
    std::vector<Pair> pairs;
    for (std::size_t dip = 0; dip < count; ++dip) {
        for (std::size_t peak = dip + 1; peak < count; ++peak) {
            pairs.push_back({sizes[dip] + sizes[peak] -
                                 2 * (dot(shapes[dip], shapes[peak]) + matches[dip] - matches[peak]),
                             dip, peak});
        }
    }
    std::vector<Mode> modes;
    while (modes.size() < kStarts && !pairs.empty()) {
        const Pair best = std::ranges::min(pairs, {}, &Pair::cost);
        modes.push_back({hertzOf(best.dip), kDamping, hertzOf(best.peak), kDamping});
        const auto isNear = [](std::size_t one, std::size_t other) {
            return one < other + 8 && other < one + 8;
        };
        std::erase_if(pairs, [&](const Pair& pair) {
            return isNear(pair.dip, best.dip) && isNear(pair.peak, best.peak);
        });
    }
    return modes;
}

}  // namespace servodesk::tuning
