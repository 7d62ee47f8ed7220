#include "ui/keeping/drive_lists.h"

#include <algorithm>

#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/project/machine_axis.h"
#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

/// The option of the device's address that names its list. Empty if it has none.
std::string listOptionOf(const Device& device) {
    const std::vector<std::string> options = device.link().changeableOptions();
    for (const char* key : {"registers", "variables"}) {
        if (std::ranges::count(options, key) > 0) {
            return key;
        }
    }
    return device.address().protocol.starts_with("tga") ? "map" : "";
}

Task<Result<>> useList(Device& device, std::string key, std::string path) {
    if (key == "map") {
        co_return device.useAddressMap(path);
    }
    const Task<Result<>> use = device.useOption(key, path);
    co_return co_await use;
}

}  // namespace

bool isDriveList(const std::string& path) {
    const Result<std::string> text = readTextFile(path, kMebibyte);
    return text && (parseCsv(*text, {"name", "address"}) || parseCsv(*text, {"name", "index"}));
}

Result<> offerDriveList(QWidget* parent, MachineAxis* axis, const std::string& path) {
    const std::string key = axis != nullptr && axis->isDrive() ? listOptionOf(*axis->device()) : "";
    if (key.empty()) {
        return fail(Cause::Refused,
                    Text::tr("%1 is an address map or a register list. Connect and choose its drive first.")
                        .arg(path));
    }
    askConfirmation(
        parent, qt(Text::tr("Use these addresses for %1?").arg(axis->name())),
        qt(Text::tr("%1 replaces the list that the drive has now, and decides which addresses are read and "
                    "written.")
               .arg(path)),
        qt(Text::tr("Use them")), [&device = *axis->device(), key, path] {
            runAndReport(device, useList(device, key, path), qt(Text::tr("%1 has been loaded.").arg(path)));
        });
    return {};
}

}  // namespace servodesk::ui
