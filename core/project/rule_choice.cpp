#include "core/project/rule_choice.h"

#include "core/base/language.h"
#include "core/io/files.h"
#include "core/io/sheet/text_encoding.h"
#include "core/project/file/rule_file.h"

namespace evolute {

QString RuleChoice::add(const QString& path)
{
    const QByteArray bytes = readFile(path);
    return withPlace(path, [&] {
        const QString name = parseRuleSet(bytes).name;
        if (readyRuleNames.contains(name))
            throw Error(Text::tr("“%1” is the name of a built-in rule set; give yours another").arg(name));
        Warnings unused;
        own[name] = decodeText(bytes, unused);
        if (!names.contains(name))
            names << name;
        return name;
    });
}

RuleSet RuleChoice::set(const QString& name) const
{
    if (own.contains(name))
        return parseRuleSet(own[name].toUtf8());
    static const QMap<QString, RuleSet> ready = [] {
        QMap<QString, RuleSet> sets;
        for (const QString& key : readyRuleNames)
            sets[key] = parseRuleSet(readyRuleText(key));
        return sets;
    }();
    if (!ready.contains(name))
        throw Error(Text::tr("there are no rules “%1”; choose from %2, or give a .json file")
                        .arg(name, (readyRuleNames + own.keys()).join(", ")));
    RuleSet set = ready[name];
    set.title = readyText(set.title);
    set.source = readyText(set.source);
    set.note = readyText(set.note);
    for (Criterion& criterion : set.criteria) {
        criterion.title = readyText(criterion.title);
        criterion.clause = readyText(criterion.clause);
    }
    return set;
}

std::vector<RuleSet> RuleChoice::sets() const
{
    std::vector<RuleSet> chosen;
    for (const QString& name : names)
        chosen.push_back(set(name));
    return chosen;
}

} // namespace evolute
