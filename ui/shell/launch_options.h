#pragma once

#include <optional>
#include <string>

#include <QStringList>

#include "protocols/base/result.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

/// The command line of servodesk.
struct LaunchOptions {
    std::string fileOrDevice;
    bool demo = false;
    std::string screenshotFolder;
    std::optional<Theme> theme;
    QString language;  ///< "en" or "cs"; empty if the user's preference holds
    /// The answer to --help or --version: print it and exit.
    std::string reply;
};

/// `arguments` start with the program's name. An error is wrong usage.
Result<LaunchOptions> parseLaunchOptions(const QStringList& arguments);

}  // namespace servodesk::ui
