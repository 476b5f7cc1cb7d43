#include "core/io/sheet/headed_table.h"

#include "core/base/text.h"
#include "core/io/sheet/table_block.h"

#include <QRegularExpression>

#include "core/io/sheet/remarks.h"
#include <algorithm>

namespace evolute {

namespace {

/// A heading's words without the units that parseHeading() does not know, and with a leading "M" kept as
/// the metacentre rather than taken for metres.
Heading fieldHeading(QString text)
{
    static const QRegularExpression metacentre(R"(^\s*[Mm](?=[\s_]+\p{L}|\s*[(\[]|\s*$))");
    static const QRegularExpression units(
        R"((?<=\S) (?:deg|degrees?|rad|radians?|t|tonnes?|(?:long |short )?tons?|lt|st|kg|lbs?|percent|tm|kn|knm|kgm)\b)");
    Heading heading = parseHeading(text.replace(metacentre, "metacentre"));
    heading.words.remove(units);
    return heading;
}

} // namespace

std::optional<HeadedTable> HeadedTable::find(const Sheet& sheet, const std::vector<Field>& fields)
{
    const std::optional<HeadedTable> table = findDown(sheet, fields);
    return table ? table : findDown(sheet.transposed(), fields);
}

std::optional<HeadedTable> HeadedTable::findDown(const Sheet& sheet, const std::vector<Field>& fields)
{
    for (int top = 0; top < sheet.rowCount(); ++top) {
        std::vector<std::vector<int>> columns(fields.size());
        for (int column = 0; column < sheet.columnCount(); ++column) {
            if (sheet.text(top, column).isEmpty())
                continue;
            const Heading heading = fieldHeading(sheet.text(top, column));
            const auto field = std::ranges::find_if(fields, [&](const Field& one) {
                return (one.numbered ? heading.number.has_value() : !sheet.cell(top, column).number) &&
                       heading.is(one.pattern);
            });
            if (field != fields.end())
                columns[field - fields.begin()].push_back(column);
        }
        bool complete = true;
        bool numbersBelow = false;
        for (std::size_t i = 0; i < fields.size(); ++i) {
            complete = complete && (!fields[i].required || !columns[i].empty());
            for (const int column : columns[i])
                numbersBelow = numbersBelow || sheet.cell(top + 1, column).number;
        }
        if (complete) {
            HeadedTable table;
            table.m_sheet = sheet;
            table.m_top = top;
            table.m_hasUnitLine = !numbersBelow;
            table.m_columns = columns;
            table.m_notedLength = notedUnit(sheet.remarks(), Measure::Length);
            table.m_notedMass = notedUnit(sheet.remarks(), Measure::Mass);
            return table;
        }
    }
    return std::nullopt;
}

void HeadedTable::refuseRepeats(int repeatable) const
{
    for (int field = 0; field < std::ssize(m_columns); ++field)
        if (field != repeatable && copies(field) > 1)
            throw Error(Text::tr("“%1” at %2 and “%3” at %4 are headings for the same quantity; remove one")
                            .arg(text(m_top, field, 0), place(m_top, field, 0), text(m_top, field, 1),
                                 place(m_top, field, 1)));
}

std::vector<int> HeadedTable::rowsWith(const std::vector<int>& fields, Warnings& warnings) const
{
    std::vector<int> totals;
    return rowsWith(fields, warnings, totals);
}

QString HeadedTable::titleBetween(int above, int below) const
{
    for (int row = below - 1; row > above; --row) {
        QStringList cells;
        for (int column = 0; column < m_sheet.columnCount(); ++column)
            if (!m_sheet.text(row, column).isEmpty())
                cells << m_sheet.text(row, column);
        if (cells.size() == 1 && !parseCell(cells.front()))
            return cells.front();
    }
    return {};
}

std::vector<int> HeadedTable::rowsWith(const std::vector<int>& fields, Warnings& warnings,
                                       std::vector<int>& totals) const
{
    std::vector<int> rows;
    for (int row = m_top + 1; row < m_sheet.rowCount(); ++row) {
        // An accountant's negative number is not read, but its row must not be passed over as a note.
        static const QRegularExpression accountants(R"(^\(\s*[\d.,]+\s*\)$|^[\d.,]+-$)");
        bool hasNumber = false;
        for (const int field : fields)
            for (const int column : m_columns[field])
                hasNumber = hasNumber || m_sheet.cell(row, column).number ||
                            (row > m_top + 1 && m_sheet.text(row, column).contains(accountants));
        if (!hasNumber)
            continue;
        static const QRegularExpression numberedName(R"(^#\s?\d+\s*\p{L})"); // “#1 hold”
        if (isCommentRow(m_sheet, row) && !m_sheet.text(row, 0).contains(numberedName)) {
            warnings << Text::tr("%1: left out the row “%2” as a comment")
                            .arg(m_sheet.place(row, 0), m_sheet.text(row, 0));
            continue;
        }
        int total = 0;
        while (total < m_sheet.columnCount() &&
               (m_sheet.cell(row, total).number ||
                !parseHeading(m_sheet.text(row, total))
                     .is("(?:grand |sub ?)?(?:totals?|sums?)(?: \\p{L}+)?|\\p{L}+ totals?|σ|the whole "
                         "ship|todo el buque|hele skipet")))
            ++total;
        (total == m_sheet.columnCount() ? rows : totals).push_back(row);
        if (total < m_sheet.columnCount())
            warnings << Text::tr("%1: left out the row “%2”")
                            .arg(m_sheet.place(row, total), m_sheet.text(row, total));
    }
    return rows;
}

Heading HeadedTable::heading(int field, int copy) const
{
    static const QRegularExpression metacentre(R"(^\s*[Mm](?![\p{L}]))");
    return parseHeading(text(m_top, field, copy).remove(metacentre) + ' ' +
                        (m_hasUnitLine ? text(m_top + 1, field, copy) : QString()));
}

Value HeadedTable::headingNumber(int field, int copy) const
{
    return parseHeading(text(m_top, field, copy)).number;
}

QString HeadedTable::text(int row, int field, int copy) const
{
    return copy < copies(field) ? m_sheet.text(row, m_columns[field][copy]) : QString();
}

bool HeadedTable::isBlank(int row, int field, int copy) const
{
    return isBlankCell(text(row, field, copy));
}

QString HeadedTable::place(int row, int field, int copy) const
{
    return m_sheet.place(row, m_columns[field].at(copy));
}

double HeadedTable::number(int row, int field, int copy) const
{
    return m_sheet.number(row, m_columns[field].at(copy)).value;
}

double HeadedTable::length(int row, int field, int copy, Value unit) const
{
    const CellNumber cell = m_sheet.number(row, m_columns[field].at(copy));
    return cell.value * (cell.unit
                             ? *cell.unit
                             : heading(field, copy).unit.value_or(unit.value_or(m_notedLength.value_or(1))));
}

double HeadedTable::amount(int row, int field) const
{
    if (m_sheet.cell(row, m_columns[field].at(0)).isMerged)
        throw Error(Text::tr("%1 is merged with another cell, so it is not clear whether its amount counts "
                             "once or twice; give each row its own")
                        .arg(place(row, field)));
    return number(row, field);
}

double HeadedTable::mass(int row, int field) const
{
    return amount(row, field) * massUnitIn(heading(field)).value_or(m_notedMass.value_or(tonne));
}

double HeadedTable::moment(int row, int field) const
{
    const Heading words = heading(field);
    const Value mass = massUnitIn(words); // with it, as in “tm”, the heading gives the length too
    return amount(row, field) * mass.value_or(m_notedMass.value_or(tonne)) *
           words.unit.value_or(mass && mass != m_notedMass ? 1 : m_notedLength.value_or(1));
}

double HeadedTable::fraction(int row, int field) const
{
    const QString cell = text(row, field);
    if (const std::optional<CellNumber> share =
            cell.endsWith('%') ? parseCell(cell.chopped(1).trimmed()) : std::nullopt)
        return share->value / 100;
    const QString title = text(m_top, field) + (m_hasUnitLine ? text(m_top + 1, field) : QString());
    return number(row, field) / (title.contains('%') || heading(field).has("percent") ? 100 : 1);
}

void HeadedTable::warnOfUnreadColumns(Warnings& warnings) const
{
    for (int column = 0; column < m_sheet.columnCount(); ++column) {
        const bool isRead = std::ranges::any_of(
            m_columns, [column](const std::vector<int>& own) { return std::ranges::count(own, column) > 0; });
        if (isRead || numbersDown(m_sheet, column, m_top + 1, m_sheet.rowCount() - 1).empty())
            continue;
        if (m_sheet.text(m_top, column).isEmpty())
            warnOfUnreadNumbers(
                m_sheet, {m_top + 1, m_sheet.rowCount() - 1, column, column}, [](int, int) { return false; },
                warnings);
        else
            warnings << Text::tr("%1: the numbers under “%2” were not used")
                            .arg(m_sheet.place(m_top, column), m_sheet.text(m_top, column));
    }
}

void HeadedTable::warnOfOtherUnits(Warnings& warnings, Value unit) const
{
    bool namesLength = false;
    bool namesMass = false;
    for (int field = 0; field < std::ssize(m_columns); ++field) {
        namesLength = namesLength || (has(field) && heading(field).unit);
        namesMass = namesMass || (has(field) && !heading(field).is("kg|kn") && massUnitIn(heading(field)));
    }
    if (!namesLength)
        warnings << otherUnitWarnings(remarks(), Measure::Length, unit.value_or(m_notedLength.value_or(1)));
    if (!namesMass)
        warnings << otherUnitWarnings(remarks(), Measure::Mass, m_notedMass.value_or(tonne));
}

double HeadedTable::heel(int row, int field) const
{
    const double angle = number(row, field) * (heading(field).has("rad|radians?") ? 1 : degree);
    if (std::abs(angle) > pi + 1e-9)
        throw Error(Text::tr("%1: a heel must lie between −180° and 180°").arg(place(row, field)));
    return angle;
}

} // namespace evolute
