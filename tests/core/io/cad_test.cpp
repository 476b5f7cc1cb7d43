#include "core/hull/mesh_stations.h"
#include "core/io/cad/cad_file.h"
#include "core/project/file/export.h"
#include "core/project/file/issued_lines.h"
#include "tests/core/io/reading.h"

#include <QFile>
#include <QFileInfo>

namespace evolute::test {

class Cad : public testing::Test {
protected:
    /// Without an application, the program that reads CAD files is looked for on the path.
    void SetUp() override
    {
        qputenv("PATH", QFileInfo(EVOLUTE_PROGRAM).path().toUtf8() + ':' + qgetenv("PATH"));
    }

    CadProgram standIn(const QByteArray& script) const
    {
        const QString path = folder.write("stand-in", "#!/bin/sh\n" + script + '\n');
        QFile::setPermissions(path, QFile::ReadOwner | QFile::ExeOwner);
        return {path, std::chrono::milliseconds(300)};
    }

    Folder folder;
};

namespace {

const QByteArray wholeStep = "ISO-10303-21;\nEND-ISO-10303-21;\n";

/// A Bézier patch of one span each way.
SplinePatch bezierPatch(std::vector<Polyline3> poles)
{
    const auto knots = [](std::size_t count) {
        Knots clamped{static_cast<int>(count) - 1, std::vector<double>(count, 0)};
        clamped.values.resize(2 * count, 1);
        return clamped;
    };
    return {knots(poles.size()), knots(poles[0].size()), std::move(poles)};
}

SplinePatch flatPatch(const Vec3& corner, const Vec3& along, const Vec3& across)
{
    return bezierPatch({{corner, corner + across}, {corner + along, corner + along + across}});
}

/// The port side of a prism with the section z = 3 (y / 2)², whose area is 8 m².
SplinePatch parabolicSide(double aft, double forward, double fromY = 0)
{
    std::vector<Polyline3> poles;
    for (const double x : {aft, forward})
        poles.push_back({{x, fromY, 0.75 * fromY * fromY}, {x, (fromY + 2) / 2, 1.5 * fromY}, {x, 2, 3}});
    return bezierPatch(poles);
}

QByteArray igesOf(std::vector<SplinePatch> patches)
{
    return cadBytes({{"Hull", {std::move(patches)}}}, CadFormat::Iges);
}

} // namespace

TEST_F(Cad, TheWigleyHullIsReadToItsFormula)
{
    // Both factors of the half-breadth are parabolas, so one biquadratic patch is exact. It stops at z = 0.
    std::vector<Polyline3> poles;
    for (const auto& [x, y] : {std::pair(0.0, 0.0), {50, 10}, {100, 0}})
        poles.push_back({{x, 0, -6.25}, {x, y, -3.125}, {x, y, 0}});
    for (const CadFormat format : {CadFormat::Iges, CadFormat::Step}) {
        const Reading read = readBytes(cadBytes({{"Hull", {{bezierPatch(poles)}}}}, format), {},
                                       format == CadFormat::Iges ? "a.IGS" : "a.step");
        EXPECT_NEAR(read.at(0).volume / (4.0 / 9 * 6250), 1, 5e-4);
        EXPECT_NEAR(read.at(-3.125).volume / (2.0 / 3 * 6250 * 5 / 24), 1, 5e-4);
        EXPECT_TRUE(read.hull.shape.endsAtWaterline);
    }
}

TEST_F(Cad, CutsOffWhatRunsPastAndLeavesOutPlanes)
{
    const auto volume = [](const QByteArray& iges, const char* warning) {
        const Reading read = readBytes(iges, {}, "a.igs");
        EXPECT_THAT(read.warnings, HasSubstr(warning));
        return read.at(9).volume;
    };
    EXPECT_NEAR(volume(igesOf({parabolicSide(0, 20, -0.3)}), "cut off the surfaces at y = 0"), 160, 0.08);
    const SplinePatch transom = flatPatch({0, -1, -1}, {0, 4, 0}, {0, 0, 5});
    EXPECT_NEAR(volume(igesOf({parabolicSide(-0.7, 20), transom}), "ran past other surfaces"), 160, 0.08);
    const SplinePatch waterplane = flatPatch({-3, -4, 1.5}, {26, 0, 0}, {0, 8, 0});
    const SplinePatch station = flatPatch({10, -4, -1}, {0, 8, 0}, {0, 0, 5});
    EXPECT_NEAR(volume(igesOf({parabolicSide(0, 20), waterplane, station}), "left out 2 planes"), 160, 0.08);
    // A bottom and a side that both run on past the chine.
    EXPECT_NEAR(volume(igesOf({flatPatch({0, 0, 0}, {20, 0, 0}, {0, 2.3, 0.46}),
                               flatPatch({0, 2, 0.1}, {20, 0, 0}, {0, 0, 2.9})}),
                       "ran past"),
                20 * (4 * 3 - 2 * 0.4), 0.12);
}

TEST_F(Cad, TwoUnitsAreSettledBySizeOrAskedFor)
{
    const auto named = [](double length, const char* unit) {
        const Eigen::Affine3d scale(Eigen::Scaling(length / 20000));
        return igesOf({transformed(parabolicSide(0, 20), scale)}).replace("2HMM", unit);
    };
    const Reading read = readBytes(named(20, "1HM "), {}, "a.igs");
    EXPECT_NEAR(read.at(9).volume, 160, 0.08);
    EXPECT_THAT(read.warnings, HasSubstr("both as mm and as m"));
    EXPECT_THAT(refusalOf(named(2000, "2HCM"), {}, "a.igs"), HasSubstr("give --unit to say which"));
    EXPECT_NEAR(readBytes(named(2000, "2HCM"), {.table = {.unit = 0.01}}, "a.igs").at(9).volume, 160, 0.08);
}

TEST_F(Cad, ACrashAHangOrABrokenFileIsAnError)
{
    const auto refusal = [&](const QByteArray& script) {
        return errorOf([&] { parseCad(wholeStep, CadFormat::Step, {}, standIn(script)); });
    };
    EXPECT_THAT(refusal("kill -KILL $$"), HasSubstr("crashed"));
    EXPECT_THAT(refusal("exec sleep 100"), HasSubstr("made no progress"));
    EXPECT_THAT(refusal("echo cut > out"), HasSubstr("crashed"));
    const Cancellation cancelled;
    cancelled.cancel();
    EXPECT_THROW(parseCad(wholeStep, CadFormat::Step, cancelled, standIn("exec sleep 100")), Cancelled);
    EXPECT_THAT(refusalOf(igesOf({parabolicSide(0, 20)}).chopped(200), {}, "a.igs"),
                HasSubstr("not a whole IGES file"));
    EXPECT_THAT(refusalOf("x,y,z\n", {}, "a.stp"), HasSubstr("not a whole STEP file"));
}

class CadExamples : public Cad, public testing::WithParamInterface<const char*> {};

TEST_P(CadExamples, ReadBackWithinATwentiethOfAPerCent)
{
    const Project project = example(GetParam());
    const Hull hull(project.hull);
    for (const QString extension : {"igs", "stp"}) {
        Warnings warnings;
        const QByteArray bytes = exportedBytes(project, extension, warnings);
        const Reading read = readBytes(bytes, {}, "a." + extension);
        for (const double draft : {project.designDraft, 99.0})
            EXPECT_NEAR(read.at(draft).volume / atDraft(hull, draft).volume, 1, 5e-4) << extension << draft;
        EXPECT_LT(bytes.count("ADVANCED_FACE"), 60);
        for (const Part& part : project.hull.parts)
            if (part.role != Part::Role::Windage) {
                EXPECT_THAT(read.hull.shape.parts,
                            testing::Contains(AllOf(testing::Field(&Part::name, part.name),
                                                    testing::Field(&Part::role, part.role))));
            }
    }
}
INSTANTIATE_TEST_SUITE_P(Cad, CadExamples,
                         testing::Values("trawler", "cargo-ship", "keel-yacht", "launch", "catamaran",
                                         "barge", "wigley"));

TEST(Stations, AMeshKeepsItsChineAndDeckEdgeButNotItsFacets)
{
    for (const auto& [key, knuckles] : {std::pair("launch", 2), {"trawler", 1}}) {
        const Offsets drawn = example(key).hull.offsets;
        const std::vector<Polyline3> edges = hullOf(drawn)->edges();
        const Offsets cut = cutIntoStations(*hullOf(hullOf(drawn)->mesh()), 41, SurfaceKind::Smooth);
        for (const Station& station : std::span(cut.stations).subspan(0, cut.stations.size() - 1)) {
            EXPECT_EQ(std::ranges::count(station.points, true, &OffsetPoint::knuckle), knuckles)
                << key << station.x;
            for (const OffsetPoint& point : station.points) {
                double nearest = point.knuckle ? INFINITY : 0;
                for (const Polyline3& edge : edges)
                    for (std::size_t i = 1; i < edge.size(); ++i)
                        if (const double t = (station.x - edge[i - 1].x()) / (edge[i].x() - edge[i - 1].x());
                            t > -1e-6 && t < 1 + 1e-6)
                            nearest =
                                std::min(nearest, ((edge[i - 1] + t * (edge[i] - edge[i - 1])).tail<2>() -
                                                   point.position())
                                                      .norm());
                EXPECT_LT(nearest, 2e-3) << key << station.x;
            }
        }
    }
}

TEST(IssuedLines, HasNumberedLinesDimensionsAndATitleBlockOnThePaper)
{
    for (const HullForm& form : hullForms()) {
        const Project project = example(form.key);
        const IssuedLines issued =
            issuedLines(project, Hull(project.hull, project.perpendiculars), QDate(2026, 3, 1));
        EXPECT_NEAR((issued.sheet.frame.sizes() * 1000 / issued.ratio - Vec2(420, 297)).norm(), 0, 1e-6);
        for (const LinesSheet::Stroke& stroke : issued.sheet.strokes)
            for (const Vec2& point : stroke.points)
                ASSERT_TRUE(issued.sheet.frame.contains(point)) << form.key;
        QStringList texts;
        for (const LinesSheet::Caption& caption : issued.sheet.captions)
            texts << caption.text;
        const Units units = project.displayUnits();
        for (const QString& text : QStringList{project.name, "0", "20", "AP", "DWL", "CL", "Metres",
                                               "2026-03-01", QStringLiteral("1:%1 on A3").arg(issued.ratio),
                                               units.text(Quantity::Length, form.usual.length / 20)})
            EXPECT_TRUE(texts.contains(text)) << form.key << ' ' << text;
    }
}

} // namespace evolute::test
