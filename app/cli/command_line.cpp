#include "app/cli/command_line.h"

#include <algorithm>
#include <ostream>

#include <CLI/CLI.hpp>

#include "app/cli/cam_commands.h"
#include "app/cli/execution.h"
#include "app/cli/tune_auto_command.h"
#include "app/cli/tune_file_commands.h"
#include "app/files/numbers.h"
#include "app/motion/tgm_ini_keys.h"
#include "app/version.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

constexpr double kLongestRecordingS = 86400;

/// An option that `read` gives a value for `target`, or else the reason to refuse it.
template <class Target, class Reader>
CLI::Option* addRead(CLI::App& command, const char* name, Target& target, Reader read,
                     const std::string& help) {
    return command.add_option(name)->description(help)->check([&target, read](const std::string& text) {
        const auto value = read(text);
        target = value.value_or(0);
        return value ? std::string() : value.error().message;
    });
}

Result<double> readSeconds(const std::string& text) {
    Result<double> seconds = parseNumber(text);
    if (seconds && !(*seconds > 0 && *seconds <= kLongestRecordingS)) {
        return fail(Cause::Invalid, Text::tr("must be above 0 and at most %1").arg(kLongestRecordingS));
    }
    return seconds;
}

Result<double> readPositive(const std::string& text) {
    Result<double> value = parseNumber(text);
    if (value && !(*value > 0)) {
        return fail(Cause::Invalid, Text::tr("must be above 0"));
    }
    return value;
}

/// The spelling of the commands. Parsing fills the fields, and sets `chosen`.
struct Grammar {
    Grammar();
    CLI::App* addCommand(CLI::App& parent, const char* name, const std::string& description, Command command);
    void addParameterCommands();
    void addDictionaryCommands();
    void addBackupCommands();
    void addReplaceCommands();
    void addScopeCommands();
    void addTuneCommands();
    void addRunCommand();
    void addIniCommands();
    void addCamCommands();
    void addAutotuneCommand(CLI::App& tune);
    void addSimulatorCommands();

    CLI::App app{Text::tr("Reads, sets, backs up and records servo drives, and runs motion recipes."),
                 "servoctl"};
    Command chosen;

    std::string device;
    std::string file;
    std::string other;
    std::vector<std::string> words;
    bool flag = false;
    bool explains = false;
    BackupArguments backing;
    RestoreArguments restoring;
    ReplaceArguments replacing;
    RecordArguments recording;
    TuneFileArguments tuningFile;
    RunArguments running;
    CamArguments cam;
    SimulateArguments simulating;
    AutotuneArguments autotuning;
    ObjectListArguments listing;
    SimulateTgzArguments simulatingTgz;
    SimulateEthercatArguments simulatingBus;
};

Grammar::Grammar() {
    app.set_version_flag("--version", std::string("servoctl ") + programVersion());
    app.footer(Text::tr(
        "DEVICE is tga:PORT[?baud=57600&map=FILE.csv] or "
        "tga-can:PORT?node=N[&adapter=slcan&bitrate=500000];\n"
        "the port sim is a simulated drive. core:virtual?servo=N is an axis of the motion core.\n"
        "NAME is a name from \"servoctl list\", or a raw address such as 0x196:i32.\n"
        "tgz:HOST[:502], canopen:PORT?node=N[&adapter=slcan&eds=FILE] and ethercat:PORT[?slave=0&esi=FILE]\n"
        "have raw addresses such as 0x6064.0:i32."));
    app.require_subcommand(1);
    addParameterCommands();
    addDictionaryCommands();
    addBackupCommands();
    addReplaceCommands();
    addScopeCommands();
    addTuneCommands();
    addRunCommand();
    addIniCommands();
    addCamCommands();
    addSimulatorCommands();
}

CLI::App* Grammar::addCommand(CLI::App& parent, const char* name, const std::string& description,
                              Command command) {
    return parent.add_subcommand(name, description)->callback([this, command = std::move(command)] {
        chosen = command;
    });
}

