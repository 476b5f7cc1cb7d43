#include "core/hull/parts/part.h"

#include "core/base/limits.h"
#include "core/base/quoting.h"
#include "core/geometry/polygon.h"

#include <algorithm>

namespace evolute {
namespace {

void checkBounds(const Box& bounds)
{
    const std::array problems{Text::tr("the forward end must lie forward of the aft end"),
                              Text::tr("the breadth must be above zero"),
                              Text::tr("the top must lie above the bottom")};
    for (int axis = 0; axis < 3; ++axis)
        if (!(bounds.sizes()[axis] > 1e-6 * bounds.sizes().norm()))
            throw Error(problems[axis]);
}

} // namespace

bool Part::operator==(const Part& other) const
{
    const auto plain = [](const Part& part) {
        return std::tie(part.name, part.shape, part.role, part.low, part.high, part.outline, part.taper,
                        part.narrowEnd, part.sweep, part.axis, part.mirrored, part.withinDeckEdge,
                        part.enabled);
    };
    return plain(*this) == plain(other) &&
           (mesh == other.mesh || (mesh && other.mesh && *mesh == *other.mesh));
}

QStringList partShapeTitles()
{
    return {Text::tr("Box"),
            Text::tr("Outline in plan"),
            Text::tr("Outline in profile"),
            Text::tr("Foil"),
            Text::tr("Bulb"),
            Text::tr("Cylinder"),
            Text::tr("Mesh")};
}

QStringList partRoleTitles()
{
    return {Text::tr("Buoyant"), Text::tr("Deducted"), Text::tr("Windage only")};
}

QStringList partEndTitles()
{
    return {Text::tr("Top"), Text::tr("Bottom"), Text::tr("Aft end"), Text::tr("Forward end")};
}

void validate(const Part& part)
{
    if (part.hasOutline()) {
        limits::outlineCorners.check(std::ssize(part.outline));
        const double least = 1e-9 * boundsOf({part.outline}).sizes().squaredNorm();
        if (const std::optional<Vec2> place = selfCrossing(part.outline, least))
            throw Error(Text::tr("the outline crosses itself near x = %1")
                            .arg(quoted(Quantity::Length, place->x(), 4)));
        if (part.outline.size() < 3 || !(std::abs(signedArea(part.outline)) > least))
            throw Error(Text::tr("the outline needs three corners or more that enclose an area"));
    }
    checkBounds(part.bounds());
    if (!(part.taper >= 0.01 && part.taper <= 1))
        throw Error(Text::tr("the taper must lie between 0.01 and 1"));
    if (part.shape == Part::Shape::Mesh && !(part.mesh && volumeOf(*part.mesh) > 0))
        throw Error(Text::tr("the mesh encloses no volume"));
}

bool isSymmetric(const Part& part)
{
    if (part.mirrored)
        return true;
    if (part.shape != Part::Shape::PlanOutline)
        return part.shape != Part::Shape::Mesh && part.low.y() == -part.high.y();
    Polyline2 image;
    for (auto corner = part.outline.rbegin(); corner != part.outline.rend(); ++corner)
        image.emplace_back(corner->x(), -corner->y());
    const auto start = std::ranges::find(image, part.outline.front());
    std::rotate(image.begin(), start, image.end());
    return image == part.outline;
}

Part meshPart(const QString& name, Mesh mesh)
{
    const Box bounds = boundsOf(mesh);
    return {.name = name,
            .shape = Part::Shape::Mesh,
            .low = bounds.min(),
            .high = bounds.max(),
            .mesh = std::make_shared<const Mesh>(std::move(mesh))};
}

Part withBounds(Part part, const Box& bounds)
{
    checkBounds(bounds);
    const Box before = part.bounds();
    // From the centre, so that what is symmetric stays so to the last bit.
    const auto moved = [&](double value, int axis) {
        if (before.min()[axis] == bounds.min()[axis] && before.max()[axis] == bounds.max()[axis])
            return value;
        return value == before.min()[axis] ? bounds.min()[axis]
               : value == before.max()[axis]
                   ? bounds.max()[axis]
                   : bounds.center()[axis] +
                         (value - before.center()[axis]) * (bounds.sizes()[axis] / before.sizes()[axis]);
    };
    for (Vec2& corner : part.outline)
        corner = {moved(corner.x(), 0), moved(corner.y(), part.outlineAxis())};
    if (part.mesh) {
        Mesh mesh = *part.mesh;
        for (Vec3& vertex : mesh.vertices)
            vertex = {moved(vertex.x(), 0), moved(vertex.y(), 1), moved(vertex.z(), 2)};
        part.mesh = std::make_shared<const Mesh>(std::move(mesh));
    }
    part.low = bounds.min();
    part.high = bounds.max();
    return part;
}

Part withOutline(Part part, Polyline2 outline)
{
    const Eigen::AlignedBox2d bounds = boundsOf({outline});
    for (int i = 0; i < 2 && !outline.empty(); ++i) {
        part.low[i * part.outlineAxis()] = bounds.min()[i];
        part.high[i * part.outlineAxis()] = bounds.max()[i];
    }
    part.outline = std::move(outline);
    return part;
}

} // namespace evolute
