#pragma once

#include "core/io/meshes/model.h"

namespace evolute {

/// A FREE!ship model, binary (.fbm) or text (.ftm), subdivided as often as it asks. Symmetric layers come
/// with their mirror image, and those count that are marked for hydrostatics.
Model parseFreeshipModel(const QByteArray& bytes);

} // namespace evolute