void Grammar::addParameterCommands() {
    CLI::App* command = addCommand(app, "get", Text::tr("Print values, one a line"),
                                   [this](Context& context) { return get(context, device, words); });
    command->add_option("DEVICE", device)->required();
    command->add_option("NAME", words)->required();

    command = addCommand(app, "set", Text::tr("Write values in the order given, and read settings back"),
                         [this](Context& context) { return set(context, device, words, flag); });
    command->add_option("DEVICE", device)->required();
    command->add_option("ASSIGNMENT", words, "NAME=VALUE")->required();
    command->add_flag("--force", flag)->description(Text::tr("Allow a raw write outside the address map"));

    command = addCommand(app, "list", Text::tr("Print the device's names, units, ranges and addresses"),
                         [this](Context& context) { return list(context, device); });
    command->add_option("DEVICE", device)->required();

    command =
        addCommand(app, "scan", Text::tr("Print the slaves on an EtherCAT bus, or the nodes on a CAN bus"),
                   [this](Context& context) { return scanBus(context, device); });
    command->add_option("BUS", device, "ethercat:PORT or canopen:PORT[?adapter=...]")->required();

    command = addCommand(app, "nmt", Text::tr("Change the state of a CANopen node"),
                         [this](Context& context) { return sendNmt(context, device, other); });
    command->add_option("DEVICE", device)->required();
    command->add_option("COMMAND", other)
        ->check(CLI::IsMember({"start", "stop", "pre-operational", "reset", "reset-communication"}))
        ->required();

    command = addCommand(app, "map-template", Text::tr("Write a blank TGA address map to fill in"),
                         [this](Context& context) { return mapTemplate(context, file); });
    command->add_option("FILE", file)->required();

    command = addCommand(app, "register-template", Text::tr("Write a blank TGZ register list to fill in"),
                         [this](Context& context) { return registerTemplate(context, file); });
    command->add_option("FILE", file)->required();
}

void Grammar::addDictionaryCommands() {
    CLI::App* command = addCommand(app, "od", Text::tr("Print the objects of an EDS, a DCF or an ESI"),
                                   [this](Context& context) { return printObjects(context, listing); });
    command->add_option("FILE", listing.file)->required();
    command->add_option("--product", listing.product, Text::tr("The product code of one device of an ESI"));
    command->add_option("--revision", listing.revision, Text::tr("Its revision"));
    command->add_option("--node", listing.node, Text::tr("The node to put in for $NODEID"))
        ->check(CLI::Range(1, 127));

    command = addCommand(app, "export", Text::tr("Save the device's dictionary with its values"),
                         [this](Context& context) { return exportDevice(context, device, file); });
    command->add_option("DEVICE", device)->required();
    command->add_option("FILE", file, Text::tr("FILE.dcf or FILE.csv"))->required();
}

