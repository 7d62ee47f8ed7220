#include "app/scope/math/math_evaluator.h"

#include "app/scope/math/expression.h"
#include "motion_core/analysis/even_samples.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// Enough to tell a signal's rate.
constexpr std::size_t kTrialSamples = 256;

Trace firstSamplesOf(const Trace& trace) {
    return trace.size() <= kTrialSamples ? trace
                                         : trace.slice({-Trace::kTimeLimit, trace.time(kTrialSamples)});
}

std::string rateProblem(const Trace& input, double hertz) {
    const double step = timingOf(firstSamplesOf(input), {}).stepSeconds;
    if (hertz * step < 0.5 - 1e-9) {
        return {};
    }
    return Text::tr("A filter at %1 Hz needs more than %2 samples a second, and its signal has %3.")
        .arg(hertz, 2 * hertz, formatRounded(1 / step, 1));
}

}  // namespace

struct MathEvaluator::Stage {
    Trace out;
    std::unique_ptr<TraceFilter> filter;
    std::unique_ptr<MathExpression> expression;
    std::optional<std::size_t> base;  ///< the input whose times it takes
    std::uint64_t consumed = 0;       ///< of that input, with its dropped samples; of a channel, its own
    std::string problem;
    bool isNeeded = false;
    bool isOutput = false;

    std::size_t firstNewIn(const Trace& input) const {
        return std::max(consumed, input.droppedCount()) - input.droppedCount();
    }
};

MathEvaluator::MathEvaluator(MathDefinitions definitions, const Capture& capture)
    : definitions_(std::move(definitions)),
      plan_(planMath(definitions_, capture)),
      stages_(plan_.steps.size()) {
    for (const Result<MathOutput>& output : plan_.outputs) {
        if (output) {
            stages_[output->step].isNeeded = stages_[output->step].isOutput = true;
        }
    }
    for (std::size_t index = stages_.size(); index-- > 0;) {
        const MathStep& step = plan_.steps[index];
        Stage& stage = stages_[index];
        if (!stage.isNeeded || step.channel) {
            continue;
        }
        for (const std::size_t input : step.inputs) {
            stages_[input].isNeeded = true;
        }
        if (step.filter.make) {
            stage.filter = step.filter.make();
        } else if (auto compiled = MathExpression::compile(step.form, step.inputs)) {
            stage.expression = std::move(*compiled);
        } else {
            stage.problem = compiled.error().message;
        }
    }
}

MathEvaluator::~MathEvaluator() = default;

std::size_t MathEvaluator::backlog(const Capture& capture) const {
    std::size_t mostNew = 0;
    std::size_t working = 0;
    for (std::size_t index = 0; index < stages_.size(); ++index) {
        if (const auto channel = plan_.steps[index].channel; channel && stages_[index].isNeeded) {
            const Trace& trace = capture.channels[*channel].trace;
            mostNew = std::max(mostNew, trace.size() - stages_[index].firstNewIn(trace));
        } else if (stages_[index].isNeeded) {
            ++working;
        }
    }
    return mostNew * working;
}

void MathEvaluator::update(const Capture& capture, const IsCancelled& isCancelled) {
    for (std::size_t index = 0; index < stages_.size(); ++index) {
        const MathStep& step = plan_.steps[index];
        Stage& stage = stages_[index];
        for (const std::size_t input : step.inputs) {
            stage.problem = stage.problem.empty() ? stages_[input].problem : stage.problem;
        }
        if (!stage.isNeeded || !stage.problem.empty()) {
            continue;
        }
        if (step.channel) {
            stage.out = capture.channels[*step.channel].trace;
            stage.consumed = stage.out.droppedCount() + stage.out.size();
        } else if (stage.filter) {
            runFilter(step, stage, isCancelled);
        } else {
            runExpression(step, stage, capture.origin, isCancelled);
        }
    }
    dropWhatIsDone();
}

void MathEvaluator::runFilter(const MathStep& step, Stage& stage, const IsCancelled& isCancelled) {
    constexpr std::size_t kFewestForRate = 8;
    const Trace& input = stages_[step.inputs[0]].out;
    if (step.filter.hertz > 0 && !stage.base && input.size() >= kFewestForRate) {
        stage.base = 0;
        stage.problem = rateProblem(input, step.filter.hertz);
    }
    if (stage.problem.empty()) {
        readInChunks(input, stage.firstNewIn(input), input.size(), isCancelled, [&](auto times, auto values) {
            stage.filter->process(times, values, stage.out);
            stage.consumed = std::max(stage.consumed, input.droppedCount()) + times.size();
        });
    }
}

