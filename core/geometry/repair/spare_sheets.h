#pragma once

#include "core/geometry/mesh.h"

/// Finding the parts of an open mesh that are no part of the hull's skin. Each returns how many it removed.
namespace evolute {

/// Removes patches that lie on another, within `tolerance`, as a surface exported twice does.
int removeDoubledPatches(Mesh& mesh, double tolerance);

/// Removes the sheets that hang on edges shared by three triangles, such as bulkheads.
int removeInnerSheets(Mesh& mesh);

} // namespace evolute
