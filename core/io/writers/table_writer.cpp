#include "core/io/writers/table_writer.h"

#include "core/io/sheet/cell_number.h"
#include "core/io/writers/json_text.h"
#include "core/numerics/steps.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

#include <algorithm>

namespace evolute {
namespace {

double fileValue(const Column& column, double value)
{
    const double shown = Units::standard().toShown(column.quantity, value) + 0.0; // never −0
    // The trip through radians or kilograms must not turn a typed 30 into 29.999999999999996.
    const double tidy = roundToDigits(shown, 12);
    return std::abs(tidy - shown) <= 4e-16 * std::abs(shown) ? tidy : shown;
}

QJsonValue jsonValue(const Column& column, const Value& value)
{
    if (!value)
        return {};
    if (!column.names.isEmpty())
        return column.cell(value, {});
    return column.quantity == Quantity::Flag ? QJsonValue(*value != 0)
                                             : QJsonValue(fileValue(column, *value));
}

QString csvCell(const Column& column, const Value& value)
{
    const QJsonValue json = jsonValue(column, value);
    return json.isDouble() ? exactText(json.toDouble()) : json.toVariant().toString();
}

QJsonObject jsonRow(const std::vector<Column>& columns, const std::vector<Value>& values)
{
    QJsonObject object;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const Column& column = columns[i];
        if (column.point.isEmpty() || !values[i]) {
            object[column.point.isEmpty() ? column.key : column.point] = jsonValue(column, values[i]);
        } else {
            QJsonArray point = object[column.point].toArray();
            point.append(jsonValue(column, values[i]));
            object[column.point] = point;
        }
    }
    return object;
}

ResultTable summaryAsRow(const ResultTable& table)
{
    ResultTable row{{}, {}, {{}}};
    for (const auto& [column, value] : table.summary) {
        row.columns.push_back(column);
        row.rows[0].push_back(value);
    }
    for (const auto& [column, value] : table.summary) {
        if (column.doubt) {
            row.columns.push_back(column.uncertainty());
            row.rows[0].push_back(value ? column.doubt : Value());
        }
    }
    return row;
}

QString figureText(const Column& column, const Value& value, const Units& units)
{
    if (!column.names.isEmpty())
        return column.cell(value, units);
    if (!value || !column.doubt)
        return units.text(column.quantity, value);
    const QString unit = units.symbol(column.quantity);
    return column.cell(value, units) + ' ' + units.plusMinus(column.quantity, *column.doubt) +
           (unit.isEmpty() || unit == "°" ? unit : ' ' + unit);
}

} // namespace

QString exactText(double value)
{
    const bool ordinary = value == 0 || (std::abs(value) >= 1e-5 && std::abs(value) < 1e15);
    return QString::number(value + 0.0, ordinary ? 'f' : 'g', QLocale::FloatingPointShortest);
}

QByteArray tableAsText(const ResultTable& table, const Units& units)
{
    QString text;
    qsizetype titleWidth = 0;
    for (const ResultTable::Figure& item : table.summary)
        titleWidth = std::max(titleWidth, item.column.title.size());
    for (const auto& [column, value] : table.summary)
        text += column.title.leftJustified(titleWidth + 2) + figureText(column, value, units) + '\n';
    if (table.columns.empty())
        return text.toUtf8();
    if (!text.isEmpty())
        text += '\n';
    if (!table.title.isEmpty())
        text += table.title + '\n';

    QStringList lines(static_cast<qsizetype>(table.rows.size()) + 2);
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const Column& column = table.columns[i];
        if (!table.rows.empty() && !table.summary.empty() &&
            std::ranges::none_of(table.rows, [i](const auto& row) { return row[i].has_value(); }))
            continue;
        QStringList cells{column.title, units.symbol(column.quantity)};
        for (const std::vector<Value>& row : table.rows)
            cells << column.cell(row[i], units);
        const qsizetype width = std::ranges::max(cells, {}, &QString::size).size();
        for (qsizetype line = 0; line < lines.size(); ++line)
            lines[line] +=
                QString(i > 0 ? 2 : 0, ' ') + (column.names.isEmpty() ? cells[line].rightJustified(width)
                                                                      : cells[line].leftJustified(width));
    }
    if (lines[1].trimmed().isEmpty())
        lines.removeAt(1);
    lines.replaceInStrings(QRegularExpression(" +$"), "");
    QByteArray bytes = (text + lines.join('\n') + '\n').toUtf8();
    for (const ResultTable& further : table.more)
        bytes += '\n' + tableAsText(further, units);
    return bytes;
}

QByteArray tableAsCsv(const ResultTable& table)
{
    if (table.columns.empty() && !table.summary.empty())
        return tableAsCsv(summaryAsRow(table));
    std::vector<QStringList> lines(table.rows.size() + 1);
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        lines[0] << table.columns[i].key;
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            lines[row + 1] << csvCell(table.columns[i], table.rows[row][i]);
    }
    return separatedText(lines, ',').toUtf8();
}

QByteArray tableAsJson(const ResultTable& table)
{
    const ResultTable summary = summaryAsRow(table);
    QJsonObject object = jsonRow(summary.columns, summary.rows[0]);
    QStringList order;
    for (const Column& column : summary.columns)
        order << column.key;
    const auto addRows = [&](const ResultTable& part) {
        QJsonArray rows;
        for (const std::vector<Value>& row : part.rows)
            rows.append(jsonRow(part.columns, row));
        if (!part.columns.empty())
            object[part.key] = rows;
        for (const Column& column : part.columns)
            order << column.key;
    };
    addRows(table);
    std::ranges::for_each(table.more, addRows);
    QJsonArray points;
    for (const auto& [x, y] : table.points)
        points.append(QJsonArray{x, y});
    if (!points.isEmpty())
        object["points"] = points;
    return jsonText(object, order);
}

QString separatedText(const std::vector<QStringList>& rows, QChar separator)
{
    QString text;
    for (QStringList row : rows) {
        for (QString& cell : row) {
            if (!cell.isEmpty() && QStringLiteral("=+-@\t\r").contains(cell[0]) &&
                (cell[0] == '=' || !parseCell(cell)))
                cell.prepend('\'');
            if (cell.contains(separator) || cell.contains('"') || cell.contains('\n') || cell.contains('\r'))
                cell = '"' + cell.replace("\"", "\"\"") + '"';
        }
        text += row.join(separator) + '\n';
    }
    return text;
}

} // namespace evolute
