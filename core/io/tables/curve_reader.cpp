#include "core/io/tables/curve_reader.h"

#include "core/io/sheet/heading.h"
#include "core/io/sheet/table_block.h"

#include "core/io/sheet/remarks.h"
#include <algorithm>
#include <map>

namespace evolute {
namespace {

/// True if two columns hold the same levers, each in its own unit.
bool areOneCurve(const Sheet& sheet, int top, const std::array<int, 2>& columns,
                 const std::array<double, 2>& units)
{
    return std::ranges::equal(
        numbersDown(sheet, columns[0], top + 1, sheet.rowCount() - 1),
        numbersDown(sheet, columns[1], top + 1, sheet.rowCount() - 1), [&](double a, double b) {
            return std::abs(a * units[0] - b * units[1]) <= (units[0] == units[1] ? 0 : 0.006);
        });
}

std::optional<LeverTable> readLeversDown(const Sheet& sheet, Value givenUnit, Warnings& warnings)
{
    for (int top = 0; top < sheet.rowCount(); ++top) {
        int heel = -1;
        std::map<LeverTable::Kind, std::vector<int>> levers; // from the right
        for (int column = sheet.columnCount() - 1; column >= 0; --column) {
            const Heading heading = parseHeading(sheet.text(top, column));
            if (heading.has("heel|angle|phi|φ|theta|θ") && !heading.has("gz|kn|trim"))
                heel = column;
            else if (heading.is("gz|righting (?:arm|lever)(?: gz)?"))
                levers[LeverTable::Kind::Gz].push_back(column);
            else if (heading.is("kn"))
                levers[LeverTable::Kind::Kn].push_back(column);
        }
        if (heel < 0 || levers.empty())
            continue;

        const auto& [kind, columns] = *levers.begin();
        const int column = columns.back();
        const auto headed = [&](int at) {
            return parseHeading(sheet.text(top, at) + ' ' +
                                (sheet.cell(top + 1, heel).number ? QString() : sheet.text(top + 1, at)));
        };
        const double angleUnit = headed(heel).has("rad|radians?") ? 1 : degree;
        const double unit = headed(column).unit.value_or(
            givenUnit.value_or(notedUnit(sheet.remarks(), Measure::Length).value_or(1)));
        if (!headed(column).unit)
            warnings << otherUnitWarnings(sheet.remarks(), Measure::Length, unit);
        for (const int other : columns)
            if (other != column &&
                !areOneCurve(sheet, top, {column, other}, {unit, headed(other).unit.value_or(unit)}))
                throw Error(
                    Text::tr("“%1” at %2 and “%3” at %4 are two curves; remove one, or choose with --range")
                        .arg(sheet.text(top, column), sheet.place(top, column), sheet.text(top, other),
                             sheet.place(top, other)));
        warnOfUnreadNumbers(
            sheet, {top + 1, sheet.rowCount() - 1, 0, sheet.columnCount() - 1},
            [&](int, int at) { return at == heel || at == column; }, warnings);
        std::map<double, double> rows;
        for (int row = top + 1; row < sheet.rowCount(); ++row) {
            if (!holdsData(sheet, row, heel, column, warnings))
                continue;
            const double angle = sheet.number(row, heel).value * angleUnit;
            const CellNumber lever = sheet.number(row, column);
            if (std::abs(angle) > pi + 1e-9)
                throw Error(
                    Text::tr("%1: a heel must lie between −180° and 180°").arg(sheet.place(row, heel)));
            if (!rows.emplace(angle, lever.value * lever.unit.value_or(unit)).second)
                throw Error(Text::tr("%1: the heel %2 is given twice; if the sheet holds several curves, "
                                     "choose one with --range")
                                .arg(sheet.place(row, heel), sheet.text(row, heel)));
        }
        LeverTable table{kind};
        for (const auto& [angle, lever] : rows) {
            table.heels.push_back(angle);
            table.levers.push_back(lever);
        }
        return table;
    }
    return std::nullopt;
}

} // namespace

std::optional<LeverTable> readLeverTable(const Sheet& sheet, Value unit, Warnings& warnings)
{
    const std::optional<LeverTable> table = readLeversDown(sheet, unit, warnings);
    return table ? table : readLeversDown(sheet.transposed(), unit, warnings);
}

} // namespace evolute
