#pragma once

#include "core/base/cancellation.h"
#include "core/geometry/mesh.h"

#include <QByteArray>

namespace evolute {

/// The faces of a PLY file, text or binary, as triangles. Colours and normals are passed over.
Mesh parsePly(const QByteArray& bytes, const Cancellation& cancellation = {});

} // namespace evolute
