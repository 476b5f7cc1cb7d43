#include "core/io/sheet/table_block.h"

#include "core/io/offsets/offset_words.h"

#include <QRegularExpression>

#include <algorithm>

namespace evolute {
namespace {

struct RowCensus {
    int numbers = 0;
    int texts = 0;
    int marks = 0; ///< Dashes and the like.
    int first = -1;
    int last = -1;

    int filled() const { return numbers + texts + marks; }
};

RowCensus censusOf(const Sheet& sheet, int row, int left, int right)
{
    RowCensus census;
    for (int column = left; column <= right; ++column) {
        const Sheet::Cell& cell = sheet.cell(row, column);
        if (cell.text.isEmpty())
            continue;
        ++(cell.number ? census.numbers : isBlankCell(cell.text) ? census.marks : census.texts);
        census.first = census.first < 0 ? column : census.first;
        census.last = column;
    }
    return census;
}

QString joinedRow(const Sheet& sheet, int row)
{
    QStringList cells;
    for (int column = 0; column < sheet.columnCount(); ++column)
        cells << sheet.text(row, column);
    return cells.join(' ').simplified();
}

/// "Length, 100" or "Lpp, 100, m": a particular of the ship, which is no part of a table.
bool isParticular(const Sheet& sheet, int row, const RowCensus& census)
{
    const Sheet::Cell& first = sheet.cell(row, census.first);
    return census.numbers == 1 && census.filled() <= 3 && census.marks == 0 && !parseStationLabel(first) &&
           !parseHeading(first.text).number;
}

/// A title or a line of particulars, though it may stand in several cells as headings do.
bool isRemark(const Sheet& sheet, int row)
{
    for (int column = 0; column < sheet.columnCount(); ++column) {
        const QString& text = sheet.text(row, column);
        const Heading heading = text.size() > 3 ? parseHeading(text) : Heading{};
        if (heading.number && !heading.has(words::waterline) && !heading.has("z|x") &&
            (text.contains('=') || heading.has("lpp|lbp|lb p|loa|length|beam|depth|scale|spacing|apart")))
            return true;
    }
    return false;
}

bool headsAnotherTable(const Sheet& sheet, int row, int previous, const TableBlock& table)
{
    const Sheet::Cell& corner = sheet.cell(row, table.left);
    if (corner.number || sheet.text(row + 1, table.left).isEmpty() ||
        sheet.text(previous, table.left).isEmpty() ||
        sheet.text(row + 1, table.left) == sheet.text(previous, table.left))
        return false;
    if (!corner.text.isEmpty()) {
        const Heading own = parseHeading(sheet.text(table.top, table.left));
        const Heading other = parseHeading(corner.text);
        return !own.words.isEmpty() && !own.number && !other.number && other.words == own.words;
    }
    // A station whose position is missing is no heading: the labels must start again below it.
    const std::vector<double> keys = numbersDown(sheet, table.left, table.top, row + 1);
    const bool startsAgain =
        sheet.text(row + 1, table.left) == sheet.text(table.top + 1, table.left) ||
        (keys.size() > 2 && !isStrictlyOrdered(keys) && isStrictlyOrdered({keys.begin(), keys.end() - 1}));
    std::vector<double> levels;
    for (int column = table.left + 1; column <= table.right; ++column)
        if (sheet.cell(row, column).number)
            levels.push_back(sheet.number(row, column).value);
    return levels.size() > 2 && isStrictlyOrdered(levels) && startsAgain;
}

/// True if the labels from `row` on are those from `first` on in another unit.
bool relabels(const Sheet& sheet, int row, int first, int column)
{
    const std::vector<double> old = numbersDown(sheet, column, first, first + 2);
    const std::vector<double> now = numbersDown(sheet, column, row, row + 2);
    if (old.size() < 3 || now.size() < 3 || !isStrictlyOrdered(old))
        return false;
    const double factor = (now[2] - now[0]) / (old[2] - old[0]);
    return (factor > 3 || (factor > 0 && factor < 1 / 3.0)) &&
           std::abs(now[1] - factor * old[1]) < 0.01 * std::abs(now[2] - now[0]);
}

} // namespace

QString rangeText(const TableBlock& block)
{
    return QStringLiteral("%1%2:%3%4")
        .arg(Sheet::columnName(block.left))
        .arg(block.top + 1)
        .arg(Sheet::columnName(block.right))
        .arg(block.bottom + 1);
}

std::vector<double> numbersDown(const Sheet& sheet, int column, int top, int bottom)
{
    std::vector<double> values;
    for (int row = top; row <= bottom; ++row)
        if (const std::optional<CellNumber>& number = sheet.cell(row, column).number)
            values.push_back(number->value);
    return values;
}

bool isStrictlyOrdered(const std::vector<double>& values)
{
    return values.size() >= 2 && (std::ranges::adjacent_find(values, std::greater_equal{}) == values.end() ||
                                  std::ranges::adjacent_find(values, std::less_equal{}) == values.end());
}

bool isCommentRow(const Sheet& sheet, int row)
{
    static const QRegularExpression comment("^(?:#(?!N/A|REF|VALUE|DIV|NUM|NAME)|%|!|//)");
    return sheet.text(row, 0).contains(comment);
}

bool isNumberRow(const Sheet& sheet, int row, int left, int right)
{
    const RowCensus census = censusOf(sheet, row, left, right);
    if (census.filled() == 0 || isCommentRow(sheet, row))
        return false;
    if (census.numbers > 0 && census.numbers + census.marks >= census.texts)
        return !isParticular(sheet, row, census);
    // A station with its label and at most a remark, or with slips for most of its numbers.
    const Sheet::Cell& first = sheet.cell(row, census.first);
    if (first.number)
        return census.texts <= 2;
    const std::optional<StationLabel> label = parseStationLabel(first);
    if (!label || census.texts != 2)
        return label && census.texts == 1;
    // "FP … stem" is a station and a remark, but "AP … FP" is a line of headings.
    const std::optional<StationLabel> other = parseStationLabel(sheet.cell(row, census.last));
    const auto isPlaced = [](const StationLabel& name) {
        return name.end != StationLabel::End::None || !name.numbers.empty();
    };
    return census.last > census.first + 2 && (!other || (isPlaced(*label) && !isPlaced(*other)));
}

std::vector<TableBlock> findTables(const Sheet& sheet)
{
    const int right = sheet.columnCount() - 1;
    std::vector<TableBlock> tables;
    int firstNumbers = -1;
    int previous = -1; // the last row of numbers
    for (int row = 0; row < sheet.rowCount(); ++row) {
        if (!isNumberRow(sheet, row, 0, right))
            continue;
        const RowCensus census = censusOf(sheet, row, 0, right);
        const auto isHeadingRow = [&](int above) {
            const RowCensus headings = censusOf(sheet, above, 0, right);
            return !isParticular(sheet, above, headings) && !isRemark(sheet, above) &&
                   (headings.filled() >= 2 || (headings.filled() == 1 && headings.first > census.first));
        };
        const auto repeatsHeadings = [&](int above) {
            for (int first = tables.back().top; first <= std::min(tables.back().top + 2, previous); ++first)
                if (joinedRow(sheet, first) == joinedRow(sheet, above))
                    return true;
            return false;
        };
        bool begins = tables.empty();
        // Words under a table's only row of numbers are one more line of its headings.
        const bool amidHeadings = !begins && previous == firstNumbers && row <= previous + 3 &&
                                  !parseStationLabel(sheet.cell(previous, tables.back().left));
        for (int above = previous + 1; above < row && !begins && !amidHeadings; ++above)
            begins = isHeadingRow(above) && !isCommentRow(sheet, above) &&
                     (!repeatsHeadings(above) || relabels(sheet, row, firstNumbers, tables.back().left));
        // The same headings over the same first station, with other numbers, are those of another table.
        const auto startsOver = [&] {
            const TableBlock& last = tables.back();
            return sheet.text(row + 1, last.left) == sheet.text(last.top + 1, last.left) &&
                   joinedRow(sheet, row + 1) != joinedRow(sheet, last.top + 1);
        };
        // After a gap, numbers behind a corner such as "x" are the headings of another table.
        if (!begins && row > previous + 1 && (!repeatsHeadings(row) || startsOver())) {
            const Sheet::Cell& corner = sheet.cell(row, tables.back().left);
            const Heading heading = parseHeading(corner.text);
            begins = !heading.number && (heading.has(words::station) || heading.is(words::x));
        }

        // So are rising numbers behind an empty corner, or behind the table's own corner, even without a gap.
        if (!begins && row > firstNumbers + 2 &&
            (!repeatsHeadings(row) || relabels(sheet, row + 1, firstNumbers + 1, tables.back().left)))
            begins = headsAnotherTable(sheet, row, previous, tables.back());

        if (begins) {
            TableBlock table{row, row, census.first, census.last};
            for (int above = row - 1, taken = 0; above > previous && taken < 3; --above) {
                if (joinedRow(sheet, above).remove(QRegularExpression("[-=+: ]")).isEmpty() && taken == 0 &&
                    parseStationLabel(sheet.cell(row, census.first)))
                    continue;
                if (!isHeadingRow(above) || (isCommentRow(sheet, above) && taken > 0))
                    break;
                table.top = above;
                ++taken;
            }
            for (int above = previous + 1; above < table.top; ++above)
                table.title += joinedRow(sheet, above) + '\n';
            for (int above = table.top; above < row; ++above) {
                const RowCensus headings = censusOf(sheet, above, 0, right);
                table.left = headings.first < 0 ? table.left : std::min(table.left, headings.first);
                table.right = std::max(table.right, headings.last);
            }
            tables.push_back(table);
            firstNumbers = row;
        }
        TableBlock& table = tables.back();
        table.bottom = previous = row;
        table.left = std::min(table.left, census.first);
        table.right = std::max(table.right, census.last);
        table.numbers += census.numbers;
    }
    return tables;
}

void warnOfUnreadNumbers(const Sheet& sheet, const TableBlock& block,
                         const std::function<bool(int, int)>& isRead, Warnings& warnings)
{
    int count = 0;
    QString first;
    for (int row = block.top; row <= block.bottom; ++row)
        for (int column = block.left; column <= block.right; ++column)
            if (sheet.cell(row, column).number && !isRead(row, column) && ++count == 1)
                first = sheet.place(row, column);
    if (count > 0)
        warnings << Text::tr("%1: %n numbers were not used, from this one on", nullptr, count).arg(first);
}

bool holdsData(const Sheet& sheet, int row, int first, int second, Warnings& warnings)
{
    if (!sheet.cell(row, first).number && !sheet.cell(row, second).number)
        return false;
    if (!isCommentRow(sheet, row) && !parseHeading(sheet.text(row, first)).is("totals?|sums?"))
        return true;
    warnings << Text::tr("%1: left out the row “%2”").arg(sheet.place(row, first), sheet.text(row, first));
    return false;
}

} // namespace evolute
