#include "core/digitizer/trace_results.h"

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

} // namespace

RightingCurve tracedCurve(const Scan& scan, const Trace& trace, Warnings& warnings)
{
    const Calibration calibration(scan);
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

} // namespace evolute
