#include "core/hydrostatics/hydrostatics.h"

#include "core/base/quoting.h"
#include "core/hydrostatics/flotation.h"
#include "core/hydrostatics/sections.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {
namespace {

/// True if any of the deck edge is lower over the water than `margin` times the hull's size.
bool isAwash(const Hull& hull, const Waterplane& water, double margin)
{
    return std::ranges::any_of(hull.deckEdge(), [&](const Vec3& point) {
        return water.heightOf(point) < margin * hull.body().size();
    });
}

} // namespace

Hydrostatics hydrostaticsAt(const Hull& hull, const Waterplane& water, double density, Value kg)
{
    const Flotation state{water, hull.body().immerse(water)};
    const Immersion& wet = state.immersion;
    Hydrostatics result;
    result.draft = Hull::draftAt(water, hull.midships());
    result.volume = wet.volume;
    result.displacement = density * wet.volume;
    result.waterplaneArea = wet.waterplaneArea;
    result.tpc = density * wet.waterplaneArea;
    result.wettedSurface = wet.wettedArea;
    if (wet.volume <= 0)
        return result;

    result.lcb = wet.buoyancyCentre.x();
    result.kb = wet.buoyancyCentre.z();
    result.bmt = wet.it / wet.volume;
    result.bml = wet.il / wet.volume;
    result.kmt = state.metacentre().z();
    result.kml = *result.kb + *result.bml * water.attitude.up.z();
    if (wet.waterplaneArea <= 0)
        return result;

    // The form is the hull's own, without its parts.
    const Hull& bare = hull.bare();
    const Immersion form = &bare == &hull ? wet : bare.body().immerse(water);
    const Vec2 extent = (form.waterplaneArea > 0 ? form : wet).waterline.sizes();
    const double lwl = extent.x();
    const double bwl = extent.y();
    result.lcf = wet.flotationCentre.x();
    result.lwl = lwl;
    result.bwl = bwl;
    result.mct = *result.displacement * (kg ? *result.kml - *kg : *result.bml) /
                 (hull.perpendiculars() ? hull.perpendiculars()->length() : lwl);
    // With the deck awash, the waterline no longer measures the hull.
    if (form.waterplaneArea <= 0 || isAwash(hull, water, -1e-9))
        return result;
    result.cw = form.waterplaneArea / (lwl * bwl);
    const ImmersedSection section = immersedSection(bare, water, hull.midships());
    if (section.area > 0 && section.depth > 0) {
        result.cb = form.volume / (lwl * bwl * section.depth);
        result.cp = form.volume / (lwl * section.area);
        result.cm = section.area / (bwl * section.depth);
    }
    return result;
}

std::vector<HydrostaticColumn> hydrostaticColumns()
{
    using H = Hydrostatics;
    using enum Quantity;
    return {
        {{"draft", Text::tr("Draught"), Length,
          Text::tr("Height of the water above the baseline, amidships")},
         &H::draft},
        {{"volume", Text::tr("Volume"), Volume, Text::tr("Volume of the hull under water")}, &H::volume},
        {{"displacement", Text::tr("Displacement"), Mass,
          Text::tr("Mass of the displaced water, which is the ship's mass")},
         &H::displacement},
        {{"lcb", Text::tr("LCB"), Length, Text::tr("Longitudinal centre of buoyancy, forward of x = 0")},
         &H::lcb},
        {{"kb", Text::tr("KB"), Length, Text::tr("Height of the centre of buoyancy above the baseline")},
         &H::kb},
        {{"waterplane_area", Text::tr("Aw"), Area, Text::tr("Area of the waterplane")}, &H::waterplaneArea},
        {{"lcf", Text::tr("LCF"), Length,
          Text::tr("Longitudinal centre of flotation: the waterplane's centre, forward of x = 0")},
         &H::lcf},
        {{"bmt", Text::tr("BMt"), Length,
          Text::tr("Transverse metacentric radius: the waterplane's second moment divided by the volume")},
         &H::bmt},
        {{"bml", Text::tr("BMl"), Length, Text::tr("Longitudinal metacentric radius")}, &H::bml},
        {{"kmt", Text::tr("KMt"), Length, Text::tr("Height of the transverse metacentre above the baseline")},
         &H::kmt},
        {{"kml", Text::tr("KMl"), Length,
          Text::tr("Height of the longitudinal metacentre above the baseline")},
         &H::kml},
        {{"tpc",
          Text::tr("TPC"),
          MassPerImmersion,
          Text::tr("Mass that increases the draught by one centimetre (or inch)"),
          {},
          Text::tr("TPI")},
         &H::tpc},
        {{"mct",
          Text::tr("MCT"),
          MomentPerTrim,
          Text::tr("Moment to change the trim by one centimetre (or inch)"),
          {},
          Text::tr("MTI")},
         &H::mct},
        {{"wetted_surface", Text::tr("Wetted area"), Area,
          Text::tr("Wetted surface area, including an immersed transom")},
         &H::wettedSurface},
        {{"lwl", Text::tr("Lwl"), Length, Text::tr("Length of the waterline")}, &H::lwl},
        {{"bwl", Text::tr("Bwl"), Length, Text::tr("Breadth of the waterline")}, &H::bwl},
        {{"cb", Text::tr("Cb"), Ratio,
          Text::tr("Block coefficient: the volume divided by Lwl × Bwl × the depth of the midship section")},
         &H::cb},
        {{"cp", Text::tr("Cp"), Ratio,
          Text::tr("Prismatic coefficient: the volume divided by Lwl × the area of the midship section")},
         &H::cp},
        {{"cm", Text::tr("Cm"), Ratio,
          Text::tr("Midship coefficient: the area of the midship section divided by Bwl × its depth")},
         &H::cm},
        {{"cw", Text::tr("Cw"), Ratio,
          Text::tr("Waterplane coefficient: the waterplane area divided by Lwl × Bwl")},
         &H::cw},
    };
}

