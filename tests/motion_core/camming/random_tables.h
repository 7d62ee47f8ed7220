#pragma once

#include <ostream>
#include <random>
#include <vector>

#include "motion_core/camming/codes.h"
#include "motion_core/camming/faults.h"

namespace servodesk::camming {

inline void PrintTo(const Fault& fault, std::ostream* out) {
    *out << (fault.isError ? "error " : "warning ") << fault.code << " in row " << fault.row;
}

inline void PrintTo(const Table& table, std::ostream* out) {
    for (int number = 1; number <= table.usedRows(); ++number) {
        const Row& row = table.row(number);
        *out << '{' << row.code << ',' << row.qm << ',' << row.qs << ',' << row.qma << ',' << row.qsa << "},";
    }
}

/// The same tables on every run and with every standard library.
class RandomTables {
public:
    explicit RandomTables(unsigned seed) : engine_(seed) {}

    int between(int lowest, int highest) {
        return lowest + static_cast<int>(engine_() % static_cast<unsigned>(highest - lowest + 1));
    }
    int oneOf(std::initializer_list<int> values) {
        return values.begin()[between(0, static_cast<int>(values.size()) - 1)];
    }

    /// With travels that are valid for any of the codes but the arcs.
    Row rowOf(int code) {
        Row row{code, between(20, 400), between(-300, 300)};
        if (code % 100 == 54) {
            row.qma = between(0, 4);
            row.qsa = oneOf({0, 0, 0, 1});
        } else if (code % 100 >= 50) {
            row.qma = between(20, 200);
            row.qsa = between(0, 3) == 0 ? 0 : between(-200, 200);
        }
        return row;
    }

    Row arcRow() {
        Row row{between(170, 175), 0, between(1, 100) * oneOf({-1, 1}), 0, between(-100, 100)};
        row.qm = between(71, 200) * oneOf({-1, 1});
        return row;
    }

    Row motionRow() {
        return between(0, 9) == 0
                   ? arcRow()
                   : rowOf(oneOf({131, 132, 133, 133, 134, 134, 135, 135, 135, 150, 151, 152,
                                  153, 154, 154, 154, 231, 232, 233, 234, 235, 252, 253, 254}));
    }

    /// Any rows at all: most such tables have a fault somewhere.
    Table wildTable(int mostRepeats) {
        const int count = between(2, 14);
        Table table;
        for (int number = 1; number < count; ++number) {
            table.row(number) = between(0, 9) < 6 ? motionRow() : controlRow(count, mostRepeats);
            if (between(0, 59) == 0) {
                table.row(number)[kColumns[static_cast<std::size_t>(between(0, 4))]] =
                    oneOf({0, 0, 3, 7, 200});
            }
        }
        table.row(count) = {oneOf({0, 136, 136, 137, 137, 138}), between(1, count)};
        return table;
    }

private:
    Row controlRow(int count, int mostRepeats) {
        const int code =
            oneOf({130, 130, 137, 139, 139, 140, 141, 143, 146, 160, 180, 190, 190, 190, 190, 190});
        if (between(0, 49) == 0) {
            return {170, between(0, 1)};
        }
        if (code == 137 || code == 190) {
            return {code, between(1, count), between(0, mostRepeats)};
        }
        return {code, between(0, 100), between(-50, 50)};
    }

    std::mt19937 engine_;
};

}  // namespace servodesk::camming
