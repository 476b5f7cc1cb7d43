#include "core/project/judged_cases.h"

#include "core/digitizer/results/trace_results.h"
#include "core/numerics/parallel.h"
#include "core/rules/vessel_sources.h"

namespace evolute {
namespace {

JudgedCase withWarnings(JudgedCase judged)
{
    if (judged.loaded.stability)
        judged.warnings << judged.loaded.stability->warnings();
    if (judged.loaded.vessel && judged.loaded.vessel->isGmEstimated)
        judged.warnings << Text::tr("GM is only estimated from the initial slope of the curve");
    judged.warnings << judged.loaded.verdict.warnings;
    return judged;
}

/// `make` may throw Error.
JudgedCase judgedCurve(const QString& name, const RuleChoice& rules,
                       const std::function<Vessel(Warnings&)>& make)
{
    JudgedCase judged{name};
    try {
        judged.loaded.verdict = verdictOf(judged.loaded.vessel.emplace(make(judged.warnings)), rules.sets());
    } catch (const Error& error) {
        judged.loaded.problem = error.message();
    }
    return withWarnings(judged);
}

} // namespace

std::vector<JudgedCase> judgedCases(const Project& project, const std::shared_ptr<const TankSpaces>& spaces,
                                    const Cancellation& cancellation)
{
    if (!spaces) {
        return {judgedCurve(Text::tr("From the table of levers"), project.rules, [&](Warnings& warnings) {
            return vesselOf(project.booklet.value_or(Booklet()), project.density, warnings);
        })};
    }
    const std::vector<RuleSet> rules = project.rules.sets();
    const std::vector<LoadCase>& loads = project.loading.cases;
    if (loads.empty()) {
        return {withWarnings(
            {Text::tr("As set on the Stability page"),
             floatedCase(spaces->hull, project.condition, {}, project.density, project.topsides,
                         project.particulars, rules),
             {Text::tr(
                 "the project has no loading conditions, so displacement and KG are as they were set, and "
                 "not from a list of weights")}})};
    }
    std::vector<JudgedCase> cases(loads.size());
    inParallel(loads.size(), cancellation, [&](std::size_t i) {
        cases[i] =
            withWarnings({loads[i].name, loadedCase(project.loading, loads[i], *spaces, project.density,
                                                    project.topsides, project.particulars, rules)});
    });
    return cases;
}

JudgedCase judgedTrace(const Project& project, const Scan& scan, const Trace& trace)
{
    return judgedCurve(trace.name, project.rulesFor(trace.rules), [&](Warnings& warnings) {
        return vesselOf(tracedCurve(scan, trace, warnings), trace, trace.kg, project.density);
    });
}

Vessel vesselOf(const RightingCurve& curve, const Trace& trace, Value kg, double density)
{
    Vessel vessel(curve, kg, trace.particulars, density);
    vessel.isGmEstimated = !trace.gm && !trace.tangent;
    return vessel;
}

JudgedHull judgedHull(const Project& project, const std::shared_ptr<const Hull>& hull)
{
    return {hull, project.topsides, project.particulars, project.density, project.rules.sets()};
}

Warnings lightshipWarnings(const Project& project, const Hull& hull)
{
    MassSum used;
    std::optional<Weight> found;
    try {
        for (const Weight& weight : project.loading.lightship)
            used.add(weight);
        Warnings ofTheTest;
        found = inclinedShip(project.inclining, &hull, ofTheTest).lightship;
    } catch (const Error&) {
        return {}; // there is nothing to compare, and what is lacking is told where it is needed
    }
    if (!found || used.mass <= 0)
        return {};
    const auto text = [units = project.displayUnits()](Value mass, Value lcg, Value kg) {
        return Text::tr("%1 at LCG %2 and KG %3")
            .arg(units.text(Quantity::Mass, mass), units.text(Quantity::Length, lcg),
                 units.text(Quantity::Length, kg));
    };
    const QString inUse = text(used.mass, used.centre().x(), used.centre().z());
    const QString inclined = text(found->mass, found->lcg.value_or(used.centre().x()), found->vcg);
    return inUse == inclined
               ? Warnings()
               : Warnings{Text::tr("the conditions use a lightship of %1, but the inclining test gives %2")
                              .arg(inUse, text(found->mass, found->lcg, found->vcg))};
}

} // namespace evolute
