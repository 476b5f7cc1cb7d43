#pragma once

#include "core/geometry/attitude.h"
#include "core/io/meshes/model.h"

namespace evolute {

/// A low-order WAMIT geometry file, completed by its planes of symmetry. Its gravity tells its unit.
Model parseGdf(const QByteArray& bytes);

/// True if the text begins as a Nemoh mesh does.
bool isNemohMesh(const QByteArray& bytes);
/// A Nemoh mesh, completed by its plane of symmetry.
Model parseNemoh(const QByteArray& bytes);

/// The wetted part of a closed mesh as a WAMIT file. Its axes are the earth's, with z = 0 in the water's
/// surface and x = y = 0 in line with the ship's origin. Throws if nothing is wet.
QByteArray gdfText(const Mesh& mesh, const Waterplane& water, const QString& title);

} // namespace evolute