void Grammar::addBackupCommands() {
    CLI::App* command =
        addCommand(app, "backup", Text::tr("Save the drive's settings to a file"),
                   [this](Context& context) { return backup(context, device, file, backing); });
    command->add_option("DEVICE", device)->required();
    command->add_option("FILE", file)->required();
    command->add_option("--machine", backing.machine, Text::tr("The machine's name"));
    command->add_option("--axis-name", backing.axis, Text::tr("The axis's name"));
    CLI::Option* move =
        command->add_option("--reference-move", backing.referenceMove.turns,
                            Text::tr("MOVE this many turns out and back, and keep the curves"));
    command->add_option("--rpm", backing.referenceMove.speedRpm, Text::tr("Its speed; 60 unless given"))
        ->needs(move);
    command->add_flag("--enable", backing.referenceMove.enables)
        ->description(Text::tr("Enable the axis for the move"))
        ->needs(move);

    command =
        addCommand(app, "show", Text::tr("Check a backup, and print where it is from and what it lacks"),
                   [this](Context& context) { return showBackup(context, file); });
    command->add_option("FILE", file)->required();

    command = addCommand(app, "restore", Text::tr("Write a file's settings to a disabled drive"),
                         [this](Context& context) { return restore(context, restoring); });
    command->add_option("DEVICE", restoring.device)->required();
    command->add_option("FILE", restoring.file)->required();
    command->add_flag("--release-held", restoring.releaseHeldBack)
        ->description(Text::tr("Also write values that can start motion"));
    command->add_flag("--store", restoring.store)
        ->description(Text::tr("Save to EEPROM after a complete restore"));
    command->add_flag("--verify", restoring.verify)
        ->description(Text::tr("Store, restart and compare again"));
    command->add_option("--only", restoring.only, "NAME,...")->delimiter(',')->allow_extra_args(false);

    command = addCommand(app, "diff", Text::tr("Print the settings in which two files or devices differ"),
                         [this](Context& context) { return diff(context, device, other, flag, explains); });
    command->add_option("A", device, Text::tr("A file, a device, or the word defaults"))->required();
    command->add_option("B", other)->required();
    command->add_flag("--explain", explains)->description(Text::tr("Add the columns kind and note"));
    command->add_flag("--check", flag)->description(Text::tr("Exit with 1 if they differ"));
}

void Grammar::addReplaceCommands() {
    CLI::App* steps =
        app.add_subcommand("replace", Text::tr("Replace a drive, or go on with an unfinished restore"))
            ->require_subcommand(1);
    const auto addStep = [&](const char* name, const std::string& description, bool needsDevice = true) {
        CLI::App* step = addCommand(*steps, name, description, [this, name](Context& context) {
            replacing.step = name;
            return replace(context, replacing);
        });
        if (needsDevice) {
            step->add_option("DEVICE", replacing.device)->required();
        }
        return step;
    };
    CLI::App* plan = addStep("plan", Text::tr("Check the spare, and print what would be written"));
    CLI::App* start = addStep("start", Text::tr("Write the backup to the spare, store, restart and compare"));
    for (CLI::App* step : {plan, start}) {
        step->add_option("FILE", replacing.file)->required();
        step->add_option("--motor", replacing.motor, Text::tr("Whether the motor is the same as before"))
            ->check(CLI::IsMember({"same", "new"}))
            ->required(step == start);
    }
    start->add_flag("--accept", replacing.flag)
        ->description(Text::tr("Go on although the spare is in doubt"));
    start->add_option("--old-drive", replacing.oldDriveFile, Text::tr("A last backup of the old drive"));

    addStep("status", Text::tr("Print the unfinished restores, or what one drive holds of its own"), false)
        ->add_option("DEVICE", replacing.device);
    for (CLI::App* step : {addStep("resume", Text::tr("Write the rest, and go on")),
                           addStep("rollback", Text::tr("Put back what the drive held before")),
                           addStep("stored", Text::tr("Say that the settings were stored by other means")),
                           addStep("verify", Text::tr("Compare after the restart"))}) {
        step->add_option("--record", replacing.record, Text::tr("Say that this record is of this drive"));
    }
    addStep("accept", Text::tr("Go on without the settings that the drive refused or forgot"));

    CLI::App* jog = addStep("jog", Text::tr("MOVE slowly out and back"));
    jog->add_option("--turns", replacing.move.turns, Text::tr("0.25 unless given"));
    jog->add_option("--rpm", replacing.move.speedRpm, Text::tr("30 unless given"));
    for (CLI::App* step :
         {jog, addStep("move", Text::tr("MOVE as the backup's reference move did, and compare"))}) {
        step->add_flag("--enable", replacing.move.enables)
            ->description(Text::tr("Enable the axis for the move"));
    }
    CLI::App* check = addStep("check", Text::tr("Confirm checks of an axis"));
    check->add_option("CHECK", replacing.words)
        ->check(CLI::IsMember({"inputs", "direction", "jog", "home", "unused"}))
        ->required();
    for (CLI::App* step : {jog, check}) {
        step->add_option("--axis", replacing.axis, Text::tr("From 1"))->check(CLI::Range(1, 8));
    }

    CLI::App* release = addStep("release", Text::tr("Write what was held back, store and verify"));
    release->add_flag("--hardware-enable-is-off")->description(Text::tr("Your confirmation"))->required();
    CLI::Option* only = release->add_option("--only", replacing.words, "NAME,...");
    only->delimiter(',')->allow_extra_args(false);
    release->add_flag("--none", replacing.flag)->description(Text::tr("Leave them all out"))->excludes(only);

    CLI::App* finish = addStep("finish", Text::tr("Save a new backup and the service record"));
    finish->add_option("FILE", replacing.file)->required();
    finish->add_option("--technician", replacing.technician);
    finish->add_option("--note", replacing.note);
    addStep("discard", Text::tr("Remove a record, so that its drive can be enabled as it is"), false)
        ->add_option("RECORD", replacing.record)
        ->required();
}

