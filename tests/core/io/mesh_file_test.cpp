#include "core/geometry/repair/mesh_capping.h"
#include "core/hull/mesh_stations.h"
#include "core/hull/surface.h"
#include "core/hydrostatics/hydrostatics.h"
#include "core/io/meshes/obj.h"
#include "core/io/meshes/stl.h"
#include "core/project/file/export.h"
#include "tests/core/io/reading.h"

namespace evolute::test {
namespace {

Mesh without(Mesh mesh, const std::function<bool(const Vec3& centre, const Vec3& normal)>& unwanted)
{
    const Mesh whole = mesh;
    std::erase_if(mesh.triangles, [&](const Triangle& t) {
        return unwanted((whole.vertices[t[0]] + whole.vertices[t[1]] + whole.vertices[t[2]]) / 3,
                        areaVector(whole, t).normalized());
    });
    return mesh;
}

Mesh launchWithFlatDeck()
{
    Offsets offsets = example("launch").hull.offsets;
    for (Station& station : offsets.stations)
        station.camber = 0;
    return Surface(offsets).mesh();
}

Reading readMesh(const Mesh& mesh, const ImportOptions& options = {})
{
    return readBytes(objText(mesh), options, "hull.obj");
}

} // namespace

TEST(MeshFiles, MirrorsAHalfHullAndCapsHerDeckAndTransom)
{
    const Mesh whole = launchWithFlatDeck();
    Mesh half = without(whole, [](const Vec3& centre, const Vec3& normal) {
        return centre.y() > 0 || normal.z() > 0.9 || centre.x() == 0;
    });
    Dice dice(7);
    for (Triangle& triangle : half.triangles)
        if (dice.below(2) == 0)
            std::swap(triangle[0], triangle[1]);
    const Reading reading = readMesh(half);
    EXPECT_NEAR(volumeOf(*reading.hull.shape.mesh) / volumeOf(whole), 1, 1e-5);
    EXPECT_NEAR(reading.at(0.55).wettedArea, atDraft(*hullOf(whole), 0.55).wettedArea, 1e-4);
    EXPECT_THAT(reading.warnings, AllOf(HasSubstr("mirrored"), HasSubstr("open deck"),
                                        HasSubstr("open transom"), HasSubstr("reversed")));
}

TEST(MeshFiles, SewsPatchesWhoseVerticesDoNotMeet)
{
    const Mesh box = boxShip(40, 10, 6);
    Mesh loose = without(box, [](const Vec3&, const Vec3& normal) { return normal.z() < -0.5; });
    Mesh bottom = subdivided(
        subdivided(without(box, [](const Vec3&, const Vec3& normal) { return normal.z() > -0.5; })));
    turnInsideOut(bottom);
    append(loose, transformed(bottom, Eigen::Affine3d(Eigen::Translation3d(0.002, 0, 0))));
    const Reading reading = readMesh(loose);
    EXPECT_NEAR(reading.at(3).volume, 1200, 0.2);
    EXPECT_THAT(reading.warnings, HasSubstr("sewed"));
}

TEST(MeshFiles, CountsNothingTwice)
{
    const Mesh box = subdivided(boxShip(40, 10, 6));
    Mesh twice = box;
    append(twice, box);
    Mesh twoSided = box;
    turnInsideOut(twoSided);
    append(twoSided, box);
    Mesh doubledBottom = box;
    append(doubledBottom,
           without(boxShip(40, 10, 6), [](const Vec3&, const Vec3& normal) { return normal.z() > -0.5; }));
    Mesh bulkhead = boxShip(20, 10, 6);
    append(bulkhead, without(boxMesh({20, -5, 0}, {40, 5, 6}),
                             [](const Vec3&, const Vec3& normal) { return normal.x() < -0.5; }));
    for (const Mesh& mesh : {twice, twoSided, doubledBottom, bulkhead}) {
        const Reading reading = readMesh(mesh);
        EXPECT_NEAR(reading.at(3).volume, 1200, 1e-9) << reading.warnings;
        EXPECT_NEAR(reading.at(3).wettedArea, 700, 1e-9) << reading.warnings;
        EXPECT_THAT(reading.warnings, HasSubstr("left out"));
    }
}

TEST(MeshFiles, RefusesAHoleInTheSideAndSaysWhere)
{
    const Mesh holed = without(subdivided(boxShip(40, 10, 6)), [](const Vec3& centre, const Vec3& normal) {
        return normal.y() > 0.5 && centre.x() > 20 && centre.z() < 3;
    });
    EXPECT_THAT(refusalOf(textStl(holed), {}, "hull.stl"),
                AllOf(HasSubstr("hull.stl: the mesh leaks"),
                      HasSubstr("x 20 m to 40 m, y 5 m to 5 m and z 0 m to 3 m")));
    EXPECT_THROW(readMesh(holed), MeshLeak);
}

TEST(MeshFiles, AsksAboutAxesThatLookWrongAndFollowsTheAnswer)
{
    const Mesh whole = launchWithFlatDeck();
    const double volume = atDraft(*hullOf(whole), 0.55).volume;
    const Mesh yUp = transformed(whole, Eigen::Affine3d(Eigen::Matrix3d{{1, 0, 0}, {0, 0, 1}, {0, -1, 0}}));
    const Mesh bowToMinusZ =
        transformed(whole, Eigen::Translation3d(0, -0.55, 0) *
                               Eigen::Affine3d(Eigen::Matrix3d{{0, -1, 0}, {0, 0, 1}, {-1, 0, 0}}));
    EXPECT_THAT(refusalOf(objText(yUp), {}, "hull.obj"), HasSubstr("--up y"));
    EXPECT_THAT(refusalOf(objText(bowToMinusZ), {}, "hull.obj"), HasSubstr("--forward"));
    EXPECT_NEAR(readMesh(yUp, {.mesh = {.up = FileAxis::Y}}).at(0.55).volume, volume, 1e-9);
    EXPECT_THAT(readMesh(bowToMinusZ, {.mesh = {FileAxis::MinusZ, FileAxis::Y}}).warnings,
                HasSubstr("--baseline keel"));
    const Immersion placed = readMesh(bowToMinusZ, {.mesh = {FileAxis::MinusZ, FileAxis::Y, -0.55}}).at(0.55);
    EXPECT_LT((placed.buoyancyCentre - atDraft(*hullOf(whole), 0.55).buoyancyCentre).norm(), 1e-9);
}

TEST(MeshFiles, JoinsSeveralFilesAndReadsPolygonFaces)
{
    const Folder folder;
    const QByteArray port =
        "v 0 2 0\nv 9 2 0\nv 9 3 0\nv 0 3 0\nv 0 2 2\nv 9 2 2\nv 9 3 2\nv 0 3 2\nvn 0 0 1\n"
        "f 4//1 3//1 2//1 1//1\nf -4 -3 -2 -1\nf 1 2 6 5\nf 2 3 \\\n7 6\nf 3/1 4/1 8/1 7/1\nf 4 1 5 8 # "
        "aft\n";
    Warnings warnings;
    const ImportedHull twins =
        readHull({folder.write("port.obj", port),
                  folder.write("starboard.stl", stlBytes(boxMesh({0, -3, 0}, {9, -2, 2})))},
                 {}, warnings);
    EXPECT_NEAR(atDraft(Hull(twins.shape), 1).it, 2 * (0.75 + 9 * 6.25), 1e-9);
    EXPECT_EQ(joined(warnings), "");
    EXPECT_THAT(refusalOf(port + "f 1 2 9\n", {}, "hull.obj"), HasSubstr("“9” is not one of the 8 vertices"));
    EXPECT_THAT(refusalOf(stlBytes(boxShip(9, 2, 1)).chopped(60), {}, "hull.stl"),
                HasSubstr("declares 12 triangles but contains 10"));
}

TEST(Ghs, AddsMirrorsAndTakesOffComponentsInFeet)
{
    const QByteArray shapes =
        "Test\nP:M\n*\nbox\n2\n-100,4\n0,0\n10,0\n10,8\n0,8\n0,4\n0,0\n10,0\n10,8\n0,8\n0,0,0\n"
        "*\nblock\n2\n-10,4\n2,0\n4,0\n4,2\n2,2\n0,4,1\n2,0,K\n4,0\n4,2\n2,2\n"
        "**\nMAIN\n0\n1\n0,0,0\nbox\n**\nWELL\n1\n-1\n-20,0,0\nblock\n**\nSKEG\n-1\n1\n0,0,-2\nblock\n";
    const auto part = [](const QByteArray& name, int type, const QByteArrayList& components) {
        return "***\n" + name + "\nSEA WATER\n" + QByteArray::number(type) + "\n1.025\n0,0,0\n" +
               QByteArray::number(components.size()) + '\n' + components.join('\n') + '\n';
    };
    const Reading plain =
        readBytes(shapes + part("HULL", 1, {"MAIN"}) + part("FUEL", 4, {"WELL"}) + "****\n", {}, "ship.GF");
    EXPECT_NEAR(plain.at(4 * foot).volume, 8000 * std::pow(foot, 3), 1e-9);
    EXPECT_EQ(plain.offsets().stations.back().x, 100 * foot);
    EXPECT_THAT(plain.warnings, HasSubstr("left out the part “FUEL”")); // it only deducts

    // The well takes 40 ft³ from starboard at x = 25 ft, and the skeg adds as much to port at x = 5 ft.
    const Immersion wet =
        readBytes(shapes + part("HULL", 1, {"MAIN", "WELL", "SKEG"}) + "****\n", {}, "ship.gf").at(4 * foot);
    EXPECT_NEAR(wet.volume, 8000 * std::pow(foot, 3), 1e-9);
    EXPECT_NEAR(wet.buoyancyCentre.x(), (50 - 40 * 20 / 8000.0) * foot, 1e-9);
    EXPECT_NEAR(wet.buoyancyCentre.y(), 40 * 6 / 8000.0 * foot, 1e-9);
    EXPECT_THAT(refusalOf(shapes + part("HULL", 1, {"KEEL"}) + "****\n", {}, "ship.gf"),
                HasSubstr("no component “KEEL”"));
    EXPECT_THAT(refusalOf(shapes.left(50), {}, "ship.gf"), HasSubstr("line "));
}

TEST(Export, SurfacesHoldTheParts)
{
    for (const char* key : {"trawler", "keel-yacht"}) {
        const Project project = example(key);
        for (const auto& [extension, tolerance] : {std::pair("obj", 1e-7), {"stl", 1e-6}, {"gf", 5e-4}}) {
            Warnings warnings;
            const Reading read =
                readBytes(exportedBytes(project, extension, warnings), {}, QStringLiteral("a.") + extension);
            for (const double draft : {project.designDraft, 99.0})
                EXPECT_NEAR(read.at(draft).volume / atDraft(Hull(project.hull), draft).volume, 1, tolerance)
                    << key << extension;
        }
    }
}

TEST(Export, EveryFormatReadsBackToTheSameHydrostatics)
{
    for (const HullForm& form : hullForms()) {
        Project project = example(form.key);
        project.hull.parts.clear();
        const Hull hull(project.hull, project.perpendiculars);
        const Hydrostatics expected = hydrostaticsAt(hull, hull.waterplane(project.designDraft), 1025);
        for (const auto& [extension, tolerance] :
             {std::pair("csv", 1e-12), {"xlsx", 1e-12}, {"obj", 1e-12}, {"stl", 1e-6}, {"gf", 5e-4}}) {
            SCOPED_TRACE(form.key + '.' + extension);
            Warnings warnings;
            const Reading reading = readBytes(exportedBytes(project, extension, warnings), {},
                                              QStringLiteral("hull.") + extension);
            const Hull back(reading.hull.shape, project.perpendiculars);
            const Hydrostatics got = hydrostaticsAt(back, back.waterplane(project.designDraft), 1025);
            for (const auto member : {&Hydrostatics::volume, &Hydrostatics::lcb, &Hydrostatics::kmt,
                                      &Hydrostatics::waterplaneArea})
                EXPECT_NEAR(*(got.*member) / *(expected.*member), 1, tolerance);
            EXPECT_NEAR(back.body().volume() / hull.body().volume(), 1, tolerance);
            if (!reading.hull.shape.mesh && extension != std::string("gf")) {
                EXPECT_EQ(reading.warnings, "");
                EXPECT_EQ(reading.hull.perpendiculars, project.perpendiculars);
            }
        }
    }
}

TEST(Export, ANameThatLooksLikeAFormulaStaysText)
{
    Project project = example("barge");
    project.name = "=SUM(A1), <Pråm>";
    Warnings warnings;
    EXPECT_TRUE(exportedBytes(project, "csv", warnings).contains("Name,\"'=SUM(A1), <Pråm>\""));
    EXPECT_TRUE(exportedBytes(project, "dxf", warnings).contains("<Pr\\U+00E5m>"));
    for (const QString extension : {"csv", "xlsx"})
        EXPECT_EQ(readBytes(exportedBytes(project, extension, warnings), {}, "hull." + extension).hull.name,
                  project.name);
}

TEST(MeshStations, KeepTheVolumeAndRefuseALopsidedHull)
{
    for (const HullForm& form : hullForms()) {
        const auto hull = hullOf(Surface(example(form.key).hull.offsets).mesh());
        const Offsets offsets = cutIntoStations(*hull, 41, SurfaceKind::Smooth);
        EXPECT_NEAR(atDraft(*hullOf(offsets), form.usual.draft).volume /
                        atDraft(*hull, form.usual.draft).volume,
                    1, 4e-3)
            << form.key;
    }
    const auto box = hullOf(boxShip(10, 4, 3));
    EXPECT_THAT(volumeChange(*box, cutIntoStations(*box, 9, SurfaceKind::Smooth), 1).toStdString(),
                HasSubstr("120 m³ in place of 120 m³"));
    EXPECT_THAT(errorOf([] {
                    cutIntoStations(*hullOf(boxMesh({0, -1, 0}, {9, 3, 2})), 9, SurfaceKind::Smooth);
                }),
                HasSubstr("symmetric"));
}

TEST(MeshFiles, AWholeHullBesideTheCentrelineIsNotMirroredForItsFin)
{
    Mesh ship = boxMesh({0, 0, 0}, {40, 10, 6});
    append(ship, boxMesh({18, 10.1, 1}, {20, 12, 1.1}));
    const Reading reading = readMesh(ship);
    EXPECT_NEAR(reading.at(3).volume, 1200 + 2 * 1.9 * 0.1, 1e-6);
    EXPECT_THAT(reading.warnings, Not(HasSubstr("mirrored")));
}

} // namespace evolute::test
