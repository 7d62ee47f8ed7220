#include <algorithm>
#include <cmath>

#include "app/files/text_decoding.h"
#include "app/motion/compiler/gcode/gcode.h"
#include "motion_core/cnc/path.h"
#include "motion_core/plc/library_check.h"
#include "tests/fuzz/controller/feeds.h"
#include "tests/fuzz/harness.h"

namespace servodesk::fuzz {

void feedGcode(std::string_view bytes) {
    const std::string text = decodeText(bytes).value_or("");
    const motion::CompiledGcode compiled = motion::compileGcode(text);
    require((compiled.path != nullptr) == compiled.errors.empty(),
            "G-code gives a path or errors, never both");
    for (std::size_t index = 0; compiled.path && index < compiled.path->steps.size(); ++index) {
        const core::PathStep& step = compiled.path->steps[index];
        require(std::ranges::all_of(step.end, [](double mm) { return std::isfinite(mm); }) &&
                    std::isfinite(step.value) && step.value >= 0,
                "a step's numbers are usable");
    }
    for (const motion::GcodeError& error : compiled.errors) {
        require(error.line >= 1 && error.line <= std::ranges::count(text, '\n') + 1 && !error.message.empty(),
                "an error has a line and a cause");
    }
}

void feedPlcLibrary(std::string_view bytes) {
    const core::plc::LibraryCheck check = core::plc::checkLibrary(bytes);
    require(check.missing.empty() != (check.finding == core::plc::LibraryCheck::Finding::MissingEntryPoints),
            "missing entry points are named");
}

}  // namespace servodesk::fuzz
