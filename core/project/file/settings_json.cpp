#include "core/project/file/settings_json.h"

#include "core/project/file/json_members.h"

namespace evolute {
namespace {

constexpr JsonMembers rollMembers{Keyed{"wind_arm", &RollSettings::windArm},
                                  Keyed{"gust_lasts_s", &RollSettings::gustLasts},
                                  Keyed{"start_heel_rad", &RollSettings::startHeel},
                                  Keyed{"wave_height", &RollSettings::waveHeight},
                                  Keyed{"wave_period_s", &RollSettings::wavePeriod},
                                  Keyed{"damping", &RollSettings::damping},
                                  Keyed{"quadratic_damping", &RollSettings::quadraticDamping},
                                  Keyed{"duration_s", &RollSettings::duration}};

constexpr JsonMembers incliningPlanMembers{Keyed{"displacement_kg", &IncliningPlan::displacement},
                                           Keyed{"gm", &IncliningPlan::gm},
                                           Keyed{"lever", &IncliningPlan::lever},
                                           Keyed{"heel_rad", &IncliningPlan::heel},
                                           Keyed{"deflection", &IncliningPlan::deflection},
                                           Keyed{"breadth", &IncliningPlan::breadth},
                                           Keyed{"period_s", &IncliningPlan::period}};

void requirePositive(const JsonField& json, std::initializer_list<const char*> keys)
{
    for (const char* key : keys)
        json[key].optionalPositiveNumber();
}

} // namespace

QJsonObject rollJson(const RollSettings& settings)
{
    return rollMembers.json(settings);
}

RollSettings rollFromJson(const JsonField& json)
{
    for (const char* key : {"wind_arm", "wave_height", "damping", "quadratic_damping"})
        json[key].numberWithin(0, 1e15);
    requirePositive(json, {"gust_lasts_s", "wave_period_s", "duration_s"});
    return rollMembers.read(json);
}

QJsonObject incliningPlanJson(const IncliningPlan& plan)
{
    QJsonObject json = incliningPlanMembers.json(plan);
    json["roll_factor"] = plan.rollFactor;
    return json;
}

IncliningPlan incliningPlanFromJson(const JsonField& json)
{
    requirePositive(json,
                    {"displacement_kg", "gm", "lever", "heel_rad", "deflection", "breadth", "period_s"});
    IncliningPlan plan = incliningPlanMembers.read(json);
    plan.rollFactor =
        static_cast<int>(json["roll_factor"].numberWithin(0, static_cast<double>(rollFactors().size() - 1)));
    return plan;
}

} // namespace evolute
