#include "core/stability/righting_curve.h"

#include "core/base/error.h"
#include "core/numerics/roots.h"

#include <algorithm>

namespace evolute {

RightingCurve::RightingCurve(std::vector<Sample> samples, double gm, Value displacement)
    : RightingCurve(std::move(samples), gm, displacement, 0)
{
}

RightingCurve::RightingCurve(std::vector<Sample> samples, double gm, Value displacement, int side)
    : m_samples(std::move(samples)), m_gm(gm), m_displacement(displacement)
{
    for (const Sample& sample : m_samples)
        m_heels.push_back(sample.heel);
    if (m_heels.size() < 2 || lastHeel() < 0 ||
        std::ranges::adjacent_find(m_heels, std::greater_equal{}) != m_heels.end())
        throw Error(Text::tr("a righting curve needs two heels or more, ascending and not all to port"));
    m_areas.push_back(0);
    for (std::size_t i = 0; i + 1 < m_heels.size(); ++i)
        m_areas.push_back(m_areas.back() + piece(i).integral(1));
    findLandmarks(side);
}

RightingCurve RightingCurve::towards(int side) const
{
    if (side > 0 && m_lowSide > 0)
        return *this;
    std::vector<Sample> samples = m_samples;
    Doubt doubt = m_doubt;
    if (side < 0) {
        std::ranges::reverse(samples);
        for (Sample& sample : samples)
            sample = {-sample.heel, -sample.gz, sample.slope};
        std::ranges::reverse(doubt.givenHeels);
        std::ranges::transform(doubt.givenHeels, doubt.givenHeels.begin(), std::negate());
    }
    RightingCurve seen(std::move(samples), m_gm, m_displacement, 1);
    seen.m_doubt = std::move(doubt);
    if (!seen.m_equilibriumHeel && seen.m_maxGzHeel && m_equilibriumHeel)
        seen.m_equilibriumHeel = side * *m_equilibriumHeel;
    return seen;
}

RightingCurve RightingCurve::withGm(double gm) const
{
    RightingCurve other = *this;
    other.m_gm = gm;
    return other;
}

std::pair<std::size_t, double> RightingCurve::locate(double heel) const
{
    if (!covers(heel))
        throw Error(
            Text::tr("the curve runs from %1° to %2°, and has no value at %3°")
                .arg(figure(firstHeel() / degree), figure(lastHeel() / degree), figure(heel / degree)));
    const std::size_t i = intervalOf(m_heels, heel);
    return {i, (heel - m_heels[i]) / (m_heels[i + 1] - m_heels[i])};
}

Cubic RightingCurve::piece(std::size_t i) const
{
    const Sample& from = m_samples[i];
    const Sample& to = m_samples[i + 1];
    return {to.heel - from.heel, from.gz, to.gz, from.slope, to.slope};
}

double RightingCurve::gz(double heel) const
{
    const auto [i, t] = locate(heel);
    return piece(i).value(t);
}

double RightingCurve::slope(double heel) const
{
    const auto [i, t] = locate(heel);
    return piece(i).slope(t);
}

double RightingCurve::areaFromStart(double heel) const
{
    const auto [i, t] = locate(heel);
    return m_areas[i] + piece(i).integral(t);
}

double RightingCurve::area(double heel) const
{
    return areaFromStart(heel) - areaFromStart(std::max(firstHeel(), 0.0));
}

Value RightingCurve::maxGz() const
{
    return m_maxGzHeel ? Value(m_lowSide * gz(*m_maxGzHeel)) : std::nullopt;
}

/// Angles from upright outwards, close enough that the lever changes sign at most once between two.
std::vector<double> RightingCurve::probes(int side) const
{
    std::vector<double> angles{std::max(firstHeel(), 0.0)};
    for (std::size_t i = 0; i < m_heels.size(); ++i) {
        const double angle = side * m_heels[side > 0 ? i : m_heels.size() - 1 - i];
        if (angle <= angles.front())
            continue;
        const double from = angles.back();
        for (int halvings = from == 0 ? 8 : 1; halvings >= 0; --halvings) // a loll may be very small
            angles.push_back(std::lerp(from, angle, std::ldexp(1.0, -halvings)));
    }
    return angles;
}

void RightingCurve::findLandmarks(int side)
{
    double noise = 1e-12;
    for (const Sample& sample : m_samples)
        noise = std::max(noise, 1e-9 * std::abs(sample.gz));
    if (side == 0 && firstHeel() < 0 && gz(0) > std::max(1e-3 * std::abs(slope(0)), 1e3 * noise))
        m_lowSide = -1;
    const auto lever = [&](double angle) { return m_lowSide * gz(m_lowSide * angle); };
    const auto isRighting = [&](double angle) { return lever(angle) > noise; };
    const auto isUpsetting = [&](double angle) { return lever(angle) < -noise; };
    const std::vector<double> angles = probes(m_lowSide);

    auto firstRighting = std::ranges::find_if(angles, isRighting);
    // A ship in loll with G a little off the centreline still has a position of rest on its high side. The
    // few degrees of righting lever before the dip that leads to it are no range of stability.
    if (firstRighting == angles.begin() && firstHeel() < 0 && slope(0) < 0) {
        const auto again = std::find_if(std::ranges::find_if(angles, isUpsetting), angles.end(), isRighting);
        if (again != angles.end() && *again < pi / 2)
            firstRighting = again;
    }
    const auto lastUpsetting =
        std::find_if(std::make_reverse_iterator(firstRighting), angles.rend(), isUpsetting);
    if (firstRighting == angles.end()) {
        if (lastUpsetting == angles.rend())
            m_equilibriumHeel = 0; // neutral at every heel
        return;
    }
    if (lastUpsetting != angles.rend()) {
        const double rest = findRoot(lever, *lastUpsetting, *firstRighting);
        if (rest > 90.001 * degree)
            return;
        m_equilibriumHeel = m_lowSide * rest;
    } else if (firstRighting != angles.begin() && covers(0)) {
        m_equilibriumHeel = 0;
    } else if (const double back = -0.2 * degree; covers(m_lowSide * back) && lever(back) < 0) {
        m_equilibriumHeel = m_lowSide * findRoot(lever, back, 0);
    }

    const auto vanished = std::find_if(firstRighting, angles.end(), isUpsetting);
    if (vanished != angles.end()) {
        const auto lastRighting =
            std::find_if(std::make_reverse_iterator(vanished), angles.rend(), isRighting);
        m_vanishingHeel = m_lowSide * findRoot(lever, *lastRighting, *vanished);
    } else if (!isRighting(angles.back()) ||
               (angles.back() > pi - 1e-9 && lever(angles.back()) < 1e6 * noise)) {
        m_vanishingHeel = m_lowSide * angles.back();
    }

    const auto peak =
        std::max_element(firstRighting, vanished, [&](double a, double b) { return lever(a) < lever(b); });
    const double before = peak == angles.begin() ? *peak : *std::prev(peak);
    const double after = std::next(peak) == angles.end() ? *peak : *std::next(peak);
    const double refined = findMaximum(lever, before, after);
    m_maxGzHeel = m_lowSide * (lever(refined) > lever(*peak) ? refined : *peak);
}

RightingCurve withRaisedG(const RightingCurve& curve, double rise)
{
    std::vector<RightingCurve::Sample> samples;
    samples.reserve(curve.samples().size());
    const auto add = [&](const RightingCurve::Sample& at) {
        samples.push_back({at.heel, at.gz - rise * std::sin(at.heel), at.slope - rise * std::cos(at.heel)});
    };
    add(curve.samples().front());
    for (std::size_t i = 1; i < curve.samples().size(); ++i) {
        const double from = curve.samples()[i - 1].heel;
        const double to = curve.samples()[i].heel;
        const int parts = static_cast<int>(std::ceil((to - from) / degree - 1e-9)); // the sine is no cubic
        for (int k = 1; k < parts; ++k) {
            const double heel = std::lerp(from, to, static_cast<double>(k) / parts);
            add({heel, curve.gz(heel), curve.slope(heel)});
        }
        add(curve.samples()[i]);
    }
    RightingCurve raised(std::move(samples), curve.gm() - rise, curve.displacement());
    raised.setDoubt(curve.doubt());
    return raised;
}

RightingCurve withOtherSide(const RightingCurve& curve)
{
    if (!curve.covers(0) || curve.lastHeel() <= -curve.firstHeel() + 1e-9)
        return curve;
    const double shift = 2 * curve.gz(0);
    const auto reflected = [shift](const RightingCurve::Sample& at) {
        return RightingCurve::Sample{-at.heel, shift * std::cos(at.heel) - at.gz,
                                     at.slope + shift * std::sin(at.heel)};
    };
    const std::vector<RightingCurve::Sample>& given = curve.samples();
    const double greatest = std::ranges::max(given, {}, &RightingCurve::Sample::gz).gz;
    for (const RightingCurve::Sample& sample : given)
        if (sample.heel < 0 &&
            std::abs(reflected(sample).gz - curve.gz(-sample.heel)) > 0.025 * std::abs(greatest))
            return curve;

    std::vector<RightingCurve::Sample> samples;
    for (auto sample = given.rbegin(); sample != given.rend(); ++sample)
        if (-sample->heel < curve.firstHeel() - 0.01 * degree)
            samples.push_back(reflected(*sample));
    samples.insert(samples.end(), given.begin(), given.end());
    RightingCurve::Doubt doubt = curve.doubt();
    for (const double heel : curve.doubt().givenHeels)
        if (-heel < curve.firstHeel() - 0.01 * degree)
            doubt.givenHeels.insert(doubt.givenHeels.begin(), -heel);
    RightingCurve whole(std::move(samples), curve.gm(), curve.displacement());
    whole.setDoubt(std::move(doubt));
    return whole;
}

} // namespace evolute
