#include "core/digitizer/results/scan_errors.h"

#include "core/base/error.h"
#include "core/digitizer/strokes.h"

#include <algorithm>

namespace evolute {
namespace {

Trace movedAside(Trace trace)
{
    const Polyline2 points = trace.points;
    for (std::size_t i = 0; i < points.size(); ++i)
        trace.points[i] +=
            offsetOf(trace) * (points.size() > 1 ? normalAt(points, i, 1, trace.isClosed()) : Vec2::UnitX());
    return trace;
}

Trace shifted(Trace trace, int axis)
{
    for (Vec2& point : trace.points)
        point[axis] += offsetOf(trace);
    return trace;
}

} // namespace

ScanErrors::ScanErrors(const Scan& scan) : m_calibration(scan)
{
    const bool isFitted = scan.style.layout == AxisStyle::Layout::Points;
    for (std::size_t i = 0; i < scan.axes.size(); ++i) {
        const double doubt =
            std::max(scan.axes[i].doubt, isFitted ? 2 * m_calibration.residual(scan.axes[i]).value_or(0) : 0);
        for (const int axis : {0, 1}) {
            Scan other{.axes = scan.axes, .perspective = scan.perspective, .style = scan.style};
            other.axes[i].pixel[axis] += doubt;
            m_calibrations.emplace_back(other);
            m_others.push_back(std::move(other));
        }
    }
}

double ScanErrors::along(int axis, const Vec2& value, double slope, double offset) const
{
    const Vec2 pixel = m_calibration.toPixel(value);
    double sum = 0;
    const auto add = [&](const Vec2& read) {
        sum += std::pow((read - value)[axis] - slope * (read - value)[1 - axis], 2);
    };
    for (const Calibration& other : m_calibrations)
        add(other.toValue(pixel));
    for (const int way : {0, 1})
        add(m_calibration.toValue(pixel + offset * Vec2::Unit(way)));
    return std::sqrt(sum);
}

double offsetOf(const Trace& trace)
{
    return trace.stroke ? std::max(0.8, *trace.stroke / 3) : 1.5;
}

ResultTable withErrors(const Scan& scan, const Trace& trace,
                       const std::function<ResultTable(const Scan&, const Trace&)>& results)
{
    ResultTable table = results(scan, trace);
    const auto add = [](Column& column, const Value& value, const Value& other) {
        if (value && other) {
            const double change =
                column.quantity == Quantity::Angle ? std::remainder(*other - *value, pi) : *other - *value;
            column.doubt = std::hypot(column.doubt.value_or(0), change);
        }
    };
    const auto compare = [&](const Scan& otherScan, const Trace& otherTrace) {
        try {
            const ResultTable other = results(otherScan, otherTrace);
            for (std::size_t i = 0; i < std::min(table.summary.size(), other.summary.size()); ++i)
                add(table.summary[i].column, table.summary[i].value, other.summary[i].value);
            // The rows are points of one drawing, and one of them stands for all.
            if (const std::size_t row = table.rows.size() / 2; !table.rows.empty() && row < other.rows.size())
                for (std::size_t i = 0; i < table.columns.size(); ++i)
                    add(table.columns[i], table.rows[row][i], other.rows[row][i]);
        } catch (const Error&) {
            return; // a line that is moved may touch itself, and the other readings must then do
        }
    };
    const ScanErrors errors(scan);
    Scan other = scan;
    for (const Scan& moved : errors.others()) {
        other.axes = moved.axes;
        compare(other, trace);
    }
    for (const Trace& moved : {movedAside(trace), shifted(trace, 0), shifted(trace, 1)})
        compare(scan, moved);
    for (std::size_t i = 0; i < scan.traces.size() && trace.isClosed(); ++i) {
        if (scan.traces[i].isClosed() && scan.traces[i].points != trace.points) {
            other = scan;
            other.traces[i] = movedAside(other.traces[i]);
            compare(other, trace);
        }
    }
    return table;
}

} // namespace evolute
