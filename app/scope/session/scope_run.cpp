#include "app/scope/session/scope_run.h"

#include <algorithm>

#include "app/device/device.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::chrono::milliseconds kShortestAutoWait{100};

trigger::Plan planOf(const ScopeSetup& setup) {
    const Nanoseconds record = fromSeconds(setup.recordS);
    const Nanoseconds before = fromSeconds(setup.recordS * setup.preTriggerPercent / 100);
    trigger::Plan plan{{}, setup.combination, before, record - before, fromSeconds(setup.holdOffS), {}};
    for (const TriggerRule& rule : setup.rules) {
        plan.conditions.push_back(rule.condition);
    }
    if (setup.mode == ScopeMode::Auto) {
        plan.patience = std::max<Nanoseconds>(record, kShortestAutoWait);
    }
    return plan;
}

bool watchesFaultsOf(const TriggerRule& rule, const Source& source) {
    return rule.condition.test == trigger::Test::Faults &&
           (rule.signal.source.empty() || rule.signal.source == source.name);
}

Result<Measure> liveMeasureOf(const Sources& sources, const SignalRef& signal) {
    const Device* device = deviceNamed(sources, signal.source);
    if (device != nullptr && !device->isReady()) {
        return fail(
            Cause::PortLost,
            Text::tr("%1 has no contact. %2").arg(signal.source, device->checkReady().error().message));
    }
    return measureOf(sources, signal);
}

Result<> checkRuleCanBeSampled(const TriggerRule& rule, const Sources& sources) {
    if (rule.condition.test != trigger::Test::Faults) {
        return liveMeasureOf(sources, rule.signal).map([](const Measure&) {});
    }
    const auto showsFaults = [&rule](const Source& source) {
        return watchesFaultsOf(rule, source) && source.device->isReady() && faultOf(*source.device, 1);
    };
    if (std::ranges::any_of(sources, showsFaults)) {
        return {};
    }
    return fail(Cause::Refused,
                rule.signal.source.empty()
                    ? Text::tr("No connected drive shows its faults.")
                    : Text::tr("%1 is not connected, or does not show its faults.").arg(rule.signal.source));
}

}  // namespace

Result<> ScopeRun::check(const ScopeSetup& setup, const Sources& sources) {
    Result<> usable = fail(Cause::Invalid, Text::tr("Choose at least one channel."));
    for (auto channel = setup.channels.rbegin(); channel != setup.channels.rend() && !usable; ++channel) {
        usable = liveMeasureOf(sources, *channel).map([](const Measure&) {});
    }
    for (const TriggerRule& rule : setup.rules) {
        usable = usable && setup.mode != ScopeMode::Roll ? checkRuleCanBeSampled(rule, sources) : usable;
    }
    return usable;
}

ScopeRun::ScopeRun(Scheduler& scheduler, ScopeSetup setup, Sources sources, Options options)
    : scheduler_(scheduler),
      setup_(std::move(setup)),
      sources_(std::move(sources)),
      options_(options),
      plan_(planOf(setup_)),
      trigger_(plan_),
      live_(std::make_shared<Capture>()),
      collector_(
          scheduler, [this](std::size_t slot, auto times, auto values) { take(slot, times, values); },
          options.length) {
    if (setup_.mode == ScopeMode::Roll) {
        setup_.rules.clear();
    }
    for (const SignalRef& channel : setup_.channels) {
        addChannel(channel);
    }
    for (std::size_t rule = 0; rule < setup_.rules.size(); ++rule) {
        if (setup_.rules[rule].condition.test != trigger::Test::Faults) {
            slotOfInput_.push_back(addChannel(setup_.rules[rule].signal));
            wanted_[slotOfInput_.back()].inputs.push_back(trigger_.addInput(rule));
        }
    }
    qualifyChannels(*live_);
    live_->created = wallClockText();
    live_->origin = scheduler.now();
    setSources(sources_);
}

std::size_t ScopeRun::addChannel(const SignalRef& signal) {
    const Measure measure =
        measureOf(sources_, signal).value_or(Measure{.name = signal.name, .label = signal.name});
    const SignalRef spelled{signal.source, measure.name};
    const auto slot =
        static_cast<std::size_t>(std::ranges::find(wanted_, spelled, &Wanted::signal) - wanted_.begin());
    if (slot == wanted_.size()) {
        wanted_.push_back({.signal = spelled});
        live_->channels.push_back(channelOf(measure, signal.source));
    }
    return slot;
}

