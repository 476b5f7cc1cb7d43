#include "core/digitizer/results/trace_results.h"

#include "core/base/quoting.h"
#include "core/digitizer/results/hull_ends.h"
#include "core/geometry/polygon.h"
#include "core/hull/station_points.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

namespace {

/// Nearly every hull is wider near its deck than near its keel. One that is not, on a drawing whose heights
/// also grow down the page, has been calibrated upside down.
void checkWayUp(const Offsets& offsets, const Calibration& calibration, Warnings& warnings)
{
    double below = 0;
    double above = 0;
    for (const Station& station : offsets.stations) {
        const auto [low, high] = std::ranges::minmax(station.points, {}, &OffsetPoint::z);
        for (std::size_t i = 1; i < station.points.size(); ++i) {
            const OffsetPoint& a = station.points[i - 1];
            const OffsetPoint& b = station.points[i];
            for (const double share : {0.1, 0.3, 0.5, 0.7, 0.9})
                (std::lerp(a.z, b.z, share) < (low.z + high.z) / 2 ? below : above) +=
                    std::lerp(a.y, b.y, share) * std::abs(b.z - a.z);
        }
    }
    const Vec2 up = calibration.toPixel({0, calibration.span().max().y()}) -
                    calibration.toPixel({0, calibration.span().min().y()});
    const bool growsDown = up.y() > std::abs(up.x());
    if (growsDown && below > 1.02 * above)
        throw Error(Text::tr("the hull would be upside down: its heights grow down the page, and it is "
                             "widest at the bottom. Check the y values of the calibration points"));
    if (below > 1.1 * above || (growsDown && above < 1.02 * below))
        warnings << Text::tr("the hull may be upside down; check that the y values of the calibration points "
                             "grow towards the deck");
}

/// A click on a waterline or a diagonal gives a line that ends far below its neighbours.
void checkDecks(const std::vector<Station>& stations, Warnings& warnings)
{
    const auto deckOf = [](const Station& station) { return station.points.back().z; };
    const double depth =
        deckOf(std::ranges::max(stations, {}, deckOf)) - stations[stations.size() / 2].points.front().z;
    for (std::size_t i = 0; i < stations.size(); ++i) {
        const double before = i > 0 ? deckOf(stations[i - 1]) : 0;
        const double after = i + 1 < stations.size() ? deckOf(stations[i + 1]) : 0;
        if (deckOf(stations[i]) < std::max(before, after) - 0.3 * depth)
            warnings << Text::tr("the station at x = %1 ends far below the next; check that it is traced to "
                                 "the deck edge")
                            .arg(quoted(Quantity::Length, stations[i].x));
    }
}

/// In metres, with x from the aft perpendicular.
std::optional<Polyline2> profileOn(const Scan& scan)
{
    const auto trace = std::ranges::find_if(scan.traces, [](const Trace& one) {
        return one.kind == Trace::Kind::Profile && one.points.size() >= 2;
    });
    if (trace == scan.traces.end())
        return std::nullopt;
    Polyline2 line = Calibration(scan).toValues(trace->points);
    for (Vec2& point : line)
        point = point * lengthUnit(scan.unit).value_or(1) - Vec2(trace->position.value_or(0), 0);
    return line;
}

} // namespace

Offsets tracedOffsets(const Scan& scan, Warnings& warnings, const std::vector<Scan>& others)
{
    const Calibration calibration(scan);
    const double unit = lengthUnit(scan.unit).value_or(1);
    Offsets offsets;
    for (const Trace& trace : scan.traces) {
        if (trace.kind != Trace::Kind::Station || trace.points.empty())
            continue;
        if (!trace.position)
            throw Error(
                Text::tr("“%1” has no position yet; type its x, or the station spacing").arg(trace.name));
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
    checkWayUp(offsets, calibration, warnings);
    makeHalfSections(offsets, warnings);
    checkDecks(offsets.stations, warnings);
    std::optional<Polyline2> profile = profileOn(scan);
    for (auto other = others.begin(); !profile && other != others.end(); ++other)
        profile = profileOn(*other);
    if (profile) {
        const Vec2 middle = calibration.toPixel(calibration.span().center());
        completeByProfile(offsets.stations, *profile, 3 * unit * calibration.valuesPerPixel(middle).y(),
                          warnings);
        makeHalfSections(offsets, warnings);
    }
    validate(offsets);
    return offsets;
}

std::vector<Polyline2> hullOverScan(const Scan& scan, const Hull& hull)
{
    const Calibration calibration(scan);
    const double unit = lengthUnit(scan.unit).value_or(1);
    const Box& bounds = hull.bounds();
    const auto sectionAt = [&](double x) {
        const double inside = 1e-6 * bounds.sizes().x();
        return hull.body().station(std::clamp(x, bounds.min().x() + inside, bounds.max().x() - inside));
    };
    std::vector<Polyline2> lines;
    for (const Trace& trace : scan.traces) {
        if (trace.kind == Trace::Kind::Station && trace.position && !trace.points.empty()) {
            const double side =
                std::copysign(1 / unit, calibration.toValue(trace.points[trace.points.size() / 2]).x());
            for (const Polyline3& ring :
                 joinSegments(sectionAt(*trace.position), 1e-6 * bounds.sizes().y())) {
                lines.emplace_back();
                for (const Vec3& point : ring)
                    lines.back().push_back(
                        calibration.toPixel({side * std::max(point.y(), 0.0), point.z() / unit}));
            }
        } else if (trace.kind == Trace::Kind::Profile) {
            for (const Polyline3& ring :
                 joinSegments(hull.body().slice(Vec3::UnitY(), 1e-3 * bounds.sizes().y()),
                              1e-6 * bounds.sizes().y())) {
                lines.emplace_back();
                for (const Vec3& point : ring)
                    lines.back().push_back(
                        calibration.toPixel(Vec2(point.x() + trace.position.value_or(0), point.z()) / unit));
            }
        }
    }
    return lines;
}

} // namespace evolute
