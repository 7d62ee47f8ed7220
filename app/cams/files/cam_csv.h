#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "motion_core/camming/table.h"
#include "protocols/base/result.h"

/// A table as a spreadsheet holds it: a row for each sector, in the device's whole numbers.
namespace servodesk::cams {

struct CamSheet {
    camming::Table table;
    std::vector<std::string> remarks;
};

/// Missing columns, empty cells and dashes are 0. A value that fits 32 bits is kept although it is out of
/// range, so that a table with errors opens again; its review names it.
Result<CamSheet> parseCamCsv(std::string_view text);
std::string camCsv(const camming::Table& table);

/// Whether one of the first lines names the columns of a cam.
bool hasCamHeader(std::string_view text);

/// 132 for "AZM", in any letter case.
std::optional<std::int32_t> codeOfMnemonic(std::string_view text);
/// An error names the first cell that is out of range.
Result<> checkRanges(const camming::Row& row);

}  // namespace servodesk::cams
