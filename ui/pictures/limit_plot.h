#pragma once

#include "core/rules/kg_standing.h"
#include "core/stability/loaded_ship.h"
#include "ui/widgets/plots/plot_content.h"

namespace evolute {

enum class LimitForm { Kg, Gm };

/// Limiting KG, or minimum GM, against displacement. With one trim, each stretch has the colour and name of
/// its governing criterion; with several, each trim has its own. A `problem` is shown in its place.
PlotContent limitPlot(const std::vector<KgLimit>& limits, const Units& units, const QString& problem = {},
                      LimitForm form = LimitForm::Kg);

/// Marks a ship on it at her displacement and her KG with free surfaces.
void markLoading(PlotContent& plot, const LoadedShip& ship, const QString& name, Ink ink);

/// Marks a loading on it, joined to its own limit. If the plot would mislead about its verdict, its name gets
/// an asterisk, and the reason is returned to be put beside the plot.
QString markStanding(PlotContent& plot, const KgStanding& standing, const std::vector<KgLimit>& limits,
                     LimitForm form = LimitForm::Kg);

} // namespace evolute
