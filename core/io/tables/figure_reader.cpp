#include "core/io/tables/figure_reader.h"

#include "core/io/sheet/heading.h"
#include "core/io/sheet/table_block.h"

namespace evolute {
namespace {

struct CoordinateColumns {
    int firstRow;
    int x;
    int y;
};

std::optional<CoordinateColumns> headedColumns(const Sheet& sheet)
{
    for (int row = 0; row < sheet.rowCount(); ++row) {
        const auto headed = [&](const char* name) {
            for (int column = 0; column < sheet.columnCount(); ++column)
                if (parseHeading(sheet.text(row, column)).is(name))
                    return column;
            return -1;
        };
        if (headed("x") >= 0 && headed("y") >= 0)
            return CoordinateColumns{row + 1, headed("x"), headed("y")};
        if (headed("y") >= 0 && headed("z") >= 0)
            return CoordinateColumns{row + 1, headed("y"), headed("z")};
    }
    return std::nullopt;
}

} // namespace

std::vector<Polyline2> readRings(const Sheet& sheet, Warnings& warnings)
{
    std::optional<CoordinateColumns> columns = headedColumns(sheet);
    if (!columns) {
        const std::vector<TableBlock> tables = findTables(sheet);
        if (tables.size() != 1 || tables[0].right != tables[0].left + 1)
            throw Error(Text::tr("no points were found; head two columns “x” and “y”"));
        columns = CoordinateColumns{tables[0].top, tables[0].left, tables[0].right};
        warnings << Text::tr("the columns are not headed x and y, and were taken as those");
    }
    warnOfUnreadNumbers(
        sheet, {columns->firstRow, sheet.rowCount() - 1, 0, sheet.columnCount() - 1},
        [&](int, int column) { return column == columns->x || column == columns->y; }, warnings);
    std::vector<Polyline2> rings(1);
    for (int row = columns->firstRow; row < sheet.rowCount(); ++row) {
        if (!holdsData(sheet, row, columns->x, columns->y, warnings))
            continue;
        const Vec2 point(sheet.number(row, columns->x).value, sheet.number(row, columns->y).value);
        if (rings.back().size() > 2 && point == rings.back().front())
            rings.emplace_back();
        else
            rings.back().push_back(point);
    }
    if (rings.size() > 1 && rings.back().empty())
        rings.pop_back();
    return rings;
}

} // namespace evolute
