#include <ostream>

#include <QFileInfo>

#include "app/canopen/can_link.h"
#include "app/cli/commands.h"
#include "app/scope/acquisition.h"
#include "app/scope/capture_file.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

Task<Result<>> startPdos(Context& context, Device& drive, int syncMs) {
    canopen::CanLink* link = canopen::CanLink::of(drive);
    if (link == nullptr) {
        context.isMisused = true;
        co_return fail(Cause::Invalid, Text::tr("--sync is for a CANopen node."));
    }
    CO_CHECK(drive.takeControl());
    CO_CHECK(link->startSync(std::chrono::milliseconds(syncMs)));
    CO_TRY(link->setOperational(true));
    co_return Result<>{};
}

}  // namespace

Task<Result<>> recordScope(Context& context, RecordArguments arguments) {
    // Found out now, not after an hour of recording.
    const QFileInfo target(QString::fromStdString(arguments.file));
    if (target.isDir() || !QFileInfo(target.absolutePath()).isWritable()) {
        co_return fail(
            Cause::File,
            Text::tr("%1 cannot be written: it is a folder, or its folder is missing or protected.")
                .arg(arguments.file));
    }
    CO_TRY_VALUE(drive, connectTo(context, arguments.device));
    if (arguments.syncMs > 0) {
        CO_TRY(startPdos(context, *drive, arguments.syncMs));
    }
    Acquisition acquisition(*drive);
    acquisition.setChannels(arguments.channels);
    context.onInterrupt = [&acquisition] { acquisition.stop(); };
    const Nanoseconds duration = fromSeconds(arguments.seconds);
    const Task<Result<>> recording =
        arguments.inDrive ? acquisition.recordInDrive(duration) : acquisition.streamFor(duration);
    Result<> recorded = co_await recording;
    context.onInterrupt = nullptr;

    const std::shared_ptr<const Capture> capture = acquisition.capture();
    if (!capture || capture->channels.front().trace.size() == 0) {
        CO_CHECK(recorded);
        co_return fail(Cause::Timeout, Text::tr("No sample arrived in %1 s.").arg(arguments.seconds));
    }
    CO_CHECK(saveCapture(arguments.file, *capture));
    if (const std::string bottleneck = acquisition.bottleneck(); !bottleneck.empty()) {
        context.err << bottleneck << "\n";
    }
    context.err << Text::tr("%1 samples a second, by %2.")
                       .arg(formatRounded(acquisition.rateHz(), 0), capture->method)
                << "\n";
    if (!recorded) {
        recorded.error().message += " " + Text::tr("What came before that is in %1.").arg(arguments.file);
    }
    co_return recorded;
}

}  // namespace servodesk::cli
