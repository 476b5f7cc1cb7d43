#pragma once

#include "core/stability/hull_stability.h"
#include "core/stability/particulars.h"

namespace evolute {

/// A place where water would get in.
struct Opening {
    QString name;
    Vec3 point = Vec3::Zero();
    bool bothSides = true; ///< It has a twin across the centreline.

    Polyline3 points() const;
    bool operator==(const Opening&) const = default;
};

/// What a ship has above her hull.
struct Topsides {
    std::vector<Opening> openings;
    /// The skyline of her superstructure and deck cargo, as (x, z). It catches wind, and does not float.
    Polyline2 skyline;

    bool operator==(const Topsides&) const = default;
};

/// The hull seen from the side, in upright strips.
struct SideView {
    struct Strip {
        double x;
        double bottom;
        double top;
    };
    double aft = 0;
    double width = 0; ///< Of each strip.
    std::vector<Strip> strips;

    /// As one polygon of (x, z).
    Polyline2 outline() const;
};

SideView sideViewOf(const Hull& hull);

/// The same for any closed mesh, in so many strips. With `axis` 1 it is seen from above, and “top” is to
/// port.
SideView silhouetteOf(const Mesh& mesh, int axis, int count);

struct Windage {
    double area = 0;
    Vec2 centre = Vec2::Zero(); ///< (x, z)
};

/// Of all that is above an upright waterplane, within the hull's length.
Windage windageOf(const SideView& side, const Polyline2& skyline, const Waterplane& water);

/// The least heel, to either side, at which an opening goes under; π if it never does.
/// If the curve ends before that, it is taken to go under there.
double immersionAngle(const HullStability& stability, const Opening& opening);

/// What the hull and her topsides tell. The flooding angle is unknown if she has no openings.
/// `side` saves going over a large mesh again.
Particulars hullParticulars(const HullStability& stability, const Topsides& topsides,
                            const SideView* side = nullptr);

} // namespace evolute
