#include "core/project/file/project_file.h"
#include "tests/ui/drawn_scans.h"
#include "tests/ui/window.h"
#include "ui/digitizer/scan_view.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/tables/result_view.h"

#include <QLabel>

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

} // namespace evolute::test
