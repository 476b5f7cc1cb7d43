#include "core/hull/mesh_stations.h"

#include "core/base/quoting.h"
#include "core/base/units.h"
#include "core/geometry/creases.h"
#include "core/geometry/polygon.h"
#include "core/hull/half_sections.h"
#include "core/hull/station_points.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

Offsets cutIntoStations(const Hull& hull, int count, SurfaceKind kind, const Cancellation& cancellation)
{
    const Box& box = hull.bounds();
    checkSymmetry(hull);
    const double girth = box.sizes().tail<2>().norm();
    const double tolerance = girth * (kind == SurfaceKind::Smooth ? 6e-4 : 3e-5);
    const double precision = std::pow(10.0, std::floor(std::log10(tolerance)) - 1);
    const auto rounded = [&](double value) {
        return roundToDigits(precision * std::round(value / precision), 13);
    };

    Offsets offsets{{}, {}, kind};
    const std::vector<double> xs = stationPositions(hull, count);
    const std::vector<Segment> creases = creasesOf(hull.mesh());
    for (const double x : xs) {
        cancellation.checkpoint((x - box.min().x()) / box.sizes().x());
        Station station{rounded(x == xs.front() ? box.min().x() : x == xs.back() ? box.max().x() : x)};
        auto [line, corners] = halfSection(hull, creases, x);
        corners.push_back(line.size() - 1);
        auto from = line.begin();
        for (std::size_t k = 0; k < corners.size() && !line.empty(); ++k) {
            const auto to = line.begin() + static_cast<std::ptrdiff_t>(corners[k]);
            for (const Vec2& place : simplified({std::exchange(from, to), to + 1}, tolerance))
                if (const OffsetPoint point{rounded(place.x()), rounded(place.y())};
                    station.points.empty() || point.position() != station.points.back().position())
                    station.points.push_back(point);
            station.points.back().knuckle = k + 1 < corners.size();
        }
        if (offsets.stations.empty() || station.x > offsets.stations.back().x)
            offsets.stations.push_back(std::move(station));
    }
    fillEmptyStations(offsets);
    offsets.waterlines = suitableWaterlines(offsets);
    validate(offsets);
    return offsets;
}

QString volumeChange(const Hull& before, const Offsets& after, double draft)
{
    const Hull cut({after, {}});
    const auto change = [](double from, double to) {
        return (to < from ? "−" : "+") + QLocale().toString(100 * std::abs(to / from - 1), 'f', 2);
    };
    QString text =
        Text::tr("cut into %1 stations, the hull has a volume of %2 in place of %3 (%4 %)")
            .arg(QString::number(after.stations.size()), quoted(Quantity::Volume, cut.body().volume(), 5),
                 quoted(Quantity::Volume, before.body().volume(), 5),
                 change(before.body().volume(), cut.body().volume()));
    if (const double volume = before.body().immerse({{}, draft}).volume; volume > 0)
        text += Text::tr("; at a draught of %1 the displacement changes by %2 %")
                    .arg(quoted(Quantity::Length, draft, 4),
                         change(volume, cut.body().immerse({{}, draft}).volume));
    return text;
}

} // namespace evolute
