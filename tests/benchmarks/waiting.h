#pragma once

#include "core/numerics/quantile.h"
#include "ui/window/main_window.h"

#include <benchmark/benchmark.h>

#include <QApplication>
#include <QElapsedTimer>

namespace evolute::test {

/// Until no worker is left, and what they brought is painted. Painting may itself ask for more.
inline void paintWhenReady(const MainWindow& window)
{
    do {
        while (window.isBusy())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
    } while (window.isBusy());
}

/// Times each `step` to its finished paint.
inline void timeSteps(benchmark::State& state, const MainWindow& window, const std::function<void(int)>& step)
{
    paintWhenReady(window);
    std::vector<double> times;
    for ([[maybe_unused]] const auto iteration : state) {
        QElapsedTimer clock;
        clock.start();
        step(static_cast<int>(times.size()));
        paintWhenReady(window);
        times.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    state.counters["p95_ms"] = quantile(times, 0.95);
}

} // namespace evolute::test
