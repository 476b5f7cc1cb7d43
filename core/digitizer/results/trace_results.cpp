#include "core/digitizer/results/trace_results.h"

#include "core/digitizer/results/scan_errors.h"
#include "core/geometry/polygon.h"

#include <algorithm>

namespace evolute {
namespace {

/// One side of a symmetric figure. A slip of a few pixels over the centreline is put back on it.
Polyline2 halfLine(const Calibration& calibration, const Trace& trace)
{
    Polyline2 points = calibration.toValues(trace.points);
    if (points.empty())
        return points;
    const Vec2 slack = 4 * calibration.valuesPerPixel(trace.points.front());
    const double side =
        std::ranges::max(points, {}, [](const Vec2& point) { return std::abs(point.y()); }).y() < 0 ? -1 : 1;
    const double way = points.back().x() < points.front().x() ? -1 : 1;
    double furthest = way * points.front().x();
    for (Vec2& point : points) {
        if (side * point.y() < -slack.y())
            throw Error(Text::tr("the line crosses the centreline, y = 0, before x = %1; trace one side only")
                            .arg(figure(point.x(), 4)));
        if (way * point.x() < furthest - slack.x())
            throw Error(Text::tr("the line doubles back at x = %1; if the figure does, trace the whole of it "
                                 "as a plane figure")
                            .arg(figure(way * furthest, 4)));
        furthest = std::max(furthest, way * point.x());
        point.y() = std::max(side * point.y(), 0.0);
    }
    return points;
}

ResultTable pointTable(const Scan& scan, const Trace& trace)
{
    ResultTable table;
    table.columns = {
        {"x", Text::tr("x"), Quantity::Plain},
        {"y", Text::tr("y"), Quantity::Plain},
        {"distance", Text::tr("Distance"), Quantity::Plain,
         Text::tr(
             "The distance from the previous point. It is meaningful only if both axes have the same unit")}};
    const Polyline2 values = Calibration(scan).toValues(trace.points);
    for (std::size_t i = 0; i < values.size(); ++i)
        table.rows.push_back(
            {values[i].x(), values[i].y(), i > 0 ? Value((values[i] - values[i - 1]).norm()) : Value()});
    return table;
}

} // namespace

std::vector<Polyline2> tracedRings(const Scan& scan, const Trace& trace)
{
    const Calibration calibration(scan);
    if (trace.kind == Trace::Kind::HalfFigure)
        return {mirroredHalf(halfLine(calibration, trace))};
    const auto holds = [](const Trace& figure, const Trace& hole) {
        return figure.kind == Trace::Kind::Figure && hole.kind == Trace::Kind::Hole &&
               hole.points.size() >= 3 && std::ranges::any_of(hole.points, [&](const Vec2& point) {
                   return encloses(figure.points, point);
               });
    };
    if (trace.kind == Trace::Kind::Hole) {
        const auto figure =
            std::ranges::find_if(scan.traces, [&](const Trace& other) { return holds(other, trace); });
        if (figure == scan.traces.end())
            throw Error(Text::tr("a hole needs at least three points, inside a traced figure"));
        return tracedRings(scan, *figure);
    }
    std::vector<Polyline2> rings{calibration.toValues(trace.points)};
    for (const Trace& other : scan.traces)
        if (holds(trace, other))
            rings.push_back(calibration.toValues(other.points));
    return rings;
}

PlaneFigure tracedFigure(const Scan& scan, const Trace& trace)
{
    const std::vector<Polyline2> rings = tracedRings(scan, trace);
    return planeFigure(rings.front(), {rings.begin() + 1, rings.end()});
}

ResultTable tracedFigureTable(const Scan& scan, const Trace& trace)
{
    if (trace.kind != Trace::Kind::HalfFigure && !trace.isClosed())
        return {};
    return withErrors(scan, trace, [](const Scan& read, const Trace& line) {
        return line.isClosed() ? figureTable(tracedFigure(read, line), read.unit)
                               : waterplaneTable(tracedFigure(read, line), read.unit);
    });
}

ResultTable tracedPoints(const Scan& scan, const Trace& trace)
{
    ResultTable table = withErrors(scan, trace, pointTable);
    // Shifting a line moves no distance along it, but each of its ends is placed on its own.
    if (!trace.points.empty())
        table.columns[2].doubt =
            std::hypot(table.columns[0].doubt.value_or(0), table.columns[1].doubt.value_or(0));
    for (std::size_t i = 0; i < 3; ++i) {
        table.columns.push_back(table.columns[i].uncertainty());
        table.columns.back().title = "± " + table.columns[i].title;
        for (std::vector<Value>& row : table.rows)
            row.push_back(row[i] ? table.columns[i].doubt : Value());
    }
    return table;
}

Warnings calibrationWarnings(const Scan& scan)
{
    const Calibration calibration(scan);
    Warnings warnings;
    double worst = 0;
    for (const AxisPoint& point :
         scan.style.layout == AxisStyle::Layout::Points ? scan.axes : std::vector<AxisPoint>())
        worst = std::max(worst, calibration.residual(point).value_or(0));
    if (worst > 3)
        warnings << Text::tr("the calibration points miss their fit by up to %1 pixels; check their values, "
                             "or correct for perspective")
                        .arg(figure(worst, 2));

    // On a page with two plots, it is easy to calibrate one and trace the other.
    const Eigen::AlignedBox2d span(calibration.toEven(calibration.span().min()),
                                   calibration.toEven(calibration.span().max()));
    const Eigen::AlignedBox2d round(span.min() - 0.15 * span.sizes(), span.max() + 0.15 * span.sizes());
    const auto isInside = [&](const Vec2& pixel) {
        return round.contains(calibration.toEven(calibration.toValue(pixel)));
    };
    for (const Trace& trace : scan.traces)
        if ((trace.kind == Trace::Kind::StabilityCurve || trace.kind == Trace::Kind::CrossCurve ||
             trace.kind == Trace::Kind::Function) &&
            10 * std::ranges::count_if(trace.points, isInside) < std::ssize(trace.points))
            warnings << Text::tr(
                "a trace lies outside the calibrated part of the image; check that the axes are its own");
    warnings.removeDuplicates();
    return warnings;
}

} // namespace evolute
