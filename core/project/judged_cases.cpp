#include "core/project/judged_cases.h"

#include "core/digitizer/trace_results.h"
#include "core/numerics/parallel.h"

namespace evolute {
namespace {

JudgedCase withWarnings(JudgedCase judged)
{
    if (judged.loaded.stability)
        judged.warnings << judged.loaded.stability->warnings();
    if (judged.loaded.vessel && judged.loaded.vessel->isGmEstimated)
        judged.warnings << Text::tr("GM is only estimated from the curve's first slope");
    judged.warnings << judged.loaded.verdict.warnings;
    return judged;
}

/// `vesselOf` may throw Error.
JudgedCase judgedCurve(const QString& name, const Project& project,
                       const std::function<Vessel(Warnings&)>& vesselOf)
{
    JudgedCase judged{name};
    try {
        judged.loaded.verdict =
            verdictOf(judged.loaded.vessel.emplace(vesselOf(judged.warnings)), project.rules.sets());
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
        return {judgedCurve(Text::tr("From her table"), project, [&](Warnings& warnings) {
            const Booklet booklet = project.booklet.value_or(Booklet());
            Vessel vessel(bookletCurve(booklet, warnings), booklet.presentKg(),
                          overridden(bookletParticulars(booklet), booklet.particulars), project.density);
            vessel.isGmEstimated = !givesGm(booklet);
            return vessel;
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
    return judgedCurve(trace.name, project, [&](Warnings& warnings) {
        Vessel vessel(tracedCurve(scan, trace, warnings), trace.kg, trace.particulars, project.density);
        vessel.isGmEstimated = !trace.gm && !trace.tangent;
        return vessel;
    });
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
