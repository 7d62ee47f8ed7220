#include <ostream>

#include "app/canopen/can_link.h"
#include "app/cli/commands.h"
#include "app/scope/acquisition.h"
#include "app/scope/capture_file.h"
#include "app/scope/session/capture_stream.h"
#include "app/scope/session/file_recording.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

Task<Result<>> startPdos(Context& context, Device& drive, int syncMs) {
    canopen::CanLink* link = canopen::CanLink::of(drive);
    if (link == nullptr) {
        co_return misuse(context, Text::tr("--sync is for a CANopen node."));
    }
    CO_CHECK(drive.takeControl());
    CO_CHECK(link->startSync(std::chrono::milliseconds(syncMs)));
    CO_TRY(link->setOperational(true));
    co_return Result<>{};
}

/// The devices of --with, not yet opened, after DEVICE. That one goes by its protocol, or else as "main".
Result<std::vector<std::pair<std::string, std::string>>> labelledDevicesOf(const RecordArguments& arguments) {
    std::vector<std::pair<std::string, std::string>> devices{
        {arguments.device.substr(0, arguments.device.find(':')), arguments.device}};
    for (const std::string& text : arguments.others) {
        const std::string label = text.substr(0, text.find('='));
        if (label.empty() || label == text || label.find_first_of("/:, ") != std::string::npos) {
            return fail(
                Cause::Invalid,
                Text::tr("--with takes LABEL=DEVICE, as in feed=tga:/dev/ttyUSB1, not \"%1\".").arg(text));
        }
        devices.front().first = label == devices.front().first ? "main" : devices.front().first;
        if (std::ranges::any_of(devices, [&label](const auto& known) { return known.first == label; })) {
            return fail(Cause::Invalid, Text::tr("The label %1 is taken.").arg(label));
        }
        devices.emplace_back(label, text.substr(label.size() + 1));
    }
    return devices;
}

/// "LABEL/NAME", or a name on the first device.
SignalRef signalNamed(const std::string& text,
                      const std::vector<std::pair<std::string, std::string>>& devices) {
    for (const auto& [label, address] : devices) {
        if (text.starts_with(label + "/")) {
            return {label, text.substr(label.size() + 1)};
        }
    }
    return {devices.front().first, text};
}

Result<ScopeSetup> setupOf(const RecordArguments& arguments,
                           const std::vector<std::pair<std::string, std::string>>& devices) {
    ScopeSetup setup{
        .mode = arguments.triggers.empty() ? ScopeMode::Roll : ScopeMode::Single,
        .combination = arguments.needsAll ? trigger::Combination::All : trigger::Combination::Any,
        .recordS = arguments.seconds,
        .preTriggerPercent = arguments.preTriggerPercent};
    for (const std::string& name : arguments.channels) {
        setup.channels.push_back(signalNamed(name, devices));
    }
    for (const std::string& text : arguments.triggers) {
        Result<TriggerRule> rule = parseRule(text);
        if (!rule) {
            return fail(rule.error());
        }
        const std::string typed = rule->signal.name;
        rule->signal = signalNamed(typed, devices);
        if (rule->condition.test == trigger::Test::Faults && rule->signal.name != "fault") {
            return fail(Cause::Invalid, Text::tr("No device has the label of \"%1\".").arg(typed));
        }
        if (rule->condition.test == trigger::Test::Faults) {
            rule->signal = {typed == "fault" ? std::string() : rule->signal.source, {}};
        }
        setup.rules.push_back(*rule);
    }
    return setup;
}

void reportRate(Context& context, const Source& source, const Capture& capture, bool isAlone) {
    const auto channel = std::ranges::find(capture.channels, source.name, &Channel::source);
    if (channel == capture.channels.end()) {
        return;
    }
    if (const std::string bottleneck = source.device->link().sampler()->bottleneck(); !bottleneck.empty()) {
        context.err << bottleneck << "\n";
    }
    const std::string rate = formatRounded(recentRateHz(channel->trace), 0);
    context.err << (isAlone ? Text::tr("%1 samples a second, by %2.").arg(rate, capture.method)
                            : Text::tr("%1: %2 samples a second.").arg(source.name, rate))
                << "\n";
}

Task<Result<>> recordInDrive(Context& context, Source source, RecordArguments arguments) {
    Acquisition acquisition(*source.device);
    acquisition.setChannels(arguments.channels);
    context.onInterrupt = [&acquisition] { acquisition.stop(); };
    const Result<> recorded = co_await acquisition.recordInDrive(fromSeconds(arguments.seconds));
    context.onInterrupt = nullptr;
    CO_CHECK(recorded);
    const std::shared_ptr<Capture> capture = acquisition.captureToAnnotate();
    for (Channel& channel : capture->channels) {
        channel.source = source.name;
    }
    SettingsReader settings(*source.device);
    if (!namesCsvFile(arguments.file)) {
        settings.addTo(capture, source.name);
    }
    while (settings.isBusy()) {
        co_await sleepFor(source.device->scheduler(), ScopeRun::kPeriod);
    }
    CO_CHECK(saveCapture(arguments.file, *capture));
    reportRate(context, source, *capture, true);
    co_return Result<>{};
}

}  // namespace

Task<Result<>> recordScope(Context& context, RecordArguments arguments) {
    const auto devices = labelledDevicesOf(arguments);
    const Result<ScopeSetup> setup =
        devices.and_then([&](const auto& all) { return setupOf(arguments, all); });
    context.isMisused = !setup;
    CO_CHECK(setup);
    CO_CHECK(checkCanBeWritten(arguments.file));
    keepAwake(context);
    Sources sources;
    for (const auto& labelled : *devices) {
        CO_TRY_VALUE(device, connectTo(context, labelled.second));
        sources.push_back({labelled.first, device});
    }
    if (arguments.syncMs > 0) {
        CO_TRY(startPdos(context, *sources.front().device, arguments.syncMs));
    }
    if (arguments.inDrive) {
        CO_TRY(recordInDrive(context, sources.front(), arguments));
        co_return Result<>{};
    }

    FileRecording recording(context.workbench.scheduler(), *setup, sources, arguments.file);
    recording.tell = [&context](const std::string& text) { context.err << text << '\n' << std::flush; };
    context.onInterrupt = [&recording] { recording.interrupt(); };
    const std::optional<Nanoseconds> timeout =
        arguments.timeoutS > 0 ? std::optional(fromSeconds(arguments.timeoutS)) : std::nullopt;
    const Result<> recorded = co_await recording.run(timeout);
    context.onInterrupt = nullptr;
    for (const Source& source : recording.capture() ? sources : Sources()) {
        reportRate(context, source, *recording.capture(), sources.size() == 1);
    }
    co_return recorded;
}

}  // namespace servodesk::cli
