#include "core/hull/parts/part_edits.h"

#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {
namespace {

Part withCornerAt(const Part& part, std::size_t corner, Vec2 place, bool staysSymmetric)
{
    Polyline2 outline = part.outline;
    if (staysSymmetric && part.shape == Part::Shape::PlanOutline) {
        const Vec2 image(outline[corner].x(), -outline[corner].y());
        place.y() = image.y() == 0 ? 0 : place.y();
        std::ranges::replace(outline, image, Vec2(place.x(), 0 - place.y()));
    }
    outline[corner] = place;
    return withOutline(part, outline);
}

} // namespace

std::vector<PartHandle> handlesOf(const Part& part, int viewAxis)
{
    using enum PartHandle::Kind;
    const Vec3 centre = part.bounds().center();
    std::vector<PartHandle> handles{{Whole, centre}};
    for (int axis = 0; axis < 3; ++axis) {
        for (const bool isHigh : {false, true}) {
            Vec3 position = centre;
            position[axis] = (isHigh ? part.high : part.low)[axis];
            if (part.shape == Part::Shape::Foil && axis == 0)
                position.z() = part.high.z();
            if (axis != viewAxis)
                handles.push_back({Side, position, axis, isHigh});
        }
    }
    for (int i = 0; part.hasOutline() && viewAxis == 3 - part.outlineAxis() && i < std::ssize(part.outline);
         ++i) {
        Vec3 position = centre;
        position.x() = part.outline[i].x();
        position[part.outlineAxis()] = part.outline[i].y();
        handles.push_back({Corner, position, i});
    }
    if (part.shape == Part::Shape::Foil && viewAxis == 1) {
        const Vec3 nose(part.high.x() - part.sweep, centre.y(), part.low.z());
        handles.push_back({TipLeadingEdge, nose});
        handles.push_back({TipTrailingEdge, nose - part.taper * part.bounds().sizes().x() * Vec3::UnitX()});
    }
    return handles;
}

Part dragged(const Part& part, const PartHandle& handle, const Vec3& by, double precision, bool free)
{
    using enum PartHandle::Kind;
    const auto rounded = [&](double value) {
        return roundToDigits(precision * std::round(value / precision), 13);
    };
    const auto moved = [&](double value, int axis) {
        return by[axis] == 0 ? value : rounded(value + by[axis]);
    };
    const bool staysSymmetric = !free && part.low.y() == -part.high.y();
    Box bounds = part.bounds();
    Part result = part;
    if (handle.kind == Whole) {
        for (int axis = 0; axis < 3; ++axis)
            for (Vec3* corner : {&bounds.min(), &bounds.max()})
                if (by[axis] != 0 && (axis != 1 || !staysSymmetric))
                    (*corner)[axis] = roundToDigits((*corner)[axis] + rounded(by[axis]), 13);
        result = withBounds(part, bounds);
    } else if (handle.kind == Side) {
        double& side = (handle.isHigh ? bounds.max() : bounds.min())[handle.index];
        side = moved(side, handle.index);
        if (handle.index == 1 && staysSymmetric)
            (handle.isHigh ? bounds.min() : bounds.max()).y() = -side;
        result = withBounds(part, bounds);
    } else if (handle.kind == Corner) {
        const Vec2& corner = part.outline[handle.index];
        result = withCornerAt(part, handle.index,
                              {moved(corner.x(), 0), moved(corner.y(), part.outlineAxis())}, staysSymmetric);
    } else {
        const double x = moved(handle.position.x(), 0);
        if (handle.kind == TipLeadingEdge)
            result.sweep = roundToDigits(part.high.x() - x, 12);
        else
            result.taper = std::clamp(
                std::round(100 * (part.high.x() - part.sweep - x) / bounds.sizes().x()) / 100, 0.01, 1.0);
        result.low.z() = moved(part.low.z(), 2);
    }
    validate(result);
    return result;
}

Part withSideAt(const Part& part, int axis, bool isHigh, double place)
{
    Box bounds = part.bounds();
    (isHigh ? bounds.max() : bounds.min())[axis] = place;
    if (!(bounds.sizes()[axis] > 0))
        (isHigh ? bounds.min() : bounds.max())[axis] =
            roundToDigits(place + (isHigh ? -1 : 1) * part.bounds().sizes()[axis], 13);
    return withBounds(part, bounds);
}

Part withBreadth(const Part& part, double centre, double breadth)
{
    Box bounds = part.bounds();
    bounds.min().y() = roundToDigits(centre - breadth / 2, 13);
    bounds.max().y() = roundToDigits(centre + breadth / 2, 13);
    return withBounds(part, bounds);
}

void insertCorner(Polyline2& outline, std::size_t corner)
{
    const std::size_t count = outline.size();
    const Vec2 middle = (outline[(corner + count - 1) % count] + outline[corner % count]) / 2;
    outline.insert(outline.begin() + static_cast<std::ptrdiff_t>(corner), middle);
}

} // namespace evolute
