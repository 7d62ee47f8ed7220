#pragma once

#include <memory>
#include <vector>

#include "motion_core/memory/memories.h"

/// A compiled recipe. app/motion makes it from text, and the cycle steps it.
namespace servodesk::core {

class PathRun;

/// An expression over registers.
class Formula {
public:
    Formula() = default;
    virtual ~Formula() = default;
    Formula(const Formula&) = delete;
    Formula& operator=(const Formula&) = delete;

    /// Runs inside a cycle, so it may not allocate, lock or throw.
    virtual double evaluate(const Memories& memories) noexcept = 0;
};

struct Statement {
    enum class Kind {
        Assign,  ///< the value to `target`
        Wait,    ///< until the value is a number other than zero
        Cycles,  ///< lets that many pass
        Print,
        Gcode,  ///< starts `path`
    };

    Kind kind = Kind::Print;
    int line = 0;
    Register target;  ///< inside its memory
    /// The value, unless there is a formula.
    double constant = 0;
    std::unique_ptr<Formula> formula;
    double withinS = 10;  ///< of a wait, in core time
    std::shared_ptr<PathRun> path;
};

using Program = std::vector<Statement>;

/// Whose registers it writes.
ServoMask servosWrittenBy(const Program& program);
CammingMask cammingsWrittenBy(const Program& program);

}  // namespace servodesk::core
