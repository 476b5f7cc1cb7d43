#include "core/rules/vessel_sources.h"

#include "core/base/quoting.h"
#include "core/base/text.h"

#include <algorithm>

namespace evolute {
namespace {

using Cautions = std::vector<Vessel::Caution>;

/// A typed figure stands, but not unremarked where it is kinder than the model.
Cautions typedCautions(const Particulars& told, const Particulars& typed)
{
    using P = Particulars;
    Cautions cautions;
    for (const auto& [member, kinder] :
         {std::pair(&P::floodingAngle, 1), {&P::deckEdgeAngle, 1}, {&P::windArea, -1}, {&P::windLever, -1}}) {
        if (!(told.*member) || !(typed.*member) ||
            kinder * (*(typed.*member) - *(told.*member)) <= 0.02 * *(told.*member))
            continue;
        const Column column = particularField(member).column;
        const Units units = quotingUnits();
        cautions.push_back(
            {member, Text::tr("“%1” is typed as %2, which is more favourable than the %3 of the model")
                         .arg(column.title, units.text(column.quantity, typed.*member),
                              units.text(column.quantity, told.*member))});
    }
    if (typed.windArea > told.windArea.value_or(INFINITY) * 1.02 && !typed.windLever)
        cautions.push_back({&P::windArea, Text::tr("the windage area is typed, but its lever is that of the "
                                                   "smaller area of the model; give the windage lever too")});
    return cautions;
}

void addModelCautions(Cautions& cautions, const HullStability& stability, const Topsides& topsides,
                      const Particulars& typed, Value draft)
{
    using P = Particulars;
    if (topsides.skyline.empty() && !typed.windArea)
        cautions.push_back(
            {&P::windArea, Text::tr("the windage area is that of the bare hull; for a superstructure, give a "
                                    "windage profile, or the windage area and its lever")});
    if (const double keel = stability.hull().bounds().min().z();
        draft && !typed.draft && std::abs(keel) > 0.5 * *draft)
        cautions.push_back(
            {&P::draft, Text::tr("the rules measure the draught and KG from the baseline, but the lowest "
                                 "point of the hull is at z = %1; check the baseline")
                            .arg(quoted(Quantity::Length, keel, 4))});
    const Value rest = stability.curve().equilibriumHeel();
    for (const Opening& opening : topsides.openings) {
        if (opening.kind != Opening::Kind::Weathertight || !rest)
            continue;
        const Waterplane water = stability.at(*rest).flotation.water;
        if (std::ranges::any_of(opening.points(),
                                [&](const Vec3& point) { return water.heightOf(point) <= 0; }))
            cautions.push_back(
                {nullptr, Text::tr("the weathertight opening “%1” is under water at the equilibrium heel")
                              .arg(opening.name)});
    }
}

} // namespace

Vessel vesselOf(const HullStability& stability, const Topsides& topsides, const Particulars& typed,
                double density, const SideView* side, Particulars* told)
{
    std::array<SideAngles, 2> angles = sideAngles(stability, topsides);
    const Particulars modelled = hullParticulars(stability, topsides, side, &angles);
    if (told)
        *told = modelled;
    for (SideAngles& own : angles)
        own = {typed.floodingAngle ? typed.floodingAngle : own.flooding,
               typed.deckEdgeAngle ? typed.deckEdgeAngle : own.deckEdge};

    const RightingCurve& curve = stability.curve();
    Vessel vessel(curve, stability.ship().gravityCentre().z(), overridden(modelled, typed), density);
    if (curve.lastHeel() >
        -curve.firstHeel()) // where a hull's curve ends early, the other side does not stand in for it
        vessel.curve = curve.towards(vessel.side = curve.lowSide());
    vessel.fsc = stability.ship().freeSurfaceCorrection();
    vessel.angles = angles;
    vessel.cautions = typedCautions(modelled, typed);
    addModelCautions(vessel.cautions, stability, topsides, typed, modelled.draft);
    return vessel;
}

Vessel vesselOf(const Booklet& booklet, double density, Warnings& warnings)
{
    const RightingCurve given = bookletCurve(booklet, warnings);
    // A typed lever at upright is meant, where a traced one that is as small would be a slip of the hand.
    const bool showsLowSide =
        given.gz(0) <= 0.025 * std::ranges::max(given.samples(), {}, &RightingCurve::Sample::gz).gz;
    Vessel vessel(showsLowSide ? withOtherSide(given) : given, booklet.presentKg(),
                  overridden(bookletParticulars(booklet), booklet.particulars), density);
    vessel.fsc = booklet.fsc;
    vessel.isGmEstimated = !givesGm(booklet);
    if (given.firstHeel() == 0 && showsLowSide)
        vessel.cautions.push_back(
            {nullptr, Text::tr("the table shows a list and only one side; the other side was taken as that "
                               "of a symmetric hull with G off the centreline")});
    return vessel;
}

} // namespace evolute
