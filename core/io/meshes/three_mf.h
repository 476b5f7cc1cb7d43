#pragma once

#include "core/io/meshes/model.h"

namespace evolute {

/// A 3MF package, with a layer for each item that it builds. Supports and other objects that are not part of
/// the model do not count.
Model parse3mf(const QByteArray& bytes);

} // namespace evolute
