#pragma once

#include <CLI/CLI.hpp>

#include "app/cli/cam_commands.h"
#include "app/cli/execution.h"
#include "app/cli/tune_auto_command.h"
#include "app/cli/tune_file_commands.h"
#include "protocols/base/text.h"

namespace servodesk::cli {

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

}  // namespace servodesk::cli
