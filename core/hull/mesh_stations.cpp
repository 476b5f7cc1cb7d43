#include "core/hull/mesh_stations.h"

#include "core/base/quoting.h"
#include "core/base/units.h"
#include "core/geometry/polygon.h"
#include "core/hull/outlines.h"
#include "core/hull/station_points.h"
#include "core/numerics/steps.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

/// Starts from even stations, and keeps halving the interval over which a straight line fits her worst.
std::vector<double> stationPositions(const Hull& hull, int count)
{
    const Box& box = hull.bounds();
    std::map<double, Vec3> known;
    const auto areasAt = [&](double x) {
        const auto area = [&](double share) {
            return hull.body().sectionArea(x, std::lerp(box.min().z(), box.max().z(), share));
        };
        const auto found = known.find(x);
        return found != known.end() ? found->second
                                    : known[x] = Vec3(2 * area(0.25), 1.5 * area(0.5), area(1));
    };
    // Just inside the ends, where even a pointed hull has a section.
    const double margin = 1e-5 * box.sizes().x();
    std::vector<double> xs =
        evenValues(box.min().x() + margin, box.max().x() - margin, std::max(count / 2, 1));
    while (std::ssize(xs) < count) {
        std::size_t worst = 0;
        double worstMisfit = -1;
        for (std::size_t i = 0; i + 1 < xs.size(); ++i) {
            const double width = xs[i + 1] - xs[i];
            const double misfit =
                width * (areasAt((xs[i] + xs[i + 1]) / 2) - (areasAt(xs[i]) + areasAt(xs[i + 1])) / 2).norm();
            if (width > 40 * margin && misfit > worstMisfit) {
                worst = i;
                worstMisfit = misfit;
            }
        }
        if (worstMisfit < 1e-8 * hull.body().volume())
            break;
        xs.insert(xs.begin() + static_cast<std::ptrdiff_t>(worst) + 1, (xs[worst] + xs[worst + 1]) / 2);
    }
    return xs;
}

/// The port half of a station as one line from keel to deck. Pieces on the centreline follow each other up
/// it; a piece clear of it, such as a skeg, is tied in by a line there and back, which has no area.
Polyline2 halfSection(const Hull& hull, double x, double tolerance)
{
    Outline central;
    Outline loose;
    for (const Polyline2& ring : stationOutline(hull, x)) {
        if (std::ranges::all_of(ring, [](const Vec2& point) { return point.x() > 0; })) {
            Polyline2 loop(ring.begin(), ring.end() - 1);
            std::rotate(
                loop.begin(),
                std::ranges::min_element(loop, {}, [](const Vec2& p) { return p.y() + 1e-3 * p.x(); }),
                loop.end());
            loop.push_back(loop.front());
            loose.push_back(simplified(loop, tolerance));
        } else {
            // Starting to starboard keeps each port piece in one run.
            Polyline2 loop(ring.begin(), ring.end() - 1);
            std::rotate(loop.begin(), std::ranges::min_element(loop, {}, [](const Vec2& p) { return p.x(); }),
                        loop.end());
            loop.push_back(loop.front());
            for (const Polyline2& piece : portSide({loop}, 0))
                central.push_back(simplified(piece, tolerance));
        }
    }
    std::ranges::sort(central, {},
                      [](const Polyline2& piece) { return std::min(piece.front().y(), piece.back().y()); });
    Polyline2 line;
    for (const Polyline2& piece : central)
        line.insert(line.end(), piece.begin(), piece.end());
    for (Polyline2& loop : loose) {
        if (line.empty()) {
            line = loop;
            continue;
        }
        loop.pop_back();
        const auto nearestOf = [&](const Vec2& point) {
            return std::ranges::min_element(line, {},
                                            [&](const Vec2& other) { return (other - point).norm(); });
        };
        std::rotate(loop.begin(),
                    std::ranges::min_element(
                        loop, {}, [&](const Vec2& point) { return (*nearestOf(point) - point).norm(); }),
                    loop.end());
        const auto tie = nearestOf(loop.front());
        loop.insert(loop.end(), {loop.front(), *tie});
        line.insert(tie + 1, loop.begin(), loop.end());
    }
    return line;
}

} // namespace

Offsets cutIntoStations(const Hull& hull, int count, SurfaceKind kind, const Cancellation& cancellation)
{
    const Box& box = hull.bounds();
    const double offCentre = hull.body().immerse({{}, box.max().z() + 1}).buoyancyCentre.y();
    if (std::max(std::abs(offCentre), std::abs(box.center().y())) > 2e-3 * box.sizes().y())
        throw Error(
            Text::tr("stations describe a hull that is symmetric about y = 0, but this hull's volume is "
                     "centred on y = %1 and its breadth on %2")
                .arg(quoted(Quantity::Length, offCentre, 3), quoted(Quantity::Length, box.center().y(), 3)));
    const double girth = box.sizes().tail<2>().norm();
    const double tolerance = girth * (kind == SurfaceKind::Smooth ? 6e-4 : 3e-5);
    const double precision = std::pow(10.0, std::floor(std::log10(tolerance)) - 1);
    const auto rounded = [&](double value) {
        return roundToDigits(precision * std::round(value / precision), 13);
    };

    Offsets offsets{{}, {}, kind};
    const std::vector<double> xs = stationPositions(hull, count);
    for (const double x : xs) {
        cancellation.checkpoint((x - box.min().x()) / box.sizes().x());
        Station station{rounded(x == xs.front() ? box.min().x() : x == xs.back() ? box.max().x() : x)};
        const Polyline2 line = halfSection(hull, x, tolerance);
        for (std::size_t i = 0; i < line.size(); ++i) {
            const Vec2 before = line[i] - line[i > 0 ? i - 1 : i];
            const Vec2 after = line[std::min(i + 1, line.size() - 1)] - line[i];
            // A corner is where the line turns far more than a curve would, simplified to this tolerance.
            const double turn = std::abs(std::atan2(cross(before, after), before.dot(after)));
            const bool corner =
                turn > 12 * degree && turn * std::min(before.norm(), after.norm()) > 25 * tolerance;
            const OffsetPoint point{rounded(line[i].x()), rounded(line[i].y()), corner};
            if (station.points.empty() || point.position() != station.points.back().position())
                station.points.push_back(point);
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
