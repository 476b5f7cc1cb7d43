#include "core/sailing/sailing.h"

#include "core/numerics/steps.h"
#include "core/sailing/ocean/file_field.h"

namespace evolute {
namespace {

/// Moves a start date and ends that lie outside the data, or on land, into them.
VoyagePlan fittedToData(VoyagePlan plan, const Ocean& ocean)
{
    const FieldExtent extent = ocean.extent();
    if (plan.start < extent.first || plan.start >= extent.last)
        plan.start = extent.first;
    const auto isAfloat = [&](const Position& position) {
        return (!ocean.wind || ocean.wind->at(position, plan.start).cover == Flow::Cover::Known) &&
               ocean.waterAt(position, plan.start).cover == Flow::Cover::Known;
    };
    if (isAfloat(plan.from) && isAfloat(plan.to))
        return plan;
    std::vector<Position> afloat;
    for (const double north : evenValues(0.15, 0.85, 7))
        for (const double east : evenValues(0.15, 0.85, 7))
            if (const Position position{std::lerp(extent.south, extent.north, north),
                                        std::remainder(std::lerp(extent.west, extent.east, east), 2 * pi)};
                isAfloat(position))
                afloat.push_back(position);
    // The longest way that is clear of land, keeping whichever end is afloat already.
    const std::vector<Position> starts = isAfloat(plan.from) ? std::vector{plan.from} : afloat;
    const std::vector<Position> goals = isAfloat(plan.to) ? std::vector{plan.to} : afloat;
    double longest = 0;
    for (const Position& from : starts) {
        for (const Position& to : goals) {
            const auto isClear = [&](double share) {
                return isAfloat(positionOf((1 - share) * normalAt(from) + share * normalAt(to)));
            };
            if (const double length = legBetween(from, to).distance;
                length > longest && std::ranges::all_of(evenValues(0, 1, 40), isClear))
                std::tie(longest, plan.from, plan.to) = std::tie(length, from, to);
        }
    }
    plan.arrivalRadius = std::clamp(
        nauticalMile * roundStep(legBetween(plan.from, plan.to).distance / 200 / nauticalMile + 0.01), 1.0,
        plan.arrivalRadius);
    return plan;
}

} // namespace

Sailing withData(Sailing sailing, const QStringList& paths)
{
    const auto [winds, currents] = windAndCurrentFiles(paths);
    Warnings unused; // they come with each voyage
    Ocean ocean = openOcean(winds, currents, false, unused);
    try {
        const Ocean both{ocean.wind ? ocean.wind : openField(sailing.windFiles, Medium::Wind, unused),
                         ocean.current ? ocean.current
                                       : openField(sailing.currentFiles, Medium::Current, unused),
                         ocean.coast};
        if (!both.extent().isEmpty())
            ocean = both;
    } catch (const Error&) {
        // Files that can no longer be read give way too.
    }
    if (!winds.isEmpty() || !ocean.wind)
        sailing.windFiles = winds;
    if (!currents.isEmpty() || !ocean.current)
        sailing.currentFiles = currents;
    if (!ocean.extent().isEmpty())
        sailing.plan = fittedToData(sailing.plan, ocean);
    return sailing;
}

} // namespace evolute
