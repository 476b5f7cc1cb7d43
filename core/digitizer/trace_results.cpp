#include "core/digitizer/trace_results.h"

#include "core/base/quoting.h"
#include "core/geometry/polygon.h"
#include "core/hull/station_points.h"
#include "core/numerics/steps.h"
#include "core/stability/curve_readings.h"
#include "core/stability/stability_table.h"

#include <Eigen/QR>

#include <algorithm>

namespace evolute {
namespace {

constexpr double tableStep = 2.5;

/// The slope at upright of a + b·φ + c·φ³, which is how GZ begins.
double firstSlope(const RightingCurve& curve)
{
    const double start = std::clamp(0.0, curve.firstHeel(), curve.lastHeel());
    const double end = std::min({start + 10 * degree, curve.lastHeel(),
                                 std::max(curve.maxGzHeel().value_or(pi) / 3, start + degree)});
    const std::vector<double> heels = evenValues(start, end, 20);
    Eigen::MatrixX3d powers(heels.size(), 3);
    Eigen::VectorXd levers(heels.size());
    for (Eigen::Index i = 0; i < levers.size(); ++i) {
        powers.row(i) << 1, heels[i], std::pow(heels[i], 3);
        levers[i] = curve.gz(heels[i]);
    }
    return powers.colPivHouseholderQr().solve(levers)[1];
}

/// A click a pixel or two short of upright, of a tabulated angle or of the axis was meant to reach it.
void stretchEnds(std::vector<RightingCurve::Sample>& samples, double slack)
{
    const auto reaching = [](const RightingCurve::Sample& end, double heel) {
        return RightingCurve::Sample{heel, end.gz + end.slope * (heel - end.heel), end.slope};
    };
    const double step = tableStep * degree;
    if (const double heel = step * std::floor(samples.front().heel / step);
        heel < samples.front().heel - 1e-9 && samples.front().heel - heel < slack)
        samples.insert(samples.begin(), reaching(samples.front(), heel));
    const RightingCurve::Sample last = samples.back();
    double end = last.heel;
    for (const double heel : {step * std::ceil(last.heel / step),
                              last.slope < 0 ? last.heel - last.gz / last.slope + 1e-6 : last.heel})
        end = heel - last.heel < slack ? std::max(end, heel) : end;
    if (end > last.heel + 1e-9)
        samples.push_back(reaching(last, end));
}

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

} // namespace

RightingCurve tracedCurve(const Scan& scan, const Trace& trace, Warnings& warnings)
{
    const Calibration calibration(scan.axes, scan.perspective);
    const double unit = lengthUnit(scan.unit).value_or(1);
    Polyline2 points = calibration.toValues(trace.points);
    if (points.size() < 3)
        throw Error(Text::tr("a curve needs at least three points"));
    if (points.front().x() > points.back().x())
        std::ranges::reverse(points);
    const double pixel = calibration.valuesPerPixel(trace.points.front()).x() * degree;

    std::vector<double> heels;
    std::vector<double> levers;
    for (const Vec2& point : points) {
        const double heel = point.x() * degree;
        if (std::abs(point.x()) > 185)
            throw Error(Text::tr("the curve reaches a heel of %1°; its x axis must be in degrees")
                            .arg(figure(point.x(), 4)));
        if (!heels.empty() && heel < heels.back() - 1.5 * pixel)
            throw Error(Text::tr("the curve doubles back at %1°; a stability curve has one GZ for each heel")
                            .arg(figure(heels.back() / degree, 3)));
        if (heels.empty() || heel > heels.back() + 0.3 * pixel) {
            heels.push_back(heel);
            levers.push_back(point.y() * unit);
        }
    }
    if (heels.size() < 3 || heels.back() <= 0)
        throw Error(Text::tr("a curve needs levers at three heels or more, to starboard of upright"));
    const std::vector<double> slopes = splineSlopes(heels, levers);
    std::vector<RightingCurve::Sample> samples;
    for (std::size_t i = 0; i < heels.size(); ++i)
        samples.push_back({heels[i], levers[i], slopes[i]});
    stretchEnds(samples, std::min(std::max(5 * pixel, 0.3 * degree), 1.2 * degree));

    const RightingCurve curve(samples, 0);
    if (!curve.covers(0))
        warnings << Text::tr("the trace starts at %1°, so areas are measured from there and not from upright")
                        .arg(figure(curve.firstHeel() / degree, 3));
    if (curve.maxGzHeel() > curve.lastHeel() - 0.1 * degree)
        warnings << Text::tr("GZ still rises where the trace ends, so the true maximum may lie beyond it");
    if (trace.gm)
        return curve.withGm(*trace.gm);
    if (!trace.tangent) {
        RightingCurve estimated = curve.withGm(firstSlope(curve));
        const auto second = std::ranges::upper_bound(heels, 2 * degree);
        setGmDoubt(estimated, second == heels.end() ? heels.back() : *second,
                   calibration.valuesPerPixel(trace.points.front()).y() * unit /
                       4); // a line is surer than its pixels
        return estimated;
    }
    const Vec2 picked = calibration.toValue(*trace.tangent);
    if (std::abs(picked.x()) < 1)
        throw Error(
            Text::tr("the point on the tangent is too near upright to give GM; pick it further along"));
    return {samples, (picked.y() * unit - (curve.covers(0) ? curve.gz(0) : 0)) / (picked.x() * degree)};
}

ResultTable tracedCurveTable(const RightingCurve& curve, const Trace& trace)
{
    Column gm = stabilityColumn("gm");
    gm.title = trace.gm        ? Text::tr("GM, as typed")
               : trace.tangent ? Text::tr("GM, from the tangent")
                               : Text::tr("GM, estimated");
    ResultTable table;
    table.summary = {{gm, curve.gm()},
                     {stabilityColumn("max_gz"), curve.maxGz()},
                     {stabilityColumn("max_gz_heel"), curve.maxGzHeel()},
                     {stabilityColumn("vanishing_heel"), curve.vanishingHeel()}};
    table.columns = {stabilityColumn("heel"), stabilityColumn("gz"), stabilityColumn("area")};
    for (auto step = static_cast<int>(std::ceil(curve.firstHeel() / degree / tableStep - 1e-9));
         curve.covers(step * tableStep * degree); ++step) {
        const double heel = step * tableStep * degree;
        table.rows.push_back({heel, curve.gz(heel), curve.area(heel)});
    }
    return table;
}

std::vector<Polyline2> tracedRings(const Scan& scan, const Trace& trace)
{
    const Calibration calibration(scan.axes, scan.perspective);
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

std::vector<ResultTable::Figure> tracedAreas(const RightingCurve& curve, double from, double to)
{
    const auto area = [&](double low, double high) {
        return ResultTable::Figure{
            {"area", Text::tr("Area, %1° to %2°").arg(figure(low / degree), figure(high / degree)),
             Quantity::LeverArea,
             Text::tr("The area under the curve. It is not given where the trace does not reach")},
            curve.covers(low) && curve.covers(high) ? Value(curve.area(high) - curve.area(low)) : Value()};
    };
    std::vector areas{area(from, to)};
    for (const auto& [low, high] : {std::pair(0, 30), {0, 40}, {30, 40}})
        if (low * degree != from || high * degree != to)
            areas.push_back(area(low * degree, high * degree));
    return areas;
}

ResultTable tracedFigureTable(const Scan& scan, const Trace& trace)
{
    if (trace.kind == Trace::Kind::HalfFigure)
        return waterplaneTable(tracedFigure(scan, trace), scan.unit);
    return trace.isClosed() ? figureTable(tracedFigure(scan, trace), scan.unit) : ResultTable();
}

ResultTable tracedPoints(const Scan& scan, const Trace& trace)
{
    ResultTable table;
    table.columns = {
        {"x", Text::tr("x"), Quantity::Plain},
        {"y", Text::tr("y"), Quantity::Plain},
        {"distance", Text::tr("Distance"), Quantity::Plain,
         Text::tr(
             "The distance from the previous point. It is meaningful only if both axes have the same unit")}};
    const Polyline2 values = Calibration(scan.axes, scan.perspective).toValues(trace.points);
    for (std::size_t i = 0; i < values.size(); ++i)
        table.rows.push_back(
            {values[i].x(), values[i].y(), i > 0 ? Value((values[i] - values[i - 1]).norm()) : Value()});
    return table;
}

Offsets tracedOffsets(const Scan& scan, Warnings& warnings)
{
    const Calibration calibration(scan.axes, scan.perspective);
    const double unit = lengthUnit(scan.unit).value_or(1);
    Offsets offsets;
    for (const Trace& trace : scan.traces) {
        if (trace.kind != Trace::Kind::Station || trace.points.empty())
            continue;
        if (!trace.position)
            throw Error(Text::tr("“%1” has no position yet; type its x").arg(trace.name));
        if (std::ranges::count(offsets.stations, *trace.position, &Station::x) > 0)
            throw Error(Text::tr("there is already a station at x = %1")
                            .arg(quoted(Quantity::Length, *trace.position)));
        const double pixel = calibration.valuesPerPixel(trace.points.front()).x() * unit;
        const double precision = std::pow(10.0, std::floor(std::log10(pixel / 5)));
        const auto rounded = [&](double value) {
            return roundToDigits(precision * std::round(value / precision), 12);
        };
        // Points placed by hand are all meant; of a guided line's many, a few do.
        const Polyline2 points =
            calibration.toValues(trace.points.size() > 16 ? simplified(trace.points, 0.5) : trace.points);
        const double side =
            std::ranges::max(points, {}, [](const Vec2& point) { return std::abs(point.x()); }).x() < 0
                ? -unit
                : unit;
        Station station{*trace.position};
        for (const Vec2& point : points) {
            if (side * point.x() < -6 * pixel)
                throw Error(
                    Text::tr("“%1” crosses the centreline; trace one side of each station").arg(trace.name));
            station.points.push_back(
                {side * point.x() < 1.5 * pixel ? 0 : rounded(side * point.x()), rounded(unit * point.y())});
        }
        offsets.stations.push_back(std::move(station));
    }
    if (offsets.stations.size() < 2)
        throw Error(Text::tr("a hull needs at least two stations"));
    std::ranges::sort(offsets.stations, {}, &Station::x);
    makeHalfSections(offsets, warnings);
    validate(offsets);
    return offsets;
}

Warnings calibrationWarnings(const Scan& scan)
{
    const Calibration calibration(scan.axes, scan.perspective);
    double worst = 0;
    for (const AxisPoint& point : scan.axes)
        worst = std::max(worst, calibration.residual(point).value_or(0));
    if (worst <= 3)
        return {};
    return {Text::tr("the calibration points miss their fit by up to %1 pixels; check their values, or "
                     "correct for perspective")
                .arg(figure(worst, 2))};
}

} // namespace evolute
