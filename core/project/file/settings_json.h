#pragma once

#include "core/loading/inclining_test.h"
#include "core/project/file/json_fields.h"
#include "core/rules/roll.h"

#include <QJsonObject>

namespace evolute {

// The settings of studies that are made on the ship, in SI units and radians.

QJsonObject rollJson(const RollSettings& settings);
RollSettings rollFromJson(const JsonField& json);

QJsonObject incliningPlanJson(const IncliningPlan& plan);
IncliningPlan incliningPlanFromJson(const JsonField& json);

} // namespace evolute
