#include "app/cli/commands.h"

namespace servodesk::cli {
Task<Result<>> simulateTgz(Context&, SimulateTgzArguments) {
    co_return fail(Cause::Refused, "SCAFFOLD");
}
}  // namespace servodesk::cli
