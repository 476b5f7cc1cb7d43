#pragma once

#include "core/hull/hull.h"

#include <set>

namespace evolute {

/// The indices of the buoyant parts whose surface meets neither the hull's nor that of another such part.
/// Unless it is a float, such a part has been put in the wrong place.
std::set<int> looseParts(const Hull& hull);

} // namespace evolute
