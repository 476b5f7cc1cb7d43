#pragma once

#include "core/sailing/ocean/flow_field.h"

namespace evolute {

/// The wind or the current in NetCDF files that cover successive times, in any order; nothing if there are
/// none.
///
/// It is bilinear in space and linear in time, and is read in small blocks as it is asked for. A place is
/// missing where its nearest node is; elsewhere the nodes that are there share the weight of those that are
/// not.
std::shared_ptr<const FlowField> openField(const QStringList& paths, Medium medium, Warnings& warnings);

/// With `formulas`, the formula ocean gives a wind that no file does; and its current and islands too, if
/// there are no files at all. Any other ocean has the world's coasts.
Ocean openOcean(const QStringList& windFiles, const QStringList& currentFiles, bool formulas,
                Warnings& warnings);

/// Sorts files by what they hold; one may hold both. Throws, listing its variables, for one that holds
/// neither.
std::pair<QStringList, QStringList> windAndCurrentFiles(const QStringList& paths);

} // namespace evolute
