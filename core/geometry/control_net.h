#pragma once

#include "core/geometry/mesh.h"

#include <utility>

namespace evolute {

/// The control net of a subdivision surface with creases, as FREE!ship has it.
struct ControlNet {
    enum class Kind { Regular, Crease, Dart, Corner };
    struct Face {
        std::vector<int> corners;
        int layer = 0;
    };
    using Edge = std::pair<int, int>; ///< The lower point first.

    Polyline3 points;
    std::vector<Kind> kinds; ///< Of each point.
    std::vector<Face> faces;
    std::vector<Edge> creases;
};

/// One round: each face is split, and then all points are averaged at once.
ControlNet subdivided(const ControlNet& net);

/// The faces of one layer, as triangles.
Mesh meshOfLayer(const ControlNet& net, int layer);

} // namespace evolute
