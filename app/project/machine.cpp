#include "app/project/machine.h"

#include <algorithm>
#include <filesystem>

#include "app/camming/camming_service.h"
#include "app/cnc/interpolator_service.h"
#include "app/device/workbench.h"
#include "app/ethercat/bus_service.h"
#include "app/motion/core_axis.h"
#include "app/project/description_device.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::string unstoredLabels(const Device& device) {
    constexpr std::size_t kListed = 4;
    std::vector<std::string> labels;
    for (const std::string& name : device.unstoredSettings()) {
        const ParameterRef parameter = device.dictionary().find(name);
        labels.push_back(parameter ? parameter->fullLabel() : name);
    }
    if (const std::size_t count = labels.size(); count > kListed + 1) {
        labels.resize(kListed);
        labels.push_back(Text::tr("%1 more").arg(count - kListed));
    }
    return join(labels, ", ");
}

/// Without the options that only say how to understand the drive.
std::string placeOfDrive(const std::string& address) {
    DeviceAddress place = DeviceAddress::parse(address).value_or(DeviceAddress{});
    for (const char* key : {"map", "eds", "esi", "registers", "firmware", "axis", "variables", "multiplier",
                            "offset", "stride", "words"}) {
        place.options.erase(key);
    }
    if (place.protocol == "ethercat") {
        place.options.try_emplace("slave", "0");
    }
    return place.text();
}

}  // namespace

Machine::Machine(Workbench& workbench)
    : workbench_(workbench),
      announcement_(workbench.scheduler()),
      motionEdited_(workbench.motion().edited.connect([this] { noteEdit(true); })) {}

Machine::~Machine() {
    // An axis that goes makes others report a change, which must not reach a half-destroyed machine.
    for (Member& member : members_) {
        member.subscriptions.clear();
    }
}

Machine::Axes Machine::axes() const {
    Axes all;
    for (const Member& member : members_) {
        all.push_back(member.axis.get());
    }
    return all;
}

void Machine::setCurrent(MachineAxis* axis) {
    if (axis != current_) {
        current_ = axis;
        announce();
    }
}

Result<> Machine::checkConnection(const std::string& address, const MachineAxis* instead) const {
    const auto trial = workbench_.open(address);
    if (trial) {
        return {};
    }
    // The port that is in use may be the very one that `instead` is about to give up.
    const DeviceAddress wanted = DeviceAddress::parse(address).value_or(DeviceAddress{});
    const bool keepsPort = instead != nullptr && instead->device() != nullptr &&
                           wanted.port == instead->device()->address().port &&
                           wanted.option("servo") == instead->device()->address().option("servo");
    return keepsPort && trial.error().cause == Cause::Refused ? Result<>() : fail(trial.error());
}

Result<> Machine::connect(const std::string& address) {
    const std::string spelled = DeviceAddress::parse(address).map(&DeviceAddress::text).value_or(address);
    for (MachineAxis* axis : axes()) {
        if (axis->isDrive() && axis->address() == spelled) {
            setCurrent(axis);
            return {};
        }
    }
    return checkConnection(address).map([&] {
        insert(members_.size(), std::make_unique<MachineAxis>(
                                    workbench_, ProjectAxis{.name = nameFor(address), .device = address}));
        noteEdit(false);
    });
}

Result<> Machine::connectBehind(const std::string& address, const std::function<void(MachineAxis&)>& added) {
    Result<> connected;
    changeAsOne([&] {
        MachineAxis* shown = current_;
        connected = connect(address);
        if (connected && added) {
            added(*current_);
        }
        setCurrent(shown != nullptr ? shown : current_);
    });
    return connected;
}

MachineAxis* Machine::driveAt(const std::string& address) const {
    for (MachineAxis* axis : axes()) {
        if (axis->isDrive() && placeOfDrive(axis->address()) == placeOfDrive(address)) {
            return axis;
        }
    }
    return nullptr;
}

void Machine::browse(const std::string& path) {
    for (MachineAxis* axis : axes()) {
        if (axis->isDescription() && axis->device() != nullptr && axis->device()->isReady() &&
            axis->device()->address().option("path") == path) {
            setCurrent(axis);
            return;
        }
    }
    ProjectAxis entry{.name = std::filesystem::path(path).stem().string(),
                      .device = addressOfDescription(path)};
    insert(members_.size(), std::make_unique<MachineAxis>(workbench_, std::move(entry)));
    noteEdit(false);
}