void Grammar::addScopeCommands() {
    CLI::App* scope = app.add_subcommand("scope", Text::tr("The oscilloscope"))->require_subcommand(1);
    CLI::App* command = addCommand(*scope, "record", Text::tr("Record signals to a CSV file or a capture"),
                                   [this](Context& context) { return recordScope(context, recording); });
    command->add_option("DEVICE", recording.device)->required();
    command->add_option("--channels", recording.channels, "NAME,...")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->required();
    addRead(*command, "--seconds", recording.seconds, readSeconds, Text::tr("How long"))->required();
    command->add_option("--out", recording.file)
        ->description(Text::tr("FILE.csv, or FILE.sdcap for the window"))
        ->required();
    command->add_flag("--in-drive", recording.inDrive)->description(Text::tr("Use the drive's own recorder"));
    command->add_option("--sync", recording.syncMs)
        ->description(Text::tr("On CANopen: start the node, and send SYNC at this period in ms for its PDOs"))
        ->check(CLI::Range(1, 100));
    command->add_option("--with", recording.others)
        ->description(Text::tr("LABEL=DEVICE: a further device, whose channels are LABEL/NAME"))
        ->allow_extra_args(false)
        ->excludes("--in-drive");
    CLI::Option* trigger =
        command->add_option("--trigger", recording.triggers)
            ->description(Text::tr(
                "Wait for \"fault\", \"NAME rises LEVEL\", \"NAME leaves LOW HIGH\", \"NAME.BIT sets\" "
                "and the like; of several, for any one"))
            ->allow_extra_args(false)
            ->excludes("--in-drive");
    command->add_flag("--and", recording.needsAll)
        ->description(Text::tr("Wait for all triggers"))
        ->needs(trigger);
    command->add_option("--pre-trigger", recording.preTriggerPercent)
        ->description(Text::tr("The percentage of the record before the trigger (default 25)"))
        ->check(CLI::Range(0.0, 100.0))
        ->needs(trigger);
    command->add_option("--timeout", recording.timeoutS)
        ->description(Text::tr("Fail if no trigger comes in this many seconds"))
        ->check(CLI::Range(0.001, 1e6))
        ->needs(trigger);

    command = addCommand(*scope, "stats", Text::tr("Print the statistics of a capture or a CSV file"),
                         [this](Context& context) { return printScopeStatistics(context, file); });
    command->add_option("FILE", file)->required();
}

