// What all commands do with their Context.
#include <ostream>

#include "app/cli/commands.h"
#include "app/objects/object_link.h"
#include "app/power/sleep_inhibitor.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {

void warn(Context& context, const std::string& text) {
    if (!text.empty()) {
        context.err << Text::tr("Warning: %1").arg(text) << "\n";
    }
}

void warnIfFailed(Context& context, const Result<>& result) {
    warn(context, result ? std::string() : result.error().message);
}

tl::unexpected<Error> misuse(Context& context, const std::string& reason) {
    context.isMisused = true;
    return fail(Cause::Invalid, reason);
}

void keepAwake(Context& context) {
    if (context.sleepInhibitor) {
        return;
    }
    context.sleepInhibitor = std::make_shared<SleepInhibitor>([&context](const std::string& warning) {
        // A server or a container has none, and its scripts should not hear of that on every run.
        if (context.sleepInhibitor->hasSystemBus()) {
            warn(context, warning);
        }
    });
}

Task<Result<Device*>> connectTo(Context& context, std::string address) {
    Result<std::unique_ptr<Device>> opened = context.workbench.open(address);
    context.isMisused = !opened && opened.error().cause == Cause::Invalid;
    if (!opened) {
        co_return fail(opened.error());
    }
    Device* device = context.devices.emplace_back(std::move(*opened)).get();
    if (auto* objects = dynamic_cast<ObjectLink*>(&device->link());
        objects != nullptr && context.wantedNames) {
        objects->limitTo(*context.wantedNames);
    }
    CO_TRY(device->connect());
    for (const std::string& warning : device->link().dictionaryWarnings()) {
        warn(context, warning);
    }
    co_return device;
}

}  // namespace servodesk::cli
