#include "core/hull/parts/part_shapes.h"

#include "core/base/units.h"
#include "core/geometry/mesh_topology.h"
#include "core/geometry/polygon.h"
#include "core/numerics/steps.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

/// Flat rings with equally many points, joined in order. An end ring may be a single place.
struct Loft {
    std::vector<Polyline3> rings;
    bool isRound = false;
};

Mesh loftedMesh(const Loft& loft)
{
    Mesh mesh;
    const auto count = static_cast<int>(loft.rings.front().size());
    for (const Polyline3& ring : loft.rings) {
        const auto first = static_cast<int>(mesh.vertices.size());
        mesh.vertices.insert(mesh.vertices.end(), ring.begin(), ring.end());
        for (int i = 0; first > 0 && i < count; ++i) {
            const int a = first + i;
            const int b = first + (i + 1) % count;
            // The diagonals of the two halves mirror each other, since a panel may be twisted.
            if (2 * i < count)
                mesh.triangles.insert(mesh.triangles.end(), {{a - count, b - count, b}, {a - count, b, a}});
            else
                mesh.triangles.insert(mesh.triangles.end(), {{a - count, b - count, a}, {b - count, b, a}});
        }
    }
    std::vector<int> first(count);
    std::vector<int> last(count);
    for (int i = 0; i < count; ++i) {
        first[i] = count - 1 - i;
        last[i] = static_cast<int>(mesh.vertices.size()) - count + i;
    }
    for (const std::vector<int>& cap : {first, last})
        std::ranges::copy(triangulateFace(mesh, cap), std::back_inserter(mesh.triangles));
    return welded(mesh, 0);
}

Loft planLoft(const Part& part, const Polyline2& outline, double taper)
{
    const Vec2 centre = part.bounds().center().head<2>();
    Loft loft;
    for (const bool isTop : {false, true}) {
        const bool narrows = taper < 1 && isTop == (part.narrowEnd != Part::End::Bottom);
        Polyline3& ring = loft.rings.emplace_back();
        for (const Vec2& corner : outline) {
            const Vec2 point = narrows ? Vec2(centre + taper * (corner - centre)) : corner;
            ring.emplace_back(point.x(), point.y(), (isTop ? part.high : part.low).z());
        }
    }
    return loft;
}

Loft profileLoft(const Part& part)
{
    using enum Part::End;
    const Box bounds = part.bounds();
    const int axis = part.narrowEnd == Top || part.narrowEnd == Bottom ? 2 : 0;
    const double full = (part.narrowEnd == Top || part.narrowEnd == Forward ? part.low : part.high)[axis];
    Loft loft;
    for (const double side : {-1, 1}) {
        Polyline3& ring = loft.rings.emplace_back();
        for (const Vec2& corner : part.outline) {
            const double share =
                std::lerp(1.0, part.taper, std::abs(corner[axis / 2] - full) / bounds.sizes()[axis]);
            ring.emplace_back(corner.x(), bounds.center().y() + side * share * bounds.sizes().y() / 2,
                              corner.y());
        }
    }
    return loft;
}

constexpr int ringPoints = 48;

Loft foilLoft(const Part& part)
{
    const Vec3 size = part.bounds().sizes();
    Loft loft{{}, true};
    for (const bool isRoot : {false, true}) {
        const double scale = isRoot ? 1 : part.taper;
        Polyline3& ring = loft.rings.emplace_back();
        for (int i = 0; i < ringPoints; ++i) {
            // From the trailing edge, which is closed by 0.1036 in place of the standard 0.1015.
            const int step = std::min(i, ringPoints - i);
            const double c = (1 + std::cos(2 * pi * step / ringPoints)) / 2;
            const double half =
                5 * (0.2969 * std::sqrt(c) - c * (0.126 + c * (0.3516 - c * (0.2843 - c * 0.1036))));
            ring.emplace_back(part.high.x() - (isRoot ? 0 : part.sweep) - c * scale * size.x(),
                              part.bounds().center().y() + (step == 0   ? 0
                                                            : i == step ? -half
                                                                        : half) *
                                                               scale * size.y(),
                              (isRoot ? part.high : part.low).z());
        }
    }
    return loft;
}

/// `profile` has places along the axis and radii, both as shares of the half-sizes.
Loft turnedLoft(const Part& part, int axis, const Polyline2& profile, double swell)
{
    Loft loft{{}, true};
    for (const Vec2& place : profile) {
        Polyline3& ring = loft.rings.emplace_back();
        for (int i = 0; i < ringPoints; ++i) {
            const Vec2 round = swell * place.y() * directionOf(2 * pi * i / ringPoints);
            Vec3 point;
            point[axis] = place.x();
            point[(axis + 1) % 3] = round.x();
            point[(axis + 2) % 3] = round.y();
            ring.emplace_back(part.bounds().center() + point.cwiseProduct(part.bounds().sizes()) / 2);
        }
    }
    return loft;
}

