#pragma once

#include "core/base/error.h"
#include "core/geometry/mesh.h"

#include <memory>

namespace evolute {

/// The refusal of a mesh that leaks, with all that is needed to show where.
class MeshLeak : public Error {
public:
    MeshLeak(const Mesh& mesh, std::vector<Segment> edges);

    const Mesh& mesh() const { return *m_mesh; }
    const std::vector<Segment>& edges() const { return m_edges; }

private:
    std::shared_ptr<const Mesh> m_mesh;
    std::vector<Segment> m_edges;
};

/// Closes a surface whose triangles are wound alike, and says how. It caps an open deck or end and the
/// open root of a smaller body, and fills cracks no wider than `crackWidth`. Any other hole is missing hull:
/// that throws MeshLeak.
void capOpenings(Mesh& mesh, double crackWidth, Warnings& warnings);

/// Closes every opening, whatever it is.
void fillLoops(Mesh& mesh);

} // namespace evolute
