#include "core/project/file/sailing_json.h"

#include "core/base/text.h"
#include "core/project/file/json_members.h"

namespace evolute {
namespace {

const QStringList foilNames{"sinusoidal", "naca-0015"};
const QStringList dragNames{"cubic", "delft"};

constexpr JsonMembers positionMembers{Keyed{"lat_rad", &Position::latitude},
                                      Keyed{"lon_rad", &Position::longitude}};
constexpr JsonMembers planMembers{
    Keyed{"start_s", &VoyagePlan::start}, Keyed{"duration_s", &VoyagePlan::duration},
    Keyed{"trim_interval_s", &VoyagePlan::trimInterval}, Keyed{"arrival_radius", &VoyagePlan::arrivalRadius},
    Keyed{"start_interval_s", &VoyagePlan::startInterval}};

template <typename Record>
QJsonObject boatJson(const Record& record, const std::vector<BoatField<Record>>& fields)
{
    QJsonObject json;
    for (const BoatField<Record>& field : fields)
        json[field.column.key] = record.*field.member;
    return json;
}

template <typename Record>
Record boatFrom(const JsonField& json, const std::vector<BoatField<Record>>& fields)
{
    Record record;
    for (const BoatField<Record>& field : fields) {
        const JsonField number = json[field.column.key.toUtf8().constData()];
        record.*field.member = field.isSigned ? number.number() : number.positiveNumber();
    }
    return record;
}

QJsonArray numbersJson(const std::vector<double>& numbers)
{
    QJsonArray array;
    std::ranges::copy(numbers, std::back_inserter(array));
    return array;
}

SpeedPolar speedPolarFrom(const JsonField& json)
{
    SpeedPolar polar;
    for (const JsonField& item : json.items()) {
        const std::vector<double> courses = item["courses_rad"].numbers();
        if (courses.empty() || !std::ranges::is_sorted(courses))
            item["courses_rad"].refuse(Text::tr("a list that ascends"));
        const double least = polar.rows.empty() ? 0 : polar.rows.back().wind + 1e-9;
        polar.rows.push_back(
            {item["wind"].numberWithin(least, 100), courses, item["speeds"].numbers(courses.size())});
    }
    if (polar.rows.empty())
        json.refuse(Text::tr("a list that ascends"));
    return polar;
}

QStringList textsFrom(const JsonField& json)
{
    QStringList texts;
    for (const JsonField& item : json.items())
        texts << item.text();
    return texts;
}

} // namespace

QJsonObject sailingJson(const Sailing& sailing)
{
    QJsonObject boat = boatJson(sailing.boat, sailboatFields());
    boat["foil"] = foilNames[static_cast<int>(sailing.boat.foil)];
    boat["resistance"] = dragNames[static_cast<int>(sailing.boat.drag)];
    boat["hull"] = boatJson(sailing.boat.hull, delftFields());

    QJsonObject voyage = planMembers.json(sailing.plan);
    voyage["from"] = positionMembers.json(sailing.plan.from);
    voyage["to"] = positionMembers.json(sailing.plan.to);
    voyage["starts"] = sailing.plan.starts;
    voyage["wind_files"] = QJsonArray::fromStringList(sailing.windFiles);
    voyage["current_files"] = QJsonArray::fromStringList(sailing.currentFiles);

    QJsonObject json{{"boat", boat},
                     {"on_ship", sailing.onShip},
                     {"winds", numbersJson(sailing.winds)},
                     {"voyage", voyage}};
    if (sailing.table) {
        QJsonArray rows;
        for (const SpeedPolar::Row& row : sailing.table->rows)
            rows.append(QJsonObject{{"wind", row.wind},
                                    {"courses_rad", numbersJson(row.courses)},
                                    {"speeds", numbersJson(row.speeds)}});
        json["polar"] = QJsonObject{{"name", sailing.tableName}, {"rows", rows}};
    }
    return json;
}

Sailing sailingFromJson(const JsonField& json)
{
    Sailing sailing{boatFrom(json["boat"], sailboatFields()), json["on_ship"].flag(),
                    json["winds"].numbers()};
    sailing.boat.foil = static_cast<FoilModel>(json["boat"]["foil"].choice(foilNames));
    sailing.boat.drag = static_cast<Sailboat::Drag>(json["boat"]["resistance"].choice(dragNames));
    sailing.boat.hull = boatFrom(json["boat"]["hull"], delftFields());
    if (sailing.winds.empty() || !std::ranges::is_sorted(sailing.winds))
        json["winds"].refuse(Text::tr("a list that ascends"));
    if (json["polar"].exists()) {
        sailing.table = speedPolarFrom(json["polar"]["rows"]);
        sailing.tableName = json["polar"]["name"].text();
    }
    const JsonField voyage = json["voyage"];
    sailing.plan = planMembers.read(voyage);
    sailing.plan.from = positionMembers.read(voyage["from"]);
    sailing.plan.to = positionMembers.read(voyage["to"]);
    sailing.plan.starts = static_cast<int>(voyage["starts"].numberWithin(1, 2000));
    sailing.windFiles = textsFrom(voyage["wind_files"]);
    sailing.currentFiles = textsFrom(voyage["current_files"]);
    return sailing;
}

} // namespace evolute
