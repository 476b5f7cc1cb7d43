#include "core/hydrostatics/floating_section.h"

#include "core/base/error.h"
#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/geometry/polygon.h"
#include "core/hydrostatics/flotation.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

namespace {

constexpr int positionsPerTurn = 720;

/// A polygon that keeps its immersed area as it turns.
class Prism {
public:
    /// The part below a line. `s` runs along the line from the foot of the origin.
    struct Cut {
        double heel = 0;
        double level = 0;
        double area = 0;
        Vec2 moment = Vec2::Zero();
        double breadth = 0;
        double middle = 0; ///< The s of F.
        double inertia = 0;
        double inertiaSlope = 0; ///< dI/dφ

        Vec2 f() const { return level * upAt(heel) + middle * acrossAt(heel); }
    };

    Prism(const Outline& section, double draft)
        : m_origin(boundsOf(section).center()), m_radius(boundsOf(section).sizes().norm() / 2)
    {
        for (const Polyline2& ring : section) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Vec2 from = ring[i] - m_origin;
                const Vec2 to = ring[(i + 1) % ring.size()] - m_origin;
                m_edges.push_back({from, to, cross(from, to), cross(from, to) * (from + to)});
            }
        }
        m_upright = cut(0, draft - m_origin.y());
    }

    Centres centresOf(const Cut& wet) const
    {
        return {wet.heel, m_origin + wet.moment / wet.area, wet.inertia / wet.area, m_origin + wet.f()};
    }

    /// Turning about F keeps the area to first order, which makes `near` a good start.
    Cut floated(double heel, const Cut& near) const
    {
        double low = -m_radius;
        double high = m_radius;
        double level = std::clamp(upAt(heel).dot(near.f()), low, high);
        for (int round = 0;; ++round) {
            Cut wet = cut(heel, level);
            const double excess = wet.area - m_upright.area;
            (excess > 0 ? high : low) = level;
            if (std::abs(excess) <= 2e-15 * m_radius * wet.breadth + 4e-16 * m_upright.area ||
                high - low < 4e-16 * m_radius || round == 200)
                return wet;
            const double newton = level - excess / wet.breadth;
            level = newton > low && newton < high ? newton : (low + high) / 2;
        }
    }

    const Cut& upright() const { return m_upright; }

    /// Round the turn: even steps, every heel at which a corner meets the water, and every smooth extreme of
    /// I.
    std::vector<Centres> turn() const
    {
        std::vector<Centres> positions;
        Cut from = floated(-pi, m_upright);
        for (int step = 1; step <= positionsPerTurn; ++step) {
            const Cut to = floated(pi * (2.0 * step / positionsPerTurn - 1), from);
            std::vector<double> stops = cornerHeels(from, to);
            const bool smooth = stops.empty();
            stops.push_back(to.heel);
            for (const double stop : stops) {
                if (stop - from.heel < apart || (stop != to.heel && to.heel - stop < apart))
                    continue;
                positions.push_back(centresOf(from));
                const Cut end = stop == to.heel ? to : floated(stop, from);
                if (const std::optional<double> extreme = smoothExtreme(from, end, smooth))
                    positions.push_back(centresOf(floated(*extreme, from)));
                from = end;
            }
        }
        positions.push_back(centresOf(from));
        return positions;
    }

