#include "core/sailing/ocean/utc.h"
#include "tests/stand_in_client.h"
#include "tests/ui/window.h"
#include "ui/sailing/polar_chart.h"
#include "ui/sailing/sea_chart.h"
#include "ui/widgets/fields/text_field.h"
#include "ui/widgets/plots/plot.h"

#include <QCheckBox>
#include <QLabel>
#include <QMessageBox>
#include <QScopeGuard>
#include <QStandardPaths>

namespace evolute::test {
namespace {

class SailingWindow : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        clickButton("Sailing");
    }

    void enterText(const QString& field, const std::string& text)
    {
        click(*find<TextField>(field).findChild<QLineEdit*>());
        press(Qt::Key_A, Qt::ControlModifier);
        type(text);
        press(Qt::Key_Tab);
    }

    double number(const QString& key) { return figure(key).section(' ', 0, 0).remove(u'°').toDouble(); }
    std::string ending() { return find<QLabel>("ending").text().toStdString(); }
};

TEST_F(SailingWindow, AClickPicksAPointAndTheHeelLimitSlowsHer)
{
    auto& chart = find<PolarChart>();
    click(*chart.viewport(), chart.toScreen(90 * degree, 0.65));
    EXPECT_EQ(figure("speed"), "0.648 m/s"); // the reference value in 5 m/s
    EXPECT_GT(find<Plot>("After a disturbance").content().curves[0].points.size(), 20);

    enter("Heel limit", "1");
    EXPECT_EQ(figure("heel"), "1.00°");
    EXPECT_LT(number("speed"), 0.6);
    const auto curves = chart.chart()->series().size();
    click(find<QCheckBox>("Compare with no heel limit"), {8, 8});
    EXPECT_EQ(chart.chart()->series().size(), curves + 2);

    enter("Course", "10");
    EXPECT_THAT(find<Canvas>("From above").message().toStdString(), HasSubstr("cannot sail"));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(project().sailing.boat.heelLimit, 30 * degree);
}

TEST_F(SailingWindow, OnTheProjectsHullThePolarFollowsKg)
{
    window.document().reset(example("keel-yacht"));
    settle();
    click(find<QCheckBox>("Use this project's hull"), {8, 8});
    const double heel = number("heel");
    ASSERT_GT(heel, 1);
    clickButton("Stability");
    enter("KG", std::to_string(project().condition.kg + 0.5));
    clickButton("Sailing");
    EXPECT_GT(number("heel"), 1.5 * heel); // GM was 1.1 m
}

TEST_F(SailingWindow, APolarFileStandsInForTheBoatAndIsWrittenAgain)
{
    drop(folder.write("sloop.pol", "TWA\\TWS;10;40\n45;4;4\n180;4;4\n"));
    EXPECT_EQ(figure("speed"), "2.058 m/s");
    EXPECT_EQ(figure("upwind"), "45.0°");
    clickTab("Table");
    EXPECT_EQ(find<QTableView>("Table").model()->columnCount(), 3);
    inNextDialog([&] { answerFileDialog(folder.path("out.txt")); });
    trigger("Save the polar as…");
    EXPECT_THAT(readFile(folder.path("out.txt")).toStdString(), HasSubstr("\n10.0\t45.0\t4.0\t180.0\t4.0\n"));
}

TEST_F(SailingWindow, TheEndsAreTypedClickedOrDraggedAndLandIsRefused)
{
    clickTab("Voyage");
    EXPECT_EQ(figure("outcome"), "Arrived");
    auto& chart = find<SeaChart>();
    clickButton("Place destination");
    click(chart, chart.pixelOf({25 * degree, -25 * degree}));
    EXPECT_NEAR(project().sailing.plan.to.longitude / degree, -25, 0.1);
    drag(chart, chart.pixelOf(project().sailing.plan.from), chart.pixelOf({24 * degree, -22 * degree}));
    EXPECT_NEAR(project().sailing.plan.from.latitude / degree, 24, 0.1);
    EXPECT_LT(number("distance_nmi"), 300);

    enterText("From", "15N 33W");
    EXPECT_THAT(ending(), HasSubstr("is on land"));
    EXPECT_EQ(figure("outcome"), "–");
    enterText("From", "here");
    EXPECT_EQ(find<TextField>("From").findChild<QLineEdit*>()->property("wrong"), true);
    enterText("From", "15, -29");
    enterText("To", "15, -40");
    EXPECT_EQ(figure("outcome"), "Aground");
}

TEST_F(SailingWindow, ManyStartsAreCountedPlayedAndExported)
{
    clickTab("Voyage");
    enter("Maximum duration", "3");
    enter("Number of starts", "3");
    EXPECT_EQ(figure("arrived"), "0 % arrive");
    clickTab("All starts");
    clickCell("All starts", 2, 0);
    EXPECT_THAT(ending(), AllOf(HasSubstr("Out of time"), HasSubstr("2024-01-08 00:00")));
    clickButton("Play");
    EXPECT_LT(*find<NumberField>("Time").value(), 2 * day);
    inNextDialog([&] { answerFileDialog(folder.path("tracks.gpx")); });
    clickButton("Export tracks…");
    EXPECT_EQ(readFile(folder.path("tracks.gpx")).count("<trk>"), 3);
    EXPECT_THAT(readFile(folder.path("tracks.gpx")).toStdString(), HasSubstr("is synthetic"));
}

TEST_F(SailingWindow, DownloadsThroughTheUsersClientOrSaysHowToGetIt)
{
    const StandInClient client;
    const auto restore =
        qScopeGuard([path = qgetenv("PATH"), home = qgetenv("HOME"), cache = qgetenv("XDG_CACHE_HOME")] {
            qputenv("PATH", path);
            qputenv("HOME", home);
            qputenv("XDG_CACHE_HOME", cache);
        });
    const QByteArray tools = qgetenv("PATH");
    for (const char* name : {"PATH", "HOME", "XDG_CACHE_HOME"})
        qputenv(name, client.folder().toLocal8Bit());
    clickTab("Voyage");
    std::string said;
    inNextDialog([&] { said = static_cast<QMessageBox&>(front()).text().toStdString(); });
    clickButton("Download data…");
    EXPECT_THAT(said, HasSubstr("pipx install copernicusmarine"));

    client.install(StandInClient::delivers);
    qputenv("PATH", client.folder().toLocal8Bit() + ':' + tools);
    activate();
    enterText("From", "0, -0.1");
    enterText("To", "0.2, 0.4");
    enterText("Start", "2024-01-01");
    enter("Maximum duration", "2");
    inNextDialog([&] { clickButton("Yes"); });
    clickButton("Download data…");
    EXPECT_EQ(client.calls().size(), 2);
    EXPECT_THAT(find<QLabel>("sources").text().toStdString(), HasSubstr("Wind: wind-2024-01-01"));
    EXPECT_EQ(figure("outcome"), "Arrived");
    EXPECT_NEAR(number("drift_nmi"), 0.1 * number("days") * day / 1852, 0.1);
}

TEST_F(Window, TheTitleNamesTheBoatThatTheSailingPageShows)
{
    window.showPage("sailing");
    EXPECT_THAT(window.windowTitle().toStdString(), testing::StartsWith("The small boat"));
    window.showPage("hull");
    EXPECT_THAT(window.windowTitle().toStdString(), testing::StartsWith("Trawler"));
}

} // namespace
} // namespace evolute::test
