#pragma once

#include "core/project/project.h"
#include "core/sailing/boat/boat_model.h"
#include "core/stability/hull_stability.h"

namespace evolute {

/// The project's boat, on the project's hull if she stands on that. `ship` saves floating the hull afresh.
BoatModel boatOf(const Project& project, Warnings& warnings, std::shared_ptr<const HullStability> ship = {});

} // namespace evolute
