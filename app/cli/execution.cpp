#include "app/cli/execution.h"

#include <ostream>

#include <QEventLoop>

#include "app/termination_watch.h"
#include "protocols/base/event_loop_scheduler.h"
#include "protocols/base/text.h"

namespace servodesk::cli {

int execute(const Command& command, std::ostream& out, std::ostream& err) {
    QEventLoop loop;
    // Nothing paints here, so the ports need no thread of their own.
    EventLoopScheduler scheduler;
    Result<> result = fail(Cause::Cancelled, Text::tr("Interrupted."));
    bool isMisused = false;
    {
        Workbench workbench(scheduler, scheduler, defaultJournalPath());
        Context context{workbench, out, err};
        onTerminationRequest(&loop, [&] { context.onInterrupt ? context.onInterrupt() : loop.quit(); });
        TaskScope tasks;
        scheduler.post([&] {
            tasks.run(command(context), [&](const Result<>& outcome) {
                result = outcome;
                context.onInterrupt = nullptr;
                loop.quit();
            });
        });
        loop.exec();
        isMisused = context.isMisused;
        warn(context, workbench.journal().fileProblem());
    }
    // Lets the ports close, and so give up their locks.
    scheduler.post([&loop] { loop.quit(); });
    loop.exec();

    if (result && !out.flush()) {
        result = fail(Cause::File, Text::tr("The output could not be written."));
    }
    if (result) {
        return kDone;
    }
    err << "servoctl: " << result.error().message << "\n";
    return isMisused ? kWrongUsage : kFailed;
}

}  // namespace servodesk::cli
