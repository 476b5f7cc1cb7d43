#include "core/sailing/ocean/coast.h"
#include "core/sailing/ocean/file_field.h"
#include "core/sailing/voyage/voyage.h"
#include "tests/support.h"

namespace evolute::test {

TEST(Coast, KnownPlacesAreLandOrWater)
{
    const std::shared_ptr<const Coast> coast = worldCoast();
    ASSERT_TRUE(coast) << "install gmt-gshhg-low";
    // Madrid, Alice Springs, Teide, Viti Levu, Taveuni's east, Quito, Greenland, the South Pole, Isle Royale,
    // London.
    for (const auto& [north, east] : {std::pair(40.4, -3.7),
                                      {-23.7, 133.9},
                                      {28.27, -16.64},
                                      {-17.8, 178.0},
                                      {-16.8, -179.93},
                                      {-0.2, -78.5},
                                      {72.0, -40.0},
                                      {-89.9, 10.0},
                                      {48.0, -88.85},
                                      {51.6, 0.0}})
        EXPECT_TRUE(coast->isLand({north * degree, east * degree})) << north << ' ' << east;
    // The straits of Gibraltar, Dover and Bering, the Black Sea, Lake Superior, the North Pole, and the open
    // sea.
    for (const auto& [north, east] : {std::pair(35.96, -5.6),
                                      {51.0, 1.5},
                                      {66.0, -168.5},
                                      {43.0, 34.0},
                                      {47.5, -87.0},
                                      {90.0, 0.0},
                                      {0.0, 0.0},
                                      {0.0, 180.0},
                                      {-60.0, -65.0}})
        EXPECT_FALSE(coast->isLand({north * degree, east * degree})) << north << ' ' << east;
}

TEST(Coast, NoShoreRunsAlongTheEdgeOfABin)
{
    const std::shared_ptr<const Coast> coast = worldCoast();
    ASSERT_TRUE(coast);
    int breaks = 0;
    for (int north = -85; north < 90; north += 5) {
        for (int east = 0; east < 360; east += 5) {
            for (const double along : {0.7, 2.1, 4.3}) {
                const auto isLand = [&](double up, double right) {
                    return coast->isLand({(north + up) * degree, (east + right) * degree});
                };
                breaks += (isLand(along, -1e-5) != isLand(along, 1e-5) ? 1 : 0) +
                          (isLand(-1e-5, along) != isLand(1e-5, along) ? 1 : 0);
            }
        }
    }
    EXPECT_LE(breaks, 2); // of 15,000 places, a real shore may cross at one or two
}

TEST(Coast, StillWaterHasTheRealLandAndTheSyntheticOceanHasNot)
{
    const VoyagePlan plan{{28.27 * degree, -17.05 * degree}, {28.27 * degree, -16 * degree}};
    Warnings warnings;
    const Voyage real = sail(plan, 8.0, openOcean({}, {}, false, warnings), warnings).front();
    EXPECT_EQ(real.outcome, Voyage::Outcome::Aground);
    EXPECT_NEAR(real.track.back().position.longitude / degree, -16.85, 0.03); // Tenerife, at Los Gigantes
    EXPECT_EQ(sail(plan, 8.0, openOcean({}, {}, true, warnings), warnings).front().outcome,
              Voyage::Outcome::Arrived);
    EXPECT_THAT(errorOf([&] {
                    sail({{40 * degree, -4 * degree}}, 1.0, openOcean({}, {}, false, warnings), warnings);
                }),
                HasSubstr("on land"));
}

TEST(Coast, ACurrentFileHasTheLastWordWhereItReaches)
{
    struct Northern : FlowField {
        Flow at(const Position& position, double /*moment*/) const override
        {
            return {.cover = position.latitude > 0 ? Flow::Cover::Known : Flow::Cover::Outside};
        }
    };
    const Ocean ocean{nullptr, std::make_shared<Northern>(), worldCoast()};
    EXPECT_EQ(ocean.waterAt({40 * degree, -4 * degree}, 0).cover, Flow::Cover::Known);
    EXPECT_EQ(ocean.waterAt({-24 * degree, 134 * degree}, 0).cover, Flow::Cover::Missing);
    EXPECT_EQ(ocean.waterAt({-24 * degree, 80 * degree}, 0).cover, Flow::Cover::Outside);
}

} // namespace evolute::test
