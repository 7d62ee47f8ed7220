#include "motion_core/tuning/identify/least_squares.h"

#include <algorithm>
#include <cmath>
#include <eigen3/Eigen/Cholesky>

namespace servodesk::tuning {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

VectorXd evaluated(const Residuals& residuals, const VectorXd& values) {
    std::vector<double> out;
    residuals({values.data(), static_cast<std::size_t>(values.size())}, out);
    return Eigen::Map<VectorXd>(out.data(), std::ssize(out));
}

struct NormalEquations {
    MatrixXd curvature;
    VectorXd descent;
};

NormalEquations linearised(const Residuals& residuals, const VectorXd& values, const VectorXd& here) {
    constexpr double kNudge = 1e-6;
    // Keeps an unknown that nothing depends on from making the equations singular.
    constexpr double kRidge = 1e-4;
    const Index count = values.size();
    MatrixXd slopes(here.size(), count);
    NormalEquations equations{MatrixXd(count, count), VectorXd(count)};
    for (Index column = 0; column < count; ++column) {
        VectorXd nudged = values;
        nudged[column] += kNudge;
        slopes.col(column) = (evaluated(residuals, nudged) - here) / kNudge;
        equations.descent[column] = -slopes.col(column).dot(here);
        for (Index row = 0; row <= column; ++row) {
            equations.curvature(row, column) = equations.curvature(column, row) =
                slopes.col(row).dot(slopes.col(column));
        }
        equations.curvature(column, column) += kRidge;
    }
    return equations;
}

VectorXd steppedValues(NormalEquations equations, const VectorXd& values, std::span<const Unknown> unknowns,
                       double caution) {
    constexpr double kHeld = 1e12;
    for (Index at = 0; at < values.size(); ++at) {
        const Unknown& unknown = unknowns[static_cast<std::size_t>(at)];
        const bool isAtBound =
            equations.descent[at] < 0 ? values[at] <= unknown.least : values[at] >= unknown.most;
        equations.curvature(at, at) =
            equations.curvature(at, at) * (isAtBound ? kHeld : 1 + caution) + 100 * caution;
    }
    VectorXd next = values + equations.curvature.llt().solve(equations.descent);
    for (Index at = 0; at < values.size(); ++at) {
        const Unknown& unknown = unknowns[static_cast<std::size_t>(at)];
        next[at] = std::clamp(next[at], unknown.least, unknown.most);
    }
    return next;
}

}  // namespace

Solution minimise(std::span<const Unknown> unknowns, const Residuals& residuals) {
    constexpr int kMostRounds = 60;
    constexpr double kMostCaution = 1e6;
    VectorXd values(std::ssize(unknowns));
    std::ranges::transform(unknowns, values.data(), [](const Unknown& unknown) {
        return std::clamp(unknown.value, unknown.least, unknown.most);
    });
    VectorXd here = evaluated(residuals, values);
    NormalEquations equations = linearised(residuals, values, here);
    double caution = 0.01;
    for (int round = 0; round < kMostRounds && caution < kMostCaution; ++round) {
        const VectorXd next = steppedValues(equations, values, unknowns, caution);
        const VectorXd there = evaluated(residuals, next);
        const double gained = here.squaredNorm() - there.squaredNorm();
        if (!(gained > 0)) {
            caution *= 8;
            continue;
        }
        values = next;
        here = there;
        if (gained < 0.005 + 1e-4 * here.squaredNorm() && caution < 0.01) {
            break;
        }
        caution /= 8;
        equations = linearised(residuals, values, here);
    }

    Solution solution{.values = {values.data(), values.data() + values.size()}, .cost = here.squaredNorm()};
    // A complex residual of one standard deviation gives each of its parts a variance of a half.
    const double variance =
        std::max(0.5, solution.cost / static_cast<double>(std::max<Index>(1, here.size() - values.size())));
    const Eigen::LLT<MatrixXd> factors = equations.curvature.llt();
    for (Index at = 0; at < values.size(); ++at) {
        const VectorXd unit = VectorXd::Unit(values.size(), at);
        const VectorXd column = factors.solve(unit);
        solution.deviations.push_back(std::sqrt(variance * column[at]));
    }
    return solution;
}

void addRobustly(Complex residual, std::vector<double>& out) {
    constexpr double kKnee = 9;
    const double size = std::norm(residual) / kKnee;
    const double shrink = size > 1e-9 ? std::sqrt(std::log1p(size) / size) : 1;
    out.push_back(shrink * residual.real());
    out.push_back(shrink * residual.imag());
}

}  // namespace servodesk::tuning
