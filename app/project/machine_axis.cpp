#include "app/project/machine_axis.h"

#include <algorithm>

#include <QJsonObject>

#include "app/device/workbench.h"
#include "app/project/description_device.h"
#include "app/scope/acquisition.h"
#include "app/scope/sampler.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

QJsonObject textsOf(const ProjectAxis& entry) {
    return entry.asRead ? entry.asRead->value("texts").toObject() : QJsonObject();
}

}  // namespace

MachineAxis::MachineAxis(Workbench& workbench, ProjectAxis entry)
    : scheduler_(workbench.scheduler()),
      entry_(std::move(entry)),
      isDescription_(isDescriptionAddress(entry_.device)) {
    auto opened = entry_.offlineValues ? workbench.openOffline(*entry_.offlineValues)
                  : isDescription_     ? openDescription(entry_.device, workbench)
                                       : workbench.open(entry_.device);
    if (!opened) {
        failure_ = opened.error().message;
        return;
    }
    device_ = std::move(*opened);
    entry_.device = device_->address().text();
    device_->setPositionUnit(entry_.unit);
    subscriptions_ = {
        device_->changed.connect([this] { changed.notify(); }),
        device_->dictionaryChanged.connect([this] { followDictionary(); }),
        device_->readingChanged.connect([this](const std::string& name) { noteAsFound(name); })};
    if (isOffline()) {
        for (const ParameterRef& parameter : device_->dictionary().parameters()) {
            noteAsFound(parameter->name);
        }
        subscriptions_.push_back(
            device_->readingChanged.connect([this](const std::string& name) { followOfflineValue(name); }));
        return;
    }
    acquisition_ = std::make_unique<Acquisition>(*device_);
    if (!entry_.scopeChannels.empty()) {
        acquisition_->setChannels(entry_.scopeChannels);
    }
    device_->keepConnected();
}

MachineAxis::~MachineAxis() = default;

ProjectAxis MachineAxis::entry() const {
    ProjectAxis present = entry_;
    if (acquisition_) {
        present.scopeChannels = acquisition_->channels();
    }
    return present;
}

std::string MachineAxis::nameOfAxis(std::size_t number) const {
    return allControls().size() > 1 ? Text::tr("%1, axis %2").arg(name(), number) : name();
}

void MachineAxis::describe(std::string name, PositionUnit unit) {
    entry_.name = std::move(name);
    entry_.unit = std::move(unit);
    if (device_) {
        device_->setPositionUnit(entry_.unit);
    }
    noteEdit(true);
}

void MachineAxis::keepParameterSet(const std::string& name, ParameterSet parameters) {
    const auto same = std::ranges::find(entry_.parameterSets, name, &NamedParameterSet::name);
    if (same == entry_.parameterSets.end()) {
        entry_.parameterSets.push_back({name, std::move(parameters)});
    } else {
        same->parameters = std::move(parameters);
    }
    noteEdit(true);
}

void MachineAxis::dropParameterSet(const std::string& name) {
    std::erase_if(entry_.parameterSets, [name](const NamedParameterSet& set) { return set.name == name; });
    noteEdit(true);
}

std::shared_ptr<const tuner::History> MachineAxis::tuning(std::size_t number) const {
    const auto found = entry_.tuning.find(number);
    return found == entry_.tuning.end() ? nullptr : found->second;
}

void MachineAxis::keepTuning(std::size_t number, std::shared_ptr<const tuner::History> history) {
    entry_.tuning[number] = std::move(history);
    noteEdit(true);
}

std::string MachineAxis::text(const std::string& key) const {
    return textsOf(entry_).value(QString::fromStdString(key)).toString().toStdString();
}

void MachineAxis::keepText(const std::string& key, const std::string& text) {
    if (text == this->text(key)) {
        return;
    }
    QJsonObject texts = textsOf(entry_);
    texts.insert(QString::fromStdString(key),
                 text.empty() ? QJsonValue(QJsonValue::Undefined) : QString::fromStdString(text));
    QJsonObject object = entry_.asRead ? *entry_.asRead : QJsonObject();
    object["texts"] = texts;
    entry_.asRead = std::make_shared<QJsonObject>(object);
    noteEdit(true);
}

