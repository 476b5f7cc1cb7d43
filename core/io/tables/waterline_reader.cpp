#include "core/io/tables/waterline_reader.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/io/sheet/headed_table.h"
#include "core/io/sheet/table_block.h"

#include <map>

namespace evolute {

Polyline2 readWaterline(const Sheet& sheet, Warnings& warnings)
{
    enum { X, HalfBreadth };
    std::map<double, double> points;
    const auto add = [&](const Vec2& point, const QString& xPlace, const QString& yPlace) {
        if (point.y() < 0)
            throw Error(Text::tr("%1: a half-breadth cannot be negative").arg(yPlace));
        if (!points.emplace(point.x(), point.y()).second)
            throw Error(
                Text::tr("%1: x = %2 is given twice").arg(xPlace, quoted(Quantity::Length, point.x())));
    };

    const std::vector<TableBlock> blocks = findTables(sheet);
    if (const auto table =
            HeadedTable::find(sheet, {{"(?:station |position )?x(?: position)?|position|distance"},
                                      {"(?:half ?(?:breadth|beam|width|ordinate)s?|offsets?|ordinates?)(?: "
                                       "y)?|y(?: half ?breadth)?"}})) {
        table->refuseRepeats();
        table->warnOfUnreadColumns(warnings);
        table->warnOfOtherUnits(warnings);
        for (const int row : table->rowsWith({X, HalfBreadth}, warnings))
            add({table->length(row, X), table->length(row, HalfBreadth)}, table->place(row, X),
                table->place(row, HalfBreadth));
    } else if (blocks.size() == 1 && blocks[0].right == blocks[0].left + 1 &&
               sheet.cell(blocks[0].top, blocks[0].left).number) {
        const TableBlock& block = blocks[0];
        warnings << Text::tr("the columns have no headings, and were taken as x and the half-breadth");
        const auto length = [&](int row, int column) {
            const CellNumber cell = sheet.number(row, column);
            return cell.value * cell.unit.value_or(1);
        };
        for (int row = block.top; row <= block.bottom; ++row)
            if (holdsData(sheet, row, block.left, block.right, warnings))
                add({length(row, block.left), length(row, block.right)}, sheet.place(row, block.left),
                    sheet.place(row, block.right));
    } else {
        throw Error(Text::tr("no waterline was found; head two columns “x” and “half_breadth”"));
    }

    Polyline2 line;
    for (const auto& [x, y] : points)
        line.emplace_back(x, y);
    if (line.size() < 2 || std::ranges::none_of(line, [](const Vec2& point) { return point.y() > 0; }))
        throw Error(Text::tr("a waterline needs at least two points, and a breadth above zero"));
    return line;
}

} // namespace evolute
