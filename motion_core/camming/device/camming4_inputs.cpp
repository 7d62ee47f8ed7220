// What a CAMMING4 device's inputs do: the presets, and the functions of funInp and funInt.
#include "motion_core/camming/device/camming4.h"

namespace servodesk::camming {
namespace {

constexpr double kStopCamBlockS = 0.025;

enum PresetMode : std::int32_t { OnLeavingSwitch = 0, OnZeroPulse = 1, OnReachingSwitch = 2 };

/// A servo's zero pulse comes at each whole turn, and a simulation's after each `pulse` counts.
double zeroPulsePeriod(const Feed& feed, std::int32_t pulse) {
    return feed.incrementsPerTurn > 0 ? feed.incrementsPerTurn : std::max(pulse, 1);
}

}  // namespace

std::uint32_t Camming4::levelsOf(const Sensed& sensed) const {
    auto levels = static_cast<std::uint32_t>(block_.own.inputs);
    for (std::size_t index = 0; index < block_.wiring.inputs.size(); ++index) {
        const std::uint32_t input = 1U << index;
        const Feed& feed = input == MasterHomeInput ? sensed.master : sensed.slave;
        if (const std::int32_t wired = block_.wiring.inputs[index];
            wired > 0 && (feed.digitalIn >> (wired - 1) & 1U) != 0) {
            levels |= input;
        }
    }
    const double place = analogueAxis_.position();
    const bool isOnSwitch =
        !hasServoSlave() && place >= block_.plant.homeFrom && place <= block_.plant.homeTo;
    return levels | (isOnSwitch ? HomeInput : 0U);
}

void Camming4::readInputs(const Sensed& sensed) {
    States& states = block_.states;
    const Variables& variables = block_.variables;
    const std::uint32_t levels = levelsOf(sensed);
    const auto before =
        static_cast<std::uint32_t>(std::exchange(block_.own.inputLevels, static_cast<std::int32_t>(levels)));
    const std::uint32_t rising = levels & ~before;
    const std::uint32_t falling = before & ~levels;
    states.interrupt = (levels & InterruptInput) != 0;
    const double slaveFrom = slave_.endSample();
    const double masterFrom = master_.endSample();
    const bool isAwaited = (states.prson | states.prsonm | states.enbl | states.intenbl) != 0;
    if (levels == before && !isAwaited && recalculatingSamples_ == 0 && stopCamBlockedS_ == 0) [[likely]] {
        return;
    }
    // A cam owns both counters: a 160 and the count updates rest on them.
    if (isFollowingCam()) {
        awaitsMasterZero_ = false;
    } else {
        searchSlave(rising, falling, slaveFrom, zeroPulsePeriod(sensed.slave, block_.parameters.pulse));
        searchMaster(rising, falling, masterFrom, zeroPulsePeriod(sensed.master, block_.parameters.pulsem));
    }

    // No start may be left waiting for the servo to be enabled or released.
    if (slaveObstacle_ == Refusal::ServoNotReady) {
        disarm();
    }
    stopCamBlockedS_ = std::max(0.0, stopCamBlockedS_ - derived_.sampleS);
    const auto hasEdge = [&](Input input, std::int32_t mode) {
        return (mode == 1 && (falling & input) != 0) || (mode == 2 && (rising & input) != 0);
    };
    if (states.enbl != 0 && hasEdge(GeneralInput, variables.inpcapt)) {
        capture({states.enbl, states.capt, variables.funInp});
    }
    const bool isInterrupted = states.intenbl != 0 && hasEdge(InterruptInput, variables.intcapt);
    if (recalculatingSamples_ > 0) {
        --recalculatingSamples_;
        if (isInterrupted) {
            isInterruptDelayed_ = true;
            warn(Warning::CaptureDelayed);
        }
    } else if ((std::exchange(isInterruptDelayed_, false) || isInterrupted) && states.intenbl != 0) {
        capture({states.intenbl, states.intcapt, variables.funInt});
    }
}

void Camming4::capture(const Capture& input) {
    Variables& variables = block_.variables;
    const std::int32_t function = input.function;
    if (function < 1 || function > 12) {
        return;
    }
    input.isEnabled = 0;
    input.hasCaptured = 1;
    switch (function) {
        case 1: give(Command::StopCam); break;
        case 3:
        case 9:
        case 11: variables.delta1 = variables.encoder; break;
        case 4:
        case 10:
        case 12: variables.delta2 = variables.encoderm; break;
        case 5: variables.delta1 = toRegister(variables.delta1 + 1.0); break;
        case 6: variables.delta2 = toRegister(variables.delta2 + 1.0); break;
        case 7: write(offsetof(Block, variables.encoder), core::RegisterType::I32, variables.delta1); break;
        case 8: write(offsetof(Block, variables.encoderm), core::RegisterType::I32, variables.delta2); break;
        default: break;
    }
    if (startsCam(function)) {
        give(Command::StartCam);
        stopCamBlockedS_ = function >= 11 && isFollowingCam() ? kStopCamBlockS : 0;
    }
}

/// Only what would start a cam: a capture of a count, or a STOPCAM, does no harm.
void Camming4::disarm() {
    if (startsCam(block_.variables.funInp)) {
        block_.states.enbl = 0;
    }
    if (startsCam(block_.variables.funInt)) {
        block_.states.intenbl = 0;
        isInterruptDelayed_ = false;
    }
}

void Camming4::beginSearch() {
    const Parameters& parameters = block_.parameters;
    block_.states.prsok = 0;
    if (parameters.prsmode == OnReachingSwitch) {
        return;
    }
    if (search_ == Search::None) {
        searchDirection_ = parameters.prsdir != 0 ? -1 : 1;
        positioner_.place(setPoint_, 0, derived_.sampleS);
    } else {
        searchDirection_ = -searchDirection_;
    }
    block_.states.prson = 1;
    startedTarget_.reset();
    const bool isOnSwitch = (static_cast<std::uint32_t>(block_.own.inputLevels) & HomeInput) != 0;
    search_ = isOnSwitch ? Search::BackingOff : Search::Seeking;
    positioner_.runAt((isOnSwitch ? -parameters.sprsvel : parameters.prsvel) * searchDirection_ *
                          derived_.countsPerSpeedUnit,
                      derived_.rates);
}

void Camming4::searchSlave(std::uint32_t rising, std::uint32_t falling, double from, double perTurn) {
    const Parameters& parameters = block_.parameters;
    if (search_ == Search::AwaitingZero) {
        if (const std::optional<double> count = slave_.zeroPulseSince(from, perTurn)) {
            loadSlavePreset(*count);
        }
    } else if (search_ == Search::BackingOff) {
        // It may run over a narrow switch while it brakes, and that edge is the wrong one.
        if ((falling & HomeInput) == 0 || positioner_.speed() * searchDirection_ >= 0) {
            return;
        }
        search_ = Search::AwaitingZero;
        if (parameters.prsmode != OnZeroPulse) {
            loadSlavePreset(slave_.count());
        }
    } else if ((rising & HomeInput) != 0 && search_ == Search::Seeking) {
        search_ = Search::BackingOff;
        positioner_.runAt(-searchDirection_ * parameters.sprsvel * derived_.countsPerSpeedUnit,
                          derived_.rates);
    } else if ((rising & HomeInput) != 0 && parameters.prsmode == OnReachingSwitch) {
        loadSlavePreset(slave_.count());
    }
}

/// A move still ends at the same place, but a jog's limit is counted anew.
void Camming4::loadSlaveCounter(double count, double value) {
    slave_.load(count, value);
    if (jogDirection_ == 0 || !positioner_.hasTarget()) {
        return;
    }
    const Parameters& parameters = block_.parameters;
    positioner_.moveLimit(
        slave_.countOf(slaveCounts(jogDirection_ > 0 ? parameters.maxpos : parameters.minpos)), jogDirection_,
        derived_.rates);
}

void Camming4::loadSlavePreset(double count) {
    loadSlaveCounter(count, slaveCounts(block_.parameters.prspos));
    block_.states.prsok = 1;
    block_.states.prson = 0;
    if (std::exchange(search_, Search::None) != Search::None) {
        positioner_.runAt(0, derived_.rates);
    }
    showCounters();
}

void Camming4::searchMaster(std::uint32_t rising, std::uint32_t falling, double from, double perTurn) {
    const std::int32_t mode = block_.parameters.prsmodem;
    if (block_.states.prsonm == 0) {
        if (mode == OnReachingSwitch && (rising & MasterHomeInput) != 0) {
            loadMasterPreset(master_.count());
        }
    } else if (awaitsMasterZero_) {
        if (const std::optional<double> count = master_.zeroPulseSince(from, perTurn)) {
            loadMasterPreset(*count);
        }
    } else if ((falling & MasterHomeInput) != 0) {
        awaitsMasterZero_ = true;
        if (mode != OnZeroPulse) {
            loadMasterPreset(master_.count());
        }
    }
}

void Camming4::loadMasterPreset(double count) {
    master_.load(count, masterCounts(block_.parameters.prsposm));
    block_.states.prsokm = 1;
    block_.states.prsonm = 0;
    showCounters();
}

}  // namespace servodesk::camming
