#include "core/project/resizing.h"
#include "tests/ui/window.h"
#include "ui/hull/shaping/sculpt_view.h"
#include "ui/hull/shaping/shaping_view.h"

#include <QBuffer>
#include <QLabel>
#include <QListWidget>
#include <QPainter>

namespace evolute::test {

class Shaping : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        window.document().reset(example("launch"));
        window.showPage("hull");
        settle();
    }

    const Offsets& offsets() { return project().hull.offsets; }
    ShapingView& profile() { return find<ShapingView>("Profile and half-breadth plan"); }
    ShapingView& body() { return find<ShapingView>("Body plan"); }
    int steps() { return window.document().history().index(); }
    double displacement()
    {
        return project().density *
               atDraft(Hull(project().hull, project().perpendiculars), project().designDraft).volume;
    }

    void chooseLine(const QString& name)
    {
        auto& list = find<QListWidget>("Line");
        click(*list.viewport(), list.visualItemRect(list.findItems(name, Qt::MatchExactly).at(0)).center());
    }

    void typeCell(int row, int column, const std::string& text)
    {
        clickCell("Handles", row, column);
        type(text);
        press(Qt::Key_Return);
    }

    Vec3 handle(int row)
    {
        return {cellText("Handles", row, 0).toDouble(), cellText("Handles", row, 1).toDouble(),
                cellText("Handles", row, 2).toDouble()};
    }

    std::string notes()
    {
        QStringList texts;
        for (const QLabel* label : window.findChildren<QLabel*>())
            if (label->isVisible())
                texts << label->text();
        return texts.join('\n').toStdString();
    }

    void picture(const QString& name)
    {
        if (const QString place = qEnvironmentVariable("EVOLUTE_PICTURES"); !place.isEmpty()) {
            QTest::qWait(400);
            EXPECT_TRUE(front().grab().save(place + '/' + name + ".png"));
        }
    }
};

/// The designer's walk of the manual. A gesture is a click, a drag, a choice or a typed number.
TEST_F(Shaping, TheWorkboatIsDrawnInUnderFortyGestures)
{
    int gestures = 0;
    const auto gesture = [&](const std::function<void()>& act) {
        act();
        ++gestures;
    };
    inNextDialog([&] {
        gesture([&] { choose("Type", "Hard-chine launch"); });
        gesture([&] { choose("Length is measured", "Overall"); });
        for (const auto& entry : {std::pair("length", "12"),
                                  {"breadth", "4"},
                                  {"depth", "1.9"},
                                  {"draft", "0.8"},
                                  {"bow_height", "0.6"},
                                  {"transom_rake", "12"},
                                  {"chine_height", "1.4"}})
            gesture([&] { enter(entry.first, entry.second); });
        EXPECT_EQ(figure("length", "preview"), "12.000 m");
        gesture([&] { clickButton("OK"); });
    });
    gesture([&] { trigger("&New hull…"); });

    gesture([&] { clickTab("Parts"); });
    gesture([&] { trigger("Deckhouse"); });
    for (const auto& entry : {std::pair("aft_end", "6"), {"forward_end", "8.6"}, {"top", "4.1"}})
        gesture([&] { enter(entry.first, entry.second); });
    gesture([&] { trigger("Skeg"); });

    gesture([&] { clickTab("Targets"); });
    gesture([&] { enter("target_displacement", "14"); });
    gesture([&] { clickTab("Long lines"); });
    gesture([&] { chooseLine("Deadrise"); });
    gesture([&] { typeCell(1, 1, "16"); });
    gesture([&] { typeCell(0, 1, "14"); });
    gesture([&] { chooseLine("Chine"); });
    picture("workboat");
    EXPECT_LT(gestures, 40);

    const Hull hull(project().hull, project().perpendiculars);
    const MainDimensions size = mainDimensions(project(), hull);
    EXPECT_NEAR(hull.length(), 12, 1e-3);
    EXPECT_NEAR(size.breadth, 4, 1e-3);
    EXPECT_NEAR(size.depth, 1.9, 1e-3);
    EXPECT_NEAR(project().density * atDraft(hull, 0.8).volume, 14000, 2);
    EXPECT_EQ(figure("displacement"), "14.00 t");
    EXPECT_EQ(hull.parts().size(), 2);

    // Measured on the surface, as a boatbuilder would: the foot of the transom, and the chine where it meets
    // that.
    const std::vector<LongLine> lines = longLinesOf(offsets());
    ASSERT_EQ(lines.size(), 3);
    const Vec3 chine = hull.bare().edges()[1].front();
    const Vec3 foot =
        std::ranges::min(hull.bare().edges().back(), {}, [](const Vec3& point) { return point.z(); });
    EXPECT_NEAR(std::atan2(chine.z() - foot.z(), chine.y()) / degree, 14, 0.3);
    EXPECT_NEAR(std::atan2(foot.x() - chine.x(), chine.z() - foot.z()) / degree, 12, 1e-6);
    EXPECT_EQ(lines[1].places.back().y(), 0);
    for (std::size_t i = 1; i < lines[1].places.size(); ++i)
        EXPECT_GT(lines[1].places[i].z(), lines[1].places[i - 1].z() - 1e-3) << i;
}

