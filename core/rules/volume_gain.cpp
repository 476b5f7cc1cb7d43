#include "core/rules/volume_gain.h"

#include "core/rules/examiner.h"
#include "core/rules/vessel_sources.h"

#include <Eigen/LU>

#include <algorithm>

namespace evolute {

namespace {

/// The trim that a unit of volume gives for each metre that it lies forward of F; it lifts that end.
double trimPerMoment(const LoadedShip& ship, const HeeledShip& heeled)
{
    const Immersion& wet = heeled.flotation.immersion;
    const double gml = (wet.il / wet.volume) -
                       heeled.flotation.water.attitude.up.dot(heeled.gravityCentre - wet.buoyancyCentre);
    return ship.condition().trim || gml <= 0 ? 0 : -1 / (wet.volume * gml);
}

/// The curve with a small change of its lever and its slope at one heel, which dies out at the next heels of
/// an even series. Such changes add up to any smooth one.
RightingCurve withHump(const RightingCurve& curve, double heel, double spacing, double lever, double slope)
{
    const Cubic before(spacing, 0, lever, 0, slope);
    const Cubic after(spacing, lever, 0, slope, 0);
    std::vector<RightingCurve::Sample> samples = curve.samples();
    for (RightingCurve::Sample& sample : samples) {
        if (const double u = (sample.heel - heel) / spacing; std::abs(u) < 1) {
            sample.gz += u < 0 ? before.value(u + 1) : after.value(u);
            sample.slope += u < 0 ? before.slope(u + 1) : after.slope(u);
        }
    }
    return RightingCurve(std::move(samples), curve.gm(), curve.displacement()).towards(1);
}

/// The particulars that follow the draught, with their slopes against it at the same displacement.
std::vector<std::pair<ParticularMember, double>> draftSlopes(const HullStability& stability,
                                                             const Topsides& topsides,
                                                             const Particulars& typed, double density)
{
    constexpr double share = 0.998;
    Condition lighter = stability.ship().condition();
    lighter.amount *= share;
    const std::array<SideAngles, 2> angles{};
    const SideView side = sideViewOf(stability.hull());
    const Particulars now = hullParticulars(stability, topsides, &side, &angles);
    Particulars risen =
        hullParticulars(HullStability(stability.sharedHull(), lighter, density), topsides, &side, &angles);
    if (!now.draft || !risen.draft || !risen.blockCoefficient)
        return {};
    *risen.blockCoefficient /= share;
    std::vector<std::pair<ParticularMember, double>> slopes;
    using P = Particulars;
    for (const ParticularMember member :
         {&P::draft, &P::length, &P::blockCoefficient, &P::windArea, &P::windLever})
        if (const Value from = now.*member, to = risen.*member; from && to && !(typed.*member))
            slopes.emplace_back(member, (*to - *from) / (*risen.draft - *now.draft));
    return slopes;
}

} // namespace

VolumeGain::VolumeGain(const HullStability& stability, Quantity quantity)
    : m_quantity(quantity), m_radius(0.03 * stability.hull().bare().bounds().sizes().y())
{
}

void VolumeGain::addGz(const LoadedShip& ship, const HeeledShip& heeled, double weight)
{
    const Immersion& wet = heeled.flotation.immersion;
    const Attitude& axes = heeled.flotation.water.attitude;
    m_terms.push_back(
        {heeled.flotation.water, wet.flotationCentre, 0,
         -weight / wet.volume * (axes.port + wet.ixy * trimPerMoment(ship, heeled) * axes.forward)});
}

void VolumeGain::addHeight(const LoadedShip& ship, const HeeledShip& heeled, const Vec3& point, double weight)
{
    const Immersion& wet = heeled.flotation.immersion;
    const Vec3& forward = heeled.flotation.water.attitude.forward;
    m_terms.push_back(
        {heeled.flotation.water, wet.flotationCentre, weight / wet.waterplaneArea,
         -weight * trimPerMoment(ship, heeled) * forward.dot(point - wet.flotationCentre) * forward});
}

void VolumeGain::addAngle(const HullStability& stability, const Polyline3& points, double heel, double weight)
{
    constexpr double probe = 0.02 * degree;
    if (points.empty() || weight == 0 || std::abs(heel) < probe ||
        !stability.curve().covers(heel + std::copysign(probe, heel)))
        return;
    const HeeledShip heeled = stability.at(heel);
    const Vec3 first = std::ranges::min(
        points, {}, [&](const Vec3& point) { return heeled.flotation.water.heightOf(point); });
    const double fall = (stability.at(heel - probe).flotation.water.heightOf(first) -
                         stability.at(heel + probe).flotation.water.heightOf(first)) /
                        (2 * probe);
    if (std::abs(fall) > 1e-6)
        addHeight(stability.ship(), heeled, first, weight / fall);
}

void VolumeGain::addGm(const HullStability& stability, double weight)
{
    // How the waterplane's second moment changes as the ship rises and trims depends on the flare all round
    // it, so that is measured. Each state gives the volume, its moment about G, and the volume times KM.
    const HeeledShip& upright = stability.ship().upright();
    const Immersion& wet = upright.flotation.immersion;
    const Attitude& axes = upright.flotation.water.attitude;
    const auto stateAt = [&](const Vec2& move) {
        const Attitude turned(0, axes.trim + move.y() / stability.hull().length());
        const Immersion other = stability.hull().body().immerse(
            Waterplane::through(wet.flotationCentre + move.x() * axes.up, turned));
        return Vec3(other.volume,
                    other.volume * turned.forward.dot(other.buoyancyCentre - upright.gravityCentre),
                    other.volume * other.buoyancyCentre.z() + other.it * turned.up.z());
    };
    Eigen::Matrix<double, 3, 2> slopes;
    for (const int k : {0, 1})
        slopes.col(k) = stateAt(0.02 * m_radius * Vec2::Unit(k)) - stateAt(-0.02 * m_radius * Vec2::Unit(k));
    const Eigen::RowVector2d shed = trimPerMoment(stability.ship(), upright) == 0
                                        ? Eigen::RowVector2d(slopes(2, 0) / slopes(0, 0), 0)
                                        : Eigen::RowVector2d(slopes.row(2) * slopes.topRows<2>().inverse());
    const double scale = weight / wet.volume;
    const Vec3& centre = wet.flotationCentre;
    m_terms.push_back(
        {upright.flotation.water, centre,
         scale * (centre.z() - shed[0] - shed[1] * axes.forward.dot(centre - upright.gravityCentre)),
         scale * (Vec3::UnitZ() - shed[1] * axes.forward), scale * axes.up.z()});
}

VolumeGain VolumeGain::ofGm(const HullStability& stability)
{
    VolumeGain gain(stability, Quantity::Length);
    gain.addGm(stability, 1);
    return gain;
}

VolumeGain VolumeGain::ofGz(const HullStability& stability, double heel)
{
    VolumeGain gain(stability, Quantity::Length);
    gain.addGz(stability.ship(), stability.at(heel), heel < 0 ? -1 : 1);
    return gain;
}

VolumeGain VolumeGain::ofCriterion(const HullStability& stability, const Topsides& topsides,
                                   const Particulars& typed, double density, const RuleSet& set,
                                   const Criterion& criterion)
{
    const Vessel whole = vesselOf(stability, topsides, typed, density);
    RuleSet alone = set;
    alone.criteria = {criterion};
    const Finding finding = verdictOf(whole, {alone}).findings.front();
    if (!finding.margin())
        throw Error(Text::tr("“%1” has no margin to improve: %2").arg(finding.title, finding.note));
    const int side = finding.side;
    const Vessel vessel = whole.towards(side);

    // The slope of the margin against one thing that the criterion reads.
    const auto slopeFor = [&](double probe, const std::function<void(Vessel&, double)>& change) {
        std::array<Value, 2> margins;
        for (const int k : {0, 1}) {
            Vessel changed = vessel;
            change(changed, k == 0 ? -probe : probe);
            Warnings unheard;
            margins[k] = examined(changed, set, criterion, unheard).finding.margin();
        }
        const auto& [less, more] = margins;
        return less && more && std::abs(*more - *less) > 1e-7 * probe ? (*more - *less) / (2 * probe) : 0;
    };

    VolumeGain gain(stability, finding.quantity);
    const double slight = 1e-5 * gain.m_radius;
    constexpr double spacing = degree;
    for (int node = -60; node <= 180; ++node) {
        const double heel = node * spacing;
        constexpr double probe = 0.05 * degree;
        if (!stability.curve().covers(side * heel))
            continue;
        const double perLever = slopeFor(slight, [&](Vessel& changed, double by) {
            changed.curve = withHump(vessel.curve, heel, spacing, by, 0);
        });
        if (perLever == 0)
            continue;
        gain.addGz(stability.ship(), stability.at(side * heel), side * perLever);
        const double perSlope = slopeFor(slight / spacing, [&](Vessel& changed, double by) {
            changed.curve = withHump(vessel.curve, heel, spacing, 0, by);
        });
        // Within an area, the slopes cancel.
        if (std::abs(perSlope) > 1e-3 * spacing * std::abs(perLever) &&
            stability.curve().covers(side * (heel + probe)) &&
            stability.curve().covers(side * (heel - probe)))
            for (const double step : {-probe, probe})
                gain.addGz(stability.ship(), stability.at(side * (heel + step)),
                           side * perSlope / (2 * step));
    }
    if (const double slope =
            slopeFor(slight, [&](Vessel& changed,
                                 double by) { changed.curve = vessel.curve.withGm(vessel.curve.gm() + by); });
        slope != 0)
        gain.addGm(stability, slope);

    Polyline3 openings;
    for (const Opening& opening : topsides.openings)
        if (opening.kind == Opening::Kind::Unprotected)
            std::ranges::copy(opening.points(), std::back_inserter(openings));
    const auto addLandmark = [&](ParticularMember member, Value SideAngles::*own, const Polyline3& points) {
        const Value angle = vessel.particulars.*member;
        if (!angle || typed.*member)
            return;
        gain.addAngle(stability, points, side * *angle,
                      side * slopeFor(0.01 * degree, [&](Vessel& changed, double by) {
                          changed.particulars.*member = *angle + by;
                          if (changed.angles)
                              (*changed.angles)[side > 0 ? 0 : 1].*own = *angle + by;
                      }));
    };
    addLandmark(&Particulars::floodingAngle, &SideAngles::flooding, openings);
    addLandmark(&Particulars::deckEdgeAngle, &SideAngles::deckEdge, stability.hull().deckEdge());

    const std::vector<std::pair<ParticularMember, double>> slopes =
        draftSlopes(stability, topsides, typed, density);
    const double perDraft = slopeFor(300 * slight, [&](Vessel& changed, double by) {
        for (const auto& [member, slope] : slopes)
            changed.particulars.*member = (changed.particulars.*member).value_or(0) + slope * by;
    });
    if (perDraft != 0)
        gain.addHeight(stability.ship(), stability.ship().upright(),
                       {stability.hull().midships(), 0, vessel.particulars.draft.value_or(0)}, -perDraft);
    return gain;
}

double VolumeGain::at(const Vec3& point) const
{
    double sum = 0;
    for (const Term& term : m_terms) {
        for (const Vec3& place : {point, Vec3(point.x(), -point.y(), point.z())}) {
            const double depth = -term.water.heightOf(place) / m_radius;
            if (depth <= -1)
                continue;
            const Vec3 arm = place - term.centre;
            const double whole = term.constant + term.gradient.dot(arm);
            if (depth >= 1) {
                sum += whole;
                continue;
            }
            // A ball that the water cuts: the share that is wet, that share's moment, and the disc in the
            // waterplane.
            const double disc = 1 - depth * depth;
            const double across = term.water.attitude.port.dot(arm);
            sum += whole * (2 + depth * (3 - depth * depth)) / 4 -
                   term.gradient.dot(term.water.attitude.up) * 3 / 16 * m_radius * disc * disc +
                   term.inertia * 0.75 * disc / m_radius * (across * across + disc * m_radius * m_radius / 4);
        }
    }
    return sum / 2;
}

double VolumeGain::scaleOn(const Mesh& mesh) const
{
    std::vector<double> sizes;
    for (std::size_t i = 0; i < mesh.vertices.size(); i += (mesh.vertices.size() / 1500) | 1)
        if (const double size = std::abs(at(mesh.vertices[i])); size > 0)
            sizes.push_back(size);
    std::ranges::sort(sizes);
    return sizes.empty() ? 0 : sizes[sizes.size() * 9 / 10];
}

} // namespace evolute
