#include "core/sailing/boat/polar.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/parallel.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"
#include "core/sailing/boat/best_trim.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

using StateOnCourse = std::function<SteadyState(double)>;

void addEdges(PolarCurve& curve, const StateOnCourse& stateOn)
{
    const std::vector<SteadyState> coarse = curve.states;
    for (std::size_t i = 1; i < coarse.size(); ++i) {
        if ((coarse[i - 1].speed > 0) == (coarse[i].speed > 0))
            continue;
        SteadyState sailed = coarse[coarse[i].speed > 0 ? i : i - 1];
        double barred = coarse[coarse[i].speed > 0 ? i - 1 : i].course;
        while (std::abs(sailed.course - barred) > 0.1 * degree) {
            const SteadyState middle = stateOn((sailed.course + barred) / 2);
            if (middle.speed > 0)
                curve.states.push_back(sailed = middle);
            else
                barred = middle.course;
        }
    }
    std::ranges::sort(curve.states, {}, &SteadyState::course);
}

/// `way` is 1 towards the wind and −1 away from it.
SteadyState bestCourse(const std::vector<SteadyState>& states, double way, const StateOnCourse& stateOn)
{
    const auto best = std::ranges::max_element(
        states, {}, [way](const SteadyState& state) { return way * state.madeGood(); });
    if (way * best->madeGood() <= 1e-12)
        return {best->wind};
    return stateOn(climb([&](double course) { return way * stateOn(course).madeGood(); },
                         (best == states.begin() ? best : best - 1)->course, best->course,
                         (best + 1 == states.end() ? best : best + 1)->course, 0.05 * degree));
}

void complete(PolarCurve& curve, const StateOnCourse& stateOn)
{
    addEdges(curve, stateOn);
    curve.upwind = bestCourse(curve.states, 1, stateOn);
    curve.downwind = bestCourse(curve.states, -1, stateOn);
}

} // namespace

std::vector<PolarCurve> polarOf(const BoatModel& model, const std::vector<double>& winds,
                                const std::vector<double>& courses, const Cancellation& cancellation)
{
    if (winds.size() * courses.size() > 100'000)
        throw Error(Text::tr("%1 winds by %2 courses are more than the 100,000 states that a polar may have")
                        .arg(winds.size())
                        .arg(courses.size()));
    std::vector<PolarCurve> curves;
    for (const double wind : winds) {
        if (wind < 0 || wind > 100)
            throw Error(Text::tr("a wind of %1 is not between 0 and %2")
                            .arg(quoted(Quantity::Speed, wind), quoted(Quantity::Speed, 100, 3)));
        curves.push_back({wind, std::vector<SteadyState>(courses.size())});
    }
    inParallel(winds.size() * courses.size(), cancellation, [&](std::size_t i) {
        PolarCurve& curve = curves[i / courses.size()];
        curve.states[i % courses.size()] = bestTrim(model, curve.wind, courses[i % courses.size()]);
    });
    return curves;
}

std::vector<PolarCurve> wholePolarOf(const BoatModel& model, const std::vector<double>& winds,
                                     const Cancellation& cancellation)
{
    std::vector<PolarCurve> curves = polarOf(model, winds, evenValues(0, pi, 36), cancellation);
    inParallel(curves.size(), cancellation, [&](std::size_t i) {
        complete(curves[i], [&](double course) { return bestTrim(model, winds[i], course); });
    });
    return curves;
}

std::vector<PolarCurve> wholePolarOf(const SpeedPolar& polar, const std::vector<double>& winds)
{
    std::vector<PolarCurve> curves;
    for (const double wind : winds) {
        const auto stateOn = [&](double course) {
            return SteadyState{wind, course, polar.speed(wind, course)};
        };
        PolarCurve& curve = curves.emplace_back(PolarCurve{wind});
        for (const double course : evenValues(0, pi, 180))
            curve.states.push_back(stateOn(course));
        complete(curve, stateOn);
    }
    return curves;
}

SpeedPolar speedPolarOf(const BoatModel& model, const std::vector<PolarCurve>& curves)
{
    SpeedPolar polar;
    for (const PolarCurve& curve : curves) {
        std::map<double, double> speeds;
        for (const SteadyState& state : curve.states)
            speeds[roundToDigits(std::abs(std::remainder(state.course, 2 * pi)), 12)] = state.speed;
        SpeedPolar::Row& row =
            polar.rows.emplace_back(SpeedPolar::Row{curve.wind / windShare(model.boat().sailHeight)});
        for (const auto& [course, speed] : speeds) {
            row.courses.push_back(course);
            row.speeds.push_back(speed);
        }
    }
    std::ranges::sort(polar.rows, {}, &SpeedPolar::Row::wind);
    polar.rows.erase(std::unique(polar.rows.begin(), polar.rows.end()), polar.rows.end());
    return polar;
}

SpeedPolar speedPolarOf(const BoatModel& model, const Cancellation& cancellation)
{
    std::vector<double> winds{1, 2, 4, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50, 60};
    for (double& wind : winds)
        wind *= knot * windShare(model.boat().sailHeight);
    // Her best course downwind is often the last that she can sail, so those are closer.
    std::vector<double> courses = evenValues(0, 145 * degree, 29);
    for (const double course : evenValues(150 * degree, pi, 15))
        courses.push_back(course);
    return speedPolarOf(model, polarOf(model, winds, courses, cancellation));
}

double greatestSpeed(const std::vector<PolarCurve>& curves)
{
    double greatest = 0;
    for (const PolarCurve& curve : curves)
        for (const SteadyState& state : curve.states)
            greatest = std::max(greatest, state.speed);
    return greatest;
}

std::vector<Column> steadyStateColumns()
{
    using enum Quantity;
    return {{"wind", Text::tr("Wind"), Speed, Text::tr("The true wind, at the height of the sail")},
            {"course", Text::tr("Course"), Angle,
             Text::tr("The angle from the track to the direction from which the true wind blows")},
            {"speed", Text::tr("Speed"), Speed,
             Text::tr("Speed through the water. It is zero where the boat cannot sail")},
            {"sail", Text::tr("Sail"), Angle,
             Text::tr("The angle from the hull to the sail, with its leading edge towards the wind")},
            {"tail", Text::tr("Tail"), Angle,
             Text::tr("The angle from the sail to the tail, in the same direction")},
            {"leeway", Text::tr("Leeway"), Angle,
             Text::tr("The angle from the track to the bow, which points nearer the wind")},
            {"heel", Text::tr("Heel"), Angle}};
}

std::vector<Value> steadyStateRow(const SteadyState& state)
{
    if (state.speed <= 0)
        return {state.wind, state.course, 0.0, {}, {}, {}, {}};
    return {state.wind, state.course, state.speed, state.sail, state.tail, state.leeway, state.heel};
}

ResultTable polarTable(const std::vector<PolarCurve>& curves)
{
    ResultTable table{{}, steadyStateColumns()};
    for (const PolarCurve& curve : curves)
        for (const SteadyState& state : curve.states)
            table.rows.push_back(steadyStateRow(state));
    return table;
}

bool jumpsBetween(const SteadyState& a, const SteadyState& b)
{
    return std::max(std::abs(a.sail - b.sail), std::abs(a.tail - b.tail)) > 30 * degree &&
           std::abs(a.speed - b.speed) > 0.25 * std::max(a.speed, b.speed);
}

} // namespace evolute
