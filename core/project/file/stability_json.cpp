#include "core/project/file/stability_json.h"

#include "core/base/text.h"

#include "core/project/file/rule_file.h"
#include <QJsonArray>

namespace evolute {

namespace {

/// A key names its unit where that is not the one that people would expect.
QByteArray fileKey(const Column& column)
{
    const char* unit = column.quantity == Quantity::Angle       ? "_rad"
                       : column.quantity == Quantity::Mass      ? "_kg"
                       : column.quantity == Quantity::ShipSpeed ? "_m_s"
                                                                : "";
    return column.key.toLatin1() + unit;
}

const QStringList openingKindNames{"unprotected", "weathertight"};

} // namespace

QJsonValue ruleNamesJson(const std::optional<QStringList>& names)
{
    return names ? QJsonValue(QJsonArray::fromStringList(*names)) : QJsonValue();
}

std::optional<QStringList> ruleNamesFromJson(const JsonField& json)
{
    if (!json.exists())
        return std::nullopt;
    QStringList names;
    for (const JsonField& item : json.items())
        names << item.text();
    return names;
}

QJsonObject particularsJson(const Particulars& particulars)
{
    QJsonObject json{{"sharp_bilge", particulars.sharpBilge}};
    for (const ParticularField& field : particularFields())
        if (const Value value = particulars.*field.member)
            json[QString(fileKey(field.column))] = *value;
    return json;
}

Particulars particularsFromJson(const JsonField& json)
{
    Particulars particulars{.sharpBilge = json["sharp_bilge"].flag()};
    for (const ParticularField& field : particularFields())
        if (const Value value = particulars.*field.member =
                                    json[fileKey(field.column).constData()].optionalNumber())
            withPlace(fileKey(field.column), [&] { field.check(*value); });
    return particulars;
}

QJsonObject topsidesJson(const Topsides& topsides)
{
    QJsonArray openings;
    for (const Opening& opening : topsides.openings)
        openings.append(QJsonObject{{"name", opening.name},
                                    {"x", opening.point.x()},
                                    {"y", opening.point.y()},
                                    {"z", opening.point.z()},
                                    {"both_sides", opening.bothSides},
                                    {"kind", openingKindNames[static_cast<int>(opening.kind)]}});
    return {{"openings", openings}, {"skyline", lineJson(topsides.skyline)}};
}

Topsides topsidesFromJson(const JsonField& json)
{
    Topsides topsides{{}, json["skyline"].line()};
    for (const JsonField& item : json["openings"].items())
        topsides.openings.push_back(
            {item["name"].text(),
             {item["x"].number(), item["y"].number(), item["z"].number()},
             item["both_sides"].flag(),
             static_cast<Opening::Kind>(item["kind"].exists() ? item["kind"].choice(openingKindNames) : 0)});
    return topsides;
}

QJsonObject bookletJson(const Booklet& booklet)
{
    QJsonArray loadings;
    for (const Booklet::Loading& loading : booklet.loadings)
        loadings.append(QJsonObject{{"displacement_kg", optionalJson(loading.displacement)},
                                    {"km", optionalJson(loading.km)},
                                    {"draft", optionalJson(loading.draft)}});
    QJsonArray rows;
    for (const Booklet::Row& row : booklet.rows) {
        QJsonArray cells{optionalJson(row.heel)};
        for (const Value& lever : row.levers)
            cells.append(optionalJson(lever));
        rows.append(cells);
    }
    return {{"levers", booklet.kind == LeverTable::Kind::Gz ? "gz" : "kn"},
            {"loadings", loadings},
            {"rows", rows},
            {"table_kg", optionalJson(booklet.tableKg)},
            {"table_gm", optionalJson(booklet.tableGm)},
            {"kg", optionalJson(booklet.kg)},
            {"fsc", booklet.fsc},
            {"particulars", particularsJson(booklet.particulars)},
            {"name", booklet.name},
            {"lever_error", booklet.leverError},
            {"km_error", booklet.kmError},
            {"rules", ruleNamesJson(booklet.rules)}};
}

Booklet bookletFromJson(const JsonField& json)
{
    Booklet booklet{static_cast<LeverTable::Kind>(json["levers"].choice({"gz", "kn"})),
                    {},
                    {},
                    json["table_kg"].optionalNumber(),
                    json["table_gm"].optionalNumber(),
                    json["kg"].optionalNumber(),
                    json["fsc"].number(),
                    particularsFromJson(json["particulars"]),
                    json["name"].exists() ? json["name"].text() : QString(),
                    ruleNamesFromJson(json["rules"])};
    if (json["lever_error"].exists()) {
        booklet.leverError = json["lever_error"].numberWithin(0, 1e3);
        booklet.kmError = json["km_error"].numberWithin(0, 1e3);
    }
    for (const JsonField& item : json["loadings"].items())
        booklet.loadings.push_back({item["displacement_kg"].optionalNumber(), item["km"].optionalNumber(),
                                    item["draft"].optionalNumber()});
    if (booklet.loadings.empty())
        json["loadings"].refuse(Text::tr("a list of one loading or more"));
    for (const JsonField& item : json["rows"].items()) {
        const std::vector<JsonField> cells = item.items();
        if (cells.size() != booklet.loadings.size() + 1)
            item.refuse(Text::tr("a heel, and a lever for each loading"));
        Booklet::Row& row = booklet.rows.emplace_back(Booklet::Row{cells[0].optionalNumber()});
        std::transform(cells.begin() + 1, cells.end(), std::back_inserter(row.levers),
                       std::mem_fn(&JsonField::optionalNumber));
    }
    return booklet;
}

QJsonObject ruleChoiceJson(const RuleChoice& choice)
{
    return {{"chosen", QJsonArray::fromStringList(choice.names)},
            {"own", QJsonArray::fromStringList(choice.own.values())}};
}

RuleChoice ruleChoiceFromJson(const JsonField& json)
{
    RuleChoice choice{{}};
    for (const JsonField& item : json["own"].items())
        choice.own[withPlace("rules.own", [&] { return parseRuleSet(item.text().toUtf8()).name; })] =
            item.text();
    const QStringList known = readyRuleNames + choice.own.keys();
    for (const JsonField& item : json["chosen"].items())
        choice.names << known[item.choice(known)];
    return choice;
}

} // namespace evolute
