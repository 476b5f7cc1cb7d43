#pragma once

#include "core/base/units.h"

#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace evolute {

/// What one number of a result is.
struct Column {
    QString key;   ///< In JSON and CSV. Fixed, since scripts rely on it.
    QString title; ///< For people; translated.
    Quantity quantity = Quantity::Ratio;
    QString meaning;       ///< A sentence for a tooltip.
    QString point;         ///< JSON gathers the columns that share this name into one array.
    QString imperialTitle; ///< Where the title names a metric unit.
    QStringList names;     ///< Makes it a column of text: each value is a place in this list.
    /// The ± of a figure, or the least of a column's. Its numbers get no more digits than that allows.
    std::optional<double> doubt;

    /// A value without its unit, or the name that it stands for.
    QString cell(const std::optional<double>& value, const Units& units) const
    {
        if (names.isEmpty())
            return value && doubt ? units.number(quantity, *value, *doubt) : units.number(quantity, value);
        return value ? names.value(static_cast<qsizetype>(*value)) : QString();
    }
    /// The value that stands for `name`, which joins the list.
    double addName(const QString& name)
    {
        names << name;
        return static_cast<double>(names.size() - 1);
    }

    /// The column for the ± of this one's values.
    Column uncertainty() const
    {
        return {.key = key + "_uncertainty",
                .title = QStringLiteral("±"),
                .quantity = quantity,
                .point = point.isEmpty() ? point : point + "_uncertainty",
                .doubt = doubt};
    }

    /// With the title that suits these units.
    Column in(const Units& units) const
    {
        Column column = *this;
        if (units.system() == UnitSystem::Imperial && !imperialTitle.isEmpty())
            column.title = imperialTitle;
        return column;
    }
};

/// A number in SI units, or nothing where the quantity does not exist.
using Value = std::optional<double>;

/// The one form of a result that feeds the screen, text, CSV and JSON.
struct ResultTable {
    struct Figure {
        Column column;
        Value value;
    };

    std::vector<Figure> summary;
    std::vector<Column> columns;
    std::vector<std::vector<Value>> rows;
    std::vector<std::array<double, 2>> points; ///< Of a trace. Only JSON has them.
    QString key = QStringLiteral("rows");      ///< Of the rows in JSON.
    QString title;                             ///< Stands over the rows in text.
    std::vector<ResultTable> more; ///< Further rows under keys of their own. CSV has none of them.
};

} // namespace evolute
