#include "core/digitizer/results/trace_results.h"

#include "core/base/quoting.h"
#include "core/digitizer/results/scan_errors.h"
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

std::vector<RightingCurve::Sample> splineThrough(const std::vector<double>& heels,
                                                 const std::vector<double>& levers)
{
    const std::vector<double> slopes = splineSlopes(heels, levers);
    std::vector<RightingCurve::Sample> samples;
    for (std::size_t i = 0; i < heels.size(); ++i)
        samples.push_back({heels[i], levers[i], slopes[i]});
    return samples;
}

/// The ± of GZ from upright, to whichever side the curve has it.
RightingCurve::Doubt leverErrors(const RightingCurve& curve, const ScanErrors& errors, double offset,
                                 double unit)
{
    RightingCurve::Doubt doubt;
    doubt.errorHeels = evenValues(0, std::max(curve.lastHeel(), -curve.firstHeel()), 72);
    for (const double wanted : doubt.errorHeels) {
        const double heel =
            std::clamp(wanted > curve.lastHeel() ? -wanted : wanted, curve.firstHeel(), curve.lastHeel());
        const double before = std::max(heel - degree, curve.firstHeel());
        const double after = std::min(heel + degree, curve.lastHeel());
        const double slope = (curve.gz(after) - curve.gz(before)) / (after - before);
        // Where a line ends, there is ink on only one side to show its way. Near the origin, curves run
        // together.
        const auto pixelAt = [&](double at) {
            return errors.calibration().toPixel({at / degree, curve.gz(at) / unit});
        };
        const auto nearness = [&](double end, double reach) {
            return std::max(1 - (pixelAt(heel) - pixelAt(end)).norm() / (reach * offset), 0.0);
        };
        const double aside = offset * (1 + 1.5 * nearness(curve.lastHeel(), 25) +
                                       nearness(std::max(curve.firstHeel(), 0.0), 120));
        doubt.leverErrors.push_back(
            unit * errors.along(1, {heel / degree, curve.gz(heel) / unit}, slope * degree / unit, aside));
    }
    return doubt;
}

/// A curve that passes the origin within the scan's error, or within 2.5 % of its maximum, is that of a ship
/// with no list. It is made to go through the origin, and whatever it missed that by is added to its error.
RightingCurve throughOrigin(const RightingCurve& curve, double pixel, Warnings& warnings)
{
    if (curve.firstHeel() > std::max(2 * degree, 8 * pixel) || curve.lastHeel() < 6 * degree)
        return curve;
    // The ends of a trace are its least certain part, and here the axes run into it too.
    const double near = std::clamp(8 * pixel, 0.5 * degree, 3 * degree);
    const double start = std::max(curve.firstHeel(), 0.0);
    const double outer = std::min(start + 2 * near, curve.lastHeel());
    const double slope = (curve.gz(outer) - curve.gz((start + outer) / 2)) / ((outer - start) / 2);
    const double miss = curve.firstHeel() < -near ? curve.gz(0) : curve.gz(outer) - slope * outer;
    RightingCurve::Doubt doubt = curve.doubt();
    const double error = 3 * doubt.leverError(0);
    if (std::abs(miss) >
        std::max(error, 0.025 * std::ranges::max(curve.samples(), {}, &RightingCurve::Sample::gz).gz))
        return curve;
    if (std::abs(miss) > 2 * error)
        warnings << Text::tr("the curve misses the origin by %1; the ship was assumed to have no list. Check "
                             "the calibration")
                        .arg(quoted(Quantity::Length, std::abs(miss), 2));
    for (double& size : doubt.leverErrors)
        size = std::hypot(size, std::max(std::abs(miss) - error, 0.0));

    std::vector<double> heels;
    std::vector<double> levers;
    for (const RightingCurve::Sample& sample : curve.samples()) {
        if (sample.heel > near && (heels.empty() || heels.back() < 0)) {
            heels.push_back(0);
            levers.push_back(0);
        }
        if (sample.heel > near || (sample.heel < -near && curve.firstHeel() < -3 * degree)) {
            heels.push_back(sample.heel);
            levers.push_back(sample.gz);
        }
    }
    RightingCurve upright(splineThrough(heels, levers), curve.gm());
    upright.setDoubt(std::move(doubt));
    return upright;
}

/// The ± of the area between two heels.
double areaError(const RightingCurve& curve, double from, double to)
{
    double sum = 0;
    for (int i = 0; i < 20; ++i)
        sum += curve.doubt().leverError(std::lerp(from, to, (i + 0.5) / 20));
    return sum * std::abs(to - from) / 20;
}

/// How far from the maximum the curve stays within its error of it.
double peakError(const RightingCurve& curve)
{
    const double top = *curve.maxGzHeel();
    double widest = 0;
    for (const double way : {-0.1 * degree, 0.1 * degree}) {
        double heel = top;
        while (curve.covers(heel + way) &&
               std::abs(curve.gz(heel) - curve.gz(top)) < curve.doubt().leverError(top) / 2)
            heel += way;
        widest = std::max(widest, std::abs(heel - top));
    }
    return widest;
}

Value unlessZero(double error)
{
    return error > 0 ? Value(error) : Value();
}

} // namespace

