#pragma once

#include "core/hull/parts/part.h"

namespace evolute {

/// A place on a part by which it is dragged.
struct PartHandle {
    enum class Kind { Whole, Side, Corner, TipLeadingEdge, TipTrailingEdge };

    Kind kind;
    Vec3 position;
    int index = 0;       ///< The axis of a side, or the number of a corner of the outline.
    bool isHigh = false; ///< Of a side: it is the one at the greater coordinate.
};

/// Those that serve in a view along this axis.
std::vector<PartHandle> handlesOf(const Part& part, int viewAxis);

/// With a handle moved. The coordinates that change are rounded to multiples of `precision`. Unless `free`,
/// what is symmetric about the centreline stays so. Throws if the part would be no solid.
Part dragged(const Part& part, const PartHandle& handle, const Vec3& by, double precision, bool free = false);

/// With one side moved. If that would pass the opposite side, the whole part moves instead.
Part withSideAt(const Part& part, int axis, bool isHigh, double place);
/// Throws unless the breadth is above zero.
Part withBreadth(const Part& part, double centre, double breadth);

/// Puts a new corner before this one, halfway along the side.
void insertCorner(Polyline2& outline, std::size_t corner);

} // namespace evolute