TEST_F(Shaping, ADraggedHandleCarriesTheFiguresAndIsOneStep)
{
    clickTab("Long lines");
    chooseLine("Chine");
    const Offsets before = offsets();
    const Vec3 from = handle(1);
    QString shown = figure("displacement");
    drag(profile(), profile().pixelOfPoint(from, 1), profile().pixelOfPoint(from + Vec3(0, 0, 0.3), 1), [&] {
        const QString now = figure("displacement");
        EXPECT_NE(std::exchange(shown, now), now);
    });
    EXPECT_NEAR(handle(1).z(), from.z() + 0.3, 0.03);
    EXPECT_EQ(handle(1).x(), from.x());
    EXPECT_LT(displacement(), 6200);
    EXPECT_EQ(steps(), 1);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(offsets(), before);

    typeCell(1, 1, "-1");
    EXPECT_THAT(notes(), HasSubstr("The move stopped"));
    EXPECT_NEAR(handle(1).y(), 0.2, 0.2);
    typeCell(1, 2, "high");
    EXPECT_THAT(notes(), HasSubstr("high"));
}

TEST_F(Shaping, SnappingRoundsAHandleAndTheTransomIsRakedByItsOwn)
{
    clickTab("Long lines");
    clickButton("Snap");
    const Vec3 from = handle(1);
    drag(profile(), profile().pixelOfPoint(from, 1), profile().pixelOfPoint(from + Vec3(0, 0, 0.33), 1));
    EXPECT_NEAR(std::remainder(handle(1).z(), 0.1), 0, 1e-9);
    EXPECT_GT(handle(1).z(), from.z());

    const Vec3 transom = transomHandle(offsets());
    drag(profile(), profile().pixelOfPoint(transom, 1), profile().pixelOfPoint(transom + Vec3(0.2, 0, 0), 1));
    EXPECT_NEAR(offsets().transomRake, std::atan(0.4 / 1.31), degree);
}

TEST_F(Shaping, AChineIsRemovedAndAdded)
{
    clickTab("Long lines");
    chooseLine("Chine");
    clickButton("Remove the chine");
    EXPECT_EQ(longLinesOf(offsets()).size(), 2);
    chooseLine("Bilge radius");
    typeCell(1, 1, "0.6");
    EXPECT_EQ(cellText("Handles", 1, 1), "0.600");
    inNextDialog([&] { clickButton("OK"); });
    clickButton("Add a chine…");
    EXPECT_EQ(longLinesOf(offsets()).size(), 3);
    EXPECT_EQ(steps(), 3);
}

TEST_F(Shaping, ALockHoldsThroughASoftDrag)
{
    clickTab("Targets");
    click(find<QAbstractButton>("Lock Displacement"), {8, 10});
    clickButton("Soft drag");
    const double before = displacement();
    const Offsets old = offsets();
    const QPointF from = body().pixelOf({7, 1});
    drag(body(), from, from + QPointF(12, 8), [&] { EXPECT_NEAR(displacement() / before, 1, 1e-4); });
    EXPECT_GT(offsets().stations[7].points[1].y, old.stations[7].points[1].y + 0.08);
    EXPECT_GT(offsets().stations[8].points[1].y, old.stations[8].points[1].y + 0.03);
    EXPECT_EQ(steps(), 1);

    enter("target_displacement", "60");
    EXPECT_THAT(notes(), HasSubstr("out of reach at this breadth"));
    EXPECT_EQ(steps(), 1);

    enter("design_draft", "0.6");
    EXPECT_THAT(notes(), HasSubstr("its lock is released: Displacement 6.310 t"));
    EXPECT_FALSE(find<QAbstractButton>("Lock Displacement").isChecked());
}

