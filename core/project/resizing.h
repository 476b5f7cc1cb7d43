#pragma once

#include "core/project/project.h"

namespace evolute {

/// Lpp (or the length overall, without perpendiculars), the greatest breadth, the height of the deck edge
/// amidships, and the design draught.
MainDimensions mainDimensions(const Project& project, const Hull& hull);

/// What becomes of the masses that are typed, of weights and of the whole ship, when the hull is stretched.
enum class Masses { Scaled, Kept };

/// Stretches the hull about the origin by a factor along each axis, and its draughts and centres with it.
void stretch(Project& project, const Vec3& factors, Masses masses = Masses::Scaled);

/// Moves all that is on board with a hull that is stretched about the origin.
void stretchOutfit(Project& project, const Vec3& factors, Masses masses = Masses::Scaled);

/// Whether the project has any mass that stretch() could scale.
bool hasTypedMasses(const Project& project);

} // namespace evolute
