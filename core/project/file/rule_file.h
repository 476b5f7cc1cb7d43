#pragma once

#include "core/project/rule_choice.h"

namespace evolute {

/// Throws, naming the place, if the bytes are no rule set.
RuleSet parseRuleSet(const QByteArray& bytes);

/// The file of a ready set.
QByteArray readyRuleText(const QString& name);

} // namespace evolute