void ScopeRun::addFaults() {
    for (const Source& source : sources_) {
        for (std::size_t axis = 1; axis <= std::max<std::size_t>(source.device->axes().size(), 1); ++axis) {
            Wanted fault{.signal = {source.name, {}}, .faultAxis = axis};
            const bool isKnown = std::ranges::any_of(wanted_, [&fault](const Wanted& each) {
                return each.signal == fault.signal && each.faultAxis == fault.faultAxis;
            });
            for (std::size_t rule = 0; rule < setup_.rules.size() && !isKnown; ++rule) {
                if (watchesFaultsOf(setup_.rules[rule], source)) {
                    fault.inputs.push_back(trigger_.addInput(rule));
                    slotOfInput_.push_back(wanted_.size());
                }
            }
            if (!fault.inputs.empty()) {
                wanted_.push_back(std::move(fault));
            }
        }
    }
}

bool ScopeRun::setSources(Sources sources) {
    sources_ = std::move(sources);
    if (hasEnded_) {
        return true;
    }
    addFaults();
    bool keepsUnits = true;
    std::vector<std::optional<Measure>> measures;
    measures.reserve(wanted_.size());
    for (std::size_t slot = 0; slot < wanted_.size(); ++slot) {
        measures.push_back(measureNow(slot, keepsUnits));
    }
    collector_.setMeasures(measures);
    noteDevices(*live_, sources_);
    return keepsUnits;
}

std::optional<Measure> ScopeRun::measureNow(std::size_t slot, bool& keepsUnits) {
    Wanted& wanted = wanted_[slot];
    if (wanted.faultAxis) {
        Device* device = deviceNamed(sources_, wanted.signal.source);
        return device != nullptr && device->isReady() ? faultOf(*device, *wanted.faultAxis) : std::nullopt;
    }
    const Result<Measure> measure = liveMeasureOf(sources_, wanted.signal);
    wanted.problem = measure ? std::string() : measure.error().message;
    if (!measure) {
        return std::nullopt;
    }
    if (!wanted.first) {
        wanted.first = *measure;
        Channel& channel = live_->channels[slot];
        channel.label = measure->label;
        channel.unit = measure->unit;
        channel.isDigital = measure->isDigital();
    }
    if (!measure->continues(*wanted.first)) {
        wanted.problem = Text::tr("%1 is left out since its unit was changed.").arg(measure->label);
        keepsUnits = false;
        return std::nullopt;
    }
    return *measure;
}

void ScopeRun::rename(const std::string& from, const std::string& to) {
    const auto follow = [&](std::string& name) { name = name == from ? to : name; };
    for (Source& source : sources_) {
        follow(source.name);
    }
    for (Wanted& wanted : wanted_) {
        follow(wanted.signal.source);
    }
    for (TriggerRule& rule : setup_.rules) {
        follow(rule.signal.source);
    }
    for (Channel& channel : live_->channels) {
        follow(channel.source);
    }
}

void ScopeRun::take(std::size_t slot, std::span<const Nanoseconds> times, std::span<const double> values) {
    for (const std::size_t input : wanted_[slot].inputs) {
        trigger_.feed(input, times, values);
    }
    if (slot < live_->channels.size()) {
        live_->channels[slot].trace.append(times, values);
    }
}

std::vector<ScopeRun::Begun> ScopeRun::advance() {
    std::vector<Begun> begun;
    if (hasEnded_) {
        return begun;
    }
    // After a stall of this thread, what waits must come first, or its link would seem silent.
    collector_.flush();
    beginning_ = collector_.beginning();
    reach_ = collector_.reach();
    lostCycles_ = std::max(lostCycles_, collector_.lostCycles());
    noteMethod();
    if (setup_.mode != ScopeMode::Roll) {
        advanceTriggered(begun);
    } else {
        if (!std::exchange(hasAnnouncedRoll_, true)) {
            begun.push_back({live_});
        }
        advanceRoll();
    }
    boundMemory();

    std::optional<Error> refusal;
    for (const Channel& channel : live_->channels) {
        Device* device = deviceNamed(sources_, channel.source);
        if (refusal = device != nullptr ? collector_.failureOf(*device) : std::nullopt; !refusal) {
            break;
        }
    }
    if (refusal && !hasEnded_) {
        end(refusal);
    }
    return begun;
}

