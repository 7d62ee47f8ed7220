#include "ui/shell/launch_options.h"

#include <QCommandLineParser>

#include "app/version.h"
#include "protocols/base/text.h"

namespace servodesk::ui {
namespace {

std::string usageText() {
    return Text::tr(
        "Usage: servodesk [FILE|DEVICE] [--demo] [--screenshot DIR] [--theme light|dark] [--language en|cs]\n"
        "\n"
        "Commissions and tunes servo drives.\n"
        "\n"
        "  FILE                a project, a parameter file, a capture or CSV file, a cam, or an EDS, DCF or "
        "ESI\n"
        "  DEVICE              a drive to open in Observe, such as tga:/dev/ttyUSB0 or canopen:can0?node=3\n"
        "  --demo              open the simulated drives and bus\n"
        "  --screenshot DIR    save a PNG of every page and exit; needs no display\n"
        "  --theme light|dark  use this theme for this run\n"
        "  --language en|cs    use English or Czech for this run\n"
        "  --help, --version");
}

}  // namespace

Result<LaunchOptions> parseLaunchOptions(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version"),
                       QCommandLineOption("demo"), QCommandLineOption("screenshot", {}, "DIR"),
                       QCommandLineOption("theme", {}, "NAME"), QCommandLineOption("language", {}, "CODE")});
    if (!parser.parse(arguments)) {
        return fail(Cause::Invalid, parser.errorText().toStdString());
    }
    if (parser.isSet("help")) {
        return LaunchOptions{.reply = usageText()};
    }
    if (parser.isSet("version")) {
        return LaunchOptions{.reply = std::string("servodesk ") + programVersion()};
    }
    if (parser.positionalArguments().size() > 1) {
        return fail(Cause::Invalid, Text::tr("Name one file or device at most."));
    }
    LaunchOptions options{.fileOrDevice = parser.positionalArguments().value(0).toStdString(),
                          .demo = parser.isSet("demo"),
                          .screenshotFolder = parser.value("screenshot").toStdString()};
    if (options.demo && !options.fileOrDevice.empty()) {
        return fail(Cause::Invalid, Text::tr("Give either --demo or a file or device, not both."));
    }
    if (parser.isSet("screenshot") && options.screenshotFolder.empty()) {
        return fail(Cause::Invalid, Text::tr("--screenshot needs a folder."));
    }
    if (parser.isSet("theme")) {
        const QString theme = parser.value("theme");
        if (theme != "light" && theme != "dark") {
            return fail(Cause::Invalid,
                        Text::tr("The theme is light or dark, not \"%1\".").arg(theme.toStdString()));
        }
        options.theme = theme == "dark" ? Theme::Dark : Theme::Light;
    }
    options.language = parser.value("language");
    if (parser.isSet("language") && options.language != "en" && options.language != "cs") {
        return fail(Cause::Invalid,
                    Text::tr("The language is en or cs, not \"%1\".").arg(options.language.toStdString()));
    }
    return options;
}

}  // namespace servodesk::ui
