#include "ui/widgets/tables/result_view.h"

#include <QTextDocument>

namespace evolute {

/// Text only, so that what is copied or saved is what was seen.
class ResultView::Model : public TableModel {
public:
    void set(Row headings, std::vector<Row> rows)
    {
        // Keeping the shape keeps the selection and the scroll position while a slider moves.
        const bool reshaped = rows.size() != m_rows.size() ||
                              !std::ranges::equal(headings, m_headings, {}, &Cell::text, &Cell::text);
        if (reshaped)
            beginResetModel();
        m_headings = std::move(headings);
        m_rows = std::move(rows);
        if (reshaped)
            endResetModel();
        else if (!m_rows.empty())
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_rows.size()); }
    int columnCount(const QModelIndex& /*parent*/) const override
    {
        return static_cast<int>(m_headings.size());
    }
    QVariant data(const QModelIndex& index, int role) const override
    {
        return dataOf(m_rows[index.row()][index.column()], role);
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && section < columnCount({}) ? dataOf(m_headings[section], role)
                                                                          : QVariant();
    }

private:
    static QVariant dataOf(const Cell& cell, int role)
    {
        if (role == Qt::DisplayRole || (role == Qt::EditRole && cell.text != Units().number({}, {})))
            return cell.text;
        if (role == Qt::TextAlignmentRole)
            return {(cell.isName ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter};
        if (role == Qt::ForegroundRole && cell.ink)
            return color(*cell.ink);
        return role == Qt::ToolTipRole && !cell.tip.isEmpty()
                   ? Qt::convertFromPlainText(cell.tip, Qt::WhiteSpaceNormal)
                   : QVariant();
    }

    Row m_headings;
    std::vector<Row> m_rows;
};

ResultView::ResultView(const QString& name) : TableView(name, new Model) {}

void ResultView::setResult(const ResultTable& table, const Units& units)
{
    Row headings;
    for (const Column& column : table.columns)
        headings.push_back(
            {column.in(units).title +
                 (units.symbol(column.quantity).isEmpty() ? "" : "\n(" + units.symbol(column.quantity) + ')'),
             column.meaning, !column.names.isEmpty() && headings.empty()});
    std::vector<Row> rows(table.rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (std::size_t column = 0; column < headings.size(); ++column)
            rows[row].push_back(
                {table.columns[column].cell(table.rows[row][column], units), {}, headings[column].isName});
    static_cast<Model*>(model())->set(std::move(headings), std::move(rows));
}

void ResultView::setSummary(const ResultTable& table, const Units& units)
{
    const bool hasDoubts = std::ranges::any_of(
        table.summary, [](const ResultTable::Figure& one) { return one.column.doubt.has_value(); });
    Row headings{{tr("Quantity"), {}, true}, {tr("Value")}};
    if (hasDoubts)
        headings.push_back({QString(), {}, true});
    std::vector<Row> rows;
    for (const auto& [column, value] : table.summary) {
        rows.push_back({{units.heading(column.in(units).title, column.quantity), column.meaning, true},
                        {column.cell(value, units), column.meaning}});
        if (hasDoubts)
            rows.back().push_back(
                {value && column.doubt ? units.plusMinus(column.quantity, *column.doubt) : QString(),
                 tr("The uncertainty of the value"), true, Ink::Muted});
    }
    static_cast<Model*>(model())->set(std::move(headings), std::move(rows));
    fitColumns();
}

void ResultView::setCells(Row headings, std::vector<Row> rows)
{
    static_cast<Model*>(model())->set(std::move(headings), std::move(rows));
    fitColumns();
}

} // namespace evolute
