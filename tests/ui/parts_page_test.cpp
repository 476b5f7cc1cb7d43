#include "core/io/meshes/obj.h"
#include "core/project/file/export.h"
#include "tests/ui/window.h"
#include "ui/hull/parts/part_lines_view.h"

#include <QListWidget>

namespace evolute::test {

class PartsWindow : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        openBox();
        window.showPage("hull");
        settle();
        clickTab("Parts");
    }

    const std::vector<Part>& parts() { return project().hull.parts; }
    double volume() { return window.results().hull()->body().volume(); }

    void clickTick(const QString& name, int row)
    {
        auto& list = find<QListWidget>(name);
        click(*list.viewport(), QPointF(9, list.visualItemRect(list.item(row)).center().y()));
    }
};

TEST_F(PartsWindow, APartIsAddedTypedSwitchedOffAndDeleted)
{
    tick("Add a part", "Box");
    for (const auto& [field, text] : {std::pair("aft_end", "60"),
                                      {"forward_end", "70"},
                                      {"bottom", "15"},
                                      {"top", "24"},
                                      {"part_breadth", "5"}})
        enter(field, text);
    EXPECT_NEAR(volume(), 40'200, 1e-4);
    enter("centre_y", "6");
    clickButton("Mirrored");
    EXPECT_NEAR(volume(), 40'400, 1e-4);
    choose("Counts as", "Deducted");
    EXPECT_NEAR(volume(), 39'500, 1e-4);
    enter("part_breadth", "-1");
    EXPECT_THAT(find<NumberField>("part_breadth").problem().toStdString(), HasSubstr("above zero"));
    clickTick("List of parts", 0);
    EXPECT_NEAR(volume(), 40'000, 1e-4);
    clickButton("Delete the part");
    EXPECT_TRUE(parts().empty());
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(parts().size(), 1);
}

TEST_F(PartsWindow, ADragIsOneStepAndTheCurveFollows)
{
    tick("Add a part", "Deckhouse");
    const Part before = parts()[0];
    const double lever = window.results().stability()->curve().gz(80 * degree);
    auto& view = find<PartLinesView>("Body plan");
    Vec3 top = before.bounds().center();
    top.z() = before.high.z();
    drag(view, view.pixelOfPlace(top, 0), view.pixelOfPlace(top + Vec3(0, 0, 1.5), 0));
    EXPECT_NEAR(parts()[0].high.z(), top.z() + 1.5, 2 / view.scale());
    EXPECT_EQ(parts()[0].low, before.low);
    EXPECT_GT(window.results().stability()->curve().gz(80 * degree), lever + 0.01);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(parts()[0], before);
}

TEST_F(PartsWindow, AnOutlineThatWouldCrossItselfIsMarked)
{
    tick("Add a part", "Coaming");
    const Part before = parts()[0];
    pasteInto("Outline", 1, 1, "9");
    EXPECT_EQ(parts()[0], before);
    pasteInto("Outline", 1, 1, "-9");
    EXPECT_EQ(parts()[0].low.y(), -9);
}

TEST_F(PartsWindow, AMeshBecomesAPart)
{
    const QString path = folder.write("Funnel.obj", objText(boxMesh({10, 2, 19}, {12, 4, 30})));
    inNextDialog([&] {
        inNextDialog([&] { clickButton("Import"); });
        find<QLineEdit>("fileNameEdit").setText(path);
        QTest::keyClick(front().windowHandle(), Qt::Key_Return);
    });
    trigger("From a mesh or CAD file…");
    ASSERT_EQ(parts().size(), 1);
    EXPECT_EQ(parts()[0].name, "Funnel");
    EXPECT_NEAR(volume(), 40'040, 1e-4);
}

TEST_F(PartsWindow, TheBodiesOfAStepFileAreTicked)
{
    Project ship = project();
    ship.hull.parts = {{.name = "House", .low = {10, -5, 19}, .high = {20, 5, 25}}};
    Warnings warnings;
    const QString path = folder.write("ship.stp", exportedBytes(ship, "stp", warnings));
    inNextDialog([&] {
        EXPECT_THAT(figure("volume", "dimensions").toStdString(), testing::MatchesRegex("40.?500.*"));
        clickTick("Layers and bodies", 1);
        clickButton("Import");
    });
    drop(path);
    EXPECT_TRUE(project().hull.mesh && parts().empty());
    EXPECT_NEAR(volume(), 40'000, 1e-3);
}

} // namespace evolute::test
