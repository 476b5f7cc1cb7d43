#pragma once

#include "core/base/error.h"
#include "core/hull/offsets.h"

namespace evolute {

/// Completes stations, which run from aft to forward and from keel to deck, by the hull's profile: the stern,
/// keel and stem as one line of (x, z). Each station is carried down to the keel, and more are added out to
/// the stem and the stern. Heights within `tolerance` agree.
void completeByProfile(std::vector<Station>& stations, const Polyline2& profile, double tolerance,
                       Warnings& warnings);

} // namespace evolute
