#include "core/io/offsets/offset_fields.h"

#include "core/io/offsets/offset_words.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evolute {
namespace {

/// All that stands above one column.
struct ColumnHead {
    QString text;
    Heading own;
    Heading group;         ///< A heading such as "Half-breadths" that spans this column and its neighbours.
    bool numbered = false; ///< Its number came with a word, as in "WL 2", not bare.
};

bool isGroupHeading(const Heading& heading)
{
    return !heading.number && !heading.has(words::deck) && !heading.has(words::keel) &&
           !heading.has("chine") &&
           (heading.has(words::breadth) || heading.has(words::height) || heading.has(words::buttock) ||
            heading.has(words::waterline));
}

std::vector<ColumnHead> readHeads(const Sheet& sheet, const TableBlock& table, int firstRecord)
{
    std::vector<ColumnHead> heads(sheet.columnCount());
    for (int row = table.top; row < firstRecord; ++row) {
        Heading group;
        for (int column = table.left; column <= table.right; ++column) {
            ColumnHead& head = heads[column];
            const Sheet::Cell& cell = sheet.cell(row, column);
            Heading heading = parseHeading(cell.text);
            if (cell.number)
                heading.number = cell.number->value;
            bool hasOwnBelow = false;
            for (int below = row + 1; below < firstRecord; ++below) {
                const Heading lower = parseHeading(sheet.text(below, column));
                hasOwnBelow = hasOwnBelow || lower.number || !lower.words.isEmpty();
            }
            if (!cell.text.isEmpty())
                group = isGroupHeading(heading) && hasOwnBelow ? heading : Heading{};
            if (!group.words.isEmpty()) {
                head.group.words += ' ' + group.words;
                head.group.unit = group.unit ? group.unit : head.group.unit;
                continue;
            }
            head.text = (head.text + ' ' + cell.text).simplified();
            head.own.words = (head.own.words + ' ' + heading.words).trimmed();
            head.own.unit = heading.unit ? heading.unit : head.own.unit;
            // Of a waterline's number and its height, one above the other, the height is the one with a
            // unit, or else the lower.
            if (heading.number && (heading.unit || !head.own.number || !head.own.unit)) {
                head.numbered = !head.own.number && !heading.words.isEmpty();
                head.own.number = heading.number;
            }
        }
    }
    return heads;
}

/// The name of a line, without the words that tell its heights from its half-breadths.
QString lineName(const Heading& heading)
{
    static const QRegularExpression noise(
        QStringLiteral("\\b(?:%1|%2|of|at|the|above|below|lwl|dwl|wl|water|base|line|edge|side)\\b")
            .arg(words::breadth, words::height));
    const QString name = QString(heading.words).remove(noise).simplified();
    return heading.number ? name + ' ' + figure(*heading.number) : name;
}

FieldRole namedLineRole(const ColumnHead& head)
{
    const bool breadth =
        head.own.has(words::breadth) || (!head.own.has(words::height) && head.group.has(words::breadth));
    const bool height = !breadth && (head.own.has(words::height) || head.own.has("above|below") ||
                                     head.group.has(words::height));
    const QString name = lineName(head.own);
    const Heading line{name};
    if (line.is(words::keel))
        return breadth ? FieldRole::KeelBreadth : FieldRole::KeelHeight;
    if (line.is(words::deck) || line.is("(?:main|upper) deck"))
        return height ? FieldRole::DeckHeight : FieldRole::DeckBreadth;
    if (name.isEmpty() || (!breadth && !height))
        return FieldRole::Unused;
    return breadth ? FieldRole::LineBreadth : FieldRole::LineHeight;
}

/// Steps of one, or finer towards the ends, as stations and waterlines are numbered.
bool looksNumbered(std::vector<double> values)
{
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    int wholeSteps = 0;
    int odd = 0; // the ends of the overhangs may fall anywhere
    for (std::size_t i = 0; i < values.size(); ++i) {
        odd += std::fmod(values[i], 0.125) != 0 ? 1 : 0;
        if (5 * odd > std::ssize(values) || std::abs(values[i]) > 41)
            return false;
        wholeSteps += i > 0 && (values[i] - values[i - 1] == 1 || values[i] - values[i - 1] == 0.5) ? 1 : 0;
    }
    return values.size() < 2 || 3 * wholeSteps >= std::ssize(values) - 1;
}

class FieldAssigner {
public:
    FieldAssigner(const Sheet& sheet, const TableBlock& table, int firstRecord, const TableHints& hints,
                  OffsetLayout& layout, Warnings& warnings)
        : m_sheet(sheet), m_table(table), m_firstRecord(firstRecord), m_hints(hints), m_layout(layout),
          m_warnings(warnings), m_heads(readHeads(sheet, table, firstRecord))
    {
    }

