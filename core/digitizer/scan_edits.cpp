#include "core/digitizer/scan_edits.h"

#include "core/digitizer/calibration.h"
#include "core/digitizer/ink_layers.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

AxisPoint axisPointAt(const InkImage& image, const Vec2& pixel, double reach)
{
    const double grain = image.layers().grain();
    const Vec2 crossing = snapToCrossing(image, pixel, std::max(reach, 6 * grain));
    if (crossing == pixel)
        return {.pixel = pixel, .doubt = 3 * grain};
    return reach > 0 ? AxisPoint{.pixel = crossing, .doubt = 0.7 * grain}
                     : AxisPoint{.pixel = pixel, .doubt = std::max(0.7 * grain, (crossing - pixel).norm())};
}

void reuseCalibration(Scan& scan, const Scan& other, const InkImage& image)
{
    scan.axes = other.axes;
    scan.perspective = other.perspective;
    scan.style = other.style;
    scan.unit = other.unit;
    scan.massUnit = other.massUnit;
    scan.kg = other.kg;
    for (AxisPoint& point : scan.axes) {
        image.requireInside(point.pixel);
        const AxisPoint moved = axisPointAt(image, point.pixel, 12 * image.layers().grain());
        point.pixel = moved.pixel;
        point.doubt = std::max(point.doubt, moved.doubt);
    }
}

void swapAxes(Scan& scan)
{
    for (AxisPoint& point : scan.axes)
        std::swap(point.x, point.y);
    std::swap(scan.style.isLog[0], scan.style.isLog[1]);
    if (scan.style.layout == AxisStyle::Layout::Ticks && scan.axes.size() == 4)
        std::rotate(scan.axes.begin(), scan.axes.begin() + 2, scan.axes.end());
}

void turnClockwise(Scan& scan, int height)
{
    const auto turn = [height](Vec2& pixel) { pixel = Vec2(height - 1 - pixel.y(), pixel.x()); };
    scan.turns = (scan.turns + 1) % 4;
    for (AxisPoint& point : scan.axes)
        turn(point.pixel);
    for (ImageRegion& region : scan.ignored)
        std::ranges::for_each(region, turn);
    for (Trace& trace : scan.traces) {
        std::ranges::for_each(trace.points, turn);
        if (trace.tangent)
            turn(*trace.tangent);
    }
}

LineHints hintsFor(const Scan& scan, Trace::Kind kind, const Vec2& click)
{
    using enum Trace::Kind;
    LineHints hints;
    std::ranges::transform(scan.traces, std::back_inserter(hints.taken), &Trace::points);
    std::optional<Calibration> calibration;
    try {
        calibration.emplace(scan);
    } catch (const Error&) {
        return hints; // a line can be traced first, and calibrated later
    }
    const Vec2 value = calibration->toValue(click);
    const int axis = kind == Hydrostatic ? 1 : 0;
    const Vec2 gradient((calibration->toValue(click + Vec2::UnitX()) - value)[axis],
                        (calibration->toValue(click + Vec2::UnitY()) - value)[axis]);
    if (kind == StabilityCurve || kind == CrossCurve || kind == Hydrostatic || kind == Function ||
        kind == HalfFigure)
        hints.advances = gradient.normalized();
    if (kind == Station) // it ends on the centreline, where the other body's stations begin
        hints.allows = [map = *calibration, side = std::copysign(1.0, value.x()), slack = gradient.norm()](
                           const Vec2& pixel) { return side * map.toValue(pixel).x() > -slack; };
    return hints;
}

Polyline2 keelToDeck(const Scan& scan, Polyline2 line)
{
    const Calibration calibration(scan);
    const auto place = [&](const Vec2& pixel) {
        const Vec2 value = calibration.toValue(pixel);
        return Vec2(std::abs(value.x()), value.y());
    };
    if (place(line.front()).y() > place(line.back()).y())
        std::ranges::reverse(line);
    const auto [low, high] =
        std::ranges::minmax(line, {}, [&](const Vec2& pixel) { return place(pixel).y(); });
    const double upperPart = std::lerp(place(low).y(), place(high).y(), 0.75);
    for (std::size_t i = 2; i + 2 < line.size(); ++i) {
        const Vec2 in = (place(line[i]) - place(line[i - 2])).normalized();
        const Vec2 out = (place(line[i + 2]) - place(line[i])).normalized();
        const Vec2 next = (place(line[i + 1]) - place(line[i])).normalized();
        if (place(line[i]).y() > upperPart && in.y() > 0.3 && out.x() < -0.8 && next.x() < -0.5) {
            line.resize(i + 1);
            break;
        }
    }
    // Stations crowd together at the keel, and the last few pixels of each are lost among the others.
    const Vec2 keel = calibration.toValue(line.front());
    if (const Vec2 onCentreline = calibration.toPixel({0, keel.y()});
        (onCentreline - line.front()).norm() < 6)
        line.front() = onCentreline;
    return line;
}

double nextStationNumber(const Scan& scan)
{
    std::vector<double> numbers;
    for (const Trace& trace : scan.traces)
        if (trace.kind == Trace::Kind::Station && trace.number)
            numbers.push_back(*trace.number);
    if (numbers.size() < 2)
        return numbers.empty() ? 0 : numbers.back() + 1;
    return roundToDigits(2 * numbers.back() - numbers[numbers.size() - 2], 9);
}

void placeStations(Scan& scan)
{
    for (Trace& trace : scan.traces)
        if (trace.kind == Trace::Kind::Station && trace.number && scan.stationSpacing)
            trace.position = roundToDigits(*trace.number * *scan.stationSpacing, 12);
}

} // namespace evolute
