#pragma once

#include "core/project/project.h"

namespace evolute {

/// Lpp (or the length overall, without perpendiculars), the greatest breadth, the height of the deck edge
/// amidships, and the design draught.
MainDimensions mainDimensions(const Project& project, const Hull& hull);

/// Stretches the hull about the origin by a factor along each axis, and her draughts and weight with her.
void stretch(Project& project, const Vec3& factors);

/// Moves all that is aboard with a hull that is stretched about the origin.
void stretchOutfit(Project& project, const Vec3& factors);

} // namespace evolute
