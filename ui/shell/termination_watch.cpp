#include "ui/shell/termination_watch.h"

#include <array>
#include <csignal>

#include <QSocketNotifier>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

namespace servodesk::ui {

#ifdef Q_OS_UNIX

void onTerminationRequest(QObject* context, const std::function<void()>& handler) {
    static std::array<int, 2> wakePipe{};
    if (pipe2(wakePipe.data(), O_CLOEXEC | O_NONBLOCK) != 0) {
        return;
    }
    auto* notifier = new QSocketNotifier(wakePipe[0], QSocketNotifier::Read, context);
    QObject::connect(notifier, &QSocketNotifier::activated, context, [notifier, handler] {
        notifier->setEnabled(false);
        handler();
    });
    struct sigaction action{};
    action.sa_handler = [](int) { [[maybe_unused]] const auto written = write(wakePipe[1], "!", 1); };
    action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        sigaction(number, &action, nullptr);
    }
}

#else

void onTerminationRequest(QObject* /*context*/, const std::function<void()>& /*handler*/) {}

#endif

}  // namespace servodesk::ui
