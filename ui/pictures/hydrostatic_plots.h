#pragma once

#include "core/hydrostatics/hydrostatics.h"
#include "core/stability/cross_curves.h"
#include "ui/widgets/plots/plot_content.h"

namespace evolute {

inline constexpr int formPlotCount = 8;

/// The curves of form, grouped so that each plot has one unit and a true scale.
std::vector<PlotContent> formPlots(const std::vector<Hydrostatics>& rows, const Units& units);

PlotContent sectionalAreaPlot(const ResultTable& areas, const Units& units);
PlotContent bonjeanPlot(const ResultTable& areas, const Units& units);
PlotContent crossCurvePlot(const CrossCurves& curves, const Units& units);

} // namespace evolute
