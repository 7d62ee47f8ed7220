#include "app/tuning/tuners.h"

#include "app/device/workbench.h"
#include "app/ethercat/bus_service.h"
#include "app/motion/core_axis.h"
#include "app/project/machine.h"
#include "app/tuning/drive/drive_facts.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

/// The entries of the project that make one tuned axis.
struct Halves {
    MachineAxis* mover = nullptr;
    MachineAxis* drive = nullptr;
    std::size_t axis = 1;
    std::string missing;  ///< the address of the one that is null
};

Result<Halves> halvesOf(const Machine& machine, MachineAxis& entry) {
    if (!entry.isDrive() || entry.controls() == nullptr) {
        return fail(Cause::Refused, Text::tr("Tuning needs a connected drive."));
    }
    const Device& device = *entry.device();
    const motion::MotionService& motion = machine.workbench().motion();
    if (const motion::CoreAxis* servo = motion::CoreAxis::of(&device)) {
        const std::optional<ServoPlace> place = placeOfServo(device);
        if (!place) {
            return device.isReady() && !servo->isOnDrive()
                       ? fail(Cause::Refused, Text::tr("A virtual axis has no regulator to tune."))
                       : fail(motion::notMasterOf(servo->busName()));
        }
        const std::string address = driveAddressOf(motion.bus(), *place);
        MachineAxis* drive = machine.driveAt(address);
        return Halves{&entry, drive, place->axis, drive == nullptr ? address : ""};
    }
    const std::optional<ServoPlace> place = placeOfDrive(motion.bus(), device.address(), device.chosenAxis());
    if (!place) {
        return Halves{&entry, &entry, device.chosenAxis()};
    }
    for (MachineAxis* each : machine.axes()) {
        if (const motion::CoreAxis* servo = motion::CoreAxis::of(each->device());
            servo != nullptr && servo->servo() == place->servo) {
            return Halves{each, &entry, place->axis};
        }
    }
    return Halves{nullptr, &entry, place->axis,
                  motion::CoreAxis::addressOf(place->servo, motion.bus().port())};
}

}  // namespace

struct Tuners::Entry {
    Halves halves;
    std::unique_ptr<Tuner> tuner;
    Subscription keeping;
};

Tuners::Tuners(Machine& machine)
    : machine_(machine),
      axisLeaving_(machine.axisLeaving.connect([this](MachineAxis& axis) { drop(axis); })) {}

Tuners::~Tuners() = default;

Result<Tuner*> Tuners::of(MachineAxis& axis) {
    const Result<Halves> found = halvesOf(machine_, axis);
    for (const std::unique_ptr<Entry>& entry : entries_) {
        const Halves& has = entry->halves;
        // While the bus is down, a servo keeps the tuner that it had.
        if (found ? has.mover == found->mover && has.drive == found->drive && has.axis == found->axis
                  : has.mover == &axis && has.drive != &axis) {
            return entry->tuner.get();
        }
    }
    if (!found) {
        return fail(found.error());
    }
    if (!found->missing.empty()) {
        return fail(Cause::Refused,
                    Text::tr("Tuning needs the servo for its motion and the drive for its gains. "
                             "Open %1 too.")
                        .arg(found->missing));
    }
    // With the servo, so that each of a drive's servos has a history of its own.
    MachineAxis* keeper = found->mover;
    const std::size_t number = found->mover == found->drive ? found->axis : 1;
    const std::shared_ptr<const History> kept = keeper->tuning(number);
    auto made = std::make_unique<Tuner>(*found->mover->device(), *found->drive->device(), found->axis,
                                        kept ? *kept : History{});
    Tuner* tuner = made.get();
    Subscription keeping = tuner->historyChanged.connect([tuner, keeper, number] {
        keeper->keepTuning(number, std::make_shared<const History>(tuner->history()));
    });
    entries_.push_back(std::make_unique<Entry>(Entry{*found, std::move(made), std::move(keeping)}));
    return tuner;
}

std::string Tuners::missingHalfOf(MachineAxis& axis) const {
    return halvesOf(machine_, axis).value_or(Halves{}).missing;
}

Result<> Tuners::addMissingHalfOf(MachineAxis& axis) {
    const std::string address = missingHalfOf(axis);
    return address.empty() ? Result<>() : machine_.connectBehind(address);
}

void Tuners::drop(const MachineAxis& axis) {
    const auto uses = [&axis](const std::unique_ptr<Entry>& entry) {
        return entry->halves.mover == &axis || entry->halves.drive == &axis;
    };
    for (auto found = std::ranges::find_if(entries_, uses); found != entries_.end();
         found = std::ranges::find_if(entries_, uses)) {
        const std::unique_ptr<Entry> entry = std::move(*found);
        entries_.erase(found);
        leaving.notify(*entry->tuner);
    }
}

}  // namespace servodesk::tuner
