#include "core/geometry/plane_figure.h"

#include "core/base/error.h"
#include "core/geometry/area_moments.h"
#include "core/geometry/polygon.h"

#include <algorithm>

namespace evolute {
namespace {

QString pointText(const Vec2& point)
{
    return QStringLiteral("(%1, %2)").arg(figure(point.x(), 5), figure(point.y(), 5));
}

void checkBorder(const Polyline2& border)
{
    if (border.size() < 3)
        throw Error(Text::tr("a figure needs at least three points"));
    Eigen::AlignedBox2d box;
    for (const Vec2& point : border)
        box.extend(point);
    if (const std::optional<Vec2> crossing = selfCrossing(border, 1e-9 * box.volume()))
        throw Error(Text::tr("the border crosses itself at %1").arg(pointText(*crossing)));
    if (!(std::abs(signedArea(border)) > 1e-12 * box.volume()))
        throw Error(Text::tr("the border encloses no area"));
}

/// Throws unless all of `hole` is on the wanted side of `other`.
void checkSide(const Polyline2& hole, const Polyline2& other, bool inside, const QString& fault)
{
    for (std::size_t i = 0; i < hole.size(); ++i)
        for (const double t : {0.0, 0.25, 0.5, 0.75})
            if (const Vec2 point = hole[i] + t * (hole[(i + 1) % hole.size()] - hole[i]);
                encloses(other, point) != inside)
                throw Error(fault.arg(pointText(point)));
}

struct SummaryBuilder {
    QString unit;
    ResultTable table;

