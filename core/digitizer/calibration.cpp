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

/// The origin, and the pixels for one unit along each axis, as three calibration points round `span`.
std::vector<AxisPoint> cornersOf(const Vec2& origin, const Eigen::Matrix2d& units,
                                 const Eigen::AlignedBox2d& span)
{
    std::vector<AxisPoint> points;
    for (const Vec2& value :
         {span.min(), Vec2(span.max().x(), span.min().y()), Vec2(span.min().x(), span.max().y())})
        points.push_back({origin + units * value, value.x(), value.y()});
    return points;
}

/// Each pair lies along its own axis, wherever that crosses the other.
std::vector<AxisPoint> pointsOfTicks(const std::vector<AxisPoint>& ticks)
{
    const Vec2 first(*ticks[0].x, *ticks[2].y);
    const Vec2 second(*ticks[1].x, *ticks[3].y);
    if ((first.array() == second.array()).any())
        throw Error(Text::tr("the two ticks of an axis must have different values"));
    Eigen::Matrix2d units;
    units << (ticks[1].pixel - ticks[0].pixel) / (second - first).x(),
        (ticks[3].pixel - ticks[2].pixel) / (second - first).y();
    if (!(std::abs(units.colwise().normalized().determinant()) > 0.05))
        throw Error(
            Text::tr("the calibration points lie nearly in a line on the image; move one well to the side"));
    const Eigen::Matrix2d toValues = units.inverse();
    const Vec2 atPixelZero = first - Vec2((toValues * ticks[0].pixel).x(), (toValues * ticks[2].pixel).y());
    return cornersOf(-units * atPixelZero, units, {first.cwiseMin(second), first.cwiseMax(second)});
}

/// The drawing has one scale, with x to the right and y up. The bar shows how far it lies askew.
std::vector<AxisPoint> pointsOfScaleBar(const std::vector<AxisPoint>& points)
{
    const Vec2 bar = points[1].pixel - points[0].pixel;
    const double length = std::abs(*points[1].x - *points[0].x);
    if (length == 0 || bar.norm() < 5)
        throw Error(Text::tr("the two ends of the scale bar must differ in place and in value"));
    const double skew = std::remainder(std::atan2(bar.y(), bar.x()), pi / 2);
    if (std::abs(skew) > 10 * degree)
        throw Error(Text::tr("the scale bar must be level or upright"));
    const Eigen::Matrix2d units =
        bar.norm() / length * Eigen::Rotation2Dd(skew).toRotationMatrix() * Vec2(1, -1).asDiagonal();
    const Vec2 known(*points[2].x, *points[2].y);
    return cornersOf(points[2].pixel - units * known, units, {known, known + Vec2(length, length)});
}

} // namespace

Calibration::Calibration(const std::vector<AxisPoint>& points, bool perspective)
{
    fit(points, perspective);
}

Calibration::Calibration(const Scan& scan) : m_isLog(scan.style.isLog)
{
    using Layout = AxisStyle::Layout;
    const AxisStyle& style = scan.style;
    std::vector<AxisPoint> points = scan.axes;
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (const int axis : {0, 1}) {
            Value& value = axis == 0 ? points[i].x : points[i].y;
            if (!value || !m_isLog[axis] || !style.needs(i, axis))
                continue;
            if (*value <= 0)
                throw Error(
                    Text::tr("a value on a logarithmic axis must be above zero, not %1").arg(figure(*value)));
            value = std::log10(*value);
        }
    }
    if (style.layout != Layout::Points) {
        for (std::size_t i = 0; i < style.pointCount(); ++i)
            if (i >= points.size() || (style.needs(i, 0) && !points[i].x) ||
                (style.needs(i, 1) && !points[i].y))
                throw Error(style.layout == Layout::Ticks
                                ? Text::tr("calibration needs two ticks on each axis, with their values")
                                : Text::tr("calibration needs both ends of the scale bar and one known "
                                           "point, with their values"));
        points = style.layout == Layout::Ticks ? pointsOfTicks(points) : pointsOfScaleBar(points);
    }
    fit(points, scan.perspective && style.layout == Layout::Points);
    m_span = {fromEven(m_span.min()), fromEven(m_span.max())};
}

Vec2 Calibration::toEven(const Vec2& value) const
{
    const auto even = [&](int axis) {
        return m_isLog[axis] ? std::log10(std::max(value[axis], 1e-300)) : value[axis];
    };
    return {even(0), even(1)};
}

Vec2 Calibration::fromEven(const Vec2& even) const
{
    const auto value = [&](int axis) {
        return m_isLog[axis] ? std::pow(10.0, std::min(even[axis], 100.0)) : even[axis];
    };
    return {value(0), value(1)};
}

void Calibration::fit(const std::vector<AxisPoint>& points, bool perspective)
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
