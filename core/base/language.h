#pragma once

#include <QLocale>
#include <QString>

#include <vector>

namespace evolute {

struct Language {
    QString code;
    QString name; ///< In that language.
    QLocale locale;
};

/// Those that the program speaks. English is the first.
std::vector<Language> languages();

/// The first of a user's preferred languages, such as `nb-NO`, that the program speaks; or else English.
Language preferredLanguage(const QStringList& preferences = QLocale::system().uiLanguages());

/// Makes the running application speak the language of this code, and write numbers for people as `numbers`
/// does. Files never depend on it.
void useLanguage(const QString& code, const QLocale& numbers);

/// A title or caption of a rule set or lesson that comes with the program, in the present language.
QString readyText(const QString& english);

} // namespace evolute
