#include "core/io/sheet/heading.h"

#include "core/base/units.h"
#include "core/io/sheet/cell_number.h"

#include <QHash>
#include <QRegularExpression>

namespace evolute {
namespace {

/// Headings in the other languages of shipbuilding read as the English ones, in whichever language it runs.
QString inEnglish(const QString& word)
{
    static const QHash<QString, QString> words = [] {
        const std::vector<std::pair<QString, QString>> meanings{
            {"name", "nombre navn bezeichnung benennung naam omschrijving nome descricao designation nom "
                     "descrizione 名称 项目 наименование"},
            {"item", "partida"},
            {"mass", "masa masse massa 质量 масса"},
            {"weight", "peso vekt gewicht poids 重量 вес"},
            {"fsm", "msl"},
            {"station spacing", "spantabstand spantafstand spanteavstand 站距"},
            {"fill", "llenado fylling"},
            {"density", "densidad tetthet"},
            {"kind", "tipo art"},
            {"max", "maks"},
            {"heel", "escora krengning krangung krangungswinkel helling hellingshoek banda adernamento gite "
                     "横倾角 крен"},
            {"displacement", "desplazamiento deplasement verdrangung waterverplaatsing deslocamento "
                             "deplacement 排水量 водоизмещение"},
            {"draught", "calado dypgang tiefgang diepgang 吃水 осадка"},
            {"moment", "momento"},
            {"tangent", "tangente tangens"},
            {"camber", "brusca bjelkebukt"},
            {"knuckle", "codillo knekk"},
            {"lcg", "重心纵坐标 纵向重心 xg"},
            {"tcg", "重心横坐标 横向重心 yg"},
            {"vcg", "重心垂坐标 垂向重心 重心高度 zg"},
            {"total", "summe gesamt totaal totale soma 合计 总计 小计 итого всего"},
            {"station", "站号 站位 肋位 шпангоут"},
            {"waterline", "水线 waterlijnen ватерлиния вл"},
            {"baseline", "基线"},
            {"breadth", "半宽 半宽值 breedte breedtes полушироты"},
            {"height", "高度 高度值 hoogtes высоты"},
            {"deck", "甲板 甲板边线 conves палуба"},
            {"keel", "龙骨 quilha киль"},
            {"buttock", "纵剖线 баток батокс"},
            {"condition", "condicion condicao kondisjon ladefall beladingstoestand 工况"},
        };
        QHash<QString, QString> all;
        for (const auto& [english, others] : meanings)
            for (const QString& other : others.split(' '))
                all.insert(other, english);
        return all;
    }();
    return words.value(word, word);
}

bool matches(const QString& words, const QString& pattern)
{
    thread_local QHash<QString, QRegularExpression> compiled;
    auto found = compiled.find(pattern);
    if (found == compiled.end())
        found = compiled.insert(pattern, QRegularExpression(pattern));
    return words.contains(*found);
}

} // namespace

bool Heading::has(const char* pattern) const
{
    return matches(words, QStringLiteral("\\b(?:%1)\\b").arg(pattern));
}

bool Heading::is(const char* pattern) const
{
    return matches(words, QStringLiteral("^(?:%1)$").arg(pattern));
}

Heading parseHeading(const QString& text)
{
    if (const std::optional<CellNumber> number = parseCell(text))
        return {{}, number->value, number->unit};

    static const QRegularExpression accents("\\p{Mn}");
    static const QRegularExpression camel("(?<=[a-z]{2})(?=[A-Z])");
    // A dash is a sign only where it does not join a word to the number, as it does in "WL-2".
    static const QRegularExpression token(
        R"(\p{Latin}+|\p{L}+|(?:(?<![\p{L}\d.])[-−])?(?:\d+'[ -]*\d+(?=")|\d+-\d+-\d|(?:\d+ )?\d+/\d+|\d*[¼½¾]|\d+(?:[.,]\d+)*)["']?)");
    // Full-width letters become plain ones. Compatibility normalisation would also take "1½" apart.
    QString plain = text;
    for (QChar& letter : plain)
        if (letter >= u'！' && letter <= u'～')
            letter = QChar(letter.unicode() - u'！' + u'!');
    plain = plain.normalized(QString::NormalizationForm_D).remove(accents).replace(camel, " ").toLower();
    plain.replace(u'ø', 'o'); // it is no accented letter to Unicode
    Heading heading;
    QStringList words;
    int numbers = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(plain)) {
        const QString word = match.captured();
        if (const std::optional<CellNumber> number = parseCell(word)) {
            heading.number = number->value;
            heading.unit = number->unit ? number->unit : heading.unit;
            ++numbers;
            continue;
        }
        // "in" is the unit only when nothing follows it: "x (in)", but "offsets in mm".
        const bool preposition =
            word == "in" && plain.mid(match.capturedEnd()).contains(QRegularExpression("^\\s+\\p{L}"));
        const bool abbreviation = plain.mid(match.capturedEnd(), 1) == "." && word.size() == 1; // "M.S."
        if (const std::optional<double> unit = lengthUnit(word); unit && !preposition && !abbreviation)
            heading.unit = heading.unit.value_or(*unit);
        else if (!preposition)
            words << inEnglish(word);
    }
    // Of "WL 2 (0.5 m)", the number that has the unit is meant.
    static const QRegularExpression measured(R"(^\D*\d+\s*[(\[=:]\s*\+?[\d.,]+\s*(?:mm|cm|m|ft|in|'|")\W*$)");
    if (numbers > 1 && !plain.contains(measured))
        heading.number.reset();
    heading.words =
        words.join(' ').replace(QRegularExpression("\\b(\\p{L}) (?=[lp]\\b)"), "\\1"); // "W.L.", "A.P."
    return heading;
}

} // namespace evolute