    void run()
    {
        m_layout.fields.assign(m_sheet.columnCount(), {});
        for (int column = m_table.left; column <= m_table.right; ++column)
            m_layout.fields[column] = {FieldRole::Unused, m_heads[column].text, {}, m_heads[column].own.unit};
        if (m_firstRecord == m_table.top)
            assignBare();
        else if (!assignPointList())
            assignGrid();
    }

private:
    std::vector<double> valuesIn(int column) const
    {
        std::vector<double> values;
        for (int row = 0; row < m_sheet.rowCount(); ++row)
            if (m_layout.records[row] && m_sheet.cell(row, column).number)
                values.push_back(m_sheet.number(row, column).value);
        return values;
    }

    bool holds(int column, const std::function<bool(const Sheet::Cell&)>& test) const
    {
        for (int row = 0; row < m_sheet.rowCount(); ++row)
            if (m_layout.records[row] && test(m_sheet.cell(row, column)))
                return true;
        return false;
    }

    /// The role of a column that is headed "Station", or not at all, and may hold numbers or positions.
    FieldRole stationRole(int column) const
    {
        if (m_heads[column].own.unit ||
            holds(column, [](const Sheet::Cell& cell) { return cell.number && cell.number->unit; }))
            return FieldRole::X;
        if (m_hints.stationSpacing || looksNumbered(valuesIn(column)) ||
            holds(column, [](const Sheet::Cell& cell) { return !cell.number && parseStationLabel(cell); }))
            return FieldRole::StationNumber;
        // Positions would reach about as far as the length that was given.
        const std::vector<double> values = valuesIn(column);
        const double reach = values.empty() ? 0 : std::ranges::max(values) * m_hints.unit.value_or(1);
        return m_hints.lpp && reach > 2 && reach < 0.7 * *m_hints.lpp ? FieldRole::StationNumber
                                                                      : FieldRole::X;
    }

    void assignBare()
    {
        const std::vector<double> first = valuesIn(m_table.left);
        const bool repeats = std::ranges::adjacent_find(first) != first.end();
        if (m_table.right - m_table.left == 2 && repeats && first.size() >= 4) {
            m_layout.fields[m_table.left].role = FieldRole::X;
            m_layout.fields[m_table.left + 1].role = FieldRole::PointY;
            m_layout.fields[m_table.left + 2].role = FieldRole::PointZ;
            m_warnings << Text::tr("the columns have no headings, and were taken as x, y and z");
            return;
        }
        int column = m_table.left;
        if (first.size() > 2 && std::ranges::adjacent_find(first, std::greater_equal{}) == first.end())
            m_layout.fields[column++].role = stationRole(m_table.left);
        m_layout.waterlinesNumbered = true;
        for (int level = 0; column <= m_table.right; ++column)
            m_layout.fields[column] = {FieldRole::Waterline, {}, level++};
        m_warnings << Text::tr(
            "the table has no headings; its waterlines were taken as evenly spaced from the baseline up");
    }

    bool assignPointList()
    {
        const auto find = [&](const char* pattern) {
            for (int column = m_table.left; column <= m_table.right; ++column) {
                const Heading& heading = m_heads[column].own;
                if (m_layout.fields[column].role == FieldRole::Unused && !heading.number &&
                    heading.has(pattern) && !heading.has(words::deck) && !heading.has(words::keel) &&
                    !heading.has("chine"))
                    return column;
            }
            return -1;
        };
        const auto either = [&](const char* first, const char* second) {
            return find(first) >= 0 ? find(first) : find(second);
        };
        const int y = either("y", words::breadth);
        const int z = find("z") >= 0 ? find("z") : either(words::height, words::waterline);
        const int x = find("x") >= 0 ? find("x") : either(words::x, words::station);
        if (x < 0 || y < 0 || z < 0 || x == y || y == z || x == z)
            return false;
        m_layout.fields[x].role = m_heads[x].own.has(words::x) ? FieldRole::X : stationRole(x);
        m_layout.fields[y].role = FieldRole::PointY;
        m_layout.fields[z].role = FieldRole::PointZ;
        m_layout.waterlinesNumbered =
            !m_heads[z].own.has(words::height) && !m_heads[z].own.unit && looksNumbered(valuesIn(z));
        for (int column = m_table.left; column <= m_table.right; ++column) {
            if (m_heads[column].own.has(words::knuckle))
                m_layout.fields[column].role = FieldRole::Knuckle;
            else if (m_heads[column].own.is(words::camber))
                m_layout.fields[column].role = FieldRole::Camber;
        }
        return true;
    }

