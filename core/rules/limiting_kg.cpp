#include "core/rules/limiting_kg.h"

#include "core/base/text.h"
#include "core/hydrostatics/hydrostatics.h"
#include "core/numerics/parallel.h"
#include "core/numerics/steps.h"
#include "core/rules/vessel_sources.h"
#include "core/stability/cross_curves.h"

#include <algorithm>

#include <QRegularExpression>

namespace evolute {

namespace {

const Finding& firstUnmet(const Verdict& verdict)
{
    const auto failed = std::ranges::find(verdict.findings, Finding::Outcome::Failed, &Finding::outcome);
    return failed != verdict.findings.end()
               ? *failed
               : *std::ranges::find(verdict.findings, Finding::Outcome::Unknown, &Finding::outcome);
}

QString massText(double mass, const Units& units)
{
    return figure(units.toShown(Quantity::Mass, mass)) + ' ' + units.symbol(Quantity::Mass);
}

/// "120 t", with its trim where that is not level.
QString placeText(const KgLimit& limit, const Units& units)
{
    const QString mass = massText(limit.displacement.value_or(0), units);
    return limit.trim.value_or(0) == 0
               ? mass
               : Text::tr("%1 and a trim of %2°").arg(mass, figure(*limit.trim / degree));
}

/// The rows that have no limit. Neighbours at one trim are given as a range.
QStringList placesWithoutLimit(std::vector<KgLimit> limits, const Units& units)
{
    std::ranges::stable_sort(limits, {},
                             [](const KgLimit& limit) { return std::pair(limit.trim, limit.displacement); });
    const bool hasTrims = !limits.empty() && limits.front().trim != limits.back().trim;
    QStringList places;
    for (auto row = limits.begin(); row != limits.end();) {
        const auto end = std::find_if(row, limits.end(),
                                      [&](const KgLimit& next) { return next.kg || next.trim != row->trim; });
        if (end == row) {
            ++row;
            continue;
        }
        QString mass = massText(row->displacement.value_or(0), units);
        if (end - row > 1)
            mass = Text::tr("%1 to %2").arg(mass, massText((end - 1)->displacement.value_or(0), units));
        const double trim = row->trim.value_or(0);
        places << (hasTrims || trim != 0 ? Text::tr("%1 and a trim of %2°").arg(mass, figure(trim / degree))
                                         : mass);
        row = end;
    }
    return places;
}

void noteOddities(const std::vector<KgLimit>& limits, const Particulars& typed, const Units& units,
                  Warnings& warnings)
{
    const QStringList none = placesWithoutLimit(limits, units);
    QStringList stiff;
    for (const KgLimit& limit : limits) {

        if (limit.lowest)
            stiff << Text::tr("%1 at %2")
                         .arg(units.text(Quantity::Length, roundedToPass(limit, units).lowest),
                              placeText(limit, units));
    }
    if (!none.isEmpty())
        warnings << Text::tr("no KG passes at %1").arg(none.join("; "));
    if (!stiff.isEmpty())
        warnings << Text::tr("the ship also fails if KG is too low: below %1").arg(stiff.join("; "));
    if (limits.size() > 1 &&
        (typed.floodingAngle || typed.deckEdgeAngle || typed.windArea || typed.windLever || typed.draft))
        warnings << Text::tr("the typed angles, windage and draught were kept the same at every "
                             "displacement, though they change with it");
    warnings.removeDuplicates();
}

/// `noted` has the warnings at each limit. Those that differ only in their figures are given once.
void gatherWarnings(const std::vector<KgLimit>& limits, const std::vector<Warnings>& noted,
                    const Units& units, Warnings& warnings)
{
    static const QRegularExpression details(R"(:.*|[-\d.,]+)");
    QStringList kinds;
    std::vector<std::pair<QString, QStringList>> groups; // the first of a kind, and where the kind is met
    for (std::size_t i = 0; i < noted.size(); ++i) {
        for (const QString& warning : noted[i]) {
            if (std::ranges::all_of(noted,
                                    [&](const Warnings& others) { return others.contains(warning); })) {
                warnings << warning;
                continue;
            }
            const QString kind = QString(warning).remove(details);
            if (!kinds.contains(kind)) {
                kinds << kind;
                groups.emplace_back(warning, QStringList());
            }
            groups[kinds.indexOf(kind)].second << placeText(limits[i], units);
        }
    }
    for (const auto& [warning, places] : groups)
        warnings << (places.size() == 1
                         ? Text::tr("at %1: %2").arg(places.front(), warning)
                         : Text::tr("at %1, and likewise in %2 more rows: %3")
                               .arg(places.front(), QString::number(places.size() - 1), warning));
}

/// Moves a vessel's G up and down.
class KgSearch {
public:
    KgSearch(const Vessel& vessel, const std::vector<RuleSet>& rules) : m_vessel(vessel), m_rules(rules) {}

