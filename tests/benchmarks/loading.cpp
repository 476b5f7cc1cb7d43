#include "core/project/project.h"

#include <QElapsedTimer>

#include <benchmark/benchmark.h>

namespace evolute {

namespace {

/// The cargo ship from −180° to 180°, with so many wing tanks half full, all clipped by the hull.
void curveWithSlackTanks(benchmark::State& state)
{
    const Project project = exampleProject("cargo-ship");
    const auto hull = std::make_shared<const Hull>(project.hull);
    Loading loading{{{"Ship", 8000 * tonne, 60, 0, 7}}, {}, {{}}};
    const double length = 200.0 / static_cast<double>(state.range(0));
    for (int i = 0; 2 * i < state.range(0); ++i) {
        loading.insertTank(0, {{}, {10 + length * i, 3, 0}, {10 + length * (i + 1), 11, 5}});
        loading.insertTank(0, {{}, {10 + length * i, -11, 0}, {10 + length * (i + 1), -3, 5}});
    }
    loading.cases[0].fills.assign(state.range(0), 0.5);
    QElapsedTimer clock;
    clock.start();
    const std::shared_ptr<const TankSpaces> spaces = tankSpaces(hull, loading.tanks);
    state.counters["clipping_ms"] = static_cast<double>(clock.elapsed());
    for ([[maybe_unused]] const auto iteration : state) {
        const LoadSum sum = loadSum(loading, loading.cases[0], *spaces, project.density);
        state.counters["angles"] = static_cast<double>(
            HullStability(hull, sum.condition, project.density, sum.liquids).positions().size());
    }
}
BENCHMARK(curveWithSlackTanks)->Arg(20)->Arg(200)->UseRealTime();

} // namespace

} // namespace evolute
