#include "core/io/sheet/table_file.h"
#include "core/io/tables/loads_reader.h"
#include "tests/support.h"

namespace evolute::test {
namespace {

const QString loadHeadings = "name,mass,lcg,tcg,vcg\n";
const QString threeLoads = "Lightship,900,40,0,8\nCargo,600,55,0,5\nStores,100,20,0,11\n";

double tonnesIn(const Loading& loading)
{
    double sum = 0;
    for (const Weight& weight : loading.cases.at(0).weights)
        sum += *weight.mass / tonne;
    return sum;
}

class LoadTable : public testing::Test {
protected:
    double tonnes(const QString& text, const QString& condition = {})
    {
        warnings.clear();
        return tonnesIn(readCondition(parseTableText(text).sheet, condition, warnings));
    }

    std::string refusal(const QString& text)
    {
        return errorOf([&] { tonnes(text); });
    }

    Warnings warnings;
};

TEST_F(LoadTable, ASumIsKnownByItsArithmetic)
{
    EXPECT_EQ(tonnes(loadHeadings + threeLoads + "Kuollut paino,700,50,0,5.86\nUppouma,1600,44.4,0,7.06\n"),
              1600);
    EXPECT_THAT(joined(warnings), AllOf(HasSubstr("Kuollut paino"), HasSubstr("Uppouma")));
    EXPECT_EQ(tonnes(loadHeadings + "Uppouma,1600,44.375,0,7.0625\n" + threeLoads), 1600);
    EXPECT_EQ(tonnes(loadHeadings + threeLoads + "Uppouma,1600,,,\n"), 1600);
    EXPECT_EQ(tonnes(loadHeadings + threeLoads + "Ballast,700,30,0,1\n"), 2300);
    EXPECT_EQ(tonnes(loadHeadings + threeLoads + "Total,1700,44,0,7\n"), 1600);
    EXPECT_THAT(joined(warnings), HasSubstr("says 1700 t"));
    EXPECT_EQ(tonnes("Bezeichnung,Gewicht,LCG,TCG,VCG\n" + threeLoads), 1600);
}

TEST_F(LoadTable, WhatCouldBeASumOrAWeightIsAskedAbout)
{
    const QString tanks = "Port,50,30,4,2\nStarboard,50,30,-4,2\nCentre,100,30,0,2";
    EXPECT_THAT(refusal(loadHeadings + tanks), HasSubstr("“Centre” could be a weight or the sum"));
    EXPECT_EQ(tonnes("name,mass,lcg,tcg,vcg,kind\n" + tanks + ",weight\n"), 200);
    EXPECT_THAT(refusal(loadHeadings + threeLoads + "Uppouma,1620,44.5,0,7.1\n"),
                HasSubstr("could be a weight"));
    EXPECT_THAT(refusal(loadHeadings + threeLoads + "Crane,(3),(2),,(1)\n"),
                HasSubstr("“(3)” is not a number"));
    EXPECT_THAT(refusal(loadHeadings + threeLoads + "Crew,3,,,\n"), HasSubstr("a number is missing"));
}

TEST_F(LoadTable, ASumOfOneRowOrWithAMarginIsNotCountedInSilence)
{
    const QString two = loadHeadings + "Lightship,900,40,0,8\nCargo,600,55,0,5\n";
    EXPECT_EQ(tonnes(two + "Deadweight,600,55,0,5\nDisplacement,1500,46,0,6.8\n"), 1500);
    EXPECT_EQ(tonnes(two + "Lasti,600,55,0,5\n"), 2100);
    EXPECT_THAT(joined(warnings), HasSubstr("both were counted"));
    EXPECT_THAT(refusal(two + "Departure,1500,46,0,7.1\n"), HasSubstr("could be a weight"));
    EXPECT_THAT(refusal(two + "Hold 1,10,70,0,5\nHold 3,10,30,0,5\nHold 2,20,50,0,5\n"),
                HasSubstr("could be a weight"));
    EXPECT_EQ(tonnes(two + "Hold 2\n" + loadHeadings + "Cargo,300,20,0,5\n"), 1800);
}

TEST_F(LoadTable, ConditionsAreKeptApartHoweverTheyAreLaidOut)
{
    const QString two = "Lightship,900,40,0,8\nCargo,600,55,0,5\n";
    for (const QString& text :
         QStringList{"Out\n" + loadHeadings + threeLoads + "\nHome\n" + loadHeadings + two,
                     loadHeadings + "Out\n" + threeLoads + "Home\n" + two,
                     "Out,,,,,Home\nname,mass,lcg,vcg,,name,mass,lcg,vcg\nShip,900,40,8,,Ship,900,40,"
                     "8\nCargo,700,55,5,,Cargo,600,55,5\n",
                     "condition,name,mass,lcg,vcg\n,Ship,900,40,8\nOut,Cargo,600,55,5\n,Stores,100,20,"
                     "11\nHome,Cargo,600,55,5\n"}) {
        SCOPED_TRACE(text.toStdString());
        EXPECT_THAT(refusal(text), HasSubstr("“Out”, “Home”. Choose one with --condition"));
        EXPECT_EQ(tonnes(text, "out"), 1600);
        EXPECT_EQ(tonnes(text, "Home"), 1500);
    }
    EXPECT_EQ(tonnes(loadHeadings + "Ship,900,40,0,8\nDeparture\nFuel,80,30,0,1\nArrival\nSludge,8,30,0,1\n",
                     "Arrival"),
              908);
    EXPECT_EQ(tonnes(loadHeadings + threeLoads + "\nname,vcg,lcg,mass (kg)\nCrew,9,30,2000\n"), 1602);
    EXPECT_THAT(joined(warnings), HasSubstr("part of one condition"));
}

TEST_F(LoadTable, RandomLayoutsGiveTheKnownMassOrAsk)
{
    int read = 0;
    for (unsigned seed = 0; seed < 200; ++seed) {
        Dice dice(seed);
        const bool sumsAbove = dice.below(3) == 0;
        const bool repeatsHeadings = dice.below(3) == 0;
        const auto line = [](const QString& name, const Vec3& sum) { // the mass and its two moments
            return QString("%1,%2,%3,0,%4\n")
                .arg(name)
                .arg(sum[0], 0, 'f', 1)
                .arg(sum[1] / sum[0], 0, 'f', 2)
                .arg(sum[2] / sum[0], 0, 'f', 2);
        };
        QString text;
        Vec3 total = Vec3::Zero();
        int item = 0;
        for (std::size_t groups = 1 + dice.below(4); groups > 0; --groups) {
            QString rows;
            Vec3 part = Vec3::Zero();
            for (std::size_t count = 2 + dice.below(4); count > 0; --count) {
                const Vec3 weight = std::round(dice.between(10, 9000)) / 10 *
                                    Vec3(1, dice.between(0, 90), dice.between(1, 12));
                rows += line("Item " + QString::number(++item), weight);
                part += weight;
            }
            const QString sum =
                dice.below(2) == 0
                    ? QString()
                    : line(dice.below(2) == 0 ? "Subtotal" : "Erä " + QString::number(item), part);
            text += (text.isEmpty() || repeatsHeadings ? loadHeadings : "") +
                    (sumsAbove ? sum + rows : rows + sum);
            total += part;
        }
        text += dice.below(2) == 0 ? QString() : line("Yhteensä", total);
        SCOPED_TRACE(text.toStdString());
        const std::string error = errorOf([&] {
            EXPECT_NEAR(tonnes(text), total[0], 1e-6);
            ++read;
        });
        EXPECT_THAT(error, testing::AnyOf("(no error)", HasSubstr("--loads-range")));
    }
    EXPECT_GT(read, 180);
}

TEST_F(LoadTable, ACountMultipliesOnlyAMassThatIsGivenForEach)
{
    EXPECT_EQ(tonnes("name,qty,unit mass,lcg,vcg\nBoxes,4,20,50,9\nShip,1,900,40,8\n"), 980);
    EXPECT_EQ(tonnes("name,qty,unit mass,total mass,lcg,vcg\nBoxes,4,20,80,50,9\nShip,1,900,900,40,8\n"),
              980);
    EXPECT_EQ(tonnes("name,qty,mass,lcg,vcg\nBoxes,4,80,50,9\nShip,1,900,40,8\n"), 980);
    EXPECT_THAT(joined(warnings), HasSubstr("“qty” were not used"));
    EXPECT_THAT(refusal("name,lcg,vcg,Departure,Arrival\nFuel,20,1,80,8\n"), HasSubstr("headed “condition”"));
}

TEST_F(LoadTable, ATitleOrAFootnoteMayGiveTheUnits)
{
    const QString table = "name,weight,lcg,vcg\nShip,1000,100,10\n";
    EXPECT_NEAR(tonnes("Weights in long tons\n" + table), 1016.0469, 1e-4);
    EXPECT_EQ(tonnes(table + "\nAll weights in kg\n"), 1);
    EXPECT_NEAR(tonnes("name,weight (kN),lcg,vcg\nShip,981,100,10\n"), 100, 1e-9);
    EXPECT_NEAR(tonnes("name,weight (short tons),lcg,vcg\nShip,1000,100,10\n"), 907.1847, 1e-4);
    const Loading feet =
        readLoads(parseTableText("Weights in t and centres in feet\n" + table).sheet, warnings);
    EXPECT_NEAR(*feet.cases[0].weights[0].vcg, 3.048, 1e-12);
    EXPECT_EQ(tonnes("All free surfaces are included in KG\n" + table), 1000);
    EXPECT_EQ(tonnes("Provisions in kg\n" + table), 1000);
    EXPECT_THAT(joined(warnings), HasSubstr("“Provisions in kg”"));
}

TEST_F(LoadTable, TheStatedOriginAndSideOfTheCentresCount)
{
    const auto tcg = [&](const QString& head) {
        return *readLoads(parseTableText(head + ",vcg\nShip,10,5,2,3\n").sheet, warnings)
                    .cases[0]
                    .weights[0]
                    .tcg;
    };
    EXPECT_EQ(tcg("name,mass,LCG from AP,TCG (m +stbd)"), -2);
    EXPECT_EQ(tcg("name,mass,lcg,TCG (P+ S-)"), 2);
    EXPECT_EQ(tcg("name,mass,lcg,TCG (-P +S)"), -2);
    EXPECT_EQ(tcg("TCG positive to starboard\nname,mass,lcg,tcg"), -2);
    EXPECT_THAT(refusal("name,mass,LCG (m from midships),vcg\nShip,10,5,3\n"),
                HasSubstr("forward from x = 0"));
    EXPECT_THAT(refusal("LCG aft of FP\nname,mass,lcg,vcg\nShip,10,5,3\n"), HasSubstr("“LCG aft of FP”"));
}

} // namespace
} // namespace evolute::test
