#include "core/rules/roll.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/cubic.h"
#include "core/numerics/motion.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"
#include "core/rules/weather.h"
#include "core/stability/stability_table.h"

#include <algorithm>

namespace evolute {

namespace {

/// The roll with her low side as positive.
class Roller {
public:
    Roller(const Vessel& vessel, const RollSettings& settings)
        : m_curve(vessel.curve), m_side(vessel.side), m_settings(settings),
          m_rest(
              m_curve.equilibriumHeel().value_or(std::clamp(0.0, m_curve.firstHeel(), m_curve.lastHeel()))),
          m_start(settings.startHeel ? m_side * *settings.startHeel : m_rest)
    {
        if (!(settings.gyradius > 0))
            throw Error(Text::tr("the radius of gyration must be above zero"));
        if (settings.waveHeight > 0 && !(settings.wavePeriod > 0))
            throw Error(Text::tr("a wave needs its period"));
        m_curve.gz(m_start); // refuses a heel outside the curve
        const double gm = m_rest == 0 && m_curve.gm() > 0 ? m_curve.gm() : m_curve.slope(m_rest);
        m_frequency =
            m_curve.equilibriumHeel() && gm > 0 ? std::sqrt(gravityAcceleration * gm) / settings.gyradius : 0;

        double steepest = 1e-6;
        for (const RightingCurve::Sample& sample : m_curve.samples())
            steepest = std::max(steepest, std::abs(sample.slope));
        const double quickest = 2 * pi * settings.gyradius / std::sqrt(gravityAcceleration * steepest);
        const double pace = std::min(m_frequency > 0 ? 2 * pi / m_frequency : INFINITY, 4 * quickest);
        const double wave = settings.waveHeight > 0 ? *settings.wavePeriod : pace;
        m_step = roundStep(std::min({pace, wave, 2 * quickest}) / 100);
        m_duration = settings.duration.value_or(roundToDigits(8 * std::max(pace, wave), 1));
        if (m_duration / m_step > 200'000)
            throw Error(
                Text::tr("%1 s is thousands of rolls; choose a shorter time").arg(figure(m_duration)));

        // To windward, she is lost where the lever that should bring her back changes sign for good.
        m_leewardEnd = m_curve.maxGzHeel() ? m_curve.vanishingHeel().value_or(pi) : pi / 2;
        m_windwardEnd = m_curve.maxGzHeel() ? -pi : -pi / 2;
        bool righting = false;
        for (auto sample = m_curve.samples().rbegin();
             sample != m_curve.samples().rend() && m_curve.maxGzHeel(); ++sample) {
            if (righting && sample->gz > 0) {
                m_windwardEnd = findRoot([this](double heel) { return m_curve.gz(heel); }, sample->heel,
                                         std::prev(sample)->heel);
                break;
            }
            righting = righting || (sample->heel < m_rest && sample->gz < 0 && sample->slope > 0 &&
                                    (m_curve.gm() >= 0 || sample->heel < -m_rest));
        }
    }

    Value naturalPeriod() const { return m_frequency > 0 ? Value(2 * pi / m_frequency) : Value(); }

    /// `briefly` stops as soon as it is sure that she survives.
    Roll run(double windArm, bool briefly) const
    {
        const HeelingArm wind = bvWindArm(windArm);
        bool blowing = true;
        Motion motion(
            [&](double time, double heel, double rate) {
                const double lever = m_curve.gz(std::clamp(heel - m_side * m_settings.waveSlope(time),
                                                           m_curve.firstHeel(), m_curve.lastHeel()));
                return -rate * (2 * m_settings.damping * m_frequency +
                                m_settings.quadraticDamping * std::abs(rate)) -
                       gravityAcceleration / std::pow(m_settings.gyradius, 2) *
                           (lever - (blowing ? wind.at(heel) : 0));
            },
            m_start);

        Roll roll{{{0, m_start, 0}}};
        roll.greatest = roll.states[0];
        std::vector<Roll::State> turns{roll.states[0]};
        int calmTurns = 0;
        for (int step = 1; motion.time() < m_duration && roll.end == Roll::End::Afloat && calmTurns < 2;
             ++step) {
            const double time = std::min(roundToDigits(step * m_step, 12), m_duration);
            if (blowing && m_settings.gustLasts && *m_settings.gustLasts < time) {
                motion.advanceTo(*m_settings.gustLasts);
                blowing = false;
            }
            motion.advanceTo(time);
            const Roll::State before = roll.states.back();
            Roll::State now = roll.states.emplace_back(Roll::State{time, motion.position(), motion.rate()});
            roll.end = endAt(now);
            if (before.rate * now.rate < 0) {
                const Cubic path(time - before.time, before.heel, now.heel, before.rate, now.rate);
                const double t = findRoot([&](double at) { return path.slope(at); }, 0, 1);
                now = {std::lerp(before.time, time, t), path.value(t), 0};
                if (std::abs(now.heel - turns.back().heel) > 1e-7)
                    turns.push_back(now);
                calmTurns +=
                    briefly && m_settings.waveHeight == 0 && (!blowing || !m_settings.gustLasts) ? 1 : 0;
            }
            // Undamped, every roll is as great as the first.
            if (std::abs(now.heel) > std::abs(roll.greatest.heel) + 1e-7)
                roll.greatest = now;
        }

        if (m_settings.gustLasts || m_settings.waveHeight > 0)
            std::erase_if(turns, [&](const Roll::State& turn) {
                return turn.time <=
                       (m_settings.gustLasts < m_duration ? m_settings.gustLasts.value_or(0) : 0);
            });
        if (const std::size_t whole = turns.empty() ? 0 : (turns.size() - 1) / 2;
            whole > 0 && roll.end == Roll::End::Afloat)
            roll.period = (turns[2 * whole].time - turns[0].time) / static_cast<double>(whole);
        else if (std::ranges::all_of(roll.states, [&](const Roll::State& state) {
                     return std::abs(state.heel - m_start) < 1e-7;
                 }))
            roll.period = naturalPeriod();
        return roll;
    }

private:
    Roll::End endAt(const Roll::State& state) const
    {
        const double heel = state.heel - m_side * m_settings.waveSlope(state.time);
        if ((heel >= m_leewardEnd && m_curve.covers(m_leewardEnd)) ||
            (heel <= m_windwardEnd && m_curve.covers(m_windwardEnd)))
            return Roll::End::Capsized;
        return m_curve.covers(heel) ? Roll::End::Afloat : Roll::End::OffTheCurve;
    }

    const RightingCurve& m_curve;
    int m_side;
    const RollSettings& m_settings;
    double m_rest;
    double m_start;
    double m_frequency = 0;
    double m_step = 0;
    double m_duration = 0;
    double m_leewardEnd = pi;
    double m_windwardEnd = -pi;
};

double waveLength(double period)
{
    return gravityAcceleration * period * period / (2 * pi);
}

} // namespace

double RollSettings::waveSlope(double time) const
{
    return waveHeight > 0 && wavePeriod
               ? pi * waveHeight / waveLength(*wavePeriod) * std::sin(2 * pi * time / *wavePeriod)
               : 0;
}

Roll::State Roll::at(double time) const
{
    if (states.size() < 2)
        return states.front();
    const auto to = std::ranges::lower_bound(states.begin() + 1, states.end() - 1, time, {}, &State::time);
    const State& from = *(to - 1);
    const double t = std::clamp((time - from.time) / (to->time - from.time), 0.0, 1.0);
    return {std::lerp(from.time, to->time, t), std::lerp(from.heel, to->heel, t),
            std::lerp(from.rate, to->rate, t)};
}

Roll rollOf(const Vessel& vessel, const RollSettings& settings, Warnings& warnings)
{
    const Roller roller(vessel, settings);
    if (settings.waveHeight > 0) {
        const double length = waveLength(*settings.wavePeriod);
        if (settings.waveHeight > length / 7)
            throw Error(Text::tr("a wave of %1 s is %2 long, and breaks at a height of %3")
                            .arg(figure(*settings.wavePeriod), quoted(Quantity::Length, length, 3),
                                 quoted(Quantity::Length, length / 7, 3)));
        if (length < 4 * vessel.particulars.breadth.value_or(0))
            warnings << Text::tr("the wave is less than four breadths long, so its effective slope is less "
                                 "than is assumed here");
    }
    Roll roll = roller.run(settings.windArm, false);
    roll.naturalPeriod = roller.naturalPeriod();
    if (roll.end == Roll::End::OffTheCurve)
        warnings << Text::tr(
                        "after %1 s the ship rolls past the end of the curve, so what follows is not known")
                        .arg(figure(roll.states.back().time, 4));
    if (const Value flooding = vessel.particulars.floodingAngle;
        flooding && std::abs(roll.greatest.heel) > *flooding)
        warnings << Text::tr("the ship rolls past the downflooding angle, %1°; the water that would enter is "
                             "not counted")
                        .arg(figure(*flooding / degree, 3));
    const auto turn = [&](Roll::State& state) {
        state = {state.time, vessel.side * state.heel, vessel.side * state.rate};
    };
    std::ranges::for_each(roll.states, turn);
    turn(roll.greatest);
    return roll;
}

Value capsizingGust(const Vessel& vessel, const RollSettings& settings)
{
    const Roller roller(vessel, settings);
    const auto endUnder = [&](double arm) { return roller.run(arm, true).end; };
    if (const Roll::End calm = endUnder(0); calm != Roll::End::Afloat || !vessel.curve.maxGz())
        return calm == Roll::End::OffTheCurve ? Value() : 0.0;
    double survived = 0;
    double lost = 0.25 * *vessel.curve.maxGz();
    while (endUnder(lost) == Roll::End::Afloat) {
        if (lost > 200 * *vessel.curve.maxGz())
            return std::nullopt;
        survived = std::exchange(lost, 1.5 * lost);
    }
    while (lost - survived > 1e-5 * lost + 1e-9)
        (endUnder((survived + lost) / 2) == Roll::End::Afloat ? survived : lost) = (survived + lost) / 2;
    return endUnder(lost) == Roll::End::Capsized ? Value(lost) : Value();
}

Value usualGyradius(const Vessel& vessel)
{
    const Particulars& ship = vessel.particulars;
    if (!ship.breadth || !ship.draft || !ship.length)
        return std::nullopt;
    return rollCoefficient(vessel) * *ship.breadth * std::sqrt(gravityAcceleration) / pi;
}

ResultTable rollTable(const Roll& roll, Value gust)
{
    using enum Quantity;
    const bool known = roll.end != Roll::End::OffTheCurve;
    ResultTable table{
        {{{"max_heel", Text::tr("Maximum heel"), Angle,
           Text::tr("The furthest that the ship rolls from upright")},
          known ? Value(roll.greatest.heel) : Value()},
         {{"capsized", Text::tr("Capsized"), Flag,
           Text::tr("Whether the ship passes the angle of vanishing stability")},
          known ? Value(roll.end == Roll::End::Capsized) : Value()},
         {{"period", Text::tr("Period"), Time, Text::tr("The mean time from one roll to the next")},
          roll.period},
         {{"natural_period", Text::tr("Natural period"), Time,
           Text::tr("The period of small rolls: 2π·i/√(g·GM)")},
          roll.naturalPeriod},
         {{"capsizing_wind_arm", Text::tr("Capsizing gust"), Length,
           Text::tr(
               "The smallest wind heeling lever that capsizes the ship, with the other settings unchanged")},
          gust}},
        {{"time", Text::tr("Time"), Time}, stabilityColumn("heel"), {"rate", Text::tr("Rate"), HeelRate}}};
    for (const Roll::State& state : roll.states)
        table.rows.push_back({state.time, state.heel, state.rate});
    return table;
}

} // namespace evolute
