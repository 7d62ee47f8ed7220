#include "app/scope/session/settings_reader.h"

#include <algorithm>

#include "app/backup/matching.h"
#include "app/device/journal.h"
#include "app/motion/core_axis.h"
#include "app/scope/feed/tap.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// Our own writes are read back, so only another master can outdate a reading.
constexpr std::chrono::seconds kFreshSetting{15};
constexpr std::chrono::seconds kSharedSettingsTime{1};
constexpr std::size_t kSettingsInOneExchange = 32;
/// The pause after a read, in that read's durations, while the link is sampled.
constexpr int kSettingsPauseFactor = 3;
constexpr std::chrono::milliseconds kLongestSettingsPause{100};

/// The core has no stored settings. These registers shape an axis's motion as a drive's settings do.
constexpr std::array kCoreSettings{"System.Cycle_Time", "Resolution",      "Mode",
                                   "LimitCurrent",      "Pg.Acc",          "Pg.Dec",
                                   "Pg.PosSpeed",       "Pg.Type",         "GEAR.Mode",
                                   "GEAR.SourceNumber", "GEAR.In",         "GEAR.Out",
                                   "GEAR.CamScale",     "Guard.TravelMin", "Guard.TravelMax",
                                   "Guard.SpeedLimit",  "Guard.AccLimit",  "Guard.ErrorLimit",
                                   "Guard.StopRamp"};

std::vector<ParameterRef> settingParametersOf(const Device& device) {
    std::vector<ParameterRef> parameters;
    if (motion::CoreAxis::of(&device) != nullptr) {
        for (const char* name : kCoreSettings) {
            parameters.push_back(device.dictionary().find(name));
        }
        return parameters;
    }
    std::ranges::copy_if(
        device.dictionary().parameters(), std::back_inserter(parameters), [&](const ParameterRef& each) {
            return isBackedUp(*each) && !each->isWriteOnly && device.link().checkPresent(*each);
        });
    return parameters;
}

void replaceSettings(Capture& capture, const std::vector<CaptureSetting>& settings,
                     const std::string& source) {
    std::erase_if(capture.settings, [&source](const CaptureSetting& old) { return old.source == source; });
    capture.settings.insert(capture.settings.end(), settings.begin(), settings.end());
}

}  // namespace

SettingsReader::SettingsReader(Device& device)
    : device_(device), journalAdded_(device.journal().added.connect([this] { sharedUntil_.reset(); })) {}

void SettingsReader::addTo(const std::shared_ptr<Capture>& capture, const std::string& source) {
    const Nanoseconds now = device_.scheduler().now();
    if (!sharedUntil_ || now > *sharedUntil_ || latest_.empty() || latest_.front().source != source) {
        Request request = makeRequest(source);
        latest_ = settingsOf(request);
        sharedUntil_ = request.time + kSharedSettingsTime;
        if (std::ranges::any_of(request.entries, &Entry::isDue)) {
            requests_.push_back(std::move(request));
        }
    }
    replaceSettings(*capture, latest_, source);
    if (!requests_.empty() && requests_.back().time + kSharedSettingsTime == sharedUntil_) {
        requests_.back().captures.emplace_back(capture);
    }
    readSoon();
}

SettingsReader::Request SettingsReader::makeRequest(const std::string& source) const {
    Request request{.source = source,
                    .time = device_.scheduler().now(),
                    .journalSize = device_.journal().entries().size()};
    // A recipe changes the core's registers at any time, and reading them costs nothing.
    const Nanoseconds freshFor = motion::CoreAxis::of(&device_) != nullptr ? Nanoseconds(0) : kFreshSetting;
    for (const ParameterRef& parameter : settingParametersOf(device_)) {
        Entry& entry = request.entries.emplace_back(Entry{parameter, device_.reading(parameter->name)});
        if (!parameter->address) {
            entry.problem = Text::tr("its address is unknown");
        } else if (entry.reading.quality != Quality::Good || request.time - entry.reading.time > freshFor) {
            entry.isDue = device_.isReady();
            entry.problem =
                entry.isDue ? Text::tr("its turn had not come") : Text::tr("the drive did not answer");
        }
    }
    return request;
}

