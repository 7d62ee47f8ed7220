#include "app/cli/grammar/command_line.h"

#include <algorithm>
#include <ostream>

#include "app/cli/grammar/grammar.h"
#include "app/cli/grammar/number_options.h"
#include "app/version.h"

namespace servodesk::cli {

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
    readIntegersAsTyped(app);
}

CLI::App* Grammar::addCommand(CLI::App& parent, const char* name, const std::string& description,
                              Command command) {
    return parent.add_subcommand(name, description)->callback([this, command = std::move(command)] {
        chosen = command;
    });
}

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
