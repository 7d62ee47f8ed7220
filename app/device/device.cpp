#include "app/device/device.h"

#include "app/backup/restore_guard.h"
#include "app/device/poller.h"
#include "app/files/numbers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::chrono::milliseconds kPollPause{100};
constexpr std::chrono::milliseconds kReconnectPause{500};
/// Between looks for a restore that another device or program has left unfinished.
constexpr std::chrono::seconds kRecordsPeriod{2};

}  // namespace

Device::Device(DeviceAddress address, std::unique_ptr<Link> link, Scheduler& scheduler, Journal& journal)
    : address_(std::move(address)),
      link_(std::move(link)),
      scheduler_(scheduler),
      journal_(journal),
      state_(link_->isOffline() ? State::Offline : State::Connecting),
      controlled_(link_->isOffline()),
      poller_(std::make_unique<Poller>(*this)),
      restoreGuard_(std::make_unique<RestoreGuard>(*this)) {
    chosenAxis_ = static_cast<std::size_t>(parseInteger(address_.option("axis")).value_or(1));
    makeAxes();
}

Device::~Device() = default;

void Device::keepConnected() {
    tasks_.keep(superviseLink());
}

Task<Done> Device::superviseLink() {
    if (state_ == State::Offline) {
        // A file changes only when we write it, so one reading of everything is enough.
        co_await connect();
        for (const ParameterRef& parameter : dictionary().parameters()) {
            co_await read(parameter->name);
        }
        co_return Done{};
    }
    Nanoseconds examinedAt = scheduler_.now();
    while (true) {
        if (!isReady()) {
            co_await connect();
            co_await reportLostChanges();
        }
        if (isReady()) {
            co_await poller_->readRound();
        }
        if (isReady() && scheduler_.now() - examinedAt >= kRecordsPeriod) {
            examinedAt = scheduler_.now();
            co_await restoreGuard_->examine();
        }
        co_await sleepFor(scheduler_, isReady() ? kPollPause : kReconnectPause);
    }
}

Task<Result<>> Device::connect() {
    const Result<Identity> found = co_await link_->connect();
    if (!found) {
        setState(State::Lost, found.error().message);
        co_return fail(found.error());
    }
    const bool isFirst = identity_.model.empty();
    const bool isAnother = !isFirst && (found->firmware != identity_.firmware ||
                                        found->model != identity_.model || found->serial != identity_.serial);
    identity_ = *found;
    if (isAnother) {
        controlled_ = false;
        eeprom_.clear();
        readings_.clear();
        forgetRam();
    }
    makeAxes();
    restoreGuard_->forgetFindings();
    setState(link_->isOffline() ? State::Offline : State::Connected, {});
    if (isFirst || isAnother) {
        dictionaryChanged.notify();
    }
    if (isAnother) {
        notice.notify(Severity::Warning,
                      Text::tr("Another drive answers now (firmware %1), so control was given up.")
                          .arg(identity_.firmware));
    }
    co_await restoreGuard_->examine();
    co_return Result<>{};
}

void Device::setState(State state, std::string problem) {
    if (state == state_ && problem == problem_ && state == State::Lost) {
        return;
    }
    state_ = state;
    problem_ = std::move(problem);
    if (state == State::Lost) {
        markAllStale();
    }
    changed.notify();
}

void Device::noteFailure(const Error& error) {
    if (error.isLinkFailure() && state_ == State::Connected) {
        setState(State::Lost, error.message);
    }
}

void Device::setPositionUnit(PositionUnit unit) {
    positionUnit_ = std::move(unit);
    changed.notify();
}

Result<> Device::checkMayChangeDictionary() const {
    return isTesting() || !reminder(Reminder::HalfWritten).empty()
               ? fail(Cause::Refused,
                      Text::tr("The dictionary cannot change while a test or a restore is running."))
               : Result<>();
}

Result<> Device::useAddressMap(const std::string& path) {
    if (Result<> allowed = checkMayChangeDictionary(); !allowed) {
        return allowed;
    }
    const Result<AddressMap> map = path.empty() ? AddressMap() : loadAddressMap(path);
    if (!map) {
        return fail(map.error());
    }
    const Dictionary before = dictionary();
    if (const Result<> used = link_->useAddressMap(*map); !used) {
        return fail(used.error().cause, path + ": " + used.error().message);
    }
    address_.options.erase("map");
    if (!path.empty()) {
        address_.options["map"] = path;
    }
    adoptDictionary(before);
    return {};
}

