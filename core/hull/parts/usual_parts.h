#pragma once

#include "core/base/units.h"
#include "core/hull/hull.h"

namespace evolute {

/// One of each usual kind of part, named, and sized and placed to suit the hull at this draught. Their
/// figures are round in `units`.
std::vector<Part> usualParts(const Hull& ship, double draft, const Units& units = Units::standard());

/// Their names, in the same order.
QStringList usualPartNames();

/// The name, or with the lowest number after it that makes it new among the parts.
QString newPartName(const QString& name, const std::vector<Part>& parts);

} // namespace evolute
