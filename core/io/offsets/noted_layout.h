#pragma once

#include "core/io/offsets/offset_layout.h"
#include "core/io/offsets/sheet_notes.h"

namespace evolute {

/// Bare figures under “Station” are numbers and not positions, if a note gives a spacing that they do not
/// have.
void settleStations(OffsetLayout& layout, const Sheet& sheet, const TableHints& hints);

/// The user's hints, with what the sheet's own notes add to them.
TableHints withNotes(TableHints hints, const SheetNotes& notes, const OffsetLayout& layout,
                     Warnings& warnings);

/// Bare numbers over the waterlines are their heights, unless a note gives a spacing that says otherwise.
void settleByNotedSpacing(OffsetLayout& layout, const Sheet& sheet, const TableHints& hints,
                          Warnings& warnings);

} // namespace evolute