Result<> Machine::workOffline(const std::string& name, const ParameterSet& values) {
    auto axis = std::make_unique<MachineAxis>(
        workbench_,
        ProjectAxis{.name = name.empty() ? unusedName(Text::tr("Axis %1")) : name, .offlineValues = values});
    if (axis->device() == nullptr) {
        return fail(Cause::Invalid, axis->failure());
    }
    if (!values.values.empty()) {
        axis->compareWith(name, values);
    }
    insert(members_.size(), std::move(axis));
    noteEdit(false);
    return {};
}

void Machine::changeAsOne(const std::function<void()>& edits) {
    const bool wasHoldingBack = std::exchange(isHoldingBack_, true);
    edits();
    isHoldingBack_ = wasHoldingBack;
    if (announcement_.isActive()) {
        announce();
    }
}

void Machine::reconnect(MachineAxis& axis, const std::string& address) {
    ProjectAxis entry = axis.entry();
    entry.device = address;
    const std::size_t position = erase(axis);
    insert(position, std::make_unique<MachineAxis>(workbench_, std::move(entry)));
    noteEdit(false);
}

void Machine::remove(MachineAxis& axis) {
    erase(axis);
    const motion::MotionService& motion = workbench_.motion();
    modified_ = modified_ &&
                !(members_.empty() && cams_.empty() && motion.iniText().empty() &&
                  motion.recipeText().empty() && motion.interpolators().setups() == motion::PathSetups{});
    noteEdit(false);
}

void Machine::adopt(Project project, std::string path) {
    while (!members_.empty()) {
        erase(*members_.back().axis);
    }
    workbench_.motion().bus().end();
    workbench_.motion().bus().setEsiPaths(project.esiPaths);
    // The file's reader has checked it, and with no axis open nothing else can refuse it.
    std::ignore = workbench_.motion().configure(project.motionIni);
    workbench_.motion().setRecipeText(project.recipe);
    workbench_.motion().interpolators().setSetups(std::move(project.interpolators));
    cams_ = std::move(project.cams);
    workbench_.motion().cammings().adopt(project.cammingSettings);
    path_ = std::move(path);
    asRead_ = project.asRead;
    modified_ = false;
    for (ProjectAxis& entry : project.axes) {
        insert(members_.size(), std::make_unique<MachineAxis>(workbench_, std::move(entry)));
    }
    current_ = members_.empty() ? nullptr : members_.front().axis.get();
    announce();
}

void Machine::setCams(cams::ProjectCams cams) {
    cams_ = std::move(cams);
    noteEdit(true);
}

Project Machine::asProject(WindowLayout layout) const {
    Project project{.motionIni = workbench_.motion().iniText(),
                    .recipe = workbench_.motion().recipeText(),
                    .interpolators = workbench_.motion().interpolators().setups(),
                    .cammingSettings = workbench_.motion().cammings().kept(),
                    .esiPaths = workbench_.motion().bus().esiPaths(),
                    .cams = cams_,
                    .layout = std::move(layout),
                    .asRead = asRead_};
    for (const MachineAxis* axis : axes()) {
        project.axes.push_back(axis->entry());
    }
    return project;
}

Result<> Machine::save(const std::string& path, WindowLayout layout) {
    return saveProject(path, asProject(std::move(layout))).map([&] {
        path_ = path;
        modified_ = false;
        std::ranges::for_each(axes(), &MachineAxis::noteValuesSaved);
        announce();
    });
}

void Machine::stopAll() {
    // The servos stop in one cycle, since a slave that is halted before its master loses step.
    core::ServoMask servos = 0;
    for (const MachineAxis* axis : axes()) {
        if (const auto* servo = motion::CoreAxis::of(axis->device());
            servo != nullptr && axis->isControlled()) {
            servos |= core::maskOf(servo->servo());
        }
    }
    if (core::Port* port = workbench_.motion().port(); port != nullptr && servos != 0) {
        port->stop(servos);
    }
    // No axis waits for its Stop while the window shows that of another.
    changeAsOne([this] {
        for (const MachineAxis* axis : axes()) {
            if (axis->isControlled()) {
                axis->device()->stop();
            }
        }
    });
}

bool Machine::isAnyControlled() const {
    return std::ranges::any_of(axes(), &MachineAxis::isControlled);
}

