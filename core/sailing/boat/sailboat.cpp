#include "core/sailing/boat/sailboat.h"

#include "core/base/text.h"

#include <cmath>

namespace evolute {

Sailboat prototypeBoat()
{
    return {.mass = 25.478,
            .yawInertia = 15.073,
            .sailArea = 0.64994,
            .keelArea = 0.38276,
            .tailArea = 0.13224,
            .sailAhead = 0.117,
            .keelAhead = 0.103,
            .tailBehind = 2.897,
            .sailHeight = 0.758,
            .keelDepth = 0.691,
            .lever = 1.054,
            .drag = Sailboat::Drag::Delft};
}

Sailboat scaledToMass(Sailboat boat, double mass)
{
    const double ratio = std::cbrt(mass / boat.mass);
    const auto scale = [ratio](double power, std::initializer_list<double*> values) {
        for (double* value : values)
            *value *= std::pow(ratio, power);
    };
    DelftHull& hull = boat.hull;
    scale(1, {&boat.sailAhead, &boat.keelAhead, &boat.tailBehind, &boat.sailHeight, &boat.keelDepth,
              &boat.lever, &hull.lwl, &hull.bwl, &hull.canoeDraft, &hull.draft});
    scale(1.5, {&boat.cubicDrag});
    scale(2, {&boat.sailArea, &boat.keelArea, &boat.tailArea, &hull.wettedArea, &hull.waterplaneArea});
    scale(3, {&boat.mass, &hull.volume});
    scale(4.5, {&boat.yawDamping});
    scale(5, {&boat.yawInertia});
    return boat;
}

std::vector<BoatField<Sailboat>> sailboatFields()
{
    using enum Quantity;
    using B = Sailboat;
    return {
        {{"sail_area", Text::tr("Sail area"), Area}, &B::sailArea},
        {{"tail_area", Text::tr("Tail area"), Area}, &B::tailArea},
        {{"keel_area", Text::tr("Keel area"), Area}, &B::keelArea},
        {{"sail_ahead", Text::tr("Sail position"), Length,
          Text::tr("The distance forward of the centre of mass")},
         &B::sailAhead,
         true},
        {{"keel_ahead", Text::tr("Keel position"), Length,
          Text::tr("The distance forward of the centre of mass")},
         &B::keelAhead,
         true},
        {{"tail_behind", Text::tr("Tail position"), Length,
          Text::tr("The distance behind the sail, along its chord")},
         &B::tailBehind},
        {{"sail_height", Text::tr("Sail height"), Length,
          Text::tr("The height of the sail's force above the centre of mass. The polar's wind is the wind at "
                   "this height")},
         &B::sailHeight},
        {{"keel_depth", Text::tr("Keel depth"), Length,
          Text::tr("The depth of the keel's force below the centre of mass")},
         &B::keelDepth,
         true},
        {{"yaw_inertia", Text::tr("Yaw inertia"), MassMoment,
          Text::tr("The moment of inertia about the centre of mass")},
         &B::yawInertia},
        {{"yaw_damping", Text::tr("Damping"), YawDamping,
          Text::tr("Yaw damping, in addition to that of the foils")},
         &B::yawDamping},
        {{"mass_kg", Text::tr("Mass"), Mass}, &B::mass},
        {{"lever", Text::tr("Lever, l"), Length, Text::tr("The righting moment is m·g·l·sin φ")}, &B::lever},
        {{"density_kg_m3", Text::tr("Density"), Density, Text::tr("The density of the water")},
         &B::waterDensity},
        {{"cubic_drag", Text::tr("Drag at 1 m/s"), Force,
          Text::tr("The hull's resistance, which grows as the cube of the speed")},
         &B::cubicDrag},
        {{"heel_limit_rad", Text::tr("Heel limit"), Angle,
          Text::tr("The boat is trimmed so that it heels no more than this")},
         &B::heelLimit}};
}

std::vector<BoatField<DelftHull>> delftFields()
{
    using enum Quantity;
    using H = DelftHull;
    return {
        {{"lwl", Text::tr("Lwl"), Length, Text::tr("Length of the waterline")}, &H::lwl},
        {{"bwl", Text::tr("Bwl"), Length, Text::tr("Breadth of the waterline")}, &H::bwl},
        {{"canoe_draft", Text::tr("Tc"), Length, Text::tr("Draught of the hull without its keel")},
         &H::canoeDraft},
        {{"draft", Text::tr("T"), Length, Text::tr("Draught with the keel")}, &H::draft},
        {{"wetted_surface", Text::tr("Sc"), Area, Text::tr("Wetted surface of the hull without its keel")},
         &H::wettedArea},
        {{"volume", Text::tr("Volume"), Volume, Text::tr("The volume under water, without the keel")},
         &H::volume},
        {{"waterplane_area", Text::tr("Aw"), Area, Text::tr("Area of the waterplane")}, &H::waterplaneArea},
        {{"cp", Text::tr("Cp"), Ratio, Text::tr("Prismatic coefficient")}, &H::cp},
        {{"lcb", Text::tr("LCB"), Percent, Text::tr("As a percentage of Lwl, forward of its middle")},
         &H::lcb,
         true}};
}

double typicalLength(const Sailboat& boat)
{
    return 6 * std::cbrt(boat.mass / boat.waterDensity);
}

} // namespace evolute
