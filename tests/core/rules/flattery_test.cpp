#include "core/project/file/rule_file.h"
#include "core/rules/kg_standing.h"
#include "tests/core/rules/vessels.h"

// One case for each way in which a ship could pass that should not.

namespace evolute::test {
namespace {

Booklet leversEvery(double step, const std::vector<double>& levers, Value gm = {},
                    const Particulars& particulars = {})
{
    LeverTable table{.levers = levers};
    for (std::size_t i = 0; i < levers.size(); ++i)
        table.heels.push_back(static_cast<double>(i) * step * degree);
    Booklet booklet = bookletOf(table);
    booklet.tableGm = gm;
    booklet.particulars = particulars;
    return booklet;
}

Vessel tabulated(const Booklet& booklet)
{
    Warnings unused;
    return vesselOf(booklet, seaWaterDensity, unused);
}

Vessel boxWith(const Topsides& topsides, double tcg = 0, const Particulars& typed = {})
{
    return vesselOf(boxStability(7.5, tcg), topsides, typed, seaWaterDensity);
}

/// Of the box at KG 7.5 m, by the wall-sided formula.
double boxArea(double heel)
{
    return 5.0 / 6 * (1 - std::cos(heel)) + 5.0 / 3 * (1 / std::cos(heel) + std::cos(heel) - 2);
}

} // namespace

TEST(Sides, EachHasItsOwnOpenings)
{
    for (const int side : {1, -1}) {
        const Vessel ship = boxWith({{{"Vent", {30, -8.0 * side, 15}, false}}});
        const Finding area = findingOf(ship, "imo-general", "area-0-40");
        EXPECT_NEAR(*area.actual, boxArea(std::atan(5.0 / 8)), 1e-7);
        EXPECT_EQ(sideName(area), side > 0 ? "starboard" : "port");
        EXPECT_EQ(sideName(findingOf(ship, "imo-general", "gm")), "both");
    }
}

TEST(Sides, AnOpeningOnTheHighSideOfAListedShipCounts)
{
    const double tcg = 0.02; // a list to port, away from the opening
    const double flooding = std::atan(5.0 / 8);
    const Finding area =
        findingOf(boxWith({{{"Vent", {30, -8, 15}, false}}}, tcg), "imo-general", "area-0-40");
    EXPECT_EQ(sideName(area), "starboard");
    EXPECT_NEAR(*area.actual, boxArea(flooding) + tcg * std::sin(flooding), 1e-7);
}

TEST(Sides, AListNeverRaisesTheSteadyHeel)
{
    const Particulars typed{.floodingAngle = 44 * degree};
    const double upright = *findingOf(boxWith({}, 0, typed), "mca-sailing", "steady-heel").actual;
    for (const double tcg : {0.1, -0.1}) {
        const Finding listed = findingOf(boxWith({}, tcg, typed), "mca-sailing", "steady-heel");
        EXPECT_LT(*listed.actual, upright);
        EXPECT_EQ(listed.side, tcg > 0 ? 1 : -1);
    }
    // A table of the low side alone gives the same as the hull.
    std::vector<double> levers;
    const HullStability hull = boxStability(7.5, -0.1);
    for (int heel = 0; heel <= 90; heel += 2)
        levers.push_back(hull.curve().gz(heel * degree));
    EXPECT_NEAR(
        *findingOf(tabulated(leversEvery(2, levers, 5.0 / 6, typed)), "mca-sailing", "steady-heel").actual,
        *findingOf(boxWith({}, -0.1, typed), "mca-sailing", "steady-heel").actual, 1e-3);
}

TEST(Sides, AShipInLollHasARangeOnBoth)
{
    const Vessel ship = vesselOf(boxStability(8.5, 0.002), {}, {}, seaWaterDensity);
    // The angle of loll is where tan²φ = −2·GM/BM; 2 mm off the centreline move it by under half a degree.
    for (const int side : {1, -1})
        EXPECT_NEAR(*ship.towards(side).curve.equilibriumHeel(), std::atan(std::sqrt(0.1)), 0.5 * degree);
    EXPECT_EQ(findingOf(ship, "mca-sailing", "steady-heel").outcome,
              Finding::Outcome::Failed); // though 17° is over 15°
}

TEST(Downflooding, NothingBeyondItCountsInTheIsCode)
{
    const Vessel ship = sineShip(0.21, 1.5, {.floodingAngle = 40 * degree});
    const Finding lever = findingOf(ship, "imo-general", "gz-from-30");
    EXPECT_NEAR(*lever.actual, 0.21 * std::sin(60 * degree), 1e-8);
    EXPECT_EQ(lever.outcome, Finding::Outcome::Failed);
    EXPECT_NEAR(*findingOf(ship, "imo-general", "max-gz-heel").actual, 40 * degree, 1e-8);

    const Vessel open = sineShip(1, 2, {.length = 50, .draft = 4, .floodingAngle = 2 * degree, .speed = 10});
    EXPECT_EQ(*findingOf(open, "imo-general", "gz-from-30").actual, 0);
    EXPECT_NEAR(*findingOf(open, "imo-general", "area-0-30").actual, (1 - std::cos(4 * degree)) / 2, 1e-9);
    EXPECT_EQ(findingOf(open, "imo-turning", "turning-heel").outcome,
              Finding::Outcome::Failed); // it heels 2.3°
    EXPECT_NEAR(
        *findingOf(sineShip(1, 1.2, {.floodingAngle = 1, .lengthOverall = 30}), "mca-sailing", "range")
             .actual,
        150 * degree, 1e-7);
}

TEST(Downflooding, DoesNotHelpByCuttingOffNegativeLevers)
{
    // GZ vanishes at 36°. From 30° it has 0.040 m·rad to there, and 0.028 to 40°.
    const Finding area =
        findingOf(sineShip(1.5, 5, {.floodingAngle = 36 * degree}), "imo-supply", "area-30-40");
    EXPECT_EQ(area.outcome, Finding::Outcome::Failed);
    EXPECT_THAT(area.note.toStdString(), HasSubstr("openings closed"));
}

TEST(Downflooding, ARuleFileOfVersion1KeepsItsMeaningAndSaysSo)
{
    const RuleSet rules = parseRuleSet(readFile(EVOLUTE_SAMPLES "/rules-1.json"));
    const Verdict verdict = verdictOf(sineShip(0.21, 1.5, {.floodingAngle = 40 * degree}), {rules});
    EXPECT_NEAR(*verdict.findings.at(0).actual, 0.21, 1e-8);
    EXPECT_THAT(joined(verdict.warnings), HasSubstr("at 60°, beyond the downflooding angle"));
}

TEST(Downflooding, AWeathertightOpeningDoesNotSetIt)
{
    const Opening::Kind shut = Opening::Kind::Weathertight;
    const Vessel ship = boxWith(
        {{{"Door", {30, 8, 12}, true, shut}, {"Vent", {30, 8, 16}}, {"Scuttle", {30, 10, 9}, true, shut}}});
    EXPECT_NEAR(*ship.particulars.floodingAngle, std::atan(6.0 / 8), 1e-9);
    EXPECT_THAT(joined(verdictOf(ship, RuleChoice().sets()).warnings),
                AllOf(HasSubstr("“Scuttle” is under water"), Not(HasSubstr("Door"))));
}

TEST(Downflooding, ATypedAngleThatIsKinderThanTheOpeningsIsRemarked)
{
    const Topsides vent{{{"Vent", {30, 8, 14}}}};
    const auto warnings = [&](double angle) {
        return joined(
            verdictOf(boxWith(vent, 0, {.floodingAngle = angle * degree}), RuleChoice().sets()).warnings);
    };
    EXPECT_THAT(warnings(50), HasSubstr("more favourable than the 26.57°"));
    EXPECT_EQ(warnings(20), "");
}

TEST(Yachts, NeedMoreRangeTheSmallerTheyAre)
{
    const auto range = [](double vanishing, Value length, Value category) {
        return verdictOf(sineShip(1, 180 / vanishing, {.lengthOverall = length, .areaCategory = category}),
                         {RuleChoice().set("mca-sailing")});
    };
    // The RYA gives a Rival 41C, of 12.4 m, 131°, 125° and 118° for the categories 1 to 3.
    for (const auto& [category, limit] : {std::pair(1, 131), {2, 125}, {3, 118}}) {
        const Finding found = range(120, 12.4, category).findings[2];
        EXPECT_NEAR(*found.limit / degree, limit, 0.5);
        EXPECT_EQ(found.isProvisional, category == 3);
    }
    const Verdict unstated = range(120, 12.4, {});
    EXPECT_NEAR(*unstated.findings[2].limit / degree, 131, 0.5);
    EXPECT_THAT(joined(unstated.warnings), HasSubstr("the strictest was taken"));
    const Verdict large = range(120, 30, {});
    EXPECT_FALSE(large.findings[2].isProvisional);
    EXPECT_THAT(joined(large.warnings), Not(HasSubstr("strictest")));
    EXPECT_EQ(range(120, {}, 1).findings[2].lacking, QStringList{"loa"});
    EXPECT_EQ(range(80, {}, 1).findings[2].outcome, Finding::Outcome::Failed);
}

TEST(Fishing, TheLowerPressuresAreOnlyForVesselsKnownToBe24To45Metres)
{
    for (const auto& [length, pressure] :
         {std::pair<Value, double>(24, 407.5), {23.9, 504}, {45, 504}, {{}, 504}}) {
        Warnings warnings;
        const Vessel ship =
            sineShip(1, 2, {.draft = 3, .windArea = 100, .windLever = 4, .ruleLength = length});
        EXPECT_NEAR(heelingArm(HeelingArm::Kind::FishingWind, ship, warnings).upright,
                    pressure * 400 / 9.81e6, 1e-12);
        EXPECT_EQ(warnings.isEmpty(), pressure < 504);
    }
}

TEST(Estimates, TheTrueGmLiesAmongTheReadingsOfATable)
{
    Dice dice(16);
    for (int round = 0; round < 200; ++round) {
        // Flare or a chine adds a term in φ·|φ|, which no smooth odd curve has.
        const double gm = dice.between(0.1, 1.5);
        const double flare = dice.between(-0.3, 0.8) * gm;
        const double wall = dice.between(0, 2);
        const double step = std::array{5, 10, 15}[dice.below(3)];
        std::vector<double> levers;
        for (double heel = 0; heel < 61 * degree; heel += step * degree)
            levers.push_back(
                std::round(1000 * std::sin(heel) * (gm + flare * heel + wall * std::pow(std::sin(heel), 2))) /
                1000);
        const auto [low, high] = tabulated(leversEvery(step, levers)).gmRange();
        EXPECT_TRUE(low <= gm && gm <= high)
            << round << ": " << gm << " is not within " << low << " to " << high;
    }
}

TEST(Estimates, DecideOnlyWhatIsClear)
{
    const Vessel ship = tabulated(leversEvery(10, {0, 0.07, 0.17, 0.31, 0.37, 0.3, 0.16, 0}));
    EXPECT_GT(ship.curve.gm(), 0.35);
    EXPECT_EQ(findingOf(ship, "imo-fishing", "gm").outcome, Finding::Outcome::Unknown);
    EXPECT_EQ(findingOf(ship, "imo-general", "gm").outcome, Finding::Outcome::Passed);

    // No lever of this table reaches 0.2 m; only the spline between them does.
    const Finding overshoot = findingOf(tabulated(leversEvery(15, {0, 0.1, 0.195, 0.195, 0.1, 0}, 0.4)),
                                        "imo-general", "gz-from-30");
    EXPECT_EQ(overshoot.outcome, Finding::Outcome::Unknown);
    EXPECT_THAT(overshoot.note.toStdString(), HasSubstr("too coarse"));
}

TEST(Estimates, ASplineThatRoundsTheDeckEdgeEarnsNoPass)
{
    // A box 10 m wide and 6 m deep at a draught of 3 m is wall-sided up to 31°.
    const double bm = 100.0 / 36;
    const auto gz = [&](double gm, double heel) {
        return std::sin(heel * degree) * (gm + bm / 2 * std::pow(std::tan(heel * degree), 2));
    };
    const double cosine = std::cos(30 * degree);
    ASSERT_LT(0.188 * (1 - cosine) + bm / 2 * (1 / cosine + cosine - 2), 0.055);
    for (const Booklet& table :
         {leversEvery(10, {0, gz(0.188, 10), gz(0.188, 20), gz(0.188, 30), 0.42, 0.25, -0.04}, 0.188),
          leversEvery(30, {0, gz(0.188, 30), -0.04, -1.09}, 0.188)})
        EXPECT_NE(findingOf(tabulated(table), "imo-general", "area-0-30").outcome, Finding::Outcome::Passed);
}

TEST(Provisional, IsSaidOfTheCriterionTheVerdictAndTheLimit)
{
    const Vessel ship = boxWith({});
    const std::vector<RuleSet> rules = RuleChoice{{"imo-general", "bv1033"}}.sets();
    const Verdict verdict = verdictOf(ship, rules);
    EXPECT_TRUE(verdict.passed() && verdict.isProvisional() && verdict.findings.back().isProvisional);
    EXPECT_THAT(joined(verdict.warnings), HasSubstr("still water only"));
    EXPECT_TRUE(limitingKg(ship, rules).isProvisional);
    EXPECT_FALSE(
        verdictOf(ship.withKg(8.25), rules).isProvisional()); // GM fails whatever the navy's figures are
    EXPECT_FALSE(verdictOf(ship, RuleChoice().sets()).isProvisional());
}

TEST(LimitingKg, OfATrimmedBoxRisesWithItsMetacentre)
{
    // At a trim θ, KB gains L²·tan²θ/(24·d), and BM stays as it is in the ship's axes.
    const double trim = 2 * degree;
    Warnings warnings;
    const std::vector<KgLimit> limits =
        limitingKgCurves({hullOf(boxShip(100, 20, 20)), {}, {}, seaWaterDensity, RuleChoice().sets()},
                         {16400 * tonne}, {0, trim, -trim}, warnings);
    for (const KgLimit& limit : limits) {
        EXPECT_NEAR(*limit.kg, 4 + 1e4 * std::pow(std::tan(*limit.trim), 2) / (24 * 8) + 400.0 / 96 - 0.15,
                    1e-4);
        EXPECT_NEAR(*limit.gm, 0.15, 1e-4);
    }
    EXPECT_EQ(limits[2].trim, -trim);
}

TEST(LimitingKg, ACurveThatDisagreesWithAVerdictIsGivenTheReason)
{
    const JudgedHull ship{hullOf(boxShip(100, 20, 20)), {}, {}, seaWaterDensity, RuleChoice().sets()};
    Warnings warnings;
    const std::vector<KgLimit> level = limitingKgCurves(ship, {16000 * tonne, 17000 * tonne}, {0}, warnings);
    const auto reason = [&](double kg, double lcg, double tcg) {
        const HullStability loaded(ship.hull, {.amount = 8, .kg = kg, .lcg = lcg, .tcg = tcg}, ship.density);
        const Vessel vessel = vesselOf(loaded, {}, {}, ship.density);
        return disagreement(kgStanding("A", vessel, verdictOf(vessel, ship.rules), limitingKg(ship, loaded)),
                            level, Units::standard())
            .toStdString();
    };
    EXPECT_THAT(reason(8.05, 46, 0), AllOf(HasSubstr("passes although"), HasSubstr("its trim is -2.")));
    EXPECT_THAT(reason(7.95, 50, 0.1),
                AllOf(HasSubstr("does not pass although"), HasSubstr("it has a list")));
    EXPECT_EQ(reason(7.5, 46, 0), "");
    EXPECT_EQ(reason(8.3, 46, 0), "");
}

TEST(Estimates, ASplinesFreeEndMakesNoLoll)
{
    const RightingCurve curve = tabulated(leversEvery(15, {0, 0.04, 0.4, 0.45, 0.2, -0.1}, 0.1)).curve;
    EXPECT_EQ(curve.equilibriumHeel(), 0);
    for (int heel = 1; heel < 15; ++heel)
        EXPECT_GT(curve.gz(heel * degree), 0.099 * std::sin(heel * degree));
}

} // namespace evolute::test
