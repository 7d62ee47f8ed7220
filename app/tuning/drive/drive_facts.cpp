#include "app/tuning/drive/drive_facts.h"

#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/ethercat/bus_service.h"
#include "app/motion/core_axis.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

bool isTga(const Device& drive) {
    return drive.dictionary().family() == "tga";
}

bool isTgz(const Device& drive) {
    return drive.dictionary().find("M-Inull") && drive.dictionary().find("C-LimP");
}

std::optional<ServoPlace> firstPlace(const BusService& bus,
                                     const std::function<bool(const ServoPlace&)>& matches) {
    const std::vector<ServoPlace> places = servoPlaces(bus);
    const auto found = std::ranges::find_if(places, matches);
    return found == places.end() ? std::nullopt : std::optional(*found);
}

Gauge gaugeIn(const Device& device, const std::vector<std::string>& names,
              const std::map<std::string, double>& factorsByUnit) {
    for (const std::string& name : names) {
        const ParameterRef parameter = name.empty() ? nullptr : device.dictionary().find(name);
        if (parameter && device.checkAvailable(name) && factorsByUnit.contains(parameter->unit)) {
            return {parameter, factorsByUnit.at(parameter->unit)};
        }
    }
    return {};
}

}  // namespace

std::vector<ServoPlace> servoPlaces(const BusService& bus) {
    std::vector<ServoPlace> places;
    if (bus.master() == nullptr) {
        return places;
    }
    for (const ethercat::SlavePlan& slave : bus.master()->plans()) {
        for (std::size_t axis = 0; axis < slave.axes.size(); ++axis) {
            if (slave.axes[axis].servo) {
                places.push_back({&slave, axis + 1, *slave.axes[axis].servo});
            }
        }
    }
    return places;
}

std::optional<ServoPlace> placeOfServo(const Device& mover) {
    const motion::CoreAxis* core = motion::CoreAxis::of(&mover);
    if (core == nullptr) {
        return std::nullopt;
    }
    return firstPlace(core->service().bus(),
                      [core](const ServoPlace& place) { return place.servo == core->servo(); });
}

std::optional<ServoPlace> placeOfDrive(const BusService& bus, const DeviceAddress& address,
                                       std::size_t axis) {
    return firstPlace(bus, [&](const ServoPlace& place) {
        return address.protocol == "ethercat" && address.port == bus.port() && place.axis == axis &&
               address.option("slave", "0") == std::to_string(place.slave->found.position);
    });
}

std::string driveAddressOf(const BusService& bus, const ServoPlace& place) {
    return "ethercat:" + bus.port() + "?slave=" + std::to_string(place.slave->found.position);
}

std::vector<std::string> availableOn(const Device& drive, std::size_t axis,
                                     const std::vector<std::string>& names) {
    std::vector<std::string> available;
    for (const std::string& name : names) {
        if (const std::string own = nameOnAxis(name, axis);
            drive.dictionary().find(own) && drive.checkAvailable(own)) {
            available.push_back(own);
        }
    }
    return available;
}

std::vector<std::string> currentSettingsOf(const Device& drive, std::size_t axis) {
    return availableOn(drive, axis,
                       {"M-Inull", "M-Ipeak", "C-LimN", "C-LimP", "motor_nominal_current", "current_limit"});
}

Currents currentsOf(const Device& drive, std::size_t axis) {
    const auto number = [&](const char* name) { return ownNumber(drive, nameOnAxis(name, axis)); };
    if (isTga(drive)) {
        return {.rated = number("motor_nominal_current"), .limit = number("current_limit")};
    }
    if (!isTgz(drive)) {
        return {.unit = "%", .rated = 100};
    }
    const std::optional<double> ratedMa = number("M-Inull");
    const std::optional<double> peakMa = number("M-Ipeak");
    const std::optional<double> negative = number("C-LimN");
    const std::optional<double> positive = number("C-LimP");
    if (!ratedMa || !peakMa || !negative || !positive) {
        return {};
    }
    const double clampMa = std::min(std::abs(*negative), std::abs(*positive)) * *ratedMa / 1000;
    return {.rated = *ratedMa / 1000, .limit = std::min(clampMa, *peakMa) / 1000};
}

