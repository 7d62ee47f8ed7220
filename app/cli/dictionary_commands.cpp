#include "app/cli/commands.h"

namespace servodesk::cli {
Task<Result<>> printObjects(Context&, ObjectListArguments) {
    co_return fail(Cause::Refused, "SCAFFOLD");
}
Task<Result<>> exportDevice(Context&, std::string, std::string) {
    co_return fail(Cause::Refused, "SCAFFOLD");
}
}  // namespace servodesk::cli
