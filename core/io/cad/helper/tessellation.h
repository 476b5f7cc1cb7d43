#pragma once

#include "core/geometry/mesh.h"

#include <TopoDS_Face.hxx>

namespace evolute {

/// Gives the shape's faces triangles, finer and finer until less than 0.05 % of the volume lies between them
/// and the surfaces, or they become too many. Returns the share that does.
double tessellate(const TopoDS_Shape& shape);

/// A face's triangles, wound as the face is. Chords lie inside a convex surface, so the inner vertices are
/// moved out by the mean gap round them, which takes away most of the error that is left.
Mesh meshOf(const TopoDS_Face& face);

} // namespace evolute