Task<Result<double>> amperesPerUnitOf(Device& drive, std::size_t axis) {
    constexpr std::size_t kRatedCurrentObject = 0x6075;
    constexpr std::size_t kObjectsOfAnAxis = 0x800;
    if (isTga(drive) || isTgz(drive)) {
        co_return 1.0;
    }
    const std::string name = formatHex(kRatedCurrentObject + (axis - 1) * kObjectsOfAnAxis, 4) + ".0:u32";
    const Result<Value> read = co_await drive.read(name);
    const double ratedMa = read ? toNumber(*read).value_or(0) : 0;
    if (!(ratedMa > 0)) {
        co_return fail(Cause::Refused, Text::tr("This drive counts its current in % of the rated one, and %1 "
                                                "does not tell what that is in A.")
                                           .arg(name));
    }
    co_return ratedMa / 1000 / 100;
}

Gains limitedTo(const Device& drive, std::size_t axis, double current) {
    if (isTga(drive)) {
        return {{"current_limit", current}};
    }
    const std::optional<double> rated = currentsOf(drive, axis).rated;
    if (!isTgz(drive) || !rated) {
        return {};
    }
    const double perMille = std::floor(1000 * current / *rated);
    return {{nameOnAxis("C-LimN", axis), perMille}, {nameOnAxis("C-LimP", axis), perMille}};
}

Gauges gaugesOf(const Device& mover, const Axis& controls, std::size_t axis) {
    const double turnsPerInc = 1 / controls.incrementsPerTurn();
    if (motion::CoreAxis::of(&mover) != nullptr) {
        const auto of = [&mover](const char* name) { return mover.dictionary().find(name); };
        const std::optional<ServoPlace> place = placeOfServo(mover);
        // A TGZ's is in mA, and another drive's in thousandths of the rated torque.
        const bool isMilliamperes = place && place->slave->role == ethercat::SlaveRole::Tgz;
        return {.position = {of("RefPosition"), turnsPerInc},
                .speed = {of("Speed"), 60 * turnsPerInc},
                .current = {of("Current"), isMilliamperes ? 1e-3 : 0.1},
                .inputs = {of("DigitalIn")}};
    }
    std::map<std::string, double> turns{{"rev", 1}};
    if (std::isfinite(turnsPerInc)) {
        turns["inc"] = turnsPerInc;
    }
    const std::map<std::string, double> rpm{{"rpm", 1}};
    const std::map<std::string, double> amperes{{"A", 1}, {"mA", 1e-3}};
    const AxisSignals names = controls.signalNames();
    const auto own = [axis](const char* name) { return nameOnAxis(name, axis); };
    return {gaugeIn(mover, {own("aPosition"), names.position}, turns),
            gaugeIn(mover, {names.speed}, rpm),
            gaugeIn(mover, {names.current}, amperes),
            gaugeIn(mover, {own("aPositionError"), own("position_error")}, turns),
            gaugeIn(mover, {own("rSpeed"), own("desired_speed")}, rpm),
            gaugeIn(mover, {own("rIq"), own("desired_current")}, amperes),
            gaugeIn(mover, {names.inputs}, {{"", 1}})};
}

Task<Result<double>> readGauge(Device& mover, Gauge gauge) {
    if (!gauge) {
        co_return fail(Cause::Refused, Text::tr("The drive does not show this in a known unit."));
    }
    CO_TRY_VALUE(value, mover.read(gauge.parameter->name));
    co_return gauge.parameter->toPlotted(value) * gauge.factor;
}

}  // namespace servodesk::tuner
