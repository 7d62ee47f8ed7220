#include "motion_core/camming/table.h"

#include <algorithm>

namespace servodesk::camming {

Table Table::of(std::span<const Row> filled) {
    Table table;
    std::copy_n(filled.begin(), std::min(filled.size(), table.rows.size()), table.rows.begin());
    return table;
}

int Table::usedRows() const {
    int number = kRowCount;
    while (number > 0 && row(number).isBlank()) {
        --number;
    }
    return number;
}

double Scales::umPerUnit() const {
    constexpr std::array kPowersOfTen{1.0, 10.0, 100.0, 1000.0};
    return kPowersOfTen[static_cast<std::size_t>(std::clamp(decimals, 0, 3))];
}

}  // namespace servodesk::camming