void Grammar::addTuneCommands() {
    CLI::App* tune = app.add_subcommand("tune", Text::tr("Regulator tuning"))->require_subcommand(1);
    CLI::App* command =
        addCommand(*tune, "step", Text::tr("Print a step's rise time, overshoot and settling time"),
                   [this](Context& context) { return printStepMetrics(context, tuningFile); });
    command->add_option("FILE", tuningFile.file)->required();
    command->add_option("--command", tuningFile.command, Text::tr("The column that steps"))->required();
    command->add_option("--response", tuningFile.response, Text::tr("The column that follows it"))
        ->required();
    command->add_option("--step", tuningFile.step, Text::tr("Which of several, from 1"))
        ->check(CLI::Range(1, 1'000'000));
    command->add_flag("--final-value", tuningFile.usesFinalValue)
        ->description(Text::tr("Take the response's own change as 100 %, not the command's"));

    command =
        addCommand(*tune, "identify", Text::tr("Print a machine's inertia, anti-resonance and resonance"),
                   [this](Context& context) { return printIdentification(context, tuningFile); });
    command->add_option("FILE", tuningFile.file)->required();
    command->add_option("--excitation", tuningFile.excitation, Text::tr("The periodic signal's column"))
        ->required();
    command->add_option("--input", tuningFile.input, Text::tr("The current's column, in A"))->required();
    command->add_option("--output", tuningFile.output, Text::tr("The speed's column, in rpm"))->required();
    command->add_option("--period", tuningFile.period, Text::tr("Of the excitation, in samples"))
        ->check(CLI::Range(16, 1 << 24))
        ->required();
    addRead(*command, "--kt", tuningFile.torqueNmPerA, readPositive, Text::tr("The torque constant in N·m/A"))
        ->required();
    addAutotuneCommand(*tune);
}

void Grammar::addAutotuneCommand(CLI::App& tune) {
    CLI::App* command = addCommand(tune, "auto", Text::tr("Move an axis, and tune its gains in RAM"),
                                   [this](Context& context) { return autotune(context, autotuning); });
    command->add_option("DEVICE", autotuning.device)->required();
    command->add_option("--stiffness", autotuning.stiffness)
        ->check(CLI::IsMember({"soft", "normal", "stiff"}));
    addRead(*command, "--travel", autotuning.travelTurns, parseNumber,
            Text::tr("Turns that it may go either way; else 1"));
    addRead(*command, "--current", autotuning.testCurrent, parseNumber,
            Text::tr("The test current; else a fifth of the rated"));
    addRead(*command, "--speed", autotuning.speedRpm, parseNumber,
            Text::tr("The speed limit in rpm; else 300"));
    addRead(*command, "--following-error", autotuning.followingErrorTurns, parseNumber,
            Text::tr("Its limit in turns; else 0.25"));
    addRead(*command, "--kt", autotuning.torqueNmPerA, parseNumber,
            Text::tr("The torque constant in N·m/A, for the inertia"));
    command->add_flag("--cannot-fall", autotuning.cannotFall)
        ->description(Text::tr("The load cannot fall, so an axis that keeps oscillating may be disabled"));
    command->add_flag("--hardware-stop", autotuning.hasHardwareStop)
        ->description(Text::tr("A hardware stop is within reach"));
    command->add_option("--bind", autotuning.bindings, "ROLE=NAME[*SCALE]")->allow_extra_args(false);
    command
        ->add_option_function<std::string>("--ini",
                                           [this](const std::string& path) { autotuning.ini = path; })
        ->description(Text::tr("A TGM.INI with the cycle time, the axes and their limits"));
    addRead(*command, "--cycle-us", autotuning.cycleUs, motion::parseCycleTime,
            Text::tr("The cycle time; else the INI's, else 250"));
}

