#pragma once

#include "core/hull/half_sections.h"

namespace evolute {

/// A half section on which places are named by their girth from the keel.
struct GirthedSection : HalfSection {
    GirthedSection(double position, HalfSection section);

    Vec2 at(double girth) const;
    double nearestGirth(const Vec2& point) const;

    double x;
    std::vector<double> girths; ///< Of the line's points.
};

/// A line along a stretch of the hull, as its girth on each section there.
using Seam = std::vector<double>;

/// A run of sections along which the same knuckles run. Its first section is the last of the stretch before.
struct Stretch {
    std::size_t first;
    std::size_t last;
    std::vector<Seam> seams; ///< The keel, the knuckles, and the middle of the deck, in that order.
};

/// Divides the length where a knuckle of some length begins or ends. `size` is that of the largest section.
std::vector<Stretch> stretchesOf(const std::vector<GirthedSection>& sections, double size);

} // namespace evolute
