#pragma once

#include <functional>
#include <span>
#include <vector>

#include "motion_core/tuning/loop/plant_model.h"

namespace servodesk::tuning {

/// Scaled so that 1 is a large change.
struct Unknown {
    double value = 0;
    double least = 0;
    double most = 0;
};

/// Appends the residuals for some values, in standard deviations.
using Residuals = std::function<void(std::span<const double> values, std::vector<double>& out)>;

struct Solution {
    std::vector<double> values;
    /// Widened if the residuals are larger than they should be.
    std::vector<double> deviations;
    double cost = 0;  ///< the sum of their squares
};

/// The nearest minimum within the bounds, by Levenberg and Marquardt's method.
Solution minimise(std::span<const Unknown> unknowns, const Residuals& residuals);

/// Appends both parts, shrunk if they are large, so that a few wrong lines cannot pull the fit away.
void addRobustly(Complex residual, std::vector<double>& out);

}  // namespace servodesk::tuning
