#include "tests/ui/window.h"
#include "ui/hull/lines_view.h"
#include "ui/hull/shaded_view.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/table_view.h"

#include <QClipboard>
#include <QLabel>

namespace evolute::test {

class HullWindow : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        clickButton("Hull");
    }

    const std::vector<Station>& stations() { return project().hull.offsets.stations; }
    TableView& table() { return find<TableView>(); }
    QString note() { return find<QLabel>("note").text(); }

    void clickCell(int row, int column, Qt::KeyboardModifiers modifiers = {})
    {
        const QModelIndex index = table().model()->index(row, column);
        table().scrollTo(index);
        click(*table().viewport(), table().visualRect(index).center(), modifiers);
    }

    void paste(const QString& text)
    {
        QApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    void openExample(const QString& key)
    {
        window.files().openExample(key);
        settle();
    }
};

TEST_F(HullWindow, TypingAnOffsetChangesTheFiguresAndShowsByHowMuch)
{
    openBox();
    clickCell(1, 1);
    for (const char* text : {"12", "12"}) {
        type(text);
        press(Qt::Key_Tab);
    }
    // At x = 50 the section below the water has gained 2 × 2 × 10 m², tapering to each end.
    EXPECT_EQ(figure("displacement"), "22550.0 t");
    EXPECT_EQ(find<Readouts>("figures").item("displacement").note, "+1025.0 t");
    const PlotContent& plot = find<Plot>().content();
    EXPECT_FALSE(plot.curves[0].points.isEmpty());
    EXPECT_NE(plot.curves[0].points, plot.curves[1].points);
    type("11");
    press(Qt::Key_Return);
    EXPECT_EQ(table().currentIndex().row(), 2);
    EXPECT_EQ(window.document().history().count(), 3);
}

TEST_F(HullWindow, AWrongEntryStaysMarkedInItsCell)
{
    openBox();
    clickCell(0, 2);
    type("1O");
    press(Qt::Key_Return);
    EXPECT_EQ(table().model()->index(0, 2).data().toString(), "× 1O");
    EXPECT_THAT(note().toStdString(), HasSubstr("not a number"));
    EXPECT_FALSE(window.document().isModified());
}

TEST_F(HullWindow, PastesAndFillsBlocksAsSingleSteps)
{
    openBox();
    clickCell(0, 1);
    paste("8\t9,5\r\n7\t9\r\n");
    EXPECT_EQ(stations()[0].points, (std::vector<OffsetPoint>{{8, 0}, {9.5, 10}, {10, 20}}));
    clickCell(1, 1);
    clickCell(2, 2, Qt::ShiftModifier);
    press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(stations()[2].points, (std::vector<OffsetPoint>{{7, 0}, {9, 10}, {10, 20}}));
    press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->text(), "7.000\t9.000\n7.000\t9.000\n");
    EXPECT_EQ(window.document().history().count(), 2);

    clickCell(2, 0);
    paste("100\t7\t9\t10\n110\t1\t2\t3\n");
    EXPECT_EQ(stations().back(), (Station{110, {{1, 0}, {2, 10}, {3, 20}}}));
}

TEST_F(HullWindow, ACopiedGridPastesBackUnchangedAndIntoAnotherShip)
{
    const Offsets trawler = project().hull.offsets;
    const QString displacement = figure("displacement");
    clickCell(0, 0);
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_C, Qt::ControlModifier);
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_FALSE(window.document().isModified());

    press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
    openBox();
    clickCell(0, 0);
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(project().hull.offsets.waterlines, trawler.waterlines);
    EXPECT_NEAR(
        atDraft(Hull({.offsets = project().hull.offsets, .parts = example("trawler").hull.parts}), 2.6)
                .volume *
            1.025,
        displacement.chopped(2).toDouble(), 0.1);
}

TEST_F(HullWindow, DraggingAPointIsOneStepAndSelectsItsCell)
{
    openExample("wigley");
    const Project before = project();
    auto& view = find<LinesView>("Body plan");
    const QPointF from = view.pixelOf({16, 6});
    const double pixels = 0.5 * view.scale();
    drag(view, from, from + QPointF(pixels, 9));
    EXPECT_NEAR(stations()[16].points[6].y, wigleyBreadth(80, 3.75) + 0.5, 0.06);
    EXPECT_EQ(stations()[16].points[6].z, 3.75);
    EXPECT_EQ(table().currentIndex(), table().model()->index(16, 7));
    EXPECT_EQ(window.document().history().undoText(), "Move points");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(project() == before);
}

