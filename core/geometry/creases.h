#pragma once

#include "core/geometry/mesh.h"

namespace evolute {

/// The edges of a mesh along its chines, knuckles and deck edge: long chains that fold sharply, or far more
/// than the surface beside them. The facets of a round bilge are none.
std::vector<Segment> creasesOf(const Mesh& mesh);

/// The edges by which a closed mesh is drawn as seen along an axis: its outline, and where it folds sharply.
std::vector<Segment> contourOf(const Mesh& mesh, int axis);

} // namespace evolute