void Grammar::addRunCommand() {
    CLI::App* command = addCommand(app, "run", Text::tr("Run a recipe or a PLC on the motion core"),
                                   [this](Context& context) { return runRecipe(context, running); });
    CLI::Option* recipe = command->add_option("RECIPE", running.recipe);
    CLI::Option* plc =
        command
            ->add_option_function<std::string>("--plc",
                                               [this](const std::string& path) { running.plc = path; })
            ->description(Text::tr("A PLC's shared library; else the INI's, if it has Autostart_PLC=1"));
    command->add_flag("--no-plc", running.skipsPlc)
        ->description(Text::tr("Do not start the INI's PLC"))
        ->excludes(plc);
    addRead(*command, "--seconds", running.seconds, readSeconds,
            Text::tr("How long a run without a recipe lasts, in core time; else until it is interrupted"))
        ->excludes(recipe);
    command->add_option("--bus", running.bus)
        ->description(Text::tr("virtual (64 ideal axes, the default) or ethercat:PORT"));
    command
        ->add_option_function<std::string>("--ini", [this](const std::string& path) { running.ini = path; })
        ->description(Text::tr("A TGM.INI with the cycle time, the axes and their limits"));
    addRead(*command, "--cycle-us", running.cycleUs, motion::parseCycleTime,
            Text::tr("The cycle time; else the INI's, else 1000"));
    command->add_flag("--realtime", running.isRealTime)
        ->description(Text::tr("Keep to the clock; else as fast as it goes"));
    CLI::Option* record = command->add_option("--record", running.recorded, "REGISTER,...")
                              ->delimiter(',')
                              ->allow_extra_args(false);
    CLI::Option* out = command->add_option("--out", running.file)
                           ->description(Text::tr("FILE.csv, with a row for each cycle"));
    record->needs(out);
    out->needs(record);
}

void Grammar::addIniCommands() {
    CLI::App* ini =
        app.add_subcommand("ini", Text::tr("TG Motion's configuration file, TGM.INI"))->require_subcommand(1);
    CLI::App* command = addCommand(*ini, "check", Text::tr("Print its errors and warnings"),
                                   [this](Context& context) { return checkIni(context, file); });
    command->add_option("FILE", file)->required();

    command = addCommand(*ini, "get", Text::tr("Print values, one a line"),
                         [this](Context& context) { return getFromIni(context, file, words); });
    command->add_option("FILE", file)->required();
    command->add_option("NAME", words, "SECTION.KEY")->required();

    command = addCommand(*ini, "set", Text::tr("Change values, and keep all else as it is"),
                         [this](Context& context) { return setInIni(context, file, words); });
    command->add_option("FILE", file)->required();
    command->add_option("ASSIGNMENT", words, "SECTION.KEY=VALUE")->required();
}

void Grammar::addCamCommands() {
    CLI::App* cams = app.add_subcommand("cam", Text::tr("Cams, from a .sdcam file, a CSV, QCL or a project"))
                         ->require_subcommand(1);
    const auto add = [&](const char* name, const std::string& description,
                         Task<Result<>> (*perform)(Context&, CamArguments)) {
        CLI::App* command = addCommand(*cams, name, description,
                                       [this, perform](Context& context) { return perform(context, cam); });
        command->add_option("FILE", cam.file)->required();
        command->add_option("--name", cam.name, Text::tr("Which of the file's cams, or of its QCL devices"));
        command->add_option("--line-speed", cam.lineSpeed, Text::tr("Of the master, in its unit a second"));
        return command;
    };
    add("check", Text::tr("Print its errors and warnings"), checkCam);
    add("eval", Text::tr("Print the slave's travel and the ratio at these travels of the master"),
        evaluateCam)
        ->add_option("--at", cam.words, "M,M,...")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->required();
    add("figures", Text::tr("Print what it asks of the slave"), printCamFigures);
    add("convert", Text::tr("Save it in another form"), convertCam)
        ->add_option("OUT", cam.out, "FILE.sdcam, FILE.csv or FILE.qcl")
        ->required();

    CLI::App* command = add("points", Text::tr("Save one lap as a point table for GEAR"), exportCamPoints);
    command->add_option("OUT", cam.out, "FILE.csv or FILE.recipe")->required();
    command->add_option_function<int>("--points", [this](int points) { cam.points = points; })
        ->description(Text::tr("How many; else the design's, else 4000"));
    command->add_option("--master-increments", cam.masterIncrements, Text::tr("In one unit of the master"));
    command->add_option("--slave-increments", cam.slaveIncrements, Text::tr("In one unit of the slave"));

    command = addCommand(*cams, "wizard", Text::tr("Make a cam from a few numbers, or list what they are"),
                         [this](Context& context) { return runCamWizard(context, cam); });
    command
        ->add_option("WIZARD", cam.wizard,
                     "flying-shear, rotary-knife, wire-guide, indexer, arc or gear-shear")
        ->required();
    command->add_option("ASSIGNMENT", cam.words, "KEY=VALUE");
    command->add_option("--out", cam.out, "FILE.sdcam, FILE.csv or FILE.qcl");
}