void MathEvaluator::runExpression(const MathStep& step, Stage& stage, Nanoseconds origin,
                                  const IsCancelled& isCancelled) {
    std::vector<const Trace*> traces;
    std::vector<TraceInterpolator> interpolators;
    TimeRange common = Trace::kAllTime;
    for (const std::size_t input : step.inputs) {
        const Trace& trace = stages_[input].out;
        if (trace.size() < (stage.base || step.inputs.size() == 1 ? 1U : 2U)) {
            return;  // it is too early to tell which is the fastest
        }
        traces.push_back(&trace);
        interpolators.emplace_back(trace, plan_.steps[input].isDigital);
        common = {std::max(common.from, trace.timeSpan()->from), std::min(common.to, trace.timeSpan()->to)};
    }
    if (!stage.base) {
        stage.base = fastestOf(traces);
    }
    const Trace& base = *traces[*stage.base];
    std::size_t next = std::max(stage.firstNewIn(base), base.countBefore(common.from));
    const std::span<double> inputs = stage.expression->inputs();
    readInChunks(base, next, base.countUpTo(common.to), isCancelled, [&](auto times, auto values) {
        for (std::size_t index = 0; index < times.size(); ++index) {
            for (std::size_t input = 0; input < inputs.size(); ++input) {
                inputs[input] = input == *stage.base ? values[index] : interpolators[input].at(times[index]);
            }
            values[index] = stage.expression->evaluate(toSeconds(times[index] - origin));
        }
        stage.out.append(times, values);
        next += times.size();
        stage.consumed = base.droppedCount() + next;
    });
}

/// A result reaches back as far as its channels do. A step between keeps what its users have yet to read.
void MathEvaluator::dropWhatIsDone() {
    std::vector<Nanoseconds> starts(stages_.size(), -Trace::kTimeLimit);
    std::vector<Nanoseconds> neededFrom(stages_.size(), Trace::kTimeLimit);
    for (std::size_t index = 0; index < stages_.size(); ++index) {
        const Stage& stage = stages_[index];
        const std::optional<TimeRange> span = stage.out.timeSpan();
        if (plan_.steps[index].channel && span) {
            starts[index] = span->from;
        }
        for (const std::size_t input : plan_.steps[index].inputs) {
            starts[index] = std::max(starts[index], starts[input]);
            if (stage.isNeeded && stage.problem.empty()) {
                const bool hasSettled =
                    stage.out.size() > kTrialSamples || (span && stage.out.droppedCount() > 0);
                neededFrom[input] = std::min(neededFrom[input], hasSettled ? span->to : -Trace::kTimeLimit);
            }
        }
    }
    for (std::size_t index = 0; index < stages_.size(); ++index) {
        Trace& out = stages_[index].out;
        if (!plan_.steps[index].channel) {
            const std::size_t done = std::max<std::size_t>(out.countBefore(neededFrom[index]), 1) - 1;
            out.dropFirst(std::max(out.countBefore(starts[index]), stages_[index].isOutput ? 0 : done));
        }
    }
}

MathResults MathEvaluator::results() const {
    MathResults results;
    for (std::size_t index = 0; index < definitions_.size(); ++index) {
        const Result<MathOutput>& output = plan_.outputs[index];
        results.problems.push_back(output ? stages_[output->step].problem : output.error().message);
        if (results.problems.back().empty()) {
            results.channels.push_back({.name = definitions_[index].name,
                                        .label = definitions_[index].name,
                                        .unit = output->unit,
                                        .trace = stages_[output->step].out,
                                        .isDigital = plan_.steps[output->step].isDigital,
                                        .formula = definitions_[index].formula});
        }
    }
    return results;
}

Capture withMathChannels(Capture capture, const std::vector<Channel>& channels) {
    std::erase_if(capture.channels, [](const Channel& channel) { return !channel.formula.empty(); });
    capture.channels.insert(capture.channels.end(), channels.begin(), channels.end());
    return capture;
}

std::vector<Result<std::string>> checkMath(const MathDefinitions& definitions, Capture capture) {
    for (Channel& channel : capture.channels) {
        channel.trace = firstSamplesOf(channel.trace);
    }
    MathEvaluator trial(definitions, capture);
    trial.update(capture);
    const MathResults results = trial.results();
    std::vector<Result<std::string>> verdicts;
    verdicts.reserve(definitions.size());
    auto channel = results.channels.begin();
    for (const std::string& problem : results.problems) {
        verdicts.push_back(problem.empty() ? Result<std::string>((channel++)->unit)
                                           : fail(Cause::Invalid, problem));
    }
    return verdicts;
}

}  // namespace servodesk
