#include "app/commands/rule_arguments.h"

#include "core/base/text.h"
#include "core/io/files.h"

namespace evolute {

ParticularArguments::ParticularArguments(CLI::App& command, const std::vector<ParticularMember>& members)
{
    const std::string group =
        Text::tr("Particulars, where the hull or table does not give them").toStdString();
    for (const ParticularMember member : members) {
        const ParticularField field = particularField(member);
        addParsed(command, flags({field.column.key}).toLatin1().constData(), "N",
                  Units::standard().heading(field.column.meaning, field.column.quantity),
                  [this, field](const QString& text) {
                      const double value = Units::standard().fromShown(
                          field.column.quantity, parseArgument(text, field.column.quantity));
                      field.check(value);
                      m_given.*field.member = value;
                  })
            ->group(group);
        if (member == &Particulars::keelArea)
            addChoice(command, "--bilge", {"round", "sharp"},
                      Text::tr("The form of the bilge, for the weather criterion. The default is round"),
                      [this](int index) { m_sharpBilge = index == 1; })
                ->group(group);
    }
}

Particulars ParticularArguments::over(const Particulars& stored) const
{
    Particulars particulars = overridden(stored, m_given);
    particulars.sharpBilge = m_sharpBilge.value_or(stored.sharpBilge);
    return particulars;
}

std::vector<ParticularMember> ParticularArguments::forRules()
{
    std::vector<ParticularMember> members;
    for (const ParticularField& field : particularFields())
        if (field.member != &Particulars::displacement && field.member != &Particulars::draft &&
            field.member != &Particulars::gyradius)
            members.push_back(field.member);
    return members;
}

QString ParticularArguments::flags(const QStringList& keys)
{
    return "--" + keys.join(", --").replace('_', '-');
}

RuleArguments::RuleArguments(CLI::App& command)
{
    addText(command, "--rules", m_names, "NAME[,NAME]",
            Text::tr("One or more of %1, or a .json file of your own. The default is the project's rules")
                .arg(readyRuleNames.join(", ")));
}

std::vector<RuleSet> RuleArguments::sets(const std::optional<RuleChoice>& project) const
{
    RuleChoice choice = project.value_or(RuleChoice{{}});
    if (!m_names.isEmpty())
        choice.names.clear();
    for (const QString& name : m_names.split(',', Qt::SkipEmptyParts)) {
        if (extensionOf(name) == "json")
            choice.add(name);
        else
            choice.names << name.trimmed();
    }
    choice.names.removeDuplicates();
    if (choice.names.isEmpty())
        throw Error(Text::tr("give --rules, with one or more of %1").arg(readyRuleNames.join(", ")));
    return choice.sets();
}

} // namespace evolute