void Machine::insert(std::size_t position, std::unique_ptr<MachineAxis> axis) {
    MachineAxis& added = *axis;
    Member member{std::move(axis),
                  {added.changed.connect([this, &added] { noteChangeOf(added); }),
                   added.entryChanged.connect([this](bool typedByUser) { noteEdit(typedByUser); })}};
    members_.insert(members_.begin() + static_cast<std::ptrdiff_t>(position), std::move(member));
    current_ = &added;
    axisAdded.notify(added);
}

std::size_t Machine::erase(MachineAxis& axis) {
    const auto member =
        std::ranges::find_if(members_, [&axis](const Member& each) { return each.axis.get() == &axis; });
    const auto position = static_cast<std::size_t>(member - members_.begin());
    const std::unique_ptr<MachineAxis> leaving = std::move(member->axis);
    members_.erase(member);
    if (current_ == &axis) {
        current_ = members_.empty() ? nullptr : members_.front().axis.get();
    }
    axisLeaving.notify(axis);
    return position;
}

void Machine::noteEdit(bool typedByUser) {
    modified_ = modified_ || typedByUser || !path_.empty();
    announce();
}

void Machine::noteChangeOf(const MachineAxis& axis) {
    if (&axis == current_ || isAnyControlled() != wasAnyControlled_) {
        announce();
    } else {
        announceSoon();
    }
}

void Machine::announce() {
    if (isHoldingBack_) {
        announceSoon();
        return;
    }
    announcement_.stop();
    wasAnyControlled_ = isAnyControlled();
    changed.notify();
}

void Machine::announceSoon() {
    if (!announcement_.isActive()) {
        announcement_.start({}, [this] { announce(); });
    }
}

std::string Machine::nameFor(const std::string& address) const {
    const DeviceAddress parsed = DeviceAddress::parse(address).value_or(DeviceAddress{});
    std::string name = Text::tr("Servo %1").arg(parsed.option("servo", "0"));
    const Axes all = axes();
    if (parsed.protocol == "core" && std::ranges::count(all, name, &MachineAxis::name) == 0) {
        return name;
    }
    if (parsed.protocol == "camming") {
        return parsed.port == std::to_string(core::kCammingCount - 1)
                   ? Text::tr("Cam dry run")
                   : Text::tr("CAMMING4 %1").arg(parsed.port);
    }
    const bool isOneAxis = parsed.protocol == "core" || parsed.protocol.starts_with("tga");
    return unusedName(isOneAxis ? Text::tr("Axis %1") : Text::tr("Drive %1"));
}

std::string Machine::unusedName(const Text& pattern) const {
    const Axes all = axes();
    for (int number = 1;; ++number) {
        std::string name = pattern.arg(number);
        if (std::ranges::find(all, name, &MachineAxis::name) == all.end()) {
            return name;
        }
    }
}

std::vector<std::string> unsavedWork(const Machine::Axes& axes) {
    std::vector<std::string> sentences;
    for (const MachineAxis* axis : axes) {
        if (axis->hasUnsavedValues()) {
            sentences.push_back(Text::tr("%1 has offline edits that are in no file.").arg(axis->name()));
        }
        const std::string edits =
            axis->device() != nullptr ? axis->device()->reminder(Device::Reminder::UnsavedEdits) : "";
        if (!edits.empty()) {
            sentences.push_back(axis->name() + ": " + edits);
        }
        if (const auto* servo = motion::CoreAxis::of(axis->device());
            servo != nullptr && servo->status().enabled && !axis->device()->identity().simulated) {
            sentences.push_back(Text::tr("%1 has torque, which it loses when ServoDesk leaves the bus. Make "
                                         "sure that its load cannot fall.")
                                    .arg(axis->name()));
        }
        if (axis->isDrive() && !axis->device()->unstoredSettings().empty()) {
            sentences.push_back(
                Text::tr("%1 has changes in RAM that are not saved to EEPROM, so the drive loses "
                         "them when it is switched off: %2.")
                    .arg(axis->name(), unstoredLabels(*axis->device())));
        }
    }
    return sentences;
}

Task<std::vector<std::string>> releaseAll(Machine::Axes axes) {
    std::vector<Task<Result<>>> releases;
    for (MachineAxis* axis : axes) {
        releases.push_back(axis->release());
    }
    std::vector<std::string> problems;
    for (std::size_t index = 0; index < axes.size(); ++index) {
        const Task<Result<>>& release = releases[index];
        const Result<> released = co_await release;
        if (!released) {
            problems.push_back(axes[index]->name() + ": " + released.error().message);
        }
    }
    co_return problems;
}

}  // namespace servodesk
