#pragma once

#include <string>
#include <string_view>

/// Keeps a spreadsheet from running names and notes as formulas.
namespace servodesk {

/// With an apostrophe before each =, +, - or @ that would begin a cell and no number. A spreadsheet that is
/// set to another separator than the file's also begins one after a semicolon, a comma, a tab or a line end.
std::string guardedText(std::string_view text);

/// Undoes guardedText().
std::string unguardedText(std::string_view text);

/// One cell of a table that is copied with tabs.
std::string clipboardCell(std::string_view text);

}  // namespace servodesk
