#include "ui/classroom/handouts/page_data.h"

#include "core/geometry/polygon.h"
#include "ui/widgets/plots/plot_axes.h"
#include "ui/widgets/plots/plot_overlay.h"

namespace evolute {

namespace {

QByteArray cssColour(const QColor& colour)
{
    return '"' + colour.name().toLatin1() + QByteArray::number(0x100 + colour.alpha(), 16).mid(1) + '"';
}

} // namespace

QByteArray quotedJson(const QString& text)
{
    QString quoted = "\"";
    for (const QChar character : text) {
        if (character < ' ' || QStringView(u"\"\\<\u2028\u2029").contains(character))
            quoted += QStringLiteral("\\u%1").arg(static_cast<int>(character.unicode()), 4, 16, QChar('0'));
        else
            quoted += character;
    }
    return quoted.toUtf8() + '"';
}

QByteArray jsonList(const QByteArrayList& items)
{
    return '[' + items.join(',') + ']';
}

QByteArray jsonMembers(const JsonMembers& members)
{
    QByteArrayList parts;
    for (const auto& [key, value] : members)
        parts << quotedJson(key) + ':' + value;
    return '{' + parts.join(',') + '}';
}

QByteArray jsonNumber(double value)
{
    return std::isfinite(value) ? QByteArray::number(value, 'g', 9) : "null";
}

QByteArray PagePool::add(const QByteArray& json)
{
    auto found = m_places.constFind(json);
    if (found == m_places.constEnd()) {
        found = m_places.insert(json, m_values.size());
        m_values << json;
    }
    return QByteArray::number(*found);
}

QByteArray PagePool::addStyle(const SketchedItem& item)
{
    const auto way = [](double part) { return QByteArray::number(qRound(4 * part)); };
    return add(jsonList({QByteArray::number(static_cast<int>(item.kind)), cssColour(item.pen.color()),
                         jsonNumber(item.pen.widthF()), QByteArray::number(item.pen.style()),
                         quotedJson(item.text), way(item.direction.x()), way(item.direction.y()),
                         jsonNumber(item.radius), item.optional ? "1" : "0"}));
}

QByteArray PagePool::addItems(const std::vector<SketchedItem>& items, double unit)
{
    QByteArrayList places;
    for (const SketchedItem& item : items) {
        QByteArray json = '[' + addStyle(item);
        for (const Polyline2& ring : item.points) {
            if (&ring != item.points.data())
                json += ",null,null";
            for (const Vec2& point : ring.size() > 8 ? simplified(ring, 0.6 * unit) : ring)
                for (const double coordinate : {point.x(), point.y()})
                    json += ',' + QByteArray::number(qRound(std::clamp(coordinate / unit, -1e7, 1e7)));
        }
        places << add(json + ']');
    }
    return add(jsonList(places));
}

QByteArray PagePool::addPlot(const PlotContent& plot, const QRectF& view)
{
    using enum SketchedItem::Kind;
    const auto shares = [&](const QPolygonF& points) {
        Polyline2 line;
        for (const QPointF& point : points)
            line.emplace_back((point.x() - view.left()) / view.width(),
                              std::clamp((point.y() - view.top()) / view.height(), -20.0, 20.0));
        return Outline{line};
    };
    std::vector<SketchedItem> items;
    for (const PlotRegion& region : plot.regions) {
        items.push_back({Fill, shares(region.outline), color(region.ink, region.opacity)});
        if (region.outlined)
            items.push_back(
                {Line, shares(QPolygonF(region.outline) << region.outline.value(0)), color(region.ink)});
    }
    if (!plot.y.logarithmic)
        items.push_back({Line, shares({{view.left(), 0}, {view.right(), 0}}), color(Ink::Muted, 0.7)});
    for (const PlotCurve& curve : plot.curves) {
        items.push_back({Line, shares(curve.points), penOf(curve)});
        if (curve.naming != PlotCurve::Naming::None)
            items.push_back({Key, {}, penOf(curve), curve.name});
    }
    if (plot.marker)
        items.push_back({Line, shares({{*plot.marker, view.top()}, {*plot.marker, view.bottom()}}),
                         QPen(color(Ink::Accent), 1.3)});
    for (const PlotMark& mark : plot.marks)
        items.push_back({Note, shares({mark.at}), color(mark.ink), mark.label, mark.direction,
                         mark.hasDot ? mark.radius : 0, mark.optional});

    // The ticks are those that suit a phone.
    QFont font;
    font.setPixelSize(13);
    const PlotLayout layout = plotLayout(plot, view, {400, 290}, QFontMetricsF(font));
    const auto axis = [&](const PlotAxis& of, const AxisTicks& ticks, double low, double high) {
        QByteArrayList labels;
        for (const auto& [share, label] : labelledTicks(ticks, of))
            labels << jsonList({QByteArray::number(qRound(1000 * share)), quotedJson(label)});
        return add(jsonList({quotedJson(plot.units.heading(of.title, of.quantity)), jsonNumber(low),
                             jsonNumber(high), jsonList(labels)}));
    };
    return add(jsonList({axis(plot.x, layout.x, view.left(), view.right()),
                         axis(plot.y, layout.y, view.top(), view.bottom()), addItems(items, 1e-3)}));
}

QByteArray PagePool::addFigures(const std::vector<Readouts::Item>& figures)
{
    QByteArrayList places;
    for (const Readouts::Item& figure : figures)
        places << add(jsonList({add(jsonList({quotedJson(figure.column.key), quotedJson(figure.column.title),
                                              cssColour(color(figure.ink))})),
                                quotedJson(figure.value), quotedJson(figure.note)}));
    return add(jsonList(places));
}

} // namespace evolute
