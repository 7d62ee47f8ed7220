#pragma once

#include "app/scope/math/formula.h"
#include "motion_core/analysis/trace_reading.h"

namespace servodesk {

class MathExpression;

struct MathResults {
    std::vector<Channel> channels;  ///< of the definitions that have no problem
    /// One for each definition: empty, or why it gives no channel.
    std::vector<std::string> problems;
};

/// Calculates math channels, and keeps up with a capture as it grows. For one thread at a time.
class MathEvaluator {
public:
    /// Calculates nothing yet.
    MathEvaluator(MathDefinitions definitions, const Capture& capture);
    ~MathEvaluator();
    MathEvaluator(const MathEvaluator&) = delete;
    MathEvaluator& operator=(const MathEvaluator&) = delete;

    /// Works on what is new. The capture must continue the one before: see CaptureMark.
    void update(const Capture& capture, const IsCancelled& isCancelled = {});
    /// About how many samples update() would calculate.
    std::size_t backlog(const Capture& capture) const;
    /// Snapshots.
    MathResults results() const;

private:
    struct Stage;

    void runFilter(const MathStep& step, Stage& stage, const IsCancelled& isCancelled);
    void runExpression(const MathStep& step, Stage& stage, Nanoseconds origin,
                       const IsCancelled& isCancelled);
    void dropWhatIsDone();

    MathDefinitions definitions_;
    MathPlan plan_;
    std::vector<Stage> stages_;  ///< one for each step
};

/// The capture with these math channels in place of those that it had.
Capture withMathChannels(Capture capture, const std::vector<Channel>& channels);

/// Why each definition would give no channel, or else its unit. Quick: it tries only the first samples.
std::vector<Result<std::string>> checkMath(const MathDefinitions& definitions, Capture capture);

}  // namespace servodesk
