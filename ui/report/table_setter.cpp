#include "ui/report/table_setter.h"

#include "core/base/text.h"

#include <numeric>

namespace evolute {
namespace {

constexpr int cellSize = 10;
constexpr double cellLeading = 14;
constexpr double cellMargin = 6; ///< On each side.
constexpr double rowMargin = 1;  ///< Above and below.
constexpr double foldGap = 22;

struct SetColumn {
    std::size_t index = 0;
    double least = 0; ///< Below which words would wrap too often, or numbers not fit.
    double width = 0;
    bool isWords = false;
};
using SetColumns = std::vector<SetColumn>;

/// A row whose cells are broken into lines.
struct SetRow {
    const std::vector<Report::Cell>* cells = nullptr;
    std::vector<QStringList> lines; ///< For each column.

    double height() const
    {
        return cellLeading * static_cast<double>(std::ranges::max(lines, {}, &QStringList::size).size()) +
               2 * rowMargin;
    }
};

double totalOf(const SetColumns& columns, double SetColumn::*member)
{
    return std::accumulate(columns.begin(), columns.end(), 0.0,
                           [member](double sum, const SetColumn& column) { return sum + column.*member; });
}

SetColumns measuredColumns(const Report::Table& table)
{
    const std::array fonts{reportFont(cellSize), reportFont(cellSize, true)};
    SetColumns columns;
    for (std::size_t i = 0; i < table.rows.front().size(); ++i) {
        SetColumn column{i};
        for (const std::vector<Report::Cell>& row : table.rows) {
            column.width = std::max(column.width, textWidth(row[i].text, fonts[row[i].isBold ? 1 : 0]));
            column.isWords = column.isWords || row[i].isWords;
        }
        double heading = 0;
        if (!table.head.empty())
            for (const QString& word :
                 (table.head[i].title + ' ' + table.head[i].unit).simplified().split(' '))
                heading = std::max(heading, textWidth(word, fonts[1]));
        column.least =
            std::max(column.isWords ? std::min(column.width, 110.0) : column.width, heading) + 2 * cellMargin;
        column.width = std::max(std::min(column.width + 2 * cellMargin, reportWidth), column.least);
        columns.push_back(column);
    }
    return columns;
}

/// As few parts as fit the page, of even width. Each begins with the first column.
std::vector<SetColumns> partsOf(const SetColumns& columns)
{
    const double room = reportWidth - columns.front().least;
    const double rest = totalOf(columns, &SetColumn::least) - columns.front().least;
    const double share = rest / std::ceil(rest / room);
    std::vector<SetColumns> parts{{columns.front()}};
    for (std::size_t i = 1; i < columns.size(); ++i) {
        const double taken = totalOf(parts.back(), &SetColumn::least) - columns.front().least;
        if (taken > 0 && (taken >= share || taken + columns[i].least > room))
            parts.push_back({columns.front()});
        parts.back().push_back(columns[i]);
    }
    return parts;
}

void fitColumns(SetColumns& columns, double width, bool isList)
{
    const double spare = width - totalOf(columns, &SetColumn::width);
    const double slack = totalOf(columns, &SetColumn::width) - totalOf(columns, &SetColumn::least);
    if (spare >= 0 && isList) // names stay at the left, and figures beside their units
        columns[columns.size() == 2 ? 1 : 0].width += spare;
    else
        for (SetColumn& column : columns)
            column.width += spare >= 0  ? spare / static_cast<double>(columns.size())
                            : slack > 0 ? spare * (column.width - column.least) / slack
                                        : 0;
}

/// A row that is too tall for a page becomes several.
std::vector<SetRow> brokenRows(const Report::Table& table, const SetColumns& columns)
{
    constexpr int mostLines = 12;
    const std::array fonts{reportFont(cellSize), reportFont(cellSize, true)};
    std::vector<SetRow> rows;
    for (const std::vector<Report::Cell>& cells : table.rows) {
        SetRow row{&cells};
        for (const SetColumn& column : columns) {
            const Report::Cell& cell = cells[column.index];
            row.lines.push_back(cell.isWords ? wrappedLines(cell.text, fonts[cell.isBold ? 1 : 0],
                                                            column.width - 2 * cellMargin)
                                             : QStringList{cell.text});
        }
        while (row.height() > 2 * rowMargin) {
            SetRow& piece = rows.emplace_back(SetRow{&cells});
            for (QStringList& lines : row.lines) {
                piece.lines.push_back(lines.mid(0, mostLines));
                lines = lines.mid(mostLines);
            }
        }
    }
    return rows;
}

class PartSetter {
public:
    PartSetter(PageFlow& flow, const Report::Table& table, SetColumns columns, int folds)
        : m_flow(flow), m_table(table), m_columns(std::move(columns)), m_folds(folds),
          m_width((reportWidth - (folds - 1) * foldGap) / folds)
    {
        fitColumns(m_columns, m_width, table.head.empty());
        m_rows = brokenRows(table, m_columns);
        if (table.head.empty())
            return;
        for (const SetColumn& column : m_columns) {
            m_titles.push_back(wrappedLines(table.head[column.index].title, reportFont(cellSize, true),
                                            column.width - 2 * cellMargin));
            m_titleLines = std::max(m_titleLines, m_titles.back().size());
            m_hasUnits = m_hasUnits || !table.head[column.index].unit.isEmpty();
        }
    }

