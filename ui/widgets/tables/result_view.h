#pragma once

#include "core/base/result_table.h"
#include "ui/widgets/tables/table_view.h"
#include "ui/widgets/theme.h"

namespace evolute {

/// Shows the rows of a ResultTable, with units in the headings and their meanings in tooltips.
class ResultView : public TableView {
    Q_OBJECT

public:
    struct Cell {
        QString text;
        QString tip;
        bool isName = false;
        std::optional<Ink> ink;
    };
    using Row = std::vector<Cell>;

    explicit ResultView(const QString& name);
    void setResult(const ResultTable& table, const Units& units);

    /// Shows the summary instead, a figure to a row.
    void setSummary(const ResultTable& table, const Units& units);

    void setCells(Row headings, std::vector<Row> rows);

private:
    class Model;
};

} // namespace evolute
