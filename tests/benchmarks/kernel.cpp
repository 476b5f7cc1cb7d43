#include "core/numerics/steps.h"
#include "core/stability/hull_stability.h"
#include "tests/plain_solid.h"
#include "tests/shapes.h"

#include <QElapsedTimer>
#include <QThreadPool>

#include <benchmark/benchmark.h>

namespace evolute::test {

namespace {

/// A hull of about so many triangles, with a transom, flare and sheer, so that she trims as she heels.
Hull hullOfTriangles(double triangles)
{
    const int girth = 2 * static_cast<int>(std::lround(std::sqrt(triangles / 2 / 1.5) / 2));
    const int stations = static_cast<int>(triangles / 2 / girth);
    Mesh mesh;
    for (const double x : evenValues(8, 99.9, stations - 1)) {
        for (int i = 0; i < girth; ++i) {
            const double z = 10 * (1 - std::abs(2.0 * (i + 0.5) / girth - 1));
            mesh.vertices.emplace_back(x, (2 * i < girth ? 1 : -1) * wigleyBreadth(x, z) * (1 + z / 20),
                                       z * (1 + 0.2 * std::pow(x / 60 - 0.7, 2)));
        }
    }
    for (int i = 0; i + girth < girth * stations; ++i) {
        const int next = i % girth == girth - 1 ? i + 1 - girth : i + 1;
        mesh.triangles.insert(mesh.triangles.end(), {{i, next, next + girth}, {i, next + girth, i + girth}});
    }
    for (int i = 0, bow = girth * (stations - 1); 2 * i + 2 < girth; ++i) {
        const int across = girth - 1 - i;
        mesh.triangles.insert(mesh.triangles.end(), {{i, across, across - 1},
                                                     {i, across - 1, i + 1},
                                                     {bow + i, bow + across - 1, bow + across},
                                                     {bow + i, bow + i + 1, bow + across - 1}});
    }
    return Hull({{}, std::make_shared<const Mesh>(mesh)});
}

/// The free-trim curve, to 180° on both sides as for any mesh, beside the baseline: the same solver on one
/// thread, with the same integrals over every triangle.
void againstTheBaseline(benchmark::State& state)
{
    const Hull made = hullOfTriangles(static_cast<double>(state.range(0)));
    const auto instructions = static_cast<Solid::Instructions>(state.range(1));
    if (instructions > Solid::widestInstructions())
        return state.SkipWithError("this processor lacks those instructions");
    const auto hull = std::make_shared<const Hull>(
        made.withBody(Body({{std::make_shared<const Solid>(made.mesh(), instructions)}})));
    const std::shared_ptr<const Hull> plain = plainly(made);
    const Condition condition{.amount = 6.25, .kg = 5};

    QThreadPool& pool = *QThreadPool::globalInstance();
    const int threads = pool.maxThreadCount();
    pool.setMaxThreadCount(1);
    double baseline = INFINITY;
    QElapsedTimer clock;
    for (double spent = 0; spent < 0.3;) {
        clock.start();
        benchmark::DoNotOptimize(HullStability(plain, condition, seaWaterDensity));
        spent += static_cast<double>(clock.nsecsElapsed()) / 1e9;
        baseline = std::min(baseline, static_cast<double>(clock.nsecsElapsed()) / 1e9);
    }
    pool.setMaxThreadCount(threads);

    std::size_t angles = 0;
    clock.start();
    for ([[maybe_unused]] const auto iteration : state)
        angles = HullStability(hull, condition, seaWaterDensity).positions().size();
    const double each =
        static_cast<double>(clock.nsecsElapsed()) / 1e9 / static_cast<double>(state.iterations());
    state.counters["triangles"] = static_cast<double>(made.mesh().triangles.size());
    state.counters["angles"] = static_cast<double>(angles);
    state.counters["baseline_ms"] = 1000 * baseline;
    state.counters["times_faster"] = baseline / each;
}
BENCHMARK(againstTheBaseline)
    ->ArgNames({"size", "instructions"})
    ->ArgsProduct({{3500}, {0, 1, 2}})
    ->ArgsProduct({{14'000, 224'000}, {1, 2}})
    ->UseRealTime()
    ->Iterations(300);
BENCHMARK(againstTheBaseline)
    ->ArgNames({"size", "instructions"})
    ->ArgsProduct({{900'000}, {0, 1, 2}})
    ->UseRealTime()
    ->Iterations(10);

} // namespace

} // namespace evolute::test
