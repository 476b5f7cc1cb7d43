#include "core/hull/shaping/soft_drag.h"
#include "core/hull/surface.h"
#include "core/numerics/steps.h"
#include "core/rules/vessel_sources.h"
#include "core/rules/volume_gain.h"
#include "tests/support.h"

namespace evolute::test {
namespace {

Mesh ballAt(const Vec3& centre, double radius)
{
    Offsets offsets;
    for (const double along : evenValues(0.02, pi - 0.02, 24)) {
        offsets.stations.push_back({-radius * std::cos(along)});
        for (const double round : evenValues(0, pi, 24))
            offsets.stations.back().points.push_back({radius * std::sin(along) * std::abs(std::sin(round)),
                                                      -radius * std::sin(along) * std::cos(round)});
    }
    return transformed(hullOf(offsets)->mesh(), Eigen::Affine3d(Eigen::Translation3d(centre)));
}

struct Gains : testing::Test {
    Project project = example("trawler");
    std::shared_ptr<const Hull> hull = std::make_shared<const Hull>(project.hull, project.perpendiculars);
    HullStability stability{hull, project.condition, project.density};

    /// Holds a gain against the change in a figure when a faint ball is really added, on both sides, at many
    /// places.
    void compare(const VolumeGain& gain, const std::function<double(const HullStability&)>& figure)
    {
        const double scale = gain.scaleOn(hull->mesh());
        ASSERT_GT(scale, 0);
        Dice dice(4);
        const Polyline3& places = hull->bare().mesh().vertices;
        for (int round = 0; round < 8; ++round) {
            const Vec3 place =
                round == 0
                    ? Vec3(9, 3.5, 2.55)
                    : places[static_cast<std::size_t>(dice.between(0, static_cast<double>(places.size())))];
            const Mesh ball = ballAt(place, gain.radius());
            const auto with = [&](double volume) {
                const double weight = volume / 2 / volumeOf(ball);
                const Body body({{std::make_shared<const Solid>(hull->mesh()), 1},
                                 {std::make_shared<const Solid>(ball), weight},
                                 {std::make_shared<const Solid>(mirrorImage(ball, 1)), weight}});
                return figure(HullStability(std::make_shared<const Hull>(hull->withBody(body)),
                                            stability.ship().condition(), project.density));
            };
            const double found = (with(0.002) - with(-0.002)) / 0.004;
            EXPECT_NEAR(gain.at(place), found, 0.02 * std::max(std::abs(found), 0.3 * scale))
                << place.transpose();
        }
    }
};

TEST_F(Gains, OfGmAndGzAgreeWithFiniteDifferences)
{
    compare(VolumeGain::ofGm(stability), [](const HullStability& ship) { return ship.ship().gm(); });
    compare(VolumeGain::ofGz(stability, 35 * degree),
            [](const HullStability& ship) { return ship.at(35 * degree).gz; });
    compare(VolumeGain::ofGz(stability, -20 * degree),
            [](const HullStability& ship) { return -ship.at(-20 * degree).gz; });
}

TEST_F(Gains, OfEveryCriterionAgreeWithFiniteDifferences)
{
    // A ball is no part of the moulded form, from which these come.
    Particulars typed = project.particulars;
    typed.blockCoefficient = 0.45;
    typed.length = 24;
    for (const char* name : {"imo-general", "imo-weather"}) {
        const RuleSet set = project.rules.set(name);
        for (std::size_t k = 0; k < set.criteria.size(); ++k) {
            SCOPED_TRACE(set.criteria[k].id.toStdString());
            compare(VolumeGain::ofCriterion(stability, project.topsides, typed, project.density, set,
                                            set.criteria[k]),
                    [&](const HullStability& ship) {
                        return *verdictOf(vesselOf(ship, project.topsides, typed, project.density), {set})
                                    .findings[k]
                                    .margin();
                    });
        }
    }
}

TEST(VolumeGain, ForetellsWhatASoftDragDoesToGz)
{
    const Offsets before = example("trawler").hull.offsets;
    const HullStability stability(hullOf(before), {.amount = 2.6, .kg = 2.85}, seaWaterDensity);
    Offsets after = before;
    const std::set<PointRef> dragged{{9, 9}};
    dragPoints(after, dragged, softWeights(after, dragged, {6, 1.2}), {0.004, 0}, false, 1e-9);

    // The bulge in slices, each with its volume at its own place.
    const VolumeGain gain = VolumeGain::ofGz(stability, 30 * degree);
    const std::shared_ptr<const Hull> bulged = hullOf(after);
    double foretold = 0;
    for (const double x : steps(4.1, 0.2, 20)) {
        const StationCurve curve(Surface(before).stationAt(x), SurfaceKind::Smooth);
        const auto added = [&](double z) {
            return bulged->body().sectionArea(x, z) - stability.hull().body().sectionArea(x, z);
        };
        for (const double z : steps(1.05, 0.1, 4.5))
            foretold += 0.2 * (added(z + 0.05) - added(z - 0.05)) *
                        gain.at({x, curve.at(curve.girthAtHeight(z).value_or(curve.girthOf(99))).x(), z});
    }
    const double found =
        HullStability(bulged, stability.ship().condition(), seaWaterDensity).at(30 * degree).gz -
        stability.at(30 * degree).gz;
    EXPECT_NEAR(foretold / found, 1, 0.02);
}

} // namespace
} // namespace evolute::test
