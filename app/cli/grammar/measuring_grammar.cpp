// scope and tune.
#include "app/cli/grammar/grammar.h"
#include "app/cli/grammar/number_options.h"
#include "app/motion/tgm_ini_keys.h"

namespace servodesk::cli {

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
    addRead(*command, "--pre-trigger", recording.preTriggerPercent, readerWithin(0, 100),
            Text::tr("The percentage of the record before the trigger (default 25)"))
        ->needs(trigger);
    addRead(*command, "--timeout", recording.timeoutS, readerWithin(0.001, 1e6),
            Text::tr("Fail if no trigger comes in this many seconds"))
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

}  // namespace servodesk::cli
