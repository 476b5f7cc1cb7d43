#pragma once

#include "core/sailing/voyage.h"

namespace evolute {

/// GPX 1.1, with a track for each voyage.
QByteArray gpxText(const std::vector<Voyage>& voyages);

} // namespace evolute
