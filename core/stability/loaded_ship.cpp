#include "core/stability/loaded_ship.h"

#include "core/base/error.h"
#include "core/base/quoting.h"
#include "core/hydrostatics/hydrostatics.h"

#include <algorithm>

namespace evolute {
namespace {

double displacementOf(const Hull& hull, const Condition& condition, double density)
{
    if (condition.given == Condition::Given::Displacement)
        return condition.amount;
    const double volume =
        hull.body().immerse(hull.waterplane(condition.amount, condition.trim.value_or(0))).volume;
    const QString draft = quoted(Quantity::Length, condition.amount);
    if (volume <= 0)
        throw Error(
            Text::tr("at a draught of %1 the hull is clear of the water; its lowest point is at z = %2")
                .arg(draft, quoted(Quantity::Length, hull.bounds().min().z())));
    if (!hull.openTop().empty() &&
        condition.amount > hull.bare().bounds().max().z() - 1e-6 * hull.body().size())
        throw Error(Text::tr("the hull stops at the waterline, z = %1, so it has no GZ at a draught of %2; "
                             "that needs the hull up to its deck")
                        .arg(quoted(Quantity::Length, hull.bare().bounds().max().z(), 4), draft));
    if (volume >= hull.body().volume() * (1 - 1e-9))
        throw Error(Text::tr("at a draught of %1 the hull is fully submerged; its top is at z = %2")
                        .arg(draft, quoted(Quantity::Length, hull.bounds().max().z())));
    return volume * density;
}

} // namespace

LoadedShip::LoadedShip(const Hull& hull, const Condition& condition, double density,
                       std::vector<Liquid> liquids)
    : m_hull(&hull), m_body(&hull.body()), m_displacement(displacementOf(hull, condition, density)),
      m_volume(displacedVolume(hull.body(), m_displacement, density)), m_fsc(condition.fsc),
      m_freeTrim(!condition.trim), m_liquids(std::move(liquids))
{
    if (condition.fsc < 0)
        throw Error(Text::tr("the free-surface correction cannot be negative, as %1 is")
                        .arg(quoted(Quantity::Length, condition.fsc)));
    if (condition.trim && std::abs(*condition.trim) >= 89 * degree)
        throw Error(Text::tr("the trim must lie between −89° and 89°, not %1°")
                        .arg(figure(*condition.trim / degree)));
    const Flotation level = floatAtFixedTrim(*m_body, m_volume, hull.waterplane(hull.bounds().center().z()));
    m_gravityCentre = {condition.lcg.value_or(level.immersion.buoyancyCentre.x()), condition.tcg,
                       condition.kg};
    Polyline3 surfaces;
    for (const Liquid& liquid : m_liquids)
        surfaces.push_back(liquid.surface);
    m_upright = settle(Waterplane::through(level.immersion.flotationCentre, {0, condition.trim.value_or(0)}),
                       surfaces);
    m_liquidCorrection = m_upright.liquidRise;
    if (std::ranges::any_of(m_liquids, &Liquid::isNominallyFull)) {
        m_liquidCorrection = 0;
        for (const Liquid& liquid : m_liquids)
            m_liquidCorrection +=
                freeSurfaceMomentOf(liquid, m_upright.trim()) * std::cos(m_upright.trim()) / m_displacement;
    }
    m_nominalDraft = Hull::draftAt(m_freeTrim ? level.water : m_upright.flotation.water, hull.midships());
}

Condition LoadedShip::condition() const
{
    return {Condition::Given::Displacement,
            m_displacement,
            m_gravityCentre.z(),
            m_gravityCentre.x(),
            m_gravityCentre.y(),
            m_fsc,
            m_freeTrim ? Value() : m_upright.trim()};
}

HeeledShip LoadedShip::heeled(double heel, const HeeledShip& from) const
{
    const int strides = static_cast<int>(std::ceil(std::abs(heel - from.heel()) / (5 * degree)));
    HeeledShip ship = from;
    for (int i = 1; i <= strides; ++i) {
        const double next = std::lerp(from.heel(), heel, static_cast<double>(i) / strides);
        // Turning about F keeps the volume to first order.
        const double trimChange = std::clamp(ship.trimSlope * (next - ship.heel()), -degree, degree);
        ship = settle(
            Waterplane::through(ship.flotation.immersion.flotationCentre, {next, ship.trim() + trimChange}),
            std::move(ship.surfaces));
    }
    return ship;
}

HeeledShip LoadedShip::upsideDown() const
{
    const Waterplane guess = Waterplane::through(m_body->bounds().center(), {180 * degree, m_upright.trim()});
    return settle(floatAtFixedTrim(*m_body, m_volume, guess).water, m_upright.surfaces);
}

Slosh LoadedShip::balance(HeeledShip& ship, Waterplane water) const
{
    // What a first-order correction leaves is about the square of this. Upright, GM needs the surfaces
    // themselves.
    const double tolerance = water.attitude.heel == 0 ? 1e-9 : 1e-4;
    for (int round = 0; round < 40; ++round) {
        const Attitude& axes = water.attitude;
        const Slosh slosh = sloshOf(m_liquids, axes, ship.surfaces, tolerance);
        ship.gravityCentre = m_gravityCentre + slosh.moment / m_displacement;
        // As she trims on from here, the liquids act as if G were higher by their own BMl.
        ship.flotation =
            m_freeTrim ? floatAtFreeTrim(*m_body, m_volume,
                                         ship.gravityCentre + axes.up * (slosh.il / m_displacement), water)
                       : floatAtFixedTrim(*m_body, m_volume, water);
        const double change = ship.trim() - axes.trim;
        if (m_liquids.empty() || std::abs(change) < tolerance) {
            ship.gravityCentre +=
                (axes.forward * slosh.il + axes.port * slosh.ixy) * (change / m_displacement);
            return slosh;
        }
        water = ship.flotation.water;
    }
    throw Error(
        Text::tr(
            "at %1° of heel the liquids keep running fore and aft, and the ship has no equilibrium in trim")
            .arg(figure(water.attitude.heel / degree)));
}

HeeledShip LoadedShip::settle(const Waterplane& guess, Polyline3 surfaces) const
{
    HeeledShip ship{.surfaces = std::move(surfaces)};
    const Slosh slosh = balance(ship, guess);
    if (const std::optional<Error> refusal = floodedTop(*m_hull, ship.flotation.water))
        throw Error(
            Text::tr("%1 at %2° of heel").arg(refusal->message(), figure(std::abs(ship.heel()) / degree, 3)));
    const Immersion& wet = ship.flotation.immersion;
    const Attitude& axes = ship.flotation.water.attitude;
    const Vec3 bg = ship.gravityCentre - wet.buoyancyCentre;
    const double cosTrim = std::cos(axes.trim);
    const double sinTrim = std::sin(axes.trim);
    ship.kn = -wet.buoyancyCentre.dot(axes.port);
    ship.gz = bg.dot(axes.port) - m_fsc * std::sin(axes.heel);

    // Differentiate the two conditions of balance. A small heel dφ tilts the waterplane by cos θ·dφ,
    // which moves B by the waterplane's second moments over the volume, and G by those of the liquids.
    const double bmt = wet.it / wet.volume - slosh.it / m_displacement;
    const double coupling = wet.ixy / wet.volume - slosh.ixy / m_displacement;
    const double gml = wet.il / wet.volume - slosh.il / m_displacement - bg.dot(axes.up);
    if (m_freeTrim && gml > 0)
        ship.trimSlope = (coupling * cosTrim + bg.dot(axes.port) * sinTrim) / gml;
    ship.liquidRise = slosh.it / m_displacement * cosTrim;
    ship.gzSlope = bmt * cosTrim - coupling * ship.trimSlope - bg.dot(axes.forward) * sinTrim -
                   bg.dot(axes.up) * cosTrim - m_fsc * std::cos(axes.heel);
    return ship;
}

} // namespace evolute
