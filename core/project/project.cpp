#include "core/project/project.h"

#include "core/hydrostatics/hydrostatics.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

Units Project::displayUnits() const
{
    return Units::display(units, hasHull() ? boundsOf(hull).sizes().x()
                                 : booklet ? booklet->particulars.length.value_or(100)
                                           : 100);
}

void floatUpright(Project& project, const Hull& hull, Value draft)
{
    const double deck = lowestDeckHeight(hull);
    // A dome or a keel below the baseline is no part of the depth, unless the baseline is elsewhere.
    const Box& bounds = hull.bare().bounds();
    const double lowest = bounds.min().z();
    const double bottom = lowest < 0 && -lowest < 0.4 * deck ? 0 : lowest;
    const double depth = deck > bottom ? deck - bottom : bounds.sizes().z();
    const double step = roundStep(depth / 100);
    const auto rounded = [&](double z) { return roundToDigits(step * std::round(z / step), 12); };
    project.designDraft = project.condition.amount = draft.value_or(rounded(bottom + 0.6 * depth));
    const Hydrostatics upright = hydrostaticsAt(hull, hull.waterplane(project.designDraft), project.density);
    project.condition.kg =
        rounded(std::min(bottom + 0.7 * depth, upright.kmt.value_or(deck) - 0.07 * upright.bwl.value_or(0)));
}

Project projectAround(const QString& name, const HullShape& shape, const Hull& hull)
{
    Project project{name, shape, hull.perpendiculars()};
    floatUpright(project, hull);
    return project;
}

Project projectOf(const QString& name, const Booklet& booklet)
{
    return {.name = name, .booklet = booklet};
}

} // namespace evolute
