#include "core/numerics/cubic.h"
#include "core/numerics/steps.h"
#include "tests/support.h"

namespace evolute::test {

TEST(Spline, NotAKnotReproducesACubic)
{
    const std::vector<double> x{0, 1, 2.5, 3, 5, 8};
    std::vector<double> y(x.size());
    std::ranges::transform(x, y.begin(), [](double v) { return v * v * v - 4 * v; });
    const std::vector<double> slopes = splineSlopes(x, y);
    for (std::size_t i = 0; i < x.size(); ++i)
        EXPECT_NEAR(slopes[i], 3 * x[i] * x[i] - 4, 1e-10);
}

TEST(Spline, ACubicComesBackFromFourUnevenPointsOrAHundredThousand)
{
    Dice dice(3);
    for (const std::size_t count : {4, 5, 100'000}) {
        std::vector<double> x{-1};
        while (x.size() < count)
            x.push_back(x.back() + dice.between(0.05, 4) / static_cast<double>(count));
        std::vector<double> y(count);
        std::ranges::transform(x, y.begin(), [](double v) { return v * v * v + v * v; });
        const std::vector<double> slopes = splineSlopes(x, y);
        for (std::size_t i = 0; i < count; ++i)
            ASSERT_NEAR(slopes[i], 3 * x[i] * x[i] + 2 * x[i], 1e-7);
    }
}

TEST(Spline, ShapePreservingPiecesNeverOvershoot)
{
    Dice dice(2);
    for (int trial = 0; trial < 300; ++trial) {
        std::vector<double> x{0};
        std::vector<double> y{0};
        for (int i = 0; i < 6; ++i) {
            x.push_back(x.back() + dice.between(0.01, 3));
            y.push_back(dice.below(3) == 0 ? y.back() : dice.between(-1, 1));
        }
        for (std::size_t i = 0; i < 6; ++i)
            for (const double t : evenValues(0, 1, 10))
                ASSERT_LE(std::abs(shapePreservingPiece(x, y, i).value(t) - (y[i] + y[i + 1]) / 2),
                          std::abs(y[i] - y[i + 1]) / 2 + 1e-12);
    }
}

TEST(Steps, IncludeTheStopAndCarryNoNoise)
{
    EXPECT_EQ(steps(-0.3, 0.1, 0.3), (std::vector{-0.3, -0.2, -0.1, 0.0, 0.1, 0.2, 0.3}));
    EXPECT_EQ(steps(0, 4, 10), (std::vector{0.0, 4.0, 8.0, 10.0}));
    EXPECT_THAT(errorOf([] { steps(0, -1, 10); }), HasSubstr("never lead"));
    EXPECT_THAT(errorOf([] { steps(0, 0, 10); }), HasSubstr("never lead"));
}

TEST(Units, GiveASmallModelItsDigits)
{
    EXPECT_EQ(Units::standard(0.2).text(Quantity::Mass, 0.085), "0.00008500 t");
    EXPECT_EQ(Units::standard(100).text(Quantity::Length, -1e-9), "0.000 m");
    EXPECT_NEAR(Units::display(UnitSystem::Imperial, 100).toShown(Quantity::Mass, 1016.0469088), 1, 1e-12);
}

} // namespace evolute::test
