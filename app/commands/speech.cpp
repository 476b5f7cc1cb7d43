#include "app/commands/speech.h"

#include "core/base/language.h"
#include "core/io/files.h"

namespace evolute {
namespace {

/// The value of an option in any of its spellings: `--name X`, `--name=X`, `-n X` or `-nX`.
QString peekedValue(const QStringList& arguments, const QString& name, const QString& letter = {})
{
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        const QString& argument = arguments[i];
        if (argument == name || (!letter.isEmpty() && argument == letter))
            return arguments.value(i + 1).toLower();
        if (argument.startsWith(name + '=') || (!letter.isEmpty() && argument.startsWith(letter)))
            return argument.mid(argument.startsWith(name) ? name.size() + 1 : letter.size()).toLower();
    }
    return {};
}

} // namespace

Speech speechFor(const QStringList& arguments)
{
    const QString format = peekedValue(arguments, "--format");
    const bool isForScripts = QStringList{"json", "csv"}.contains(
        format.isEmpty() ? extensionOf(peekedValue(arguments, "--output", "-o")) : format);
    const QString wanted = peekedValue(arguments, "--language");
    const Language language = isForScripts       ? languages().front()
                              : wanted.isEmpty() ? preferredLanguage()
                                                 : preferredLanguage({wanted});
    return {language.code, arguments.value(0) == "report" ? language.locale : QLocale::c()};
}

} // namespace evolute
