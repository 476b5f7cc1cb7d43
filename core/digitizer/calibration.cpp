#include "core/digitizer/calibration.h"

#include "core/base/error.h"

#include <Eigen/Eigenvalues>
#include <Eigen/QR>

namespace evolute {
namespace {

/// The spread of the points across their best line, as a share of that along it.
double breadthOf(const Eigen::Matrix2Xd& points)
{
    const Eigen::Matrix2Xd centred = points.colwise() - points.rowwise().mean();
    const Vec2 spreads =
        Eigen::SelfAdjointEigenSolver<Eigen::Matrix2d>(centred * centred.transpose()).eigenvalues();
    return spreads[1] > 0 ? std::sqrt(std::max(spreads[0], 0.0) / spreads[1]) : 0;
}

/// Maps the box round the points to a unit square about the origin.
Eigen::Affine2d normaliserOf(const Eigen::Matrix2Xd& points)
{
    const Vec2 size = (points.rowwise().maxCoeff() - points.rowwise().minCoeff()).cwiseMax(1e-300);
    return Eigen::Scaling(Vec2(size.cwiseInverse())) * Eigen::Translation2d(-points.rowwise().mean());
}

} // namespace

Calibration::Calibration(const std::vector<AxisPoint>& points, bool perspective)
{
    Eigen::Matrix2Xd pixels(2, 0);
    Eigen::Matrix2Xd values(2, 0);
    for (const AxisPoint& point : points) {
        if (!point.x || !point.y)
            continue;
        pixels.conservativeResize(2, pixels.cols() + 1);
        values.conservativeResize(2, values.cols() + 1);
        pixels.rightCols<1>() = point.pixel;
        values.rightCols<1>() = Vec2(*point.x, *point.y);
        m_span.extend(Vec2(*point.x, *point.y));
    }
    const Eigen::Index count = pixels.cols();
    if (count < (perspective ? 4 : 3))
        throw Error(perspective ? Text::tr("perspective needs four calibration points with their values")
                                : Text::tr("calibration needs three points with their values"));
    const Eigen::Affine2d fromValues = normaliserOf(values);
    const Eigen::Affine2d fromPixels = normaliserOf(pixels);
    if (breadthOf(pixels) < 0.01)
        throw Error(
            Text::tr("the calibration points lie nearly in a line on the image; move one well to the side"));
    if (breadthOf(fromValues * values) < 0.01)
        throw Error(Text::tr("the calibration points' values lie nearly in a line; check what was typed"));

    const Eigen::Index unknowns = perspective ? 8 : 6;
    Eigen::MatrixXd system = Eigen::MatrixXd::Zero(2 * count, 8);
    Eigen::VectorXd right(2 * count);
    for (Eigen::Index i = 0; i < count; ++i) {
        const Vec2 value = fromValues * Vec2(values.col(i));
        const Vec2 pixel = fromPixels * Vec2(pixels.col(i));
        for (int axis = 0; axis < 2; ++axis) {
            system.block<1, 3>(2 * i + axis, 3 * axis) = value.homogeneous();
            system.block<1, 2>(2 * i + axis, 6) = -pixel[axis] * value;
            right[2 * i + axis] = pixel[axis];
        }
    }
    Eigen::ColPivHouseholderQR<Eigen::MatrixXd> solver(system.leftCols(unknowns));
    solver.setThreshold(5e-3);
    Eigen::Matrix<double, 3, 3, Eigen::RowMajor> map = Eigen::Matrix3d::Identity();
    Eigen::Map<Eigen::VectorXd>(map.data(), unknowns) = solver.solve(right);
    const bool folds = ((map.row(2) * (fromValues * values).colwise().homogeneous()).array() <= 0.05).any();
    if (solver.rank() < unknowns || std::abs(map.determinant()) < 1e-3 || folds)
        throw Error(Text::tr("the calibration points do not define a scale: three of them are in a line, or "
                             "their values are mixed up"));
    m_toPixel = fromPixels.inverse().matrix() * map * fromValues.matrix();
    m_toValue = m_toPixel.inverse();
    m_overdetermined = 2 * count > unknowns;
}

Polyline2 Calibration::toValues(const Polyline2& pixels) const
{
    Polyline2 values;
    for (const Vec2& pixel : pixels)
        values.push_back(toValue(pixel));
    return values;
}

Vec2 Calibration::valuesPerPixel(const Vec2& pixel) const
{
    const Vec2 here = toValue(pixel);
    return ((toValue(pixel + Vec2::UnitX()) - here).cwiseAbs2() +
            (toValue(pixel + Vec2::UnitY()) - here).cwiseAbs2())
        .cwiseSqrt();
}

Value Calibration::residual(const AxisPoint& point) const
{
    return m_overdetermined && point.x && point.y
               ? Value((toPixel({*point.x, *point.y}) - point.pixel).norm())
               : Value();
}

} // namespace evolute
