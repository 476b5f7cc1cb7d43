#pragma once

#include "ui/classroom/sketch.h"
#include "ui/widgets/plots/plot_content.h"
#include "ui/widgets/tables/readouts.h"

#include <QHash>

namespace evolute {

// JSON for a lesson's page, which resources/handout/draw.js reads. `<` is escaped, so that it can stand in a
// script element.
QByteArray quotedJson(const QString& text);
QByteArray jsonList(const QByteArrayList& items);
using JsonMembers = std::vector<std::pair<QString, QByteArray>>;
QByteArray jsonMembers(const JsonMembers& members);
QByteArray jsonNumber(double value);

/// A list of JSON values, each kept once and named by its place. Most of a picture is the same from one stop
/// of a slider to the next.
class PagePool {
public:
    /// These all return the place, as JSON.
    QByteArray add(const QByteArray& json);
    /// A list of [style, x, y, x, y …], with the points in whole multiples of `unit`.
    QByteArray addItems(const std::vector<SketchedItem>& items, double unit);
    /// [x axis, y axis, items]. The items' points run from 0 to 1000 along the axes.
    QByteArray addPlot(const PlotContent& plot, const QRectF& view);
    QByteArray addFigures(const std::vector<Readouts::Item>& figures);

    QByteArray json() const { return jsonList(m_values); }

private:
    QByteArray addStyle(const SketchedItem& item);

    QHash<QByteArray, qsizetype> m_places;
    QByteArrayList m_values;
};

} // namespace evolute
