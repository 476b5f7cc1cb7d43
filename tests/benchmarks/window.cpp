#include "core/hull/parts/part_edits.h"
#include "core/io/files.h"
#include "core/numerics/steps.h"
#include "core/project/file/export.h"
#include "tests/benchmarks/waiting.h"
#include "tests/shapes.h"
#include "tests/ui/drawn_scans.h"
#include "ui/hull/shaping/long_lines_view.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/panel.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDialog>
#include <QTemporaryDir>
#include <QTimer>

#include <QTest>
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
    ->Args({41, 20})
    ->Args({200, 100})
    ->UseRealTime()
    ->Iterations(60);

/// From a step of a drag, of the sheer's middle handle or softly of an offset, to the painted lines, figures
/// and GZ curve; and on to the whole page, with its 3-D view and verdict.
void shapingFollows(benchmark::State& state)
{
    MainWindow window;
    window.showPage("hull");
    window.show();
    const Offsets offsets = gridOf(evenValues(0, 100, static_cast<int>(state.range(0)) - 1),
                                   evenValues(0, 10, static_cast<int>(state.range(1)) - 1), wigleyBreadth);
    window.document().reset(projectAround("Wigley", {offsets}, Hull({offsets})));
    OffsetEditor& editor = *window.findChild<OffsetEditor*>();
    LineEditor& lines = *window.findChild<LineEditor*>();
    const bool isSoft = state.range(2) != 0;
    if (isSoft) {
        const PointRef point{static_cast<int>(state.range(0) / 3), static_cast<int>(state.range(1) / 2)};
        editor.setTools({.isSoft = true});
        editor.select({point}, point.station);
        editor.beginDrag({});
    } else {
        auto* view = window.findChild<LongLinesView*>();
        qobject_cast<Panel*>(view->parentWidget()->parentWidget())->showView(view);
        lines.choose(lines.transomIndex() - 1, 2);
        lines.beginMove();
    }
    const QList<Worker*> workers = window.findChildren<Worker*>();
    const auto awaitsFirstThings = [&] {
        return std::ranges::any_of(workers, [](const Worker* worker) {
            return worker->isBusy() && worker->activity() != "Drawing the hull" &&
                   worker->activity() != "Checking the rules";
        });
    };
    const QPoint nowhere(40, window.height() - 60);
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {},
                      nowhere); // since some work waits for a drag to end
    paintWhenReady(window);
    std::array<std::vector<double>, 2> times;
    double way = 0;
    while (state.KeepRunning()) {
        QElapsedTimer clock;
        clock.start();
        way += 0.01;
        isSoft ? editor.dragBy({way, 0}, false, 1e-3) : lines.moveBy({0, way, way});
        while (awaitsFirstThings())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
        times[0].push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
        paintWhenReady(window);
        times[1].push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, nowhere);
    state.counters["p95_ms"] = quantile(times[0], 0.95);
    state.counters["median_ms"] = quantile(times[0], 0.5);
    state.counters["whole_p95_ms"] = quantile(times[1], 0.95);
}
BENCHMARK(shapingFollows)
    ->ArgNames({"stations", "waterlines", "soft"})
    ->Args({41, 20, 0})
    ->Args({41, 20, 1})
    ->Args({200, 100, 0})
    ->Args({200, 100, 1})
    ->UseRealTime()
    ->Iterations(100);

/// All four targets at once, on each example in turn.
void meetTargets(benchmark::State& state)
{
    const Project project = exampleProject(hullForms()[state.range(0)].key);
    const Hull hull(project.hull, project.perpendiculars);
    const Hydrostatics now = hydrostaticsAt(hull, hull.waterplane(project.designDraft), project.density);
    const Targets targets{project.designDraft, 1.03 * *now.displacement, *now.lcb + 0.005 * hull.length(),
                          *now.cp + 0.01, 1.02 * *now.kmt};
    state.SetLabel(project.name.toStdString());
    while (state.KeepRunning())
        if (!reshaped(project.hull, project.perpendiculars, project.density, targets).shortfall.isEmpty())
            state.SkipWithError("not met");
}
BENCHMARK(meetTargets)->DenseRange(0, 6)->UseRealTime()->Iterations(5)->Unit(benchmark::kMillisecond);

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
