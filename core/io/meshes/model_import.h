#pragma once

#include "core/base/cancellation.h"
#include "core/hull/hull.h"
#include "core/io/meshes/mesh_axes.h"
#include "core/io/meshes/model.h"

namespace evolute {

struct ModelShip {
    HullShape shape;
    Value draft; ///< The design draught, if the model tells it.
};

/// For each layer, whether it is taken. Throws if the hints name one that the model does not have.
std::vector<bool> takenLayers(const Model& model, const MeshHints& hints);

/// Turns the layers that are taken into a closed hull, and the bodies that are attached to it into parts.
/// `unit` overrides the model's. Throws MeshLeak if the hull cannot be closed.
ModelShip shipOfModel(const Model& model, Value unit, const MeshHints& hints, Warnings& warnings,
                      const Cancellation& cancellation = {});

} // namespace evolute