void ScopeRun::noteMethod() {
    std::vector<std::string> methods;
    for (const Source& source : sources_) {
        const std::string method = collector_.methodOf(*source.device);
        if (!method.empty() && std::ranges::count(methods, method) == 0 &&
            std::ranges::count(live_->channels, source.name, &Channel::source) > 0) {
            methods.push_back(method);
        }
    }
    if (!methods.empty()) {
        live_->method = join(methods, "; ");
    }
}

void ScopeRun::advanceRoll() {
    if (!beginning_) {
        return;
    }
    live_->origin = beginning_->from;
    if (options_.length && reach_ >= beginning_->to + *options_.length) {
        end(std::nullopt);
    }
}

void ScopeRun::boundMemory() {
    std::size_t samples = 0;
    Nanoseconds oldest = reach_;
    for (const Channel& channel : live_->channels) {
        samples += channel.trace.size();
        oldest = channel.trace.empty() ? oldest : std::min(oldest, channel.trace.time(0));
    }
    const bool isWritten = options_.isOnDisk && (setup_.mode == ScopeMode::Roll || isRecordOpen_);
    if (samples <= options_.mostSamples || isWritten || hasEnded_) {
        return;
    }
    if (setup_.mode != ScopeMode::Roll) {
        end(Error{
            Cause::Refused,
            Text::tr("The memory holds %1 s of these channels. Shorten the record, or record to a file.")
                .arg(formatRounded(toSeconds(reach_ - oldest), 0))});
        return;
    }
    isForgetting_ = true;
    const double excess = 1 - static_cast<double>(options_.mostSamples) / static_cast<double>(samples);
    for (Channel& channel : live_->channels) {
        channel.trace.dropBefore(oldest + fromSeconds(excess * toSeconds(reach_ - oldest)) + Nanoseconds(1));
    }
}

void ScopeRun::force() {
    if (phase() == Phase::Filling || phase() == Phase::Armed) {
        trigger_.force(scheduler_.now());
    }
}

std::vector<ScopeRun::Begun> ScopeRun::finish() {
    std::vector<Begun> begun = advance();
    if (!hasEnded_) {
        end(std::nullopt);
    }
    return begun;
}

void ScopeRun::end(std::optional<Error> failure) {
    hasEnded_ = true;
    failure_ = std::move(failure);
    collector_.close();
}

ScopeRun::Phase ScopeRun::phase() const {
    if (hasEnded_ || setup_.mode == ScopeMode::Roll) {
        return hasEnded_ ? Phase::Ended : Phase::Rolling;
    }
    if (isRecordOpen_ || (record_ && setup_.mode == ScopeMode::Single)) {
        return Phase::Triggered;
    }
    return trigger_.armedFrom() && reach_ >= *trigger_.armedFrom() ? Phase::Armed : Phase::Filling;
}

Nanoseconds ScopeRun::elapsed() const {
    return beginning_ ? std::max(reach_ - beginning_->from, Nanoseconds(0)) : Nanoseconds(0);
}

double ScopeRun::rateHz(const std::string& source) const {
    for (std::size_t slot = 0; slot < live_->channels.size(); ++slot) {
        if (wanted_[slot].signal.source == source && wanted_[slot].problem.empty()) {
            return recentRateHz(live_->channels[slot].trace);
        }
    }
    return 0;
}

std::vector<std::string> ScopeRun::problems() const {
    std::vector<std::string> problems;
    const auto add = [&problems](const std::string& problem) {
        if (!problem.empty() && std::ranges::count(problems, problem) == 0) {
            problems.push_back(problem);
        }
    };
    for (const Wanted& wanted : wanted_) {
        add(wanted.problem);
        Device* device = deviceNamed(sources_, wanted.signal.source);
        if (const std::optional<Error> failure =
                device != nullptr ? collector_.failureOf(*device) : std::nullopt) {
            add(Text::tr("%1 is not sampled. %2").arg(wanted.signal.source, failure->message));
        }
    }
    if (lostCycles_ > 0) {
        add(Text::tr("%1 cycles were lost while the computer was busy.").arg(lostCycles_));
    }
    return problems;
}

}  // namespace servodesk
