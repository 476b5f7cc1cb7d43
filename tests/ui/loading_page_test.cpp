#include "core/project/file/project_file.h"
#include "tests/ui/window.h"
#include "ui/widgets/plots/plot.h"

#include <QLabel>
#include <QListWidget>

namespace evolute::test {

class Loads : public Window {
protected:
    /// The box, with a half-full tank that takes 0.081 m from her GM of 1.077 m.
    void loadBox()
    {
        openBox();
        clickButton("Loading");
        clickTab("Lightship");
        pasteInto("Lightship", 0, 0, "Ship\t19500\t50\t0\t7.5");
        clickTab("Tanks");
        pasteInto("Tanks", 0, 0, "Ballast\t40\t60\t-5\t5\t0\t10\t1");

        enter("fill_1", "50");
    }

    std::string shownProblems()
    {
        QStringList texts;
        for (const QLabel* label : window.findChildren<QLabel*>())
            if (label->isVisible() && label->property("role") == "error")
                texts << label->text();
        return joined(texts);
    }
};

TEST_F(Loads, AConditionIsTypedAndFloats)
{
    loadBox();
    EXPECT_EQ(figure("draft"), "10.000 m");
    EXPECT_EQ(figure("gm_solid"), "1.077 m");
    EXPECT_EQ(figure("gm"), "0.996 m");
    EXPECT_EQ(cellText("Tanks", 0, 10), "2000.0");
    EXPECT_TRUE(parseProject(projectText(project())) == project());

    clickTab("Weights");
    pasteInto("Weights", 0, 0, "VCG\tName\tMass\tLCG\tTCG\n10\tCargo\t2050\t50\t0.2");
    EXPECT_EQ(figure("displacement"), "22550.0 t");
    EXPECT_EQ(find<Readouts>("figures").item("list").note, "to port");
    clickTab("All conditions");
    EXPECT_EQ(cellText("Comparison", 0, 1), "Passes");
}

TEST_F(Loads, FaultsShowAtTheirRowsAndNothingTypedIsLost)
{
    loadBox();
    enter("fill_1", "120");
    EXPECT_THAT(shownProblems(), HasSubstr("not 120 %"));
    EXPECT_EQ(figure("gm"), "0.996 m");

    pasteInto("Tanks", 0, 1, "400\t600");
    EXPECT_THAT(shownProblems(), HasSubstr("Row 1: The tank lies outside the hull"));
    EXPECT_EQ(cellText("Tanks", 0, 1), "400.000");
    press(Qt::Key_Z, Qt::ControlModifier);

    clickTab("Weights");
    pasteInto("Weights", 0, 0, "Stores\t5\t50\t0\t9\nOre\t90000\t50\t0\t5");
    EXPECT_THAT(shownProblems(), HasSubstr("Row 2: The ship sinks"));
    clickCell("Weights", 1, 1);
    press(Qt::Key_Delete, Qt::ControlModifier);
    EXPECT_EQ(figure("displacement"), "20505.0 t");
}

TEST_F(Loads, TooManyTanksAreNamedAsTheCause)
{
    loadBox();
    window.document().edit({}, [](Project& project) {
        while (project.loading.tanks.size() <= 1000)
            project.loading.insertTank(0, Tank(project.loading.tanks.back()));
    });
    settle();
    EXPECT_TRUE(std::ranges::any_of(window.findChildren<QLabel*>(), [](const QLabel* label) {
        return label->isVisible() && label->text().contains("1 000 tanks");
    }));
}

TEST_F(Loads, TheStabilityPageAsksWhatIfWithoutChangingTheCondition)
{
    loadBox();
    const Project before = project();
    clickButton("Show GZ curve");
    enter("heel", "30");
    EXPECT_EQ(figure("gz"), "0.769 m");
    enter("kg", "7.456");
    EXPECT_EQ(figure("gz"), "0.669 m");
    EXPECT_TRUE(project() == before);
    clickButton("Restore");
    EXPECT_EQ(figure("gm"), "0.996 m");
}

TEST_F(Loads, AnIncliningTestIsEnteredAndBecomesTheLightship)
{
    openBox();
    clickButton("Loading");
    clickTab("Inclining test");
    pasteInto("Pendulums", 0, 1, "5");
    // Δ·GM = 20000 t·m, and the fourth reading is 0.05 m out.
    pasteInto("Shifts", 0, 0,
              "50\t8\t\t0.1\n50\t8\t\t0.2\n50\t-8\t\t0.1\n50\t-8\t\t0.05\n50\t-8\t\t-0.1\n50\t-8\t\t-0."
              "2\n50\t8\t\t-0.1\n50\t8\t\t0");
    EXPECT_EQ(find<Plot>("Plot").content().marks.at(3).label, "4: outlier");
    clickButton("Leave out the outliers");
    EXPECT_EQ(find<Plot>("Plot").content().marks.at(3).label, "4: left out");

    enter("draft_aft", "10");
    enter("draft_forward", "10");
    enter("test_density", "1");
    EXPECT_EQ(figure("gm", "inclined"), "1.000 m");
    EXPECT_EQ(figure("kg", "inclined"), "7.333 m");
    clickButton("Use as the project's lightship");
    EXPECT_NEAR(*project().loading.lightship.at(0).mass, 20000 * tonne, 1e-3);

    clickTab("Planning");
    enter("roll_period", "17.6");
    EXPECT_THAT(find<QLabel>("roll_gm").text().toStdString(),
                AllOf(HasSubstr("about 1.000 m"), HasSubstr("over 70 m")));
}

TEST_F(Loads, EachConditionOnASheetIsOffered)
{
    loadBox();
    const QString path = folder.write("loads.csv", "condition,name,mass,lcg,vcg\nOutward,Cargo,2000,50,5\n"
                                                   "Homeward,Cargo,1000,50,5\n");
    inNextDialog([&] {
        inNextDialog([&] {
            auto& list = find<QListWidget>("Conditions");
            EXPECT_EQ(list.count(), 2);
            click(*list.viewport(), list.visualItemRect(list.item(0)).center());
            press(Qt::Key_Space);
            clickButton("OK");
        });
        answerFileDialog(path);
    });
    trigger("Import a table of loads…");
    ASSERT_EQ(project().loading.cases.size(), 2U);
    EXPECT_EQ(project().loading.cases.back().name, "Homeward");
    EXPECT_EQ(figure("displacement"), "20500.0 t");
}

} // namespace evolute::test
