#pragma once

#include "core/base/error.h"
#include "core/geometry/mesh.h"

namespace evolute {

/// An open boat that is modelled with the thickness of its skin encloses only that skin, but displaces all
/// that is inside it. This keeps the outside of each such body and decks it over. Others stay as they are.
/// Throws if a body is hollow and cannot be decked.
Mesh withOpenBoatsFilled(Mesh bodies, Warnings& warnings);

} // namespace evolute
