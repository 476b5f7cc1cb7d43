#pragma once

#include "core/digitizer/axes/label_rows.h"

namespace evolute {

/// The unit of length that the words round a plot give for its y axis; empty if they give none. Throws if
/// they have a factor, such as “× 1000” or “1e−1”: small print of that kind is read too poorly to be applied.
QString unitInTitles(const Lettering& lettering, const LabelRow& row, const LabelRow& column,
                     DigitReader& reader);

} // namespace evolute
