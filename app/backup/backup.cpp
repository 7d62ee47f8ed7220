#include "app/backup/backup.h"

#include <algorithm>

#include <QFileInfo>

#include "app/backup/drive_traits.h"
#include "app/backup/matching.h"
#include "app/backup/restore_guard.h"
#include "app/device/offline_link.h"
#include "app/files/file_io.h"
#include "app/wall_clock.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// Where each value is an exchange: few enough for the progress to move and for Cancel to be quick.
constexpr std::size_t kSettingsAtOnce = 8;

ParameterSet headingFor(const Device& device) {
    const ParameterSet* file = fileBehind(device.link());
    ParameterSet set = file != nullptr ? *file : ParameterSet{};
    set.values.clear();
    set.missing.clear();
    set.checksum.clear();
    set.family = device.dictionary().family();
    if (file == nullptr || set.created.empty()) {
        set.created = wallClockText();
    }
    if (file == nullptr) {
        set.device = device.address().text();
        set.model = device.identity().model;
        set.firmware = device.identity().firmware;
        set.serial = device.identity().serial;
        set.simulated = device.identity().simulated;
    }
    return set;
}

void noteValue(ParameterSet& set, const Device& device, const Parameter& parameter, const Value& value) {
    set.values[parameter.name] = value;
    if (!parameter.unit.empty()) {
        set.units.try_emplace(parameter.name, parameter.unit);
    }
    if (!device.link().isOffline()) {
        set.places[parameter.name] = parameter.addressText();
    }
}

Task<Result<>> readInto(ParameterSet& set, Device& device, std::vector<ParameterRef> parameters,
                        Cancellation cancellation) {
    const Dispatch dispatch{.cancellation = cancellation};
    const Values ownBefore = ownValuesOf(device);
    const std::vector<Result<Reading>> readings = co_await device.readParameters(parameters, dispatch);
    const Values own = ownValuesOf(device);
    std::vector<ParameterRef> again;
    for (std::size_t index = 0; index < parameters.size(); ++index) {
        const Parameter& parameter = *parameters[index];
        const Result<Reading>& reading = readings[index];
        if (!reading && (reading.error().isLinkFailure() || reading.error().cause == Cause::Cancelled)) {
            co_return fail(reading.error());
        }
        if (parameter.kind != ParameterKind::Setting || !device.link().checkPresent(parameter)) {
            continue;
        }
        if (!reading) {
            set.missing[parameter.name] = reading.error().message;
        } else if (own.contains(parameter.name)) {
            noteValue(set, device, parameter, own.at(parameter.name));
        } else if (ownBefore.contains(parameter.name)) {
            // A test ended meanwhile, so this may be its value.
            again.push_back(parameters[index]);
        } else {
            noteValue(set, device, parameter, reading->value);
        }
    }
    if (!again.empty()) {
        CO_TRY(readInto(set, device, again, cancellation));
    }
    co_return Result<>{};
}

/// Neither a file nor the drive has described it, so we know the standard's objects alone.
bool lacksMakersObjects(const Device& device) {
    const Dictionary& dictionary = device.dictionary();
    return !device.link().isOffline() &&
           (dictionary.family() == "canopen" || dictionary.family() == "ethercat") &&
           std::ranges::none_of(dictionary.parameters(), [](const ParameterRef& parameter) {
               return !parameter->isRaw && (parameter->evidence == Evidence::UserFile ||
                                            parameter->evidence == Evidence::FromDrive);
           });
}

std::string onAxis(const Device& device, std::size_t index, const std::string& text) {
    return device.axes().size() > 1 ? Text::tr("axis %1: %2").arg(index + 1, text) : text;
}

}  // namespace

void Progress::begin(const std::string& doing) const {
    if (announce) {
        announce(doing);
    }
}

Result<> Progress::checkNotCancelled() const {
    return cancellation.isCancelled() ? fail(Cause::Cancelled, Text::tr("Cancelled.")) : Result<>();
}

Values ownValuesOf(const Device& device) {
    Values own = device.displacedSettings();
    own.merge(device.link().borrowedSettings());
    return own;
}