Task<Result<>> Device::useOption(std::string key, std::string value) {
    CO_CHECK(checkMayChangeDictionary());
    const Dictionary before = dictionary();
    const Result<> used = co_await link_->useOption(key, value);
    if (used) {
        address_.options.erase(key);
        if (!value.empty()) {
            address_.options[key] = value;
        }
        makeAxes();
        adoptDictionary(before);
    }
    co_return used;
}

Task<Result<>> Device::moveTo(DeviceAddress address) {
    if (isTesting()) {
        co_return fail(Cause::Refused, Text::tr("The address cannot change while a test is running."));
    }
    const Result<> moved = co_await link_->moveTo(address);
    if (moved) {
        address_ = address;
        setState(State::Lost, Text::tr("Connecting to %1.").arg(address_.text()));
        dictionaryChanged.notify();
    }
    co_return moved;
}

void Device::adoptDictionary(const Dictionary& before) {
    // The same name may now mean another word, so old values say nothing about it.
    const auto hasMoved = [&](const auto& entry) {
        const ParameterRef old = before.find(entry.first);
        const ParameterRef now = dictionary().find(entry.first);
        return !old || !now || old->addressText() != now->addressText() || old->scale != now->scale;
    };
    std::erase_if(readings_, hasMoved);
    std::erase_if(eeprom_, hasMoved);
    std::erase_if(beforeChanges_, hasMoved);
    std::erase_if(displaced_, hasMoved);
    undoStack_.clear();
    markAllStale();
    dictionaryChanged.notify();
    changed.notify();
}

Result<> Device::takeControl() {
    if (!isReady()) {
        return checkReady();
    }
    controlled_ = true;
    changed.notify();
    return {};
}

Task<Result<>> Device::releaseControl() {
    if (!controlled_ || link_->isOffline()) {
        co_return Result<>{};
    }
    // All begin at once, so that no axis runs on while another comes to rest.
    std::vector<Task<Result<>>> handing;
    for (Axis* each : axes()) {
        handing.push_back(each->handBack());
    }
    Result<> handedBack;
    for (const Task<Result<>>& task : handing) {
        const Result<> result = co_await task;
        handedBack = handedBack ? result : handedBack;
    }
    const std::string halfWritten = reminder(Reminder::HalfWritten);
    controlled_ = false;
    changed.notify();
    co_return halfWritten.empty() ? handedBack : fail(Cause::Cancelled, halfWritten);
}

Subscription Device::remind(Reminder kind, std::string text) {
    auto held = std::make_shared<std::string>(std::move(text));
    reminders_[kind] = held;
    return held;
}

std::string Device::reminder(Reminder kind) const {
    const auto found = reminders_.find(kind);
    const std::shared_ptr<std::string> text = found == reminders_.end() ? nullptr : found->second.lock();
    return text ? *text : std::string();
}

Result<ParameterRef> Device::resolve(const std::string& name) const {
    if (ParameterRef parameter = dictionary().find(name)) {
        return parameter;
    }
    // The standard names hold for every slave: one that does not list an object may still have it.
    if (ParameterRef standard =
            address_.protocol == "ethercat" ? Dictionary::builtIn("ethercat").find(name) : nullptr) {
        return standard;
    }
    if (!lowered(name).starts_with("0x") && !acceptsMoreParameters() && address_.protocol != "modbus") {
        return fail(Cause::Invalid, Text::tr("There is no parameter \"%1\". A raw address is written as %2.")
                                        .arg(name, link_->rawExample()));
    }
    return link_->rawParameter(name).map(
        [](Parameter raw) { return std::make_shared<const Parameter>(std::move(raw)); });
}

Result<ParameterRef> Device::addParameter(const std::string& name) {
    return resolve(name).and_then([this](const ParameterRef& found) -> Result<ParameterRef> {
        if (!dictionary().find(found->name) && acceptsMoreParameters()) {
            link_->addParameter(*found);
            dictionaryChanged.notify();
        }
        if (ParameterRef listed = dictionary().find(found->name)) {
            return listed;
        }
        return fail(Cause::Refused, Text::tr("An address map gives this drive more parameters."));
    });
}

Result<> Device::checkReady() const {
    if (isReady()) {
        return {};
    }
    return fail(Cause::PortLost, problem_.empty() ? Text::tr("The drive is not connected yet.") : problem_);
}

