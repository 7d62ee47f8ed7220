#include <iostream>

#include <QCoreApplication>

#include "app/cli/grammar/command_line.h"

int main(int argc, char** argv) {
    // Copied first: Qt removes the options that it takes for its own.
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    int programNameOnly = 1;
    qputenv("QT_NO_GLIB", "1");  // Qt's own event loop wakes faster
    const QCoreApplication application(programNameOnly, argv);
    return servodesk::cli::runCommandLine(arguments, std::cout, std::cerr);
}