    /// The flat lies at the keel's height where the table gives that, and else on the baseline.
    FieldRole flatOfBottomRole() const
    {
        const auto isKeel = [](const ColumnHead& head) {
            return namedLineRole(head) == FieldRole::KeelHeight;
        };
        const auto isBase = [](const ColumnHead& head) {
            return head.own.number == 0 || head.own.is(words::baseline);
        };
        if (std::ranges::any_of(m_heads, isKeel))
            return FieldRole::KeelBreadth;
        return std::ranges::any_of(m_heads, isBase) ? FieldRole::Unused : FieldRole::Waterline;
    }

    FieldRole gridRole(int column) const
    {
        const ColumnHead& head = m_heads[column];
        const Heading& own = head.own;
        if (own.has(words::buttock) || head.group.has(words::buttock))
            return FieldRole::Unused;
        if (own.has(words::camber))
            return FieldRole::Camber;
        const bool line =
            own.has(words::deck) || own.has(words::keel) || own.has("chine|knuckle") || own.has(words::plank);
        if (own.has(words::flatOfBottom) && !own.has(words::height))
            return flatOfBottomRole();
        const bool leading = !m_layout.has(FieldRole::Waterline) && !m_layout.has(FieldRole::X);
        if (!line && (leading || (own.is("x") && !m_layout.has(FieldRole::X))) &&
            (!own.number || column == m_table.left) && own.has(words::x))
            return FieldRole::X;
        if (!line && leading && (!own.number || (column == m_table.left && !own.is(words::waterline))) &&
            (own.has(words::station) || column == m_table.left))
            return valuesIn(column).empty() &&
                           !holds(column,
                                  [](const Sheet::Cell& cell) { return parseStationLabel(cell).has_value(); })
                       ? FieldRole::Unused
                       : stationRole(column);
        if (!line && (own.number || own.is(words::baseline) || own.has(words::waterline)))
            return head.group.has(words::height) && !head.group.has(words::waterline) &&
                           !head.group.has(words::breadth)
                       ? FieldRole::Unused
                       : FieldRole::Waterline;
        return namedLineRole(head);
    }

    /// True for numbers without a usable heading that stand where half-breadths must be meant.
    bool isLostWaterline(int column) const
    {
        const ColumnHead& head = m_heads[column];
        if (head.own.has(words::buttock) || head.own.has(words::notHull) || head.group.has(words::buttock) ||
            head.group.has(words::height))
            return false;
        const auto isWaterline = [&](int other) {
            return other > m_table.left && other <= m_table.right && gridRole(other) == FieldRole::Waterline;
        };
        const bool slip =
            head.text.isEmpty() || head.own.is("nan|inf|infinity|n a|na|null|none|ref|value|name|num");
        return slip ? isWaterline(column - 1) || isWaterline(column + 1)
                    : isWaterline(column - 1) && isWaterline(column + 1);
    }

    void assignGrid()
    {
        QStringList leftOut;
        bool beside = false;
        for (int column = m_table.left; column <= m_table.right; ++column) {
            const ColumnHead& head = m_heads[column];
            Field& field = m_layout.fields[column];
            // Stations named again, after the half-breadths, begin a second table.
            beside = beside ||
                     (m_layout.has(FieldRole::Waterline) && !head.own.number &&
                      (head.own.is(words::station) ||
                       (head.own.is(words::x) && (m_layout.has(FieldRole::X) || column < m_table.right))));
            field.role = beside ? FieldRole::Unused : gridRole(column);
            field.below = head.own.has("below") || (head.group.has("below") && !head.group.has("above"));
            if (field.role == FieldRole::Waterline) {
                field.level =
                    head.own.is(words::baseline) || head.own.has(words::flatOfBottom) ? 0 : head.own.number;
                if (head.own.has("below") && field.level > 0)
                    field.level = -*field.level;
                m_layout.levelUnit = head.own.unit ? head.own.unit : m_layout.levelUnit;
                field.unit = head.group.unit;
            } else if (field.role != FieldRole::X && field.role != FieldRole::StationNumber) {
                field.unit = field.unit ? field.unit : head.group.unit;
            }
            if (field.role == FieldRole::LineHeight || field.role == FieldRole::LineBreadth) {
                field.name = lineName(head.own);
                if (head.own.has(words::notHull) ||
                    m_hints.leaveOut.contains(field.name, Qt::CaseInsensitive))
                    field.role = FieldRole::Unused;
            }
            if (field.role == FieldRole::Unused && !valuesIn(column).empty() && column > m_table.left) {
                if (!beside && isLostWaterline(column))
                    field.role = FieldRole::Waterline; // refused later for want of a height, by its place
                else
                    leftOut << (field.name.isEmpty() ? Sheet::columnName(column) : field.name);
            }
        }
        leftOut.removeDuplicates();
        if (!leftOut.isEmpty())
            m_warnings << Text::tr("left out, because they are not part of the hull's sections: %1")
                              .arg(leftOut.join(", "));
        readCorner();
        settleDashes();
        settleWaterlines();
    }