private:
    static constexpr double apart = 1e-10; ///< Heels closer than this are one.

    struct Edge {
        Vec2 from;
        Vec2 to;
        double span;
        Vec2 moment;
    };

    Cut cut(double heel, double level) const
    {
        const Vec2 up = upAt(heel);
        const Vec2 across(up.y(), -up.x());
        double twoAreas = 0;
        Vec2 sixMoments = Vec2::Zero();
        const auto addWet = [&](const Vec2& from, const Vec2& to) {
            twoAreas += cross(from, to);
            sixMoments += cross(from, to) * (from + to);
        };
        // Sums over the waterline's ends of ±sⁿ, and of the same times ds/dlevel. They are taken about the
        // first end, so that a narrow waterline far from the origin keeps its digits.
        Eigen::Array4d powers = Eigen::Array4d::Zero();
        Eigen::Array4d flared = Eigen::Array4d::Zero();
        std::optional<double> base;
        for (const Edge& edge : m_edges) {
            const double fromHeight = up.dot(edge.from) - level;
            const double toHeight = up.dot(edge.to) - level;
            if ((fromHeight < 0) == (toHeight < 0)) {
                if (fromHeight < 0) {
                    twoAreas += edge.span;
                    sixMoments += edge.moment;
                }
                continue;
            }
            const Vec2 run = (edge.to - edge.from) / (toHeight - fromHeight);
            const Vec2 end = edge.from - fromHeight * run;
            if (!base)
                base = across.dot(end);
            const Vec2 hub = level * up + *base * across;
            const bool rises = fromHeight < 0;
            addWet(rises ? edge.from : hub, end);
            addWet(end, rises ? hub : edge.to);
            const double s = across.dot(end) - *base;
            const Eigen::Array4d terms = Eigen::Array4d(1, s, s * s, s * s * s) * (rises ? 1 : -1);
            powers += terms;
            flared += terms * across.dot(run);
        }

        Cut wet{heel, level, twoAreas / 2, sixMoments / 6, powers[1]};
        const double c = wet.breadth > 0 ? powers[2] / (2 * wet.breadth) : 0;
        wet.middle = base.value_or(0) + c;
        wet.inertia = std::max(powers[3] / 3 - wet.breadth * c * c, 0.0);
        wet.inertiaSlope = flared[3] - c * (3 * flared[2] - c * (3 * flared[1] - c * flared[0]));
        return wet;
    }

    std::vector<double> cornerHeels(const Cut& from, const Cut& to) const
    {
        std::vector<double> heels;
        const Vec2 fromUp = upAt(from.heel);
        const Vec2 toUp = upAt(to.heel);
        for (const Edge& edge : m_edges) {
            const double before = fromUp.dot(edge.from) - from.level;
            const double after = toUp.dot(edge.from) - to.level;
            if ((before < 0) == (after < 0))
                continue;
            // Newton's method on the area below the line through the corner.
            double low = from.heel;
            double high = to.heel;
            double heel = std::lerp(low, high, before / (before - after));
            for (int round = 0; round < 60; ++round) {
                const Cut wet = cut(heel, upAt(heel).dot(edge.from));
                const double excess = wet.area - m_upright.area;
                ((excess < 0) == (before < 0) ? low : high) = heel;
                const double change = -excess / (wet.breadth * (wet.middle - acrossAt(heel).dot(edge.from)));
                if (std::abs(change) < 1e-12 || high - low < 1e-13)
                    break;
                heel = heel + change > low && heel + change < high ? heel + change : (low + high) / 2;
            }
            heels.push_back(heel);
        }
        std::ranges::sort(heels);
        return heels;
    }

    /// At a corner the slope jumps, so unless both ends are known to be `smooth` it is taken just inside
    /// them.
    std::optional<double> smoothExtreme(const Cut& from, const Cut& to, bool smooth) const
    {
        if (smooth && from.inertiaSlope * to.inertiaSlope > 0)
            return std::nullopt;
        const auto slope = [&](double heel) {
            return floated(heel, heel - from.heel < to.heel - heel ? from : to).inertiaSlope;
        };
        const double low = from.heel + 10 * apart;
        const double high = to.heel - 10 * apart;
        if (low >= high || slope(low) * slope(high) >= 0)
            return std::nullopt;
        return findRoot(slope, low, high);
    }

    Vec2 m_origin;
    double m_radius;
    std::vector<Edge> m_edges;
    Cut m_upright;
};

} // namespace

void checkWaterMeets(double draft, double bottom, double top)
{
    const double margin = 1e-9 * (top - bottom);
    if (!(draft > bottom + margin && draft < top - margin))
        throw Error(Text::tr("the draught, %1, must lie between the bottom at %2 and the top at %3")
                        .arg(quoted(Quantity::Length, draft, 5), quoted(Quantity::Length, bottom, 5),
                             quoted(Quantity::Length, top, 5)));
}

std::optional<Vec2> sectionCrossing(const Outline& section)
{
    for (std::size_t i = 0; i < section.size(); ++i) {
        std::optional<Vec2> crossing = selfCrossing(section[i], 1e-9 * boundsOf(section).volume());
        for (std::size_t j = 0; j < i && !crossing; ++j)
            crossing = crossingOf(section[i], section[j]);
        if (crossing)
            return crossing;
    }
    return std::nullopt;
}

