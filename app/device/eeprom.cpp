#include "app/device/eeprom.h"

#include <algorithm>
#include <array>

#include "app/backup/backup.h"
#include "app/backup/drive_traits.h"
#include "app/backup/restore_guard.h"
#include "app/backup/restore_record.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// How long a drive is left alone after a command that makes it store, reload or restart.
constexpr std::chrono::milliseconds kCommandPause{250};
constexpr std::chrono::seconds kLongestRestart{3};
/// A poll that was on its way during a restart times out within this, and takes the new contact with it.
constexpr std::chrono::milliseconds kOldRequestsEnd{1000};
/// In the order of StorageCommand.
constexpr std::array<std::string_view, 3> kStorageKeys{"save_eeprom", "read_eeprom", "reset"};

std::string storageKey(StorageCommand command) {
    return std::string(kStorageKeys.at(static_cast<std::size_t>(command)));
}

bool hasCommandWord(const Device& device) {
    const ParameterRef command = device.dictionary().find("command");
    return command && command->choice(kStorageKeys.front()) != nullptr;
}

Result<> checkHasCommand(const Device& device, StorageCommand command) {
    return hasCommandWord(device) ? device.checkAvailable("command", storageKey(command))
                                  : device.link().checkStorageCommand(command);
}

Dispatch untilStopOf(const Device& device) {
    return device.axes().empty() ? Dispatch{} : device.axes().front()->untilStop();
}

Task<Result<>> sendCommand(Device& device, StorageCommand command, Dispatch dispatch) {
    const std::string key = storageKey(command);
    CO_CHECK(checkDriveCommand(device, key));
    const Task<Result<>> sending =
        hasCommandWord(device) ? device.writeParameter(device.dictionary().find("command"), key, dispatch)
                               : device.link().sendStorageCommand(command, dispatch);
    const Result<> sent = co_await sending;
    if (sent) {
        co_await sleepFor(device.scheduler(), kCommandPause);
    } else {
        device.noteFailure(sent.error());
    }
    co_return sent;
}

Task<Result<ParameterSet>> readSettings(Device& device) {
    return backUp(device, {});
}

Task<Result<>> disableAll(Device& device) {
    for (Axis* axis : device.axes()) {
        CO_TRY(axis->disable());
    }
    co_return Result<>{};
}

Task<Result<>> putBackAll(Device& device) {
    for (Axis* axis : device.axes()) {
        const Result<> putBack = co_await axis->putBackSettings();
        if (!putBack) {
            co_return fail(putBack.error().cause,
                           Text::tr("Nothing was stored. %1").arg(putBack.error().message));
        }
    }
    co_return Result<>{};
}

Task<Result<>> storeOwnValues(Device& device, Dispatch untilStop) {
    const std::vector<Axis*> axes = device.axes();
    if (std::ranges::any_of(axes, [](const Axis* axis) { return axis->status().testing; }) ||
        !device.displacedSettings().empty()) {
        co_return fail(Cause::Refused,
                       Text::tr("Nothing was stored: a test or Stop changed the settings meanwhile."));
    }
    if (!device.link().borrowedSettings().empty()) {
        co_return fail(Cause::Refused, Text::tr("Nothing was stored: the oscilloscope is using some of the "
                                                "drive's settings. Stop it first."));
    }
    CO_TRY(sendCommand(device, StorageCommand::Store, untilStop));
    co_return Result<>{};
}

/// What both reloading and restarting need first, as both lose RAM.
Task<Result<ParameterSet>> prepareToLoseRam(Device& device, StorageCommand command, std::string action) {
    CO_CHECK(checkDriveCommand(device, storageKey(command)));
    CO_TRY(device.requirePowerOff(action));
    CO_TRY_VALUE(settings, readSettings(device));
    CO_CHECK(saveSnapshot(settings));
    co_return settings;
}

Task<Result<>> takeRamAsEeprom(Device& device) {
    CO_TRY_VALUE(settings, readSettings(device));
    device.noteEeprom(settings.values);
    co_return Result<>{};
}

Task<Result<>> awaitDriveAt(Device& device, DeviceAddress address) {
    if (address.text() != device.address().text()) {
        // A link that refuses may follow the drive by itself.
        co_await device.moveTo(address);
    }
    const Nanoseconds giveUpAt = device.scheduler().now() + kLongestRestart;
    while (true) {
        const Result<> connected = co_await device.connect();
        const bool isLastTry = device.scheduler().now() > giveUpAt;
        co_await sleepFor(device.scheduler(), connected ? kOldRequestsEnd : kCommandPause);
        if ((connected && device.isReady()) || (!connected && isLastTry)) {
            co_return connected;
        }
        if (device.scheduler().now() > giveUpAt + kLongestRestart) {
            co_return device.checkReady();
        }
    }
}

}  // namespace