/// With `faceted`, what is round swells a little, so that the facets hold the true volume.
Loft roundLoft(const Part& part, bool faceted)
{
    const bool isBulb = part.shape == Part::Shape::Bulb;
    Polyline2 profile{{-1, 1}, {1, 1}};
    if (isBulb) {
        profile = {{-1, 0}, {1, 0}};
        for (int i = 1; i < ringPoints / 2; ++i)
            profile.insert(profile.end() - 1, directionOf(pi - 2 * pi * i / ringPoints));
    }
    const int axis = isBulb ? 0 : part.axis;
    const Loft inscribed = turnedLoft(part, axis, profile, 1);
    const double volume = part.bounds().volume() * pi / (isBulb ? 6 : 4);
    return faceted ? turnedLoft(part, axis, profile,
                                std::sqrt(volume / std::abs(volumeOf(loftedMesh(inscribed)))))
                   : inscribed;
}

/// Wound outwards.
Loft loftOf(const Part& part, bool faceted)
{
    using enum Part::Shape;
    const Polyline2 rectangle{part.low.head<2>(),
                              {part.high.x(), part.low.y()},
                              part.high.head<2>(),
                              {part.low.x(), part.high.y()}};
    Loft loft = part.shape == Box              ? planLoft(part, rectangle, 1)
                : part.shape == PlanOutline    ? planLoft(part, part.outline, part.taper)
                : part.shape == ProfileOutline ? profileLoft(part)
                : part.shape == Foil           ? foilLoft(part)
                                               : roundLoft(part, faceted);
    if (volumeOf(loftedMesh(loft)) < 0)
        std::ranges::reverse(loft.rings);
    return loft;
}

void addFlat(SplineBody& body, const Polyline3& corners)
{
    const Knots straight{1, {0, 0, 1, 1}};
    std::vector<SplineCurve> ring;
    for (std::size_t i = 0; i < corners.size(); ++i)
        if (const Vec3& next = corners[(i + 1) % corners.size()]; next != corners[i])
            ring.push_back({straight, {corners[i], next}});
    if (ring.size() >= 3)
        body.flats.push_back(std::move(ring));
}

SplineBody roundSplines(const Loft& loft)
{
    SplineBody body;
    for (const int start : {ringPoints, ringPoints / 2}) { // backwards, to face outwards
        std::vector<Polyline3> rows;
        for (const Polyline3& ring : loft.rings) {
            Polyline3& row = rows.emplace_back();
            for (int i = 0; i <= ringPoints / 2; ++i)
                row.push_back(ring[(start - i) % ringPoints]);
        }
        body.patches.push_back(patchThrough(rows, evenValues(0, 1, static_cast<int>(rows.size()) - 1),
                                            evenValues(0, 1, ringPoints / 2)));
    }
    if (loft.rings.front()[0] != loft.rings.front()[1]) {
        body.flats.push_back({body.patches[0].end(false), body.patches[1].end(false)});
        body.flats.push_back({reversed(body.patches[1].end(true)), reversed(body.patches[0].end(true))});
    }
    return body;
}

} // namespace

Mesh meshOf(const Part& part)
{
    return part.shape == Part::Shape::Mesh ? *part.mesh : loftedMesh(loftOf(part, true));
}

SplineBody splinesOf(const Part& part)
{
    if (part.shape == Part::Shape::Mesh)
        return splinesOf(*part.mesh);
    const Loft loft = loftOf(part, false);
    if (loft.isRound)
        return roundSplines(loft);
    SplineBody body;
    const Polyline3& first = loft.rings.front();
    const Polyline3& last = loft.rings.back();
    addFlat(body, {first.rbegin(), first.rend()});
    addFlat(body, last);
    for (std::size_t i = 0; i < first.size(); ++i) {
        const std::size_t next = (i + 1) % first.size();
        addFlat(body, {first[i], first[next], last[next], last[i]});
    }
    return body;
}

SplineBody splinesOf(const Mesh& mesh)
{
    SplineBody body;
    const double least = 1e-12 * boundsOf(mesh).sizes().squaredNorm();
    for (const Triangle& triangle : mesh.triangles)
        if (areaVector(mesh, triangle).norm() > least)
            addFlat(body,
                    {mesh.vertices[triangle[0]], mesh.vertices[triangle[1]], mesh.vertices[triangle[2]]});
    return body;
}

Mesh spaceOverDeck(const Polyline3& edge, double top)
{
    std::map<double, std::pair<Vec3, Vec3>> sides; // starboard and port, by x
    for (const Vec3& point : edge) {
        auto& [starboard, port] = sides.try_emplace(point.x(), point, point).first->second;
        starboard = point.y() < starboard.y() ? point : starboard;
        port = point.y() > port.y() ? point : port;
    }
    Loft loft;
    for (const auto& [x, pair] : sides) {
        const auto& [starboard, port] = pair;
        // The floor dips into the hull, so that no gap is left over a flat deck.
        const Vec3 dip = (starboard + port) / 2 - 0.05 * (port.y() - starboard.y()) * Vec3::UnitZ();
        const double roof = std::max({top, starboard.z(), port.z()}) + 1e-3 * (port.y() - starboard.y());
        loft.rings.push_back(
            {dip, port, {x, port.y(), roof}, {x, dip.y(), roof}, {x, starboard.y(), roof}, starboard});
    }
    return loft.rings.size() < 2 ? Mesh() : loftedMesh(loft);
}

} // namespace evolute