std::vector<CaptureSetting> SettingsReader::settingsOf(const Request& request) const {
    std::vector<CaptureSetting> settings;
    for (const Entry& entry : request.entries) {
        const Parameter& parameter = *entry.parameter;
        if (!device_.link().checkPresent(parameter)) {
            continue;
        }
        CaptureSetting& setting =
            settings.emplace_back(CaptureSetting{request.source, parameter.name, parameter.fullLabel()});
        if (entry.reading.quality == Quality::Unknown) {
            setting.shown = Text::tr("not read: %1").arg(entry.problem);
            continue;
        }
        setting.value = toText(entry.reading.value);
        setting.shown = parameter.displayWithUnit(entry.reading.value);
        if (!entry.problem.empty()) {
            setting.shown =
                Text::tr("%1 (read %2 s earlier)")
                    .arg(setting.shown, formatRounded(toSeconds(request.time - entry.reading.time), 0));
        }
    }
    return settings;
}

void SettingsReader::rename(const std::string& source) {
    for (Request& request : requests_) {
        for (const std::weak_ptr<Capture>& each : request.captures) {
            if (const std::shared_ptr<Capture> capture = each.lock()) {
                replaceSettings(*capture, {}, request.source);
            }
        }
        request.source = source;
    }
}

void SettingsReader::setPaused(bool isPaused) {
    isPaused_ = isPaused;
    readSoon();
}

void SettingsReader::readSoon() {
    if (isBusy() && !isPaused_ && (!reading_ || reading_->isDone())) {
        reading_ = readAll();
    }
}

std::vector<ParameterRef> SettingsReader::nextParameters() const {
    const std::size_t most = device_.link().readsManyAtOnce() ? kSettingsInOneExchange : 1;
    std::vector<ParameterRef> parameters;
    for (const Entry& entry : requests_.front().entries) {
        if (entry.isDue && parameters.size() < most) {
            parameters.push_back(entry.parameter);
        }
    }
    return parameters;
}

Task<Done> SettingsReader::readAll() {
    Scheduler& scheduler = device_.scheduler();
    co_await sleepFor(scheduler, Nanoseconds(0));
    while (isBusy() && !isPaused_) {
        const std::vector<ParameterRef> parameters = nextParameters();
        const Nanoseconds start = scheduler.now();
        const Dispatch polling{.priority = Priority::Polling};
        const std::vector<Result<Reading>> results = co_await device_.readParameters(parameters, polling);
        for (std::size_t index = 0; index < parameters.size(); ++index) {
            note(parameters[index], results[index]);
        }
        completeRequests();
        if (isBusy() && isLinkSampled(device_)) {
            const Nanoseconds pause = std::min<Nanoseconds>(kSettingsPauseFactor * (scheduler.now() - start),
                                                            kLongestSettingsPause);
            co_await sleepFor(scheduler, pause);
        }
    }
    co_return Done{};
}

void SettingsReader::note(const ParameterRef& parameter, const Result<Reading>& result) {
    for (Request& request : requests_) {
        const auto entry = std::ranges::find(request.entries, parameter, &Entry::parameter);
        if (entry == request.entries.end() || !std::exchange(entry->isDue, false)) {
            continue;
        }
        entry->problem = result ? std::string() : result.error().message;
        if (result) {
            entry->before = std::exchange(entry->reading, *result);
            entry->isLate = true;
        }
    }
}

/// A gain that the user changed right after the capture must not pass for the one that it was taken with.
void SettingsReader::dropChangedSince(Request& request) const {
    const std::string address = device_.address().text();
    const auto writes = std::span(device_.journal().entries()).subspan(request.journalSize);
    for (Entry& entry : request.entries) {
        const auto explainsIt = [&](const JournalEntry& write) {
            return write.device == address && write.parameter == entry.parameter->fullLabel() &&
                   write.after == entry.parameter->displayWithUnit(entry.reading.value) &&
                   write.after != write.before;
        };
        if (entry.isLate && std::ranges::any_of(writes, explainsIt)) {
            entry.reading = entry.before;
            entry.problem = Text::tr("it was changed before its turn came");
        }
    }
}

void SettingsReader::completeRequests() {
    bool hasCompleted = false;
    while (isBusy() && std::ranges::none_of(requests_.front().entries, &Entry::isDue)) {
        Request& request = requests_.front();
        dropChangedSince(request);
        const std::vector<CaptureSetting> settings = settingsOf(request);
        for (const std::weak_ptr<Capture>& each : request.captures) {
            if (const std::shared_ptr<Capture> capture = each.lock()) {
                replaceSettings(*capture, settings, request.source);
            }
        }
        if (request.time + kSharedSettingsTime == sharedUntil_ && requests_.size() == 1) {
            latest_ = settings;
        }
        requests_.pop_front();
        hasCompleted = true;
    }
    if (hasCompleted) {
        completed.notify();
    }
}

}  // namespace servodesk
