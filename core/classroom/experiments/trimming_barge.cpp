#include "core/classroom/experiments/trimming_barge.h"

#include "core/base/text.h"
#include "core/geometry/polygon.h"
#include "core/hydrostatics/waterline_integration.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"

namespace evolute {

namespace {

/// The water, in the barge's axes.
struct WaterSlope {
    double midships = 0;
    double slope = 0;

    double at(double x) const { return midships + slope * x; }
};

/// What lies under the water.
struct WetSums {
    double volume = 0;
    Vec2 moments = Vec2::Zero();
    double area = 0;
    double areaMoment = 0;
    double il = 0; ///< About midships.
    double it = 0;

    Vec2 centre() const { return moments / volume; }
    double lcf() const { return areaMoment / area; }
};

/// Of the prisms of this depth that stand on these halves of a waterplane.
WetSums wetSumsOf(const Outline& plans, double depth, const WaterSlope& water)
{
    WetSums sums;
    std::vector<double> xs;
    for (const Polyline2& plan : plans) {
        xs.clear();
        for (const Vec2& point : plan)
            xs.push_back(point.x());
        for (const double z : {0.0, depth})
            if (water.slope != 0)
                xs.push_back(
                    std::clamp((z - water.midships) / water.slope, plan.front().x(), plan.back().x()));
        std::ranges::sort(xs);
        // Between those places each integrand is a cubic at most, for which two Gauss points are exact.
        for (std::size_t i = 0; i + 1 < xs.size(); ++i) {
            const double half = (xs[i + 1] - xs[i]) / 2;
            for (const double side : {-1, 1}) {
                const double x = xs[i] + half * (1 + side * std::numbers::inv_sqrt3);
                const double breadth = 2 * halfBreadthAt(plan, x);
                const double wet = std::clamp(water.at(x), 0.0, depth);
                sums.volume += half * breadth * wet;
                sums.moments += half * breadth * wet * Vec2(x, wet / 2);
                const double strip = wet == water.at(x) ? half * breadth : 0;
                sums.area += strip;
                sums.areaMoment += strip * x;
                sums.il += strip * x * x;
                sums.it += strip * breadth * breadth / 12;
            }
        }
    }
    return sums;
}

struct TrimmingBarge {
    explicit TrimmingBarge(const Exhibit& exhibit) : depth(exhibit.depth), end(exhibit.length / 2)
    {
        const double y = exhibit.breadth / 2;
        const bool isBilged = exhibit.experiment == Exhibit::Experiment::Bilging;
        plan = isBilged ? Polyline2{{-end, y}, {end, y}} : Polyline2{{-end, y}, {end / 3, y}, {end, 0}};
        before = wetSumsOf({plan}, depth, {exhibit.draft});
        volume = before.volume;
        g = {before.centre().x(), exhibit.kg};
        buoyant = {plan};
        if (isBilged) {
            if (exhibit.extent >= exhibit.length)
                throw Error(Text::tr("the compartment must be shorter than the barge"));
            const double aft = std::clamp(exhibit.place - exhibit.extent / 2, -end, end - exhibit.extent);
            compartment = {{aft, y}, {aft + exhibit.extent, y}};
            buoyant = {{plan.front(), compartment.front()}, {compartment.back(), plan.back()}};
            std::erase_if(buoyant, [](const Polyline2& part) { return part.back().x() <= part.front().x(); });
        } else {
            volume += exhibit.load / seaWaterDensity;
            g += (1 - before.volume / volume) * (Vec2(exhibit.place, exhibit.height) - g);
        }
    }

    WaterSlope waterAt(double slope) const
    {
        const double beyond = std::abs(slope) * end;
        return {findRoot(
                    [&](double z) {
                        return wetSumsOf(buoyant, depth, {z, slope}).volume - volume;
                    },
                    -beyond, depth + beyond),
                slope};
    }

    /// None if it sinks, or trims by more than 30°.
    std::optional<WaterSlope> rest() const
    {
        if (wetSumsOf(buoyant, depth, {depth}).volume <= volume)
            return std::nullopt;
        const auto lever = [&](double slope) {
            return Vec2(1, slope).dot(wetSumsOf(buoyant, depth, waterAt(slope)).centre() - g);
        };
        const double way = lever(0) > 0 ? -1 : 1;
        double last = 0;
        for (const double slope : {0.03, 0.06, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.577}) {
            if (way * lever(way * slope) >= 0)
                return waterAt(findRoot(lever, way * last, way * slope));
            last = slope;
        }
        return std::nullopt;
    }

