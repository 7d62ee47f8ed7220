// The commands that read, write and simulate a drive.
#include "app/cli/grammar/grammar.h"

namespace servodesk::cli {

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

}  // namespace servodesk::cli
