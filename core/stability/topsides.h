#pragma once

#include "core/stability/hull_stability.h"
#include "core/stability/particulars.h"

namespace evolute {

/// A place where water would get in.
struct Opening {
    enum class Kind {
        Unprotected,  ///< It cannot be closed weathertight, and so sets the downflooding angle.
        Weathertight, ///< It may go under for a moment, but must not lie under water.
    };

    QString name;
    Vec3 point = Vec3::Zero();
    bool bothSides = true; ///< It has a twin across the centreline.
    Kind kind = Kind::Unprotected;

    Polyline3 points() const;
    bool operator==(const Opening&) const = default;
};

/// For people, by Opening::Kind.
QStringList openingKindTitles();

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
    std::vector<SideView> parts; ///< Those that the wind sees, each in strips of its own.

    /// The strip at `x`, if the view reaches there.
    const Strip* stripAt(double x) const;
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

/// Of all that is above an upright waterplane. What overhangs an end of the hull counts down to the deck
/// there.
Windage windageOf(const SideView& side, const Polyline2& skyline, const Waterplane& water);

/// The least heel, to either side, at which an opening goes under; π if it never does.
/// If the curve ends before that, it is taken to go under there.
double immersionAngle(const HullStability& stability, const Opening& opening);

/// The same for heel to one side: 1 starboard, −1 port. It looks no further than `reach`, and then gives
/// that.
double immersionAngle(const HullStability& stability, const Opening& opening, int side, double reach = pi);

/// The heels to one side, as positive angles, at which water reaches the deck and gets in.
struct SideAngles {
    Value flooding; ///< Unknown if no opening is unprotected.
    Value deckEdge;

    bool operator==(const SideAngles&) const = default;
};

/// To starboard, and then to port.
std::array<SideAngles, 2> sideAngles(const HullStability& stability, const Topsides& topsides);

/// What the hull and the topsides tell. Each angle is the lesser of the two sides'.
/// `side` saves going over a large mesh again, and `angles` finding those again.
Particulars hullParticulars(const HullStability& stability, const Topsides& topsides,
                            const SideView* side = nullptr,
                            const std::array<SideAngles, 2>* angles = nullptr);

} // namespace evolute
