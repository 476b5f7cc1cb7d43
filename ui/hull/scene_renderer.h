#pragma once

#include "core/geometry/attitude.h"
#include "core/geometry/mesh.h"

#include <QImage>
#include <functional>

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

    /// If there are any, a number at each vertex of `mesh`.
    std::vector<double> values;
    /// If it is given, it colours `mesh` by that number, or by `field`, and the water is shown by its line
    /// alone.
    std::function<QRgb(double value)> paint;
    std::function<double(const Vec3& point)> field;

    /// From ship axes to (pixel x, pixel y, nearness in pixels).
    Eigen::Affine3d projection() const;
};

/// Draws the scene with a depth buffer of its own. It uses no OpenGL, so it works on any display.
/// `nearnessOut` is given that buffer, row by row; it is −1e30 where there is no ship.
QImage renderScene(const Scene& scene, const QSize& size, std::vector<float>* nearnessOut = nullptr);

} // namespace evolute
