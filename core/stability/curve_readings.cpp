#include "core/stability/curve_readings.h"

#include <algorithm>

namespace evolute {
namespace {

/// GZ/sin φ, without any list. It tends to GM at upright, and a change of KG moves it by the same amount at
/// every heel.
double chordAt(const RightingCurve& curve, double heel)
{
    return (curve.gz(heel) - (curve.covers(0) ? curve.gz(0) * std::cos(heel) : 0)) / std::sin(heel);
}

} // namespace

void setGmDoubt(RightingCurve& curve, double step, double grain)
{
    // Over less than 5°, rounding and pixels would outweigh the curve's shape.
    const bool isSparse = step > 4.9 * degree;
    const double start = std::max(curve.firstHeel(), 0.0);
    const double reach = std::min(std::max({step, 5 * degree, start}), curve.lastHeel());
    const auto chord = [&](double heel) { return chordAt(curve, heel); };
    const double first = chord(reach);
    std::vector<double> fits{curve.gm()};
    std::vector<double> rough{first};
    if (isSparse && curve.covers(0))
        fits.push_back(curve.slope(0));
    if (curve.covers(2 * reach) && 2 * reach < 80 * degree) {
        const double second = chord(2 * reach);
        const double near = std::pow(std::tan(reach), 2); // a wall-sided ship's chord grows with this
        fits.push_back(first - (second - first) * near / (std::pow(std::tan(2 * reach), 2) - near));
        if (reach > 6 * degree) // a chine or a flare may take effect anywhere in so long a step
            rough.push_back(2 * first - second);
        if (curve.covers(3 * reach)) {
            // This one allows for a chine too, but weighs the three levers' errors by 3, 3/2 and 1/3.
            fits.push_back(3 * (first - second) + chord(3 * reach));
            const double error = 3.4 * grain / reach;
            rough.insert(rough.end(), {fits.back() - error, fits.back() + error});
            // Over long steps, a fourth lever tells which way it may be out; allow twice what it adds.
            if (reach > 6 * degree && curve.covers(4 * reach))
                rough.push_back(fits.back() +
                                2 * (first - 3 * second + 3 * chord(3 * reach) - chord(4 * reach)));
        }
    }
    // Where the fits disagree the curve is not smooth, and the truth may lie outside them all.
    const auto [low, high] = std::ranges::minmax(fits);
    rough.insert(rough.end(), {low - (high - low) / 2, high + (high - low) / 2});
    const double noise = 1.5 * grain / std::sin(reach);
    RightingCurve::Doubt doubt = curve.doubt();
    doubt.gmBelow = curve.gm() - std::ranges::min(rough) + noise;
    doubt.gmAbove = std::ranges::max(rough) - curve.gm() + noise;
    curve.setDoubt(std::move(doubt));
}

double roundingOf(const std::vector<double>& levers)
{
    for (const double unit : {1e-2, 1e-3, 1e-4})
        if (std::ranges::all_of(levers, [unit](double lever) {
                return std::abs(lever / unit - std::round(lever / unit)) < 1e-6;
            }))
            return unit / 2;
    return 0;
}

RightingCurve::Sample wallSidedSample(double heel, double gm, double growth)
{
    const double gain = growth * std::pow(std::tan(heel), 2);
    return {heel, (gm + gain) * std::sin(heel), (gm + gain) * std::cos(heel) + 2 * gain / std::cos(heel)};
}

std::optional<RightingCurve> plainestReading(const RightingCurve& curve)
{
    const std::vector<double>& heels = curve.doubt().givenHeels;
    if (std::ranges::adjacent_find(heels, [](double a, double b) { return b - a > 3 * degree; }) ==
        heels.end())
        return std::nullopt;
    std::vector<double> levers;
    levers.reserve(heels.size());
    for (const double heel : heels)
        levers.push_back(curve.gz(heel));
    const double upright = curve.covers(0) ? curve.gz(0) : 0;
    const auto chord = [&](double heel) { return heel < 1e-9 ? curve.gm() : chordAt(curve, heel); };
    // Until the deck edge goes under, a wall-sided ship's chord grows with tan² φ. A spline rounds the corner
    // there, and so lies too high before it.
    const auto wallSided = [&](double from, double to, double heel) -> RightingCurve::Sample {
        const auto squared = [](double at) { return std::pow(std::tan(at), 2); };
        const double growth = (chord(to) - chord(from)) / (squared(to) - squared(from));
        const RightingCurve::Sample sample =
            wallSidedSample(heel, chord(from) - growth * squared(from), growth);
        return {heel, sample.gz + upright * std::cos(heel), sample.slope - upright * std::sin(heel)};
    };
    std::vector<RightingCurve::Sample> samples;
    for (std::size_t i = 0; i + 1 < heels.size(); ++i) {
        const bool stiffens =
            heels[i] > -1e-9 && heels[i + 1] < 61 * degree && chord(heels[i + 1]) > chord(heels[i]);
        const Cubic piece = shapePreservingPiece(heels, levers, i);
        const int parts = static_cast<int>(std::ceil((heels[i + 1] - heels[i]) / degree - 1e-9));
        for (int k = 0; k < parts + (i + 2 == heels.size() ? 1 : 0); ++k) {
            const double t = static_cast<double>(k) / parts;
            samples.push_back({std::lerp(heels[i], heels[i + 1], t), piece.value(t), piece.slope(t)});
            if (stiffens && k > 0 && k < parts)
                samples.back() =
                    std::min(samples.back(), wallSided(heels[i], heels[i + 1], samples.back().heel),
                             [](const auto& a, const auto& b) { return a.gz < b.gz; });
        }
    }
    return RightingCurve(std::move(samples), curve.gm(), curve.displacement());
}

std::vector<RightingCurve> scanReadings(const RightingCurve& curve)
{
    const RightingCurve::Doubt& doubt = curve.doubt();
    if (doubt.errorHeels.empty())
        return {};
    const RightingCurve dense = withRaisedG(curve, 0); // a sample at every degree
    const double top = std::abs(curve.maxGzHeel().value_or(0));
    std::vector<RightingCurve> readings;
    for (const bool tilts : {false, true}) {
        for (const double way : {-1, 1}) {
            // The lever at upright is known, or else the ship would be given a list.
            const auto change = [&](double heel) {
                return way * doubt.leverError(heel) * std::tanh(heel / (2 * degree)) *
                       (tilts ? std::tanh((std::abs(heel) - top) / (10 * degree)) : 1);
            };
            std::vector<RightingCurve::Sample> samples = dense.samples();
            for (RightingCurve::Sample& at : samples)
                at = {at.heel, at.gz + change(at.heel),
                      at.slope + (change(at.heel + 1e-3) - change(at.heel - 1e-3)) / 2e-3};
            readings
                .emplace_back(std::move(samples), curve.gm() + (tilts ? 0 : way * doubt.gmError),
                              curve.displacement())
                .setDoubt(doubt);
        }
    }
    return readings;
}

} // namespace evolute
