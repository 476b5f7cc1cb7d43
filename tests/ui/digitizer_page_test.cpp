#include "core/project/file/project_file.h"
#include "core/stability/booklet.h"
#include "tests/ui/drawn_plots.h"
#include "tests/ui/drawn_scans.h"
#include "tests/ui/window.h"
#include "ui/digitizer/scan_view.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/tables/result_view.h"

#include <QBuffer>
#include <QLabel>
#include <QListWidget>
#include <QPdfWriter>

namespace evolute::test {

class Digitizing : public Window {
protected:
    void clickPixel(const Vec2& pixel) { click(find<ScanView>(), find<ScanView>().screenOf(pixel)); }
    void clickValue(double x, double y) { clickPixel(Calibration(scan().axes, false).toPixel({x, y})); }
    const Scan& scan() { return project().scans.at(0); }

    double shown(const QString& title)
    {
        const QAbstractItemModel& model = *find<ResultView>("Results").model();
        for (int row = 0; row < model.rowCount(); ++row)
            if (model.index(row, 0).data().toString().startsWith(title))
                return QLocale().toDouble(model.index(row, 1).data().toString());
        throw std::runtime_error("no row " + title.toStdString());
    }
};

TEST_F(Digitizing, SixClicksTakeAPhotocopyToItsAreas)
{
    const DrawnCurve drawn(2);
    drop(folder.write("scan ø.dat", pngOf(drawn.image)));
    for (const AxisPoint& point : drawn.axes()) {
        clickPixel(point.pixel + Vec2(2, -2));
        type(QString::number(*point.x).toStdString());
        press(Qt::Key_Tab);
        type(QString::number(*point.y).toStdString());
        press(Qt::Key_Return);
        EXPECT_TRUE(find<ScanView>().hasFocus());
    }
    clickButton("Guided");
    for (const double heel : {0, 36, 75})
        clickPixel(drawn.onCurve(heel));
    EXPECT_NEAR(shown("Area, 0° to 30°"), DrawnCurve::area(30), 0.001);
    EXPECT_NEAR(shown("Area, 30° to 40°"), DrawnCurve::area(40) - DrawnCurve::area(30), 0.001);
    EXPECT_NEAR(shown("Vanishing angle"), 75, 0.4);

    EXPECT_EQ(project().name, "scan ø"); // and not the example's, whose place it took
    EXPECT_FALSE(project().hasHull());
    EXPECT_EQ(scan().traces.at(0).rules, QStringList{"imo-general"});
    EXPECT_EQ(loadProject(folder.write("saved.evolute", projectText(project()))).scans, project().scans);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_LT((scan().traces.at(0).points.back() - drawn.onCurve(36)).norm(), 3);
    press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);

    enter("drawn_kg", "5");
    clickButton("Show on the Stability page");
    enter("heel", "30");
    enter("traced_kg", "5.4");
    EXPECT_NEAR(figure("gz")
                    .section(QRegularExpression("\\s", QRegularExpression::UseUnicodePropertiesOption), 0, 0)
                    .toDouble(),
                DrawnCurve::lever(30) - 0.4 / 2, 0.003);
}

TEST_F(Digitizing, OneClickMeasuresAFigureWithItsHole)
{
    clickButton("Digitizer");
    clickButton("Example: a plane figure");
    clickValue(180, 40);
    EXPECT_NEAR(shown("Area"), 220 * 50 + 90 * 110 - pi * 22 * 22, 60);
}

TEST_F(Digitizing, StationsOnBothSidesBecomeAHull)
{
    clickButton("Digitizer");
    clickButton("Example: a body plan");
    for (const int side : {-1, 1}) {
        clickButton("New");
        clickButton("By hand");
        for (const double share : {0.0, 0.5, 1.0})
            clickValue(side * 3 * share, 4 * share);
        enter("position", side < 0 ? "0" : "10");
    }
    clickButton("Make the hull");
    EXPECT_NEAR(atDraft(Hull(project().hull), 2).volume, 10 * 2 * 1.5, 0.4); // a V-shaped prism
    EXPECT_EQ(scan().traces.size(), 2);
}

TEST_F(Digitizing, TwoClicksTakeAPlotToAVerdict)
{
    const DrawnPlot plot = drawnGzPlot({.skew = 1}, Qt::darkGreen);
    drop(folder.write("plot.png", pngOf(plot.image())));
    settle();
    EXPECT_TRUE(scan().axes.empty()); // they are only proposed
    clickButton("Use these axes");
    clickPixel(plot.pixel(25, DrawnCurve::lever(25)));
    EXPECT_NEAR(shown("Area, 0° to 30°"), DrawnCurve::area(30), 0.002);
    EXPECT_EQ(figure("verdict"), "Passes");
}

TEST_F(Digitizing, CrossCurvesBecomeAShipWithALimitingKg)
{
    // A circular section has its M at the centre, 4 m up, at every heel: GZ = (4 − KG)·sin φ. Here KM falls
    // with the load.
    const auto km = [](double mass) { return 4.4 - mass / 5000; };
    DrawnPlot plot({500, 1000, 1500, 2000, 2500, 3000, 3500}, {0, 1, 2, 3, 4, 5}, {});
    for (int heel = 10; heel <= 60; heel += 10)
        plot.graph([&](double mass) { return km(mass) * std::sin(heel * degree); }, 1000, 3000,
                   QPen(Qt::black, 2.6));
    drop(folder.write("kn.png", pngOf(plot.image())));
    settle();
    clickButton("Use these axes");
    for (int heel = 10; heel <= 60; heel += 10) {
        clickPixel(plot.pixel(1750, km(1750) * std::sin(heel * degree)));
        type(std::to_string(heel));
        press(Qt::Key_Return);
    }
    clickButton("Make the ship");
    EXPECT_EQ(parseProject(projectText(project())), project());
    clickTab("Limiting KG");
    // The area to 30° governs: (KM − KG)·(1 − cos 30°) = 0.055. The limit lies on the safe side of that, by
    // the scan's error.
    const double exact = km(1000) - 0.055 / (1 - std::cos(30 * degree));
    EXPECT_EQ(cellText("Limits", 0, 0).toDouble(), 1000);
    EXPECT_THAT(cellText("Limits", 0, 1).toDouble(), AllOf(testing::Lt(exact), testing::Gt(exact - 0.1)));
}