Result<> Device::checkAvailable(const std::string& name, const std::string& choiceKey) const {
    const Result<ParameterRef> resolved = resolve(name);
    if (!resolved) {
        return fail(resolved.error());
    }
    const Parameter& parameter = **resolved;
    if (link_->isOffline()) {
        return parameter.kind == ParameterKind::Setting
                   ? Result<>()
                   : fail(Cause::Refused, Text::tr("%1 needs a drive; a file holds settings only.")
                                              .arg(parameter.fullLabel()));
    }
    if (!parameter.address && parameter.isSimulatorOnly) {
        return fail(Cause::Refused, Text::tr("%1 exists on the simulator only.").arg(parameter.fullLabel()));
    }
    if (!parameter.address && dictionary().family() == "tgz") {
        return fail(Cause::Refused,
                    Text::tr("The address of %1 is not published. Load a register list that has it: the "
                             "vendor's list for this firmware, saved as CSV (option registers=FILE).")
                        .arg(parameter.fullLabel()));
    }
    if (!parameter.address) {
        return fail(Cause::Refused,
                    Text::tr("The address of %1 is unknown: it is not public. Add \"%2\" to an address map "
                             "from the drive's own variable list.")
                        .arg(parameter.fullLabel(), parameter.name));
    }
    if (const Choice* choice = parameter.choice(choiceKey); choice != nullptr && !choice->code) {
        return fail(Cause::Refused,
                    Text::tr("The code of \"%1\" is unknown: it is not public. Add \"%2\" to an address map "
                             "from the drive's own variable list.")
                        .arg(choice->label, parameter.choiceSet + "." + choice->key));
    }
    return link_->checkPresent(parameter);
}

Result<> Device::checkWritable(const std::string& name) const {
    if (Result<> usable = checkAvailable(name).and_then([this] { return checkReady(); }); !usable) {
        return usable;
    }
    const ParameterRef parameter = *resolve(name);
    if (parameter->kind == ParameterKind::Live) {
        return fail(Cause::Refused, Text::tr("%1 is read-only.").arg(parameter->fullLabel()));
    }
    return parameter->kind == ParameterKind::Surroundings ? Result<>() : checkControlled();
}

Result<> Device::checkControlled() const {
    return controlled_ ? Result<>()
                       : fail(Cause::Refused, Text::tr("The drive is only observed. Take control first."));
}

Reading Device::reading(const std::string& name) const {
    const auto found = readings_.find(name);
    return found == readings_.end() ? Reading{} : found->second;
}

Subscription Device::watch(std::vector<std::string> names) {
    return poller_->watch(std::move(names), false);
}

Subscription Device::watchBriskly(std::vector<std::string> names) {
    return poller_->watch(std::move(names), true);
}

Task<Result<Value>> Device::read(std::string name) {
    if (const Result<> available = checkAvailable(name); !available) {
        co_return fail(available.error());
    }
    const ParameterRef parameter = *resolve(name);
    const Dispatch normal;
    const Result<Reading> result = co_await readParameter(parameter, normal);
    if (!result) {
        co_return fail(result.error());
    }
    co_return result->value;
}

Task<Result<Reading>> Device::readParameter(ParameterRef parameter, Dispatch dispatch) {
    if (const Result<> ready = checkReady(); !ready) {
        co_return fail(ready.error());
    }
    const Result<Reading> result = co_await link_->read(parameter, dispatch);
    noteRead(parameter, result);
    co_return result;
}

Task<std::vector<Result<Reading>>> Device::readParameters(std::vector<ParameterRef> parameters,
                                                          Dispatch dispatch) {
    if (const Result<> ready = checkReady(); !ready) {
        co_return std::vector<Result<Reading>>(parameters.size(), fail(ready.error()));
    }
    const std::vector<Result<Reading>> results = co_await link_->readMany(parameters, dispatch);
    for (std::size_t index = 0; index < parameters.size(); ++index) {
        noteRead(parameters[index], results[index]);
    }
    co_return results;
}

void Device::noteRead(const ParameterRef& parameter, const Result<Reading>& result) {
    if (!result && result.error().cause != Cause::Cancelled) {
        noteFailure(result.error());
        markStale(parameter->name);
    } else if (result && isReady() && dictionary().find(parameter->name) == parameter) {
        remember(parameter->name, *result);
    }
}

void Device::remember(const std::string& name, const Reading& reading) {
    Reading& held = readings_[name];
    const bool differs = held.quality != reading.quality || held.value != reading.value;
    held = reading;
    // Whoever replaced our temporary value, the user's old one is no longer ours to put back.
    if (const auto entry = displaced_.find(name);
        entry != displaced_.end() && entry->second.isOverruledBy(reading)) {
        displaced_.erase(entry);
        changed.notify();
    }
    if (differs) {
        readingChanged.notify(name);
    }
}

void Device::markStale(const std::string& name) {
    if (const auto held = readings_.find(name);
        held != readings_.end() && held->second.quality == Quality::Good) {
        held->second.quality = Quality::Stale;
        readingChanged.notify(name);
    }
}

void Device::markAllStale() {
    for (const auto& entry : std::map(readings_)) {
        markStale(entry.first);
    }
}

}  // namespace servodesk
