#include "core/hydrostatics/exact_triangle.h"

namespace evolute {

// On the hyperbola y = c·sinh t and z = a·cosh t. The water then meets the sides at e^±t times its upright
// height above the apex, and tan φ = (a/c)·tanh t.

double ExactTriangle::cornerHeel() const
{
    double rise = (depth + tip()) / (draft + tip());
    if (tip() > 0)
        rise = std::min(rise, (draft + tip()) / tip());
    return std::atan(a() / c() * std::tanh(std::log(rise)));
}

ExactRectangle::Points ExactTriangle::at(double heel) const
{
    const double t = std::atanh(c() / a() * std::tan(heel));
    const double squares = a() * a() + c() * c();
    const auto placed = [this](const Vec2& ofTriangle) {
        const Vec2 tipCentroid(0, 2 * tip() / 3);
        return Vec2(tipCentroid + k() * (ofTriangle - tipCentroid) - Vec2(0, tip()));
    };
    return {placed({c() * std::sinh(t), a() * std::cosh(t)}),
            placed({-squares / c() * std::pow(std::sinh(t), 3), squares / a() * std::pow(std::cosh(t), 3)})};
}

double greatestDifference(const ExactTriangle& triangle, const MetacentricCurves& curves)
{
    double greatest = 0;
    for (const Centres& found : curves.positions) {
        if (std::abs(found.heel) > triangle.cornerHeel())
            continue;
        const ExactRectangle::Points exact = triangle.at(found.heel);
        greatest = std::max({greatest, (exact.b - found.b).norm(), (exact.m - found.m()).norm()});
    }
    return greatest;
}

} // namespace evolute
