#include "core/digitizer/trace_results.h"

#include "core/base/quoting.h"
#include "core/geometry/polygon.h"
#include "core/hull/station_points.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

Offsets tracedOffsets(const Scan& scan, Warnings& warnings)
{
    const Calibration calibration(scan);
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

} // namespace evolute