    /// In "z (mm) \ x (m)", each name has its own unit.
    void readCorner()
    {
        const QStringList names =
            m_heads[m_table.left].text.split(QRegularExpression(R"([\\/](?!\s*(?:mm|cm|m|ft)\b))"));
        if (names.size() == 1 && !m_layout.stationsAcross)
            return;
        Field& key = m_layout.fields[m_table.left];
        for (const QString& name : names) {
            const Heading heading = parseHeading(name);
            const bool waterlines = heading.has(words::height) || heading.has(words::waterline);
            if (waterlines && heading.unit)
                m_layout.levelUnit = heading.unit;
            if (!waterlines || names.size() == 1)
                key.unit = waterlines ? std::nullopt : heading.unit;
        }
    }

    /// In “WL - 1.5” the dash is a sign, or only sets the number apart. The order of the columns tells which,
    /// and if both would do, that a hull is narrower below.
    void settleDashes()
    {
        static const QRegularExpression dashed(R"(\p{L}\.?\s*[-−–]\s*[\d.]+[^\d(\[]*$)");
        std::vector<int> columns;
        std::array<std::vector<double>, 2> levels; // as written, and with the dash as a sign
        for (int column = m_table.left; column <= m_table.right; ++column) {
            const Field& field = m_layout.fields[column];
            if (field.role != FieldRole::Waterline || !field.level)
                continue;
            columns.push_back(column);
            levels[0].push_back(*field.level);
            levels[1].push_back(m_heads[column].text.contains(dashed) ? -std::abs(*field.level)
                                                                      : *field.level);
        }
        if (levels[0] == levels[1])
            return;
        const auto merit = [&](const std::vector<double>& heights) {
            const auto breadthAt = [&](auto level) {
                const std::vector<double> values = valuesIn(columns[level - heights.begin()]);
                return std::reduce(values.begin(), values.end()) /
                       std::max<double>(1, static_cast<double>(values.size()));
            };
            const auto [lowest, highest] = std::ranges::minmax_element(heights);
            return std::pair(isStrictlyOrdered(heights), breadthAt(highest) > breadthAt(lowest));
        };
        if (m_hints.heightsDown.value_or(false) || merit(levels[1]) <= merit(levels[0]))
            return;
        for (std::size_t i = 0; i < columns.size(); ++i)
            m_layout.fields[columns[i]].level = levels[1][i];
        m_warnings << Text::tr("the dash in the waterlines' headings was taken as a minus sign, so draughts "
                               "are measured from waterline 0");
    }

    void settleWaterlines()
    {
        std::vector<double> levels;
        bool worded = false;
        for (int column = m_table.left; column <= m_table.right; ++column) {
            if (m_layout.fields[column].role == FieldRole::Waterline && m_layout.fields[column].level) {
                levels.push_back(*m_layout.fields[column].level);
                worded = worded || (m_heads[column].numbered && !m_heads[column].own.has("z"));
            }
        }
        // Where the others count down from it, the design waterline needs no number.
        for (int column = m_table.left; column <= m_table.right; ++column)
            if (Field& field = m_layout.fields[column];
                field.role == FieldRole::Waterline && !field.level && m_heads[column].own.is("[dlck]wl") &&
                !levels.empty() && std::ranges::min(levels) < 0 && std::ranges::count(levels, 0) == 0)
                field.level = levels.emplace_back(0);
        const bool whole =
            std::ranges::count_if(levels, [](double level) { return std::fmod(level, 1) == 0; }) * 2 >
            std::ssize(levels);
        m_layout.waterlinesNumbered =
            !m_layout.levelUnit && (m_hints.waterlineSpacing || m_heads[m_table.left].own.has("z [td]") ||
                                    (worded && whole && looksNumbered(levels)));
    }

    const Sheet& m_sheet;
    const TableBlock& m_table;
    int m_firstRecord;
    const TableHints& m_hints;
    OffsetLayout& m_layout;
    Warnings& m_warnings;
    std::vector<ColumnHead> m_heads;
};

} // namespace

void assignFields(const Sheet& sheet, const TableBlock& table, int firstRecord, const TableHints& hints,
                  OffsetLayout& layout, Warnings& warnings)
{
    FieldAssigner(sheet, table, firstRecord, hints, layout, warnings).run();
}

} // namespace evolute