    Verdict verdictAt(double kg) const { return verdictOf(m_vessel.withKg(kg), m_rules); }
    bool passes(double kg) const { return verdictAt(kg).passed(); }

    /// The same two, brought together.
    std::pair<double, double> boundary(double passing, double failing) const
    {
        while (std::abs(failing - passing) > 1e-7 * std::max(std::abs(passing), 1.0))
            (passes((passing + failing) / 2) ? passing : failing) = (passing + failing) / 2;
        return {passing, failing};
    }

    KgLimit limitBetween(double low, double high) const
    {
        const auto [passing, failing] = boundary(low, high);
        const Verdict above = verdictAt(failing);
        const Finding& governing = firstUnmet(above);
        return {.displacement = m_vessel.particulars.displacement,
                .kg = passing,
                .governing = governing.id,
                .governingTitle = governing.outcome == Finding::Outcome::Unknown
                                      ? Text::tr("%1 (undecided above)").arg(governing.title)
                                      : governing.title,
                .gm = m_vessel.curve.gm() + m_vessel.needKg() - passing,
                .side = sideName(governing),
                .isProvisional = std::ranges::any_of(above.findings, &Finding::isProvisional)};
    }

    /// Empty if the limit is not within `reach` of the present KG.
    std::optional<KgLimit> nearbyLimit(double reach) const
    {
        const double present = m_vessel.needKg();
        const bool isUnder = passes(present);
        for (const double share : {1e-4, 1e-2, 1.0})
            if (const double other = present + (isUnder ? share : -share) * reach; passes(other) != isUnder)
                return limitBetween(std::min(present, other), std::max(present, other));
        return std::nullopt;
    }

private:
    const Vessel& m_vessel;
    const std::vector<RuleSet>& m_rules;
};

/// `floatAt` floats the ship with G at a height. `noted` gets the verdict's warnings at the limit.
KgLimit settledLimit(const JudgedHull& ship, const HullStability& start,
                     const std::function<HullStability(double)>& floatAt, const SideView& side,
                     Warnings& noted, const Cancellation& cancellation)
{
    const Box& bounds = ship.hull->bounds();
    Vessel vessel = vesselOf(start, ship.topsides, ship.typed, ship.density, &side);
    KgLimit limit = limitingKg(vessel, ship.rules, bounds.min().z());
    for (int round = 0; round < 8 && limit.kg; ++round) {
        cancellation.checkpoint(cancellation.done());
        vessel = vesselOf(floatAt(*limit.kg), ship.topsides, ship.typed, ship.density, &side);
        const Value lowest = limit.lowest;
        if (const std::optional<KgLimit> near =
                KgSearch(vessel, ship.rules).nearbyLimit(0.05 * bounds.sizes().z()))
            (limit = *near).lowest = lowest;
        else
            limit = limitingKg(vessel, ship.rules, bounds.min().z());
        // Each round leaves far less than it changed, so to step back by the last change is safe.
        const double change = limit.kg ? std::abs(*limit.kg - *vessel.kg) : 0;
        if (limit.kg && (change < 1e-5 * bounds.sizes().z() || round == 7)) {
            *limit.kg -= change;
            *limit.gm += change;
            break;
        }
    }
    noted = verdictOf(vessel, ship.rules).warnings;
    return limit;
}

} // namespace

KgLimit limitingKg(const Vessel& vessel, const std::vector<RuleSet>& rules, double bottom)
{
    // Passing need not be one stretch from the keel up, so come down from above M until she first passes.
    // A wide hull's M is so high that even steps would stride over the whole ship.
    constexpr int steps = 40;
    const KgSearch search(vessel, rules);
    double span = 1.3 * std::max(vessel.needKg() + vessel.curve.gm() - bottom, 1e-3);
    for (int more = 0; more < 4 && search.passes(bottom + span); ++more) // rules without GM may allow a loll
        span *= 1.3;
    const auto height = [&](int step) {
        return bottom + span * std::pow(static_cast<double>(step) / steps, 1.5);
    };
    KgLimit limit{vessel.particulars.displacement};
    std::vector<int> failures;

    for (int step = steps; step >= 0; --step) {
        const Verdict verdict = search.verdictAt(height(step));
        if (verdict.passed() && step == steps)
            throw Error(Text::tr("these rules set no limit to KG"));
        if (verdict.passed()) {
            limit = search.limitBetween(height(step), height(step + 1));
            for (int lower = step - 1; lower >= 0 && !limit.lowest; --lower)
                if (!search.passes(height(lower)))
                    limit.lowest = search.boundary(height(lower + 1), height(lower)).first;
            return limit;
        }
        failures.resize(verdict.findings.size());

        for (std::size_t i = 0; i < failures.size(); ++i) {
            const Finding& finding = verdict.findings[i];
            failures[i] += finding.outcome != Finding::Outcome::Passed ? 1 : 0;

            if (!finding.lacking.isEmpty() ||
                (step == 0 && failures[i] > steps && finding.outcome == Finding::Outcome::Unknown))
                throw Error(finding.id + ": " + finding.note);
        }
        if (step == 0 && !failures.empty()) {
            const Finding& worst = verdict.findings[std::ranges::max_element(failures) - failures.begin()];
            limit.governing = worst.id;
            limit.governingTitle = worst.title;
            limit.side = sideName(worst);
            limit.isProvisional = worst.isProvisional;
        }
    }
    return limit;
}

KgLimit limitingKg(const JudgedHull& ship, const HullStability& loaded, const Cancellation& cancellation)
{
    const auto floatAt = [&](double kg) {
        Condition condition = loaded.ship().condition();
        condition.kg = kg;
        return HullStability(ship.hull, condition, ship.density, loaded.ship().liquids());
    };
    Warnings ofTheVerdict;
    KgLimit limit = settledLimit(ship, loaded, floatAt, sideViewOf(*ship.hull), ofTheVerdict, cancellation);
    limit.trim = loaded.ship().upright().trim();
    return limit;
}

KgLimit roundedToPass(KgLimit limit, const Units& units)
{
    const double step = units.lastDigit(Quantity::Length);
    if (limit.kg)
        limit.kg = step * std::floor(*limit.kg / step);
    if (limit.lowest)
        limit.lowest = step * std::ceil(*limit.lowest / step);
    if (limit.gm) // a rule's own 0.15 m is found only to a hair, and must not read 0.151
        limit.gm = step * std::ceil(*limit.gm / step - 0.02);
    return limit;
}

std::vector<KgLimit> limitingKgCurve(const std::shared_ptr<const Hull>& hull, const Topsides& topsides,
                                     const Particulars& typed, double density,
                                     const std::vector<double>& displacements,
                                     const std::vector<RuleSet>& rules, Warnings& warnings,
                                     const Units& units, const Cancellation& cancellation)
{
    return limitingKgCurves({hull, topsides, typed, density, rules}, displacements, {0}, warnings, units,
                            cancellation);
}

void checkLimitTrim(double trim)
{
    if (std::abs(trim) > 20 * degree)
        throw Error(Text::tr("a trim must lie between −20° and 20°, not %1°").arg(figure(trim / degree)));
}

std::vector<KgLimit> limitingKgCurves(const JudgedHull& ship, const std::vector<double>& displacements,
                                      const std::vector<double>& trims, Warnings& warnings,
                                      const Units& units, const Cancellation& cancellation)
{
    std::ranges::for_each(trims, checkLimitTrim);
    const Hull& hull = *ship.hull;
    const SideView side = sideViewOf(hull);
    std::vector<KgLimit> limits(displacements.size() * trims.size());
    std::vector<Warnings> noted(limits.size());
    inParallel(limits.size(), cancellation, [&](std::size_t i) {
        const double trim = trims[i / displacements.size()];
        const Condition held{.given = Condition::Given::Displacement,
                             .amount = displacements[i % displacements.size()],
                             .trim = trim};
        const Vec3 b = LoadedShip(hull, held, ship.density).upright().flotation.immersion.buoyancyCentre;
        // G stays on the vertical through B, so the ship has this trim when upright and is free as it heels.
        const auto floatAt = [&](double kg) {
            return HullStability(ship.hull,
                                 {held.given, held.amount, kg, b.x() - (kg - b.z()) * std::tan(trim)},
                                 ship.density);
        };
        limits[i] =
            settledLimit(ship, floatAt(std::lerp(hull.bounds().min().z(), lowestDeckHeight(hull), 0.7)),
                         floatAt, side, noted[i], cancellation);
        limits[i].trim = trim;
    });
    warnings << hull.deckWarnings();
    gatherWarnings(limits, noted, units, warnings);
    noteOddities(limits, ship.typed, units, warnings);
    return limits;
}

std::vector<KgLimit> limitingKgCurve(Booklet booklet, std::vector<double> displacements,
                                     const std::vector<RuleSet>& rules, Warnings& warnings,
                                     const Units& units, double density)
{
    if (!booklet.followsKg())
        throw Error(Text::tr(
            "a table of GZ cannot be corrected for KG unless the KG that it was calculated for is known"));
    if (displacements.empty() || booklet.loadings.size() == 1)
        displacements = bookletDisplacements(booklet);
    booklet.fsc = 0;
    booklet.kg = booklet.kg.value_or(booklet.tableKg.value_or(0));
    std::vector<KgLimit> limits;
    std::vector<Warnings> noted;
    for (std::size_t i = 0; i < std::max<std::size_t>(displacements.size(), 1); ++i) {
        if (!displacements.empty())
            booklet.particulars.displacement = displacements[i];
        const Vessel vessel = vesselOf(booklet, density, warnings);
        const KgLimit& limit = limits.emplace_back(limitingKg(vessel, rules));
        noted.push_back(verdictOf(vessel.withKg(limit.kg.value_or(*vessel.kg)), rules).warnings);
    }
    gatherWarnings(limits, noted, units, warnings);
    noteOddities(limits, booklet.particulars, units, warnings);
    return limits;
}

std::vector<double> usualLimitDisplacements(const Hull& hull, double density, const Units& units)
{
    // No ship weighs less than a fifth of what she can carry.
    const std::vector<double> masses = usualDisplacements(hull, density, units);
    return masses.empty()
               ? masses
               : roundValues(units, Quantity::Mass, 0.19 * masses.back(), 1.03 * masses.back(), 24);
}

ResultTable limitingKgTable(const std::vector<KgLimit>& limits)
{
    ResultTable table{
        .columns = {hydrostaticColumn(&Hydrostatics::displacement),
                    {"kg", Text::tr("Limiting KG"), Quantity::Length,
                     Text::tr("The highest KG, with its free-surface correction, that passes")},
                    {"governing",
                     Text::tr("Governing criterion"),
                     {},
                     Text::tr("The criterion that fails first as KG rises above the limit")},
                    {"trim", Text::tr("Trim"), Quantity::Angle,
                     Text::tr("The trim when upright, positive by the head")},
                    {"gm", Text::tr("Minimum GM"), Quantity::Length,
                     Text::tr("The lowest GM, corrected for free surfaces, that passes")},
                    {"side", Text::tr("Side"), {}, Text::tr("The side on which that criterion fails first")},
                    {"provisional", Text::tr("Provisional"), Quantity::Flag}}};
    for (const KgLimit& limit : limits)
        table.rows.push_back({limit.displacement, limit.kg, table.columns[2].addName(limit.governing),
                              limit.trim, limit.gm, table.columns[5].addName(limit.side),
                              limit.isProvisional});
    return table;
}

} // namespace evolute
