#pragma once

#include "core/base/cancellation.h"
#include "core/base/error.h"
#include "core/geometry/mesh.h"

#include <optional>

namespace evolute {

/// Turns loose triangles in ship axes into closed bodies, wound outwards, and says what that took: it
/// welds, sews patches, mirrors half a hull about y = 0, and caps an open deck or end.
/// `mirror` overrides the judgement of whether it is half a hull. Throws MeshLeak if it still leaks.
Mesh closedBodies(const Mesh& loose, Warnings& warnings, std::optional<bool> mirror = {},
                  const Cancellation& cancellation = {});

/// The same, with each body by itself, whether or not they overlap.
std::vector<Mesh> closedShells(const Mesh& loose, Warnings& warnings, std::optional<bool> mirror = {},
                               const Cancellation& cancellation = {});

/// True if the triangles close by themselves once their seams are sewn, without a cap or a mirror image.
bool isClosedAlone(const Mesh& loose);

/// Patches are sewn across gaps up to this share of the hull's size.
inline constexpr double widestSeam = 3e-3;

} // namespace evolute
