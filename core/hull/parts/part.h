#pragma once

#include "core/geometry/mesh.h"

#include <QStringList>

#include <memory>

namespace evolute {

/// Something that a ship has beside its hull, such as a deckhouse, a skeg or a cockpit.
struct Part {
    enum class Shape {
        Box,
        PlanOutline,    ///< `outline`, as (x, y), drawn out from the bottom to the top.
        ProfileOutline, ///< `outline`, as (x, z), drawn out to either side.
        Foil,           ///< An upright NACA four-digit section. Its bounds are those of the root, at the top.
        Bulb,           ///< An ellipsoid.
        Cylinder,
        Mesh,
    };
    enum class Role { Buoyant, Deducted, Windage };
    enum class End { Top, Bottom, Aft, Forward };

    QString name;
    Shape shape = Shape::Box;
    Role role = Role::Buoyant;
    /// The corners of its bounds. An outline or a mesh fills them: change them through withBounds().
    Vec3 low = Vec3::Zero();
    Vec3 high = Vec3::Ones();
    Polyline2 outline;
    /// At its narrow end, the size of a plan outline, the breadth of a profile or the chord of a foil is this
    /// share of the full one.
    double taper = 1;
    End narrowEnd = End::Top; ///< Of an outline. A plan outline narrows only to the top or the bottom.
    double sweep = 0;         ///< How far the leading edge of a foil's tip lies aft of its root's.
    int axis = 2;             ///< Of a cylinder.
    std::shared_ptr<const Mesh> mesh;
    bool mirrored = false; ///< It has a twin across the centreline.
    bool withinDeckEdge =
        false; ///< Only what stands over the deck counts, so that it follows the ship's side.
    bool enabled = true;

    Box bounds() const { return {low, high}; }
    bool hasOutline() const { return shape == Shape::PlanOutline || shape == Shape::ProfileOutline; }
    /// The ship's axis along which the second coordinate of the outline lies.
    int outlineAxis() const { return shape == Shape::PlanOutline ? 1 : 2; }
    bool operator==(const Part& other) const;
};

// For people, in the order of each enumeration.
QStringList partShapeTitles();
QStringList partRoleTitles();
QStringList partEndTitles();

/// Throws, with the reason, unless the part is a solid.
void validate(const Part& part);

/// True if the part, with its twin, is by construction the same on both sides.
bool isSymmetric(const Part& part);

Part meshPart(const QString& name, Mesh mesh);

/// Moved and stretched to these bounds. Throws if they are empty.
Part withBounds(Part part, const Box& bounds);
/// With bounds that fit the outline.
Part withOutline(Part part, Polyline2 outline);

} // namespace evolute
