#include "core/hull/parts/part_edits.h"
#include "core/io/files.h"
#include "core/numerics/steps.h"
#include "core/project/file/export.h"
#include "tests/benchmarks/waiting.h"
#include "tests/shapes.h"
#include "tests/ui/drawn_scans.h"
#include "ui/pictures/image_file.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDialog>
#include <QTemporaryDir>
#include <QTimer>

#include <benchmark/benchmark.h>

namespace evolute::test {
namespace {

/// From a moved point to the finished paint of the whole Hull page, with its 3-D view and GZ curve. Without a
/// size, it is the trawler.
void hullPageFollows(benchmark::State& state)
{
    MainWindow window;
    window.showPage("hull");
    window.show();
    if (state.range(0) > 0) {
        const Offsets offsets =
            gridOf(evenValues(0, 100, static_cast<int>(state.range(0)) - 1),
                   evenValues(0, 10, static_cast<int>(state.range(1)) - 1), wigleyBreadth);
        window.document().reset(projectAround("Wigley", {offsets}, Hull({offsets})));
    }
    const Gesture drag = newGesture();
    timeSteps(state, window, [&](int) {
        window.document().edit(
            {}, [](Project& project) { project.hull.offsets.stations[10].points[5].y += 1e-4; }, drag);
    });
}
BENCHMARK(hullPageFollows)
    ->ArgNames({"stations", "waterlines"})
    ->Args({0, 0})
    ->Args({200, 100})
    ->UseRealTime()
    ->Iterations(60);

/// From a moved wheelhouse to the painted Hull page, with its new GZ curve.
void draggedPartFollows(benchmark::State& state)
{
    MainWindow window;
    window.showPage("hull");
    window.show();
    const Gesture drag = newGesture();
    timeSteps(state, window, [&](int) {
        window.document().edit(
            {},
            [](Project& project) {
                Part& part = project.hull.parts[0];
                part.role = Part::Role::Buoyant;
                part = dragged(part, {PartHandle::Kind::Whole}, {-0.05, 0, 0}, 0.01);
            },
            drag);
    });
}
BENCHMARK(draggedPartFollows)->UseRealTime()->Iterations(60);

/// From the request to the painted page, through the import dialog, for the file that EVOLUTE_CAD_FILE names.
/// Without one, it is the cargo ship as IGES.
void openCadFile(benchmark::State& state)
{
    const QTemporaryDir folder;
    const QString path = qEnvironmentVariable("EVOLUTE_CAD_FILE", folder.filePath("ship.igs"));
    Warnings unused;
    writeFile(folder.filePath("ship.igs"), exportedBytes(exampleProject("cargo-ship"), "igs", unused));
    MainWindow window;
    window.show();
    QTimer accepter;
    QObject::connect(&accepter, &QTimer::timeout, [] {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
            dialog->accept();
    });
    accepter.start(10);
    for ([[maybe_unused]] const auto iteration : state) {
        window.files().open({path});
        paintWhenReady(window);
    }
    if (!window.document().project().hull.mesh || !window.results().stability())
        state.SkipWithError("the file did not open");
}
BENCHMARK(openCadFile)->UseRealTime()->Iterations(1);

/// From a moved calibration point to the painted Digitizer page, with the curve that was traced on it.
void digitizerFollows(benchmark::State& state)
{
    MainWindow window;
    window.showPage("digitizer");
    window.show();
    const DrawnCurve drawn(2, 1);
    Scan scan{.name = "Scan", .image = pngOf(drawn.image), .axes = drawn.axes(), .traces = {{.name = "GZ"}}};
    for (const double heel : evenValues(0, 75, 400))
        scan.traces[0].points.push_back(drawn.onCurve(heel));
    window.document().edit({}, [&](Project& project) { project.scans = {scan}; });
    const Gesture drag = newGesture();
    timeSteps(state, window, [&](int) {
        window.document().edit(
            {}, [](Project& project) { project.scans[0].axes[1].pixel.x() += 0.1; }, drag);
    });
}
BENCHMARK(digitizerFollows)->UseRealTime()->Iterations(60);

/// From the making of the window to its first picture with every result in it.
void firstPicture(benchmark::State& state)
{
    for ([[maybe_unused]] const auto iteration : state) {
        MainWindow window;
        window.show();
        paintWhenReady(window);
    }
}
BENCHMARK(firstPicture)->UseRealTime()->Iterations(3);

} // namespace
} // namespace evolute::test
