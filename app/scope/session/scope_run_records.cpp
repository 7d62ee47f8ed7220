// How a ScopeRun turns triggers into captures.
#include "app/device/device.h"
#include "app/scope/session/scope_run.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// Polling names a fault a little after sampling has seen it.
constexpr std::chrono::seconds kFaultWordsWait{2};
/// The status may be polled before the word that names the fault.
constexpr std::chrono::milliseconds kFaultWordsLag{300};

}  // namespace

void ScopeRun::advanceTriggered(std::vector<Begun>& begun) {
    if (beginning_ && !trigger_.armedFrom()) {
        trigger_.begin(beginning_->to);
    }
    nameTrigger();
    while (beginning_) {
        if (isRecordOpen_) {
            fillRecord();
            isRecordOpen_ = reach_ < record_->frame->to;
        }
        if (record_ && setup_.mode == ScopeMode::Single) {
            // Judging goes on, or the samples that wait for it would pile up.
            while (trigger_.next(reach_)) {
            }
            if (!isRecordOpen_ && (!awaitsFaultWordsUntil_ || record_->capture->trigger != triggerRule_)) {
                end(std::nullopt);
            }
            break;
        }
        // It is not armed before the record's end, so no firing finds a record open.
        const std::optional<trigger::Firing> firing = trigger_.next(reach_);
        if (!firing) {
            break;
        }
        beginRecord(*firing);
        begun.push_back(*record_);
    }
    // The margin is for the rest of a sweep, and for a link that was too late to be waited for.
    const Nanoseconds oldest =
        (isRecordOpen_ ? record_->frame->from : reach_ - plan_.before) - std::chrono::seconds(1);
    for (Channel& channel : live_->channels) {
        channel.trace.dropBefore(oldest);
    }
}

void ScopeRun::beginRecord(const trigger::Firing& firing) {
    using Reason = trigger::Firing::Reason;
    firing_ = firing;
    record_ = {std::make_shared<Capture>(*live_),
               TimeRange{firing.time - plan_.before, firing.time + plan_.after},
               firing.reason == Reason::Unprompted && setup_.mode != ScopeMode::Single};
    isRecordOpen_ = true;
    awaitsFaultWordsUntil_.reset();
    Capture& capture = *record_->capture;
    capture.origin = firing.time;
    capture.created = wallClockText();
    if (firing.reason == Reason::Forced) {
        capture.trigger = Text::tr("Forced");
    } else if (firing.reason == Reason::Met) {
        const Wanted& cause = wanted_[slotOfInput_[firing.input]];
        ScopeSetup met = setup_;
        if (setup_.combination == trigger::Combination::Any) {
            met.rules = {setup_.rules[trigger_.conditionOf(firing.input)]};
        }
        if (cause.faultAxis && met.rules.size() == 1) {
            met.rules.front().signal.source = cause.signal.source;
            awaitsFaultWordsUntil_ = scheduler_.now() + kFaultWordsWait;
        }
        capture.trigger = triggerRule_ = describeRules(sources_, met);
        nameTrigger();
    }
}

void ScopeRun::nameTrigger() {
    if (!awaitsFaultWordsUntil_) {
        return;
    }
    const Wanted& cause = wanted_[slotOfInput_[firing_.input]];
    const Device* device = deviceNamed(sources_, cause.signal.source);
    const std::vector<Axis*> axes = device != nullptr ? device->axes() : std::vector<Axis*>();
    const bool canBeNamed = *cause.faultAxis <= axes.size();
    const bool isShown = canBeNamed && axes[*cause.faultAxis - 1]->status().fault;
    const std::string labels = isShown ? faultLabelsOf(*device, *cause.faultAxis) : std::string();
    if (!labels.empty()) {
        record_->capture->trigger =
            triggerRule_ +
            (axes.size() > 1 ? Text::tr(", axis %1: %2").arg(*cause.faultAxis, labels) : ": " + labels);
        awaitsFaultWordsUntil_ =
            std::min<Nanoseconds>(*awaitsFaultWordsUntil_, scheduler_.now() + kFaultWordsLag);
    }
    if (!canBeNamed || scheduler_.now() > *awaitsFaultWordsUntil_) {
        awaitsFaultWordsUntil_.reset();
    }
}

void ScopeRun::fillRecord() {
    for (std::size_t slot = 0; slot < live_->channels.size(); ++slot) {
        record_->capture->channels[slot].trace = wholeSweepsOf(*live_, slot, *record_->frame);
    }
}

}  // namespace servodesk
