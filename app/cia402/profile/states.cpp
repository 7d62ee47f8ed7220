#include "app/cia402/profile/states.h"

#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

std::string startBitName(Mode mode) {
    switch (mode) {
        case Mode::Pp: return Text::tr("New set-point");
        case Mode::Homing: return Text::tr("Start homing");
        case Mode::Ip: return Text::tr("Interpolate");
        default: return {};
    }
}

std::string answerBitName(Mode mode) {
    switch (mode) {
        case Mode::Pp: return Text::tr("Set-point taken");
        case Mode::Pv: return Text::tr("Speed is zero");
        case Mode::Homing: return Text::tr("Home attained");
        case Mode::Ip: return Text::tr("Interpolating");
        default: return isCyclic(mode) ? Text::tr("Follows the target").arg() : std::string();
    }
}

std::string errorBitName(Mode mode) {
    switch (mode) {
        case Mode::Pp:
        case Mode::Ip:
        case Mode::Csp: return Text::tr("Following error");
        case Mode::Pv: return Text::tr("Too much slip");
        case Mode::Homing: return Text::tr("Homing error");
        default: return {};
    }
}

}  // namespace

State stateOf(std::int64_t statusword) {
    switch (statusword & 0x4F) {
        case 0x40: return State::SwitchOnDisabled;
        case 0x01: return State::ReadyToSwitchOn;
        case 0x03: return State::SwitchedOn;
        default: break;
    }
    // A word that the standard does not list is read by its bits, so that torque is never overlooked.
    const bool hasTorque = (statusword & 0x04) != 0;
    if ((statusword & 0x08) != 0) {
        return hasTorque ? State::FaultReaction : State::Fault;
    }
    if (hasTorque) {
        return (statusword & 0x20) != 0 ? State::OperationEnabled : State::QuickStopActive;
    }
    return State::NotReady;
}

bool isPowered(State state) {
    return state == State::OperationEnabled || state == State::QuickStopActive ||
           state == State::FaultReaction;
}

bool isFaulty(State state) {
    return state == State::Fault || state == State::FaultReaction;
}

std::int64_t controlwordOf(Command command) {
    switch (command) {
        case Command::Shutdown: return 0x06;
        case Command::SwitchOn:
        case Command::DisableOperation: return 0x07;
        case Command::EnableOperation: return 0x0F;
        case Command::DisableVoltage: return 0x00;
        case Command::QuickStop: return 0x02;
        case Command::FaultReset: return control::kFaultReset;
    }
    return 0;
}

std::optional<State> stateAfter(State state, Command command) {
    const auto when = [](bool isAllowed, State next) {
        return isAllowed ? std::optional(next) : std::nullopt;
    };
    const bool isOn = state == State::SwitchedOn || state == State::OperationEnabled;
    const bool isStopping = state == State::QuickStopActive;
    switch (command) {
        case Command::Shutdown: return when(isOn || state == State::SwitchOnDisabled, State::ReadyToSwitchOn);
        case Command::SwitchOn: return when(state == State::ReadyToSwitchOn, State::SwitchedOn);
        case Command::EnableOperation:
            return when(state == State::SwitchedOn || isStopping, State::OperationEnabled);
        case Command::DisableOperation: return when(state == State::OperationEnabled, State::SwitchedOn);
        case Command::DisableVoltage:
            return when(isOn || isStopping || state == State::ReadyToSwitchOn, State::SwitchOnDisabled);
        case Command::QuickStop: return when(state == State::OperationEnabled, State::QuickStopActive);
        case Command::FaultReset: return when(state == State::Fault, State::SwitchOnDisabled);
    }
    return std::nullopt;
}

std::string nameOf(State state) {
    switch (state) {
        case State::NotReady: return Text::tr("Not ready to switch on");
        case State::SwitchOnDisabled: return Text::tr("Switch on disabled");
        case State::ReadyToSwitchOn: return Text::tr("Ready to switch on");
        case State::SwitchedOn: return Text::tr("Switched on");
        case State::OperationEnabled: return Text::tr("Operation enabled");
        case State::QuickStopActive: return Text::tr("Quick stop active");
        case State::FaultReaction: return Text::tr("Fault reaction active");
        case State::Fault: return Text::tr("Fault");
    }
    return {};
}

