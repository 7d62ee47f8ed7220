#include "ui/scope/panel/channel_choice.h"

#include <algorithm>

#include "app/scope/acquisition.h"
#include "app/scope/session/sources.h"

namespace servodesk::ui {

SignalRef signalOf(const Channel& channel) {
    const std::string prefix = channel.source + "/";
    return {channel.source, channel.name.substr(channel.name.starts_with(prefix) ? prefix.size() : 0)};
}

ChannelChoice::ChannelChoice(Scheduler& scheduler) : session_(scheduler) {
    ofSession_ = {session_.changed.connect([this] { changed.notify(); }),
                  session_.captureBegan.connect([this] {
                      if (Acquisition* test = session_.shownAcquisition()) {
                          adoptChannelsOf(*test);
                      }
                  })};
}

void ChannelChoice::attach(const std::string& name, Acquisition& acquisition) {
    // A project file that was edited by hand may use a name twice.
    std::string unique = name;
    for (int number = 2;
         session_.device(unique) != nullptr && session_.device(unique) != &acquisition.device(); ++number) {
        unique = name + " (" + std::to_string(number) + ")";
    }
    if (!isAttached(acquisition)) {
        members_[&acquisition] = {acquisition.channels(), acquisition.changed.connect([this, &acquisition] {
                                      followAcquisition(acquisition);
                                  })};
    }
    session_.attach(unique, acquisition.device(), &acquisition);
}

void ChannelChoice::detach(Acquisition& acquisition) {
    members_.erase(&acquisition);
    if (current_ == &acquisition) {
        current_ = nullptr;
        ofCurrent_.clear();
    }
    const std::string source = session_.sourceOf(acquisition.device());
    session_.detach(acquisition.device());
    if (!isChosen_ && std::ranges::count(session_.setup().channels, source, &SignalRef::source) > 0) {
        session_.stop();
        followCurrent();
    }
}

void ChannelChoice::setCurrent(Acquisition* acquisition) {
    if (std::exchange(current_, acquisition) == acquisition) {
        return;
    }
    ofCurrent_.clear();
    if (acquisition != nullptr) {
        for (Signal<>* signal : {&acquisition->device().changed, &acquisition->device().dictionaryChanged}) {
            ofCurrent_.push_back(signal->connect([this] { changed.notify(); }));
        }
    }
    followCurrent();
    changed.notify();
}

std::string ChannelChoice::currentSource() const {
    return current_ != nullptr ? session_.sourceOf(current_->device()) : std::string();
}

bool ChannelChoice::isBusy() const {
    const Acquisition* test = session_.shownAcquisition();
    return session_.isRunning() || (test != nullptr && test->state() != Acquisition::State::Idle);
}

void ChannelChoice::followAcquisition(Acquisition& acquisition) {
    const bool hasOthers =
        std::exchange(members_.at(&acquisition).channels, acquisition.channels()) != acquisition.channels();
    if (&acquisition == current_) {
        if (hasOthers) {
            followCurrent();
        }
        changed.notify();
    }
}

void ChannelChoice::followCurrent() {
    if (isChosen_ || isBusy()) {
        return;
    }
    if (current_ != nullptr) {
        adoptChannelsOf(*current_);
        return;
    }
    ScopeSetup none = session_.setup();
    none.channels.clear();
    std::ignore = session_.setSetup(std::move(none));
}

void ChannelChoice::adoptChannelsOf(Acquisition& acquisition) {
    if (session_.isRunning()) {
        return;
    }
    const std::string source = session_.sourceOf(acquisition.device());
    ScopeSetup setup = session_.setup();
    if (!isChosen_) {
        setup.channels.clear();
    }
    for (const std::string& name : acquisition.channels()) {
        const SignalRef signal{source, name};
        if (std::ranges::count(setup.channels, signal) == 0 &&
            setup.channels.size() < ScopeSetup::kMostChannels) {
            setup.channels.push_back(signal);
        }
    }
    std::ignore = session_.setSetup(std::move(setup));
}

bool ChannelChoice::has(const SignalRef& signal) const {
    return std::ranges::count(session_.setup().channels, signal) > 0;
}

Result<> ChannelChoice::setChosen(const SignalRef& signal, bool isChosen) {
    if (isChosen) {
        return add({signal});
    }
    ScopeSetup setup = session_.setup();
    std::erase(setup.channels, signal);
    return choose(std::move(setup));
}

Result<> ChannelChoice::add(const std::vector<SignalRef>& added) {
    ScopeSetup setup = session_.setup();
    for (const SignalRef& signal : added) {
        const Result<SignalInfo> info = session_.describe(signal);
        if (!info) {
            return fail(info.error());
        }
        if (std::ranges::count(setup.channels, info->signal) == 0) {
            setup.channels.push_back(info->signal);
        }
    }
    // Also a channel that was there already is the user's own from now on.
    return choose(std::move(setup)).map([this] { isChosen_ = true; });
}

std::vector<std::string> ChannelChoice::wordsOf(const std::string& source, const ScopeSetup& setup) const {
    std::vector<std::string> names;
    for (const SignalRef& signal : setup.channels) {
        if (signal.source == source && !session_.describe(signal).value_or(SignalInfo{}).isDigital) {
            names.push_back(signal.name);
        }
    }
    return names;
}

Result<> ChannelChoice::choose(ScopeSetup setup) {
    const ScopeSetup before = session_.setup();
    if (Result<> taken = session_.setSetup(std::move(setup)); !taken) {
        return taken;
    }
    const ScopeSetup now = session_.setup();
    isChosen_ =
        isChosen_ || now.channels != before.channels ||
        std::ranges::any_of(now.rules, [](const TriggerRule& rule) { return !rule.signal.name.empty(); });
    // A device's own stream knows neither bits nor other devices.
    Result<> goesOn;
    if (const Acquisition* shown = session_.shownAcquisition();
        now != before && shown != nullptr && shown->state() == Acquisition::State::Streaming &&
        !shown->isRecordingMotion()) {
        goesOn = session_.start();
    }
    for (auto& [acquisition, member] : members_) {
        const std::string source = session_.sourceOf(acquisition->device());
        if (std::vector<std::string> words = wordsOf(source, now); words != wordsOf(source, before)) {
            member.channels = words;
            acquisition->setChannels(std::move(words));
        }
    }
    return goesOn;
}

std::optional<Capture> ChannelChoice::plannedCapture() const {
    Capture planned;
    bool isAnyNew = false;
    for (const SignalRef& signal : session_.setup().channels) {
        if (const Result<SignalInfo> info = session_.describe(signal)) {
            planned.channels.push_back(
                {info->signal.name, info->label, info->unit, {}, signal.source, info->isDigital});
            isAnyNew = isAnyNew || session_.channelName(signal).empty();
        }
    }
    qualifyChannels(planned);
    return isAnyNew ? std::optional(std::move(planned)) : std::nullopt;
}

ScopeSetup ChannelChoice::ownSetup() const {
    ScopeSetup setup = session_.setup();
    if (!isChosen_) {
        setup.channels.clear();
    }
    return setup;
}

Result<> ChannelChoice::restore(const ScopeSetup& setup) {
    if (!setup.channels.empty()) {
        return choose(setup).map([this] { isChosen_ = true; });
    }
    return session_.setSetup(setup).map([this] {
        isChosen_ = false;
        followCurrent();
    });
}

}  // namespace servodesk::ui
