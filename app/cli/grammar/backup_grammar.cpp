// backup, show, restore, diff and replace.
#include "app/cli/grammar/grammar.h"
#include "app/cli/grammar/number_options.h"

namespace servodesk::cli {

void Grammar::addBackupCommands() {
    CLI::App* command =
        addCommand(app, "backup", Text::tr("Save the drive's settings to a file"),
                   [this](Context& context) { return backup(context, device, file, backing); });
    command->add_option("DEVICE", device)->required();
    command->add_option("FILE", file)->required();
    command->add_option("--machine", backing.machine, Text::tr("The machine's name"));
    command->add_option("--axis-name", backing.axis, Text::tr("The axis's name"));
    CLI::Option* move = addRead(*command, "--reference-move", backing.referenceMove.turns, parseNumber,
                                Text::tr("MOVE this many turns out and back, and keep the curves"));
    addRead(*command, "--rpm", backing.referenceMove.speedRpm, readPositive,
            Text::tr("Its speed; 60 unless given"))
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
    addRead(*jog, "--turns", replacing.move.turns, parseNumber, Text::tr("0.25 unless given"));
    addRead(*jog, "--rpm", replacing.move.speedRpm, readPositive, Text::tr("30 unless given"));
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

}  // namespace servodesk::cli
