#pragma once

#include "core/base/cancellation.h"
#include "core/digitizer/ink_image.h"

namespace evolute {

/// A calibration that was read from a plot's tick labels.
struct FoundAxes {
    std::vector<AxisPoint> points; ///< Three; or four, for a photograph in perspective.
    std::array<bool, 2> isLog{};
    QString unit; ///< Of lengths, if the title of the y axis names one.

    /// Puts it in the place of the scan's calibration.
    void applyTo(Scan& scan) const;
};

/// Empty unless the labels of both axes agree on a scale, and that fits the ticks or the grid.
/// Throws if it can say why: the sheet has several scales or a factor, or this machine cannot read print.
std::optional<FoundAxes> findAxes(const InkImage& image, const Cancellation& cancellation = {});

} // namespace evolute
