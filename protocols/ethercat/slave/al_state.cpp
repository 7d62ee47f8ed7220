#include "protocols/ethercat/slave/al_state.h"

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/slave/polling.h"
#include "protocols/ethercat/slave/registers.h"

namespace servodesk::ethercat {
namespace {

/// The error in the status, and its acknowledgement in the control register.
constexpr std::uint16_t kAlErrorBit = 0x10;

Error refusalOf(const SlaveLink& slave, AlState wanted, const AlStatus& status) {
    return {Cause::Rejected,
            Text::tr("Slave %1 refuses %2 and is in %3 (%4).")
                .arg(slave.position(), nameOf(wanted), nameOf(status.state), describeAlCode(status.code))};
}

Task<Result<>> acknowledgeAlError(SlaveLink slave, AlStatus found, AlState wanted, Nanoseconds patience) {
    const AlState state = std::clamp(found.state, AlState::Init, wanted);
    CO_TRY(slave.write(esc::kAlControl,
                       bytesOf<std::uint16_t>(static_cast<std::uint16_t>(state) | kAlErrorBit)));
    // A terminal without firmware only mirrors the control register, with this bit, and has no code.
    Polling polling(slave.port().scheduler(), found.code == 0 ? std::chrono::milliseconds(5) : patience);
    do {
        CO_TRY_VALUE(status, readAlStatus(slave));
        if (!status.hasError) {
            co_return Result<>{};
        }
        found = status;
        co_await polling.pause();
    } while (polling.goesOn());
    co_return found.code == 0 ? Result<>() : fail(refusalOf(slave, wanted, found));
}

}  // namespace

AlStatus AlStatus::from(std::span<const std::uint8_t> bytes) {
    return {static_cast<AlState>(bytes[0] & 0x0FU), (bytes[0] & kAlErrorBit) != 0,
            load<std::uint16_t>(bytes, 4)};
}

std::string nameOf(AlState state) {
    switch (state) {
        case AlState::Init: return "INIT";
        case AlState::PreOp: return "PRE-OP";
        case AlState::Boot: return "BOOT";
        case AlState::SafeOp: return "SAFE-OP";
        case AlState::Op: return "OP";
        case AlState::None: return "NONE";
    }
    return formatHex(static_cast<std::uint8_t>(state), 2);
}

Task<Result<AlStatus>> readAlStatus(SlaveLink slave) {
    CO_TRY_VALUE(bytes, slave.read(esc::kAlStatus, 6));
    co_return AlStatus::from(bytes);
}

Task<Result<>> requestState(SlaveLink slave, AlState state, Nanoseconds patience) {
    CO_TRY_VALUE(before, readAlStatus(slave));
    if (before.hasError) {
        CO_TRY(acknowledgeAlError(slave, before, state, patience));
    }
    CO_TRY(slave.write(esc::kAlControl, bytesOf(static_cast<std::uint16_t>(state))));
    AlStatus last;
    Polling polling(slave.port().scheduler(), patience);
    do {
        CO_TRY_VALUE(status, readAlStatus(slave));
        if (status.hasError && (status.code != 0 || !before.hasError)) {
            co_return fail(refusalOf(slave, state, status));
        }
        if (status.state == state && !status.hasError) {
            co_return Result<>{};
        }
        last = status;
        co_await polling.pause();
    } while (polling.goesOn());
    co_return fail(Cause::Timeout,
                   Text::tr("Slave %1 has not reached %2 within %3 s, and is in %4.")
                       .arg(slave.position(), nameOf(state), toSeconds(patience), nameOf(last.state)));
}

Task<Result<>> enterPreOp(SlaveLink slave, SlaveDescription description) {
    for (std::size_t number = 0; number < 2 && description.hasMailbox(); ++number) {
        const std::uint16_t at = esc::syncManagerAt(number);
        // A sync manager takes settings only while it is off.
        CO_TRY(slave.write(at + 6, Bytes(1, 0)));
        CO_TRY(slave.write(at, description.syncManagers[number].registersWhenOn()));
    }
    CO_TRY(slave.write(esc::kEepromOwner, Bytes(1, 1)));
    CO_TRY(requestState(slave, AlState::PreOp, description.timeouts.toPreOp));
    co_return Result<>{};
}

}  // namespace servodesk::ethercat
