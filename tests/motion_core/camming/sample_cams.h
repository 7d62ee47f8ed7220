#pragma once

#include <fstream>
#include <sstream>
#include <vector>

#include "motion_core/camming/table.h"
#include "tests/support/paths.h"

namespace servodesk::camming {

inline std::vector<std::vector<double>> numbersIn(const std::string& name) {
    std::ifstream file(test::sourcePath("tests/motion_core/camming/samples/" + name));
    std::vector<std::vector<double>> lines;
    std::string line;
    std::getline(file, line);
    while (std::getline(file, line)) {
        std::istringstream cells(line);
        lines.emplace_back();
        for (std::string cell; std::getline(cells, cell, ',');) {
            double number = 0;
            std::istringstream(cell) >> number;
            lines.back().push_back(number);
        }
    }
    return lines;
}

inline Table sampleTable(const std::string& name) {
    Table table;
    int number = 0;
    for (const std::vector<double>& cells : numbersIn(name + ".csv")) {
        ++number;
        for (const Column column : kColumns) {
            table.row(number)[column] = static_cast<std::int32_t>(cells[static_cast<std::size_t>(column)]);
        }
    }
    return table;
}

}  // namespace servodesk::camming
