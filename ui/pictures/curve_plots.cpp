#include "ui/pictures/curve_plots.h"

#include "core/stability/stability_table.h"

namespace evolute {

QPolygonF leverPoints(const RightingCurve& curve, double from, double to)
{
    from = std::clamp(from, curve.firstHeel(), curve.lastHeel());
    to = std::clamp(to, curve.firstHeel(), curve.lastHeel());
    QPolygonF points{QPointF(from, curve.gz(from))};
    for (const RightingCurve::Sample& sample : curve.samples())
        if (sample.heel > from && sample.heel < to)
            points << QPointF(sample.heel, sample.gz);
    return points << QPointF(to, curve.gz(to));
}

std::pair<double, double> lowSideRange(const RightingCurve& curve, double reach)
{
    return curve.lowSide() > 0 ? std::pair(0.0, std::min(reach, curve.lastHeel()))
                               : std::pair(std::max(-reach, curve.firstHeel()), 0.0);
}

PlotContent leverPlot(const Units& units, double from, double to)
{
    return {units,
            {stabilityColumn("heel").title, Quantity::Angle, std::pair(from, to)},
            {stabilityColumn("gz").title, Quantity::Length}};
}

PlotContent stabilityPlot(const RightingCurve& curve, const Units& units, double from, double to)
{
    PlotContent plot = leverPlot(units, from, to);
    const QPolygonF levers = leverPoints(curve, from, to);
    QPolygonF areas;
    for (const QPointF& point : levers)
        areas << QPointF(point.x(), curve.area(point.x()));
    plot.curves.push_back({.name = Text::tr("GZ"), .points = levers, .ink = Ink::Lever, .width = 2.6});
    plot.curves.push_back({.name = units.heading(Text::tr("Dynamical stability"), Quantity::LeverArea),
                           .points = areas,
                           .ink = Ink::Area,
                           .width = 1.6,
                           .quantity = Quantity::LeverArea});
    return plot;
}

QPolygonF areaUnder(const RightingCurve& curve, double from, double to)
{
    QPolygonF region = leverPoints(curve, std::min(from, to), std::max(from, to));
    const QPointF end(region.back().x(), 0);
    const QPointF start(region.front().x(), 0);
    return region << end << start;
}

} // namespace evolute
