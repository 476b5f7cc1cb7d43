#include "core/digitizer/axes/axis_finder.h"
#include "core/digitizer/results/trace_results.h"
#include "core/digitizer/results/traced_booklet.h"
#include "core/digitizer/scan_edits.h"
#include "core/project/judged_cases.h"
#include "tests/support.h"
#include "tests/ui/drawn_plots.h"
#include "tests/ui/drawn_scans.h"
#include "ui/pictures/image_file.h"

namespace evolute::test {
namespace {

/// Three pixels away, in any direction.
Vec2 jittered(const Vec2& pixel, Dice& dice)
{
    const double angle = dice.between(0, 2 * pi);
    return pixel + 3 * Vec2(std::cos(angle), std::sin(angle));
}

void expectTrueWithinItsError(const Scan& scan, const TracedLine& line)
{
    Warnings warnings;
    const Trace trace{.points = line.points, .stroke = line.stroke};
    const ResultTable table = tracedCurveTable(tracedCurve(scan, trace, warnings), trace);
    ASSERT_GE(table.rows.size(), 32U); // from 0° to 77.5° at least
    for (const std::vector<Value>& row : table.rows) {
        const double heel = *row[0] / degree;
        EXPECT_NEAR(*row[1], DrawnCurve::lever(heel), *row[3]) << heel;
        EXPECT_NEAR(*row[2], DrawnCurve::area(heel), *row[4] + 1e-12) << heel;
    }
    const std::array truths{0.8 * 2.4, 0.8, 37.5 * degree, 75 * degree};
    for (std::size_t i = 0; i < truths.size(); ++i)
        EXPECT_NEAR(*table.summary[i].value, truths[i], *table.summary[i].column.doubt)
            << table.summary[i].column.key;
    EXPECT_LT(*table.summary[1].column.doubt, 0.008); // and the ± is no excuse
}

struct PlotStyle {
    const char* name;
    DrawnPlot::Style style;
    QColor colour;
    Qt::PenStyle dashes = Qt::SolidLine;
    bool hasMarkers = false;
    bool hasLegend = false;
};

std::ostream& operator<<(std::ostream& out, const PlotStyle& style)
{
    return out << style.name;
}

class Styled : public testing::TestWithParam<PlotStyle> {};

TEST_P(Styled, AxesAndCurveAreFoundAndLieWithinTheirError)
{
    const PlotStyle& wanted = GetParam();
    DrawnPlot plot = drawnGzPlot(wanted.style, wanted.colour, wanted.dashes);
    for (int heel = 0; wanted.hasMarkers && heel <= 80; heel += 10)
        plot.marker(heel, DrawnCurve::lever(heel), QColor(30, 90, 220));
    if (wanted.hasLegend)
        plot.legend(55, DrawnCurve::lever(55));
    const auto ink = inkOf(plot.image());
    const std::optional<FoundAxes> found = findAxes(*ink);
    ASSERT_TRUE(found);
    Scan read;
    found->applyTo(read);

    Dice dice(5);
    const auto click = [&](double heel) { return jittered(plot.pixel(heel, DrawnCurve::lever(heel)), dice); };
    Scan clicked{.perspective = wanted.style.isPhotograph};
    for (const auto& [x, y] : {std::pair(0, -0.2), {80, -0.2}, {0, 1}, {80, 1}}) {
        AxisPoint& point = clicked.axes.emplace_back(axisPointAt(*ink, jittered(plot.pixel(x, y), dice), 7));
        point.x = x;
        point.y = y;
    }
    Warnings warnings;
    const LineHints hints = hintsFor(read, Trace::Kind::StabilityCurve, click(30));
    for (const Scan& scan : {read, clicked}) {
        expectTrueWithinItsError(scan, traceWholeLine(*ink, click(30), hints, warnings));
        expectTrueWithinItsError(scan, traceLine(*ink, {click(0), click(30), click(80)}, hints, warnings));
    }
}

INSTANTIATE_TEST_SUITE_P(
    Plots, Styled,
    testing::Values(PlotStyle{"OneInk"},
                    PlotStyle{"TicksAndCommas", {.hasGrid = false, .decimalMark = ','}, QColor(220, 40, 30)},
                    PlotStyle{"MarkersOfAnotherColour", {}, QColor(0, 190, 0), Qt::SolidLine, true},
                    PlotStyle{"Dashed", {.skew = -2}, {}, Qt::DashLine},
                    PlotStyle{"Dotted", {.scale = 2}, QColor(200, 0, 200), Qt::DotLine},
                    PlotStyle{"DarkGround", {.isDark = true}, QColor(255, 200, 40)},
                    PlotStyle{"LegendOverTheCurve", {}, QColor(240, 120, 0), Qt::SolidLine, false, true},
                    PlotStyle{"Photograph", {.skew = 2.5, .isPhotograph = true}}),
    [](const testing::TestParamInfo<PlotStyle>& one) { return one.param.name; });

TEST(Axes, AreReadOnALogarithmicScaleAndInFeet)
{
    DrawnPlot plot({0, 2, 4, 6, 8}, {1, 10, 100, 1000}, {.isLogY = true, .yTitle = "Height (ft)"});
    plot.graph([](double x) { return 2 * std::exp(0.7 * x); }, 0, 8, QPen(Qt::red, 2.5));
    const auto ink = inkOf(plot.image());
    Scan scan;
    findAxes(*ink).value().applyTo(scan);
    EXPECT_EQ(scan.style.isLog, (std::array{false, true}));
    EXPECT_EQ(scan.unit, "ft");

    Warnings warnings;
    const TracedLine line = traceWholeLine(*ink, plot.pixel(3, 2 * std::exp(2.1)), {}, warnings);
    const ResultTable table = functionTable(
        TracedFunction(scan, {.kind = Trace::Kind::Function, .points = line.points, .stroke = line.stroke}),
        {1, 7, 9});
    EXPECT_NEAR(*table.rows[1][1], 2 * std::exp(4.9), *table.rows[1][2]);
    EXPECT_NEAR(*table.rows[1][3], 2 * (std::exp(4.9) - std::exp(0.7)) / 0.7, *table.rows[1][4]);
    EXPECT_LT(*table.rows[1][4], 0.03 * *table.rows[1][3]);
    EXPECT_FALSE(table.rows[2][1]); // nothing is extrapolated
}

TEST(Axes, NothingIsProposedWithoutLabelsThatAgree)
{
    EXPECT_FALSE(findAxes(*inkOf(decodeImage(pngOf(DrawnCurve(1).image)))));
    DrawnPlot plot({0, 10, 20, 30}, {0, 1, 2, 3}, {});
    QImage image = plot.image();
    QPainter painter(&image); // the labels 10 and 20 change places
    const QRect ten(QPointF(plot.pixel(10, 0).x() - 20, plot.pixel(10, 0).y() + 9).toPoint(), QSize(40, 26));
    const QRect twenty = ten.translated(qRound(plot.pixel(20, 0).x() - plot.pixel(10, 0).x()), 0);
    painter.drawImage(ten, plot.image(), twenty);
    painter.drawImage(twenty, plot.image(), ten);
    painter.end();
    EXPECT_TRUE(findAxes(*inkOf(plot.image())));
    EXPECT_FALSE(findAxes(*inkOf(image)));
}

TEST(Axes, AreNotReadBesideAFactorOrASecondScale)
{
    const auto refusal = [](const QImage& image) { return errorOf([&] { findAxes(*inkOf(image)); }); };
    EXPECT_THAT(refusal(drawnGzPlot({.yTitle = "Moment (1000 t m)"}).image()), HasSubstr("factor"));
    QImage two(1100, 1520, QImage::Format_RGB888);
    QPainter(&two).drawImage(0, 0, drawnGzPlot({}).image());
    QPainter(&two).drawImage(0, 760, DrawnPlot({0, 20, 40, 60}, {0, 1, 2, 3}, {}).image());
    EXPECT_THAT(refusal(two), HasSubstr("more than one scale"));
}

TEST(Calibration, TicksAndAScaleBarGiveTheMapOfASkewedSheet)
{
    const auto pixel = [](double x, double y) -> Vec2 {
        return Vec2(300, 700) + Eigen::Rotation2Dd(0.04) * Vec2(40 * x, -40 * y);
    };
    using enum AxisStyle::Layout;
    const Scan ticks{
        .axes = {{pixel(2, -1), 2}, {pixel(9, -1), 9}, {pixel(-3, 1), {}, 1}, {pixel(-3, 8), {}, 8}},
        .style = {Ticks}};
    const Scan bar{.axes = {{pixel(4, -2), 0}, {pixel(14, -2), 10}, {pixel(1, 2), 1, 2}},
                   .style = {ScaleBar}};
    for (Scan scan : {ticks, bar}) {
        EXPECT_LT((Calibration(scan).toValue(pixel(5, 6)) - Vec2(5, 6)).norm(), 1e-9);
        scan.axes.pop_back();
        EXPECT_THAT(errorOf([&] { Calibration{scan}; }), HasSubstr("calibration needs"));
    }
}

TEST(Tracing, APathOverBarePaperIsAnError)
{
    const DrawnPlot plot({0, 40, 80}, {0, 0.5, 1}, {.hasGrid = false});
    Warnings warnings;
    EXPECT_THAT(errorOf([&] {
                    traceLine(*inkOf(plot.image()), {plot.pixel(30, 0.4), plot.pixel(45, 0.6)}, {}, warnings);
                }),
                HasSubstr("no line joins"));
    EXPECT_THAT(errorOf([&] { traceWholeLine(*inkOf(plot.image()), plot.pixel(30, 0.4), {}, warnings); }),
                HasSubstr("no line to follow"));
}

/// Ten pixels to the degree and 500 to the metre, with a trace of GZ = height·sin 2.4φ that is moved by
/// `shift`.
Scan scanOfSine(double height, const Vec2& shift = Vec2::Zero())
{
    Scan scan{.axes = {{{0, 500}, 0, 0}, {{800, 500}, 80, 0}, {{0, 0}, 0, 1}},
              .traces = {{.gm = 2.4 * height, .stroke = 3}}};
    for (int heel = 0; heel <= 78; heel += 2)
        scan.traces[0].points.push_back(shift +
                                        Vec2(10 * heel, 500 - 500 * height * std::sin(2.4 * heel * degree)));
    return scan;
}

TEST(TracedCurve, AStartBesideTheOriginIsTheOriginAndAllAreasAgree)
{
    for (const Vec2& shift : {Vec2(-2, 0), Vec2(-1, -2), Vec2(2, 2), Vec2(0, 6)}) {
        const Scan scan = scanOfSine(0.8, shift);
        Warnings warnings;
        const RightingCurve curve = tracedCurve(scan, scan.traces[0], warnings);
        EXPECT_EQ(curve.equilibriumHeel(), 0);
        EXPECT_NEAR(curve.maxGz().value_or(0), 0.8, 0.015);
        EXPECT_NEAR(*judgedTrace({}, scan, scan.traces[0]).loaded.verdict.findings[0].actual,
                    *tracedAreas(curve)[0].value, 1e-12);
    }
    const Scan listing = scanOfSine(0.8, {40, 0});
    Warnings warnings;
    EXPECT_GT(tracedCurve(listing, listing.traces[0], warnings).firstHeel(), 2 * degree);
}

TEST(TracedCurve, AMarginWithinTheErrorIsUndecidedEitherWay)
{
    // The rule asks for a lever of 0.2 m, and a pixel is 2 mm.
    const auto lever = [](double height) {
        const Scan scan = scanOfSine(height);
        return judgedTrace({}, scan, scan.traces[0]).loaded.verdict.findings[3];
    };
    EXPECT_EQ(lever(0.21).outcome, Finding::Outcome::Passed);
    EXPECT_EQ(lever(0.19).outcome, Finding::Outcome::Failed);
    for (const double height : {0.199, 0.201}) {
        EXPECT_EQ(lever(height).outcome, Finding::Outcome::Unknown);
        EXPECT_THAT(lever(height).note.toStdString(), HasSubstr("too near the limit"));
    }
}

TEST(Uncertainty, LimitsTheDigitsThatAreShown)
{
    const Units units = Units::standard();
    EXPECT_EQ(units.number(Quantity::Length, 0.81234, 0.0041), "0.812");
    EXPECT_EQ(units.plusMinus(Quantity::Length, 0.0041), "± 0.005");
    EXPECT_EQ(units.number(Quantity::Length, 0.81234, 0.0012), "0.8123");
    EXPECT_EQ(units.number(Quantity::Mass, 2468.3 * tonne, 35 * tonne), "2470");
}

TEST(TracedBooklet, CrossCurvesAndHydrostaticCurvesMakeOneShip)
{
    // A box 100 × 20 m in fresh water: the draught is Δ/2000, and until the deck goes under it is wall-sided.
    const auto km = [](double draft) { return draft / 2 + 400 / (12 * draft); };
    const auto kn = [&](double mass, double heel) {
        return std::sin(heel) * (km(mass / 2000) + 400 / (24 * mass / 2000) * std::pow(std::tan(heel), 2));
    };
    Scan cross{.axes = {{{0, 900}, 0, 0}, {{1000, 900}, 20'000, 0}, {{0, 0}, 0, 9}}, .kg = 6};
    for (const double heel : {10 * degree, 20 * degree}) {
        Trace& trace =
            cross.traces.emplace_back(Trace{.kind = Trace::Kind::CrossCurve, .stroke = 3, .heel = heel});
        for (int mass = 8000; mass <= 20'000; mass += 500)
            trace.points.emplace_back(mass / 20.0, 900 - 100 * (kn(mass, heel) - 6 * std::sin(heel)));
    }
    // The sheet's x is in centimetres. Displacement has 1,000 t to each from x = 2, and KM 0.5 m from 5 m at
    // x = 0.
    Scan curves{
        .axes = {{{0, 1000}, 0, 0}, {{1000, 1000}, 25, 0}, {{0, 0}, 0, 10}},
        .traces = {{.kind = Trace::Kind::Hydrostatic, .scale = {1000, 2, 0}},
                   {.kind = Trace::Kind::Hydrostatic, .shows = Trace::Shows::Km, .scale = {0.5, 0, 5}}}};
    for (int quarters = 12; quarters <= 40; ++quarters) {
        const double draft = quarters / 4.0;
        curves.traces[0].points.emplace_back(40 * (2 + 2 * draft), 1000 - 100 * draft);
        curves.traces[1].points.emplace_back(40 * (km(draft) - 5) / 0.5, 1000 - 100 * draft);
    }
    Warnings warnings;
    const Booklet booklet = tracedBooklet({cross, curves}, 1000, warnings);
    EXPECT_EQ(joined(warnings), "");
    const BookletPage page = bookletPage(booklet, 13'000 * tonne);
    EXPECT_NEAR(*page.loading.draft, 6.5, 0.002);
    EXPECT_NEAR(*page.loading.km, km(6.5), 0.003);
    EXPECT_NEAR(page.table.levers[2], kn(13'000, 20 * degree), 0.002);
    EXPECT_GT(booklet.leverError, 0.005);

    curves.traces[1].scale.factor = 1;
    tracedBooklet({cross, curves}, 1000, warnings);
    EXPECT_THAT(joined(warnings), HasSubstr("check the scales"));
    cross.traces[1].heel = 10 * degree;
    EXPECT_THAT(errorOf([&] { tracedBooklet({cross}, 1000, warnings); }),
                HasSubstr("two cross curves for 10°"));
}

/// V-shaped stations, 3 m wide at the deck and 4 m deep, at x = 0 and 10, at 100 pixels to the metre.
Scan veeBodyPlan()
{
    Scan scan{.axes = {{{500, 600}, 0, 0}, {{900, 600}, 4, 0}, {{500, 100}, 0, 5}}};
    for (const double x : {0, 10})
        scan.traces.push_back(
            {.kind = Trace::Kind::Station, .points = {{500, 600}, {650, 400}, {800, 200}}, .position = x});
    return scan;
}

TEST(TracedHull, ReversedHeightsAreRefused)
{
    Scan scan = veeBodyPlan();
    for (AxisPoint& point : scan.axes)
        point.y = 5 - *point.y;
    Warnings warnings;
    EXPECT_THAT(errorOf([&] { tracedOffsets(scan, warnings); }), HasSubstr("upside down"));
}

TEST(TracedHull, AProfileAddsTheBow)
{
    // An upright stem 5 m beyond the last station: a wedge of half the prism's section.
    const Scan side{.axes = {{{100, 600}, 0, 0}, {{900, 600}, 20, 0}, {{100, 400}, 0, 5}},
                    .traces = {{.kind = Trace::Kind::Profile,
                                .points = {{100, 440}, {100, 600}, {700, 600}, {700, 440}}}}};
    Warnings warnings;
    Offsets offsets = tracedOffsets(veeBodyPlan(), warnings, {side});
    offsets.surface = SurfaceKind::Linear;
    EXPECT_NEAR(Hull({offsets}).body().volume(), 12 * 10 + 12 * 5 / 2.0, 0.3);
    EXPECT_THAT(joined(warnings), HasSubstr("estimated from the stem"));
}

} // namespace
} // namespace evolute::test
