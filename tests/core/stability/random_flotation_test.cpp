#include "core/hydrostatics/flotation.h"
#include "core/numerics/steps.h"
#include "core/stability/hull_stability.h"
#include "tests/plain_solid.h"
#include "tests/shapes.h"
#include "tests/support.h"

#include <QThreadPool>

namespace evolute::test {
namespace {

double logBetween(Dice& dice, double low, double high)
{
    return std::exp(dice.between(std::log(low), std::log(high)));
}

/// Within the unit cube, with flat faces at z = ½ on some.
Mesh randomForm(Dice& dice)
{
    switch (dice.below(5)) {
    case 0:
        return boxMesh({0, 0, 0}, {1, 1, 1});
    case 1: { // twin hulls under a deck that they do not touch
        Mesh mesh = boxMesh({0, 0, 0}, {1, dice.between(0.05, 0.4), 0.49});
        append(mesh, boxMesh({dice.between(0, 0.3), dice.between(0.6, 0.95), 0}, {1, 1, 0.49}));
        append(mesh, boxMesh({0.2, 0, 0.5}, {0.8, 1, 1}));
        return mesh;
    }
    case 2: // a slab and a tower beside it
    {
        Mesh mesh = boxMesh({0, 0, 0}, {0.7, 1, 0.5});
        append(mesh, boxMesh({0.75, 0.4, 0}, {1, 0.6, 1}));
        return mesh;
    }
    default:
        const double fullness = dice.between(0.2, 3);
        Offsets offsets = gridOf(evenValues(0, 1, 5), evenValues(0, 1, 3), [&](double x, double z) {
            return 0.5 * std::pow(z, fullness) * std::min(1.0, 3 * (1 - x)) * dice.between(0.7, 1);
        });
        offsets.surface = SurfaceKind::Linear;
        return transformed(Hull({offsets}).mesh(), Eigen::Affine3d(Eigen::Translation3d(0, 0.5, 0)));
    }
}

struct Tally {
    int floated = 0;
    int onEnd = 0;
};

/// It is true that she stands on end if the couple turns her one way at every trim from her start to the
/// last.
void expectNoBalance(const Body& body, double volume, const Vec3& g, const Waterplane& start)
{
    Flotation state = floatAtFixedTrim(body, volume, start);
    const auto lever = [&] { return (state.immersion.buoyancyCentre - g).dot(state.water.attitude.forward); };
    const double way = lever() > 0 ? -1 : 1;
    for (const double trim : evenValues(start.attitude.trim, way * 89 * degree, 178)) {
        state = floatAtFixedTrim(
            body, volume, Waterplane::through(state.immersion.flotationCentre, {start.attitude.heel, trim}));
        ASSERT_LT(way * lever(), 1e-4 * body.size()) << "she balances at " << trim / degree << "° of trim";
    }
}

void floatOneHull(unsigned seed, int loads, Tally& tally)
{
    Dice dice(seed);
    const double length = logBetween(dice, 0.1, 400);
    const Vec3 size(length, length * dice.between(0.08, 0.6), length * dice.between(0.04, 0.3));
    const Vec3 corner =
        dice.below(3) == 0
            ? Vec3(dice.between(-1, 1), dice.between(-1, 1), dice.between(-1, 1)) * 1000 * length
            : Vec3::Zero().eval();
    const Mesh mesh = transformed(randomForm(dice), Eigen::Translation3d(corner) * Eigen::Scaling(size));
    const Body body(mesh);
    const Body plain({{std::make_shared<const PlainSolid>(mesh)}});

    for (int load = 0; load < loads; ++load) {
        SCOPED_TRACE(testing::Message() << "seed " << seed << ", load " << load);
        const bool isSquare = dice.below(3) == 0;
        const double heel = isSquare ? pi / 2 * static_cast<double>(dice.below(3)) : dice.between(-pi, pi);
        const Waterplane start = Waterplane::through(corner + size / 2, {heel, 0});
        const double share = std::array{
            logBetween(dice, 1e-6, 0.01), 1 - logBetween(dice, 1e-6, 0.01), dice.between(0.01, 0.99),
            std::clamp(plain.immerse(start).volume / body.volume(), 0.01, 0.99)}[dice.below(4)];
        const double volume = share * body.volume();
        Vec3 g = corner + size.cwiseProduct(
                              Vec3(dice.between(0.1, 0.9), dice.between(-0.5, 1.5), dice.between(-0.2, 1.5)));
        if (dice.below(2) == 0)
            g.x() = floatAtFixedTrim(plain, volume, start).immersion.buoyancyCentre.x();
        try {
            const Flotation found = floatAtFreeTrim(body, volume, g, start);
            const Immersion check = plain.immerse(found.water);
            // The water's level has some 14 digits, and is no finer than that.
            const double grain = 1e-14 * (corner.norm() + length) * check.waterplaneArea / volume;
            ASSERT_NEAR(check.volume / volume, 1, 2e-6 + grain);
            ASSERT_LT((check.buoyancyCentre - found.immersion.buoyancyCentre).norm(), 1e-6 * body.size());
            ASSERT_LT(std::abs((check.buoyancyCentre - g).dot(found.water.attitude.forward)),
                      (2e-6 + grain) * body.size());
            ++tally.floated;
        } catch (const Error& error) {
            ASSERT_THAT(error.what(), HasSubstr("stands on end"));
            expectNoBalance(body, volume, g, start);
            ++tally.onEnd;
        }
    }
}

TEST(RandomFlotations, EachAgreesWithThePlainSumOrIsRefusedForATrueReason)
{
    const int wanted = std::max(qEnvironmentVariableIntValue("EVOLUTE_FLOTATIONS"), 3000);
    Tally tally;
    for (int hull = 0; hull < wanted / 50; ++hull)
        floatOneHull(hull, 50, tally);
    std::cout << tally.floated << " floated, and " << tally.onEnd << " stand on end\n";
    EXPECT_GT(tally.floated, wanted / 2);
    EXPECT_GT(tally.onEnd, 0);
}

TEST(RandomFlotations, AHullThatFloatsOnTheEdgeOfHerFlatDeckIsNotRefused)
{
    Tally tally;
    for (const unsigned seed : {2567, 9766})
        floatOneHull(seed, 50, tally);
    EXPECT_EQ(tally.floated + tally.onEnd, 100);
}

TEST(RandomFlotations, AVeryLightHullFarFromTheOriginFloats)
{
    const Vec3 corner(90, -70, 80);
    const Body body(boxMesh(corner, corner + Vec3(0.1, 0.01, 0.004)));
    for (const double share : {1.0e-6, 1.3e-6, 1.7e-6})
        EXPECT_NEAR(floatAtFixedTrim(body, share * 4e-6, {{}, 80.002}).water.level - 80, share * 0.004,
                    1e-13);
}

TEST(Stability, DoesNotDependOnTheNumberOfThreads)
{
    const Project ship = example("trawler");
    const auto hull = std::make_shared<const Hull>(ship.hull);
    QThreadPool& pool = *QThreadPool::globalInstance();
    const int usual = pool.maxThreadCount();
    for (const double tcg : {0.0, 0.2}) {
        Condition condition = ship.condition;
        condition.tcg = tcg;
        std::array<std::vector<double>, 2> levers;
        for (const int threads : {1, 4}) {
            pool.setMaxThreadCount(threads);
            const HullStability stability(hull, condition, ship.density);
            for (const HeeledShip& position : stability.positions())
                levers[threads / 4].push_back(position.gz);
        }
        EXPECT_EQ(levers[0], levers[1]);
    }
    pool.setMaxThreadCount(usual);
}

} // namespace
} // namespace evolute::test
