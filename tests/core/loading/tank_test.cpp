#include "core/geometry/mesh_clipping.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/loads_reader.h"
#include "core/rules/loaded_case.h"
#include "tests/shapes.h"
#include "tests/support.h"

namespace evolute::test {

namespace {

/// For a box of 100 × 20 × 20 m, with a tank of 20 × 10 × 10 m that holds 2000 t of fresh water.
Loading boxLoading(double fill, Tank::Kind kind = Tank::Kind::Ordinary)
{
    return {{{"Lightship", (20500 - 2000 * fill) * tonne, 50, 0, 7.5}},
            {{"Ballast", {40, -5, 0}, {60, 5, 10}, 1000, 1, kind}},
            {{"Case", {}, {fill}}}};
}

LoadedCase afloat(const Loading& loading,
                  const std::shared_ptr<const Hull>& hull = hullOf(boxShip(100, 20, 20)))
{
    return loadedCase(loading, loading.cases[0], *tankSpaces(hull, loading.tanks), seaWaterDensity, {}, {},
                      {});
}

double restingFigure(const LoadedCase& loaded, const char* key)
{
    return *std::ranges::find(loaded.resting.summary, key, [](const ResultTable::Figure& one) {
                return one.column.key;
            })->value;
}

constexpr double boxTankFsc = 20 * 1000.0 / 12 / 20500;

} // namespace

TEST(Tanks, ABoxTankFollowsTheWallSidedFormula)
{
    const LoadedCase loaded = afloat(boxLoading(0.5));
    const double gm = 5 + 10.0 / 3 - (19500 * 7.5 + 1000 * 2.5) / 20500;
    EXPECT_NEAR(restingFigure(loaded, "gm_solid"), gm, 1e-9);
    EXPECT_NEAR(restingFigure(loaded, "gm"), gm - boxTankFsc, 1e-9);
    for (const double heel : {-40 * degree, 10 * degree, 33.3 * degree}) {
        const double stretch = std::pow(std::tan(heel), 2) / 2;
        EXPECT_NEAR(loaded.stability->curve().gz(heel),
                    std::sin(heel) * (gm - boxTankFsc + (10.0 / 3 - boxTankFsc) * stretch), 1e-7);
        EXPECT_NEAR(loaded.stability->solidCurve().gz(heel), std::sin(heel) * (gm + 10.0 / 3 * stretch),
                    1e-7);
    }
}

TEST(Tanks, LiquidRunsForeAndAftToo)
{
    Loading loading = boxLoading(0.5);
    loading.tanks[0] = {"Long", {10, -5, 0}, {90, 5, 2.5}, 1000};
    loading.lightship[0].lcg = 50.5;
    const double slope = restingFigure(afloat(loading), "trim") / 100;
    const double bml = 100 * 100 / 120.0 - 10 * std::pow(80, 3) / 12 / 20500;
    const double kg = (19500 * 7.5 + 1000 * 0.625) / 20500;
    EXPECT_NEAR(slope * (5 + bml - kg + bml * slope * slope / 2), 0.5 * 19500 / 20500, 1e-8);
}

TEST(Tanks, KindsDifferWhenNearlyFull)
{
    const auto correction = [](double fill, Tank::Kind kind) {
        return afloat(boxLoading(fill, kind)).stability->ship().freeSurfaceCorrection();
    };
    EXPECT_NEAR(correction(0.979, Tank::Kind::Ordinary), boxTankFsc, 1e-9);
    EXPECT_EQ(correction(0.98, Tank::Kind::Ordinary), 0);
    // At 5° the ullage of 2 m² is a triangle in one corner, and the surface is its hypotenuse.
    const double width = std::sqrt(2 * 2 / std::tan(5 * degree)) / std::cos(5 * degree);
    EXPECT_NEAR(correction(1, Tank::Kind::Cargo), boxTankFsc * std::pow(width / 10, 3), 1e-9);
    EXPECT_NEAR(correction(0.979, Tank::Kind::Cargo), boxTankFsc, 1e-9);
    EXPECT_NEAR(correction(1, Tank::Kind::Consumable), boxTankFsc, 1e-9);
    EXPECT_EQ(correction(0, Tank::Kind::Consumable), 0);
}

TEST(Tanks, TheHullClipsABoxAndTheSoundingsFollow)
{
    // A V of half-breadth z: up to the level h, the tank holds 10·h² and its surface is 2h wide.
    const auto hull = hullOf(gridOf({0, 50}, {0, 4}, [](double, double z) { return z; }));
    const Tank tank{"V", {10, -9, -1}, {20, 9, 3}, 800, 0.9};
    const TankSpace space = tankSpace(tank, *hull);
    EXPECT_NEAR(space.body->volume(), 90, 1e-10);
    EXPECT_NEAR(space.largestInertia, 10 * 216 / 12.0, 1e-4);
    const ResultTable table = soundingTable(tank, space, Units::standard());
    for (const std::vector<Value>& row : std::span(table.rows).first(table.rows.size() - 1)) {
        const double h = *row[0];
        EXPECT_NEAR(*row[4], 720 * 10 * h * h, 1e-6);
        EXPECT_NEAR(*row[7], 2 * h / 3, 1e-10);
        EXPECT_NEAR(*row[8], 720 * 10 * std::pow(2 * h, 3) / 12, 1e-6);
    }
    EXPECT_NEAR(*table.rows.back()[2], 1, 1e-12);
}

TEST(Tanks, BoxesThatTileAHullAddUpToIt)
{
    const Hull hull(example("catamaran").hull);
    Dice dice(3);
    for (int trial = 0; trial < 3; ++trial) {
        const Vec3 cut = hull.bounds().min() +
                         hull.bounds().sizes().cwiseProduct(
                             Vec3(dice.between(0.2, 0.8), dice.between(0.1, 0.9), dice.between(0.2, 0.8)));
        const Waterplane water = Waterplane::through(hull.bounds().center(), {dice.between(-1, 1), 0.02});
        double volume = 0;
        Vec3 moment = Vec3::Zero();
        for (int corner = 0; corner < 8; ++corner) {
            Box box(cut);
            box.extend(
                Box(Vec3::Constant(-99), Vec3::Constant(99)).corner(static_cast<Box::CornerType>(corner)));
            if (const TankSpace space = tankSpace({{}, box.min(), box.max()}, hull); space.body) {
                const Immersion wet = space.body->immerse(water);
                volume += wet.volume;
                moment += wet.volume * wet.buoyancyCentre;
            }
        }
        EXPECT_NEAR(volume, hull.body().immerse(water).volume, 1e-8);
        EXPECT_LT((moment / volume - hull.body().immerse(water).buoyancyCentre).norm(), 1e-9);
    }
}

TEST(Tanks, GzAndItsSlopeAgreeWithLiquidsLevelledAfresh)
{
    const Project project = example("trawler");
    Loading loading = project.loading;
    loading.cases[0].fills = {0.8, 0.15, 0.5, 0.03};
    const LoadedCase loaded = afloat(loading, std::make_shared<const Hull>(project.hull));
    const HullStability& stability = *loaded.stability;
    for (const double heel : {-70 * degree, 12.3 * degree, 41 * degree, 130 * degree}) {
        const HeeledShip ship = stability.at(heel);
        const Attitude& axes = ship.flotation.water.attitude;
        Vec3 g = stability.ship().gravityCentre();
        for (const Liquid& liquid : stability.ship().liquids())
            g += liquid.density * liquid.volume / stability.ship().displacement() *
                 (floatAtFixedTrim(*liquid.space, liquid.volume, Waterplane::through(liquid.centre, axes))
                      .immersion.buoyancyCentre -
                  liquid.centre);
        const Vec3 bg = g - ship.flotation.immersion.buoyancyCentre;
        EXPECT_NEAR(bg.dot(axes.port), ship.gz, 1e-7);
        EXPECT_NEAR(bg.dot(axes.forward), 0, 1e-6);
        EXPECT_NEAR((stability.at(heel + 1e-3).gz - stability.at(heel - 1e-3).gz) / 2e-3, ship.gzSlope, 1e-3);
    }
}

TEST(Loading, FaultsPointAtTheirRows)
{
    const auto fault = [](const std::function<void(Loading&)>& spoil) {
        Loading loading = boxLoading(0.5);
        loading.cases[0].weights = {{"Crew", tonne, 50, 0, 20}, {"Cargo", 100 * tonne, 50, 0, 5}};
        spoil(loading);
        const LoadedCase loaded = afloat(loading);
        EXPECT_EQ(loaded.stability, nullptr);
        return std::tuple(loaded.fault.value().list(), loaded.fault->row(), loaded.problem.toStdString());
    };
    using testing::FieldsAre;
    using enum RowError::List;
    EXPECT_THAT(fault([](Loading& loading) { loading.cases[0].fills[0] = 1.2; }),
                FieldsAre(Tanks, 0, HasSubstr("120 %")));
    EXPECT_THAT(fault([](Loading& loading) {
                    loading.tanks[0] = {"Far", {200, 0, 0}, {210, 1, 1}};
                }),
                FieldsAre(Tanks, 0, HasSubstr("outside the hull")));
    EXPECT_THAT(fault([](Loading& loading) { loading.cases[0].weights[1].mass = 30000 * tonne; }),
                FieldsAre(Weights, 1, HasSubstr("the ship sinks")));
    EXPECT_THAT(fault([](Loading& loading) { loading.lightship[0].vcg.reset(); }),
                FieldsAre(Lightship, 0, HasSubstr("VCG")));

    Loading crowded = boxLoading(0.5);
    crowded.insertTank(1, {"Next", {60, -5, 0}, {70, 5, 10}});
    crowded.insertTank(2, {"Mesh",
                           {38, 0, 0},
                           {42, 5, 2},
                           1000,
                           1,
                           {},
                           std::make_shared<const Mesh>(boxMesh({38, 0, 0}, {42, 5, 2}))});
    const std::map<int, QString> cautions = tankSpaces(hullOf(boxShip(100, 20, 20)), crowded.tanks)->cautions;
    EXPECT_EQ(cautions.size(), 1U);
    EXPECT_THAT(cautions.at(2).toStdString(), HasSubstr("overlaps “Ballast” by about 20 m³"));
}

TEST(Loading, TheExamplesConditionsPassTheirRules)
{
    for (const char* key : {"trawler", "cargo-ship"}) {
        const Project project = example(key);
        const auto spaces = tankSpaces(std::make_shared<const Hull>(project.hull, project.perpendiculars),
                                       project.loading.tanks);
        EXPECT_TRUE(spaces->cautions.empty());
        ASSERT_EQ(project.loading.cases.size(), 4U);
        for (const LoadCase& load : project.loading.cases)
            EXPECT_TRUE(loadedCase(project.loading, load, *spaces, project.density, project.topsides,
                                   project.particulars, project.rules.sets())
                            .verdict.passed())
                << load.name;
    }
}

TEST(LoadsTable, ReadsAsPeopleWriteIt)
{
    Warnings warnings;
    const auto read = [&](const char* text) { return readLoads(parseTableText(text).sheet, warnings); };
    const Loading loading =
        read("Item;Weight (kg);KG;LCG;x_min;x_max;y_min;y_max;z_min;z_max;Fill;Density\n#1 "
             "hold;500,5;2;10\nFuel;;;;0;1;-1;1;0;2;50 %;0,85\nTotal;500,5;2;10\n");
    EXPECT_EQ(loading.cases[0].weights, (std::vector<Weight>{{"#1 hold", 500.5, 10, {}, 2}}));
    EXPECT_EQ(loading.tanks, (std::vector<Tank>{{"Fuel", {0, -1, 0}, {1, 1, 2}, 850}}));
    EXPECT_EQ(loading.cases[0].fills, std::vector{0.5});
    EXPECT_THAT(joined(warnings), HasSubstr("left out the row “Total”"));
    EXPECT_THAT(errorOf([&] { read("name,mass,lcg,vcg\nA,1,2,\n"); }), HasSubstr("D2"));
    EXPECT_THAT(
        errorOf([&] { read("name,x_min,x_max,y_min,y_max,z_min,z_max,fill,density\nT,0,1,0,1,0,1,50,1\n"); }),
        AllOf(HasSubstr("H2"), HasSubstr("5000 %")));
}

} // namespace evolute::test
