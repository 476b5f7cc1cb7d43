#pragma once

#include "core/sailing/boat/boat_model.h"
#include "core/stability/hull_stability.h"

namespace evolute {

/// The rig of `boat` on this ship: her mass, water and hull take the place of the boat's own, and her GM that
/// of the lever. A fin under the hull is her keel, and is left out of the canoe body.
Sailboat boatOnShip(Sailboat boat, const HullStability& ship, Warnings& warnings);

/// The same with her righting curve, on the side to which she lists.
BoatModel modelOnShip(const Sailboat& boat, const HullStability& ship, Warnings& warnings);

} // namespace evolute
