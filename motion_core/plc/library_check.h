#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace servodesk::core::plc {

/// What a file's bytes say against running it as a PLC.
struct LibraryCheck {
    enum class Finding {
        None,
        NotALibrary,
        WindowsLibrary,
        ObjectFile,
        Executable,
        OtherArchitecture,  ///< `number` is its ELF machine
        Damaged,
        MissingEntryPoints,  ///< see `missing`
        NoLayout,
        OtherLayout,  ///< `number` is that layout
    };

    Finding finding = Finding::None;
    std::uint32_t number = 0;
    std::vector<std::string> missing;
    bool hasCppNames = false;  ///< one that is missing is there with C++ linkage
};

/// Runs none of it.
LibraryCheck checkLibrary(std::string_view bytes);
/// As ELF numbers it.
std::uint32_t ownMachine();

}  // namespace servodesk::core::plc
