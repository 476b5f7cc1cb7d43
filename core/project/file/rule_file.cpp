#include "core/project/file/rule_file.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/sheet/text_encoding.h"
#include "core/project/file/json_fields.h"

namespace evolute {

namespace {

/// In the order of Amount::Kind, from Flooding.
const QStringList angleNames{"flooding", "deck-edge",   "max-gz-heel",  "vanishing",
                             "range",    "static-heel", "dynamic-heel", "second-crossing"};
const QStringList criterionKinds{"area", "lever", "angle", "gm", "weather"};
const QStringList senseKeys{"at_least", "more_than", "at_most"};

Amount amountFrom(const JsonField& json, bool hasArm, int depth = 0)
{
    using enum Amount::Kind;
    if (depth > 8)
        json.refuse(Text::tr("less deeply nested"));
    if (json.isText()) {
        const int place = json.choice(angleNames + QStringList{"loa"});
        if (place == angleNames.size())
            return {LengthOverall};
        const auto kind = static_cast<Amount::Kind>(place + 1);
        if (kind >= StaticHeel && !hasArm)
            json.refuse(Text::tr("an angle that needs no heeling lever, since the criterion names none"));
        return {kind};
    }
    if (!json.isObject())
        return {Constant, json.numberWithin(-1e6, 1e6)};
    if (json["of"].exists()) {
        json.allowOnly({"of", "times", "over", "plus"});
        if (json["times"].optionalNumber() == 0)
            json["times"].refuse(Text::tr("a number other than zero"));
        Amount scaled{Scaled,
                      json["plus"].optionalNumber().value_or(0),
                      json["times"].optionalNumber().value_or(1),
                      {amountFrom(json["of"], hasArm, depth + 1)}};
        if (json["over"].exists())
            scaled.parts.push_back(amountFrom(json["over"], hasArm, depth + 1));
        return scaled;
    }
    if (json["provisional"].exists()) {
        json.allowOnly({"provisional"});
        return {.kind = Provisional, .parts = {amountFrom(json["provisional"], hasArm, depth + 1)}};
    }
    const auto [key, kind] = json["by_area_category"].exists() ? std::pair("by_area_category", ByCategory)
                             : json["greatest"].exists()       ? std::pair("greatest", Greatest)
                                                               : std::pair("least", Least);
    json.allowOnly(json[key].exists()
                       ? QStringList{key}
                       : QStringList{"least", "greatest", "of", "by_area_category", "provisional"});
    Amount amount{kind};
    for (const JsonField& part : json[key].items())
        amount.parts.push_back(amountFrom(part, hasArm, depth + 1));
    if (amount.parts.empty())
        json[key].refuse(Text::tr("a list of one amount or more"));
    if (kind == ByCategory && amount.parts.size() != areaCategoryCount)
        json[key].refuse(Text::tr("a list of seven amounts, for the area categories 0 to 6"));
    return amount;
}

Criterion::Arm armFrom(const JsonField& json)
{
    if (!json.isObject())
        return {static_cast<HeelingArm::Kind>(json.choice(armKeys))};
    json.allowOnly({"moment", "cos_power"});
    return {{}, json["moment"].positiveNumber() * tonne, json["cos_power"].numberWithin(0, 10)};
}

Criterion criterionFrom(const JsonField& json)
{
    using Kind = Criterion::Kind;
    const auto textOr = [&](const char* key, const QString& otherwise) {
        return json[key].exists() ? json[key].text() : otherwise;
    };
    Criterion criterion{
        json["id"].text(), {}, textOr("clause", {}), static_cast<Kind>(json["kind"].choice(criterionKinds))};
    criterion.title = textOr("title", criterion.id);
    const std::array<QStringList, 5> ownKeys{
        {{"from", "to", "arm"}, {"from", "to", "at", "arm"}, {"angle", "arm"}, {}, {"arm"}}};
    json.allowOnly(QStringList{"id", "title", "clause", "kind", "provisional"} +
                   ownKeys[static_cast<int>(criterion.kind)] +
                   (criterion.kind == Kind::Weather ? QStringList() : senseKeys));
    criterion.isProvisional = json["provisional"].exists() && json["provisional"].flag();
    if (json["arm"].exists())
        criterion.arm = armFrom(json["arm"]);
    if (criterion.kind == Kind::Weather) {
        if (criterion.arm)
            json["arm"].choice({"imo-wind", "fishing-wind"});
        return criterion;
    }

    const auto amount = [&](const char* key) { return amountFrom(json[key], criterion.arm.has_value()); };
    const auto heel = [&](const char* key) {
        if (!json[key].isText() && !json[key].isObject())
            json[key].numberWithin(-180, 180);
        return amount(key);
    };
    if (criterion.kind == Kind::Angle) {
        criterion.from = heel("angle");
    } else if (json["at"].exists()) {
        if (json["from"].exists() || json["to"].exists())
            json["at"].refuse(Text::tr("given without “from” and “to”"));
        criterion.to = criterion.from = heel("at");
    } else if (criterion.kind != Kind::Gm) {
        criterion.from = heel("from");
        if (criterion.kind == Kind::Area || json["to"].exists())
            criterion.to = heel("to");
        if (criterion.to && criterion.to->kind == Amount::Kind::Constant &&
            criterion.from.kind == Amount::Kind::Constant && criterion.to->plus <= criterion.from.plus)
            json["to"].refuse(Text::tr("greater than “from”"));
    }

    int limits = 0;
    for (int sense = 0; sense < senseKeys.size(); ++sense) {
        if (const QByteArray key = senseKeys[sense].toLatin1(); json[key.constData()].exists()) {
            criterion.sense = static_cast<Criterion::Sense>(sense);
            if (criterion.kind != Kind::Angle && json[key.constData()].isText())
                json[key.constData()].refuse(Text::tr("a length or an area, not an angle"));
            criterion.limit = amount(key.constData());
            ++limits;
        }
    }
    if (limits != 1)
        json.refuse(Text::tr("given exactly one of %1").arg(senseKeys.join(", ")));
    return criterion;
}

} // namespace

RuleSet parseRuleSet(const QByteArray& bytes)
{
    const JsonField json = parseJson(bytes);
    refuseRepeatedKeys(bytes);
    json["format"].choice({"evolute-rules"});
    const double version = json["version"].positiveNumber();
    if (version > 2)
        throw Error(Text::tr("the rules come from a newer Evolute than this one, %1").arg(EVOLUTE_VERSION));
    json.allowOnly({"format", "version", "name", "title", "source", "beyond_flooding", "note", "criteria"});
    RuleSet set{json["name"].text(), (json["title"].exists() ? json["title"] : json["name"]).text(),
                json["source"].exists() ? json["source"].text() : QString()};
    if (json["beyond_flooding"].exists())
        set.beyondFlooding =
            static_cast<RuleSet::BeyondFlooding>(json["beyond_flooding"].choice({"lost", "counts"}));
    else if (version > 1)
        set.beyondFlooding = RuleSet::BeyondFlooding::Lost;
    if (json["note"].exists())
        set.note = json["note"].text();
    if (set.name.isEmpty() || set.name.contains(','))
        json["name"].refuse(Text::tr("a name without a comma"));
    for (const JsonField& item : json["criteria"].items()) {
        const Criterion criterion = criterionFrom(item);
        if (criterion.id.isEmpty() || std::ranges::count(set.criteria, criterion.id, &Criterion::id) > 0)
            item["id"].refuse(Text::tr("a name that no other criterion has"));
        set.criteria.push_back(criterion);
    }
    if (set.criteria.empty())
        json["criteria"].refuse(Text::tr("a list of one criterion or more"));
    return set;
}

QByteArray readyRuleText(const QString& name)
{
    return readFile(":/rules/" + name + ".json");
}

} // namespace evolute
