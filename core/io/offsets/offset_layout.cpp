#include "core/io/offsets/offset_layout.h"

#include "core/base/units.h"
#include "core/io/offsets/offset_fields.h"
#include "core/io/offsets/offset_words.h"
#include "core/io/offsets/table_checks.h"
#include "core/io/sheet/table_block.h"

#include <QRegularExpression>

#include "core/io/sheet/remarks.h"
#include <algorithm>

namespace evolute {
namespace {

double largestIn(const Sheet& sheet, const TableBlock& table)
{
    double largest = 0;
    for (int column = table.left; column <= table.right; ++column)
        for (const double value : numbersDown(sheet, column, table.top, table.bottom))
            largest = std::max(largest, std::abs(value));
    return largest;
}

TableBlock chooseTable(const Sheet& sheet, const std::vector<TableBlock>& tables, Warnings& warnings)
{
    if (tables.empty())
        throw Error(sheet.rowCount() == 0 ? Text::tr("there is nothing in it")
                                          : Text::tr("there is no table of numbers in it"));
    // How surely its title and headings say that it holds half-breadths.
    const auto fitness = [&](const TableBlock& table) {
        QString headings = table.title;
        for (int column = table.left; column <= table.right; ++column)
            headings += ' ' + sheet.text(table.top, column);
        const Heading heading = parseHeading(headings);
        if (heading.has("half ?breadths?|halbe breiten?|y"))
            return 25;
        return heading.has("areas?|bonjean|moments?") ||
                       (!heading.has(words::waterline) &&
                        (heading.has(words::buttock) || heading.has("heights?")))
                   ? 1
                   : 5;
    };
    TableBlock best = *std::ranges::max_element(
        tables, {}, [&](const TableBlock& table) { return table.numbers * fitness(table); });
    for (const TableBlock& table : tables) // of copies, the one in the largest unit
        if (isScaledCopy(sheet, table, best) && largestIn(sheet, table) < largestIn(sheet, best))
            best = table;
    for (const TableBlock& table : tables)
        if (table.top != best.top && !isScaledCopy(sheet, table, best) && fitness(table) > 1 &&
            5 * table.numbers > best.numbers &&
            sheet.text(table.top, table.left) == sheet.text(best.top, best.left) &&
            (fitness(table) == fitness(best) || table.title.trimmed().isEmpty() ||
             parseHeading(table.title).has("continued|cont|contd")))
            throw Error(Text::tr("there are offsets both in %1 and in %2. If one continues the other, join "
                                 "them; if not, choose one with --range")
                            .arg(rangeText(best), rangeText(table)));
    for (const TableBlock& table : tables)
        if (table.top != best.top && table.numbers > (table.top > best.top ? 0 : 3))
            warnings << Text::tr("read the table in rows %1 to %2, and left out the one in rows %3 to %4")
                            .arg(best.top + 1)
                            .arg(best.bottom + 1)
                            .arg(table.top + 1)
                            .arg(table.bottom + 1);
    return best;
}

/// How strongly the labels down the table's left side say that its rows are not stations.
int evidenceOfFieldsDown(const Sheet& sheet, const TableBlock& table)
{
    int evidence = 0;
    for (int row = table.top; row <= table.bottom; ++row) {
        bool named = false;
        for (int column = table.left; column <= table.left + 1; ++column) {
            const Heading heading = parseHeading(sheet.text(row, column));
            named = named || (heading.number && heading.has(words::waterline)) || heading.has(words::deck) ||
                    heading.has(words::keel) || heading.has("chine") || heading.has(words::plank) ||
                    heading.is("y|z");
        }
        if (parseHeading(sheet.text(row, table.left)).has(words::flatOfBottom))
            evidence += 2; // no station is called so
        evidence += named && isNumberRow(sheet, row, table.left, table.right) ? 1 : 0;
    }
    return evidence;
}

QString directionTaken(bool across)
{
    return across ? Text::tr("took each column as a station; if the rows are, give --stations rows")
                  : Text::tr("took each row as a station; if the columns are, give --stations columns");
}

bool runsAcross(const Sheet& sheet, const Sheet& turned, const TableBlock& table, Warnings& warnings)
{
    const int down = evidenceOfFieldsDown(sheet, table);
    const int across = evidenceOfFieldsDown(turned, table.transposed());
    if (std::max(down, across) >= 2 && down != across)
        // A list of points may name each point's line beside it; its x, y and z are still across the top.
        return down > across && !(across >= 2 && down > 2 * across);
    for (int column = table.left + 1; column <= table.right; ++column) {
        for (int row = table.top; row <= table.top + 1; ++row) {
            const Sheet::Cell& cell = sheet.cell(row, column);
            if (!cell.number && parseStationLabel(cell) &&
                (row == table.top || !parseStationLabel(sheet.cell(row, table.left))))
                return true;
        }
    }

    // The corner names what stands under it; in "z \ x" the first name does.
    QString corner = sheet.text(table.top, table.left);
    if (corner.isEmpty() && !sheet.cell(table.top + 1, table.left).number)
        corner = sheet.text(table.top + 1, table.left);
    const QStringList names = corner.split(QRegularExpression(R"([\\/](?!\s*(?:mm|cm|m|ft)\b))"));
    const Heading first = parseHeading(names.front());
    const bool namesWaterlines = first.has(words::waterline) || first.has(words::height);
    const bool namesStations = first.has(words::station) || first.has(words::x);
    const auto hasUnit = [&](int row, int column) {
        return sheet.cell(row, column).number && sheet.cell(row, column).number->unit;
    };
    const Heading second = parseHeading(sheet.text(table.top + 1, table.left));
    // "Station" may also head its own row: one of bare numbers, over a row of x or beside heights with units.
    if (namesStations && sheet.cell(table.top, table.left + 1).number &&
        !hasUnit(table.top, table.left + 1) &&
        (hasUnit(table.bottom, table.left) || (first.has(words::station) && second.is(words::x))))
        return true;
    if (names.size() == 1 && namesWaterlines != namesStations) {
        // Or it names what stands beside it. The shape of a ship tells which.
        const bool rowsSwell = swellsDownwards(sheet, table);
        if (rowsSwell == swellsDownwards(turned, table.transposed()) || rowsSwell != namesWaterlines)
            return namesWaterlines;
        warnings << directionTaken(!rowsSwell);
        return !rowsSwell;
    }

    const std::vector<double> side = numbersDown(sheet, table.left, table.top + 1, table.bottom);
    const std::vector<double> head = numbersDown(turned, table.top, table.left + 1, table.right);
    bool result = namesWaterlines && !namesStations;
    if (isStrictlyOrdered(side) && isStrictlyOrdered(head)) {
        const bool headIsLonger = std::abs(head.back() - head.front()) > std::abs(side.back() - side.front());
        if (namesWaterlines != namesStations && headIsLonger == result)
            return result;
        result = namesWaterlines != namesStations ? result : headIsLonger;
    } else if (!sheet.cell(table.top, table.left).number || table.right - table.left == 2) {
        return result;
    } else {
        result = table.right - table.left > table.bottom - table.top;
    }
    warnings << directionTaken(result);
    return result;
}

/// The first row that is a station or a point, below the headings.
int firstRecord(const Sheet& sheet, const TableBlock& table)
{
    const auto isRecord = [&](int row) {
        if (!isNumberRow(sheet, row, table.left, table.right))
            return false;
        const Sheet::Cell& key = sheet.cell(row, table.left);
        if (parseStationLabel(key))
            return true;
        // Otherwise its numbers may be the waterlines' heights. It takes more than a slip in the first
        // cell of a station to make that so: a word that says so, or an empty cell under other words.
        const Heading heading = parseHeading(key.text);
        if (row == table.top || heading.has(words::x) || heading.has(words::station) ||
            heading.has(words::height) || heading.has(words::waterline) ||
            (heading.words.isEmpty() && heading.unit))
            return false;
        bool underAxis = isNumberRow(sheet, row - 1, table.left, table.right);
        for (int column = table.left; column <= table.right; ++column)
            underAxis = underAxis || parseHeading(sheet.text(row - 1, column)).is("y");
        const bool keyIsHeaded = !sheet.text(row - 1, table.left).isEmpty();
        return underAxis || (keyIsHeaded && !key.text.isEmpty()) ||
               !isStrictlyOrdered(numbersDown(sheet.transposed(), row, table.left + 1, table.right));
    };
    int row = table.top;
    while (row <= table.bottom && !isRecord(row))
        ++row;
    // In a table of nothing but numbers, the first row and column may be its axes, about a dummy corner.
    if (row == table.top && table.right - table.left >= 2 && sheet.cell(row, table.left).number &&
        isStrictlyOrdered(numbersDown(sheet, table.left, row + 1, table.bottom)) &&
        isStrictlyOrdered(numbersDown(sheet.transposed(), row, table.left + 1, table.right)) &&
        sheet.number(row, table.left).value == 0 && sheet.cell(row + 1, table.left).number &&
        sheet.number(row + 1, table.left).value <= 0)
        ++row;
    return row;
}

std::optional<double> unitInNotes(const Sheet& sheet, const std::vector<TableBlock>& tables,
                                  const TableBlock& table)
{
    // "Lpp 100 m" gives the unit of one figure only; "offsets in mm" and "(mm)" give the table's.
    static const QRegularExpression bracketed(R"([(\[](\p{L}+)\b)");
    // What stands over a copy in another unit, or over far larger numbers, is said of those.
    std::vector<bool> passedOver(sheet.rowCount());
    int start = 0;
    for (const TableBlock& other : tables) {
        if (other.top != table.top && (isScaledCopy(sheet, other, table) ||
                                       (start > 0 && largestIn(sheet, other) > 30 * largestIn(sheet, table))))
            std::fill(passedOver.begin() + start, passedOver.begin() + other.bottom + 1, true);
        start = other.bottom + 1;
    }
    for (int row = 0; row < sheet.rowCount(); ++row) {
        if (passedOver[row] || (row >= table.top && row <= table.bottom))
            continue;
        QString line;
        for (int column = 0; column < sheet.columnCount(); ++column)
            line += sheet.text(row, column) + ' ';
        if (const Value unit = statedUnit(line, Measure::Length))
            return unit;
        for (const QRegularExpressionMatch& match : bracketed.globalMatch(line))
            if (const Value unit = lengthUnit(match.captured(1)); unit && !parseHeading(line).number)
                return unit;
    }
    return std::nullopt;
}

} // namespace

int OffsetLayout::indexOf(FieldRole role) const
{
    const auto found = std::ranges::find(fields, role, &Field::role);
    return found == fields.end() ? -1 : static_cast<int>(found - fields.begin());
}

OffsetLayout detectLayout(const Sheet& sheet, const TableHints& hints, Warnings& warnings)
{
    const std::vector<TableBlock> tables = findTables(sheet);
    const TableBlock found = chooseTable(sheet, tables, warnings);
    if (!hints.stationsAcross && holdsCrossCurves(sheet, found))
        throw Error(Text::tr("this looks like cross curves of stability (KN), not a hull. If it is a hull, "
                             "give --stations rows or --stations columns"));
    if (const Heading notes = parseHeading(sheet.remarks().join(' '));
        notes.has("sixteenths") && !notes.has("eighths"))
        throw Error(Text::tr("the sheet gives sixteenths of an inch; write its offsets in feet, inches and "
                             "eighths, as in 2-8-6+"));
    const Sheet turned = sheet.transposed();
    OffsetLayout layout;
    layout.sheetUnit = unitInNotes(sheet, tables, found);
    QString headings = found.title;
    for (int column = found.left; column <= found.right; ++column)
        headings += ' ' + sheet.text(found.top, column);
    layout.fullBreadths = parseHeading(headings).has("(?:full|whole|total) (?:breadths?|beams|widths)") &&
                          !parseHeading(headings).has("half");
    if (layout.fullBreadths)
        warnings << Text::tr("the table gives full breadths, which were halved");
    layout.stationsAcross =
        hints.stationsAcross ? *hints.stationsAcross : runsAcross(sheet, turned, found, warnings);
    const Sheet& view = layout.stationsAcross ? turned : sheet;
    const TableBlock table = layout.stationsAcross ? found.transposed() : found;

    const int first = firstRecord(view, table);
    const auto repeatsHeading = [&](int row) {
        for (int heading = table.top; heading < first; ++heading)
            if (!view.text(row, table.left).isEmpty() &&
                view.text(row, table.left) == view.text(heading, table.left) &&
                !view.cell(row, table.left).number)
                return true;
        return false;
    };
    layout.records.resize(view.rowCount());
    for (int row = first; row <= table.bottom; ++row) {
        const bool sum = parseHeading(view.text(row, table.left)).is("totals?|sums?|summe|mean|average");
        layout.records[row] = isNumberRow(view, row, table.left, table.right) && !repeatsHeading(row) && !sum;
        if (isCommentRow(view, row))
            warnOfUnreadNumbers(
                view, {row, row, table.left, table.right}, [](int, int) { return false; }, warnings);
        if (layout.records[row] || repeatsHeading(row) || isCommentRow(view, row))
            continue;
        // A row amid the table that has some numbers is data with slips in it, and must not vanish.
        for (int column = table.left; column <= table.right && !sum; ++column)
            layout.records[row] = layout.records[row] || view.cell(row, column).number;
        if (sum)
            warnings << Text::tr("%1: left out “%2”, which is not a station")
                            .arg(view.place(row, table.left), view.text(row, table.left));
    }
    assignFields(view, table, first, hints, layout, warnings);
    leaveOutUnplaced(view, layout, warnings);
    return layout;
}

} // namespace evolute
