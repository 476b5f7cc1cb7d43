#include "core/hydrostatics/lackenby.h"

#include "core/base/quoting.h"
#include "core/hydrostatics/hydrostatics.h"
#include "core/hydrostatics/sections.h"
#include "core/numerics/steps.h"

#include <Eigen/LU>

namespace evolute {
namespace {

/// The run or the entrance: from where the middle body ends to the end of the waterline.
struct Taper {
    double shoulder;
    double end;

    /// Positive fills it out. Stations keep their order while `amount` is within ±1.
    double shift(double x, double amount) const
    {
        const double u = (x - shoulder) / (end - shoulder);
        return u > 0 && u < 1 ? amount * u * (1 - u) * (end - shoulder) : 0;
    }
};

std::array<Taper, 2> tapersOf(const Hull& hull, const Waterplane& water)
{
    const ImmersedSection greatest = greatestSection(hull, water);
    const Eigen::AlignedBox2d waterline = hull.body().immerse(water).waterline;
    if (greatest.area <= 0 || waterline.isEmpty())
        throw Error(Text::tr("the hull has no waterline at the design draught"));
    std::array tapers{Taper{greatest.x, waterline.min().x()}, Taper{greatest.x, waterline.max().x()}};
    for (Taper& taper : tapers)
        for (const double x : evenValues(greatest.x, taper.end, 50))
            if (immersedArea(hull, water, x) > 0.9999 * greatest.area)
                taper.shoulder = x;
    return tapers;
}

HullShape shifted(HullShape shape, const std::array<Taper, 2>& tapers, const Vec2& amounts)
{
    const auto move = [&](double& x) {
        x += tapers[0].shift(x, amounts[0]) + tapers[1].shift(x, amounts[1]);
    };
    if (shape.mesh) {
        Mesh mesh = *shape.mesh;
        for (Vec3& vertex : mesh.vertices)
            move(vertex.x());
        shape.mesh = std::make_shared<const Mesh>(std::move(mesh));
    }
    for (Station& station : shape.offsets.stations)
        move(station.x);
    for (Vec2& point : shape.deckLine)
        move(point.x());
    return shape;
}

} // namespace

HullShape withFullness(const HullShape& shape, const std::optional<Perpendiculars>& perpendiculars,
                       double draft, double cp, double lcb)
{
    const Hull parent(shape);
    const std::array<Taper, 2> tapers = tapersOf(parent.bare(), parent.waterplane(draft));
    const auto missOf = [&](const Vec2& amounts) {
        const Hull hull(shifted(shape, tapers, amounts), perpendiculars);
        const Hydrostatics figures = hydrostaticsAt(hull, hull.waterplane(draft), seaWaterDensity);
        return Vec2(figures.cp.value_or(0) - cp, (figures.lcb.value_or(0) - lcb) / parent.length());
    };

    constexpr double utmost = 0.9;
    constexpr double probe = 0.01;
    Vec2 amounts = Vec2::Zero();
    Vec2 miss = missOf(amounts);
    for (int step = 0; step < 12 && miss.norm() > 1e-6; ++step) {
        Eigen::Matrix2d jacobian;
        for (int k = 0; k < 2; ++k)
            jacobian.col(k) = (missOf(amounts + probe * Vec2::Unit(k)) - miss) / probe;
        if (std::abs(jacobian.determinant()) < 1e-9)
            throw Error(Text::tr("sliding the stations cannot change this hull's fullness: both ends need "
                                 "stations within a taper"));
        const Vec2 next = (amounts - jacobian.inverse() * miss).cwiseMax(-utmost).cwiseMin(utmost);
        if ((next - std::exchange(amounts, next)).norm() < 1e-9)
            break;
        miss = missOf(amounts);
    }
    if (miss.norm() > 2e-5)
        throw Error(Text::tr("the target is too far from the present hull: stations would pass each other. "
                             "The nearest possible is Cp %1 with LCB at %2")
                        .arg(QLocale().toString(cp + miss[0], 'f', 3),
                             quoted(Quantity::Length, lcb + miss[1] * parent.length(), 4)));
    return shifted(shape, tapers, amounts);
}

} // namespace evolute
