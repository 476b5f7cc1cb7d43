#include "core/classroom/experiments/trial.h"

#include "core/classroom/experiments/heeling_barge.h"
#include "core/classroom/experiments/trimming_barge.h"
#include "core/classroom/swing.h"
#include "core/hydrostatics/floating_section.h"
#include "core/numerics/steps.h"

namespace evolute {

Polyline2 Trial::seenLine(Polyline2 points) const
{
    for (Vec2& point : points)
        point = seen(point);
    return points;
}

Value Trial::figure(const QString& key) const
{
    const auto found = std::ranges::find_if(figures, [&](const auto& one) { return one.column.key == key; });
    return found == figures.end() ? std::nullopt : found->value;
}

void Trial::add(const char* key, const QString& title, Quantity quantity, Value value)
{
    figures.push_back({{key, title, quantity}, value});
}

Trial trialOf(const Exhibit& exhibit)
{
    checkWaterMeets(exhibit.draft, 0, exhibit.depth);
    return exhibit.isInProfile() ? trimmingTrial(exhibit) : heelingTrial(exhibit);
}

std::vector<double> swingOfBarge(const Exhibit& exhibit)
{
    const HeelingBarge barge(exhibit);
    // A G that moves is the same as one that stands, with B moving the other way.
    const auto at = [&barge](double heel) {
        constexpr double step = 1e-5;
        const double slope = (barge.gz(heel + step) - barge.gz(heel - step)) / (2 * step);
        return Centres{heel, barge.gz(heel) * acrossAt(heel), slope};
    };
    MetacentricCurves curves{{}, at};
    std::ranges::transform(evenValues(-pi, pi, 720), std::back_inserter(curves.positions), at);
    return swingToRest(curves, Vec2::Zero(), exhibit.heel);
}

Polyline2 rectangleFrom(const Vec2& low, const Vec2& high)
{
    return {low, {high.x(), low.y()}, high, {low.x(), high.y()}};
}

std::pair<double, double> tankHeights(const Exhibit& exhibit)
{
    return {0.05 * exhibit.depth, 0.45 * exhibit.depth};
}

} // namespace evolute