void Grammar::addSimulatorCommands() {
    CLI::App* simulate =
        app.add_subcommand("sim", Text::tr("Serve a simulated drive"))->require_subcommand(1);
    CLI::App* command =
        addCommand(*simulate, "tga", Text::tr("A TGA; prints \"ready\" and runs until interrupted"),
                   [this](Context& context) { return simulateTga(context, simulating); });
    CLI::App* wires = command->add_option_group("wires")->require_option(1, 2);
    wires->add_option("--pty", simulating.ptyLink)
        ->description(Text::tr("The path of a link to its serial port"));
    wires->add_option("--can", simulating.can, "PORT?adapter=virtualcan&node=1");
    command->add_option_function<int>("--baud", [this](int baud) { simulating.baud = baud; })
        ->description(Text::tr("Answer at this rate only; else at any, paced as 57600"))
        ->check(CLI::IsMember({9600, 19200, 38400, 57600}));
    command->add_flag("--strict", simulating.strict)
        ->description(Text::tr("Offer published behaviour alone"));

    command = addCommand(*simulate, "tgz", Text::tr("A TGZ; prints \"ready\" and runs until interrupted"),
                         [this](Context& context) { return simulateTgz(context, simulatingTgz); });
    wires = command->add_option_group("wires")->require_option(1, 2);
    wires->add_option("--udp", simulatingTgz.udp, "ADDRESS:PORT");
    wires->add_option("--can", simulatingTgz.can, "PORT?adapter=virtualcan&node=1");
    command->add_flag("--strict", simulatingTgz.isStrict)
        ->description(Text::tr("Offer published behaviour alone"));
    command->add_flag("--one-axis", simulatingTgz.hasOneAxis)->description(Text::tr("A TGZ-S"));
    command->add_flag("--older-firmware", simulatingTgz.hasOlderFirmware)
        ->description(Text::tr("With the D-Modes and the torque scale from before May 2026"));

    command = addCommand(*simulate, "ethercat",
                         Text::tr("EtherCAT slaves; prints \"ready\" and runs until interrupted"),
                         [this](Context& context) { return simulateEthercat(context, simulatingBus); });
    command->add_option("--interface", simulatingBus.adapter, Text::tr("The adapter to answer on"))
        ->required();
    CLI::App* slaves = command->add_option_group("slaves")->require_option(1);
    slaves->add_option("--drives", simulatingBus.drives, Text::tr("That many two-axis TGZs"))
        ->check(CLI::Range(1, 256));
    slaves->add_flag("--demo", simulatingBus.isDemo)
        ->description(Text::tr("A TGZ, a CiA 402 drive and an I/O terminal"));
    command->add_flag("--strict", simulatingBus.isStrict)
        ->description(Text::tr("Insist on distributed clocks and on a frame in every cycle"));
}

}  // namespace

int runCommandLine(std::vector<std::string> arguments, std::ostream& out, std::ostream& err) {
    Grammar grammar;
    const std::string first = arguments.empty() ? "-" : arguments.front();
    std::reverse(arguments.begin(), arguments.end());  // as CLI11 wants them
    try {
        grammar.app.parse(arguments);
    } catch (const CLI::ParseError& error) {
        if (!first.starts_with('-') && grammar.app.get_subcommands().empty()) {
            err << "servoctl: " << Text::tr("There is no command \"%1\". See servoctl --help.").arg(first)
                << "\n";
            return kWrongUsage;
        }
        return grammar.app.exit(error, out, err) == 0 ? kDone : kWrongUsage;
    }
    return execute(grammar.chosen, out, err);
}

}  // namespace servodesk::cli
