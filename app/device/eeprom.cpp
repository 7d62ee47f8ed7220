#include "app/device/eeprom.h"

#include "app/backup/backup.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// How long a drive is left alone after a command that makes it store, reload or restart.
constexpr std::chrono::milliseconds kCommandPause{250};
constexpr std::chrono::seconds kLongestRestart{3};

Task<Result<>> sendCommand(Device& device, std::string key, Dispatch dispatch) {
    const Value command = key;
    const Result<> sent =
        co_await device.writeParameter(device.dictionary().find("command"), command, dispatch);
    if (sent) {
        co_await sleepFor(device.scheduler(), kCommandPause);
    }
    co_return sent;
}

Task<Result<ParameterSet>> readSettings(Device& device) {
    return backUp(device, {});
}

/// What both reloading and restarting need first, as both lose RAM.
Task<Result<>> prepareToLoseRam(Device& device, std::string commandKey, std::string action) {
    if (const Result<> possible = checkDriveCommand(device, commandKey); !possible) {
        co_return possible;
    }
    Result<> ready = co_await device.axis()->requirePowerOff(action);
    if (!ready) {
        co_return ready;
    }
    const Result<ParameterSet> settings = co_await readSettings(device);
    const Result<std::string> snapshot = settings.and_then(saveSnapshot);
    if (!snapshot) {
        co_return fail(snapshot.error());
    }
    // The stored settings may drop whatever holds the power stage off now.
    ready = co_await device.axis()->disable();
    co_return ready;
}

Task<Result<>> takeRamAsEeprom(Device& device) {
    const Result<ParameterSet> settings = co_await readSettings(device);
    if (!settings) {
        co_return fail(settings.error());
    }
    device.noteEeprom(settings->values);
    co_return Result<>{};
}

Task<Result<>> awaitRestart(Device& device) {
    const Nanoseconds giveUpAt = device.scheduler().now() + kLongestRestart;
    while (true) {
        const Result<> connected = co_await device.connect();
        if (connected) {
            co_return connected;
        }
        if (device.scheduler().now() > giveUpAt) {
            co_return fail(connected.error().cause,
                           Text::tr("The drive did not come back after the reset. If its rate or address "
                                    "was changed, connect with the new one. %1")
                               .arg(connected.error().message));
        }
        co_await sleepFor(device.scheduler(), kCommandPause);
    }
}

}  // namespace

Result<> checkDriveCommand(const Device& device, const std::string& key) {
    return device.checkAvailable("command", key).and_then([&device] {
        return device.checkWritable("command");
    });
}

Task<Result<>> saveToEeprom(Device& device) {
    if (const Result<> possible = checkDriveCommand(device, "save_eeprom"); !possible) {
        co_return possible;
    }
    Axis& axis = *device.axis();
    const Dispatch untilStop = axis.untilStop();
    Result<> result = co_await axis.putBackSettings();
    if (!result) {
        co_return fail(result.error().cause, Text::tr("Nothing was stored. %1").arg(result.error().message));
    }
    const Result<ParameterSet> settings = co_await readSettings(device);
    if (!settings) {
        co_return fail(settings.error());
    }
    if (axis.status().testing || !device.displacedSettings().empty()) {
        co_return fail(Cause::Refused,
                       Text::tr("Nothing was stored: a test or Stop changed the settings meanwhile."));
    }
    const std::string key = "save_eeprom";
    result = co_await sendCommand(device, key, untilStop);
    if (result) {
        device.noteEeprom(settings->values);
    }
    co_return result;
}

Task<Result<>> readFromEeprom(Device& device) {
    const std::string key = "read_eeprom";
    const std::string action = Text::tr("Reading the EEPROM");
    Result<> result = co_await prepareToLoseRam(device, key, action);
    if (result) {
        result = co_await sendCommand(device, key, device.axis()->untilStop());
        device.forgetRam();
    }
    if (result) {
        result = co_await takeRamAsEeprom(device);
    }
    co_return result;
}

Task<Result<>> resetDrive(Device& device) {
    const std::string key = "reset";
    const std::string action = Text::tr("A reset");
    Result<> result = co_await prepareToLoseRam(device, key, action);
    if (!result) {
        co_return result;
    }
    const ParameterRef selfEnable = device.dictionary().find("enable_after_reset");
    const Value inRam = device.reading(selfEnable->name).value;
    if (sameValue(inRam, "on") || sameValue(device.eepromValue(selfEnable->name).value_or(inRam), "on")) {
        co_return fail(Cause::Refused,
                       Text::tr("The drive would enable itself after a reset. Switch \"%1\" off and save to "
                                "EEPROM first, or cycle its supply when the machine is safe.")
                           .arg(selfEnable->label));
    }
    result = co_await sendCommand(device, key, device.axis()->untilStop());
    // A drive may restart before it answers.
    if (!result && result.error().cause != Cause::Timeout) {
        co_return result;
    }
    device.forgetRam();
    result = co_await awaitRestart(device);
    if (result) {
        // We cannot see the EEPROM, so it may have held another value than RAM did.
        result = co_await device.axis()->disable();
    }
    if (result) {
        result = co_await takeRamAsEeprom(device);
    }
    co_return result;
}

}  // namespace servodesk
