#pragma once

#include "core/digitizer/calibration.h"

#include <functional>

namespace evolute {

/// How far what is read from a scan may be out. Each calibration point may be off by its own doubt or by its
/// residual, and a line by a third of its stroke. These are independent, so their effects add as squares.
class ScanErrors {
public:
    explicit ScanErrors(const Scan& scan);

    const Calibration& calibration() const { return m_calibration; }
    /// The scan's calibration with each of its points moved in turn, each way.
    const std::vector<Scan>& others() const { return m_others; }
    /// In one value (`axis`) of a line at a fixed value of the other, where the first changes by `slope` for
    /// each unit of the second. `offset` is as offsetOf() gives it.
    double along(int axis, const Vec2& value, double slope, double offset) const;

private:
    Calibration m_calibration;
    std::vector<Scan> m_others;
    std::vector<Calibration> m_calibrations;
};

/// How many pixels a trace may lie beside the line that was meant.
double offsetOf(const Trace& trace);

/// What `results` gives for a trace, with a ± on every figure and column. It is found by moving the
/// calibration points and the lines by their errors, one at a time.
ResultTable withErrors(const Scan& scan, const Trace& trace,
                       const std::function<ResultTable(const Scan&, const Trace&)>& results);

} // namespace evolute
