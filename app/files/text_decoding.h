#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Undoes what editors and spreadsheets do to text.
namespace servodesk {

enum class CodePage { Windows1250, Latin1 };

/// UTF-8, UTF-16 or else that code page, as UTF-8 with "\n" line ends. Nothing if the bytes are no text.
std::optional<std::string> decodeText(std::string_view bytes, CodePage codePage = CodePage::Windows1250);

/// Whether decodeText() has to fall back on a code page.
bool needsCodePage(std::string_view bytes);

std::string withUnixLineEnds(std::string_view text);

/// No-break and thin spaces become ordinary ones, and byte-order marks go.
std::string withPlainSpaces(std::string_view text);

}  // namespace servodesk
