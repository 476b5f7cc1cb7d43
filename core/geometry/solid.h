#pragma once

#include "core/geometry/attitude.h"
#include "core/geometry/immersion.h"
#include "core/geometry/lanes/cut.h"
#include "core/geometry/mesh.h"

namespace evolute {

/// A closed mesh, prepared for cutting by planes. This is the kernel that every result comes from.
///
/// The triangles sit in a tree of boxes whose nodes hold their summed integrals, so a cut visits only
/// those near the plane and its cost grows as the square root of their number. Safe to share between threads.
class Solid {
public:
    enum class Instructions { Portable, Avx2, Avx512 };
    /// The widest that this processor has. All give the same results, to rounding.
    static Instructions widestInstructions();

    explicit Solid(const Mesh& mesh, Instructions instructions = widestInstructions());
    Solid(const Solid&) = default;
    Solid& operator=(const Solid&) = default;
    virtual ~Solid() = default;

    const Box& bounds() const { return m_bounds; }
    double volume() const { return m_volume; }

    /// The exact integrals below the plane. Whatever lies in the plane counts as dry, so with the water
    /// level with a flat deck the waterplane is the deck. It is virtual so that a plainer method can be run
    /// through the same solvers, as a check and as the benchmarks' baseline.
    virtual Immersion immerse(const Waterplane& water) const;

    /// The outline in the plane `normal · p = level`, in no order. Each segment runs anticlockwise
    /// round the material as seen from the side to which the unit `normal` points.
    std::vector<Segment> slice(const Vec3& normal, double level) const;

private:
    void buildNodes();
    void sliceNode(int index, const Vec3& normal, double height, std::vector<Segment>& outline) const;
    void sliceFaces(const lanes::FaceBlock& block, const Vec3& normal, double height,
                    std::vector<Segment>& outline) const;

    Box m_bounds;
    Vec3 m_origin; ///< All is stored about this point, so that a hull far from zero loses no digits.
    double m_tolerance = 0;
    double m_volume = 0;
    int m_faceCount;
    std::vector<lanes::FaceBlock> m_faces;
    std::vector<lanes::NodeBlock> m_nodes;
    lanes::Cut (*m_cut)(const lanes::Tree&, const lanes::Plane&) = lanes::cutPortably;
};

/// A corner that is no deeper than this lies in the waterplane, so a level is no finer than this.
inline double flushDepth(const Box& bounds)
{
    return 1e-14 * (bounds.sizes().norm() + bounds.center().norm());
}

} // namespace evolute