RightingCurve tracedCurve(const Scan& scan, const Trace& trace, Warnings& warnings)
{
    const ScanErrors errors(scan);
    const Calibration& calibration = errors.calibration();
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
        if (!heels.empty() && heel < heels.back() - (1.5 + trace.stroke.value_or(0)) * pixel)
            throw Error(Text::tr("the curve doubles back at %1°; a stability curve has one GZ for each heel")
                            .arg(figure(heels.back() / degree, 3)));
        if (heels.empty() || heel > heels.back() + 0.3 * pixel) {
            heels.push_back(heel);
            levers.push_back(point.y() * unit);
        }
    }
    if (heels.size() >= 3 && heels.back() < degree && heels.front() < -5 * degree)
        throw Error(Text::tr(
            "the curve is drawn only to port; calibrate it with its heels and its righting levers positive"));
    if (heels.size() < 3 || heels.back() <= 0)
        throw Error(Text::tr("a curve needs levers at three heels or more, to starboard of upright"));
    std::vector<RightingCurve::Sample> samples = splineThrough(heels, levers);
    stretchEnds(samples, std::min(std::max(5 * pixel, 0.3 * degree), 1.2 * degree));
    RightingCurve drawn(samples, 0);
    drawn.setDoubt(leverErrors(drawn, errors, offsetOf(trace), unit));
    RightingCurve curve = throughOrigin(drawn, pixel, warnings);

    if (const Value most = curve.maxGz(); most > 15)
        warnings << Text::tr("GZ reaches %1, which is more than ships have; check the unit of the levers")
                        .arg(quoted(Quantity::Length, *most, 3));
    if (curve.lastHeel() < 3.2 * degree)
        warnings << Text::tr("the curve ends at %1°; its x axis must be in degrees, not radians")
                        .arg(figure(curve.lastHeel() / degree, 3));
    if (!curve.covers(0))
        warnings << Text::tr("the trace starts at %1°, so areas are measured from there and not from upright")
                        .arg(figure(curve.firstHeel() / degree, 3));
    if (curve.lowSide() < 0)
        warnings << Text::tr("the ship lists to port, so the maximum and the vanishing angle are for that "
                             "side; the areas are to starboard");
    if (const Value top = curve.maxGzHeel(); top && (*top > curve.lastHeel() - 0.1 * degree ||
                                                     (*top < 0 && *top < curve.firstHeel() + 0.1 * degree)))
        warnings << Text::tr("GZ still rises where the trace ends, so the true maximum may lie beyond it");
    if (trace.gm)
        return curve.withGm(*trace.gm);
    if (!trace.tangent) {
        RightingCurve estimated = curve.withGm(firstSlope(drawn));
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
    const double gm = (picked.y() * unit - (curve.covers(0) ? curve.gz(0) : 0)) / (picked.x() * degree);
    RightingCurve::Doubt doubt = curve.doubt();
    doubt.gmError =
        unit * errors.along(1, picked, gm * degree / unit, offsetOf({})) / std::abs(picked.x() * degree);
    curve.setDoubt(std::move(doubt));
    return curve.withGm(gm);
}

ResultTable tracedCurveTable(const RightingCurve& curve, const Trace& trace, std::vector<double> heels)
{
    const RightingCurve::Doubt& doubt = curve.doubt();
    const auto column = [](const char* key, Value error) {
        Column one = stabilityColumn(key);
        one.doubt = unlessZero(error.value_or(0));
        return one;
    };
    Column gm = column("gm", std::max({doubt.gmError, doubt.gmBelow, doubt.gmAbove}));
    gm.title = trace.gm        ? Text::tr("GM, as typed")
               : trace.tangent ? Text::tr("GM, from the tangent")
                               : Text::tr("GM, estimated");
    const Value top = curve.maxGzHeel();
    const Value end = curve.vanishingHeel();
    // The last few pixels of a trace say little of its slope.
    const double fall =
        end && top ? std::abs(curve.gz(std::lerp(*end, *top, 0.1)) / (0.1 * (*end - *top))) : 0;
    ResultTable table;
    table.summary = {{gm, curve.gm()},
                     {column("max_gz", doubt.leverError(top.value_or(0))), curve.maxGz()},
                     {column("max_gz_heel", top ? peakError(curve) : 0), top},
                     {column("vanishing_heel", fall > 0 ? doubt.leverError(*end) / fall : 0), end}};

    if (heels.empty())
        for (auto step = static_cast<int>(std::ceil(curve.firstHeel() / degree / tableStep - 1e-9));
             curve.covers(step * tableStep * degree); ++step)
            heels.push_back(step * tableStep * degree);
    const Column gz = column("gz", doubt.leverError(top.value_or(0)));
    const Column area = column("area", areaError(curve, 0, 10 * degree));
    table.columns = {stabilityColumn("heel"), gz, area, gz.uncertainty(), area.uncertainty()};
    table.columns[3].title = Text::tr("± GZ");
    table.columns[4].title = Text::tr("± area");
    for (const double heel : heels)
        table.rows.push_back({heel, curve.gz(heel), curve.area(heel), doubt.leverError(heel),
                              areaError(curve, std::max(curve.firstHeel(), 0.0), heel)});
    return table;
}

std::vector<ResultTable::Figure> tracedAreas(const RightingCurve& curve, double from, double to)
{
    const auto area = [&](double low, double high) {
        ResultTable::Figure result{
            {"area", Text::tr("Area, %1° to %2°").arg(figure(low / degree), figure(high / degree)),
             Quantity::LeverArea,
             Text::tr("The area under the curve. It is not given where the trace does not reach")},
            (low == 0 || curve.covers(low)) && curve.covers(high)
                ? Value(curve.area(high) - (low == 0 ? 0 : curve.area(low)))
                : Value()};
        result.column.doubt = unlessZero(areaError(curve, low, high));
        return result;
    };
    std::vector areas{area(from, to)};
    for (const auto& [low, high] : {std::pair(0, 30), {0, 40}, {30, 40}})
        if (low * degree != from || high * degree != to)
            areas.push_back(area(low * degree, high * degree));
    return areas;
}

} // namespace evolute
