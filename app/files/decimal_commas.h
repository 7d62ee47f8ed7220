#pragma once

#include <vector>

#include "app/files/csv.h"

namespace servodesk {

/// "15,625" alone may be fifteen thousand. If another number in these columns has a comma that can only be
/// decimal, and none has a point, all get a point. Otherwise nothing changes, and parseNumber() refuses it.
void settleDecimalCommas(CsvTable& table, const std::vector<std::size_t>& columns);

}  // namespace servodesk