TEST_F(Digitizing, OneClickForEachStationGivesAHull)
{
    // Quarter ellipses, 4 m deep. The half-breadths give a volume of π/2 · 4 · Σ b · spacing, by the
    // trapezoid rule.
    const std::array breadths{1.2, 2.0, 2.8, 3.5, 2.6, 1.5};
    DrawnPlot plot({-4, -2, 0, 2, 4}, {-1, 0, 1, 2, 3, 4, 5}, {});
    const auto on = [&](std::size_t i, double angle) {
        return Vec2((i < 3 ? -1 : 1) * breadths[i] * std::sin(angle), 4 - 4 * std::cos(angle));
    };
    for (std::size_t i = 0; i < breadths.size(); ++i)
        plot.line([&](double angle) { return on(i, angle); }, 0, pi / 2, QPen(Qt::black, 2.4));
    drop(folder.write("body.png", pngOf(plot.image())));
    settle();
    clickButton("Use these axes");
    choose("Kind", "Station of a body plan");
    enter("spacing", "5");
    for (std::size_t i = 0; i < breadths.size(); ++i)
        clickPixel(plot.pixel(on(i, 1).x(), on(i, 1).y()));
    clickButton("Make the hull");
    Offsets offsets = project().hull.offsets;
    ASSERT_EQ(offsets.stations.size(), 6U);
    EXPECT_EQ(offsets.stations.back().x, 25);
    offsets.surface = SurfaceKind::Linear;
    EXPECT_NEAR(Hull({offsets}).body().volume() / (2 * pi * 5 * (2.0 + 2.8 + 3.5 + 2.6 + (1.2 + 1.5) / 2)), 1,
                0.015);
    EXPECT_THAT(find<QLabel>("hint").text().toStdString(), HasSubstr("dashed orange lines"));
}

TEST_F(Digitizing, APageIsChosenTurnedAndPartlyIgnored)
{
    DrawnPlot plot = drawnGzPlot({}, Qt::red);
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&pdf);
        writer.setPageLayout(
            {QPageSize(QSizeF(760, 1100) * 72 / 300, QPageSize::Point), QPageLayout::Portrait, {}});
        QPainter painter(&writer);
        writer.newPage();
        painter.drawImage(painter.viewport(), plot.image().transformed(QTransform().rotate(-90)));
    }
    inNextDialog([&] {
        auto& pages = find<QListWidget>("Page");
        settle();
        click(*pages.viewport(), pages.visualItemRect(pages.item(1)).center());
        clickButton("OK");
    });
    drop(folder.write("booklet.pdf", pdf.data()));
    activate();
    settle();
    EXPECT_EQ(scan().name, "booklet.pdf, page 2");
    trigger("Turn a quarter clockwise");
    settle();
    clickButton("Use these axes");

    trigger("Ignore a region");
    auto& view = find<ScanView>();
    const Calibration map(scan());
    drag(view, view.screenOf(map.toPixel({45, 0.95})), view.screenOf(map.toPixel({82, -0.22})));
    clickValue(25, DrawnCurve::lever(25));
    EXPECT_NEAR(map.toValue(scan().traces.at(0).points.back()).x(), 45, 1);
    EXPECT_EQ(parseProject(projectText(project())), project());
}

TEST_F(Digitizing, TheSwatchChoosesBetweenCrossingLinesAndTheNextImageReusesTheAxes)
{
    DrawnPlot plot({0, 20, 40, 60, 80}, {0, 0.5, 1}, {});
    plot.graph([](double x) { return x / 100; }, 0, 80, QPen(Qt::red, 3));
    plot.graph([](double x) { return 0.6 - x / 200; }, 0, 80, QPen(Qt::blue, 2));
    drop(folder.write("first.png", pngOf(plot.image())));
    settle();
    clickButton("Use these axes");
    choose("Kind", "Any other curve");
    std::vector<double> integrals;
    for (const char* colour : {"Colour 2", "Colour 3"}) { // the first is the black of the grid
        tick("Colour", colour);
        clickValue(40, 0.4);
        integrals.push_back(shown("Integral"));
    }
    EXPECT_NEAR(Calibration(scan()).toValue(scan().traces[0].points[0]).y(), 0, 0.01);
    EXPECT_NEAR(Calibration(scan()).toValue(scan().traces[1].points[0]).y(), 0.6, 0.01);
    EXPECT_THAT(integrals, testing::Each(testing::DoubleNear(32, 0.4)));

    drop(folder.write("second.png", pngOf(plot.image().copy(-6, 4, 1100, 760))));
    clickButton("Use the calibration of the previous image");
    EXPECT_LT((Calibration(project().scans[1]).toPixel({40, 0.5}) - plot.pixel(40, 0.5) - Vec2(6, -4)).norm(),
              0.7);
}

} // namespace evolute::test
