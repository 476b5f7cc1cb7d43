#pragma once

#include "core/digitizer/scan.h"

namespace evolute {

/// The map between an image's pixels and the values on its axes.
class Calibration {
public:
    /// Fits the points that have both values by least squares: an affine map, or with `perspective` and four
    /// points or more a homography. Throws if they are too few, or nearly in a line in either space.
    Calibration(const std::vector<AxisPoint>& points, bool perspective);
    /// The same for a scan, whose points may be ticks or a scale bar, and whose axes may be logarithmic.
    explicit Calibration(const Scan& scan);

    Vec2 toValue(const Vec2& pixel) const
    {
        return fromEven((m_toValue * pixel.homogeneous()).hnormalized());
    }
    Vec2 toPixel(const Vec2& value) const { return (m_toPixel * toEven(value).homogeneous()).hnormalized(); }
    /// Values as they are spaced on the paper, which on a logarithmic axis is their logarithm; and back.
    Vec2 toEven(const Vec2& value) const;
    Vec2 fromEven(const Vec2& even) const;
    Polyline2 toValues(const Polyline2& pixels) const;
    /// How much each value changes over one pixel, at this place.
    Vec2 valuesPerPixel(const Vec2& pixel) const;

    /// How far, in pixels, a point lies from where its values put it. Empty if the fit has no points to
    /// spare.
    Value residual(const AxisPoint& point) const;
    /// The box round the values of the points.
    const Eigen::AlignedBox2d& span() const { return m_span; }

private:
    void fit(const std::vector<AxisPoint>& points, bool perspective);

    std::array<bool, 2> m_isLog{};
    Eigen::Matrix3d m_toPixel;
    Eigen::Matrix3d m_toValue;
    Eigen::AlignedBox2d m_span;
    bool m_overdetermined = false;
};

} // namespace evolute
