#pragma once

#include <array>
#include <memory>
#include <optional>

#include "motion_core/cycle/job.h"
#include "motion_core/memory/incident.h"
#include "motion_core/memory/memories.h"

namespace servodesk::core {

struct Path;

/// Why a program was refused, or did not come to its end.
struct PathFailure {
    Problem problem = Problem::None;
    std::optional<std::size_t> servo;
    std::size_t axis = 0;
    int line = 0;
    /// In mm, for a path that leaves the travel.
    double value = 0;
    double limit = 0;
    std::uint32_t awaitedM = 0;  ///< the M function that had not been answered

    explicit operator bool() const { return problem != Problem::None; }
};

/// One run of a program on an interpolator. cancel() brakes on the path, and then ends it.
class PathRun final : public Job {
public:
    enum class Outcome { Done, Refused, Halted, Cancelled };
    /// The servo for each axis.
    using Assignment = std::array<std::optional<std::size_t>, kPathAxisCount>;

    /// With an assignment, the start connects exactly those servos, without moving them. Without one, it
    /// moves those that are in Modes 6 to 8.
    PathRun(std::size_t interpolator, std::shared_ptr<const Path> path,
            const std::optional<Assignment>& assignment = std::nullopt)
        : interpolator_(interpolator), path_(std::move(path)), assignment_(assignment) {}

    std::size_t interpolator() const { return interpolator_; }
    const Path& path() const { return *path_; }
    const std::optional<Assignment>& assignment() const { return assignment_; }
    ServoMask assignedServos() const {
        ServoMask servos = 0;
        for (const std::optional<std::size_t>& servo : assignment_.value_or(Assignment{})) {
            servos |= servo ? maskOf(*servo) : 0;
        }
        return servos;
    }

    // Once it has ended.

    Outcome outcome() const { return outcome_; }
    const PathFailure& failure() const { return failure_; }

    // For the cycle.

    void finish(Outcome outcome, const PathFailure& failure = {}) {
        outcome_ = outcome;
        failure_ = failure;
        end();
    }

private:
    std::size_t interpolator_;
    std::shared_ptr<const Path> path_;
    std::optional<Assignment> assignment_;
    Outcome outcome_ = Outcome::Done;
    PathFailure failure_;
};

}  // namespace servodesk::core
