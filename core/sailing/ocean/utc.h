#pragma once

#include "core/base/error.h"

#include <vector>

namespace evolute {

// A moment is a number of seconds since the start of 1970, in UTC.

/// Reads `2024-01-03`, `2024-01-03 12:00` and `2024-01-03T12:00:00+01:00`. Without a zone it is UTC.
double parseMoment(const QString& text);

/// "2024-01-03 12:00".
QString momentText(double moment);

/// "2024-01-03T12:00:00Z".
QString isoText(double moment);

/// The moments of a time axis under the CF conventions: `units` is such as "hours since 1950-01-01".
/// The dates of a model's calendar are carried over to the real one, with a warning.
std::vector<double> cfMoments(std::vector<double> values, const QString& units, const QString& calendar,
                              Warnings& warnings);

} // namespace evolute
