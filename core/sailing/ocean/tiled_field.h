#pragma once

#include "core/sailing/ocean/flow_field.h"

namespace evolute {

struct FieldTile {
    std::shared_ptr<const FlowField> field;
    Vec2 cell; ///< Its grid's steps of latitude and longitude.
};

/// Neighbouring tiles as one field. Where they overlap, the finest is taken, and a seam of one cell is
/// bridged.
std::shared_ptr<const FlowField> tiledField(std::vector<FieldTile> tiles);

} // namespace evolute
