#pragma once

#include "core/stability/righting_curve.h"
#include "ui/widgets/plots/plot_content.h"

namespace evolute {

/// A curve kept for comparison.
struct PinnedCurve {
    QString ship;
    Value kg;
    RightingCurve curve;
};

/// "Trawler, 233.1 t, KG 2.850 m".
QString loadingCaption(const PinnedCurve& loading, const Units& units);

/// GZ with its tangent to GM at one radian, the dynamical stability, and the area up to `heel` shaded.
PlotContent gzPlot(const RightingCurve& curve, double heel, std::pair<double, double> range,
                   Value deckEdgeHeel, const std::vector<PinnedCurve>& pinned, const Units& units);

/// Clears such a plot of the area and the heel, and of the tangent unless that is wanted, to make room for
/// more.
void keepOnlyLevers(PlotContent& plot, bool withTangent);

} // namespace evolute
