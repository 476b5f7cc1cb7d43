#include "ui/pictures/gz_plot.h"

#include "core/base/text.h"
#include "ui/pictures/curve_plots.h"

#include <algorithm>
#include <array>

namespace evolute {

QString loadingCaption(const PinnedCurve& loading, const Units& units)
{
    if (!loading.curve.displacement())
        return loading.kg ? Text::tr("%1, KG %2").arg(loading.ship, units.text(Quantity::Length, loading.kg))
                          : loading.ship;
    return Text::tr("%1, %2, KG %3")
        .arg(loading.ship, units.text(Quantity::Mass, loading.curve.displacement()),
             units.text(Quantity::Length, loading.kg));
}

PlotContent gzPlot(const RightingCurve& curve, double heel, std::pair<double, double> range,
                   Value deckEdgeHeel, const std::vector<PinnedCurve>& pinned, const Units& units)
{
    const auto [from, to] = range;
    PlotContent plot = stabilityPlot(curve, units, from, to);
    double greatest = 0;
    for (const QPointF& point : plot.curves.front().points)
        greatest = std::max(greatest, std::abs(point.y()));

    const double radian = curve.lowSide();
    const QPointF origin(0, curve.covers(0) ? curve.gz(0) : 0);
    const QPointF tip(radian, origin.y() + radian * curve.gm());
    plot.curves.push_back({.name = Text::tr("Tangent to GM"),
                           .points = {origin, tip, {radian, origin.y()}},
                           .ink = Ink::Metacentre,
                           .style = Qt::DashLine,
                           .width = 1.2,

                           .isGuide = true});
    // A catamaran's GM is many times her GZ; making room for it would flatten the curve.
    if (std::abs(tip.y()) < 3 * greatest)
        plot.alsoShown << tip;

    const std::array styles{Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    for (std::size_t i = 0; i < pinned.size(); ++i)
        plot.curves.push_back({.name = loadingCaption(pinned[i], units),
                               .points = leverPoints(pinned[i].curve, from, to),
                               .ink = Ink::Muted,
                               .style = styles[i % styles.size()],
                               .width = 1.7});

    if (curve.covers(heel)) {
        plot.shade = areaUnder(curve, 0, heel);
        plot.marks.push_back(
            {{heel, curve.gz(heel)}, units.text(Quantity::Length, curve.gz(heel)), Ink::Lever, {-1, -1}});
        plot.marks.push_back({{heel, curve.area(heel)}, {}, Ink::Area});
    }
    plot.marker = heel;
    plot.marks.push_back({tip, Text::tr("GM at 1 rad"), Ink::Metacentre, {1, 0}});
    if (deckEdgeHeel)
        plot.marks.push_back({{*deckEdgeHeel, 0}, Text::tr("Deck edge"), Ink::Muted, {0, 1}});
    return plot;
}

void keepOnlyLevers(PlotContent& plot, bool withTangent)
{
    std::erase_if(plot.curves, [&](const PlotCurve& curve) {
        return curve.ink == Ink::Area || (curve.isGuide && !withTangent);
    });
    std::erase_if(plot.marks, [&](const PlotMark& mark) {
        return mark.ink != Ink::Muted && !(mark.ink == Ink::Metacentre && withTangent);
    });
    plot.shade.clear();
    if (!withTangent)
        plot.alsoShown.clear();
}

} // namespace evolute
