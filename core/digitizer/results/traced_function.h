#pragma once

#include "core/base/error.h"
#include "core/digitizer/results/scan_errors.h"

namespace evolute {

/// A trace as a function, in the values of its axes: y(x), or for a hydrostatic curve its own value against
/// y. A spline joins the points as they lie on the paper. It reaches two pixels past its ends, and no
/// further.
class TracedFunction {
public:
    /// Throws if the line doubles back.
    TracedFunction(const Scan& scan, const Trace& trace);

    double first() const { return argumentOf(m_arguments.front()); }
    double last() const { return argumentOf(m_arguments.back()); }
    bool covers(double argument) const;
    /// The ends of what it covers.
    std::pair<double, double> reach() const
    {
        return {argumentOf(m_arguments.front() - m_slack), argumentOf(m_arguments.back() + m_slack)};
    }

    double at(double argument) const;
    double slopeAt(double argument) const;
    double errorAt(double argument) const;
    /// The integral between two arguments, and its ±.
    std::pair<double, double> integral(double from, double to) const;

    /// The multiples of `step` that it covers; without one, about twenty round values.
    std::vector<double> arguments(Value step) const;

private:
    double argumentOf(double even) const;
    double evenOf(double argument) const;
    Vec2 pointAt(double argument) const;

    ScanErrors m_errors;
    int m_axis; ///< Of the argument.
    Trace::Scale m_scale;
    double m_offset;
    double m_slack = 0;
    std::vector<double> m_arguments;
    std::vector<double> m_values;
    std::vector<double> m_slopes;
};

/// Rows of x, y and the integral from the first of them, each with its ±. A row that the trace does not reach
/// has no values. The summary has the whole integral, and the extremes.
ResultTable functionTable(const TracedFunction& function, const std::vector<double>& arguments);

} // namespace evolute
