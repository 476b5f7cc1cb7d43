#include "core/sailing/voyage/voyage.h"

#include "core/base/text.h"
#include "core/numerics/parallel.h"
#include "core/sailing/ocean/utc.h"
#include "core/sailing/voyage/helmsman.h"

#include <algorithm>

namespace evolute {
namespace {

/// One voyage, stepped by Runge and Kutta's classical method.
class Passage {
public:
    Passage(const VoyagePlan& plan, double start, const Propulsion& propulsion, const Helmsman* helmsman,
            const Ocean& ocean)
        : m_plan(plan), m_start(start), m_propulsion(propulsion), m_helmsman(helmsman), m_ocean(ocean)
    {
    }

    /// `checkpoint` is called at each step with the share of the time that is used.
    Voyage run(const std::function<void(double)>& checkpoint)
    {
        const double end = m_start + m_plan.duration;
        Spot here = spotAt(m_plan.from, m_start);
        double nextTrim = m_start;
        double distance = 0;
        for (;;) {
            if (here.moment >= nextTrim) {
                trim(here);
                nextTrim = here.moment + m_plan.trimInterval;
            }
            m_voyage.track.push_back(fixAt(here, distance));
            m_voyage.remaining = here.toGoal.distance;
            if (ends(here) || here.moment >= end)
                return std::move(m_voyage);
            if (m_voyage.track.size() > 500'000)
                throw Error(Text::tr("the voyage takes over 500,000 steps; shorten it, or trim less often"));
            checkpoint((here.moment - m_start) / m_plan.duration);

            double until =
                std::min(end, m_start + hour * (std::floor((here.moment - m_start) / hour + 1e-9) + 1));
            if (m_plan.trimInterval > 0)
                until = std::min(until, nextTrim);
            const Step step = stepFrom(here, until);
            const auto [next, share] = firstEndOn(here, step.to);
            distance += share * step.distance;
            m_voyage.drift += share * step.drift;
            here = next;
        }
    }

private:
    struct Spot {
        Position position;
        double moment;
        Flow wind;
        Flow current;
        Leg toGoal;
    };

    struct Step {
        Spot to;
        double distance;
        Vec2 drift;
    };

    Spot spotAt(const Position& position, double moment) const
    {
        return {position, moment, m_ocean.wind ? m_ocean.wind->at(position, moment) : Flow(),
                m_ocean.waterAt(position, moment), legBetween(position, m_plan.to)};
    }

    static double windBearing(const Spot& spot) { return bearingOf(-spot.wind.velocity); }

    void trim(const Spot& spot)
    {
        m_held.reset();
        if (!m_helmsman) {
            if (m_plan.trimInterval > 0)
                m_held = spot.toGoal.bearing;
            return;
        }
        const double direct = spot.toGoal.bearing - windBearing(spot);
        const double course = m_helmsman->courseFor(spot.wind.velocity.norm(), direct);
        if (course != direct || m_plan.trimInterval > 0)
            m_held = course;
    }

    /// Her speed through the water, and its bearing.
    std::pair<double, double> wayAt(const Spot& spot) const
    {
        const auto* polar = std::get_if<SpeedPolar>(&m_propulsion);
        if (!polar)
            return {std::get<double>(m_propulsion), m_held.value_or(spot.toGoal.bearing)};
        const double course = m_held.value_or(spot.toGoal.bearing - windBearing(spot));
        return {polar->speed(spot.wind.velocity.norm(), course), windBearing(spot) + course};
    }

    Vec2 groundVelocity(const Spot& spot) const
    {
        const auto [speed, bearing] = wayAt(spot);
        return speed * towards(bearing) + spot.current.velocity;
    }

    Voyage::Fix fixAt(const Spot& spot, double distance) const
    {
        const auto known = [](const std::shared_ptr<const FlowField>& field, const Flow& flow) {
            return field && flow.cover == Flow::Cover::Known ? std::optional(flow.velocity) : std::nullopt;
        };
        const auto [speed, bearing] = wayAt(spot);
        return {spot.moment,
                spot.position,
                speed,
                bearing - 2 * pi * std::floor(bearing / (2 * pi)),
                known(m_ocean.wind, spot.wind),
                known(m_ocean.current, spot.current),
                distance};
    }

    /// To `until`, or less far: over at most half a cell of the data and half the way to the goal, and not
    /// through a sharp change of velocity.
    Step stepFrom(const Spot& from, double until) const
    {
        const double room = std::min({from.wind.grain, from.current.grain, from.toGoal.distance}) / 2;
        const Vec2 first = groundVelocity(from);
        double span = std::min(until - from.moment, std::max(room / first.norm(), 0.01));
        const Vec3 origin = normalAt(from.position);
        for (;; span /= 2) {
            Vec3 rate = normalRate(from.position, first);
            Vec3 moved = rate / 6;
            Step step{from, first.norm() / 6, from.current.velocity / 6};
            double change = 0;
            double fastest = first.norm();
            for (const auto& [share, weight] : {std::pair(0.5, 1.0 / 3), {0.5, 1.0 / 3}, {1, 1.0 / 6}}) {
                const Spot stage =
                    spotAt(positionOf(origin + share * span * rate), from.moment + share * span);
                const Vec2 velocity = groundVelocity(stage);
                rate = normalRate(stage.position, velocity);
                moved += weight * rate;
                step.distance += weight * velocity.norm();
                step.drift += weight * stage.current.velocity;
                change = std::max(change, (velocity - first).norm());
                fastest = std::max(fastest, velocity.norm());
            }
            if ((change > 0.4 * fastest + 0.02 && span > 600) || (fastest * span > 1.5 * room && span > 0.01))
                continue;
            const double moment = until - from.moment - span < 1e-3 ? until : from.moment + span;
            return {spotAt(positionOf(origin + span * moved), moment), span * step.distance,
                    span * step.drift};
        }
    }

    /// Notes the outcome if she can go no further than this.
    bool ends(const Spot& spot)
    {
        using enum Voyage::Outcome;
        const bool lacksCurrent = spot.current.cover == Flow::Cover::Outside;
        m_voyage.lacking = lacksCurrent ? Medium::Current : Medium::Wind;
        m_voyage.outcome = spot.toGoal.distance <= m_plan.arrivalRadius            ? Arrived
                           : spot.current.cover == Flow::Cover::Missing            ? Aground
                           : lacksCurrent || spot.wind.cover != Flow::Cover::Known ? OutOfData
                                                                                   : TimeUp;
        return m_voyage.outcome != TimeUp;
    }

    /// The first place on a step at which the voyage ends, or else the step's end; and how far along that is.
    std::pair<Spot, double> firstEndOn(const Spot& from, const Spot& to)
    {
        const auto along = [&](double share) {
            return share == 1 ? to
                              : spotAt(positionOf((1 - share) * normalAt(from.position) +
                                                  share * normalAt(to.position)),
                                       std::lerp(from.moment, to.moment, share));
        };
        const bool careful = from.current.nearsMissing || to.current.nearsMissing ||
                             from.toGoal.distance < 2 * m_plan.arrivalRadius;
        const int looks = careful ? 16 : 1;
        for (int look = 1; look <= looks; ++look) {
            double past = static_cast<double>(look) / looks;
            if (!ends(along(past)))
                continue;
            double clear = static_cast<double>(look - 1) / looks;
            for (int halving = 0; halving < 20; ++halving)
                (ends(along((clear + past) / 2)) ? past : clear) = (clear + past) / 2;
            return {along(past), past};
        }
        return {to, 1};
    }

    const VoyagePlan& m_plan;
    double m_start;
    const Propulsion& m_propulsion;
    const Helmsman* m_helmsman;
    const Ocean& m_ocean;
    Value m_held; ///< Her angle to the wind, or without a polar her bearing. Empty while she heads for the
                  ///< goal.
    Voyage m_voyage;
};

void checkPlan(const VoyagePlan& plan, const Ocean& ocean, Warnings& warnings)
{
    if (!(plan.duration > 0) || plan.duration > 3653 * day)
        throw Error(Text::tr("a voyage must last some time, and at most ten years"));
    if (plan.starts < 1 || plan.starts * std::max(plan.duration / day, 100.0) > 200'000)
        throw Error(Text::tr("there may be 1 to 2000 starts, and 200,000 days of sailing in all"));
    if (!(plan.arrivalRadius >= 1))
        throw Error(Text::tr("the arrival distance must be at least 1 m"));
    if (plan.trimInterval != 0 && !(plan.trimInterval >= 60))
        throw Error(Text::tr("trims must be at least a minute apart; zero means continuous trimming"));

    if (!ocean.current && ocean.waterAt(plan.from, plan.start).cover == Flow::Cover::Missing)
        throw Error(Text::tr("the start, %1, is on land by the coastlines; move it a little out to sea")
                        .arg(positionText(plan.from)));
    if (!ocean.current && ocean.waterAt(plan.to, plan.start).cover == Flow::Cover::Missing)
        warnings << Text::tr("the destination is on land by the coastlines");
    for (const Medium medium : {Medium::Current, Medium::Wind}) {
        const bool isWind = medium == Medium::Wind;
        const FlowField* field = (isWind ? ocean.wind : ocean.current).get();
        if (!field)
            continue;
        const QString covers =
            (isWind ? Text::tr("the wind, which covers %1") : Text::tr("the current, which covers %1"))
                .arg(field->extent().text());
        const Flow::Cover start = field->at(plan.from, plan.start).cover;
        if (start == Flow::Cover::Outside)
            throw Error(Text::tr("the start, %1 at %2 UTC, is outside %3")
                            .arg(positionText(plan.from), momentText(plan.start), covers));
        if (start == Flow::Cover::Missing)
            throw Error((isWind ? Text::tr("the wind has no value at the start, %1")
                                : Text::tr("the start, %1, is on land: the current has no value there"))
                            .arg(positionText(plan.from)));
        const Flow::Cover goal = field->at(plan.to, plan.start).cover;
        if (goal == Flow::Cover::Outside)
            warnings << Text::tr("the destination is outside %1").arg(covers);
        else if (goal == Flow::Cover::Missing && !isWind)
            warnings << Text::tr("the destination is on land: the current has no value there");
    }
}

} // namespace

Voyage::Fix Voyage::at(double moment) const
{
    const auto next = std::ranges::upper_bound(track, moment, {}, &Fix::moment);
    if (next == track.begin() || next == track.end())
        return next == track.begin() ? track.front() : track.back();
    Fix fix = *(next - 1);
    const double share = (moment - fix.moment) / (next->moment - fix.moment);
    fix.moment = moment;
    fix.position = positionOf((1 - share) * normalAt(fix.position) + share * normalAt(next->position));
    fix.distance = std::lerp(fix.distance, next->distance, share);
    return fix;
}

std::vector<Voyage> sail(const VoyagePlan& plan, const Propulsion& propulsion, const Ocean& ocean,
                         Warnings& warnings, const Cancellation& cancellation)
{
    const auto* polar = std::get_if<SpeedPolar>(&propulsion);
    if (polar && (polar->rows.empty() || !ocean.wind))
        throw Error(Text::tr("sailing needs both a polar and a wind"));
    checkPlan(plan, ocean, warnings);
    const std::unique_ptr<Helmsman> helmsman = polar ? std::make_unique<Helmsman>(*polar) : nullptr;

    std::vector<Voyage> voyages(plan.starts);
    inParallel(voyages.size(), cancellation, [&](std::size_t i) {
        const auto index = static_cast<double>(i);
        voyages[i] = Passage(plan, plan.start + index * plan.startInterval, propulsion, helmsman.get(), ocean)
                         .run([&](double share) {
                             cancellation.checkpoint(plan.starts > 1 ? cancellation.done() : share);
                         });
    });

    double strongest = 0;
    for (const Voyage& voyage : voyages)
        for (const Voyage::Fix& fix : voyage.track)
            strongest = std::max(strongest, fix.wind ? fix.wind->norm() : 0);
    if (polar && strongest > polar->rows.back().wind * 1.001)
        warnings << Text::tr("the wind reaches %1 kn, and the polar ends at %2 kn; its last speeds were used "
                             "beyond that")
                        .arg(figure(strongest / knot, 3), figure(polar->rows.back().wind / knot, 3));
    return voyages;
}

} // namespace evolute
