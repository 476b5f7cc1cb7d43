#include "core/numerics/cubic.h"

#include <algorithm>
#include <cmath>

namespace evolute {
namespace {

struct Samples {
    std::span<const double> x;
    std::span<const double> y;

    double width(std::size_t i) const { return x[i + 1] - x[i]; }
    double chord(std::size_t i) const { return (y[i + 1] - y[i]) / width(i); }
    /// The second divided difference about an inner point.
    double bend(std::size_t i) const { return (chord(i) - chord(i - 1)) / (x[i + 1] - x[i - 1]); }
    bool isInner(std::size_t i) const { return i > 0 && i + 1 < x.size(); }

    /// Judged against the bend at the run's end, so that offsets rounded to a millimetre still count.
    bool isStraight(std::size_t middle, std::size_t end) const
    {
        return isInner(middle) && std::abs(bend(middle)) <= 0.02 * std::abs(bend(end));
    }
};

double withinChord(double slope, double chord)
{
    return std::clamp(slope, std::min(0.0, 2 * chord), std::max(0.0, 2 * chord));
}

/// The slope at point `at` of the piece that joins it to its neighbour `toward`.
double shapeSlope(const Samples& samples, std::size_t at, std::size_t toward)
{
    const double own = samples.chord(std::min(at, toward));
    const double reach = samples.x[toward] - samples.x[at];
    const std::size_t away = 2 * at - toward;
    if (!samples.isInner(at)) {
        if (!samples.isInner(toward))
            return own;
        return withinChord(own - samples.bend(toward) * reach, own);
    }
    const double other = samples.chord(std::min(at, away));
    if (samples.isStraight(toward, at))
        return own;
    if (samples.isStraight(away, at))
        return withinChord(other, 1.5 * own);
    return withinChord(withinChord(own - samples.bend(at) * reach, own), other);
}

} // namespace

Cubic shapePreservingPiece(std::span<const double> x, std::span<const double> y, std::size_t i)
{
    const Samples samples{x, y};
    return {samples.width(i), y[i], y[i + 1], shapeSlope(samples, i, i + 1), shapeSlope(samples, i + 1, i)};
}

std::vector<double> splineSlopes(std::span<const double> x, std::span<const double> y)
{
    const Samples s{x, y};
    const std::size_t n = x.size();
    if (n == 2)
        return {s.chord(0), s.chord(0)};
    if (n == 3)
        return {s.chord(0) - s.bend(1) * s.width(0), s.chord(0) + s.bend(1) * s.width(0),
                s.chord(1) + s.bend(1) * s.width(1)};

    // Each equation joins three neighbouring slopes. At the ends, the third derivative does not jump at the
    // second point, nor at the last but one.
    struct Equation {
        double before;
        double own;
        double after;
        double right;
    };
    const auto equation = [&](std::size_t i) -> Equation {
        if (s.isInner(i))
            return {s.width(i), 2 * (s.width(i - 1) + s.width(i)), s.width(i - 1),
                    3 * (s.width(i) * s.chord(i - 1) + s.width(i - 1) * s.chord(i))};
        const std::size_t outer = i == 0 ? 0 : n - 2;
        const std::size_t inner = i == 0 ? 1 : n - 3;
        const double both = s.width(outer) + s.width(inner);
        return {i == 0 ? 0 : both, s.width(inner), i == 0 ? both : 0,
                ((s.width(outer) + 2 * both) * s.width(inner) * s.chord(outer) +
                 s.width(outer) * s.width(outer) * s.chord(inner)) /
                    both};
    };
    std::vector<double> slopes(n);
    std::vector<double> shares(n); // of the next slope, once the one before is eliminated
    for (std::size_t i = 0; i < n; ++i) {
        const Equation row = equation(i);
        const double pivot = row.own - (i > 0 ? row.before * shares[i - 1] : 0);
        shares[i] = row.after / pivot;
        slopes[i] = (row.right - (i > 0 ? row.before * slopes[i - 1] : 0)) / pivot;
    }
    for (std::size_t i = n - 1; i > 0; --i)
        slopes[i - 1] -= shares[i - 1] * slopes[i];
    return slopes;
}

std::size_t intervalOf(std::span<const double> x, double at)
{
    return std::upper_bound(x.begin() + 1, x.end() - 1, at) - x.begin() - 1;
}

double interpolated(std::span<const double> x, std::span<const double> y, double at)
{
    const std::size_t i = intervalOf(x, at);
    return std::lerp(y[i], y[i + 1], std::clamp((at - x[i]) / (x[i + 1] - x[i]), 0.0, 1.0));
}

} // namespace evolute
