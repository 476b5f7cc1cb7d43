#include "core/sailing/boat/ship_boat.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"
#include "core/rules/vessel.h"

namespace evolute {

Sailboat boatOnShip(Sailboat boat, const HullStability& ship, Warnings& warnings)
{
    const Hull& hull = ship.hull();
    const Body& body = hull.body();
    const double bottom = hull.bounds().min().z();
    const double waterline = ship.ship().nominalDraft();
    const auto under = [&](double height) { return body.immerse(hull.waterplane(height)); };
    const Immersion whole = under(waterline);
    if (whole.waterplaneArea <= 0)
        throw Error(Text::tr("the hull has no waterplane"));

    // A fin is what has under 4 % of the waterplane's area, if that is over a quarter of her draught.
    const auto beyondFin = [&](double height) {
        return under(height).waterplaneArea - 0.04 * whole.waterplaneArea;
    };
    const double quarter = std::lerp(bottom, waterline, 0.25);
    const bool hasFin = beyondFin(quarter) < 0;
    const double root = hasFin ? findRoot(beyondFin, quarter, waterline) : bottom;
    const Immersion fin = hasFin ? under(root) : Immersion();

    const double lwl = whole.waterline.sizes().x();
    const double volume = whole.volume - fin.volume;
    double section = 0;
    for (const double x : evenValues(whole.waterline.min().x(), whole.waterline.max().x(), 40))
        section =
            std::max(section, body.sectionArea(x, waterline) - (hasFin ? body.sectionArea(x, root) : 0));
    const double lcb =
        (whole.volume * whole.buoyancyCentre.x() - fin.volume * fin.buoyancyCentre.x()) / volume;

    // Without a fin of her own she is given the boat's keel, whose force is halfway down it.
    const double draft = waterline - bottom + (hasFin ? 0 : 2 * std::abs(boat.keelDepth));
    boat.hull = {lwl,
                 whole.waterline.sizes().y(),
                 waterline - root,
                 draft,
                 whole.wettedArea - fin.wettedArea,
                 volume,
                 whole.waterplaneArea,
                 volume / (lwl * section),
                 (lcb - whole.waterline.center().x()) / lwl};
    if (hasFin) {
        boat.keelArea = fin.wettedArea / 2;
        boat.keelDepth = ship.ship().gravityCentre().z() - fin.buoyancyCentre.z();
    }
    boat.drag = Sailboat::Drag::Delft;
    boat.mass = ship.ship().displacement();
    boat.waterDensity = boat.mass / ship.ship().upright().flotation.immersion.volume;
    if (ship.ship().gm() > 0)
        boat.lever = ship.ship().gm();
    if (!hasFin)
        warnings << Text::tr("the hull has no fin, so one was added that reaches %1 below it, twice the keel "
                             "depth; set the keel's depth and area to suit the boat")
                        .arg(quoted(Quantity::Length, 2 * std::abs(boat.keelDepth), 3));
    return boat;
}

BoatModel modelOnShip(const Sailboat& boat, const HullStability& ship, Warnings& warnings)
{
    const Vessel vessel(ship.curve(), {}, {});
    return BoatModel(boatOnShip(boat, ship, warnings), &vessel.curve);
}

} // namespace evolute
