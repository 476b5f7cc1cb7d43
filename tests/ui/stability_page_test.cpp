#include "tests/ui/window.h"
#include "ui/stability/section_view.h"
#include "ui/widgets/plots/picture_export.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/result_view.h"

#include <QClipboard>
#include <QComboBox>
#include <QSlider>

namespace evolute::test {

TEST_F(Window, OpensOnTheTrawlerWithHerCurve)
{
    EXPECT_EQ(project().name, "Trawler");
    const std::vector<PlotCurve>& curves = find<Plot>().content().curves;
    const auto lost = std::ranges::find(curves, "GZ beyond downflooding", &PlotCurve::name);
    ASSERT_NE(lost, curves.end());
    EXPECT_GT(curves.at(0).points.size() + lost->points.size(), 90);
    EXPECT_EQ(find<SectionView>().message(), "");
}

TEST_F(Window, DraggingKgChangesGmAsOneUndoStepWhileTheAxesHoldStill)
{
    openBox();
    auto& slider = find<QSlider>("KG");
    const QRectF axes = find<Plot>().view();
    drag(slider, {slider.width() * 0.38, 10}, {slider.width() * 0.1, 10},
         [&] { EXPECT_EQ(find<Plot>().view(), axes); });
    ASSERT_LT(project().condition.kg, 3);
    EXPECT_EQ(figure("gm"), QString::number(25.0 / 3 - project().condition.kg, 'f', 3) + " m");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(figure("gm"), "0.833 m");
    EXPECT_FALSE(window.document().isModified());
}

TEST_F(Window, HeelFollowsTheFieldTheKeysAndTheMarker)
{
    openBox();
    enter("heel", "29");
    press(Qt::Key_Right);
    EXPECT_EQ(figure("gz"), "0.694 m"); // sin 30° · (5/6 + 5/3 · tan² 30°)
    auto& plot = find<Plot>();
    drag(plot, plot.toScreen({30 * degree, 1}), plot.toScreen({60 * degree, 1}));
    EXPECT_NEAR(*find<NumberField>("heel").value(), 60 * degree, 0.6 * degree);
    enter("heel", "-30");
    EXPECT_EQ(figure("gz"), "-0.694 m");
}

TEST_F(Window, DraughtAndDisplacementFollowEachOther)
{
    openBox();
    enter("displacement", "10250");
    EXPECT_NEAR(*find<NumberField>("draft").value(), 5, 1e-8);
    enter("draft", "7,5");
    EXPECT_NEAR(*find<NumberField>("displacement").value(), 15'375'000, 1e-3);
}

TEST_F(Window, AWrongValueIsMarkedWhereItWasTypedAndNotUsed)
{
    openBox();
    enter("displacement", "50000");
    EXPECT_THAT(find<NumberField>("displacement").problem().toStdString(), HasSubstr("41000 t"));
    enter("kg", "high");
    EXPECT_THAT(find<NumberField>("kg").problem().toStdString(), HasSubstr("not a number"));
    EXPECT_FALSE(window.document().isModified());
    enter("kg", "8.5");
    EXPECT_EQ(find<NumberField>("kg").problem(), "");
    EXPECT_EQ(figure("equilibrium_heel", "landmarks"), "17.55°");
}

TEST_F(Window, TheSwitchHoldsTheWaterOrTheShipLevel)
{
    openBox();
    enter("heel", "30");
    auto& view = find<SectionView>();
    const auto mastLean = [&] {
        return 90 - QLineF(view.pixelOf({0, 0, 0}), view.pixelOf({0, 0, 10})).angle();
    };
    EXPECT_NEAR(mastLean(), 30, 1e-6); // to the right, which is starboard from astern
    find<QComboBox>("Keep level").setFocus();
    press(Qt::Key_Down);
    EXPECT_NEAR(mastLean(), 0, 1e-6);
}

TEST_F(Window, APinnedCurveStaysAsItWas)
{
    openBox();
    const QPolygonF before = find<Plot>().content().curves.front().points;
    clickButton("Pin");
    enter("kg", "6");
    EXPECT_NE(find<Plot>().content().curves.front().points, before);
    EXPECT_EQ(find<Plot>().content().curves.back().points, before);
}

TEST_F(Window, APlotZoomsPansAndCopies)
{
    auto& plot = find<Plot>();
    const QRectF whole = plot.view();
    plot.setFocus();
    press(Qt::Key_Plus);
    EXPECT_LT(plot.view().width(), whole.width());
    const double left = plot.view().left();
    drag(plot, {350, 150}, {300, 150});
    EXPECT_GT(plot.view().left(), left);
    press(Qt::Key_Home);
    EXPECT_EQ(plot.view(), whole);
    press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->image().size(), 2 * plot.size());
}

TEST_F(Window, PicturesSaveInThreeFormats)
{
    for (const auto& [name, mark] :
         {std::pair("a.png", "PNG"), {"a.svg", "Dynamical stability"}, {"a.pdf", "%PDF"}}) {
        auto& plot = find<Plot>();
        savePicture(folder.path(name), plot.size(), [&](QPainter& painter) { plot.render(&painter); });
        EXPECT_TRUE(readFile(folder.path(name)).contains(mark)) << name;
    }
}

TEST_F(Window, TheHydrostaticTableCopiesAsASpreadsheetWouldTakeIt)
{
    openBox();
    clickButton("Hydrostatics");
    clickTab("Table");
    enter("step", "5");
    find<ResultView>().setFocus();
    press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(),
                AllOf(HasSubstr("Draught (m)\tVolume (m³)"), HasSubstr("\n10.000\t20000.0\t20500.0\t")));
    EXPECT_TRUE(find<ResultView>().csv().contains("\n5.000,10000.0,10250.0,50.000,2.500,"));
    for (const auto& [tab, curves] :
         {std::pair("Sectional areas", 1), {"Bonjean curves", 11}, {"Cross curves", 9}}) {
        clickTab(tab);
        EXPECT_EQ(find<Plot>().content().curves.size(), curves) << tab;
    }
}

} // namespace evolute::test
