#pragma once

#include "core/geometry/attitude.h"
#include "core/geometry/mesh.h"

#include <QImage>

namespace evolute {

/// A ship afloat, and how she is looked at.
struct Scene {
    const Mesh* mesh = nullptr;
    std::vector<Segment> lines; ///< Drawn on the surface, where they can be seen.
    Waterplane water;
    Box bounds;
    double azimuth = 0; ///< Of the eye, anticlockwise from ahead.
    double elevation = 0;
    double scale = 1;                 ///< Pixels to the metre.
    QPointF centre;                   ///< The pixel of the water's surface amidships.
    std::vector<const Mesh*> windage; ///< Parts that are no part of `mesh`.

    /// From ship axes to (pixel x, pixel y, nearness in pixels).
    Eigen::Affine3d projection() const;
};

/// Draws the scene with a depth buffer of its own. It uses no OpenGL, so it works on any display.
QImage renderScene(const Scene& scene, const QSize& size);

} // namespace evolute
