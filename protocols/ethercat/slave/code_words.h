#pragma once

#include <algorithm>

#include "protocols/base/text.h"

namespace servodesk::ethercat {

struct CodeWords {
    std::uint32_t code;
    std::string words;
};

/// Empty if the table lacks the code.
inline std::string wordsFor(std::uint32_t code, const std::vector<CodeWords>& table) {
    const auto found = std::ranges::find(table, code, &CodeWords::code);
    return found == table.end() ? std::string() : found->words;
}

/// "0x001B: words"
inline std::string withCode(std::uint32_t code, int digits, const std::string& words) {
    return formatHex(code, digits) + ": " +
           (words.empty() ? Text::tr("see the device's manual").arg() : words);
}

}  // namespace servodesk::ethercat