Column hydrostaticColumn(Value Hydrostatics::*member)
{
    const std::vector<HydrostaticColumn> columns = hydrostaticColumns();
    return std::ranges::find(columns, member, &HydrostaticColumn::member)->column;
}

ResultTable hydrostaticTable(const std::vector<Hydrostatics>& rows)
{
    ResultTable table;
    table.rows.resize(rows.size());
    for (const auto& [column, member] : hydrostaticColumns()) {
        table.columns.push_back(column);
        for (std::size_t i = 0; i < rows.size(); ++i)
            table.rows[i].push_back(rows[i].*member);
    }
    return table;
}

std::vector<Hydrostatics> curvesOfForm(const Hull& hull, const std::vector<double>& drafts, double trim,
                                       double density, Value kg, const Cancellation& cancellation)
{
    std::vector<Hydrostatics> rows;
    for (const double draft : drafts) {
        cancellation.checkpoint(static_cast<double>(rows.size()) / static_cast<double>(drafts.size()));
        rows.push_back(hydrostaticsAt(hull, hull.waterplane(draft, trim), density, kg));
        rows.back().draft = draft; // as asked, to the last digit
    }
    return rows;
}

double lowestDeckHeight(const Hull& hull)
{
    double height = hull.bare().bounds().max().z();
    for (const Vec3& point : hull.deckEdge())
        height = std::min(height, point.z());
    return height;
}

std::optional<Error> floodedTop(const Hull& hull, const Waterplane& water)
{
    const double slack = 2e-3 * hull.bare().bounds().sizes().z() * (water.attitude.heel == 0 ? 1 : 0);
    if (std::ranges::none_of(hull.openTop(),
                             [&](const Vec3& point) { return water.heightOf(point) < -slack; }))
        return std::nullopt;
    return Error(Text::tr("the hull stops at the waterline, z = %1, and the water rises over that")
                     .arg(quoted(Quantity::Length, hull.bare().bounds().max().z(), 4)));
}

Warnings draftWarnings(const Hull& hull, const std::vector<double>& drafts, double trim)
{
    Warnings warnings;
    if (drafts.empty())
        return warnings;
    const auto [least, most] = std::ranges::minmax(drafts);
    if (hull.body().immerse(hull.waterplane(least, trim)).volume <= 0)
        warnings << Text::tr(
                        "at a draught of %1 the hull is clear of the water; its lowest point is at z = %2")
                        .arg(quoted(Quantity::Length, least),
                             quoted(Quantity::Length, hull.bounds().min().z()));
    if (const std::optional<Error> refusal = floodedTop(hull, hull.waterplane(most, trim)))
        warnings << Text::tr("at a draught of %1 the figures are too low: %2")
                        .arg(quoted(Quantity::Length, most), refusal->message());
    else if (isAwash(hull, hull.waterplane(most, trim), hull.hasDeck() ? -1e-9 : 1e-9))
        warnings << (hull.hasDeck() ? Text::tr("at a draught of %1 the deck edge is under water, so there "
                                               "are no coefficients of form")
                                    : Text::tr("at a draught of %1 the water reaches the top of the table of "
                                               "offsets, which is taken as a flat, watertight deck"))
                        .arg(quoted(Quantity::Length, most));
    return warnings;
}

std::vector<double> usualDrafts(const Hull& hull, const Units& units)
{
    const double bottom = hull.bounds().min().z();
    const double deck = lowestDeckHeight(hull);
    return roundValues(units, Quantity::Length, bottom, deck > bottom ? deck : hull.bounds().max().z(), 24);
}

} // namespace evolute
