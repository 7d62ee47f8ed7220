#include "ui/cams/run/dry_run_device.h"

#include <algorithm>

#include "app/camming/camming_registers.h"
#include "app/camming/camming_service.h"
#include "app/camming/dry_run.h"
#include "app/device/workbench.h"
#include "app/project/machine.h"
#include "protocols/base/text.h"

namespace servodesk::ui {
namespace {

/// The one that the Connect dialog does not offer.
constexpr std::size_t kUsualDevice = camming::DryRun::kDevice;

std::optional<double> keptValue(const motion::MotionService& service, std::size_t device,
                                const std::string& name) {
    const camming::KeptSettings& kept = service.cammings().kept();
    const auto found = kept.find(camming::fullName(device, name));
    return found != kept.end() ? std::optional(found->second) : std::nullopt;
}

/// A dry run uses these as it finds them.
bool isLeftByDryRun(const Parameter& meaning) {
    return meaning.kind == ParameterKind::Surroundings ||
           (meaning.isTuning && meaning.name != "syncrange" && meaning.name != "Simulated.Ramp");
}

/// Its simulated master or its analogue axis would take another device along.
bool isFollowed(const motion::MotionService& service, std::size_t device) {
    using enum camming::MasterKind;
    for (std::size_t other = 0; other < core::kCammingCount; ++other) {
        for (const std::string master : {"MasterA", "MasterB"}) {
            const auto kind = static_cast<camming::MasterKind>(
                static_cast<int>(keptValue(service, other, master + ".Source").value_or(0)));
            if (other != device && (kind == Simulated || kind == AnalogueAxis) &&
                keptValue(service, other, master + ".Number") == static_cast<double>(device)) {
                return true;
            }
        }
    }
    return false;
}

bool isNamedByRecipe(const motion::MotionService& service, std::size_t device) {
    return replaced(lowered(service.recipeText()), " ", "").find(lowered(camming::fullName(device, ""))) !=
           std::string::npos;
}

bool isSpare(const motion::MotionService& service, std::size_t device, bool isLast) {
    const bool isMeantForIt = isLast || device == kUsualDevice;
    const camming::CammingAxis* open = service.cammings().axis(device);
    if (open != nullptr && !isLast && (!isMeantForIt || open->state().states.init != 0)) {
        return false;
    }
    const bool hasSettings = std::ranges::any_of(camming::registerMeanings(), [&](const Parameter& meaning) {
        return !(isMeantForIt && isLeftByDryRun(meaning)) && keptValue(service, device, meaning.name);
    });
    return !hasSettings && !isFollowed(service, device) && !isNamedByRecipe(service, device);
}

}  // namespace

Result<std::size_t> spareCammingDevice(const Machine& machine, std::optional<std::size_t> last) {
    const motion::MotionService& service = machine.workbench().motion();
    if (last && isSpare(service, *last, true)) {
        return *last;
    }
    for (std::size_t device = core::kCammingCount; device-- > 0;) {
        if (isSpare(service, device, false)) {
            return device;
        }
    }
    return fail(Cause::Refused,
                Text::tr("A dry run needs a CAMMING4 device of its own, and all %1 are open, hold settings, "
                         "lead another one or are named by the recipe.")
                    .arg(core::kCammingCount));
}

Result<> openForDryRun(Machine& machine, std::size_t device) {
    const std::string address = camming::CammingAxis::addressOf(device);
    if (machine.driveAt(address) != nullptr) {
        return {};
    }
    return machine.connectBehind(address, [device](MachineAxis& added) {
        if (device != kUsualDevice) {
            added.describe(Text::tr("Cam dry run %1").arg(device), {});
        }
    });
}

void wipeDryRun(Machine& machine, std::size_t device) {
    motion::MotionService& service = machine.workbench().motion();
    core::Batch batch{.writes = camming::Writes(device).give({camming::Command::Shutdown}).all()};
    for (const Parameter& meaning : camming::registerMeanings()) {
        if (meaning.kind == ParameterKind::Setting) {
            const core::Register where = camming::registerOf(device, meaning);
            batch.writes.push_back(
                {where, keptValue(service, device, meaning.name).value_or(camming::defaultAt(where))});
        }
    }
    std::ignore = service.exchange(std::move(batch));
}

}  // namespace servodesk::ui
