#pragma once

#include "core/sailing/voyage/voyage.h"

namespace evolute {

/// GPX 1.1, with a track for each voyage. The warnings become its description.
QByteArray gpxText(const std::vector<Voyage>& voyages, const Warnings& warnings = {});

} // namespace evolute
