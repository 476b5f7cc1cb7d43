#pragma once

#include "core/geometry/mesh.h"
#include "core/hull/offsets.h"

namespace evolute {

/// The plane of a raked transom, which cuts the stern off the surface through the offsets. It touches the
/// first station at its top if the transom leans aft, and at its foot if it leans forward.
class Transom {
public:
    explicit Transom(const Offsets& offsets);

    double xAt(double z) const { return m_x + (m_z - z) * m_slope; }

    /// What is forward of the plane, closed by a flat face. `outline` is given the port side of that face.
    Mesh cut(const Mesh& mesh, std::vector<Polyline3>* outline = nullptr) const;
    /// The part of a line, which runs forward, from where it leaves the transom. It may be empty.
    Polyline3 cut(const Polyline3& line) const;

private:
    double heightOf(const Vec3& point) const;

    double m_x;
    double m_z = 0;
    double m_slope;
    double m_slight;
};

/// Throws unless the transom can have this rake.
void checkTransomRake(const Offsets& offsets);

} // namespace evolute
