#pragma once

#include "core/base/error.h"
#include "core/geometry/mesh.h"

namespace evolute {

/// One closed mesh of closed, outward-wound bodies, in which what they share counts once.
Mesh united(const std::vector<Mesh>& bodies);

/// The same, with a warning for each body that lies inside another, and so displaces nothing more.
Mesh joinedBodies(std::vector<Mesh> bodies, Warnings& warnings);

struct HullAndAttachments {
    Mesh hull;
    std::vector<Mesh> attached;
};

/// Tells the hull from the bodies that are attached to it, such as a deckhouse or a skeg. The hull is the
/// largest body, those that touch none, and those that are over a third as large and reach as low as its
/// middle.
HullAndAttachments sortedBodies(std::vector<Mesh> bodies, Warnings& warnings);

} // namespace evolute