    void set(bool continues)
    {
        for (std::size_t next = 0; next < m_rows.size(); continues = true) {
            // A short table stays whole, and a long one does not begin with a stub.
            const std::size_t even = (m_rows.size() - next + m_folds - 1) / m_folds;
            const double whole = heightOf(next, even);
            setCaption(m_flow,
                       continues && !m_table.title.isEmpty() ? Text::tr("%1, continued").arg(m_table.title)
                                                             : m_table.title,
                       headHeight() + (whole < 0.4 * m_flow.height() ? whole : heightOf(next, 5)));
            double tallest = 0;
            for (int fold = 0; fold < m_folds && next < m_rows.size(); ++fold) {
                const double left = fold * (m_width + foldGap);
                double height = setHead(left);
                for (std::size_t count = 0; count < even && next < m_rows.size() &&
                                            (count == 0 || height + m_rows[next].height() <= m_flow.room());
                     ++count)
                    height += setRow(m_rows[next++], {left, m_flow.y() + height});
                tallest = std::max(tallest, height);
            }
            m_flow.advance(tallest + 5);
            if (next < m_rows.size())
                m_flow.turnPage();
        }
    }

private:
    double heightOf(std::size_t first, std::size_t count) const
    {
        double height = 0;
        for (std::size_t i = first; i < std::min(first + count, m_rows.size()); ++i)
            height += m_rows[i].height();
        return height;
    }

    double headHeight() const
    {
        return m_titles.empty() ? 0
                                : cellLeading * static_cast<double>(m_titleLines + (m_hasUnits ? 1 : 0)) + 4;
    }

    void writeLines(const QStringList& lines, const SetColumn& column, QPointF at, bool bold, Ink ink)
    {
        for (const QString& line : lines) {
            m_flow.write({at.x() + cellMargin, at.y(), column.width - 2 * cellMargin, cellLeading}, line,
                         reportFont(cellSize, bold), ink, column.isWords ? Qt::AlignLeft : Qt::AlignRight);
            at.ry() += cellLeading;
        }
    }

    double setHead(double left)
    {
        m_flow.rule(left, left + m_width, m_flow.y() + headHeight(), Ink::Muted, 0.8);
        for (std::size_t i = 0; i < m_titles.size(); left += m_columns[i++].width) {
            const double foot = m_flow.y() + 2 + cellLeading * static_cast<double>(m_titleLines);
            writeLines(m_titles[i], m_columns[i],
                       {left, foot - cellLeading * static_cast<double>(m_titles[i].size())}, true, Ink::Text);
            writeLines({m_table.head[m_columns[i].index].unit}, m_columns[i], {left, foot}, false,
                       Ink::Muted);
        }
        return headHeight();
    }

    double setRow(const SetRow& row, const QPointF& at)
    {
        double left = at.x();
        for (std::size_t i = 0; i < m_columns.size(); left += m_columns[i++].width) {
            const Report::Cell& cell = (*row.cells)[m_columns[i].index];
            writeLines(row.lines[i], m_columns[i], {left, at.y() + rowMargin}, cell.isBold, cell.ink);
        }
        m_flow.rule(at.x(), at.x() + m_width, at.y() + row.height(), Ink::Border, 0.4);
        return row.height();
    }

    PageFlow& m_flow;
    const Report::Table& m_table;
    SetColumns m_columns;
    int m_folds;
    double m_width;
    std::vector<SetRow> m_rows;
    std::vector<QStringList> m_titles;
    qsizetype m_titleLines = 0;
    bool m_hasUnits = false;
};

} // namespace

void setCaption(PageFlow& flow, const QString& title, double following)
{
    flow.skip(title.isEmpty() ? 3 : 9);
    flow.need(following + (title.isEmpty() ? 0 : 20));
    if (title.isEmpty())
        return;
    flow.flowText(title, reportFont(12, true), Ink::Text);
    flow.advance(3);
}

void setTable(PageFlow& flow, const Report::Table& table)
{
    if (table.rows.empty() || table.rows.front().empty() || table.isOnlyForWorkbook)
        return;
    const SetColumns columns = measuredColumns(table);
    const auto beside =
        static_cast<int>((reportWidth + foldGap) / (totalOf(columns, &SetColumn::width) + foldGap));
    const int folds = table.mayFold ? std::clamp(beside, 1, 3) : 1;
    bool continues = false;
    for (const SetColumns& part : partsOf(columns))
        PartSetter(flow, table, part, folds).set(std::exchange(continues, true));
}

} // namespace evolute
