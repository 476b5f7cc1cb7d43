#include "core/sailing/boat/polar.h"
#include "core/sailing/ocean/file_field.h"
#include "core/sailing/voyage/voyage.h"
#include "tests/benchmarks/memory.h"
#include "tests/netcdf_writer.h"

#include <benchmark/benchmark.h>

#include <QElapsedTimer>
#include <QFileInfo>
#include <QTemporaryDir>

namespace evolute {
namespace {

void polarOfFourWindsBy37Courses(benchmark::State& state)
{
    Sailboat boat = state.range(0) != 0 ? prototypeBoat() : Sailboat();
    boat.foil = static_cast<FoilModel>(state.range(1));
    const BoatModel model(boat);
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(polarOf(model, {3, 5, 10, 15}, evenValues(0, pi, 36)));
}
BENCHMARK(polarOfFourWindsBy37Courses)
    ->ArgsProduct({{0, 1}, {0, 1}})
    ->ArgNames({"prototype", "naca"})
    ->UseRealTime();

/// The whole globe for 60 days, with so many cells to the degree. Only the Atlantic is written; the rest of
/// the file is a hole, which takes no room on most disks.
QString globalCurrent(const QString& path, int fineness)
{
    test::FlowSample sample;
    sample.axes = {{"time", evenValues(0, 70, 70), {{"units", "days since 2024-01-01"}}},
                   {"lat", evenValues(-90, 90, 180 * fineness)},
                   {"lon", evenValues(-180, 180, 360 * fineness)}};
    sample.type = NC_FLOAT;
    const std::array<int, 3> ids = sample.define(path);
    const auto cells = static_cast<std::size_t>(fineness);
    const std::array<std::size_t, 3> start{0, 100 * cells, 120 * cells};
    const std::array<std::size_t, 3> count{71, 25 * cells, 45 * cells};
    const std::vector<float> flow(count[0] * count[1] * count[2], -0.05F);
    for (const int variable : {ids[1], ids[2]})
        test::FlowSample::check(nc_put_vara_float(ids[0], variable, start.data(), count.data(), flow.data()));
    nc_close(ids[0]);
    return path;
}

void sixtyDayVoyage(benchmark::State& state)
{
    const QTemporaryDir folder;
    const QString path = globalCurrent(folder.filePath("current.nc"), static_cast<int>(state.range(0)));
    const Propulsion polar = speedPolarOf(BoatModel(Sailboat()));
    const VoyagePlan plan{.to = {12 * degree, -59 * degree}, .duration = 60 * day};
    Warnings warnings;
    test::resetPeakMemory();
    QElapsedTimer clock;
    clock.start();
    const Ocean ocean = openOcean({}, {path}, true, warnings);
    state.counters["days"] = sail(plan, polar, ocean, warnings)[0].duration() / day;
    state.counters["first_ms"] = static_cast<double>(clock.elapsed());
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(sail(plan, polar, ocean, warnings));
    state.counters["file_GB"] = static_cast<double>(QFileInfo(path).size()) / 1e9;
    state.counters["peak_MB"] = test::peakMegabytes();
}
BENCHMARK(sixtyDayVoyage)->Arg(4)->Arg(12)->Iterations(10);

} // namespace
} // namespace evolute
