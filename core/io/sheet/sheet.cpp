#include "core/io/sheet/sheet.h"

#include "core/base/limits.h"
#include "core/io/writers/table_writer.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace evolute {

Sheet::Sheet(Rows rows, QChar likelyMark, Warnings& warnings) : m_rows(std::move(rows))
{
    for (std::vector<Cell>& row : m_rows) {
        while (!row.empty() && row.back().text.isEmpty())
            row.pop_back();
        m_width = std::max(m_width, static_cast<int>(row.size()));
    }
    while (!m_rows.empty() && m_rows.back().empty())
        m_rows.pop_back();
    limits::cells.check(std::ssize(m_rows) * m_width);
    settleMarks(likelyMark, warnings);
    gatherRemarks();
}

void Sheet::gatherRemarks()
{
    const auto hasNumber = [this](int row) {
        return row < rowCount() &&
               std::ranges::any_of(m_rows[row], [](const Cell& one) { return one.number.has_value(); });
    };
    for (int row = 0; row < rowCount() && m_remarks.size() < 200; ++row) {
        if (hasNumber(row))
            continue;
        QStringList texts;
        for (const Cell& one : m_rows[row])
            if (!one.text.isEmpty() && !one.isMerged)
                texts << one.text;
        if (texts.size() == 1 || (texts.size() > 1 && !hasNumber(row + 1)))
            m_remarks << texts.join(texts[0].endsWith(':') ? " " : ", ").left(400);
    }
}

void Sheet::settleMarks(QChar likelyMark, Warnings& warnings)
{
    QString certainMarks;
    double largestCertain = 0;
    std::vector<int> certainInColumn(m_width);
    for (const std::vector<Cell>& row : m_rows) {
        for (const Cell& item : row) {
            if (!item.number || item.number->grouped)
                continue;
            largestCertain = std::max(largestCertain, std::abs(item.number->value));
            ++certainInColumn[&item - row.data()];
            if (!item.number->mark.isNull() && !certainMarks.contains(item.number->mark))
                certainMarks += item.number->mark;
        }
    }
    QString reported;
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < std::ssize(m_rows[row]); ++column) {
            Cell& item = m_rows[row][column];
            if (!item.number || !item.number->grouped)
                continue;
            const double grouped = *std::exchange(item.number->grouped, std::nullopt);
            const QChar mark = item.number->mark;
            if (certainMarks.contains(mark) || (certainMarks.isEmpty() && mark == likelyMark))
                continue;
            // The rest of the table uses the other mark, or none. Thousands fit among large numbers, or in a
            // column of their own.
            if (largestCertain >= 200 || (!certainMarks.isEmpty() && certainInColumn[column] == 0))
                item.number->value = grouped;
            if (!reported.contains(mark))
                warnings << Text::tr("%1: “%2” could have a decimal mark or a thousands mark; it was read as "
                                     "%3, and others like it likewise")
                                .arg(place(row, column), item.text, figure(item.number->value));
            reported += reported.contains(mark) ? QString() : mark;
        }
    }
}

const Sheet::Cell& Sheet::cell(int row, int column) const
{
    static const Cell empty;
    if (m_transposed)
        std::swap(row, column);
    const bool inside =
        row >= 0 && column >= 0 && row < std::ssize(m_rows) && column < std::ssize(m_rows[row]);
    return inside ? m_rows[row][column] : empty;
}

CellNumber Sheet::number(int row, int column) const
{
    const Cell& item = cell(row, column);
    if (item.number)
        return *item.number;
    throw Error(item.text.isEmpty() ? Text::tr("%1: a number is missing").arg(place(row, column))
                                    : place(row, column) + ": " + whyNoNumber(item.text));
}

QString Sheet::place(int row, int column) const
{
    if (m_transposed)
        std::swap(row, column);
    return Text::tr("row %1, column %2 (%3%1)")
        .arg(QString::number(row + 1), QString::number(column + 1), columnName(column));
}

Sheet Sheet::transposed() const
{
    Sheet sheet = *this;
    sheet.m_transposed = !m_transposed;
    return sheet;
}

QString Sheet::columnName(int column)
{
    QString name;
    for (; column >= 0; column = column / 26 - 1)
        name.prepend(QChar('A' + column % 26));
    return name;
}

Sheet Sheet::within(const std::array<int, 4>& range) const
{
    Sheet sheet = *this;
    for (int row = 0; row < std::ssize(m_rows); ++row)
        for (int column = 0; column < std::ssize(m_rows[row]); ++column)
            if (row < range[0] || row > range[1] || column < range[2] || column > range[3])
                sheet.m_rows[row][column] = {};
    return sheet;
}

Sheet::Cell numberCell(double value)
{
    return {exactText(value), CellNumber{value}};
}

int Sheet::columnOf(const QString& reference)
{
    int number = 0;
    for (const QChar letter : reference.left(3).toUpper())
        number = letter >= 'A' && letter <= 'Z' ? 26 * number + letter.unicode() - 'A' + 1 : number;
    return number - 1;
}

std::array<int, 4> Sheet::parseRange(const QString& text)
{
    const QRegularExpressionMatch match =
        QRegularExpression(R"(^([A-Za-z]{1,3})(\d{1,7}):([A-Za-z]{1,3})(\d{1,7})$)").match(text);
    if (!match.hasMatch())
        throw Error(Text::tr("“%1” is not a range of cells, such as B3:H20").arg(text));
    return {match.captured(2).toInt() - 1, match.captured(4).toInt() - 1, columnOf(match.captured(1)),
            columnOf(match.captured(3))};
}

} // namespace evolute
