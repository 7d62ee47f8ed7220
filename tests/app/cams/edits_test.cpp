#include <gmock/gmock.h>

#include "app/cams/cells.h"
#include "app/cams/fraction.h"
#include "app/cams/row_edits.h"
#include "tests/support/messages.h"

namespace servodesk::cams {
namespace {

using camming::Column;
using camming::Row;
using camming::Table;
using test::messageOf;
using testing::AllOf;
using testing::HasSubstr;

/// Each row is known by its codeM, and each jump has its target's in codeQs.
Table markedJumps() {
    return Table::of({{132, 100, 50, 0, 0, 1},
                      {133, 3, 3, 0, 0, 2},
                      {190, 2, 2, 0, 0, 3},
                      {137, 6, 6, 0, 0, 4},
                      {133, 6, 6, 0, 0, 5},
                      {135, 100, 50, 0, 0, 6},
                      {137, 1, 1, 0, 0, 7}});
}

void expectJumpsLeadToTheirMarks(const Table& table) {
    int jumps = 0;
    for (const Row& row : table.rows) {
        if (row.code == 137 || row.code == 190) {
            EXPECT_EQ(table.row(row.qm).codeM, row.qs);
            ++jumps;
        } else if (row.code == 133) {
            EXPECT_EQ(row.qm, row.qs) << "a length was taken for a target";
        }
    }
    EXPECT_EQ(jumps, 3);
}

TEST(CamRowEdits, EveryInsertAndMoveKeepsEveryJumpOnItsRow) {
    for (int first = 1; first <= 9; ++first) {
        for (int count = 1; count <= 3; ++count) {
            const Table longer = insertRows(markedJumps(), first, count).value();
            EXPECT_EQ(longer.row(first + count - 1), Row{130});
            expectJumpsLeadToTheirMarks(longer);
            EXPECT_EQ(removeRows(longer, first, count).value(), markedJumps());
            for (int to = 1; to <= 9; ++to) {
                const Table moved = moveRows(markedJumps(), first, count, to).value();
                EXPECT_EQ(moved.row(to).codeM, markedJumps().row(first).codeM);
                expectJumpsLeadToTheirMarks(moved);
                EXPECT_EQ(moveRows(moved, to, count, first).value(), markedJumps());
            }
        }
    }
}

TEST(CamRowEdits, AJumpToARemovedRowLeadsToTheNextAndACopiedLoopToItsCopy) {
    const Table shorter = removeRows(markedJumps(), 1, 2).value();
    EXPECT_EQ(shorter.row(1), (Row{190, 1, 2, 0, 0, 3}));
    EXPECT_EQ(shorter.row(2).qm, 4);
    EXPECT_EQ(shorter.usedRows(), 5);

    const Table doubled = duplicateRows(markedJumps(), 2, 3).value();
    EXPECT_EQ(doubled.row(3).qm, 2);
    EXPECT_EQ(doubled.row(6).qm, 5);
    EXPECT_EQ(doubled.row(4).qm, 9);
    EXPECT_EQ(doubled.row(7).qm, 9);
    EXPECT_EQ(doubled.row(9).codeM, 6);
}

TEST(CamRowEdits, NoRowFallsOffTheEnd) {
    Table table = markedJumps();
    table.row(127) = {136};
    EXPECT_EQ(insertRows(table, 1).value().row(128), Row{136});
    EXPECT_THAT(messageOf(insertRows(table, 1, 2)), HasSubstr("room for 1 more"));
    EXPECT_THAT(messageOf(moveRows(table, 1, 2, 128)), HasSubstr("1 to 128"));
    EXPECT_FALSE(removeRows(table, 0));
    EXPECT_FALSE(insertRows(table, 0));
}

TEST(CamCells, LengthsHaveTheDesignsDecimalsAndNothingIsRounded) {
    const CamDesign design{.master = {"rev"}, .decimals = 2};
    const Row row{150, 1250, -5, 40, 12, 1000};
    EXPECT_EQ(copyCells({.decimals = 2, .table = Table::of({row})}, 1, 1),
              "150\t12.50\t-0.05\t0.40\t12\t1000\n");
    EXPECT_EQ(cellUnit(design, 150, Column::Qm), "rev");
    EXPECT_EQ(cellUnit(design, 150, Column::Qsa), "counts");
    EXPECT_EQ(parseCell(design, 133, Column::Qs, "-0,07").value(), -7);
    EXPECT_EQ(parseCell(design, 137, Column::Qm, "3").value(), 3);
    EXPECT_EQ(parseCell(design, 0, Column::G, "azm").value(), 132);
    EXPECT_THAT(messageOf(parseCell(design, 133, Column::Qm, "1.005")), HasSubstr("step of 0.01"));
    EXPECT_THAT(messageOf(parseCell(design, 133, Column::Qm, "10000")), HasSubstr("0.00 to 9999.99"));
    EXPECT_THAT(messageOf(parseCell(design, 133, Column::Qm, "1,500")), HasSubstr("could mean"));
}

TEST(CamCells, APasteIsInTheUnitsOnShowUnlessItHasAHeader) {
    const CamDesign design{.decimals = 1, .table = markedJumps()};
    EXPECT_EQ(pasteCells({.decimals = 1}, copyCells(design, 1, 7), 1, Column::G).value(), design.table);

    const Table block = pasteCells(design, "12,5\t-3\r\n7\t\r\n", 1, Column::Qm).value();
    EXPECT_EQ(block.row(1), (Row{132, 125, -30, 0, 0, 1}));
    EXPECT_EQ(block.row(2), (Row{133, 70, 0, 0, 0, 2}));
    EXPECT_EQ(block.row(3), design.table.row(3));
    EXPECT_EQ(pasteCells(design, "12,5\n", 1, Column::Qs).value().row(1), (Row{132, 100, 125, 0, 0, 1}));
    EXPECT_EQ(pasteCells(design, "131,4,2\n", 8, Column::G).value().row(8), (Row{131, 40, 20}));
    EXPECT_EQ(pasteCells(design, "codeG\tcodeQm\n131\t4\n", 2, Column::Qs).value().row(2), (Row{131, 4}));
}

TEST(CamCells, ARefusedPasteNamesTheRowAndTheCause) {
    EXPECT_THAT(messageOf(pasteCells({}, "133\t1\n133\t1000000\n", 4, Column::G)),
                AllOf(HasSubstr("Row 5: codeQm"), HasSubstr("0 to 999999")));
    EXPECT_THAT(messageOf(pasteCells({}, "codeG;codeQs\n133;1000000\n", 4, Column::G)),
                HasSubstr("Row 4: codeQs"));
    EXPECT_THAT(messageOf(pasteCells({}, "130\n130\n", 128, Column::G)), HasSubstr("Row 129"));
    EXPECT_THAT(messageOf(pasteCells({}, "1\t2\t3\n", 1, Column::Qsa)), HasSubstr("3 cells"));
}

TEST(CamDesigns, OtherDecimalsKeepTheMotionOrAreRefused) {
    const CamDesign coarse{.slave = {"mm", 100, 4096},
                           .table = Table::of({{150, 100, 50, 40, 400, 7}, {137, 1}})};
    const CamDesign fine = withDecimals(coarse, 1).value();
    EXPECT_EQ(fine.table, Table::of({{150, 1000, 500, 400, 400, 7}, {137, 1}}));
    EXPECT_EQ(fine.slave, (AxisMeasure{"mm", 1000, 4096}));
    EXPECT_EQ(withDecimals(fine, 0).value(), coarse);
    EXPECT_THAT(messageOf(withDecimals(coarse, 2)), HasSubstr("measure / pulse"));
    EXPECT_THAT(messageOf(withDecimals({.decimals = 1, .table = Table::of({{133, 15}})}, 0)),
                HasSubstr("Row 1: codeQm is 1.5"));
}

TEST(CamFractions, AreTheKnownBestOnes) {
    const auto partsOf = [](double value, std::int32_t most) {
        const Fraction fraction = nearestFraction(value, most);
        return std::pair(fraction.numerator, fraction.denominator);
    };
    EXPECT_EQ(partsOf(3.141592653589793, 400), std::pair(355, 113));
    EXPECT_EQ(partsOf(-3.141592653589793, 320), std::pair(-311, 99));
    EXPECT_EQ(partsOf(4096000.0 / 500000, 2147483647), std::pair(1024, 125));
    EXPECT_EQ(partsOf(0, 10), std::pair(0, 1));
    EXPECT_EQ(partsOf(6e-17, 999999), std::pair(0, 1));
    EXPECT_EQ(partsOf(1e12, 1000), std::pair(1000, 1));
}

}  // namespace
}  // namespace servodesk::cams
