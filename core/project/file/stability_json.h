#pragma once

#include "core/project/file/json_fields.h"
#include "core/project/file/rule_file.h"
#include "core/stability/booklet.h"
#include "core/stability/topsides.h"

#include <QJsonObject>

namespace evolute {

// The parts of a project file that the rules need. Numbers are in SI units and radians.

QJsonObject particularsJson(const Particulars& particulars);
Particulars particularsFromJson(const JsonField& json);

QJsonObject topsidesJson(const Topsides& topsides);
Topsides topsidesFromJson(const JsonField& json);

QJsonObject bookletJson(const Booklet& booklet);
Booklet bookletFromJson(const JsonField& json);

/// Those of a table or a trace.
QJsonValue ruleNamesJson(const std::optional<QStringList>& names);
std::optional<QStringList> ruleNamesFromJson(const JsonField& json);

QJsonObject ruleChoiceJson(const RuleChoice& choice);
RuleChoice ruleChoiceFromJson(const JsonField& json);

} // namespace evolute
