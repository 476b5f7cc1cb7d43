#include "core/stability/topsides.h"

#include <algorithm>

#include "core/geometry/boolean.h"
#include "core/geometry/mesh_topology.h"
#include "core/hydrostatics/hydrostatics.h"

namespace evolute {

namespace {

/// Between these, nothing that the wind sees begins or ends.
std::vector<double> stripEdges(const SideView& side, const Polyline2& skyline)
{
    const auto count = static_cast<int>(side.strips.size());
    std::vector<double> edges;
    // What overhangs an end counts for as much as the ship's length again.
    for (const Vec2& point : skyline)
        edges.push_back(
            std::clamp(point.x(), side.aft - count * side.width, side.aft + 2 * count * side.width));
    const auto [aft, forward] =
        edges.empty() ? std::ranges::minmax_result<double>{side.aft, side.aft} : std::ranges::minmax(edges);
    for (int i = -count; i <= 2 * count; ++i)
        if (const double x = side.aft + i * side.width; (i >= 0 && i <= count) || (x > aft && x < forward))
            edges.push_back(x);
    for (const SideView& part : side.parts)
        for (int i = 0; i <= std::ssize(part.strips); ++i)
            edges.push_back(part.aft + i * part.width);
    std::ranges::sort(edges);
    return edges;
}

/// The heights that are filled at `x`, as bottom and top. They may overlap.
void findFilled(std::vector<std::pair<double, double>>& filled, const SideView& side,
                const Polyline2& skyline, double x)
{
    const SideView::Strip* strip = side.stripAt(x);
    const double deck = (strip ? *strip : x < side.aft ? side.strips.front() : side.strips.back()).top;
    double top = deck;
    for (std::size_t i = 1; i < skyline.size(); ++i)
        if (const Vec2& a = skyline[i - 1], &b = skyline[i]; (a.x() < x) != (b.x() < x))
            top = std::max(top, std::lerp(a.y(), b.y(), (x - a.x()) / (b.x() - a.x())));
    filled = {{strip ? strip->bottom : deck, top}};
    for (const SideView& part : side.parts)
        if (const SideView::Strip* own = part.stripAt(x))
            filled.emplace_back(own->bottom, own->top);
}

/// 2008 IS Code, introduction, 2.12. Lpp stands for the length from the stem to the rudder stock.
double ruleLengthOf(const Hull& hull)
{
    const double bottom = std::max(hull.bounds().min().z(), 0.0);
    const Immersion wet =
        hull.body().immerse(hull.waterplane(std::lerp(bottom, lowestDeckHeight(hull), 0.85)));
    return std::max(0.96 * (wet.waterplaneArea > 0 ? wet.waterline.sizes().x() : hull.length()),
                    hull.perpendiculars() ? hull.perpendiculars()->length() : 0);
}

Value lesser(Value a, Value b)
{
    return a && b ? std::min(a, b) : a ? a : b;
}

} // namespace

QStringList openingKindTitles()
{
    return {Text::tr("Unprotected"), Text::tr("Weathertight")};
}

Polyline3 Opening::points() const
{
    return bothSides && point.y() != 0 ? Polyline3{point, {point.x(), -point.y(), point.z()}}
                                       : Polyline3{point};
}

const SideView::Strip* SideView::stripAt(double x) const
{
    const double index = (x - aft) / width;
    return index >= 0 && index < static_cast<double>(strips.size()) ? &strips[static_cast<std::size_t>(index)]
                                                                    : nullptr;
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
    std::vector<Operand> skin{{&hull.bare().mesh()}};
    std::vector<SideView> parts;
    for (const Hull::FittedPart& part : hull.parts()) {
        if (part.role == Part::Role::Deducted) {
            skin.push_back({&part.mesh, true});
            continue;
        }
        for (const Mesh& body : shellsOf(part.mesh))
            parts.push_back(silhouetteOf(body, 2, 60));
    }
    SideView side =
        skin.size() > 1 ? silhouetteOf(combined(skin), 2, 500) : silhouetteOf(*skin[0].mesh, 2, 500);
    side.parts = std::move(parts);
    return side;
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
    const std::vector<double> edges = stripEdges(side, skyline);
    std::vector<std::pair<double, double>> filled;
    for (std::size_t i = 1; i < edges.size(); ++i) {
        const double x = (edges[i - 1] + edges[i]) / 2;
        findFilled(filled, side, skyline, x);
        std::ranges::sort(filled);
        double counted = Hull::draftAt(water, x);
        for (const auto& [low, top] : filled) {
            const double bottom = std::max(low, counted);
            const double area = std::max(top - bottom, 0.0) * (edges[i] - edges[i - 1]);
            windage.area += area;
            windage.centre += area * Vec2(x, (top + bottom) / 2);
            counted = std::max(counted, top);
        }
    }
    if (windage.area > 0)
        windage.centre /= windage.area;
    return windage;
}

double immersionAngle(const HullStability& stability, const Opening& opening)
{
    return immersionAngle(stability, opening, -1, immersionAngle(stability, opening, 1));
}

double immersionAngle(const HullStability& stability, const Opening& opening, int side, double reach)
{
    const Polyline3 points = opening.points();
    const auto height = [&](const HeeledShip& ship) {
        return std::min(ship.flotation.water.heightOf(points.front()),
                        ship.flotation.water.heightOf(points.back()));
    };
    const double known = side > 0 ? stability.curve().lastHeel() : -stability.curve().firstHeel();
    return std::min({std::abs(stability.heelWhereGone(height, side, reach).value_or(pi)), reach, known});
}

std::array<SideAngles, 2> sideAngles(const HullStability& stability, const Topsides& topsides)
{
    const auto anglesTo = [&](int side) {
        SideAngles angles;
        if (const Value heel = stability.deckEdgeHeel(side))
            angles.deckEdge = std::abs(*heel);
        for (const Opening& opening : topsides.openings)
            if (opening.kind == Opening::Kind::Unprotected)
                angles.flooding = immersionAngle(stability, opening, side, angles.flooding.value_or(pi));
        return angles;
    };
    const SideAngles starboard = anglesTo(1);
    const bool isSymmetric =
        stability.isSymmetric() && std::ranges::all_of(topsides.openings, [](const Opening& opening) {
            return opening.bothSides || opening.point.y() == 0;
        });
    return {starboard, isSymmetric ? starboard : anglesTo(-1)};
}

Particulars hullParticulars(const HullStability& stability, const Topsides& topsides, const SideView* side,
                            const std::array<SideAngles, 2>* angles)
{
    const Hull& hull = stability.hull();
    const Flotation& upright = stability.ship().upright().flotation;
    Particulars facts{stability.ship().displacement()};
    const Immersion form =
        hull.parts().empty() ? upright.immersion : hull.bare().body().immerse(upright.water);
    facts.breadth = hull.bare().bounds().sizes().y();
    if (form.waterplaneArea > 0)
        facts.length = form.waterline.sizes().x();
    if (const double draft = Hull::draftAt(upright.water, hull.midships()); draft > 0 && facts.length) {
        facts.draft = draft;
        facts.blockCoefficient = form.volume / (*facts.length * *facts.breadth * draft);
        if (const Windage wind = windageOf(side ? *side : sideViewOf(hull), topsides.skyline, upright.water);
            wind.area > 0) {
            facts.windArea = wind.area;
            facts.windLever = wind.centre.y() - draft / 2;
        }
    }
    facts.lengthOverall = hull.length();
    facts.ruleLength = ruleLengthOf(hull.bare());
    const auto [starboard, port] = angles ? *angles : sideAngles(stability, topsides);
    facts.deckEdgeAngle = lesser(starboard.deckEdge, port.deckEdge);
    facts.floodingAngle = lesser(starboard.flooding, port.flooding);
    return facts;
}

} // namespace evolute