    double depth;
    double end;
    Polyline2 plan;
    Polyline2 compartment;
    Outline buoyant;
    WetSums before;
    double volume = 0;
    Vec2 g;
};

void addDraughtCurves(Trial& trial, Exhibit exhibit)
{
    trial.curves = {{Text::tr("Draught forward")}, {Text::tr("Draught aft")}};
    const double end = exhibit.length / 2;
    const double reach = end - (exhibit.experiment == Exhibit::Experiment::Bilging ? exhibit.extent / 2 : 0);
    for (const double place : evenValues(-reach, reach, 20)) {
        exhibit.place = place;
        if (const std::optional<WaterSlope> water = TrimmingBarge(exhibit).rest()) {
            trial.curves[0].points.emplace_back(place, water->at(end));
            trial.curves[1].points.emplace_back(place, water->at(-end));
        }
    }
}

} // namespace

Trial trimmingTrial(const Exhibit& exhibit)
{
    using enum Quantity;
    const TrimmingBarge barge(exhibit);
    const std::optional<WaterSlope> water = barge.rest();
    if (!water)
        throw Error(Text::tr("the barge sinks"));
    const double end = barge.end;
    Trial trial{.turn = std::atan(water->slope)};
    trial.keel = -trial.seen({0, water->midships});
    trial.hull = trial.seenLine(rectangleFrom({-end, 0}, {end, barge.depth}));
    trial.earlierHull = rectangleFrom({-end, -exhibit.draft}, {end, barge.depth - exhibit.draft});
    trial.waterplane = barge.plan;

    WetSums wet = wetSumsOf(barge.buoyant, barge.depth, *water);
    Vec2 g = barge.g;
    double correction = 0;
    if (barge.compartment.empty()) {
        const double lcf = barge.before.lcf();
        const double il = barge.before.il - barge.before.area * lcf * lcf;
        const double gml = exhibit.draft / 2 + il / barge.before.volume - exhibit.kg;
        trial.f = trial.seen({lcf, water->at(lcf)});
        trial.add("lcf", Text::tr("LCF"), Length, lcf);
        trial.add("waterplane", Text::tr("Waterplane area"), Area, barge.before.area);
        trial.add("sinkage", Text::tr("Sinkage at F"), Length, water->at(lcf) - exhibit.draft);
        trial.add("mct", Text::tr("MCT"), MomentPerTrim,
                  seaWaterDensity * barge.before.volume * gml / exhibit.length);
    } else {
        trial.tanks = {trial.seenLine(
            rectangleFrom({barge.compartment[0].x(), 0}, {barge.compartment[1].x(), barge.depth}))};
        trial.liquid = {clipped(trial.tanks[0], {0, 1}, 0)};
        const WetSums flood = wetSumsOf({barge.compartment}, barge.depth, *water);
        trial.add("flood_water", Text::tr("Flood water"), Mass, seaWaterDensity * flood.volume);
        if (exhibit.byAddedWeight) {
            g = (wet.volume * g + flood.moments) / (wet.volume + flood.volume);
            wet = wetSumsOf({barge.plan}, barge.depth, *water);
            correction = flood.it / wet.volume;
        }
        trial.add("correction", Text::tr("Free-surface correction"), Length, correction);
    }
    trial.b = trial.seen(wet.centre());
    trial.g = trial.seen(g);
    trial.firstG = trial.seen({barge.before.centre().x(), exhibit.kg});

    const double gm = wet.centre().y() + wet.it / wet.volume - g.y() - correction;
    trial.add("draft_aft", Text::tr("Draught aft"), Length, water->at(-end));
    trial.add("draft_forward", Text::tr("Draught forward"), Length, water->at(end));
    trial.add("trim", Text::tr("Trim by the bow"), Length, water->slope * exhibit.length);
    trial.add("displacement", Text::tr("Displacement"), Mass, seaWaterDensity * wet.volume);
    trial.add("kb", Text::tr("KB"), Length, wet.centre().y());
    trial.add("bm0", Text::tr("BM₀"), Length, wet.it / wet.volume);
    trial.add("new_kg", Text::tr("New KG"), Length, g.y());
    trial.add("gm0", Text::tr("GM₀"), Length, gm);
    trial.add("stiffness", Text::tr("Δ·GM₀"), Moment, seaWaterDensity * wet.volume * gm);
    if (gm < 0)
        trial.fate = Text::tr("GM₀ is negative, so the barge would not stay upright.");
    else if (std::max(water->at(-end), water->at(end)) > barge.depth)
        trial.fate = Text::tr("The deck is under water.");
    addDraughtCurves(trial, exhibit);
    return trial;
}

} // namespace evolute
