#pragma once

#include "core/geometry/mesh.h"

namespace evolute {

/// A closed mesh that is added to others, or taken away from them.
struct Operand {
    const Mesh* mesh = nullptr;
    bool deducts = false;
    const Mesh* within = nullptr; ///< If it is given, only what also lies inside this closed mesh counts.
};

/// The surface of what lies in any added operand and in no deducted one. Faces that touch count as hidden.
///
/// The result is closed as a shape, and so is exact for integrals and slices, but its cut triangles share no
/// vertices; see sealed(). To settle faces that coincide, all meshes but the first are grown by about 10⁻¹¹
/// of the whole. Unlike corefinement, this needs no manifold that is free of self-intersections, which few
/// hulls are. Throws if the result does not close.
Mesh combined(const std::vector<Operand>& operands);

/// The same surface with shared vertices, and with every edge run equally often both ways.
Mesh sealed(const Mesh& mesh);

} // namespace evolute
