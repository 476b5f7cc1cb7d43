#include "core/digitizer/axes/axis_finder.h"
#include "core/digitizer/tracing/line_tracing.h"
#include "core/io/files.h"
#include "tests/benchmarks/memory.h"
#include "tests/ui/drawn_plots.h"
#include "tests/ui/drawn_scans.h"
#include "ui/digitizer/scan_picture.h"
#include "ui/pictures/image_file.h"

#include <QBuffer>

#include <benchmark/benchmark.h>

namespace evolute::test {
namespace {

/// From the bytes of a JPEG of 2.8 or 34 megapixels to a picture that can be shown and traced.
void openLargeScan(benchmark::State& state)
{
    QBuffer file;
    DrawnCurve(2, static_cast<int>(state.range(0))).image.save(&file, "JPEG", 85);
    resetPeakMemory();
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(pictureOf(file.data()));
    state.counters["peak_MB"] = peakMegabytes();
}
BENCHMARK(openLargeScan)->ArgName("scale")->Arg(2)->Arg(7)->UseRealTime()->Iterations(2);

/// Half the curve at once, on a scan of 0.7 or 34 megapixels.
void guidedPreview(benchmark::State& state)
{
    const DrawnCurve drawn(2, static_cast<int>(state.range(0)));
    const std::shared_ptr<const InkImage> ink = inkOf(drawn.image.convertToFormat(QImage::Format_RGB888));
    Warnings warnings;
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(traceThrough(*ink, {drawn.onCurve(0), drawn.onCurve(36)}, warnings));
}
BENCHMARK(guidedPreview)->ArgName("scale")->Arg(1)->Arg(7)->UseRealTime()->Iterations(10);

/// On a photograph of 0.8 or 13 megapixels. Each run has a new image, whose grid has yet to be found.
template <typename Work>
void onFreshPlot(benchmark::State& state, const Work& work)
{
    const DrawnPlot plot =
        drawnGzPlot({.scale = static_cast<int>(state.range(0)), .skew = 2, .isPhotograph = true});
    const QImage image = plot.image();
    for ([[maybe_unused]] const auto iteration : state) {
        state.PauseTiming();
        const std::shared_ptr<const InkImage> ink = inkOf(image);
        state.ResumeTiming();
        if (!work(*ink, plot))
            state.SkipWithError("nothing was found");
    }
}

void proposeAxes(benchmark::State& state)
{
    onFreshPlot(state, [](const InkImage& ink, const DrawnPlot&) { return findAxes(ink).has_value(); });
}
BENCHMARK(proposeAxes)->ArgName("scale")->Arg(1)->Arg(4)->UseRealTime()->Iterations(3);

void wholeCurve(benchmark::State& state)
{
    onFreshPlot(state, [](const InkImage& ink, const DrawnPlot& plot) {
        Warnings warnings;
        const Polyline2 points =
            traceWholeLine(ink, plot.pixel(25, DrawnCurve::lever(25)), {}, warnings).points;
        return (points.back() - points.front()).norm() > 0.9 * (plot.pixel(80, 0) - plot.pixel(0, 0)).norm();
    });
}
BENCHMARK(wholeCurve)->ArgName("scale")->Arg(1)->Arg(4)->UseRealTime()->Iterations(3);

} // namespace
} // namespace evolute::test
