#include "tests/app/program.h"

#include "core/base/language.h"
#include "core/io/tables/polar_file.h"
#include "core/project/file/export.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QXmlStreamReader>

namespace evolute::test {
namespace {

QSet<QString> placeholdersIn(const QString& text)
{
    QSet<QString> found;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(R"(%[\dn]|\*\.\w+|--[a-z-]+)").globalMatch(text))
        found << match.captured();
    return found;
}

/// The sources whose translation is missing, unfinished, or has other placeholders, patterns or flags.
QStringList faultsIn(const QByteArray& file, int& count)
{
    QStringList faults;
    QString source;
    QXmlStreamReader xml(file);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"source") {
            source = xml.readElementText();
        } else if (xml.name() == u"translation") {
            const bool isUnfinished = xml.attributes().hasAttribute("type");
            const QString text = xml.readElementText(QXmlStreamReader::IncludeChildElements);
            if (isUnfinished || text.trimmed().isEmpty() || placeholdersIn(text) != placeholdersIn(source))
                faults << source;
            ++count;
        }
    }
    return faults;
}

} // namespace

TEST_F(Program, EveryStringIsTranslated)
{
    for (const Language& language : languages()) {
        if (language.code == "en")
            continue;
        const QString name = "evolute_" + language.code + ".ts";
        folder.write(name, readFile(EVOLUTE_SOURCE "/translations/" + name));
        const Outcome gathered = run(R"("-DLUPDATE=)" EVOLUTE_LUPDATE R"(" -DWORK=. -DFILES=)" + name +
                                         R"( -P ")" EVOLUTE_SOURCE R"(/translations/gather.cmake")",
                                     EVOLUTE_CMAKE);
        ASSERT_EQ(gathered.status, 0) << gathered.err;
        int count = 0;
        EXPECT_EQ(joined(faultsIn(readFile(folder.path(name)), count)), "") << name;
        EXPECT_GT(count, 2000);
    }
}

TEST(Languages, TheFirstThatIsSpokenIsChosen)
{
    EXPECT_EQ(preferredLanguage({"ca-ES", "es-MX", "en"}).code, "es");
    EXPECT_EQ(preferredLanguage({"nn_NO"}).code, "nb");
    EXPECT_EQ(preferredLanguage({"en-US", "nb-NO"}).code, "en");
    EXPECT_EQ(preferredLanguage({"de-DE"}).code, "en");
}

TEST(Languages, FilesDoNotDependOnTheLocale)
{
    const auto files = [] {
        Warnings unused;
        QByteArrayList all{polarText({{{2.6, {0.8, 2.5}, {0.7, 0.9}}}}, PolarForm::Matrix, ';')};
        for (const char* format : {"evolute", "csv", "obj", "gf", "dxf"})
            all << exportedBytes(example("launch"), format, unused);
        return all;
    };
    const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
    QLocale::setDefault(QLocale::c());
    const QByteArrayList plain = files();
    QLocale::setDefault(QLocale("nb_NO"));
    EXPECT_TRUE(files() == plain);
    EXPECT_EQ(figure(2.5), "2,5");
}

TEST_F(Program, ACommandSpeaksTheSystemsLanguageButItsJsonIsTheSame)
{
    const QString check = "check box.csv --draft 10 --kg 7.5 --rules imo-weather,imo-general";
    const Outcome english = run(check + " --format json");
    locale = "es_ES.UTF-8";
    EXPECT_EQ(run(check + " --format=json").out, english.out);
    EXPECT_THAT(run(check).out,
                AllOf(HasSubstr("Criterio"), Not(HasSubstr("Criterion")), HasSubstr("0.833")));
    EXPECT_THAT(run(check + " --language en").out, HasSubstr("Criterion"));
    EXPECT_EQ(run(check + " --language xx").status, 2);
}

} // namespace evolute::test
