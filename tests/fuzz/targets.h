#pragma once

#include <span>
#include <string_view>

/// Functions that feed any bytes to our parsers and decoders, in this process. None opens an address or a
/// path that the bytes name. A broken promise, such as a round trip that differs, throws.
namespace servodesk::fuzz {

struct Target {
    enum class Form { Text, Binary };

    /// Also that of its folder in tests/fuzz/inputs/.
    std::string_view name;
    void (*feed)(std::string_view bytes);
    Form form = Form::Text;
};

std::span<const Target> targets();

}  // namespace servodesk::fuzz
