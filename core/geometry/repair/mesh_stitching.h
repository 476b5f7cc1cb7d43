#pragma once

#include "core/geometry/mesh.h"

namespace evolute {

struct Stitching {
    int joins = 0;
    double widestGap = 0;
    int turned = 0; ///< Triangles that were wound against their neighbours.
};

/// Sews the free edges of loose patches together, the nearest first and across gaps up to `reach`, and
/// winds them all alike. Only free edges move, and patches need not have vertices at the same places.
Stitching stitch(Mesh& mesh, double reach);

/// Splits free edges at the free vertices that lie on them, within `reach`. Nothing is moved or turned.
void splitAtVertices(Mesh& mesh, double reach);

} // namespace evolute
