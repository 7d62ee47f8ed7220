#pragma once

#include <iosfwd>
#include <optional>

#include "app/device/workbench.h"
#include "app/motion/tgm_ini.h"

namespace servodesk {
class SleepInhibitor;
}

/// What servoctl's commands do, apart from how they are spelled.
namespace servodesk::cli {

/// Results go to `out`, messages to `err`. Devices stay open until the context ends.
struct Context {
    Workbench& workbench;
    std::ostream& out;
    std::ostream& err;
    /// Set by a command whose error is one of usage.
    bool isMisused = false;
    /// Called, if set, when the user interrupts the program; else that ends it at once.
    std::function<void()> onInterrupt;
    std::vector<std::unique_ptr<Device>> devices;
    /// Set by a command that uses these parameters only, so that a drive need not list all that it has.
    std::optional<std::vector<std::string>> wantedNames;
    std::shared_ptr<SleepInhibitor> sleepInhibitor;
};

/// Says nothing of an empty text.
void warn(Context& context, const std::string& text);
void warnIfFailed(Context& context, const Result<>& result);
/// An error that makes the exit status that of wrong usage.
tl::unexpected<Error> misuse(Context& context, const std::string& reason);
/// Keeps the computer from sleeping until the context ends. It waits for the system's bus, so call it before
/// anything moves.
void keepAwake(Context& context);

/// Opens and connects; the device belongs to the context.
Task<Result<Device*>> connectTo(Context& context, std::string address);

Task<Result<>> get(Context& context, std::string device, std::vector<std::string> names);
Task<Result<>> set(Context& context, std::string device, std::vector<std::string> assignments, bool force);
Task<Result<>> list(Context& context, std::string device);
Task<Result<>> scanBus(Context& context, std::string bus);
Task<Result<>> mapTemplate(Context& context, std::string file);
Task<Result<>> registerTemplate(Context& context, std::string file);

/// `command` is start, stop, pre-operational, reset or reset-communication.
Task<Result<>> sendNmt(Context& context, std::string device, std::string command);

/// The ids are as typed, or empty.
struct ObjectListArguments {
    std::string file;
    std::string product;
    std::string revision;
    int node = 0;
};
Task<Result<>> printObjects(Context& context, ObjectListArguments arguments);
/// The dictionary with the device's values, as a DCF or a CSV file by the extension.
Task<Result<>> exportDevice(Context& context, std::string device, std::string file);

/// A test move of `turns` out and back. With `enables`, the axis is switched on for it and off again.
struct MoveArguments {
    double turns = 0;
    double speedRpm = 60;
    bool enables = false;
};

struct BackupArguments {
    std::string machine;
    std::string axis;
    MoveArguments referenceMove;
};
Task<Result<>> backup(Context& context, std::string device, std::string file, BackupArguments arguments = {});
Task<Result<>> showBackup(Context& context, std::string file);

struct RestoreArguments {
    std::string device;
    std::string file;
    bool releaseHeldBack = false;
    bool store = false;
    bool verify = false;
    std::vector<std::string> only;
};
Task<Result<>> restore(Context& context, RestoreArguments arguments);
Task<Result<>> diff(Context& context, std::string left, std::string right, bool failIfDifferent,
                    bool explains = false);

struct ReplaceArguments {
    std::string step;
    std::string device;
    std::string file;
    std::string record;
    std::string motor;  ///< same or new
    std::string oldDriveFile;
    std::vector<std::string> words;
    std::size_t axis = 1;
    /// The step's own flag: --accept, or --none.
    bool flag = false;
    MoveArguments move{.turns = 0.25, .speedRpm = 30};
    std::string technician;
    std::string note;
};
Task<Result<>> replace(Context& context, ReplaceArguments arguments);

struct RecordArguments {
    std::string device;
    std::vector<std::string> channels;
    double seconds = 0;
    std::string file;
    bool inDrive = false;
    int syncMs = 0;
    std::vector<std::string> others;  ///< LABEL=DEVICE
    std::vector<std::string> triggers;
    bool needsAll = false;
    double preTriggerPercent = 25;
    double timeoutS = 0;  ///< of the wait for the trigger; 0 is for ever
};
Task<Result<>> recordScope(Context& context, RecordArguments arguments);
Task<Result<>> printScopeStatistics(Context& context, std::string file);

struct RunArguments {
    std::string recipe;  ///< or empty, to run for `seconds`, or else until it is interrupted
    std::optional<double> seconds;
    std::optional<std::string> plc;
    bool skipsPlc = false;
    std::string bus = "virtual";
    std::optional<std::string> ini;
    std::optional<int> cycleUs;
    bool isRealTime = false;
    std::vector<std::string> recorded;
    std::string file;
};
Task<Result<>> runRecipe(Context& context, RunArguments arguments);

/// Its findings go to `err`.
Result<motion::CheckedIni> loadIni(Context& context, const std::string& file);
Task<Result<>> checkIni(Context& context, std::string file);
Task<Result<>> getFromIni(Context& context, std::string file, std::vector<std::string> names);
Task<Result<>> setInIni(Context& context, std::string file, std::vector<std::string> assignments);

struct SimulateArguments {
    std::string ptyLink;
    std::string can;  ///< PORT?adapter=...&node=..., as after "tga-can:"
    std::optional<int> baud;
    bool strict = false;
};
/// Serves until it is interrupted.
Task<Result<>> simulateTga(Context& context, SimulateArguments arguments);

struct SimulateTgzArguments {
    std::string udp;  ///< ADDRESS:PORT
    std::string can;  ///< PORT?adapter=...&node=..., as after "canopen:"
    bool isStrict = false;
    bool hasOneAxis = false;
    bool hasOlderFirmware = false;
};
Task<Result<>> simulateTgz(Context& context, SimulateTgzArguments arguments);

struct SimulateEthercatArguments {
    std::string adapter;
    std::size_t drives = 0;
    bool isDemo = false;
    bool isStrict = false;
};
Task<Result<>> simulateEthercat(Context& context, SimulateEthercatArguments arguments);

}  // namespace servodesk::cli
