#pragma once

#include "core/base/units.h"

#include <vector>

namespace evolute {

/// The smallest of 1, 2 and 5 times a power of ten that is not below `least`.
double roundStep(double least);

/// The smallest n that is not below `least` and for which 1:n is a usual scale of a drawing.
double usualScale(double least);

/// The nearest number with so many significant digits.
double roundToDigits(double value, int digits);

/// `start`, `start + step` … up to and including `stop`, free of the noise of binary fractions.
/// Throws if the step leads away from `stop`, or gives over 100,000 values.
std::vector<double> steps(double start, double step, double stop);

/// The multiples of a round step above `low` and up to `high`; `most` of them at the most.
std::vector<double> roundValues(double low, double high, int most);
/// The same for SI values that should be round when shown in `units`.
std::vector<double> roundValues(const Units& units, Quantity quantity, double low, double high, int most);

/// `intervals + 1` evenly spaced values, both ends included.
std::vector<double> evenValues(double first, double last, int intervals);

} // namespace evolute
