#include "core/classroom/experiments/dials.h"

#include "core/base/text.h"
#include "core/classroom/experiments/trial.h"
#include "core/numerics/steps.h"

namespace evolute {

namespace {

/// The wind's arrow is so many times as long as its lever.
constexpr double windArrowScale = 8;

Vec2 windTip(const Exhibit& exhibit, const Trial& trial)
{
    return trial.seen({0, 1.5 * exhibit.depth});
}

} // namespace

std::vector<Dial> dialsOf(const Exhibit& exhibit)
{
    using enum Quantity;
    using enum Exhibit::Experiment;
    const double half = exhibit.breadth / 2;
    const double end = exhibit.length / 2;
    const double depth = exhibit.depth;
    const double mass = seaWaterDensity * exhibit.length * exhibit.breadth * exhibit.draft;
    const auto weight = [&](double share) {
        return Dial{{"load", Text::tr("Weight"), Mass}, 0, roundStep(share * mass)};
    };
    const Dial across{{"place", Text::tr("To the right"), Length}, -half, half};
    const Dial height{{"height", Text::tr("Height"), Length}, 0, 2 * depth};
    const Column forward{"place", Text::tr("Forward of midships"), Length};
    switch (exhibit.experiment) {
    case FreeSurface:
        return {{{"fill", Text::tr("Fill"), Percent}, 0, 1},
                {{"bulkheads", Text::tr("Bulkheads"), Count}, 0, 3},
                {{"share", Text::tr("Tank breadth"), Percent}, 0.1, 0.95},
                {{"extent", Text::tr("Tank length"), Length}, 0.1 * exhibit.length, 0.9 * exhibit.length}};
    case HungWeight:
        return {{{"height", Text::tr("Derrick head"), Length}, 1.5 * depth, 3 * depth},
                {{"rope", Text::tr("Rope"), Length}, 0.125 * depth, 1.5 * depth},
                {across.column, -1.5 * half, 1.5 * half},
                weight(0.08)};
    case ShiftedWeight:
    case AddedWeight:
        return {across, height, weight(0.2)};
    case Inclining:
        return {across, weight(0.03), {{"rope", Text::tr("Pendulum"), Length}, 0.25 * depth, 1.5 * depth}};
    case Trim:
        return {{forward, -end, end}, weight(0.1)};
    case Bilging:
        return {{forward, std::min(exhibit.extent / 2 - end, 0.0), std::max(end - exhibit.extent / 2, 0.0)},
                {{"extent", Text::tr("Compartment length"), Length},
                 0.05 * exhibit.length,
                 0.4 * exhibit.length}};
    case Ballast:
        return {{{"height", Text::tr("Ballast height"), Length}, -depth, 0},
                {{"breadth", Text::tr("Breadth"), Length}, 0.75 * depth, 3 * depth},
                weight(0.3)};
    case Gust:
        break;
    }
    return {{{"lever", Text::tr("Wind lever"), Length}, 0, 0.1 * exhibit.breadth}};
}

std::vector<TrialGrip> gripsOf(const Exhibit& exhibit, const Trial& trial)
{
    using enum Exhibit::Experiment;
    using enum TrialGrip::Kind;
    const TrialGrip g{G, trial.firstG};
    const Vec2 at = trial.seen({exhibit.place, exhibit.height});
    switch (exhibit.experiment) {
    case FreeSurface: {
        const auto [bottom, top] = tankHeights(exhibit);
        return {g,
                {Liquid,
                 trial.seen({exhibit.share * exhibit.breadth / 2, std::lerp(bottom, top, exhibit.fill)})}};
    }
    case HungWeight:
        return {g, {Head, at}, {Hanging, at - Vec2(0, exhibit.rope)}};
    case Inclining:
        return {g, {Weight, trial.seen({exhibit.place, exhibit.depth})}};
    case Bilging:
        return {g, {Compartment, (trial.tanks[0][2] + trial.tanks[0][3]) / 2}};
    case Ballast:
        return {g,
                {Weight, trial.seen({0, exhibit.height})},
                {Side, trial.seen({exhibit.breadth / 2, exhibit.depth})}};
    case Gust:
        return {g, {Wind, windTip(exhibit, trial) - Vec2(windArrowScale * exhibit.lever, 0)}};
    default:
        return {g, {Weight, at}};
    }
}

void dragGrip(Exhibit& exhibit, const Trial& trial, TrialGrip::Kind kind, const Vec2& to)
{
    const auto rounded = [](double value, double range) {
        const double step = roundStep(range / 200);
        return roundToDigits(step * std::round(value / step), 12);
    };
    const std::vector<Dial> dials = dialsOf(exhibit);
    const auto set = [&](const char* key, double value) {
        for (const Dial& dial : dials)
            if (dial.column.key == key && dial.high > dial.low)
                exhibit.*dial.member() =
                    std::clamp(rounded(value, dial.high - dial.low), dial.low, dial.high);
    };
    const Vec2 own = trial.own(to);
    using enum TrialGrip::Kind;
    if (kind == G) {
        exhibit.kg = rounded(std::clamp(own.y(), -exhibit.depth, 3 * exhibit.depth), exhibit.depth / 2);
    } else if (kind == Hanging) {
        set("rope", trial.seen({exhibit.place, exhibit.height}).y() - to.y());
    } else if (kind == Liquid) {
        const auto [bottom, top] = tankHeights(exhibit);
        set("fill", (own.y() - bottom) / (top - bottom));
    } else if (kind == Side) {
        set("breadth", 2 * own.x());
    } else if (kind == Wind) {
        set("lever", (windTip(exhibit, trial).x() - to.x()) / windArrowScale);
    } else {
        set("place", own.x());
        set("height", own.y());
    }
}

} // namespace evolute
