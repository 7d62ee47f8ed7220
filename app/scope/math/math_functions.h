#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "motion_core/analysis/filters.h"
#include "protocols/base/result.h"

/// What a formula can call, and how units come through it. An empty unit is an unknown one.
namespace servodesk {

struct MathFunction {
    enum class Kind {
        Plain,      ///< its result has no unit
        KeepsUnit,  ///< that of its arguments, if they agree
        Choice,
        Bit,
        Filter,  ///< of a signal, with constants after it
    };

    std::string name;
    Kind kind = Kind::Plain;
    std::size_t fewestArguments = 1;
    std::size_t mostArguments = 1;
    std::string arguments;  ///< as the user sees them: "x, Hz, order"
    std::string help;
};

const std::vector<MathFunction>& mathFunctions();

struct FilterRecipe {
    std::function<std::unique_ptr<TraceFilter>()> make;
    std::string unit;
    double hertz = 0;  ///< the signal must be sampled more than twice as fast
};

/// For a function of the kind Filter. The error says which constant is out of range.
Result<FilterRecipe> filterRecipe(std::string_view name, const std::string& unit,
                                  std::span<const double> constants);

std::string productUnit(const std::string& left, const std::string& right);
std::string quotientUnit(const std::string& left, const std::string& right);

}  // namespace servodesk
