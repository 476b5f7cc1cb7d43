#include "core/io/sheet/cell_number.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/units.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <set>

namespace evolute {
namespace {

std::optional<CellNumber> parseDecimal(QString text)
{
    static const QRegularExpression plain(R"(^[+-]?(?:\d+([.,])?\d*|([.,])\d+)(?:[eE][+-]?\d+)?$)");
    static const QRegularExpression thousands(
        R"(^[+-]?[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$)");
    const QRegularExpressionMatch simple = plain.match(text);
    const QRegularExpressionMatch grouped = thousands.match(text);
    if (!simple.hasMatch() && !grouped.hasMatch())
        return std::nullopt;
    CellNumber number;
    if (grouped.hasMatch())
        number.grouped = QString(text).remove(grouped.captured(1)).replace(',', '.').toDouble();
    const QString mark = simple.hasMatch() ? simple.captured(1) + simple.captured(2) : grouped.captured(2);
    number.mark = mark.isEmpty() ? QChar() : mark[0];
    if (!simple.hasMatch()) {
        number.value = *std::exchange(number.grouped, std::nullopt);
        return number;
    }
    if (text.endsWith(','))
        return std::nullopt;
    bool valid = false;
    number.value = text.replace(',', '.').toDouble(&valid);
    return valid && std::abs(number.value) <= limits::largestNumber ? std::optional(number) : std::nullopt;
}

std::optional<CellNumber> parseFraction(const QString& text)
{
    static const QRegularExpression fraction(R"(^(-)?(?:(\d{1,4})[ -])?\s*(\d{1,2})/(2|3|4|8|16|32)$)");
    const QRegularExpressionMatch match = fraction.match(text);
    if (!match.hasMatch() || match.captured(3).toInt() >= match.captured(4).toInt())
        return std::nullopt;
    const double size =
        match.captured(2).toDouble() + match.captured(3).toDouble() / match.captured(4).toDouble();
    return CellNumber{match.hasCaptured(1) ? -size : size};
}

std::optional<CellNumber> parseFeet(const QString& text)
{
    static const QRegularExpression eighths(R"(^(-)?(\d{1,3}) ?- ?(0?\d|1[01]) ?- ?([0-7]) ?([+-])?$)");
    static const QRegularExpression marks(R"(^(-)?(\d{1,4}(?:\.\d+)?)'[ -]*(?:(\d[\d ./]*)(?:"|'')?)?$)");
    CellNumber number{.unit = foot};
    QRegularExpressionMatch match = eighths.match(text);
    if (match.hasMatch()) {
        const double sixteenth = match.captured(5) == "+" ? 0.5 : match.captured(5) == "-" ? -0.5 : 0;
        number.value = (match.captured(3).toDouble() + (match.captured(4).toDouble() + sixteenth) / 8) / 12;
        number.boatbuilders = true;
    } else if ((match = marks.match(text)).hasMatch()) {
        const std::optional<CellNumber> inches =
            match.hasCaptured(3) ? parseCell(match.captured(3)) : CellNumber{};
        if (!inches || inches->value >= 12)
            return std::nullopt;
        number.value = inches->value / 12;
    } else {
        return std::nullopt;
    }
    number.value = (number.value + match.captured(2).toDouble()) * (match.hasCaptured(1) ? -1 : 1);
    return number;
}

/// Brings typographic forms to ASCII: `½`, the minus sign, narrow spaces, primes and full-width digits.
QString plainText(const QString& text)
{
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 128; }))
        return text.trimmed();
    QString plain;
    for (const QChar c : text) {
        if (c.decompositionTag() == QChar::Fraction && !plain.isEmpty() && plain.back().isDigit())
            plain += ' ';
        if (c.decompositionTag() == QChar::Super && c != u'º')
            return {};
        if (c.category() != QChar::Other_Format)
            plain += c.category() == QChar::Punctuation_Dash || c == u'−' ? u'-' : c == u'º' ? u'°' : c;
    }
    return plain.replace(u'″', '"')
        .replace(u'”', '"')
        .normalized(QString::NormalizationForm_KC)
        .replace(u'⁄', '/')
        .replace(u'’', '\'')
        .replace(u'′', '\'')
        .simplified();
}

} // namespace

std::optional<CellNumber> parseCell(const QString& text)
{
    if (std::ranges::none_of(text, [](QChar c) { return c.isNumber(); }))
        return std::nullopt;
    QString plain = plainText(text);
    if (plain.startsWith("=\"") && plain.endsWith('"')) // how spreadsheets keep a number as text
        plain = plain.mid(2, plain.size() - 3);
    if (plain.startsWith('\''))
        plain.remove(0, 1);
    for (const auto parse : {+[](const QString& t) { return parseDecimal(t); }, parseFraction, parseFeet})
        if (const std::optional<CellNumber> number = parse(plain))
            return number;

    static const QRegularExpression suffixed(R"(^(.*\d) ?([a-zA-Z]+|"|°)$)");
    const QRegularExpressionMatch match = suffixed.match(plain);
    const QString suffix = match.captured(2);
    const std::optional<double> unit = suffix == "\"" ? inch : lengthUnit(suffix);
    if (!unit && suffix != "°")
        return std::nullopt;
    std::optional<CellNumber> number = parseDecimal(match.captured(1));
    if (!number)
        number = parseFraction(match.captured(1));
    if (number)
        number->unit = unit;
    return number;
}

bool isBlankCell(const QString& text)
{
    const QString trimmed = text.trimmed();
    if (trimmed.size() == 1 && QStringLiteral("xX×/").contains(trimmed))
        return true;
    return std::ranges::all_of(trimmed, [](QChar c) {
        return c.category() == QChar::Punctuation_Dash || c.category() == QChar::Other_Format || c == u'−' ||
               c == '_' || c == '.' || c == u'…';
    });
}

std::optional<bool> parseMark(const QString& text)
{
    static const QRegularExpression idleDecimals(
        R"((?<=^[01])[.,]0+$)"); // as a column of numbers may be saved
    const QString mark = text.trimmed().toLower().remove(idleDecimals);
    if (QStringList{"1", "x", "k", "y", "yes", "true", "knuckle", "*", "ja", "wahr"}.contains(mark))
        return true;
    if (isBlankCell(mark) || QStringList{"0", "n", "no", "false", "nein", "falsch"}.contains(mark))
        return false;
    return std::nullopt;
}

std::vector<double> parseTypedList(const QString& text)
{
    static const QRegularExpression gaps(R"((?:,\s|[;\s°])+)");
    std::set<double> numbers;
    for (const QString& item : text.split(gaps, Qt::SkipEmptyParts)) {
        bool isNumber = false;
        numbers.insert(QString(item).replace(',', '.').replace(u'−', '-').toDouble(&isNumber) + 0.0);
        if (!isNumber || !std::isfinite(item.toDouble()))
            throw Error(Text::tr("“%1” is not one number; put spaces between the numbers").arg(item));
    }
    return {numbers.begin(), numbers.end()};
}

} // namespace evolute
