#pragma once

#include "core/base/text.h"
#include "ui/document/records.h"

namespace evolute {

/// Adds the columns of the Weight that `pick` finds in a row.
template <typename List, typename Pick>
void addWeightColumns(RecordsOf<List>& records, Pick pick)
{
    using enum Quantity;
    records.add(
        {"name", Text::tr("Name")}, [pick](auto& row) -> auto& { return pick(row).name; });
    records.add(
        {"mass", Text::tr("Mass"), Mass}, [pick](auto& row) -> auto& { return pick(row).mass; });
    records.add(
        {"lcg", Text::tr("LCG"), Length, Text::tr("Forward of x = 0")}, [pick](auto& row) -> auto& {
            return pick(row).lcg;
        });
    records.add(
        {"tcg", Text::tr("TCG"), Length, Text::tr("Positive to port. Leave it empty on the centreline")},
        [pick](auto& row) -> auto& { return pick(row).tcg; });
    records.add(
        {"vcg", Text::tr("VCG"), Length, Text::tr("The height above the baseline")},
        [pick](auto& row) -> auto& { return pick(row).vcg; });
}

} // namespace evolute
