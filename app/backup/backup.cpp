#include "app/backup/backup.h"

#include <algorithm>

#include <QFileInfo>

#include "app/files/file_io.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk {

Task<Result<ParameterSet>> backUp(Device& device, Progress progress) {
    if (const Result<> ready = device.checkReady(); !ready) {
        co_return fail(ready.error());
    }
    ParameterSet set;
    set.family = device.dictionary().family();
    set.device = device.address().text();
    set.firmware = device.identity().firmware;
    set.created = wallClockText();
    set.simulated = device.identity().simulated;

    std::vector<ParameterRef> readable;
    for (const ParameterRef& parameter : device.dictionary().parameters()) {
        if (parameter->kind != ParameterKind::Setting) {
            continue;
        }
        if (device.checkAvailable(parameter->name)) {
            readable.push_back(parameter);
        } else {
            set.missing[parameter->name] = Text::tr("its address is unknown");
        }
    }

    int done = 0;
    for (const ParameterRef& parameter : readable) {
        if (progress.cancellation.isCancelled()) {
            co_return fail(Cause::Cancelled, Text::tr("Cancelled."));
        }
        const Result<Value> value = co_await device.read(parameter->name);
        if (!value && value.error().isLinkFailure()) {
            co_return fail(value.error());
        }
        if (value) {
            const std::map<std::string, Value> displaced = device.displacedSettings();
            const auto own = displaced.find(parameter->name);
            set.values[parameter->name] = own == displaced.end() ? *value : own->second;
        } else {
            set.missing[parameter->name] = value.error().message;
        }
        if (value && !parameter->unit.empty()) {
            set.units[parameter->name] = parameter->unit;
        }
        if (progress.report) {
            progress.report(++done, static_cast<int>(readable.size()));
        }
    }
    co_return set;
}

Result<std::string> saveSnapshot(const ParameterSet& set) {
    std::string stamp = wallClockText().substr(0, 19);
    std::replace(stamp.begin(), stamp.end(), ':', '-');
    const std::string stem = userDataPath("snapshots/" + set.family + "-" + stamp);
    std::string path = stem + "." + ParameterSet::kExtension;
    for (int copy = 2; QFileInfo::exists(QString::fromStdString(path)); ++copy) {
        path = stem + "-" + std::to_string(copy) + "." + ParameterSet::kExtension;
    }
    if (const Result<> saved = saveParameterSet(path, set); !saved) {
        return fail(Cause::File, Text::tr("Nothing was changed, because no snapshot could be saved first. %1")
                                     .arg(saved.error().message));
    }
    return path;
}

}  // namespace servodesk
