#pragma once

#include "app/files/file_io.h"
#include "motion_core/cycle/recording.h"
#include "motion_core/recipe/recipe_run.h"

namespace servodesk::cli {

/// The CSV file of `servoctl run`: a row for every cycle from the recipe's first, written as they come.
class RecordFile {
public:
    /// The recording holds at least these between two calls of drain().
    static constexpr std::size_t kLeastRows = 1024;

    /// The others need this to have succeeded.
    Result<> open(const std::string& path, const std::vector<std::string>& registers, int cycleUs);
    /// For the core's first batch.
    const std::shared_ptr<core::Recording>& recording() const { return recording_; }

    /// Writes the rows that have come, but none from after a run that came to its end. Fails on a lost one.
    Result<> drain(const core::RecipeRun& run);
    /// Fails unless it has the rows of all cycles before that one.
    Result<> commit(std::uint64_t endCycle);

private:
    tl::unexpected<Error> rowsLost() const;

    std::string path_;
    StreamedFile file_;
    std::shared_ptr<core::Recording> recording_;
    std::uint64_t cycleUs_ = 0;
    std::optional<std::uint64_t> firstCycle_;
    std::uint64_t rows_ = 0;
};

/// The time at which a cycle begins, in seconds. It prints as a short decimal.
inline double coreTimeS(std::uint64_t cycle, std::uint64_t cycleUs) {
    return static_cast<double>(cycle * cycleUs) / 1e6;
}

/// Whether the recipe came to its end before that cycle.
inline bool isDoneBefore(const core::RecipeRun& run, std::uint64_t cycle) {
    return run.hasEnded() && run.outcome() == core::RecipeRun::Outcome::Done && run.endCycle() <= cycle;
}

}  // namespace servodesk::cli
