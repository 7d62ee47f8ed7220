#include "app/scope/math/math_functions.h"

#include <cmath>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::string groupedUnit(const std::string& unit) {
    const bool isCompound = unit.find('/') != std::string::npos || unit.find("·") != std::string::npos;
    return isCompound ? "(" + unit + ")" : unit;
}

/// Empty unless it has that ending.
std::string unitBefore(const std::string& unit, std::string_view ending) {
    return unit.ends_with(ending) ? unit.substr(0, unit.size() - ending.size()) : std::string();
}

std::string unitPerSecond(const std::string& unit) {
    if (unit.ends_with("·s")) {
        return unitBefore(unit, "·s");
    }
    if (unit.ends_with("/s²")) {
        return unitBefore(unit, "²") + "³";
    }
    return unit.ends_with("/s") ? unit + "²" : quotientUnit(unit, "s");
}

std::string unitTimesSeconds(const std::string& unit) {
    if (unit.ends_with("/s²")) {
        return unitBefore(unit, "²");
    }
    return unit.ends_with("/s") ? unitBefore(unit, "/s") : productUnit(unit, "s");
}

}  // namespace

const std::vector<MathFunction>& mathFunctions() {
    using enum MathFunction::Kind;
    constexpr std::size_t kMany = 32;
    static const std::vector<MathFunction> kFunctions{
        {"derivative", Filter, 1, 1, "x", Text::tr("Change per second")},
        {"integral", Filter, 1, 1, "x", Text::tr("Area from the start; from zero again after a gap")},
        {"lowpass", Filter, 2, 3, "x, Hz, order",
         Text::tr("Butterworth low-pass; the order is 2 unless given")},
        {"highpass", Filter, 2, 3, "x, Hz, order",
         Text::tr("Butterworth high-pass; the order is 2 unless given")},
        {"notch", Filter, 2, 3, "x, Hz, width",
         Text::tr("Removes one frequency; half as wide in Hz unless given")},
        {"average", Filter, 2, 2, "x, seconds", Text::tr("Moving average over the time before each sample")},
        {"abs", KeepsUnit, 1, 1, "x", Text::tr("Without its sign")},
        {"min", KeepsUnit, 2, kMany, "a, b", Text::tr("The lowest")},
        {"max", KeepsUnit, 2, kMany, "a, b", Text::tr("The highest")},
        {"if", Choice, 3, 3, "condition, a, b", Text::tr("a where the condition holds, else b")},
        {"bit", Bit, 2, 2, "x, n", Text::tr("Bit n of a whole number, from 0")},
        {"mod", KeepsUnit, 2, 2, "x, period", Text::tr("Wrapped into 0 to period")},
        {"hypot", KeepsUnit, 2, 2, "a, b", Text::tr("Length of the vector")},
        {"round", KeepsUnit, 1, 1, "x", Text::tr("The nearest whole number")},
        {"floor", KeepsUnit, 1, 1, "x", Text::tr("Rounded down")},
        {"ceil", KeepsUnit, 1, 1, "x", Text::tr("Rounded up")},
        {"sign", Plain, 1, 1, "x", Text::tr("-1, 0 or 1")},
        {"sqrt", Plain, 1, 1, "x", Text::tr("Square root")},
        {"exp", Plain, 1, 1, "x", Text::tr("e to the power of x")},
        {"ln", Plain, 1, 1, "x", Text::tr("Natural logarithm")},
        {"log10", Plain, 1, 1, "x", Text::tr("Logarithm to base 10")},
        {"sin", Plain, 1, 1, "x", Text::tr("Sine of radians")},
        {"cos", Plain, 1, 1, "x", Text::tr("Cosine of radians")},
        {"tan", Plain, 1, 1, "x", Text::tr("Tangent of radians")},
        {"asin", Plain, 1, 1, "x", Text::tr("Arc sine, in radians")},
        {"acos", Plain, 1, 1, "x", Text::tr("Arc cosine, in radians")},
        {"atan", Plain, 1, 1, "x", Text::tr("Arc tangent, in radians")},
        {"atan2", Plain, 2, 2, "y, x", Text::tr("Angle of the vector, in radians")},
    };
    return kFunctions;
}

Result<FilterRecipe> filterRecipe(std::string_view name, const std::string& unit,
                                  std::span<const double> constants) {
    if (name == "derivative") {
        return FilterRecipe{makeDerivative, unitPerSecond(unit)};
    }
    if (name == "integral") {
        return FilterRecipe{makeIntegral, unitTimesSeconds(unit)};
    }
    const double first = constants[0];
    if (name == "average") {
        if (!(first >= 1e-6 && first <= 3600)) {
            return fail(Cause::Invalid, Text::tr("The time must be from 0.000001 to 3600 seconds."));
        }
        return FilterRecipe{[first] { return makeMovingAverage(fromSeconds(first)); }, unit};
    }
    if (!(first > 0 && std::isfinite(first))) {
        return fail(Cause::Invalid, Text::tr("The frequency must be above 0 Hz."));
    }
    if (name == "notch") {
        const double width = constants.size() > 1 ? constants[1] : first / 2;
        if (!(width > 0 && std::isfinite(width))) {
            return fail(Cause::Invalid, Text::tr("The width must be above 0 Hz."));
        }
        return FilterRecipe{[first, width] { return makeNotch(first, width); }, unit, first};
    }
    const double order = constants.size() > 1 ? constants[1] : 2;
    if (order < 1 || order > kHighestFilterOrder || order != std::round(order)) {
        return fail(Cause::Invalid,
                    Text::tr("The order must be a whole number from 1 to %1.").arg(kHighestFilterOrder));
    }
    const auto make = name == "lowpass" ? makeLowPass : makeHighPass;
    return FilterRecipe{[make, first, order] { return make(first, static_cast<int>(order)); }, unit, first};
}

std::string productUnit(const std::string& left, const std::string& right) {
    if (left.empty() || right.empty()) {
        return {};
    }
    const auto factor = [](const std::string& unit) {
        return unit.find('/') == std::string::npos ? unit : groupedUnit(unit);
    };
    return left == right ? groupedUnit(left) + "²" : factor(left) + "·" + factor(right);
}

std::string quotientUnit(const std::string& left, const std::string& right) {
    if (left.empty() || right.empty() || left == right) {
        return {};
    }
    return (left.find('/') == std::string::npos ? left : groupedUnit(left)) + "/" + groupedUnit(right);
}

}  // namespace servodesk
