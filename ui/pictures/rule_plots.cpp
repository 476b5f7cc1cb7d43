#include "ui/pictures/rule_plots.h"

#include "core/base/text.h"
#include "core/numerics/steps.h"
#include "ui/pictures/curve_plots.h"

namespace evolute {

namespace {

/// From the vessel's low side to the plot's axes.
QTransform fromLowSide(const Vessel& vessel)
{
    return QTransform::fromScale(vessel.side, vessel.side);
}

QPolygonF armPoints(const HeelingArm& arm, double from, double to)
{
    QPolygonF points;
    for (const double heel : evenValues(from, to, 90))
        points << QPointF(heel, arm.at(heel));
    return points;
}

void addArmCurve(PlotContent& plot, const Vessel& vessel, const HeelingArm& arm, Ink ink, Qt::PenStyle style)
{
    if (std::ranges::count(plot.curves, arm.name, &PlotCurve::name) > 0)
        return;
    const auto [from, to] = *plot.x.range;
    plot.curves.push_back(
        {.name = arm.name,
         .points = fromLowSide(vessel).map(armPoints(arm, vessel.side * from, vessel.side * to)),
         .ink = ink,
         .style = style,
         .width = 1.8});
}

/// The part of a curve between two heels, with its ends exactly on them.
QPolygonF partBetween(const QPolygonF& points, double from, double to)
{
    QPolygonF part;
    for (qsizetype i = 0; i + 1 < points.size(); ++i) {
        const QLineF piece(points[i], points[i + 1]);
        if (piece.x2() <= from || piece.x1() >= to || piece.dx() <= 0)
            continue;
        if (part.isEmpty())
            part << piece.pointAt(std::max((from - piece.x1()) / piece.dx(), 0.0));
        part << piece.pointAt(std::min((to - piece.x1()) / piece.dx(), 1.0));
    }
    return part;
}

} // namespace

void fadeLostLevers(PlotContent& plot, const Vessel& vessel)
{
    const double port = -vessel.floodingAngle(-1).value_or(INFINITY);
    const double starboard = vessel.floodingAngle(1).value_or(INFINITY);
    std::vector<PlotCurve> lost;
    for (PlotCurve& curve : plot.curves) {
        if (&curve != plot.curves.data() && curve.ink != Ink::Area)
            continue;
        for (const QPolygonF& part :
             {partBetween(curve.points, -INFINITY, port), partBetween(curve.points, starboard, INFINITY)}) {
            if (part.isEmpty())
                continue;
            const bool isNamed = curve.ink == Ink::Lever && lost.empty();
            PlotCurve& faint = lost.emplace_back(curve);
            faint.points = part;
            faint.opacity = 0.3;
            faint.naming = isNamed ? PlotCurve::Naming::Legend : PlotCurve::Naming::None;
            if (curve.ink == Ink::Lever)
                faint.name = Text::tr("GZ beyond downflooding");
        }
        if (!lost.empty())
            curve.points = partBetween(curve.points, port, starboard);
    }
    plot.curves.insert(plot.curves.end(), lost.begin(), lost.end());
}

QString addHeelingArm(PlotContent& plot, const Vessel& vessel, const HeelingArm& arm, Ink ink)
{
    addArmCurve(plot, vessel, arm, ink, Qt::SolidLine);
    const Crossings found = crossingsOf(vessel.curve, arm);
    const auto mark = [&](Value heel, const QString& text, const QPointF& direction) {
        if (heel)
            plot.marks.push_back({vessel.side * QPointF(*heel, vessel.curve.gz(*heel)),
                                  text.arg(plot.units.text(Quantity::Angle, vessel.side * *heel)), ink,
                                  direction});
    };
    mark(found.first, Text::tr("static %1"), {1, 1});
    mark(found.dynamic, Text::tr("dynamic %1"), {1, 0.5});
    mark(found.second, QStringLiteral("%1"), {1, -1});
    if (found.dynamic)
        return {};
    if (!found.complete && !found.second)
        return Text::tr("the curve ends too soon to show where the ship stops");
    return found.first ? Text::tr("if it is applied suddenly, the ship capsizes")
                       : Text::tr("it is above GZ at every heel, so the ship capsizes");
}

void addFinding(PlotContent& plot, const Vessel& ship, const Finding& finding)
{
    const Vessel vessel = ship.towards(finding.side);
    const Finding::Picture& picture = finding.picture;
    const RightingCurve& curve = vessel.curve;
    const QTransform place = fromLowSide(vessel);
    const Ink ink = finding.outcome == Finding::Outcome::Passed ? Ink::Good : Ink::Error;
    const HeelingArm base = picture.arms.empty() ? HeelingArm() : picture.arms.back();
    for (const HeelingArm& arm : picture.arms)
        addArmCurve(plot, vessel, arm, Ink::Second,
                    &arm == &picture.arms.back() ? Qt::SolidLine : Qt::DashLine);
    const auto addLine = [&](const QPointF& from, const QPointF& to, Ink lineInk, double width) {
        plot.curves.push_back({.points = place.map(QPolygonF{from, to}),
                               .ink = lineInk,
                               .style = width > 2 ? Qt::SolidLine : Qt::DashLine,
                               .width = width,
                               .naming = PlotCurve::Naming::None,
                               .isGuide = true});
    };

    for (const Finding::Picture::Region& region : picture.regions) {
        const bool isDemand = region.label == "a";
        const double middle = std::lerp(region.from, region.to, isDemand ? 0.25 : 0.65);
        const QString value = plot.units.text(finding.quantity, isDemand ? finding.limit : finding.actual);
        plot.regions.push_back(
            {place.map(leverPoints(curve, region.from, region.to) + armPoints(base, region.to, region.from)),
             isDemand ? Ink::First : ink, 0.24});
        plot.marks.push_back({place.map(QPointF(middle, (curve.gz(middle) + base.at(middle)) / 2)),
                              region.label.isEmpty() ? value : region.label + " = " + value,
                              isDemand ? Ink::First : ink,
                              {0, 1},
                              false});
    }
    const double top = curve.maxGz().value_or(0);
    for (const Finding::Picture::Angle& angle : picture.angles) {
        const bool isResult = angle.label.isEmpty();
        const double gz = curve.covers(angle.heel) ? curve.gz(angle.heel) : 0;
        const QString text = plot.units.text(Quantity::Angle, vessel.side * angle.heel);
        const QPointF end(angle.heel, isResult || picture.regions.size() > 1 ? gz : std::max(1.08 * top, gz));
        addLine({angle.heel, 0}, end, isResult ? ink : Ink::Text, isResult ? 2.4 : 1.2);
        plot.marks.push_back({place.map(end),
                              isResult ? text : angle.label + ": " + text,
                              isResult ? ink : Ink::Text,
                              {1, isResult ? 1.0 : -1.0},
                              isResult});
        plot.alsoShown << plot.marks.back().at;
    }
    if (const Value heel = picture.leverAt) {
        addLine({*heel, base.at(*heel)}, {*heel, curve.gz(*heel)}, ink, 3);
        plot.marks.push_back({place.map(QPointF(*heel, curve.gz(*heel))),
                              plot.units.text(Quantity::Length, finding.actual), ink});
        if (finding.limit)
            plot.marks.push_back({place.map(QPointF(*heel, base.at(*heel) + *finding.limit)),
                                  Text::tr("Required"),
                                  Ink::Text,
                                  {1, 0}});
    } else if (finding.quantity == Quantity::Length && finding.actual && finding.limit) {
        addLine({0, 0}, {1, *finding.limit}, Ink::Text, 1.2);
        addLine({1, 0}, {1, *finding.actual}, ink, 3);
        plot.marks.push_back(
            {place.map(QPointF(1, *finding.limit)), Text::tr("Required"), Ink::Text, {1, 0}});
    }
}

std::pair<double, double> rangeFor(const Vessel& /*vessel*/, const Finding& finding,
                                   std::pair<double, double> range)
{
    constexpr double step = 15 * degree;
    if (finding.side > 0 ? range.second <= 0 : range.first >= 0)
        range = {-range.second, -range.first};
    for (const Finding::Picture::Angle& angle : finding.picture.angles) {
        const double heel = finding.side * angle.heel;
        range = {std::min(range.first, step * std::floor(heel / step + 1e-9)),
                 std::max(range.second, step * std::ceil(heel / step - 1e-9))};
    }
    return range;
}

} // namespace evolute
