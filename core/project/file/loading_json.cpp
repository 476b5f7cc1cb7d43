#include "core/project/file/loading_json.h"

#include "core/base/text.h"
#include "core/project/file/hull_json.h"
#include "core/project/file/json_members.h"

namespace evolute {

namespace {

using Test = IncliningTest;

constexpr JsonMembers weightMembers{
    Keyed{"name", &Weight::name}, Keyed{"mass_kg", &Weight::mass},
    Keyed{"lcg", &Weight::lcg},   Keyed{"tcg", &Weight::tcg},
    Keyed{"vcg", &Weight::vcg},   Keyed{"fsm_kg_m", &Weight::freeSurfaceMoment}};
constexpr JsonMembers tankMembers{Keyed{"name", &Tank::name}, Keyed{"low", &Tank::low},
                                  Keyed{"high", &Tank::high}, Keyed{"density_kg_m3", &Tank::density},
                                  Keyed{"permeability", &Tank::permeability}};
constexpr JsonMembers factMembers{
    Keyed{"yard", &Test::Facts::yard},           Keyed{"vessel", &Test::Facts::vessel},
    Keyed{"date", &Test::Facts::date},           Keyed{"place", &Test::Facts::place},
    Keyed{"weather", &Test::Facts::weather},     Keyed{"in_charge", &Test::Facts::inCharge},
    Keyed{"attending", &Test::Facts::attending}, Keyed{"remarks", &Test::Facts::remarks}};
constexpr JsonMembers tableMembers{Keyed{"length", &Test::Tables::length},
                                   Keyed{"breadth", &Test::Tables::breadth},
                                   Keyed{"depth", &Test::Tables::depth},
                                   Keyed{"flotation_aft", &Test::Tables::flotationAft},
                                   Keyed{"design_trim", &Test::Tables::designTrim},
                                   Keyed{"density_kg_m3", &Test::Tables::density},
                                   Keyed{"displacement_kg", &Test::Tables::displacement},
                                   Keyed{"km", &Test::Tables::km},
                                   Keyed{"lcb", &Test::Tables::lcb},
                                   Keyed{"mct_kg", &Test::Tables::mct}};
constexpr JsonMembers testMembers{
    Keyed{"draft_aft", &Test::draftAft}, Keyed{"draft_forward", &Test::draftForward},
    Keyed{"draft_midships", &Test::draftMidships}, Keyed{"density_kg_m3", &Test::density},
    Keyed{"from_hull", &Test::fromHull}};
constexpr JsonMembers pendulumMembers{Keyed{"name", &Test::Pendulum::name},
                                      Keyed{"length", &Test::Pendulum::length}};
constexpr JsonMembers deflectionMembers{Keyed{"size", &Test::Deflection::size},
                                        Keyed{"used", &Test::Deflection::used}};
constexpr JsonMembers shiftMembers{Keyed{"mass_kg", &Test::Shift::mass},
                                   Keyed{"distance", &Test::Shift::distance},
                                   Keyed{"moment_kg_m", &Test::Shift::moment}};
constexpr JsonMembers slackMembers{
    Keyed{"name", &Test::SlackTank::name}, Keyed{"length", &Test::SlackTank::length},
    Keyed{"breadth", &Test::SlackTank::breadth}, Keyed{"inertia", &Test::SlackTank::inertia},
    Keyed{"density_kg_m3", &Test::SlackTank::density}};

} // namespace

QJsonObject loadingJson(const Loading& loading)
{
    QJsonArray tanks;
    for (const Tank& tank : loading.tanks) {
        QJsonObject json = tankMembers.json(tank);
        json["kind"] = tankKindNames[static_cast<int>(tank.kind)];
        if (tank.mesh)
            json["shape"] = hullJson({{}, tank.mesh});
        tanks.append(json);
    }
    QJsonArray cases;
    for (const LoadCase& load : loading.cases) {
        QJsonArray fills;
        std::ranges::copy(load.fills, std::back_inserter(fills));
        cases.append(QJsonObject{
            {"name", load.name}, {"weights", weightMembers.list(load.weights)}, {"fills", fills}});
    }
    return {{"lightship", weightMembers.list(loading.lightship)}, {"tanks", tanks}, {"conditions", cases}};
}

Loading loadingFromJson(const JsonField& json)
{
    Loading loading{weightMembers.readList(json["lightship"])};
    for (const JsonField& item : json["tanks"].items()) {
        Tank& tank = loading.tanks.emplace_back(tankMembers.read(item));
        item["density_kg_m3"].positiveNumber();
        item["permeability"].numberWithin(1e-9, 1);
        tank.kind = static_cast<Tank::Kind>(item["kind"].choice(tankKindNames));
        if (item["shape"].exists())
            tank.mesh = hullFromJson(item["shape"]).mesh;
    }
    for (const JsonField& item : json["conditions"].items())
        loading.cases.push_back({item["name"].text(), weightMembers.readList(item["weights"]),
                                 item["fills"].numbers(loading.tanks.size())});
    return loading;
}

QJsonObject incliningJson(const IncliningTest& test)
{
    QJsonArray shifts;
    for (const Test::Shift& shift : test.shifts) {
        QJsonObject json = shiftMembers.json(shift);
        json["deflections"] = deflectionMembers.list(shift.deflections);
        shifts.append(json);
    }
    QJsonArray corrections;
    for (const Test::Correction& correction : test.corrections) {
        QJsonObject json = weightMembers.json(correction.weight);
        json["kind"] = correction.kind == Test::Correction::Kind::Surplus ? "surplus" : "missing";
        corrections.append(json);
    }
    QJsonObject json = testMembers.json(test);
    json["facts"] = factMembers.json(test.facts);
    json["tables"] = tableMembers.json(test.tables);
    QJsonArray pendulums;
    for (const Test::Pendulum& pendulum : test.pendulums) {
        QJsonObject one = pendulumMembers.json(pendulum);
        if (pendulum.readsTangents)
            one["reads_tangents"] = true;
        pendulums.append(one);
    }
    json["pendulums"] = pendulums;
    json["shifts"] = shifts;
    json["slack_tanks"] = slackMembers.list(test.slackTanks);
    json["corrections"] = corrections;
    return json;
}

IncliningTest incliningFromJson(const JsonField& json)
{
    IncliningTest test = testMembers.read(json);
    test.facts = factMembers.read(json["facts"]);
    test.tables = tableMembers.read(json["tables"]);
    test.pendulums.clear();
    for (const JsonField& item : json["pendulums"].items())
        test.pendulums.emplace_back(pendulumMembers.read(item)).readsTangents =
            item["reads_tangents"].exists() && item["reads_tangents"].flag();
    test.slackTanks = slackMembers.readList(json["slack_tanks"]);
    if (test.pendulums.empty())
        json["pendulums"].refuse(Text::tr("a list of one pendulum or more"));
    for (const JsonField& item : json["shifts"].items()) {
        Test::Shift& shift = test.shifts.emplace_back(shiftMembers.read(item));
        shift.deflections = deflectionMembers.readList(item["deflections"]);
        if (shift.deflections.size() != test.pendulums.size())
            item["deflections"].refuse(Text::tr("one for each pendulum"));
    }
    for (const JsonField& item : json["corrections"].items())
        test.corrections.push_back(
            {weightMembers.read(item),
             static_cast<Test::Correction::Kind>(item["kind"].choice({"surplus", "missing"}))});
    return test;
}

} // namespace evolute
