#include "core/project/file/lesson_file.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/writers/json_text.h"
#include "core/numerics/steps.h"
#include "core/project/file/json_fields.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

namespace evolute {

namespace {

const QStringList topicNames{"section", "rectangle", "ship", "integration"};
const QStringList shapeNames{"rectangle",  "triangle", "trapezoid", "circle", "ellipse",
                             "twin-hulls", "station",  "polygon",   "figure"};
const QStringList layerNames{"b",
                             "m",
                             "g",
                             "z",
                             "f",
                             "forces",
                             "wedges",
                             "b-curve",
                             "tangent",
                             "m-curve",
                             "normals",
                             "circle",
                             "f-curve",
                             "cusps",
                             "equilibria",
                             "complement",
                             "closed-forms",
                             "corners",
                             "swallowtails",
                             "triangle"};
const QStringList graphNames{"gz", "bm", "energy", "map", "table"};
const QStringList zoomNames{"body", "evolute", "swallowtail"};
const QStringList waterlineNames{"barge", "parabola", "ellipse", "tanker", "hull", "table"};

struct ExhibitNumber {
    const char* key;
    double Exhibit::*member;
    double least;
    double most;
    double unit = 1;
};

constexpr std::array exhibitNumbers{
    ExhibitNumber{"breadth", &Exhibit::breadth, 1e-3, 1e4},
    ExhibitNumber{"depth", &Exhibit::depth, 1e-3, 1e4},
    ExhibitNumber{"share", &Exhibit::share, 0.02, 0.98},
    ExhibitNumber{"station", &Exhibit::station, 0, 1},
    ExhibitNumber{"draft", &Exhibit::draft, -1e4, 1e4},
    ExhibitNumber{"kg", &Exhibit::kg, -1e4, 1e4},
    ExhibitNumber{"tcg", &Exhibit::tcg, -1e4, 1e4},
    ExhibitNumber{"heel", &Exhibit::heel, -180, 180, degree},
    ExhibitNumber{"reach", &Exhibit::reach, 5, 180, degree},
};

QJsonValue tabulatedShipJson(const std::optional<TabulatedShip>& ship)
{
    if (!ship || ship == lido9())
        return ship ? "lido-9" : "hull";
    QJsonArray rows;
    for (const TabulatedShip::Row& row : ship->rows)
        rows.append(QJsonArray{roundToDigits(row.heel / degree, 14), row.water, row.kn, row.b, row.m});
    return QJsonObject{{"name", ship->name}, {"rows", rows}, {"half_section", lineJson(ship->halfSection)}};
}

std::optional<TabulatedShip> tabulatedShipFrom(const JsonField& json)
{
    if (!json.isObject())
        return json.choice({"hull", "lido-9"}) == 0 ? std::nullopt : std::optional(lido9());
    TabulatedShip ship{json["name"].text(), {}, json["half_section"].line()};
    for (const JsonField& item : json["rows"].items()) {
        const std::vector<double> row = item.numbers(5);
        if (std::abs(row[0]) > 180 || (!ship.rows.empty() && row[0] * degree <= ship.rows.back().heel))
            item.refuse(Text::tr("at a greater heel than the row before, and within 180°"));
        ship.rows.push_back({row[0] * degree, row[1], row[2], row[3], row[4]});
    }
    if (ship.rows.size() < 2)
        json["rows"].refuse(Text::tr("two rows or more"));
    return ship;
}

QJsonObject exhibitJson(const Exhibit& exhibit)
{
    QJsonArray layers;
    for (const Exhibit::Layer layer : exhibit.layers)
        layers.append(layerNames[static_cast<int>(layer)]);
    QJsonArray rings;
    for (const Polyline2& ring : exhibit.outline)
        rings.append(lineJson(ring));
    QJsonObject json{{"topic", topicNames[static_cast<int>(exhibit.topic)]},
                     {"shape", shapeNames[static_cast<int>(exhibit.shape)]},
                     {"outline", rings},
                     {"ship", tabulatedShipJson(exhibit.ship)},
                     {"layers", layers},
                     {"graph", graphNames[static_cast<int>(exhibit.graph)]},
                     {"zoom", zoomNames[static_cast<int>(exhibit.zoom)]},
                     {"hold_body", exhibit.holdBody},
                     {"waterline", waterlineNames[static_cast<int>(exhibit.waterline)]},
                     {"waterline_points", lineJson(exhibit.waterlinePoints)},
                     {"rule", integrationRuleNames[static_cast<int>(exhibit.rule)]},
                     {"intervals", exhibit.intervals}};
    for (const ExhibitNumber& number : exhibitNumbers)
        json[number.key] = roundToDigits(exhibit.*number.member / number.unit, 14);
    return json;
}

void changeExhibit(Exhibit& exhibit, const JsonField& json)
{
    const auto choose = [&]<typename Choice>(const char* key, Choice& choice, const QStringList& names) {
        if (json[key].exists())
            choice = static_cast<Choice>(json[key].choice(names));
    };
    choose("topic", exhibit.topic, topicNames);
    choose("shape", exhibit.shape, shapeNames);
    choose("graph", exhibit.graph, graphNames);
    choose("zoom", exhibit.zoom, zoomNames);
    choose("waterline", exhibit.waterline, waterlineNames);
    choose("rule", exhibit.rule, integrationRuleNames.first(2));
    for (const ExhibitNumber& number : exhibitNumbers)
        if (json[number.key].exists())
            exhibit.*number.member = json[number.key].numberWithin(number.least, number.most) * number.unit;
    if (json["intervals"].exists())
        exhibit.intervals = static_cast<int>(json["intervals"].numberWithin(0, 1000));
    if (json["hold_body"].exists())
        exhibit.holdBody = json["hold_body"].flag();
    if (json["ship"].exists())
        exhibit.ship = tabulatedShipFrom(json["ship"]);
    if (const JsonField points = json["waterline_points"]; points.exists()) {
        exhibit.waterlinePoints = points.line();
        for (std::size_t i = 0; i < exhibit.waterlinePoints.size(); ++i)
            if (exhibit.waterlinePoints[i].y() < 0 ||
                (i > 0 && exhibit.waterlinePoints[i].x() <= exhibit.waterlinePoints[i - 1].x()))
                points.items()[i].refuse(
                    Text::tr("forward of the point before, with a half-breadth of zero or more"));
    }
    if (json["outline"].exists()) {
        exhibit.outline.clear();
        for (const JsonField& ring : json["outline"].items())
            if (exhibit.outline.emplace_back(ring.line()).size() < 3)
                ring.refuse(Text::tr("three corners or more"));
    }
    if (exhibit.shape >= Exhibit::Shape::Polygon && exhibit.outline.empty())
        json["outline"].refuse(Text::tr("three corners or more"));
    if (json["layers"].exists()) {
        exhibit.layers.clear();
        for (const JsonField& layer : json["layers"].items())
            exhibit.layers.insert(static_cast<Exhibit::Layer>(layer.choice(layerNames)));
    }
}

} // namespace

QByteArray lessonText(const Lesson& lesson)
{
    QJsonArray steps;
    QJsonObject before;
    for (const LessonStep& step : lesson.steps) {
        const QJsonObject exhibit = exhibitJson(step.exhibit);
        QJsonObject json{{"caption", step.caption}};
        for (const QString& key : exhibit.keys())
            if (exhibit[key] != before.value(key))
                json[key] = exhibit[key];
        if (step.seconds > 0)
            json["seconds"] = step.seconds;
        if (step.letGo)
            json["let_go"] = true;
        steps.append(json);
        before = exhibit;
    }
    return jsonText(
        QJsonObject{{"format", "evolute-lesson"}, {"version", 1}, {"title", lesson.title}, {"steps", steps}},
        {"format", "version", "title", "caption", "topic", "shape"});
}

Lesson parseLesson(const QByteArray& bytes)
{
    const JsonField json = parseJson(bytes);
    refuseRepeatedKeys(bytes);
    json["format"].choice({"evolute-lesson"});
    if (json["version"].positiveNumber() > 1)
        throw Error(Text::tr("the lesson comes from a newer Evolute than this one, %1").arg(EVOLUTE_VERSION));
    Lesson lesson{json["title"].text()};
    Exhibit exhibit;
    for (const JsonField& step : json["steps"].items()) {
        step.allowOnly(exhibitJson(exhibit).keys() << "caption"
                                                   << "seconds"
                                                   << "let_go");
        changeExhibit(exhibit, step);
        lesson.steps.push_back({step["caption"].text(), exhibit,
                                step["seconds"].exists() ? step["seconds"].numberWithin(0, 600) : 0,
                                step["let_go"].exists() && step["let_go"].flag()});
    }
    if (lesson.steps.empty())
        json["steps"].refuse(Text::tr("one step or more"));
    return lesson;
}

Lesson loadLesson(const QString& path)
{
    const QByteArray bytes = readFile(path);
    Lesson lesson = withPlace(path, [&] { return parseLesson(bytes); });
    if (readyLessonPaths().contains(path)) {
        lesson.title = readyText(lesson.title);
        for (LessonStep& step : lesson.steps)
            step.caption = readyText(step.caption);
    }
    return lesson;
}

QStringList readyLessonPaths()
{
    return QDir(":/lessons")
        .entryList(QDir::Files, QDir::Name)
        .replaceInStrings(QRegularExpression("^"), ":/lessons/");
}

} // namespace evolute
