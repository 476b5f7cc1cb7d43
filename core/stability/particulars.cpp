#include "core/stability/particulars.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>

namespace evolute {

void ParticularField::check(double value) const
{
    using P = Particulars;
    if (member == &P::areaCategory && (value < 0 || value >= areaCategoryCount))
        throw Error(Text::tr("the area categories run from 0 to 6"));
    const bool mayBeZero =
        member == &P::keelArea || member == &P::areaCategory || column.quantity == Quantity::Angle;
    if (value < 0 || (value == 0 && !mayBeZero))
        throw Error(mayBeZero ? Text::tr("it cannot be negative") : Text::tr("it must be above zero"));
    if (column.quantity == Quantity::Angle && value > pi + 1e-9)
        throw Error(Text::tr("it cannot be over 180°"));
    if (column.quantity == Quantity::Count && value != std::round(value))
        throw Error(Text::tr("it must be a whole number"));
    if (member == &P::blockCoefficient && value > 1)
        throw Error(Text::tr("it cannot be over 1"));
    if (member == &P::windSpeed && (value < 19.999 * knot || value > 90.001 * knot))
        throw Error(Text::tr("BV 1033 gives pressures from 20 to 90 knots"));
}

std::vector<ParticularField> particularFields()
{
    using P = Particulars;
    using enum Quantity;
    return {
        {{"displacement", Text::tr("Displacement"), Mass, Text::tr("The mass of the ship")},
         &P::displacement},
        {{"lwl", Text::tr("Length, Lwl"), Length, Text::tr("Length of the waterline")}, &P::length},
        {{"breadth", Text::tr("Breadth"), Length, Text::tr("Moulded breadth, not the waterline's")},
         &P::breadth},
        {{"draft", Text::tr("Draught"), Length, Text::tr("Mean moulded draught")}, &P::draft},
        {{"cb", Text::tr("Cb"), Ratio,
          Text::tr("Block coefficient, on Lwl and the moulded breadth and draught")},
         &P::blockCoefficient},
        {{"flooding_angle", Text::tr("Downflooding angle"), Angle,
          Text::tr("The heel at which an opening that cannot be closed weathertight is immersed")},
         &P::floodingAngle},
        {{"deck_edge_angle", Text::tr("Deck-edge immersion"), Angle,
          Text::tr("The heel at which the deck edge is immersed")},
         &P::deckEdgeAngle},
        {{"wind_area", Text::tr("Windage area"), Area,
          Text::tr("The projected lateral area above the waterline")},
         &P::windArea},
        {{"wind_lever", Text::tr("Windage lever"), Length,
          Text::tr("The height of the centre of the windage area above half the draught")},
         &P::windLever},
        {{"wind_speed", Text::tr("Wind speed"), ShipSpeed,
          Text::tr("For BV 1033: from 20 to 90 knots. The default is 90")},
         &P::windSpeed},
        {{"keel_area", Text::tr("Keel area"), Area,
          Text::tr("The total lateral area of the bilge keels and a bar keel")},
         &P::keelArea},
        {{"speed", Text::tr("Speed"), ShipSpeed, Text::tr("Service speed, for the heel in a turn")},
         &P::speed},
        {{"passengers", Text::tr("Passengers"), Count,
          Text::tr("The number of passengers who crowd to one side, at 75 kg each")},
         &P::passengers},
        {{"passenger_lever", Text::tr("Crowding lever"), Length,
          Text::tr("The distance from the centreline to the centre of the crowd")},
         &P::passengerLever},
        {{"shifted_mass", Text::tr("Shifted weight"), Mass,
          Text::tr("A weight on board that moves across the ship")},
         &P::shiftedMass},
        {{"shift_distance", Text::tr("Shift distance"), Length, Text::tr("How far that weight moves")},
         &P::shiftDistance},
        {{"gyradius", Text::tr("Radius of gyration"), Length,
          Text::tr("The radius of gyration in roll, including the added mass")},
         &P::gyradius},
        {{"loa", Text::tr("Length overall"), Length, Text::tr("Length overall of the hull, LOA")},
         &P::lengthOverall},
        {{"rule_length", Text::tr("Rule length, L"), Length,
          Text::tr("The greater of Lpp and 96 % of the waterline at 85 % of the least depth")},
         &P::ruleLength},
        {{"area_category", Text::tr("Area category"), Count,
          Text::tr("The MCA's area of operation, from 0 (unrestricted) to 6. The default is the strictest")},
         &P::areaCategory},
    };
}

ParticularField particularField(ParticularMember member)
{
    const std::vector<ParticularField> fields = particularFields();
    return *std::ranges::find(fields, member, &ParticularField::member);
}

Particulars overridden(Particulars known, const Particulars& typed)
{
    static const std::vector<ParticularField> fields = particularFields();
    for (const ParticularField& field : fields)
        if (typed.*field.member)
            known.*field.member = typed.*field.member;
    known.sharpBilge = known.sharpBilge || typed.sharpBilge;
    return known;
}

} // namespace evolute