Result<> checkDriveCommand(const Device& device, const std::string& key) {
    const auto* const storage = std::ranges::find(kStorageKeys, key);
    if (hasCommandWord(device) || storage == kStorageKeys.end()) {
        return device.checkAvailable("command", key).and_then([&device] {
            return device.checkWritable("command");
        });
    }
    return checkHasCommand(device, static_cast<StorageCommand>(storage - kStorageKeys.begin()))
        .and_then([&device] { return device.checkReady(); })
        .and_then([&device] { return device.checkControlled(); });
}

bool canSend(const Device& device, StorageCommand command) {
    return checkHasCommand(device, command).has_value();
}

Task<Result<>> sendStore(Device& device) {
    const Dispatch untilStop = untilStopOf(device);
    CO_TRY(putBackAll(device));
    CO_TRY(storeOwnValues(device, untilStop));
    co_return Result<>{};
}

Task<Result<>> sendReload(Device& device) {
    // The stored settings may drop whatever holds the power stage off now.
    CO_TRY(disableAll(device));
    const Dispatch untilStop = untilStopOf(device);
    const Result<> sent = co_await sendCommand(device, StorageCommand::Reload, untilStop);
    device.forgetRam();
    co_return sent;
}

Task<Result<>> sendRestart(Device& device, DeviceAddress next) {
    const DeviceAddress present = device.address();
    if (endpointOf(next) != endpointOf(present)) {
        const std::optional<bool> isTaken = co_await device.link().answersAt(next);
        if (isTaken.value_or(false)) {
            co_return fail(Cause::Refused,
                           Text::tr("The drive was not restarted: another drive answers at %1, "
                                    "which it is to take.")
                               .arg(endpointOf(next)));
        }
    }
    CO_TRY(disableAll(device));
    const Dispatch untilStop = untilStopOf(device);
    Result<> result = co_await sendCommand(device, StorageCommand::Restart, untilStop);
    // A drive may restart before it answers.
    if (!result && result.error().cause != Cause::Timeout) {
        co_return result;
    }
    device.forgetRam();
    result = co_await awaitDriveAt(device, next);
    if (!result && next.text() != present.text()) {
        // Its EEPROM may not have kept the new address.
        result = co_await awaitDriveAt(device, present);
    }
    if (!result) {
        co_return fail(result.error().cause,
                       Text::tr("The drive did not come back after the reset. If its rate "
                                "or address was changed, connect with the new one. %1")
                           .arg(result.error().message));
    }
    // We cannot see the EEPROM, so it may have held another value than RAM did.
    CO_TRY(disableAll(device));
    co_return Result<>{};
}

Task<Result<>> saveToEeprom(Device& device) {
    CO_CHECK(checkDriveCommand(device, storageKey(StorageCommand::Store)));
    CO_CHECK(device.restoreGuard().checkFitToStore());
    const Dispatch untilStop = untilStopOf(device);
    CO_TRY(putBackAll(device));
    CO_TRY_VALUE(settings, readSettings(device));
    CO_TRY(storeOwnValues(device, untilStop));
    device.noteEeprom(settings.values);
    co_return Result<>{};
}

Task<Result<>> readFromEeprom(Device& device) {
    CO_TRY(prepareToLoseRam(device, StorageCommand::Reload, Text::tr("Reading the EEPROM")));
    CO_TRY(sendReload(device));
    CO_TRY(takeRamAsEeprom(device));
    co_return Result<>{};
}

Task<Result<>> resetDrive(Device& device) {
    CO_TRY_VALUE(ram, prepareToLoseRam(device, StorageCommand::Restart, Text::tr("A reset")));
    Values stored;
    for (const auto& entry : ram.values) {
        if (const std::optional<Value> value = device.eepromValue(entry.first)) {
            stored[entry.first] = *value;
        }
    }
    for (const Values* values : {&ram.values, static_cast<const Values*>(&stored)}) {
        if (const ParameterRef selfStart = selfStartIn(device.dictionary(), *values)) {
            co_return fail(
                Cause::Refused,
                Text::tr("The drive would enable itself after a reset. Switch \"%1\" off and save to "
                         "EEPROM first, or cycle its supply when the machine is safe.")
                    .arg(selfStart->label));
        }
    }
    CO_TRY(sendRestart(device, addressAfterRestart(device, stored)));
    CO_TRY(takeRamAsEeprom(device));
    co_return Result<>{};
}

}  // namespace servodesk
