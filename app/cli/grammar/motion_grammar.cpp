// run, ini and cam.
#include "app/cli/grammar/grammar.h"
#include "app/cli/grammar/number_options.h"
#include "app/motion/tgm_ini_keys.h"

namespace servodesk::cli {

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

}  // namespace servodesk::cli
