#pragma once

#include "core/loading/inclining_test.h"
#include "ui/widgets/plots/plot_content.h"

namespace evolute {

/// Tangent against moment, with strays and readings that are left out marked. `fit` may be null.
PlotContent incliningPlot(const IncliningTest& test, const std::vector<Reading>& readings,
                          const IncliningFit* fit, const Units& units);

} // namespace evolute
