#pragma once

#include "core/base/units.h"

namespace evolute {

/// Sets the units in which errors and warnings quote their numbers from now on, on every thread. Until it is
/// called they are the standard ones.
void quoteIn(const Units& units);

/// The units that were last set.
Units quotingUnits();

/// A number in SI units as a message quotes it, with its unit: "2.5 m" or "8.2021 ft".
QString quoted(Quantity quantity, double value, int digits = 6);

/// The same for a short length: in centimetres or inches.
QString quotedShort(double length, int digits = 6);

} // namespace evolute
