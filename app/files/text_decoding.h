#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Undoes what editors and spreadsheets do to text.
namespace servodesk {

/// UTF-8, UTF-16 or Windows-1250, as UTF-8 with "\n" line ends. Nothing if the bytes are no text.
std::optional<std::string> decodeText(std::string_view bytes);

std::string withUnixLineEnds(std::string_view text);

/// No-break and thin spaces become ordinary ones, and byte-order marks go.
std::string withPlainSpaces(std::string_view text);

}  // namespace servodesk
