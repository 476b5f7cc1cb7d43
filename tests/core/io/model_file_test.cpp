#include "core/geometry/boolean.h"
#include "core/geometry/polygon.h"
#include "core/hydrostatics/hydrostatics.h"
#include "core/io/meshes/obj.h"
#include "core/io/meshes/panels.h"
#include "core/io/sheet/zip_archive.h"
#include "core/project/file/open.h"
#include "core/project/file/project_file.h"
#include "tests/core/io/reading.h"

#include <QDataStream>
#include <QIODevice>

namespace evolute::test {
namespace {

/// Writes FREE!ship's sequence of values in either form.
class FreeshipWriter {
public:
    FreeshipWriter(bool isText, int version, const char* release) : m_isText(isText)
    {
        m_stream.setByteOrder(QDataStream::LittleEndian);
        m_stream.setFloatingPointPrecision(QDataStream::SinglePrecision);
        text("FREE!ship");
        isText ? text(release) : put("b", {static_cast<double>(version)});
    }

    void text(const QByteArray& words)
    {
        m_isText ? m_stream.writeRawData((words + "\r\n").constData(), words.size() + 2)
                 : (m_stream.writeBytes(words.constData(), words.size()), 0);
    }

    /// Missing values are zeros.
    void put(std::string_view kinds, const std::vector<double>& values = {})
    {
        for (std::size_t i = 0; i < kinds.size(); ++i) {
            const double value = i < values.size() ? values[i] : 0;
            if (m_isText || kinds[i] == 's')
                text(kinds[i] == 's' ? QByteArray() : QByteArray::number(value));
            else if (kinds[i] == 'b')
                m_stream << static_cast<quint8>(value);
            else if (kinds[i] == 'i')
                m_stream << static_cast<qint32>(value);
            else
                m_stream << value;
        }
    }

    void point(const Vec3& p)
    {
        m_isText ? text(QByteArray::number(p.x()) + ' ' + QByteArray::number(p.y()) + ' ' +
                        QByteArray::number(p.z()))
                 : put("fff", {p.x(), p.y(), p.z()});
    }

