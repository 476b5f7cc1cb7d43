#include "core/numerics/steps.h"
#include "core/project/project.h"
#include "core/rules/limiting_kg.h"

#include <benchmark/benchmark.h>

namespace evolute {

namespace {

Project trawlerUnderAllRules()
{
    Project project = exampleProject("trawler");
    project.particulars.passengers = 12;
    project.particulars.passengerLever = 3;
    project.rules.names = readyRuleNames;
    return project;
}

void allRuleSets(benchmark::State& state)
{
    const Project project = trawlerUnderAllRules();
    const HullStability stability(std::make_shared<const Hull>(project.hull), project.condition,
                                  project.density);
    const Vessel vessel(stability.curve(), project.condition.kg,
                        overridden(hullParticulars(stability, project.topsides), project.particulars));
    const std::vector<RuleSet> rules = project.rules.sets();
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(verdictOf(vessel, rules));
}
BENCHMARK(allRuleSets);

void limitingKgAtTwentyDisplacements(benchmark::State& state)
{
    const Project project = trawlerUnderAllRules();
    const auto hull = std::make_shared<const Hull>(project.hull);
    const std::vector<RuleSet> rules = RuleChoice{{"imo-general", "imo-weather"}}.sets();
    Warnings warnings;
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(limitingKgCurve(hull, project.topsides, project.particulars, project.density,
                                                 evenValues(100 * tonne, 290 * tonne, 19), rules, warnings));
}
BENCHMARK(limitingKgAtTwentyDisplacements)->UseRealTime();

} // namespace

} // namespace evolute