TEST_F(Shaping, TheHullIsPulledOutInThreeDimensions)
{
    clickButton("Soft drag");
    auto& view = find<SculptView>();
    const Offsets before = offsets();
    const OffsetPoint point = before.stations[9].points[3];
    window.document().setHeel(0);
    settle();
    const Vec3 place(before.stations[9].x, -point.y, point.z);
    drag(view, *view.pixelOf(place), *view.pixelOf(place + Vec3(0, -0.3, 0), true));
    EXPECT_GT(offsets().stations[9].points[3].y, point.y + 0.1);
    EXPECT_GT(offsets().stations[8].points[3].y, before.stations[8].points[3].y);
    EXPECT_EQ(offsets().stations[9].points[2], before.stations[9].points[2]);
    EXPECT_EQ(steps(), 1);
}

TEST_F(Shaping, APointTakesTypedCoordinates)
{
    click(body(), body().pixelOf({7, 3}));
    inNextDialog([&] {
        enter("half_breadth", "1.25");
        enter("height", "1.1");
        clickButton("OK");
    });
    press(Qt::Key_Return);
    EXPECT_NEAR((offsets().stations[7].points[3].position() - Vec2(1.25, 1.1)).norm(), 0, 1e-8);
}

TEST_F(Shaping, EveryColouringHasItsKeyAndTheVerdictFollowsKg)
{
    auto& choice = find<QComboBox>("Colouring");
    QImage last = find<SculptView>().grab().toImage();
    for (int i = 1; i < choice.count(); ++i) {
        choose("Colouring", choice.itemText(i));
        EXPECT_FALSE(find<SculptView>().colourKey().caption.isEmpty()) << choice.itemText(i);
        const QImage now = find<SculptView>().grab().toImage();
        EXPECT_TRUE(std::exchange(last, now) != now || i > 5) << choice.itemText(i);
    }
    EXPECT_EQ(figure("verdict"), "Passes");
    EXPECT_TRUE(figure("margin").startsWith('+'));
    window.document().edit({}, [](Project& edited) { edited.condition.kg = 1.5; });
    settle();
    EXPECT_EQ(figure("verdict"), "Fails");
    EXPECT_FALSE(figure("margin").startsWith('+'));
}

TEST_F(Shaping, VariantsAreSwitchedAndCompared)
{
    inNextDialog([&] {
        type("Heavy");
        clickButton("OK");
    });
    trigger("New variant…");
    clickTab("Targets");
    enter("target_displacement", "6.5");
    enter("target_displacement", "6.81");
    EXPECT_EQ(find<Readouts>("figures").item("displacement").note, "+0.500 t");
    choose("Variant", "Original");
    EXPECT_EQ(offsets(), example("launch").hull.offsets);
    EXPECT_EQ(find<QComboBox>("Compare with").currentText(), "Heavy");
    EXPECT_EQ(find<Readouts>("figures").item("displacement").note, "−0.500 t");
}

TEST_F(Shaping, AScanLiesBehindTheProfileToScale)
{
    // A centimetre to the pixel, with a black square round x = 4 m, z = 1 m.
    QImage image(1000, 200, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter(&image).fillRect(380, 80, 40, 40, Qt::black);
    QBuffer file;
    image.save(&file, "PNG");
    window.document().edit({}, [&](Project& edited) {
        edited.scans = {{"Sheet", file.data(), {{{0, 200}, 0, 0}, {{1000, 200}, 10, 0}, {{0, 0}, 0, 2}}}};
    });
    const auto colourAt = [&](double x) {
        return profile().grab().toImage().pixelColor(profile().pixelOfPoint({x, 0, 1.08}, 1).toPoint());
    };
    const std::array before{colourAt(4.1), colourAt(4.3)};
    inNextDialog([&] {
        choose("View", "Profile");
        choose("Scan", "Sheet");
        clickButton("OK");
    });
    clickButton("Scan behind…");
    EXPECT_NE(colourAt(4.1), before[0]);
    EXPECT_EQ(colourAt(4.3), before[1]);
}

} // namespace evolute::test
