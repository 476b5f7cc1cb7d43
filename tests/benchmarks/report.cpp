#include "ui/report/report_pages.h"
#include "ui/report/reports.h"

#include <benchmark/benchmark.h>

namespace evolute {
namespace {

void trawlersReport(benchmark::State& state)
{
    const Project project = exampleProject("trawler");
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(
            ReportPages(stabilityReport(project, reportSectionKeys()), QPageSize::A4).pdf());
}
BENCHMARK(trawlersReport)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace evolute
