#include "app/motion/plc/plc_library.h"

#include <map>

#include <elf.h>

#include "app/files/file_io.h"
#include "motion_core/plc/library_check.h"
#include "motion_core/plc/link.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

constexpr std::size_t kLargestLibraryBytes = 128 * kMebibyte;

std::string nameOfMachine(std::uint32_t machine) {
    static const std::map<std::uint32_t, std::string> kNames{
        {EM_386, "x86"}, {EM_X86_64, "x86-64"}, {EM_ARM, "ARM"}, {EM_AARCH64, "ARM64"}, {EM_RISCV, "RISC-V"}};
    const auto found = kNames.find(machine);
    return found != kNames.end() ? found->second : Text::tr("ELF machine %1").arg(machine);
}

std::string causeOfFinding(const core::plc::LibraryCheck& check, const std::string& path) {
    using enum core::plc::LibraryCheck::Finding;
    switch (check.finding) {
        case None: break;
        case NotALibrary:
            return Text::tr("%1 is not a shared library. Build one with cc -shared -fPIC.").arg(path);
        case WindowsLibrary:
            return Text::tr("%1 was built for Windows. Build its source again on this computer.").arg(path);
        case ObjectFile:
            return Text::tr(
                       "%1 is an object file, not a shared library. Build it with -shared, and without -c.")
                .arg(path);
        case Executable:
            return Text::tr("%1 is a program, not a shared library. Build it with -shared -fPIC.").arg(path);
        case OtherArchitecture:
            return Text::tr("%1 was built for another architecture: %2, where this computer is %3.")
                .arg(path, nameOfMachine(check.number), nameOfMachine(core::plc::ownMachine()));
        case Damaged: return Text::tr("%1 is cut short or damaged. Build it again.").arg(path);
        case MissingEntryPoints:
            return (check.hasCppNames
                        ? Text::tr(
                              "%1 lacks entry points: %2. C++ must include servodesk_plc.h and define them "
                              "as it declares them.")
                        : Text::tr("%1 lacks entry points: %2. A PLC defines Program_Ini and Program_01 to "
                                   "Program_04."))
                .arg(path, join(check.missing, ", "));
        case NoLayout:
            return Text::tr(
                       "%1 was not built with servodesk_plc.h, so its layout of the memories is unknown.")
                .arg(path);
        case OtherLayout:
            return Text::tr(
                       "%1 was built for layout %2 of the memories, and this is layout %3. Build it again "
                       "with this version's servodesk_plc.h.")
                .arg(path, check.number, core::plc::kLayout);
    }
    return {};
}

}  // namespace

Result<> checkPlcLibrary(const std::string& path) {
    return readFile(path, kLargestLibraryBytes).and_then([&](const std::string& bytes) {
        std::string cause = causeOfFinding(core::plc::checkLibrary(bytes), path);
        return cause.empty() ? Result<>() : fail(Cause::Invalid, std::move(cause));
    });
}

}  // namespace servodesk::motion
