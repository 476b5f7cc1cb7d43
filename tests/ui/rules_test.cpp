#include "core/project/file/project_file.h"
#include "tests/ui/window.h"
#include "ui/widgets/fields/text_field.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/table_view.h"

#include <QClipboard>
#include <QLabel>
#include <QMenu>

namespace evolute::test {

class Judging : public Window {
protected:
    std::string plotLabels(const QString& name)
    {
        QStringList labels;
        for (const PlotMark& mark : find<Plot>(name).content().marks)
            labels << mark.label;
        return joined(labels);
    }
};

TEST_F(Judging, TheVerdictFollowsKgAndASelectedCriterionIsDrawn)
{
    openBox();
    EXPECT_EQ(figure("verdict"), "Passes");
    EXPECT_EQ(find<QLabel>("kg_limit").text(), "Passes up to 8.180 m");
    enter("kg", "8.181");
    EXPECT_EQ(figure("verdict"), "Fails");
    enter("kg", "7.5");

    clickTab("Particulars");
    enter("typed_flooding_angle", "40");
    clickButton("Sharp bilges");
    clickTab("Verdict");
    tick("Rules", "IMO weather");
    clickCell("Criteria", 7, 1);
    EXPECT_THAT(plotLabels("GZ curve"), AllOf(HasSubstr("a = 0.0214"), HasSubstr("b = 0.2887")));
    tick("Rules", "IMO turning");
    EXPECT_EQ(figure("verdict"), "Not known");
    EXPECT_THAT(find<QLabel>("notes").text().toStdString(), HasSubstr("Speed"));
}

TEST_F(Judging, AnOpeningGivesTheFloodingAngleAndAnArmItsCrossing)
{
    openBox();
    clickTab("Openings and windage");
    pasteInto("Openings", 0, 0, "Vent\t30\t8\t14");
    EXPECT_EQ(cellText("Openings", 0, 6), "26.57");
    EXPECT_EQ(figure("verdict"), "Fails");
    pasteInto("Openings", 0, 3, "high");
    EXPECT_EQ(cellText("Openings", 0, 3), "× high");
    EXPECT_EQ(project().topsides.openings.at(0).point.z(), 14);

    tick("Heeling levers", "IMO wind");
    EXPECT_THAT(plotLabels("GZ curve"), HasSubstr("static 1.72°"));
}

TEST_F(Judging, AnOpeningToPortAloneIsJudgedOnThatSideAndFadesTheCurve)
{
    openBox();
    clickTab("Openings and windage");
    pasteInto("Openings", 0, 0, "Vent\t30\t8\t14\tno");
    EXPECT_EQ(find<Readouts>("figures").item("verdict").note, "2 of 6 not met, port");
    EXPECT_EQ(find<QLabel>("kg_limit").text(), "No KG passes");
    clickTab("Verdict");
    EXPECT_THAT(cellText("Criteria", 2, 1).toStdString(), HasSubstr("To port"));
    clickCell("Criteria", 1, 1);
    const std::vector<PlotCurve>& curves = find<Plot>("GZ curve").content().curves;
    EXPECT_NEAR(curves.front().points.front().x(), -std::atan(0.5), 1e-6);
    EXPECT_EQ(std::ranges::count(curves, "GZ beyond downflooding", &PlotCurve::name), 1);

    clickTab("Openings and windage");
    pasteInto("Openings", 0, 5, "Weathertight");
    EXPECT_EQ(figure("verdict"), "Passes");
    pasteInto("Deck edge", 0, 0, "0\t15");
    EXPECT_EQ(figure("deck_edge_heel", "landmarks"), "26.57°");
}

TEST_F(Judging, AProvisionalPassLooksLikeNoOther)
{
    openBox();
    clickTab("Verdict");
    tick("Rules", "IMO offshore supply vessels");
    EXPECT_EQ(figure("verdict"), "Passes †");
    EXPECT_TRUE(find<QLabel>("kg_limit").text().endsWith("†"));
}

TEST_F(Judging, ATypedTableDoesNotTakeTheRulesOrParticularsOfTheHullBesideIt)
{
    const QStringList trawlers = project().rules.names;
    window.showPage("stability");
    choose("Curve", "Type a table of KN or GZ…");
    pasteInto("Levers", 0, 0, "heel\tGZ\n0\t0\n10\t0.05\n20\t0.15\n30\t0.3\n40\t0.4\n50\t0.3");
    enter("table_gm", "0.25"); // too little for a fishing vessel
    EXPECT_EQ(figure("verdict"), "Passes");
    clickTab("Verdict");
    tick("Rules", "IMO turning");
    EXPECT_THAT(find<QLabel>("notes").text().toStdString(), HasSubstr("Speed"));
    EXPECT_EQ(project().rules.names, trawlers);
}

TEST_F(Judging, AShipIsTypedFromHerBookletAndSaved)
{
    trigger("New ship from a &table");
    pasteInto("Levers", 0, 0,
              "heel\tKN\n0\t0\n10\t0.936\n20\t1.823\n30\t2.61\n45\t3.708\n60\t4.54\n75\t4.931\n90\t4.931");
    pasteInto("Displacements", 0, 0, "3900\t5.35");
    enter("traced_kg", "4.78");
    enter("table_fsc", "0.03");
    enter("heel", "30");
    EXPECT_EQ(figure("gz"), "0.205 m");
    EXPECT_EQ(figure("gm"), "0.540 m");
    EXPECT_EQ(figure("verdict"), "Passes");
    EXPECT_TRUE(parseProject(projectText(project())) == project());
    for (const QString& page : MainWindow::pageKeys()) {
        window.showPage(page);
        settle();
    }
    window.showPage("stability");
    while (window.document().history().canUndo())
        press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(figure("verdict"), "–");
}

TEST_F(Judging, LimitingKgAndRollFollowTheShip)
{
    openBox();
    clickTab("Limiting KG");
    EXPECT_THAT(plotLabels("Limiting KG"), HasSubstr("Now"));
    EXPECT_FALSE(find<Plot>("Limiting KG").content().curves.empty());

    click(*find<TextField>("limit_trims").findChild<QLineEdit*>());
    press(Qt::Key_A, Qt::ControlModifier);
    type("1 -0,5");
    press(Qt::Key_Return);
    EXPECT_EQ(project().limitTrims, (std::vector{-0.5 * degree, degree}));
    EXPECT_EQ(cellText("Limits", 0, 0), "-0.50");
    choose("Form of the limit", "Minimum GM");
    EXPECT_NEAR(find<Plot>("Limiting KG").content().alsoShown.front().y(), 5.0 / 6, 1e-9);

    clickTab("Roll");
    enter("typed_gyradius", "7.5");
    enter("wind_arm", "0.25");
    EXPECT_EQ(project().roll, RollSettings{.windArm = 0.25});
    EXPECT_EQ(figure("max_heel", "roll"), "26.32°");
    EXPECT_EQ(figure("capsized", "roll"), "no");
    enter("wave_height", "90");
    EXPECT_THAT(find<Plot>("Heel against time").content().message.toStdString(), HasSubstr("breaks"));
}

} // namespace evolute::test
