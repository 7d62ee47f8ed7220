#pragma once

#include <string_view>

#include "app/cams/cam_design.h"

/// A table's cells as people read and type them: lengths in the design's units, all else as whole numbers.
namespace servodesk::cams {

/// With all of the design's decimals and without the unit: "12.50".
std::string cellText(const CamDesign& design, const camming::Row& row, camming::Column column);
/// "mm", "counts", or empty.
std::string cellUnit(const CamDesign& design, std::int32_t code, camming::Column column);

/// Empty text and "-" are 0. Refuses a value that is out of range, or finer than the design's decimals.
Result<std::int32_t> parseCell(const CamDesign& design, std::int32_t code, camming::Column column,
                               std::string_view text);

/// Whether a cell of a file or a paste says nothing: it is empty, a dash, or the manual's "n.u.".
bool isBlankCell(std::string_view text);

/// From the cell at `row` and `column` to the right and down. Bare cells are in the design's units, as
/// cellText() gives them; below a header with codeG they are whole rows in Um, as in a cam CSV. Jump targets
/// are taken as they stand. If any cell is refused, the error gives its row, and nothing is pasted.
Result<camming::Table> pasteCells(const CamDesign& design, std::string_view text, int row,
                                  camming::Column column);

/// Rows `first` to `last` and columns `left` to `right`, with tabs, for a spreadsheet or pasteCells().
std::string copyCells(const CamDesign& design, int first, int last, camming::Column left = camming::Column::G,
                      camming::Column right = camming::Column::M);

}  // namespace servodesk::cams
