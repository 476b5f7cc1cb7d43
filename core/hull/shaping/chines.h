#pragma once

#include "core/hull/shaping/long_lines.h"

/// Edits of the chines. Lines are counted as longLinesOf() gives them. Each throws, with the reason, if it
/// cannot be made.
namespace evolute {

/// The share of the girth from line `below` to the next at which the sections bend most.
double usualChineShare(const Offsets& offsets, std::size_t below);

/// Adds a chine on the present surface, at a share of the girth from line `below` to the next. Returns its
/// number among the lines.
std::size_t addChine(Offsets& offsets, std::size_t below, double share);

/// Rounds a chine off into a bilge.
void removeChine(Offsets& offsets, std::size_t line);

/// Makes the sections straight from a line to its neighbours.
void straightenBeside(Offsets& offsets, std::size_t line);

/// Brings the forward end of the lowest chine to the stem at `x`, where it adds a station if there is none.
/// The chine changes only forward of `from`. The first offset of that station is marked as a knuckle, which
/// tells the surface that the chine ends there.
void endChineOnStem(Offsets& offsets, std::size_t line, double from, double x);

} // namespace evolute
