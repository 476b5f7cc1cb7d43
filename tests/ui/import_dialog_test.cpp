#include "tests/ui/window.h"
#include "ui/import/leak_view.h"
#include "ui/widgets/tables/table_view.h"

#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>

namespace evolute::test {

class ImportWindow : public Window {
protected:
    std::string label(const QString& name) { return find<QLabel>(name).text().toStdString(); }

    void clickHeading(Qt::Orientation orientation, int section)
    {
        QHeaderView& header = orientation == Qt::Horizontal ? *find<TableView>().horizontalHeader()
                                                            : *find<TableView>().verticalHeader();
        const int middle = header.sectionViewportPosition(section) + header.sectionSize(section) / 2;
        click(*header.viewport(), orientation == Qt::Horizontal ? QPoint(middle, 8) : QPoint(8, middle));
    }
};

TEST_F(ImportWindow, ACleanFileOpensAtOnce)
{
    drop(folder.write("pontoon.csv", "x,0,1.5\n0,2,2\n8,2,2\n"));
    EXPECT_EQ(project().name, "pontoon");
    EXPECT_THAT(banner(), HasSubstr("set your own"));
}

TEST_F(ImportWindow, AsksForWhatIsMissingAndTakesCorrections)
{
    inNextDialog([&] {
        EXPECT_THAT(label("problem"), HasSubstr("give Lpp or the station spacing"));
        EXPECT_FALSE(find<QAbstractButton>("Import").isEnabled());
        enter("station_spacing", "10");
        EXPECT_EQ(figure("length", "dimensions"), "30.000 m");
        clickHeading(Qt::Vertical, 4);
        clickButton("Leave out");
        clickHeading(Qt::Horizontal, 3);
        choose("Read as", "Camber");
        choose("Half-breadths in", "ft");
        EXPECT_EQ(figure("breadth", "dimensions"), "6.096 m");
        clickButton("Import");
    });
    drop(folder.write("ship.csv", "Stn,0 m,3 m,?\n0,10,10,0.1\n1,10,10,0.1\n2,10,10,0.1\n3,1,1,0.1\n"));
    EXPECT_EQ(project().hull.offsets.stations.back(), (Station{20, {{3.048, 0}, {3.048, 3}}, 0.1}));
}

TEST_F(ImportWindow, ReadsOnlyTheChosenRangeOfTheClipboard)
{
    QApplication::clipboard()->setText("x\t0\t2\n0\t1\t1\n9\t1\t1\n\nx\t0\t1\t2\n0\t3\t3\t3\n20\t3\t3\t3\n");
    inNextDialog([&] {
        EXPECT_THAT(label("problem"), HasSubstr("both in A5:D7 and in A1:C3"));
        auto& table = find<TableView>();
        drag(*table.viewport(), table.visualRect(table.model()->index(0, 0)).center(),
             table.visualRect(table.model()->index(2, 2)).center());
        clickButton("Use as the table");
        clickButton("Import");
    });
    trigger("Import from the &clipboard");
    EXPECT_EQ(project().hull.offsets.stations.back().x, 9);
}

TEST_F(ImportWindow, ShowsWhereAMeshLeaksAndLeavesTheProjectAlone)
{
    enter("kg", "3");
    const Project before = project();
    Mesh holed = boxShip(40, 10, 6);
    holed.triangles.erase(holed.triangles.begin());
    bool asked = false;
    inNextDialog([&] {
        asked = find<LeakView>().isVisible();
        EXPECT_THAT(label("problem"), HasSubstr("leaks"));
    });
    drop(folder.write("holed.stl", textStl(holed)));
    EXPECT_TRUE(asked);
    EXPECT_TRUE(project() == before);
}

TEST_F(ImportWindow, CancellingLeavesTheProjectAlone)
{
    window.files().open({folder.write("box.stl", textStl(boxShip(40, 10, 6)))});
    for (Worker* worker : window.findChildren<Worker*>())
        worker->cancel();
    settle();
    EXPECT_EQ(project().name, "Trawler");
    EXPECT_THAT(banner(), HasSubstr("Cancelled"));
}

TEST_F(ImportWindow, CutsAMeshIntoStationsAndExportsThem)
{
    drop(folder.write("box.stl", textStl(boxShip(40, 10, 6))));
    clickButton("Hull");
    inNextDialog([&] { clickButton("OK"); });
    clickButton("Cut into stations…");
    activate();
    EXPECT_THAT(label("note"), HasSubstr("2400 m³ in place of 2400 m³"));
    EXPECT_EQ(project().hull.mesh, nullptr);
    inNextDialog([&] { answerFileDialog(folder.path("out")); });
    press(Qt::Key_E, Qt::ControlModifier);
    EXPECT_TRUE(readFile(folder.path("out.csv")).startsWith("x,"));
}

} // namespace evolute::test
