#pragma once

#include "core/io/sheet/sheet.h"

#include <functional>

namespace evolute {

/// A table's place on its sheet, with its headings and without titles or notes. All bounds are inclusive.
struct TableBlock {
    int top = 0;
    int bottom = 0;
    int left = 0;
    int right = 0;
    int numbers = 0; ///< How many of its cells hold one.
    QString title;   ///< The text above it.

    TableBlock transposed() const { return {left, right, top, bottom, numbers, title}; }
};

/// As in “B3:H20”.
QString rangeText(const TableBlock& block);

/// The tables on a sheet, from the top. A new one begins where headings follow numbers.
std::vector<TableBlock> findTables(const Sheet& sheet);

/// Those cells of a column that hold a number.
std::vector<double> numbersDown(const Sheet& sheet, int column, int top, int bottom);
/// True for two values or more that only rise or only fall.
bool isStrictlyOrdered(const std::vector<double>& values);

/// True for a row of numbers, perhaps with a label or a slip among them.
bool isNumberRow(const Sheet& sheet, int row, int left, int right);
/// True for a line that begins with `#`, `%`, `!` or `//`.
bool isCommentRow(const Sheet& sheet, int row);

/// Names the numbers within `block` for which `isRead` is false, given their row and column.
void warnOfUnreadNumbers(const Sheet& sheet, const TableBlock& block,
                         const std::function<bool(int, int)>& isRead, Warnings& warnings);

/// True if a row has a number in either column, and is neither a comment nor a total. A total is left out
/// with a warning.
bool holdsData(const Sheet& sheet, int row, int first, int second, Warnings& warnings);

} // namespace evolute
