#include "tests/support/core_rig.h"

#include <algorithm>

namespace servodesk::test {
namespace {

core::Fieldbus& withRealServos(FaultyBus& bus, core::ServoMask servos) {
    bus.real = servos;
    return bus;
}

}  // namespace

core::BusReport FaultyBus::exchange(core::Memories& memories,
                                    std::span<const double, core::kServoCount> setPoints, Nanoseconds time) {
    std::array<double, core::kServoCount> reached{};
    std::ranges::copy(setPoints, reached.begin());
    core::forEachServo(jammed | lost,
                       [&](std::size_t servo) { reached[servo] = memories.servo[servo].position; });
    VirtualBus::exchange(memories, reached, time);
    core::forEachServo(lost,
                       [&](std::size_t servo) { memories.servo[servo].status = core::ServoBlock::Lost; });
    return {};
}

CoreRig::CoreRig(const core::Settings& settings, core::ServoMask realServos)
    : core(settings, withRealServos(bus, realServos)), port(core.addPort()) {}

void CoreRig::step(int cycles) {
    const double cycleS = core.settings().cycleS();
    for (int cycle = 0; cycle < cycles; ++cycle) {
        core.step(static_cast<std::int64_t>(core.cycle()) * core.period());
        for (std::size_t number = 0; number < core::kServoCount; ++number) {
            const double position = servo(number).writePosition;
            const double speed = (position - std::exchange(positions_[number], position)) / cycleS;
            const double acceleration = (speed - std::exchange(speeds_[number], speed)) / cycleS;
            // Written so that a NaN sticks.
            Peaks& peaks = peaks_[number];
            peaks.speed = std::abs(speed) <= peaks.speed ? peaks.speed : std::abs(speed);
            peaks.acceleration =
                std::isnan(peaks.acceleration) || std::abs(acceleration) <= peaks.acceleration
                    ? peaks.acceleration
                    : std::abs(acceleration);
        }
    }
}

int CoreRig::stepUntil(const std::function<bool()>& isReached, int most) {
    for (int cycles = 1; cycles <= most; ++cycles) {
        step();
        if (isReached()) {
            return cycles;
        }
    }
    return -1;
}

void CoreRig::enable(std::initializer_list<std::size_t> servos) {
    for (const std::size_t number : servos) {
        servo(number).control = 0;
    }
    step();
}

void CoreRig::setLimits(std::size_t number, const core::Limits& limits) {
    port.send({.limits = {{number, limits}}});
    step();
    port.takeAnswer();
}

void CoreRig::command(std::size_t number, std::int32_t control, std::initializer_list<double> parameters) {
    servo(number).command = {.control = control};
    std::ranges::copy(parameters, servo(number).command.par.begin());
}

void CoreRig::runAt(std::size_t number, double speed, double acc) {
    command(number, 1, {acc, 0, speed, 0, 0, 3});
}

void CoreRig::gear(std::size_t slave, std::size_t master, int in, int out, double clutch) {
    command(slave, 6, {static_cast<double>(master), 1, 1, 1.0 * in, 1.0 * out, clutch});
}

void CoreRig::writeCam(std::size_t byteOffset, const std::vector<core::CamElement>& table) {
    std::memcpy(&core.memories().camProfile[byteOffset], table.data(), table.size() * sizeof table[0]);
}

std::vector<core::Incident> CoreRig::takeIncidents() {
    std::vector<core::Incident> incidents;
    while (const std::optional<core::Incident> incident = port.takeIncident()) {
        incidents.push_back(*incident);
    }
    return incidents;
}

std::vector<core::Problem> CoreRig::takeProblems() {
    std::vector<core::Problem> problems;
    for (const core::Incident& incident : takeIncidents()) {
        problems.push_back(incident.complaint.problem);
    }
    return problems;
}

}  // namespace servodesk::test
