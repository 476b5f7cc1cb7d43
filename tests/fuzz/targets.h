#pragma once

#include "core/base/gzip.h"
#include "core/io/cad/ghs.h"
#include "core/io/hull_reader.h"
#include "core/io/meshes/obj.h"
#include "core/io/meshes/stl.h"
#include "core/io/sheet/compound_file.h"
#include "core/io/sheet/ods.h"
#include "core/io/sheet/table_file.h"
#include "core/io/sheet/text_encoding.h"
#include "core/io/sheet/xls.h"
#include "core/io/sheet/xlsx.h"
#include "core/io/sheet/zip_archive.h"
#include "core/io/tables/booklet_reader.h"
#include "core/io/tables/centres_reader.h"
#include "core/io/tables/figure_reader.h"
#include "core/io/tables/loads_reader.h"
#include "core/io/tables/polar_file.h"
#include "core/io/tables/waterline_reader.h"
#include "core/project/file/lesson_file.h"
#include "core/project/file/project_file.h"
#include "core/rules/verdict.h"
#include "core/sailing/ocean/utc.h"

#include "core/io/cad/freeship_model.h"
#include "core/io/meshes/panels.h"
#include "core/io/meshes/ply.h"
#include "core/io/meshes/three_mf.h"
#include "core/project/file/rule_file.h"
#include <map>

/// What the fuzzer feeds to each parser, and what is then made of the result. An Error is a good outcome.
namespace evolute::fuzz {

template <typename Work>
void unlessRefused(const Work& work)
{
    try {
        work();
    } catch (const Error& error) {
        if (error.message().isEmpty())
            throw std::logic_error("a refusal without a reason");
    }
}

inline void makeHull(const HullSource& source)
{
    Warnings warnings;
    const ImportedHull imported = importHull(source, {}, warnings);
    projectAround({}, imported.shape, Hull(imported.shape, imported.perpendiculars));
}

template <Model (*parse)(const QByteArray&)>
void model(const QByteArray& bytes)
{
    makeHull({.kind = HullSource::Kind::Mesh, .model = parse(bytes)});
}

inline void table(const QByteArray& bytes)
{
    const Sheet sheet = parseTableFile(bytes).front().sheet;
    Warnings warnings;
    unlessRefused([&] { readBooklet(sheet, {}, warnings); });
    unlessRefused([&] { readLoads(sheet, warnings); });
    unlessRefused([&] { fitReadings(readInclining(sheet, 2.0, warnings), warnings); });
    unlessRefused([&] { readRings(sheet, warnings); });
    unlessRefused([&] { readWaterline(sheet, warnings); });
    unlessRefused([&] { readTabulatedShip(sheet, warnings); });
    unlessRefused([&] { readPolar(sheet, warnings); });
}

/// Anything but a whole archive is taken as the XML of a sheet, its strings and its styles, since no change
/// to packed bytes gets past their checksum.
inline void workbook(const QByteArray& bytes)
{
    const QList<QByteArray> parts = bytes.split('\f');
    parseWorkbook(
        bytes.startsWith("PK")
            ? bytes
            : zipped(
                  {{"xl/_rels/workbook.xml.rels",
                    R"(<r><r Id="1" Type="/worksheet" Target="a"/><r Type="/sharedStrings" Target="b"/><r Type="/styles" Target="c"/></r>)"},
                   {"xl/workbook.xml", R"(<w><sheet name="s" id="1"/></w>)"},
                   {"xl/a", parts.value(0)},
                   {"xl/b", parts.value(1, "<s/>")},
                   {"xl/c", parts.value(2, "<s/>")}}));
}

inline void project(const QByteArray& bytes)
{
    const Project read = parseProject(bytes);
    if (projectText(parseProject(projectText(read))) != projectText(read))
        throw std::logic_error("the project changes on being saved");
    if (read.hasHull())
        Hull(read.hull, read.perpendiculars).midships();
}

inline void rules(const QByteArray& bytes)
{
    const RightingCurve curve({{0, 0, 1}, {0.7, 0.5, 0}, {1.5, -0.1, -1}}, 1, 1e6);
    verdictOf(Vessel(curve, 3, {.length = 50, .breadth = 9, .draft = 3, .floodingAngle = 0.8, .speed = 5}),
              {parseRuleSet(bytes)});
}

inline void typed(const QByteArray& bytes)
{
    const QString text = QString::fromUtf8(bytes);
    Warnings warnings;
    parseCell(text);
    unlessRefused([&] { Sheet::parseRange(text); });
    unlessRefused([&] { positionText(parsePosition(text)); });
    unlessRefused([&] { momentText(parseMoment(text)); });
    unlessRefused([&] {
        cfMoments({text.section('|', 2).toDouble()}, text.section('|', 0, 0), text.section('|', 1, 1),
                  warnings);
    });
}

inline const std::map<std::string, void (*)(const QByteArray&)> targets{
    {"table", table},
    {"offsets", [](const QByteArray& bytes) { makeHull({.sheets = parseTableFile(bytes)}); }},
    {"freeship", [](const QByteArray& bytes) { parseTableText(QString::fromUtf8(bytes)); }},
    {"workbook", workbook},
    {"ods", [](const QByteArray& bytes) { parseOdsContent(bytes); }},
    {"xls",
     [](const QByteArray& bytes) { isCompoundFile(bytes) ? parseTableFile(bytes) : parseXlsRecords(bytes); }},
    {"gzip", [](const QByteArray& bytes) { gunzipped(bytes, limits::tableMegabytes); }},
    {"stl",
     [](const QByteArray& bytes) {
         makeHull({.kind = HullSource::Kind::Mesh, .triangles = parseStl(bytes)});
     }},
    {"obj",
     [](const QByteArray& bytes) {
         makeHull({.kind = HullSource::Kind::Mesh, .triangles = parseObj(bytes)});
     }},
    {"ghs",
     [](const QByteArray& bytes) {
         makeHull({.kind = HullSource::Kind::Ghs, .text = QString::fromUtf8(bytes)});
     }},
    {"ply",
     [](const QByteArray& bytes) {
         makeHull({.kind = HullSource::Kind::Mesh, .triangles = parsePly(bytes)});
     }},
    {"3mf",
     [](const QByteArray& bytes) {
         model<parse3mf>(zipped({{"3D/3dmodel.model", bytes}}));
     }},
    {"gdf", model<parseGdf>},
    {"nemoh", model<parseNemoh>},
    {"freeship-model", model<parseFreeshipModel>},
    {"project", project},
    {"rules", rules},
    {"lesson", [](const QByteArray& bytes) { lessonText(parseLesson(bytes)); }},
    {"typed", typed}};

} // namespace evolute::fuzz