TEST_F(HullWindow, ACellChosenInTheTableIsNudgedInTheDrawing)
{
    openExample("wigley");
    clickCell(4, 7);
    find<LinesView>("Body plan").setFocus();
    press(Qt::Key_Left); // the after body is on the left, so this is outboard
    press(Qt::Key_Left);
    EXPECT_GT(stations()[4].points[6].y, wigleyBreadth(20, 3.75) + 0.01);
    EXPECT_EQ(window.document().history().count(), 1);
}

TEST_F(HullWindow, ThePointsEditorMarksKnucklesAndLosesNothing)
{
    openExample("launch");
    clickCell(3, 0);
    const Project before = project();
    clickTab("Points of a station");
    EXPECT_EQ(table().model()->index(2, 2).data(Qt::CheckStateRole), Qt::Checked);
    clickTab("Half-breadths");
    EXPECT_TRUE(project() == before);
    clickTab("Points of a station");
    clickCell(2, 2);
    press(Qt::Key_Space);
    EXPECT_FALSE(stations()[3].points[2].knuckle);
}

TEST_F(HullWindow, ASlipIsMarkedAndChangedOnlyWhenAsked)
{
    openExample("wigley");
    clickCell(7, 6);
    type("34.125");
    press(Qt::Key_Return);
    EXPECT_THAT(note().toStdString(), AllOf(HasSubstr("34.125 m"), HasSubstr("suggest 3.41")));
    EXPECT_EQ(stations()[7].points[5].y, 34.125);
    clickButton("Show it");
    clickButton("Use the suggestion");
    EXPECT_NEAR(stations()[7].points[5].y, 3.4125, 1e-9);
}

TEST_F(HullWindow, InsertsAndDeletesStationsAndWaterlines)
{
    openBox();
    clickCell(0, 1);
    inNextDialog([&] {
        enter("x", "-4");
        clickButton("OK");
    });
    trigger("Insert station…");
    EXPECT_EQ(stations().front().x, -4);
    inNextDialog([&] { clickButton("OK"); });
    trigger("Insert waterline…");
    EXPECT_EQ(project().hull.offsets.waterlines, (std::vector{0.0, 5.0, 10.0, 20.0}));
    EXPECT_EQ(figure("displacement"), "21320.0 t");
    clickCell(0, 3);
    trigger("Delete waterlines");
    clickCell(0, 0);
    trigger("Delete stations");
    EXPECT_EQ(stations().front(), (Station{0, {{10, 0}, {10, 5}, {10, 20}}}));
}

TEST_F(HullWindow, ReshapesToTypedTargetsAndRefusesInTheDialog)
{
    openExample("wigley");
    inNextDialog([&] {
        enter("cp", "0.99");
        clickButton("OK");
        EXPECT_NE(&front(), &window);
        enter("cp", "0.7");
        clickButton("OK");
    });
    trigger("Shift Cp and LCB…");
    inNextDialog([&] {
        enter("length", "50");
        clickButton("OK");
    });
    trigger("Scale…");
    EXPECT_EQ(figure("cp"), "0.700");
    EXPECT_EQ(figure("lcb"), "25.000 m");
}

TEST_F(HullWindow, ShowsAndTakesImperialUnits)
{
    openBox();
    trigger("&Imperial units");
    EXPECT_EQ(figure("draft"), "32.808 ft");
    clickCell(0, 1);
    type("30");
    press(Qt::Key_Return);
    EXPECT_NEAR(stations()[0].points[0].y, 9.144, 1e-12);
}

TEST_F(HullWindow, MakesANewHullFromDimensions)
{
    inNextDialog([&] {
        enter("length", "48");
        enter("breadth", "11");
        clickButton("OK");
    });
    press(Qt::Key_N, Qt::ControlModifier);
    EXPECT_EQ(project().perpendiculars->length(), 48);
    EXPECT_NEAR(boundsOf(project().hull).sizes().y(), 11, 0.02);
    EXPECT_TRUE(window.document().isModified());
}

