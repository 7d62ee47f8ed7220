#include "app/cli/commands.h"

namespace servodesk::cli {
Task<Result<>> sendNmt(Context&, std::string, std::string) {
    co_return fail(Cause::Refused, "SCAFFOLD");
}
}  // namespace servodesk::cli