Outline orientedSection(Outline section)
{
    const Outline given = section;
    for (std::size_t i = 0; i < section.size(); ++i) {
        // A ring that only touches another has most of its corners outside it.
        const auto holdsIt = [&](const Polyline2& other) {
            return std::abs(signedArea(other)) > std::abs(signedArea(given[i])) &&
                   2 * std::ranges::count_if(given[i], [&](const Vec2& corner) {
                       return encloses(other, corner);
                   }) > std::ssize(given[i]);
        };
        if ((std::ranges::count_if(given, holdsIt) % 2 == 0) != (signedArea(section[i]) > 0))
            std::ranges::reverse(section[i]);
    }
    return section;
}

MetacentricCurves sectionCurves(const Outline& section, double draft)
{
    if (section.empty() ||
        std::ranges::any_of(section, [](const Polyline2& ring) { return ring.size() < 3; }))
        throw Error(Text::tr("a section needs at least three corners"));
    if (const std::optional<Vec2> crossing = sectionCrossing(section))
        throw Error(
            Text::tr("the section crosses itself at (%1, %2)")
                .arg(quoted(Quantity::Length, crossing->x(), 4), quoted(Quantity::Length, crossing->y(), 4)));
    const Outline oriented = orientedSection(section);
    const Eigen::AlignedBox2d box = boundsOf(section);
    double area = 0;
    for (const Polyline2& ring : oriented)
        area += signedArea(ring);
    if (!(area > 1e-9 * box.sizes().squaredNorm()))
        throw Error(Text::tr("the section encloses no area"));
    checkWaterMeets(draft, box.min().y(), box.max().y());

    const auto prism = std::make_shared<const Prism>(oriented, draft);
    if (!(prism->upright().area > 1e-12 * area))
        throw Error(Text::tr("at a draught of %1 the section displaces no water")
                        .arg(quoted(Quantity::Length, draft)));
    return {prism->turn(),
            [prism](double heel) { return prism->centresOf(prism->floated(heel, prism->upright())); }};
}

MetacentricCurves ellipseCurves(double breadth, double depth, double draft)
{
    checkWaterMeets(draft, 0, depth);
    // An ellipse is a stretched circle, in which the water always cuts off the same segment.
    const Vec2 axes(breadth / 2, depth / 2);
    const double half = std::acos(1 - draft / axes.y());
    const double centroid = 2 * std::pow(std::sin(half), 3) / (3 * (half - std::sin(half) * std::cos(half)));
    MetacentricCurves curves{{}, [=](double heel) {
                                 const Vec2 stretched = axes.cwiseProduct(upAt(heel));
                                 const Vec2 lowest = -axes.cwiseProduct(stretched.normalized());
                                 const Vec2 centre(0, axes.y());
                                 return Centres{heel, centre + centroid * lowest,
                                                centroid * std::pow(axes.prod(), 2) /
                                                    std::pow(stretched.norm(), 3),
                                                centre + std::cos(half) * lowest};
                             }};
    for (const double heel : evenValues(-pi, pi, positionsPerTurn))
        curves.positions.push_back(curves.at(heel));
    return curves;
}

MetacentricCurves hullCurves(const std::shared_ptr<const Hull>& hull, double draft)
{
    checkWaterMeets(draft, hull->bounds().min().z(), hull->bounds().max().z());
    const Immersion upright = hull->body().immerse(hull->waterplane(draft));
    const auto floated = [hull, volume = upright.volume](double heel, const Vec2& pivot) {
        const Immersion wet =
            floatAtFixedTrim(hull->body(), volume, Waterplane::through({0, -pivot.x(), pivot.y()}, {heel, 0}))
                .immersion;
        return Centres{heel,
                       {-wet.buoyancyCentre.y(), wet.buoyancyCentre.z()},
                       wet.it / wet.volume,
                       {-wet.flotationCentre.y(), wet.flotationCentre.z()}};
    };
    const Vec2 centre(-hull->bounds().center().y(), hull->bounds().center().z());
    MetacentricCurves curves{{}, [=](double heel) { return floated(heel, centre); }};
    for (const double heel : evenValues(-pi, pi, positionsPerTurn))
        curves.positions.push_back(
            floated(heel, curves.positions.empty() ? centre : curves.positions.back().f));
    return curves;
}

} // namespace evolute
