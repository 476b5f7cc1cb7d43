#pragma once

#include "core/base/error.h"
#include "core/geometry/mesh.h"

namespace evolute {

/// Mends loose CAD patches in ship axes, each with vertices of its own, and says how. It cuts off what runs a
/// little past another patch, or past the centreplane of half a hull, and leaves out the planes of the
/// drawing.
Mesh withoutOverruns(const Mesh& patches, Warnings& warnings);

} // namespace evolute