    QByteArray bytes;

private:
    bool m_isText;
    QDataStream m_stream{&bytes, QIODevice::WriteOnly};
};

/// Half a prism 10 long, whose section has the control points (0, 0), (2, 0) and (2, 3); and a sail.
QByteArray freeshipPrism(bool isText, int version, bool hasChine, bool inFeet = false)
{
    FreeshipWriter file(isText, version, version == 21 ? "2.6" : "4.3");
    file.put("iibbbbbbbbbbfbfbbbbbbb", {3});
    file.text("Prism");
    file.put("sfffbffbii", {0, 10, 4, 1, 0, inFeet ? 64 : 1.025, 1, 0, 0, inFeet ? 1.0 : 0.0});
    file.put("bfbssibbffffifffbiibf");
    file.put(version > 21 ? "bb" : "");
    file.put("i", {2});
    for (const bool isHull : {true, false}) {
        file.text(isHull ? "Shell" : "\xcf\xe0\xf0\xf3\xf1");
        file.put("iibbbbbffbi", {0, 0, 1, isHull ? 1.0 : 0.0, 0, 1, isHull ? 1.0 : 0.0});
    }
    file.put("ii", {0, 9});
    for (const double x : {0, 10}) {
        for (const Vec2& p : {Vec2(0, 0), Vec2(2, 0), Vec2(2, 3)}) {
            file.point({x, p.x(), p.y()});
            file.put("ibb", {p == Vec2(2, 0) && !hasChine ? 1.0 : 3.0});
        }
    }
    for (const Vec3& p : {Vec3(2, 0, 4), Vec3(8, 0, 4), Vec3(8, 1, 12)}) {
        file.point(p);
        file.put("ibb", {3});
    }
    std::vector<std::vector<double>> creases{
        {0, 1, 1}, {1, 2, 1}, {3, 4, 1}, {4, 5, 1}, {0, 3, 1}, {2, 5, 1}, {1, 4, hasChine ? 1.0 : 0.0}};
    file.put("i", {7});
    for (const std::vector<double>& edge : creases)
        file.put("iibb", edge);
    file.put("ii", {0, 3});
    file.put("iiiiiib", {4, 0, 1, 4, 3});
    file.put("iiiiiib", {4, 1, 2, 5, 4});
    file.put("iiiiib", {3, 6, 7, 8, 1});
    return file.bytes;
}

/// A quarter of a box 10 × 4 m at 1 m draught.
const QByteArray quarterGdf = "Box\n1 9.80665 ULEN GRAV\n1 1 ISX ISY\n3\n"
                              "0 0 -1  0 2 -1  5 2 -1  5 0 -1\n"
                              "0,2,-1\n0,2,0\n5,2,0\n5,2,-1\n"
                              "5.0D0 0 -1 5 2 -1\n5 2 0 5 0 0\n";

QByteArray plyBox(const QByteArray& format)
{
    const Mesh box = boxShip(10, 4, 3);
    QByteArray bytes =
        "ply\r\nformat " + format +
        " 1.0\r\nelement vertex 8\r\nproperty uchar red\r\nproperty double x\r\nproperty double y\r\n"
        "property double z\r\nelement face 12\r\nproperty list uint8 int32 vertex_indices\r\nend_header\r\n";
    QDataStream stream(&bytes, QIODevice::Append);
    stream.setByteOrder(format.contains("big") ? QDataStream::BigEndian : QDataStream::LittleEndian);
    const auto put = [&](auto... values) {
        if (format == "ascii")
            bytes += (QByteArray() + ... + (QByteArray::number(values) + ' ')) + '\n';
        else
            (stream << ... << values);
    };
    for (const Vec3& vertex : box.vertices)
        put(quint8{10}, vertex.x(), vertex.y(), vertex.z());
    for (const auto& [a, b, c] : box.triangles)
        put(quint8{3}, a, b, c);
    return bytes;
}

QByteArray packageOf(const QByteArray& more)
{
    const Mesh cube = boxMesh({0, -0.5, 0}, {1, 0.5, 1});
    QByteArray xml = R"(<model unit="centimeter"><resources><object id="1" name="Hull"><mesh><vertices>)";
    for (const Vec3& v : cube.vertices)
        xml += QStringLiteral(R"(<vertex x="%1" y="%2" z="%3"/>)").arg(v.x()).arg(v.y()).arg(v.z()).toUtf8();
    xml += "</vertices><triangles>";
    for (const auto& [a, b, c] : cube.triangles)
        xml += QStringLiteral(R"(<triangle v1="%1" v2="%2" v3="%3"/>)").arg(a).arg(b).arg(c).toUtf8();
    xml += "</triangles></mesh></object>" + more +
           R"(</resources><build><item objectid="1" transform="1000 0 0 0 400 0 0 0 300 0 0 0"/>)"
           R"(<item objectid="2" transform="1 0 0 0 1 0 0 0 1 200 0 250"/></build></model>)";
    return zipped(
        {{"_rels/.rels", R"(<r><r Type="x/3dmodel" Target="/3D/ship.model"/></r>)"}, {"3D/ship.model", xml}});
}

} // namespace

TEST(FreeshipModel, KeepsACreaseAndLeavesOutWhatDoesNotDisplace)
{
    for (const bool isText : {false, true}) {
        for (const int version : {21, 42}) {
            const Reading read =
                readBytes(freeshipPrism(isText, version, true), {}, isText ? "a.ftm" : "a.fbm");
            EXPECT_NEAR(read.at(1).volume, 40, 1e-9);
            EXPECT_EQ(read.hull.name, "Prism");
            EXPECT_EQ(read.hull.designDraft, 1);
            EXPECT_THAT(read.warnings, HasSubstr("not for hydrostatics: 2 “Парус”"));
        }
    }
    EXPECT_NEAR(readBytes(freeshipPrism(false, 21, true, true), {}, "a.fbm").at(foot).volume,
                40 * std::pow(foot, 3), 1e-9);
}

TEST(FreeshipModel, RoundsABilgeAsACubicBSplineDoes)
{
    // With its ends held, the limit curve is two cubic arcs, which are straight at those ends.
    const Reading read = readBytes(freeshipPrism(false, 21, false), {}, "a.fbm");
    const auto arc = [](double t, const Vec2& end, const Vec2& other) {
        const Vec2 corner(2, 0);
        return Vec2(end + t * (corner - end) + t * t * t / 6 * (end - 2 * corner + other));
    };
    Polyline2 section{{0, 3}};
    for (int i = 0; i <= 200; ++i)
        section.push_back(i <= 100 ? arc(i / 100.0, {0, 0}, {2, 3}) : arc(2 - i / 100.0, {2, 3}, {0, 0}));
    EXPECT_NEAR(read.at(9).volume / (20 * signedArea(section)), 1, 1e-3);
}

TEST(FreeshipModel, NamesWhereItIsDamaged)
{
    EXPECT_THAT(refusalOf(freeshipPrism(false, 21, true).chopped(20), {}, "a.fbm"),
                HasSubstr("damaged at byte"));
    EXPECT_THAT(refusalOf(freeshipPrism(true, 21, true).replace("10 2 3", "10 two 3"), {}, "a.ftm"),
                AllOf(HasSubstr("at line"), HasSubstr("“two”")));
    EXPECT_THAT(refusalOf("/?&#abc", {}, "a.fbm"), HasSubstr("DELFTship"));
    EXPECT_THAT(refusalOf(freeshipPrism(false, 21, true), {.mesh = {.layers = QStringList{"deck"}}}, "a.fbm"),
                HasSubstr("no layer “deck”; the file has 1 “Shell”"));
}

TEST(Panels, SymmetryFlagsAndGravityCompleteTheBody)
{
    EXPECT_NEAR(readBytes(quarterGdf, {}, "a.gdf").at(0).volume, 40, 1e-9);
    EXPECT_NEAR(readBytes(QByteArray(quarterGdf).replace("9.80665", "32.174"), {}, "a.gdf").at(0).volume,
                40 * std::pow(foot, 3), 1e-9);
    EXPECT_THAT(refusalOf(QByteArray(quarterGdf).replace("\n3\n", "\n4\n"), {}, "a.gdf"),
                HasSubstr("announces 4 panels, but holds only 3"));
    EXPECT_THAT(refusalOf(QByteArray(quarterGdf).replace("0 0 -1 ", "-3 0 -1 "), {}, "a.gdf"),
                HasSubstr("panels on both"));
    const QByteArray nemoh = "2 1\n1 0 0 -1\n2 10 0 -1\n3 10 0 0\n4 10 2 0\n5 0 2 0\n6 0 0 0\n0 0 0 0\n1 5 4 "
                             "2\n2 4 3 3\n1 6 5 5\n0 0 0 0\n";
    for (const char* name : {"a.mar", "a.dat"})
        EXPECT_NEAR(readBytes(nemoh, {}, name).at(0).volume, 20, 1e-9);
}

TEST(Panels, AHullThatStopsAtTheWaterlineGivesNoGzBeyondIt)
{
    const Reading read = readBytes(quarterGdf, {}, "a.gdf");
    EXPECT_THAT(read.warnings,
                AllOf(HasSubstr("stops at the waterline"), Not(HasSubstr("took it as watertight"))));
    const auto hull = std::make_shared<const Hull>(read.hull.shape);
    EXPECT_THAT(errorOf([&] { HullStability(hull, {.amount = 0, .kg = -0.5}, 1000); }),
                HasSubstr("no GZ at a draught of 0 m"));
    // With 0.4 m to spare over a half-breadth of 2 m, the top goes under at 11.3°.
    const HullStability light(hull, {.amount = -0.4, .kg = -0.5}, 1000);
    EXPECT_NEAR(light.curve().lastHeel() / degree, 11, 1e-9);
    EXPECT_THAT(joined(light.warnings()), HasSubstr("stops at the waterline"));
    EXPECT_THAT(joined(draftWarnings(*hull, {0.1}, 0)), HasSubstr("too low"));
    EXPECT_EQ(joined(draftWarnings(*hull, {0}, 0)), "");
    EXPECT_TRUE(parseProject(projectText(projectAround(read.hull, *hull))).hull.endsAtWaterline);
    EXPECT_FALSE(
        readBytes(quarterGdf, {.mesh = {.endsAtWaterline = false}}, "a.gdf").hull.shape.endsAtWaterline);

    const Reading lidded = readBytes(objText(boxMesh({0, -2, -1}, {10, 2, 0})), {}, "a.obj");
    EXPECT_FALSE(lidded.hull.shape.endsAtWaterline);
    EXPECT_THAT(lidded.warnings, HasSubstr("--top waterline"));
}

TEST(Panels, TheWettedHullIsWrittenFacingTheWater)
{
    const QByteArray text = gdfText(boxShip(10, 4, 3), Waterplane::through({5, 0, 1.5}, {0.2, 0.05}), "Box");
    const Mesh wet = parseGdf(text).layers[0].mesh;
    double volume = 0; // ∮ z dA over the wetted surface, to which the waterplane adds nothing
    for (const Triangle& t : wet.triangles)
        volume +=
            areaVector(wet, t).z() * (wet.vertices[t[0]] + wet.vertices[t[1]] + wet.vertices[t[2]]).z() / 3;
    EXPECT_NEAR(volume, 60, 1e-6);
    EXPECT_EQ(boundsOf(wet).max().z(), 0);
}

TEST(Ply, ReadsAllThreeForms)
{
    for (const char* format : {"ascii", "binary_little_endian", "binary_big_endian"}) {
        EXPECT_NEAR(readBytes(plyBox(format), {}, "a.ply").at(1).volume, 40, 1e-9) << format;
        EXPECT_THAT(refusalOf(plyBox(format).chopped(9), {}, "a.ply"), HasSubstr("cut short"));
    }
}

TEST(ThreeMf, PlacesItemsAndComponentsInTheFilesUnit)
{
    const QByteArray house =
        R"(<object id="2" name="House"><components><component objectid="1" transform="300 0 0 0 200 0 0 0 250 0 0 0"/></components></object>)";
    const Reading read = readBytes(packageOf(house), {}, "a.3mf");
    EXPECT_NEAR(read.at(9).volume, 132, 1e-6);
    ASSERT_EQ(read.hull.shape.parts.size(), 1);
    EXPECT_EQ(read.hull.shape.parts[0].name, "House");
    EXPECT_NEAR(readBytes(packageOf(house), {.mesh = {.layers = QStringList{"hull"}}}, "a.3mf").at(9).volume,
                120, 1e-9);
    EXPECT_THAT(
        refusalOf(packageOf(QByteArray(house).replace(R"(objectid="1")", R"(objectid="2")")), {}, "a.3mf"),
        HasSubstr("component of itself"));
}

TEST(SeveralFiles, AttachedBodiesBecomePartsAndHalvesOneHull)
{
    const Folder folder;
    const auto ship = [&](const Mesh& first, const Mesh& second) {
        Warnings warnings;
        return readHull({folder.write("a.obj", objText(first)), folder.write("b.obj", objText(second))}, {},
                        warnings)
            .shape;
    };
    const HullShape housed = ship(boxMesh({2, -2, 3}, {4, 2, 5}), boxShip(10, 4, 3));
    ASSERT_EQ(housed.parts.size(), 1);
    EXPECT_EQ(housed.parts[0].name, "a");
    EXPECT_NEAR(atDraft(Hull(housed), 9).wettedArea, 164 + 24, 1e-6);
    for (const HullShape& whole : {ship(boxShip(6, 4, 3), boxMesh({5, -2, 0}, {10, 2, 3})),
                                   ship(boxMesh({0, 0, 0}, {10, 2, 3}), boxMesh({0, -2, 0}, {10, 0, 3}))}) {
        EXPECT_TRUE(whole.parts.empty());
        EXPECT_NEAR(atDraft(Hull(whole), 9).volume, 120, 1e-6);
        EXPECT_NEAR(atDraft(Hull(whole), 9).wettedArea, 164, 1e-6);
    }
}

TEST(Gdf, OwnPanelsReadBackWithTheirWaterplaneAndWells)
{
    const auto readBack = [](const Hull& hull, const Waterplane& water) {
        const Reading read = readBytes(gdfText(sealed(hull.mesh()), water, "x"), {}, "a.gdf");
        return read.at(0);
    };
    // The water stands a hair over a row of vertices, as it does after a flotation.
    const Hull trawler(example("trawler").hull);
    for (const double draft : {2.6 + 3e-10, 2.6 - 3e-10})
        EXPECT_NEAR(readBack(trawler, trawler.waterplane(draft, 1e-10)).waterplaneArea,
                    atDraft(trawler, 2.6).waterplaneArea, 0.01);

    HullShape box{gridOf({0, 20}, {0, 4}, [](double, double) { return 3; })};
    box.parts = {{.name = "Cockpit", .role = Part::Role::Deducted, .low = {2, -1, 1}, .high = {6, 1, 5}}};
    const Hull hull(box);
    const Immersion wet = readBack(hull, hull.waterplane(2));
    EXPECT_NEAR(wet.volume, 240 - 8, 1e-3);
    EXPECT_NEAR(wet.waterplaneArea, 120 - 8, 1e-3);
}

} // namespace evolute::test
