#pragma once

#include "core/classroom/tableau.h"
#include "ui/classroom/sketch.h"
#include "ui/widgets/plots/plot_content.h"
#include "ui/widgets/tables/readouts.h"

namespace evolute {

/// What stands round the drawing of any exhibit on a hand-out.
struct Board {
    std::optional<PlotContent> chart; ///< In place of the drawing.
    PlotContent plot;
    std::optional<ResultTable> table; ///< In place of the plot, where there is no room for both.
    std::vector<Readouts::Item> figures;
    QString working; ///< Rich text.
};

Board boardOf(const Tableau& tableau);

/// From the exhibit's own axes to the pixels of a view, which leaves `strip` pixels free at its foot.
QTransform viewTransform(const Tableau& tableau, const QSizeF& size, double strip = 0);

/// Draws it all from the origin to `size`, in the painter's font. It needs no widget. The plot's axes are
/// `view`, if that is given.
void paintBoard(QPainter& painter, const Tableau& tableau, const QSizeF& size,
                const std::optional<QRectF>& view = {});

} // namespace evolute
