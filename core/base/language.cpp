#include "core/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace evolute {

std::vector<Language> languages()
{
    return {{"en", "English", QLocale(QLocale::English, QLocale::UnitedKingdom)},
            {"es", "Español", QLocale(QLocale::Spanish, QLocale::Spain)},
            {"nb", "Norsk bokmål", QLocale(QLocale::NorwegianBokmal, QLocale::Norway)}};
}

Language preferredLanguage(const QStringList& preferences)
{
    for (const QString& preference : preferences) {
        const QString code = QString(preference).replace('_', '-').section('-', 0, 0).toLower();
        for (const Language& language : languages())
            if (language.code == (code == "no" || code == "nn" ? "nb" : code))
                return language;
    }
    return languages().front();
}

void useLanguage(const QString& code, const QLocale& numbers)
{
    // What is shown must be readable when it is typed back, and fields take only the digits 0 to 9.
    QLocale locale =
        numbers.zeroDigit() == "0" && numbers.negativeSign().size() == 1 ? numbers : QLocale::c();
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    QLocale::setDefault(locale);

    QCoreApplication& application = *QCoreApplication::instance();
    qDeleteAll(application.findChildren<QTranslator*>("language"));
    const auto install = [&](const QString& file, const QString& folder) {
        auto* translator = new QTranslator(&application);
        translator->setObjectName("language");
        if (translator->load(file, folder))
            QCoreApplication::installTranslator(translator);
    };
    install("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("evolute_" + code, ":/translations"); // English has a file too, for its plurals
}

QString readyText(const QString& english)
{
    return QCoreApplication::translate("Ready", english.toUtf8().constData());
}

} // namespace evolute