TEST_F(HullWindow, TheShadedViewOrbits)
{
    auto& view = find<ShadedView>();
    const QImage before = view.grab().toImage();
    EXPECT_NE(before.pixel(before.width() / 2 + 25, before.height() / 2), before.pixel(1, 1));
    drag(view, {40, 40}, {120, 60});
    EXPECT_NE(view.grab().toImage(), before);
    press(Qt::Key_Home);
    EXPECT_EQ(view.grab().toImage(), before);
}

TEST_F(HullWindow, ItsOwnGridPastedBackKeepsATunnel)
{
    openExample("catamaran");
    clickCell(0, 0);
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
    paste(QApplication::clipboard()->text().replace("000\t", "\t")); // as a spreadsheet drops zeros
    EXPECT_FALSE(window.document().isModified());
}

TEST_F(HullWindow, SaysWhenALowerDeckRemovesOffsets)
{
    clickCell(8, table().model()->columnCount() - 3);
    type("0.811");
    press(Qt::Key_Return);
    EXPECT_THAT(note().toStdString(), HasSubstr("removed 7 offsets"));
}

TEST_F(HullWindow, ABoxInTheProfileSelectsPointsThatThenMoveUp)
{
    auto& view = find<LinesView>("Profile and half-breadth plan");
    const OffsetPoint before = stations()[9].points.back();
    const QPointF sheer = view.toScreen({stations()[9].x, before.z});
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, Qt::ShiftModifier,
                      inWindow(view, sheer - QPointF(14, 14)));
    QTest::mouseMove(window.windowHandle(), inWindow(view, sheer + QPointF(14, 14)));
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, Qt::ShiftModifier,
                        inWindow(view, sheer + QPointF(14, 14)));
    press(Qt::Key_Up);
    EXPECT_GT(stations()[9].points.back().z, before.z);
    EXPECT_EQ(stations()[9].points.back().y, before.y);
}

TEST_F(Window, ScaleLeavesTheMassesUnlessAsked)
{
    window.showPage("hull");
    const Weight before = project().loading.lightship.front();
    for (const bool scalesMasses : {false, true}) {
        inNextDialog([&] {
            enter("length", scalesMasses ? "96" : "48");
            if (scalesMasses)
                click(find<QAbstractButton>("Scale the masses too"), {8, 8});
            clickButton("OK");
        });
        trigger("Scale…");
        EXPECT_DOUBLE_EQ(*project().loading.lightship.front().mass, *before.mass * (scalesMasses ? 2 : 1));
        EXPECT_DOUBLE_EQ(*project().loading.lightship.front().lcg, *before.lcg * (scalesMasses ? 4 : 2));
    }
}

TEST_F(Window, APasteWithOneWrongCellChangesNothing)
{
    openBox();
    window.showPage("hull");
    const Project before = project();
    pasteInto("Half-breadths", 0, 2, "9\t8\n7\tsix\n");
    EXPECT_EQ(project(), before);
    EXPECT_EQ(cellText("Half-breadths", 0, 2), "10.000");
}

TEST_F(Window, ANumberInAnOpenCellKeepsTheUnitThatItWasTypedIn)
{
    openBox();
    window.showPage("hull");
    clickCell("Half-breadths", 1, 3);
    type("9.144");
    trigger("&Imperial units");
    press(Qt::Key_Return);
    EXPECT_EQ(cellText("Half-breadths", 1, 3), "30.000");
}

TEST_F(Window, TheHullPageFollowsTheChosenLoadingCondition)
{
    openBox();
    window.document().edit("Load", [](Project& box) {
        box.loading.lightship = {{"Hull", 8200 * tonne, 50, 0, 6}};
        box.loading.cases = {{"Light"}};
    });
    settle();
    choose("Curve", "Light");
    window.showPage("hull");
    settle();
    EXPECT_EQ(figure("draft"), "4.000 m"); // 8,000 m³ over 100 × 20 m
    EXPECT_EQ(figure("gm"), "4.333 m");    // 2 + 20²/48 − 6
    choose("Loading condition", "As set on the Stability page");
    EXPECT_EQ(figure("draft"), "10.000 m");
    window.showPage("stability");
    EXPECT_EQ(find<QComboBox>("Curve").currentIndex(), 0);
}

} // namespace evolute::test
