#pragma once

#include "core/rules/rule_set.h"

#include <QMap>

namespace evolute {

/// The names of the rule sets that come with the program.
inline const QStringList readyRuleNames{"imo-general",  "imo-weather", "imo-turning",
                                        "imo-crowding", "imo-fishing", "imo-fishing-weather",
                                        "imo-supply",   "mca-sailing", "bv1033"};

/// The rules that a ship is held to.
struct RuleChoice {
    QStringList names{"imo-general"};
    QMap<QString, QString> own; ///< The text of users' rule files, by name.

    /// Takes a rule file in, chooses it and returns its name. Throws, naming the file and the place.
    QString add(const QString& path);
    /// Throws if there is none of that name.
    RuleSet set(const QString& name) const;
    std::vector<RuleSet> sets() const;

    bool operator==(const RuleChoice&) const = default;
};

} // namespace evolute
