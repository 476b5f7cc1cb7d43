#pragma once

#include "app/commands/arguments.h"
#include "core/project/file/rule_file.h"

namespace evolute {

/// The particulars that rules, arms and roll need, as options.
class ParticularArguments {
public:
    /// The displacement and the draught are the curve's own options, and are not added.
    ParticularArguments(CLI::App& command, const std::vector<ParticularMember>& members);

    /// `stored` with what was given put in its place.
    Particulars over(const Particulars& stored) const;

    /// All that a rule may need.
    static std::vector<ParticularMember> forRules();
    /// "--wind-area, --kg"
    static QString flags(const QStringList& keys);

private:
    Particulars m_given;
    std::optional<bool> m_sharpBilge;
};

/// `--rules`: names of ready sets, and rule files.
class RuleArguments {
public:
    explicit RuleArguments(CLI::App& command);

    /// Those that were named, or else those of the project, if there is one.
    std::vector<RuleSet> sets(const std::optional<RuleChoice>& project) const;

private:
    QString m_names;
};

} // namespace evolute
