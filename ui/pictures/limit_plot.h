#pragma once

#include "core/rules/limiting_kg.h"
#include "ui/widgets/plot_content.h"

namespace evolute {

/// Limiting KG against displacement. Each stretch has the colour and name of its governing criterion.
/// A `problem` is shown in its place.
PlotContent limitPlot(const std::vector<KgLimit>& limits, const Units& units, const QString& problem = {});

/// Marks a ship on it at her displacement and her KG with free surfaces.
void markLoading(PlotContent& plot, const LoadedShip& ship, const QString& name, Ink ink);

} // namespace evolute
