#pragma once

#include "core/classroom/exhibit.h"
#include "core/hydrostatics/exact_triangle.h"

namespace evolute {

/// An exhibit's body afloat: everything about it that depends on neither its heel nor G.
struct Floater {
    /// With the material to the left. For a ship it is the midship section, which is for drawing only.
    Outline outline;
    Eigen::AlignedBox2d bounds;
    MetacentricCurves curves;
    std::vector<Centres> cusps;
    bool hasLesserCusps = false; ///< There are ripples too small to mark, as a faceted curve has.
    Centres upright;
    bool isPrism = true; ///< The outline is what floats.
    bool isTabulated = false;
    std::optional<ExactRectangle> exact;
    std::optional<ExactTriangle> exactTriangle;
    std::vector<Centres> rows; ///< Of a table.
};

bool needsHull(const Exhibit& exhibit);

/// The z of the body's bottom and top. A wall-sided hull has no top, and is given a usual one.
std::pair<double, double> heightsOf(const Exhibit& exhibit, const Hull* hull);

/// The section that an exhibit's shape and proportions give. `hull` may be null where the exhibit needs none.
Outline outlineOf(const Exhibit& exhibit, const Hull* hull);

/// Throws if the section crosses itself, the water misses it, or a hull is needed and there is none.
Floater floaterOf(const Exhibit& exhibit, const std::shared_ptr<const Hull>& hull);

/// A part of a section, and its centroid if it has any area.
struct SectionPart {
    Outline outline;
    std::optional<Vec2> centroid;
};

/// What has gone under water since it was upright, and what has come out.
SectionPart immersedWedge(const Floater& floater, const Centres& heeled);
SectionPart emergedWedge(const Floater& floater, const Centres& heeled);
SectionPart wetPart(const Floater& floater, const Centres& heeled);
SectionPart dryPart(const Floater& floater, const Centres& heeled);

/// The textbook's way from the wedges to BM, for a unit length of a prism.
struct WedgeWorking {
    double wedge = 0;  ///< The area of either.
    double travel = 0; ///< From the one's centroid to the other's, parallel to the water.
    double wet = 0;

    /// Of B, parallel to the water.
    double shift() const { return wedge * travel / wet; }
};

/// None while the body is upright.
std::optional<WedgeWorking> wedgeWorking(const Floater& floater, const Centres& heeled);

/// The wet and dry parts balance about the centre of the whole, so B = centre + k·(B′ − centre).
struct Complement {
    Vec2 centre;
    double k = -1;

    /// From a point of the wet part's curves to its like on the dry part's.
    Vec2 dry(const Vec2& wet) const { return centre + (wet - centre) / k; }
};

Complement complementOf(const Floater& floater);

/// Gives an exhibit whose body has just been exchanged a draught and a G that suit it, in the proportions
/// that they had in `before`. A hull's own are `draft` and `kg`.
void fitLoading(Exhibit& exhibit, const Exhibit& before, const Hull* hull, double draft, double kg);

} // namespace evolute