Task<Result<ParameterSet>> backUp(Device& device, Progress progress) {
    CO_CHECK(device.checkReady());
    // An empty backup would pass for a complete one.
    if (device.address().protocol == "modbus") {
        co_return fail(Cause::Refused,
                       Text::tr("Modbus reaches variables only, and none of a drive's settings."));
    }
    ParameterSet set = headingFor(device);
    const ParameterSet* file = fileBehind(device.link());
    std::vector<ParameterRef> readable;
    for (const ParameterRef& parameter : device.dictionary().parameters()) {
        if (!isBackedUp(*parameter) || !device.link().checkPresent(*parameter)) {
            continue;
        }
        if (parameter->isWriteOnly) {
            set.missing[parameter->name] = Text::tr("it can only be written");
        } else if (device.checkAvailable(parameter->name)) {
            readable.push_back(parameter);
        } else {
            set.missing[parameter->name] = Text::tr("its address is unknown");
        }
    }
    if (lacksMakersObjects(device)) {
        set.missing["0x2000-0x5FFF"] =
            Text::tr("the maker's own settings are unknown without the drive's EDS or ESI file");
    }
    const std::vector<ParameterRef> faultWords = faultWordsOf(device);
    readable.insert(readable.end(), faultWords.begin(), faultWords.end());

    const std::size_t step = device.link().readsManyAtOnce() ? readable.size() : kSettingsAtOnce;
    for (std::size_t done = 0; done < readable.size();) {
        CO_CHECK(progress.checkNotCancelled());
        const auto part = std::span(readable).subspan(done, std::min(step, readable.size() - done));
        const std::vector<ParameterRef> parameters(part.begin(), part.end());
        CO_TRY(readInto(set, device, parameters, progress.cancellation));
        done += part.size();
        if (progress.report) {
            progress.report(static_cast<int>(done), static_cast<int>(readable.size()));
        }
    }
    CO_CHECK(progress.checkNotCancelled());
    if (file != nullptr) {
        // What a file lacks is known from the file, and so is why.
        for (const auto& [name, reason] : file->missing) {
            if (!set.values.contains(name)) {
                set.missing[name] = reason;
            }
        }
    }
    const std::vector<Axis*> axes = device.axes();
    for (std::size_t index = 0; index < axes.size(); ++index) {
        for (const Fault& fault : axes[index]->faults()) {
            set.faults.push_back(onAxis(device, index, fault.label));
        }
    }
    co_return set;
}

Task<Result<ParameterSet>> backUpWithHistory(Device& device, Progress progress) {
    Result<ParameterSet> set = co_await backUp(device, progress);
    CO_CHECK(set);
    // An empty file must not take the place of a good one.
    if (set->values.empty() && set->isPartial()) {
        co_return fail(Cause::Rejected,
                       Text::tr("No setting could be read: %1").arg(set->missing.rbegin()->second));
    }
    *set = device.restoreGuard().withoutMark(*set);
    const std::vector<Axis*> axes = device.axes();
    for (std::size_t index = 0; index < axes.size(); ++index) {
        const auto history = co_await axes[index]->readFaultHistory();
        if (history && !*history) {
            set->faults.push_back(onAxis(
                device, index, Text::tr("the history was not read: %1").arg(history->error().message)));
        } else if (history) {
            for (const Fault& fault : **history) {
                set->faults.push_back(onAxis(device, index, Text::tr("earlier: %1").arg(fault.label)));
            }
        }
    }
    co_return set;
}

std::string unusedDatedPath(const std::string& start, const std::string& extension) {
    std::string stamp = wallClockText().substr(0, 19);
    std::replace(stamp.begin(), stamp.end(), ':', '-');
    const std::string stem = start + "-" + stamp;
    std::string path = stem + "." + extension;
    for (int copy = 2; QFileInfo::exists(QString::fromStdString(path)); ++copy) {
        path = join({stem + "-" + std::to_string(copy), extension}, ".");
    }
    return path;
}

Result<std::string> saveSnapshot(const ParameterSet& set) {
    std::string path = unusedDatedPath(userDataPath("snapshots/" + set.family), ParameterSet::kExtension);
    if (const Result<> saved = saveParameterSet(path, set); !saved) {
        return fail(Cause::File, Text::tr("Nothing was changed, because no snapshot could be saved first. %1")
                                     .arg(saved.error().message));
    }
    return path;
}

}  // namespace servodesk
