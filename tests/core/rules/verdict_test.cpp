#include "core/rules/weather.h"
#include "tests/core/rules/vessels.h"

#include "core/project/file/rule_file.h"
#include "core/rules/finding_text.h"
#include <QSet>

namespace evolute::test {

using Outcome = Finding::Outcome;

namespace {

/// Of sin(kφ) between two heels in degrees.
double sineArea(double k, double from, double to)
{
    return (std::cos(k * from * degree) - std::cos(k * to * degree)) / k;
}

} // namespace

TEST(Rules, EveryCriterionTurnsAtItsLimit)
{
    // Each maker gives a ship that just meets the criterion at 1, and does better above that.
    using Maker = std::function<Vessel(double)>;
    const auto byPeak = [](double peak, double k, const Particulars& particulars = {}) -> Maker {
        return [=](double better) { return sineShip(peak * better, k, particulars); };
    };
    const auto byGm = [](double gm) -> Maker {
        return [=](double better) { return Vessel(sineCurve(1, 2, 180, gm * better), 4.0, {}); };
    };
    const auto byTop = [](double heel) -> Maker {
        return [=](double better) { return sineShip(1, 90 / (heel * better)); };
    };
    const Particulars windy{.length = 50,
                            .breadth = 10,
                            .draft = 4,
                            .deckEdgeAngle = 30 * degree,
                            .windArea = 300,
                            .windLever = 5};
    const double imoWind = 504 * 300 * 5 / (9.81 * 1e6);
    Particulars lowDeck = windy;
    lowDeck.deckEdgeAngle = 10 * degree;
    Particulars fishing = windy;
    fishing.ruleLength = 44;
    const auto bvShape = [](double heel) { return 0.25 + 0.75 * std::pow(std::cos(heel * degree), 3); };
    const double tenDegrees = std::cos(10 * degree) / std::sin(20 * degree);

    std::vector<std::tuple<QString, QString, Maker>> cases{
        {"imo-general", "gm", byGm(0.15)},
        {"imo-fishing", "gm", byGm(0.35)},
        {"imo-supply", "gm", byGm(0.15)},
        {"imo-supply", "max-gz-heel", byTop(15)},
        {"imo-supply", "area-to-max", byPeak(0.065 / sineArea(4.5, 0, 20), 4.5)},
        {"imo-supply", "area-to-max", byPeak(0.055 / sineArea(2, 0, 30), 2)},
        {"imo-weather", "wind-heel", byPeak(imoWind / std::sin(32 * degree), 2, windy)},
        {"imo-weather", "wind-heel", byPeak(imoWind / std::sin(16 * degree), 2, lowDeck)},
        {"imo-turning", "turning-heel",
         byPeak(0.2 * 100 / (9.81 * 50) * (4 - 2) / std::sin(20 * degree), 2,
                {.length = 50, .draft = 4, .speed = 10})},
        {"imo-crowding", "crowding-heel",
         byPeak(200 * 75 * 4 / 1e6 * tenDegrees, 2, {.passengers = 200, .passengerLever = 4})},
        {"mca-sailing", "flooding-angle",
         [](double better) { return sineShip(1, 1.5, {.floodingAngle = 40 * degree * better}); }},
        {"mca-sailing", "range",
         [](double better) { return sineShip(1, 2 / better, {.lengthOverall = 30}); }},
        {"mca-sailing", "range",
         [](double better) {
             return sineShip(1, 180 / (126 * better), {.lengthOverall = 12, .areaCategory = 2});
         }},
        // The centre of the windage is 3 m above the water, where the Code has 429 Pa.
        {"imo-fishing-weather", "wind-heel", byPeak(imoWind * 429 / 504 / std::sin(32 * degree), 2, fishing)},
        // For sin φ the steady heel is 15° when sin θ/cos^1.3 θ is twice that at 15°: θ = 27.5763°.
        {"mca-sailing", "steady-heel",
         [](double better) { return sineShip(1, 1, {.floodingAngle = 27.5763 * degree * better}); }},
        {"bv1033", "residual-arm",
         byPeak((0.1 + 0.01 * bvShape(35)) / std::sin(70 * degree), 2,
                {.windArea = 9.81 * 1e4 / 1500, .windLever = 1})},
    };
    for (const char* set : {"imo-general", "imo-fishing", "imo-supply"}) {
        cases.emplace_back(set, "area-30-40", byPeak(0.03 / sineArea(2, 30, 40), 2));
        cases.emplace_back(set, "area-30-40",
                           byPeak(0.03 / sineArea(2, 30, 35), 2, {.floodingAngle = 35 * degree}));
        cases.emplace_back(set, "gz-from-30", byPeak(0.2, 2));
        cases.emplace_back(set, "gz-from-30", byPeak(0.2 / std::sin(120 * degree), 4));
    }
    for (const char* set : {"imo-general", "imo-fishing"}) {
        cases.emplace_back(set, "area-0-30", byPeak(0.055 / sineArea(2, 0, 30), 2));
        cases.emplace_back(set, "area-0-40", byPeak(0.09 / sineArea(2, 0, 40), 2));
        cases.emplace_back(set, "area-0-40",
                           byPeak(0.09 / sineArea(2, 0, 35), 2, {.floodingAngle = 35 * degree}));
        cases.emplace_back(set, "max-gz-heel", byTop(25));
    }
    // On a straight GZ, b equals a when flooding is as far beyond the gust's heel as the roll began before
    // it.
    for (const auto& [set, pressure] : {std::pair("imo-weather", 504), {"imo-fishing-weather", 429}}) {
        cases.emplace_back(set, "weather-areas", [fishing, pressure = pressure](double better) {
            Vessel ship({{{-1, -1, 1}, {0, 0, 1}, {1, 1, 1}}, 1, 1000 * tonne}, 3.5, fishing);
            ship.fsc = 0.5; // r takes the corrected KG, which is then the draught
            const double period = 2 * (0.373 + 0.023 * 2.5 - 0.043 * 0.5) * 10;
            const double x2 = 0.75 + 0.07 * (1000 / 1.025 / 2000 - 0.45) / 0.05;
            const double roll = 109 * 0.98 * x2 * std::sqrt(0.73 * (0.093 - 0.007 * (period - 8))) * degree;
            const double wind = pressure * 300 * 5 / (9.81 * 1e6);
            ship.particulars.floodingAngle = better * (2 * wind + roll);
            return ship;
        });
    }

    QSet<QString> covered;
    for (const auto& [set, id, make] : cases) {
        EXPECT_EQ(findingOf(make(1.002), set, id).outcome, Outcome::Passed) << set << ' ' << id;
        EXPECT_EQ(findingOf(make(0.998), set, id).outcome, Outcome::Failed) << set << ' ' << id;
        covered << set + id;
    }
    for (const RuleSet& set : RuleChoice{readyRuleNames}.sets())
        for (const Criterion& criterion : set.criteria)
            EXPECT_TRUE(covered.contains(set.name + criterion.id)) << set.name << ' ' << criterion.id;
}

TEST(Rules, BvsAngleAndLimitGrowWithTheStaticHeel)
{
    const auto shape = [](double heel) { return 0.25 + 0.75 * std::pow(std::cos(heel * degree), 3); };
    const double upright = std::sin(40 * degree) / shape(20); // so that she heels 20°
    const Finding found = findingOf(
        sineShip(1, 2, {.windArea = 9.81 * 1e6 / 1000 * upright, .windLever = 1, .windSpeed = 70 * knot}),
        "bv1033", "residual-arm");
    EXPECT_NEAR(*found.limit, 0.15, 1e-7);
    EXPECT_NEAR(*found.actual, 1 - upright * shape(45), 1e-7);
}

TEST(Rules, TheWeatherCriterionOnABoxMatchesTheWallSidedFormula)
{
    Warnings warnings;
    const Weather weather =
        weatherOf(boxVessel({.floodingAngle = 40 * degree, .sharpBilge = true}), warnings);
    EXPECT_NEAR(weather.steadyHeel / degree, 1.7203, 1e-4);
    EXPECT_NEAR(weather.roll / degree, 11.9897, 1e-4);
    EXPECT_NEAR(weather.a, 0.021369, 1e-6);
    EXPECT_NEAR(weather.b, 0.288651, 1e-6);
}

TEST(Rules, NothingPassesForWantOfData)
{
    const auto expectUnknown = [](const Finding& finding, const char* reason) {
        EXPECT_EQ(finding.outcome, Outcome::Unknown) << finding.id;
        EXPECT_FALSE(finding.actual);
        EXPECT_THAT(finding.note.toStdString(), HasSubstr(reason));
    };
    expectUnknown(findingOf(sineShip(1, 2), "imo-weather", "weather-areas"), "Windage area");
    expectUnknown(findingOf(sineShip(1, 2), "imo-turning", "turning-heel"), "Speed");
    expectUnknown(findingOf(sineShip(1, 1), "mca-sailing", "flooding-angle"), "Downflooding angle");
    expectUnknown(findingOf(boxVessel({}, 8.4), "imo-weather", "weather-areas"), "GM is");
    const Vessel cut(sineCurve(1, 2, 22), 4.0, {});
    for (const char* id : {"area-0-30", "area-30-40", "gz-from-30", "max-gz-heel"})
        expectUnknown(findingOf(cut, "imo-general", id), "ends too soon, at 22°");
    expectUnknown(findingOf({sineCurve(1, 1, 80), 4.0, {.lengthOverall = 30}}, "mca-sailing", "range"),
                  "ends too soon");
    EXPECT_FALSE(verdictOf(cut, RuleChoice().sets()).passed());
    EXPECT_FALSE(verdictOf(cut, {}).passed());
    expectUnknown(findingOf({{{{0, 0.3, 1}, {1, 1.3, 1}}, 1}, 4.0, {}}, "imo-general", "area-0-30"),
                  "the side that the curve does not show");
    Vessel guessed(sineCurve(0.05, 2, 180, 0.2), 4.0, {});
    guessed.isGmEstimated = true;
    expectUnknown(findingOf(guessed, "imo-general", "gm"), "only estimated");

    const Finding blownOver =
        findingOf(sineShip(0.01, 2, {.deckEdgeAngle = 1, .windArea = 3000, .windLever = 5}), "imo-weather",
                  "wind-heel");
    EXPECT_EQ(blownOver.outcome, Outcome::Failed);
    EXPECT_THAT(blownOver.note.toStdString(), HasSubstr("capsizes"));
    EXPECT_EQ(*findingOf(sineShip(1, 2, {.floodingAngle = 25 * degree}), "imo-general", "area-30-40").actual,
              0);
}

TEST(Rules, AListToEitherSideIsJudgedAlike)
{
    const Verdict port =
        verdictOf(boxVessel({}, 7.5, 0.1), RuleChoice{{"imo-general", "imo-weather"}}.sets());
    const Verdict starboard =
        verdictOf(boxVessel({}, 7.5, -0.1), RuleChoice{{"imo-general", "imo-weather"}}.sets());
    for (std::size_t i = 0; i < port.findings.size(); ++i)
        EXPECT_NEAR(*port.findings[i].actual, *starboard.findings[i].actual, 1e-5) << port.findings[i].id;
    EXPECT_NEAR(*port.findings[0].actual,
                *findingOf(boxVessel(), "imo-general", "area-0-30").actual - 0.1 / 2, 1e-7);
}

TEST(HeelingArms, CrossWhereTheClosedFormsSay)
{
    // With GZ = sin φ and an arm k·cos φ, tan φs = k, and the dynamic angle is twice that.
    const Crossings found = crossingsOf(sineCurve(1, 1), {"", 0.3});
    EXPECT_NEAR(*found.first, std::atan(0.3), 1e-8);
    EXPECT_NEAR(*found.dynamic, 2 * std::atan(0.3), 1e-8);
    const Crossings level = crossingsOf(sineCurve(1, 2), {"", 0.8, 0});
    EXPECT_NEAR(*level.second, (pi - std::asin(0.8)) / 2, 1e-8);
    EXPECT_FALSE(level.dynamic); // the most that a sine bears suddenly is 0.7246 of its peak
}

TEST(HeelingArms, BiransShipHeelsAsHeFound)
{
    Warnings warnings;
    const Booklet booklet = biransShip();
    const Vessel ship(bookletCurve(booklet, warnings), booklet.kg,
                      overridden(bookletParticulars(booklet), booklet.particulars));
    HeelingArm arm = heelingArm(HeelingArm::Kind::Turning, ship, warnings);
    // So small a heel is in proportion to the arm.
    EXPECT_NEAR(*crossingsOf(ship.curve, arm).first / degree,
                3.31 * (0.2 / 9.81) / 0.02 / std::cos(3.31 * degree), 0.01);
    arm.upright *= 0.02 / (0.2 / 9.81); // the older factor
    arm.cosinePower = 1;                // which the Code does not have
    EXPECT_NEAR(*crossingsOf(ship.curve, arm).first / degree, 3.31, 0.01);
}

TEST(Topsides, GiveTheFloodingAngleAndTheWindage)
{
    const Topsides topsides{{{"Vent", {30, 8, 14}, false}, {"High", {30, 0, 19}}},
                            {{10.03, 26}, {30.03, 26}}};
    const Particulars facts = hullParticulars(boxStability(7.5), topsides);
    EXPECT_NEAR(*facts.floodingAngle, std::atan(4.0 / 8), 1e-9);
    EXPECT_NEAR(*facts.deckEdgeAngle, pi / 4, 1e-9);
    EXPECT_NEAR(*facts.windArea, 1000 + 120, 1e-9);
    EXPECT_NEAR(*facts.windLever, (1000 * 15 + 120 * 23) / 1120.0 - 5, 1e-9);
    EXPECT_NEAR(*hullParticulars(boxStability(7.5), {{}, {{-7.03, 23}, {3, 23}}}).windArea, 1000 + 3 * 10.03,
                1e-9);
}

TEST(LimitingKg, OfABoxIsWhereItsAreaRunsOut)
{
    // The wall-sided area to 30° is GM·(1 − cos φ) + ½·BM·(sec φ + cos φ − 2).
    Warnings warnings;
    const std::vector<KgLimit> limits =
        limitingKgCurve(hullOf(boxShip(100, 20, 20)), {}, {}, seaWaterDensity, {20500 * tonne, 16400 * tonne},
                        RuleChoice().sets(), warnings);
    const double cosine = std::cos(30 * degree);
    EXPECT_NEAR(*limits[0].kg, 5 + 10.0 / 3 - (0.055 - 5.0 / 3 * (1 / cosine + cosine - 2)) / (1 - cosine),
                1e-5);
    EXPECT_EQ(limits[0].governing, "area-0-30");
    EXPECT_NEAR(*limits[1].kg, 4 + 400.0 / 96 - 0.15, 1e-5);
    EXPECT_EQ(limits[1].governing, "gm");
    EXPECT_THAT(errorOf([] { limitingKg(boxVessel(), {RuleChoice().set("imo-turning")}); }),
                HasSubstr("Speed"));
    EXPECT_FALSE(limitingKg(boxVessel({.floodingAngle = 20 * degree}), RuleChoice().sets()).kg);
}

TEST(RuleFile, TheSampleOfVersion2Reads)
{
    const Verdict verdict =
        verdictOf(sineShip(1, 2, {.floodingAngle = 1, .lengthOverall = 10, .areaCategory = 6}),
                  {parseRuleSet(readFile(EVOLUTE_SAMPLES "/rules-2.json"))});
    EXPECT_NEAR(*verdict.findings[0].actual, 90 * degree, 1e-7);
    EXPECT_NEAR(*verdict.findings[0].limit, 50 * degree, 1e-12);
    EXPECT_TRUE(verdict.findings[0].isProvisional && verdict.findings[1].isProvisional);
    EXPECT_THAT(joined(verdict.warnings), HasSubstr("For rivers only"));
}

TEST(RuleFile, AUsersRuleWorksAndItsFaultsArePlaced)
{
    const auto parse = [](const char* criterion) {
        return parseRuleSet(
            R"({"format": "evolute-rules", "version": 1, "name": "mine", "criteria": [{"id": "a", )" +
            QByteArray(criterion) + "}]}");
    };
    const RuleSet tow = parse(
        R"("kind": "area", "arm": {"moment": 300, "cos_power": 1}, "from": "static-heel", "to": {"least": [40, "flooding"]}, "at_least": 0.01)");
    const double from = std::atan(0.3);
    EXPECT_NEAR(*verdictOf(sineShip(1, 1), {tow}).findings[0].actual,
                std::cos(from) - std::cos(40 * degree) - 0.3 * (std::sin(40 * degree) - std::sin(from)),
                1e-8);

    const auto fault = [&](const char* criterion) { return errorOf([&] { parse(criterion); }); };
    EXPECT_THAT(fault(R"("kind": "gm", "at_least": 5, "at_least": 0.1)"),
                HasSubstr("“at_least” is given twice"));
    EXPECT_THAT(fault(R"("kind": "gm")"), HasSubstr("criteria[0] must be given exactly one of at_least"));
    EXPECT_THAT(fault(R"("kind": "gm", "at_leest": 1)"), HasSubstr("criteria[0].at_leest is not known"));
    EXPECT_THAT(fault(R"("kind": "angle", "angle": "static-heel", "at_most": 1)"),
                HasSubstr("criteria[0].angle must be an angle that needs no heeling lever"));
    EXPECT_THAT(fault(R"("kind": "area", "from": 0, "to": {"least": [40, "flod"]}, "at_least": 1)"),
                HasSubstr("criteria[0].to.least[1] must be one of"));
    EXPECT_THAT(fault("\n\"kind\" \"gm\""), HasSubstr("line 2"));
}

TEST(Verdict, NamesTheSideOfAFinding)
{
    EXPECT_EQ(sideTitle({.side = -1, .isAlikeOnBothSides = false}), "To port");
    EXPECT_EQ(sideTitle({.side = 1, .isAlikeOnBothSides = false}), "To starboard");
}

} // namespace evolute::test
