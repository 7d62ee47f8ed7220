#include <iostream>

#include <QApplication>

#include "app/device/workbench.h"
#include "app/files/file_io.h"
#include "app/scope/session/flight_recorder.h"
#include "app/scope/session/scope_session.h"
#include "app/termination_watch.h"
#include "protocols/base/event_loop_scheduler.h"
#include "protocols/base/text.h"
#include "ui/language/language.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/instrument_dock.h"
#include "ui/shell/launch_options.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_actions.h"
#include "ui/shell/screenshots.h"

namespace servodesk::ui {
namespace {

constexpr int kFailed = 1;
constexpr int kWrongUsage = 2;

void complain(const std::string& message) {
    std::cerr << "servodesk: " << message << '\n';
}

bool hasDisplay() {
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

void drawOffscreen() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // Qt remarks on every part of a desktop that is missing here.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("This plugin does not support") && !message.contains("XDG_RUNTIME_DIR")) {
            complain(message.toStdString());
        }
    });
}

int runScreenshots(const LaunchOptions& options, Scheduler& home, Scheduler& ports) {
    // The pictures' names come from the tabs, so the system's language must not change them.
    const Language language(options.language.isEmpty() ? "en" : options.language);
    if (!language.outcome()) {
        complain(language.outcome().error().message);
        return kFailed;
    }
    applyTheme(options.theme.value_or(Theme::Light));
    Workbench workbench(home, ports);
    MainWindow window(workbench);
    TaskScope tasks;
    home.post([&] {
        tasks.run(saveScreenshots(window, home, options.fileOrDevice, options.screenshotFolder),
                  [](const Result<>& result) {
                      if (!result) {
                          complain(result.error().message);
                      }
                      QApplication::exit(result ? 0 : kFailed);
                  });
    });
    return QApplication::exec();
}

int runWindow(const LaunchOptions& options, Scheduler& home, Scheduler& ports) {
    const Preferences preferences(userDataPath("window.ini"));
    const Language language(
        languageFor(options.language.isEmpty() ? preferences.language : options.language));
    if (!language.outcome()) {
        complain(language.outcome().error().message);
    }
    applyTheme(options.theme.value_or(preferences.theme));
    Workbench workbench(home, ports, defaultJournalPath());
    MainWindow window(workbench, preferences);
    window.instruments().scope().session().flightRecorder().switchOn(defaultFlightFolder());
    window.show();
    if (options.demo) {
        window.projectActions().openDemo();
    } else if (!options.fileOrDevice.empty()) {
        window.projectActions().openOrComplain(options.fileOrDevice);
    }
    onTerminationRequest(&window, [&window] {
        window.departure().force([](const std::vector<std::string>& problems) {
            std::ranges::for_each(problems, complain);
            QApplication::exit(problems.empty() ? 0 : kFailed);
        });
    });
    return QApplication::exec();
}

int run(int argc, char** argv) {
    QStringList arguments;
    for (const char* argument : std::span(argv, static_cast<std::size_t>(argc))) {
        arguments << QString::fromLocal8Bit(argument);
    }
    const Result<LaunchOptions> options = parseLaunchOptions(arguments);
    if (!options) {
        complain(Text::tr("%1 See servodesk --help.").arg(options.error().message));
        return kWrongUsage;
    }
    if (!options->reply.empty()) {
        std::cout << options->reply << '\n';
        return 0;
    }
    const bool takesScreenshots = !options->screenshotFolder.empty();
    if (takesScreenshots) {
        drawOffscreen();
    } else if (!hasDisplay()) {
        complain(Text::tr("There is no display for the window. servoctl and --screenshot work without one."));
        return kFailed;
    }

    const QApplication application(argc, argv);
    QApplication::setApplicationName("servodesk");
    EventLoopScheduler home;
    PortThread ports;
    return takesScreenshots ? runScreenshots(*options, home, ports.scheduler())
                            : runWindow(*options, home, ports.scheduler());
}

}  // namespace
}  // namespace servodesk::ui

int main(int argc, char** argv) {
    return servodesk::ui::run(argc, argv);
}
