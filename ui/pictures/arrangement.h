#pragma once

#include "core/rules/loaded_case.h"
#include "ui/widgets/plots/labels.h"

namespace evolute {

/// A ship's profile and plan, with her weights, tanks, openings and waterline.
struct Arrangement {
    /// Where its two views stand, in metres. The profile is in ship coordinates.
    struct Layout {
        QRectF frame;
        QPointF planOrigin;
        double seaBed = 0; ///< Where the profile's water ends.
        bool isSideBySide = false;
    };

    const TankSpaces& spaces;
    const SideView& profile;
    const SideView& plan;
    const Topsides& topsides;
    const LoadCase* load = nullptr; ///< Null for the empty ship, and then so is `loaded`.
    const LoadedCase* loaded = nullptr;
    int highlightedTank = -1;

    /// Whichever way draws her larger in a picture of this size.
    Layout layoutFor(const QSizeF& size) const;
    /// `width` is the picture's.
    void draw(QPainter& painter, Labels& labels, const Layout& layout, const QTransform& toPixels,
              double width) const;
    /// The weights that have a place.
    std::vector<Weight> placedWeights() const;
};

} // namespace evolute
