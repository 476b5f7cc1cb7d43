#include "core/project/file/lesson_file.h"
#include "tests/benchmarks/waiting.h"
#include "ui/classroom/experiments/trial_view.h"
#include "ui/classroom/handouts/handouts.h"

namespace evolute::test {
namespace {

/// From a change of an experiment's first dial to the painted page.
void experimentToPaint(benchmark::State& state)
{
    MainWindow window;
    window.showPage("classroom");
    window.show();
    Stage& stage = *window.findChild<Stage*>();
    stage.show(firstExhibit(static_cast<Exhibit::Experiment>(state.range(0))));
    const Dial dial = dialsOf(stage.exhibit()).front();
    const Gesture gesture = newGesture();
    timeSteps(state, window, [&](int step) {
        stage.edit(
            {},
            [&](Exhibit& exhibit) { exhibit.*dial.member() = std::lerp(dial.low, dial.high, step / 80.0); },
            gesture);
    });
}
BENCHMARK(experimentToPaint)->DenseRange(0, 8)->UseRealTime()->Iterations(80);

/// The slowest of the lessons as a page, as slides and as a film.
void exportLessons(benchmark::State& state)
{
    std::array<double, 3> slowest{};
    while (state.KeepRunning()) {
        for (const QString& path : readyLessonPaths()) {
            for (std::size_t kind = 0; kind < slowest.size(); ++kind) {
                QElapsedTimer clock;
                clock.start();
                Warnings warnings;
                const Handout handout(loadLesson(path), 1, nullptr, UnitSystem::Metric);
                benchmark::DoNotOptimize(kind == 0   ? lessonHtml(handout, warnings)
                                         : kind == 1 ? lessonSlides(handout)
                                                     : sweepFilm(handout.steps[0].tableau, {}));
                slowest[kind] = std::max(slowest[kind], static_cast<double>(clock.elapsed()));
            }
        }
    }
    state.counters["html_ms"] = slowest[0];
    state.counters["pdf_ms"] = slowest[1];
    state.counters["gif_ms"] = slowest[2];
}
BENCHMARK(exportLessons)->Iterations(1);

} // namespace
} // namespace evolute::test