std::string nameOf(Command command) {
    switch (command) {
        case Command::Shutdown: return Text::tr("Shutdown");
        case Command::SwitchOn: return Text::tr("Switch on");
        case Command::EnableOperation: return Text::tr("Enable operation");
        case Command::DisableOperation: return Text::tr("Disable operation");
        case Command::DisableVoltage: return Text::tr("Disable voltage");
        case Command::QuickStop: return Text::tr("Quick stop");
        case Command::FaultReset: return Text::tr("Fault reset");
    }
    return {};
}

std::string nameOf(Mode mode) {
    switch (mode) {
        case Mode::Pp: return Text::tr("Profile position");
        case Mode::Pv: return Text::tr("Profile velocity");
        case Mode::Pt: return Text::tr("Profile torque");
        case Mode::Homing: return Text::tr("Homing");
        case Mode::Ip: return Text::tr("Interpolated position");
        case Mode::Csp: return Text::tr("Cyclic synchronous position");
        case Mode::Csv: return Text::tr("Cyclic synchronous velocity");
        case Mode::Cst: return Text::tr("Cyclic synchronous torque");
    }
    return shortNameOf(mode);
}

std::string shortNameOf(Mode mode) {
    switch (mode) {
        case Mode::Pp: return "PP";
        case Mode::Pv: return "PV";
        case Mode::Pt: return "PT";
        case Mode::Homing: return Text::tr("Homing");
        case Mode::Ip: return "IP";
        case Mode::Csp: return "CSP";
        case Mode::Csv: return "CSV";
        case Mode::Cst: return "CST";
    }
    const int code = static_cast<int>(mode);
    return code == 0 ? Text::tr("no mode").arg() : Text::tr("mode %1").arg(code);
}

const std::vector<Mode>& allModes() {
    static const std::vector<Mode> modes{Mode::Pp,  Mode::Pv,  Mode::Pt,  Mode::Ip,
                                         Mode::Csp, Mode::Csv, Mode::Cst, Mode::Homing};
    return modes;
}

Quantity quantityOf(Mode mode) {
    if (mode == Mode::Pt || mode == Mode::Cst) {
        return Quantity::Torque;
    }
    return mode == Mode::Pv || mode == Mode::Csv ? Quantity::Speed : Quantity::Position;
}

bool isCyclic(Mode mode) {
    return mode >= Mode::Ip && mode <= Mode::Cst;
}

bool isListed(Mode mode, std::int64_t supportedModes) {
    return mode >= Mode::Pp && mode <= Mode::Cst && (supportedModes >> (static_cast<int>(mode) - 1) & 1) != 0;
}

std::string controlBitName(int bit, Mode mode) {
    const auto inPp = [mode](const std::string& name) { return mode == Mode::Pp ? name : std::string(); };
    switch (bit) {
        case 0: return Text::tr("Switch on");
        case 1: return Text::tr("Enable voltage");
        case 2: return Text::tr("No quick stop");
        case 3: return Text::tr("Enable operation");
        case 4: return startBitName(mode);
        case 5: return inPp(Text::tr("Change at once"));
        case 6: return inPp(Text::tr("Relative"));
        case 7: return Text::tr("Fault reset");
        case 8: return Text::tr("Halt");
        case 9: return inPp(Text::tr("Blend"));
        default: return {};
    }
}

std::string statusBitName(int bit, Mode mode) {
    switch (bit) {
        case 0: return Text::tr("Ready to switch on");
        case 1: return Text::tr("Switched on");
        case 2: return Text::tr("Operation enabled");
        case 3: return Text::tr("Fault");
        case 4: return Text::tr("Voltage enabled");
        case 5: return Text::tr("No quick stop");
        case 6: return Text::tr("Switch on disabled");
        case 7: return Text::tr("Warning");
        case 9: return Text::tr("Remote");
        case 10: return Text::tr("Target reached");
        case 11: return Text::tr("Internal limit");
        case 12: return answerBitName(mode);
        case 13: return errorBitName(mode);
        default: return {};
    }
}

}  // namespace servodesk::cia402