    void add(const char* key, const QString& title, int power, double value, const QString& meaning = {},
             const char* point = "")
    {
        static const QStringList powers{"", "", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸"};
        const QString heading = unit.isEmpty() ? title : title + " (" + unit + powers[power] + ')';
        table.summary.push_back({{key, heading, Quantity::Plain, meaning, point}, value});
    }
};

} // namespace

double PlaneFigure::greatestMoment() const
{
    return (ix + iy) / 2 + std::hypot((ix - iy) / 2, ixy);
}

double PlaneFigure::leastMoment() const
{
    return (ix + iy) / 2 - std::hypot((ix - iy) / 2, ixy);
}

double PlaneFigure::principalAngle() const
{
    // Rounding must not swing the axes of a symmetric figure between +90° and −90°.
    const auto clean = [&](double value) { return std::abs(value) < 1e-12 * (ix + iy) ? 0.0 : value; };
    return std::atan2(clean(-2 * ixy), clean(ix - iy)) / 2;
}

PlaneFigure planeFigure(const Polyline2& border, const std::vector<Polyline2>& holes)
{
    checkBorder(border);
    for (const Polyline2& hole : holes) {
        checkBorder(hole);
        checkSide(hole, border, true, Text::tr("a hole lies outside the border at %1"));
        for (const Polyline2& other : holes)
            if (&other != &hole)
                checkSide(hole, other, false, Text::tr("two holes overlap at %1"));
    }
    PlaneFigure result;
    const Vec2& origin = border.front();
    AreaMoments sums;
    const auto add = [&](const Polyline2& ring, bool isHole) {
        const bool backwards = (signedArea(ring) < 0) != isHole;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Vec2 p = ring[i] - origin;
            const Vec2 q = ring[(i + 1) % ring.size()] - origin;
            backwards ? sums.addEdge(q, p) : sums.addEdge(p, q);
            result.perimeter += (q - p).norm();
        }
    };
    add(border, false);
    for (const Polyline2& hole : holes)
        add(hole, true);
    result.area = sums.area();
    result.centroid = origin + sums.centroid();
    result.iy = sums.spread().x();
    result.ix = sums.spread().y();
    result.ixy = std::abs(sums.product()) < 1e-13 * (result.ix + result.iy) ? 0 : sums.product();
    return result;
}

Polyline2 mirroredHalf(const Polyline2& half)
{
    Polyline2 whole;
    for (const Vec2& point : half)
        whole.emplace_back(point.x(), std::abs(point.y()));
    for (std::size_t i = half.size(); i-- > 0;)
        whole.emplace_back(half[i].x(), -std::abs(half[i].y()));
    return whole;
}

ResultTable figureTable(const PlaneFigure& figure, const QString& unit)
{
    const auto [area, perimeter, centroid, ix, iy, ixy] = figure;
    const double most = figure.greatestMoment();
    const double least = figure.leastMoment();
    SummaryBuilder summary{unit};
    summary.add("area", Text::tr("Area"), 2, area);
    summary.add("perimeter", Text::tr("Perimeter"), 1, perimeter, Text::tr("Including the holes"));
    summary.add("centroid_x", Text::tr("Centroid x"), 1, centroid.x(), {}, "centroid");
    summary.add("centroid_y", Text::tr("Centroid y"), 1, centroid.y(), {}, "centroid");
    summary.add("ix", Text::tr("Ix"), 4, ix,
                Text::tr("Second moment about the horizontal axis through the centroid"));
    summary.add("iy", Text::tr("Iy"), 4, iy,
                Text::tr("Second moment about the vertical axis through the centroid"));
    summary.add("ixy", Text::tr("Ixy"), 4, ixy, Text::tr("Product of area about the centroid"));
    summary.add("i_max", Text::tr("Maximum I"), 4, most, Text::tr("The greater principal moment"));
    summary.add("i_min", Text::tr("Minimum I"), 4, least, Text::tr("The lesser principal moment"));
    summary.table.summary.push_back(
        {{"principal_angle", Text::tr("Principal angle"), Quantity::Angle,
          Text::tr("The angle of the axis with the maximum moment, anticlockwise from x")},
         figure.principalAngle()});
    summary.add("rx", Text::tr("Radius of gyration, x"), 1, std::sqrt(ix / area));
    summary.add("ry", Text::tr("Radius of gyration, y"), 1, std::sqrt(iy / area));
    summary.add("r_max", Text::tr("Maximum radius"), 1, std::sqrt(most / area));
    summary.add("r_min", Text::tr("Minimum radius"), 1, std::sqrt(std::max(least, 0.0) / area));
    summary.add("sx", Text::tr("First moment about x"), 3, area * centroid.y());
    summary.add("sy", Text::tr("First moment about y"), 3, area * centroid.x());
    summary.add("ix_origin", Text::tr("Ix about the given axis"), 4, ix + area * centroid.y() * centroid.y());
    summary.add("iy_origin", Text::tr("Iy about the given axis"), 4, iy + area * centroid.x() * centroid.x());
    summary.add("ixy_origin", Text::tr("Ixy about the given axes"), 4, ixy + area * centroid.prod());
    const QString check =
        Text::tr("A check: rotating the axes leaves the trace and the determinant unchanged");
    summary.add("trace", Text::tr("Ix + Iy"), 4, ix + iy, check);
    summary.add("principal_trace", Text::tr("Maximum + minimum I"), 4, most + least, check);
    summary.add("determinant", Text::tr("Ix·Iy − Ixy²"), 8, ix * iy - ixy * ixy, check);
    summary.add("principal_determinant", Text::tr("Maximum × minimum I"), 8, most * least, check);
    return summary.table;
}

ResultTable waterplaneTable(const PlaneFigure& figure, const QString& unit)
{
    SummaryBuilder summary{unit};
    summary.add("area", Text::tr("Area"), 2, figure.area, Text::tr("The area of both halves"));
    summary.add("lcf", Text::tr("LCF"), 1, figure.centroid.x(), Text::tr("The x of the centre of the area"));
    summary.add("it", Text::tr("It"), 4, figure.ix, Text::tr("Second moment about the centreline"));
    summary.add("il", Text::tr("Il"), 4, figure.iy,
                Text::tr("Second moment about the transverse axis through the centre of the area"));
    return summary.table;
}

} // namespace evolute
