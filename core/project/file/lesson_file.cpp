#include "core/project/file/lesson_file.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/classroom/posed_step.h"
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

const QStringList topicNames{"section", "rectangle", "ship", "integration", "experiment"};
const QStringList experimentNames{"free-surface", "hung-weight", "shifted-weight",
                                  "added-weight", "inclining",   "trim",
                                  "bilging",      "ballast",     "gust"};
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
                             "triangle",
                             "upright",
                             "working"};
const QStringList graphNames{"gz", "bm", "energy", "map", "table"};
const QStringList zoomNames{"body", "evolute", "swallowtail"};
const QStringList waterlineNames{"barge", "parabola", "ellipse", "tanker", "hull", "table"};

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
                     {"intervals", exhibit.intervals},
                     {"experiment", experimentNames[static_cast<int>(exhibit.experiment)]},
                     {"by_added_weight", exhibit.byAddedWeight},
                     {"rests", exhibit.rests},
                     {"slider", exhibit.slider}};
    for (const ExhibitNumber& number : exhibitNumbers())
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
    for (const ExhibitNumber& number : exhibitNumbers())
        if (json[number.key].exists())
            exhibit.*number.member = json[number.key].numberWithin(number.least, number.most) * number.unit;
    if (json["intervals"].exists())
        exhibit.intervals = static_cast<int>(json["intervals"].numberWithin(0, 1000));
    choose("experiment", exhibit.experiment, experimentNames);
    for (const auto& [key, flag] : {std::pair("hold_body", &exhibit.holdBody),
                                    {"by_added_weight", &exhibit.byAddedWeight},
                                    {"rests", &exhibit.rests}})
        if (json[key].exists())
            *flag = json[key].flag();
    if (exhibit.bulkheads != std::round(exhibit.bulkheads))
        json["bulkheads"].refuse(Text::tr("a whole number"));
    if (json["slider"].exists()) {
        exhibit.slider = json["slider"].text();
        if (!exhibit.slider.isEmpty() && !exhibitNumber(exhibit.slider))
            json["slider"].refuse(Text::tr("the key of a number"));
    }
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

QJsonObject exerciseJson(const Exercise& exercise)
{
    QJsonObject json{{"question", exercise.question}, {"working", exercise.working}};
    if (exercise.choices.isEmpty()) {
        json["answer"] = exercise.figure;
        json["tolerance"] = exercise.tolerance;
    } else {
        json["choices"] = QJsonArray::fromStringList(exercise.choices);
        json["answer"] = exercise.right + 1;
    }
    if (exercise.showsNext)
        json["shows_next"] = true;
    QJsonObject lots;
    for (const Exercise::Lot& lot : exercise.lots)
        lots[lot.key] = QJsonArray{lot.least, lot.most, lot.step};
    if (!lots.isEmpty())
        json["vary"] = lots;
    return json;
}

Exercise exerciseFrom(const JsonField& json)
{
    json.allowOnly({"question", "answer", "tolerance", "choices", "working", "vary", "shows_next"});
    Exercise exercise{json["question"].text()};
    if (json["working"].exists())
        exercise.working = json["working"].text();
    exercise.showsNext = json["shows_next"].exists() && json["shows_next"].flag();
    if (json["tolerance"].exists())
        exercise.tolerance = json["tolerance"].numberWithin(0, 1);
    if (json["choices"].exists()) {
        for (const JsonField& choice : json["choices"].items())
            exercise.choices << choice.text();
        if (exercise.choices.size() < 2)
            json["choices"].refuse(Text::tr("two choices or more"));
        const double right = json["answer"].numberWithin(1, static_cast<double>(exercise.choices.size()));
        if (right != std::round(right))
            json["answer"].refuse(Text::tr("a whole number"));
        exercise.right = qRound(right) - 1;
    } else {
        exercise.figure = json["answer"].text();
    }
    if (!json["vary"].exists())
        return exercise;
    QStringList keys;
    for (const ExhibitNumber& number : exhibitNumbers()) {
        keys << number.key;
        if (const JsonField lot = json["vary"][number.key]; lot.exists()) {
            const std::vector<double> range = lot.numbers(3);
            exercise.lots.push_back({number.key, range[0], range[1], range[2]});
            if (const QString wanted = wantedOf(exercise.lots.back()); !wanted.isEmpty())
                lot.refuse(wanted);
        }
    }
    json["vary"].allowOnly(keys);
    std::ranges::sort(exercise.lots, {}, &Exercise::Lot::key);
    return exercise;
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
        if (step.exercise)
            json["exercise"] = exerciseJson(*step.exercise);
        steps.append(json);
        before = exhibit;
    }
    return jsonText(
        QJsonObject{{"format", "evolute-lesson"}, {"version", 2}, {"title", lesson.title}, {"steps", steps}},
        {"format", "version", "title", "caption", "topic", "shape"});
}

Lesson parseLesson(const QByteArray& bytes)
{
    const JsonField json = parseJson(bytes);
    refuseRepeatedKeys(bytes);
    json["format"].choice({"evolute-lesson"});
    if (json["version"].positiveNumber() > 2)
        throw Error(Text::tr("the lesson comes from a newer Evolute than this one, %1").arg(EVOLUTE_VERSION));
    Lesson lesson{json["title"].text()};
    Exhibit exhibit;
    for (const JsonField& step : json["steps"].items()) {
        step.allowOnly(exhibitJson(exhibit).keys() << "caption"
                                                   << "seconds"
                                                   << "let_go"
                                                   << "exercise");
        changeExhibit(exhibit, step);
        lesson.steps.push_back(
            {step["caption"].text(), exhibit,
             step["seconds"].exists() ? step["seconds"].numberWithin(0, 600) : 0,
             step["let_go"].exists() && step["let_go"].flag(),
             step["exercise"].exists() ? std::optional(exerciseFrom(step["exercise"])) : std::nullopt});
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
        for (LessonStep& step : lesson.steps) {
            step.caption = readyText(step.caption);
            if (!step.exercise)
                continue;
            step.exercise->question = readyText(step.exercise->question);
            step.exercise->working = readyText(step.exercise->working);
            for (QString& choice : step.exercise->choices)
                choice = readyText(choice);
        }
    }
    return lesson;
}

bool isLessonFile(const QString& path)
{
    // No other JSON that the program opens has steps.
    constexpr qint64 largest = 20'000'000;
    QFile file(path);
    return extensionOf(path) == "json" && file.open(QIODevice::ReadOnly) &&
           QString::fromUtf8(file.read(largest))
               .contains(QRegularExpression(R"("evolute-lesson"|"steps"\s*:)"));
}

QString readyLessonName(const QString& path)
{
    return QFileInfo(path).completeBaseName().section('-', 1);
}

QStringList readyLessonPaths()
{
    return QDir(":/lessons")
        .entryList(QDir::Files, QDir::Name)
        .replaceInStrings(QRegularExpression("^"), ":/lessons/");
}

} // namespace evolute
