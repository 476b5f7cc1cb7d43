#include "core/rules/limiting_kg.h"

#include "core/base/text.h"
#include "core/hydrostatics/hydrostatics.h"
#include "core/numerics/parallel.h"
#include "core/numerics/steps.h"
#include "core/stability/cross_curves.h"

#include <algorithm>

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

void noteOddities(const std::vector<KgLimit>& limits, const Particulars& typed, const Units& units,
                  Warnings& warnings)
{
    QStringList none;
    QStringList stiff;
    for (const KgLimit& limit : limits) {
        const QString mass = massText(limit.displacement.value_or(0), units);
        if (!limit.kg)
            none << mass;
        if (limit.lowest)
            stiff << Text::tr("%1 when she weighs %2")
                         .arg(units.text(Quantity::Length, roundedToPass(limit, units).lowest), mass);
    }
    if (!none.isEmpty())
        warnings << Text::tr("no KG passes at %1").arg(none.join("; "));
    if (!stiff.isEmpty())
        warnings << Text::tr("she also fails with too low a KG: under %1").arg(stiff.join("; "));
    if (limits.size() > 1 &&
        (typed.floodingAngle || typed.deckEdgeAngle || typed.windArea || typed.windLever || typed.draft))
        warnings << Text::tr(
            "typed angles, windage and draught were held at every displacement, though they change with it");
    warnings.removeDuplicates();
}

} // namespace

KgLimit limitingKg(const Vessel& vessel, const std::vector<RuleSet>& rules, double bottom)
{
    const double present = vessel.needKg();
    const auto verdictAt = [&](double kg) {
        Vessel moved(withRaisedG(vessel.curve, kg - present), kg, vessel.particulars);
        moved.isGmEstimated = vessel.isGmEstimated;
        return verdictOf(moved, rules);
    };
    const auto boundary = [&](double passing, double failing) {
        while (std::abs(failing - passing) > 1e-7 * std::max(std::abs(passing), 1.0))
            (verdictAt((passing + failing) / 2).passed() ? passing : failing) = (passing + failing) / 2;
        return std::pair(passing, failing);
    };

    // Passing need not be one stretch from the keel up, so come down from above M until she first passes.
    // A wide hull's M is so high that even steps would stride over the whole ship.
    constexpr int steps = 40;
    const double span = 1.3 * std::max(present + vessel.curve.gm() - bottom, 1e-3);
    const auto height = [&](int step) {
        return bottom + span * std::pow(static_cast<double>(step) / steps, 1.5);
    };
    KgLimit limit{vessel.particulars.displacement};
    std::vector<int> failures;

    for (int step = steps; step >= 0; --step) {
        const Verdict verdict = verdictAt(height(step));
        if (verdict.passed() && step == steps)
            throw Error(Text::tr("these rules set no limit to KG"));
        if (verdict.passed()) {
            const auto [passing, failing] = boundary(height(step), height(step + 1));
            const Verdict above = verdictAt(failing);
            limit = {limit.displacement, passing, firstUnmet(above).id, firstUnmet(above).title};
            for (int lower = step - 3; lower >= 0 && !limit.lowest; lower -= 3)
                if (!verdictAt(height(lower)).passed())
                    limit.lowest = boundary(height(lower + 3), height(lower)).first;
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
        }
    }
    return limit;
}

KgLimit roundedToPass(KgLimit limit, const Units& units)
{
    const double step = units.lastDigit(Quantity::Length);
    if (limit.kg)
        limit.kg = step * std::floor(*limit.kg / step);
    if (limit.lowest)
        limit.lowest = step * std::ceil(*limit.lowest / step);
    return limit;
}

std::vector<KgLimit> limitingKgCurve(const std::shared_ptr<const Hull>& hull, const Topsides& topsides,
                                     const Particulars& typed, double density,
                                     const std::vector<double>& displacements,
                                     const std::vector<RuleSet>& rules, Warnings& warnings,
                                     const Units& units, const Cancellation& cancellation)
{
    std::vector<KgLimit> limits(displacements.size());
    std::vector<Warnings> noted(displacements.size());
    const double bottom = hull->bounds().min().z();
    inParallel(limits.size(), cancellation, [&](std::size_t i) {
        // Her trim as she heels depends a little on KG, so float her again at the limit until it holds still.
        Condition condition{Condition::Given::Displacement, displacements[i],
                            std::lerp(bottom, lowestDeckHeight(*hull), 0.7)};
        for (int round = 0; round < 5; ++round) {
            const HullStability stability(hull, condition, density);
            const Vessel vessel(stability.curve(), condition.kg,
                                overridden(hullParticulars(stability, topsides), typed));
            limits[i] = limitingKg(vessel, rules, bottom);
            noted[i] = verdictOf(vessel, rules).warnings;
            if (!limits[i].kg || std::abs(*limits[i].kg - std::exchange(condition.kg, *limits[i].kg)) <
                                     2e-3 * hull->bounds().sizes().z())
                break;
        }
    });
    // A warning that holds only at some displacements names its figures, and would come once for each.
    for (const QString& warning : noted.empty() ? Warnings() : noted.front())
        if (std::ranges::all_of(noted, [&](const Warnings& others) { return others.contains(warning); }))
            warnings << warning;
    QStringList outside;
    for (std::size_t i = 0; i < noted.size(); ++i)
        if (std::ranges::any_of(noted[i],
                                [&](const QString& warning) { return !warnings.contains(warning); }))
            outside << massText(displacements[i], units);
    if (!outside.isEmpty())
        warnings << Text::tr("at %1 the weather criterion's tables are used outside the proportions that "
                             "they were made for")
                        .arg(outside.join("; "));
    noteOddities(limits, typed, units, warnings);
    return limits;
}

std::vector<KgLimit> limitingKgCurve(Booklet booklet, std::vector<double> displacements,
                                     const std::vector<RuleSet>& rules, Warnings& warnings,
                                     const Units& units)
{
    if (!booklet.followsKg())
        throw Error(Text::tr("a table of GZ cannot follow KG unless the KG that it was made for is known"));
    if (displacements.empty() || booklet.loadings.size() == 1)
        displacements = bookletDisplacements(booklet);
    booklet.fsc = 0;
    booklet.kg = booklet.kg.value_or(booklet.tableKg.value_or(0));
    std::vector<KgLimit> limits;
    for (std::size_t i = 0; i < std::max<std::size_t>(displacements.size(), 1); ++i) {
        if (!displacements.empty())
            booklet.particulars.displacement = displacements[i];
        Vessel vessel(bookletCurve(booklet, warnings), booklet.kg,
                      overridden(bookletParticulars(booklet), booklet.particulars));
        vessel.isGmEstimated = !givesGm(booklet);
        limits.push_back(limitingKg(vessel, rules));
    }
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
        .columns = {
            hydrostaticColumn(&Hydrostatics::displacement),
            {"kg", Text::tr("Limiting KG"), Quantity::Length,
             Text::tr("The highest KG, with its free-surface correction, that passes")},
            {"governing", Text::tr("Governing"), {}, Text::tr("The criterion that fails first above it")}}};
    for (const KgLimit& limit : limits)
        table.rows.push_back({limit.displacement, limit.kg, table.columns[2].addName(limit.governing)});
    return table;
}

} // namespace evolute
