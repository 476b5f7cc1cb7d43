#include "core/stability/topsides.h"

#include <algorithm>

namespace evolute {

Polyline3 Opening::points() const
{
    return bothSides && point.y() != 0 ? Polyline3{point, {point.x(), -point.y(), point.z()}}
                                       : Polyline3{point};
}

Polyline2 SideView::outline() const
{
    Polyline2 points{{aft, strips.front().bottom}};
    for (const Strip& strip : strips)
        points.emplace_back(strip.x, strip.bottom);
    const double forward = strips.back().x + width / 2;
    points.insert(points.end(), {{forward, strips.back().bottom}, {forward, strips.back().top}});
    for (auto strip = strips.rbegin(); strip != strips.rend(); ++strip)
        points.emplace_back(strip->x, strip->top);
    points.emplace_back(aft, strips.front().top);
    return points;
}

SideView sideViewOf(const Hull& hull)
{
    return silhouetteOf(hull.mesh(), 2, 500);
}

SideView silhouetteOf(const Mesh& mesh, int axis, int count)
{
    const Box bounds = boundsOf(mesh);
    SideView side{bounds.min().x(), bounds.sizes().x() / count};
    for (int i = 0; i < count; ++i)
        side.strips.push_back({side.aft + (i + 0.5) * side.width, INFINITY, -INFINITY});

    for (const Triangle& triangle : mesh.triangles) {
        for (int corner = 0; corner < 3; ++corner) {
            // A closed mesh has each edge once in each direction.
            const Vec3& from = mesh.vertices[triangle[corner]];
            const Vec3& to = mesh.vertices[triangle[(corner + 1) % 3]];
            if (to.x() <= from.x())
                continue;
            for (int i = static_cast<int>(std::lround((from.x() - side.aft) / side.width));
                 i < count && side.strips[i].x <= to.x(); ++i) {
                SideView::Strip& strip = side.strips[i];
                const double z =
                    from[axis] + (to[axis] - from[axis]) * (strip.x - from.x()) / (to.x() - from.x());
                strip.bottom = std::min(strip.bottom, z);
                strip.top = std::max(strip.top, z);
            }
        }
    }
    for (SideView::Strip& strip : side.strips)
        if (strip.top < strip.bottom) // between two bodies
            strip.top = strip.bottom = bounds.min()[axis];
    return side;
}

Windage windageOf(const SideView& side, const Polyline2& skyline, const Waterplane& water)
{
    Windage windage;
    for (const SideView::Strip& strip : side.strips) {
        // The skyline's walls part a strip, so that a deckhouse counts exactly.
        std::vector<double> edges{strip.x - side.width / 2, strip.x + side.width / 2};
        for (const Vec2& point : skyline)
            if (std::abs(point.x() - strip.x) < side.width / 2)
                edges.push_back(point.x());
        std::ranges::sort(edges);
        for (std::size_t part = 1; part < edges.size(); ++part) {
            const double x = (edges[part - 1] + edges[part]) / 2;
            double top = strip.top;
            for (std::size_t i = 1; i < skyline.size(); ++i)
                if (const Vec2& a = skyline[i - 1], &b = skyline[i]; (a.x() < x) != (b.x() < x))
                    top = std::max(top, std::lerp(a.y(), b.y(), (x - a.x()) / (b.x() - a.x())));
            const double bottom = std::max(strip.bottom, Hull::draftAt(water, x));
            const double area = std::max(top - bottom, 0.0) * (edges[part] - edges[part - 1]);
            windage.area += area;
            windage.centre += area * Vec2(x, (top + bottom) / 2);
        }
    }
    if (windage.area > 0)
        windage.centre /= windage.area;
    return windage;
}

double immersionAngle(const HullStability& stability, const Opening& opening)
{
    const Polyline3 points = opening.points();
    const auto height = [&](const HeeledShip& ship) {
        return std::min(ship.flotation.water.heightOf(points.front()),
                        ship.flotation.water.heightOf(points.back()));
    };
    double least = pi;
    for (const int side : {1, -1})
        least = std::min(least, std::abs(stability.heelWhereGone(height, side, least).value_or(pi)));
    const double known = std::min(-stability.curve().firstHeel(), stability.curve().lastHeel());
    return std::min(least, known);
}

Particulars hullParticulars(const HullStability& stability, const Topsides& topsides, const SideView* side)
{
    const Hull& hull = stability.hull();
    const Flotation& upright = stability.ship().upright().flotation;
    Particulars facts{stability.ship().displacement()};
    facts.breadth = hull.bounds().sizes().y();
    if (upright.immersion.waterplaneArea > 0)
        facts.length = upright.immersion.waterline.sizes().x();
    if (const double draft = Hull::draftAt(upright.water, hull.midships()); draft > 0 && facts.length) {
        facts.draft = draft;
        facts.blockCoefficient = upright.immersion.volume / (*facts.length * *facts.breadth * draft);
        if (const Windage wind = windageOf(side ? *side : sideViewOf(hull), topsides.skyline, upright.water);
            wind.area > 0) {
            facts.windArea = wind.area;
            facts.windLever = wind.centre.y() - draft / 2;
        }
    }
    if (stability.deckEdgeHeel())
        facts.deckEdgeAngle = std::abs(*stability.deckEdgeHeel());
    for (const Opening& opening : topsides.openings)
        facts.floodingAngle = std::min(facts.floodingAngle.value_or(pi), immersionAngle(stability, opening));
    return facts;
}

} // namespace evolute
