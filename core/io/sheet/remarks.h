#pragma once

#include "core/base/error.h"
#include "core/base/result_table.h"
#include "core/io/sheet/heading.h"

namespace evolute {

// What titles, footnotes and comments say of the numbers beside them.

enum class Measure { Length, Mass };

/// In kilograms, the unit of mass or weight that a heading names.
Value massUnitIn(const Heading& heading);

/// The unit in a statement such as “all dimensions in feet” or “Units: mm”. “Lpp 100 m” has none.
Value statedUnit(const QString& statement, Measure measure);

/// The unit that the remarks give for all of a table's lengths or masses. Empty if they give none, or
/// several.
Value notedUnit(const QStringList& remarks, Measure measure);

/// Quotes each remark that states another unit than the one that is `used`.
Warnings otherUnitWarnings(const QStringList& remarks, Measure measure, double used);

/// 1 if the words say that port is positive, and −1 if starboard is. Empty if they do not say.
Value sideSign(const QString& words);

} // namespace evolute