bool MachineAxis::hasTuningOrTexts() const {
    return !entry_.tuning.empty() || !textsOf(entry_).isEmpty();
}

void MachineAxis::compareWith(std::string name, ParameterSet parameters) {
    comparison_ = {std::move(name), std::move(parameters)};
    changed.notify();
}

void MachineAxis::noteValuesSaved() {
    hasUnsavedValues_ = false;
    changed.notify();
}

Task<Result<>> MachineAxis::release() {
    const Pending<Result<>> outcome;
    const auto resolve = outcome.resolver();
    Timer limit(scheduler_);
    limit.start(kReleaseLimit, [resolve] {
        resolve(
            fail(Cause::Timeout, Text::tr("The drive did not confirm within %1 s that it is at rest and has "
                                          "its own settings back.")
                                     .arg(kReleaseLimit.count())));
    });
    if (isControlled()) {
        device_->run(device_->releaseControl(), resolve);
    } else {
        resolve({});
    }
    Result<> result = co_await outcome;
    // Out of the device's own callback.
    co_await sleepFor(scheduler_, Nanoseconds(1));
    co_return result;
}

void MachineAxis::followDictionary() {
    // The device drops the readings of what has moved, and all of them when another drive answers.
    std::erase_if(asFound_, [this](const auto& found) {
        return device_->reading(found.first).quality == Quality::Unknown;
    });
    if (device_->state() == Device::State::Connected && !device_->acceptsMoreParameters()) {
        readSettingsIfQuick();
        fitScopeChannels();
    }
    if (std::string present = device_->address().text(); present != entry_.device) {
        entry_.device = std::move(present);
        noteEdit(false);
    }
    changed.notify();
}

void MachineAxis::readSettingsIfQuick() {
    if (!device_->link().readsManyAtOnce()) {
        return;
    }
    std::vector<ParameterRef> settings = device_->dictionary().parameters();
    std::erase_if(settings, [](const ParameterRef& each) {
        return each->kind != ParameterKind::Setting || !each->address || each->isWriteOnly;
    });
    device_->run(device_->readParameters(std::move(settings), {.priority = Priority::Polling}),
                 [](const std::vector<Result<Reading>>&) {});
}

/// A fieldbus device shows only on connecting which signals it has.
void MachineAxis::fitScopeChannels() {
    const auto isKnown = [this](const std::string& name) { return device_->resolve(name).has_value(); };
    if (!entry_.scopeChannels.empty() || std::ranges::any_of(acquisition_->channels(), isKnown)) {
        return;
    }
    const Sampler* sampler = device_->link().sampler();
    std::vector<std::string> usual =
        sampler != nullptr ? sampler->usualChannels() : std::vector<std::string>();
    if (usual.empty() && controls() != nullptr) {
        const AxisSignals names = controls()->signalNames();
        usual = {names.position, names.speed, names.current};
    }
    std::erase_if(usual, std::not_fn(isKnown));
    acquisition_->setChannels(std::move(usual));
}

void MachineAxis::noteAsFound(const std::string& name) {
    const ParameterRef parameter = device_->dictionary().find(name);
    if (parameter && parameter->kind == ParameterKind::Setting) {
        if (Reading reading = device_->reading(name); reading.quality == Quality::Good) {
            asFound_.try_emplace(name, std::move(reading.value));
        }
    }
}

void MachineAxis::followOfflineValue(const std::string& name) {
    const ParameterRef parameter = device_->dictionary().find(name);
    const Reading reading = device_->reading(name);
    if (!entry_.offlineValues || !parameter || reading.quality != Quality::Good) {
        return;
    }
    ParameterSet& values = *entry_.offlineValues;
    if (const auto held = values.values.find(name);
        held != values.values.end() && sameValue(held->second, reading.value)) {
        return;
    }
    values.values[name] = reading.value;
    values.missing.erase(name);
    if (!parameter->unit.empty()) {
        values.units[name] = parameter->unit;
    }
    hasUnsavedValues_ = true;
    noteEdit(false);
}

void MachineAxis::noteEdit(bool typedByUser) {
    entryChanged.notify(typedByUser);
    changed.notify();
}

}  // namespace servodesk
