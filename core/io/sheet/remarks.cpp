#include "core/io/sheet/remarks.h"

#include <QRegularExpression>

#include <set>

namespace evolute {
namespace {

QStringList clausesOf(const QStringList& remarks)
{
    static const QRegularExpression breaks(R"([;,]|\.\s|\band\b(?=(?:\s+\p{L}+)+\s+in\s))");
    return remarks.join(';').split(breaks, Qt::SkipEmptyParts);
}

Value lengthUnitIn(const Heading& heading)
{
    return heading.unit                                          ? heading.unit
           : heading.is("pies|pes|pieds|fuss|fuß|fot|voet")      ? foot
           : heading.is("pulgadas|polegadas|pouces|zoll|tommer") ? inch
           : heading.is("metros|metern")                         ? 1
           : heading.is("centimetros|[cz]entimetern?")           ? 0.01
           : heading.is("milimetros|millimetern")                ? Value(0.001)
                                                                 : Value();
}

} // namespace

Value massUnitIn(const Heading& heading)
{
    return heading.has("kg|kgm|kilos?|kilograms?") ? 1
           : heading.has("lbs?|pounds?")           ? pound
           : heading.has("lt|long tons?")          ? 2240 * pound
           : heading.has("st|short tons?")         ? 2000 * pound
           : heading.has("knm?|kilonewtons?")      ? 1000 / gravityAcceleration
           : heading.has("t|tm|tonnes?")           ? Value(tonne)
                                                   : Value();
}

Value statedUnit(const QString& statement, Measure measure)
{
    static const QRegularExpression lead(
        R"((*UCP)(?:\b(?:in|en|em|i|units?|einheit|uses)\b|单位)(?=[\s:：=]*(?:decimal\s+)?((?:long\s+|short\s+)?\p{L}+)\b(?!/)))",
        QRegularExpression::CaseInsensitiveOption);
    for (const QRegularExpressionMatch& match : lead.globalMatch(statement)) {
        if ((match.captured(1) == "KG" || match.captured(1) == "KN") && statement != statement.toUpper())
            continue; // the height of G, or the lever
        const Heading word = parseHeading(match.captured(1));
        if (const Value unit = measure == Measure::Length ? lengthUnitIn(word) : massUnitIn(word);
            unit && match.captured(1).compare("in", Qt::CaseInsensitive) != 0)
            return unit;
    }
    return {};
}

Value notedUnit(const QStringList& remarks, Measure measure)
{
    const char* subjects = measure == Measure::Length
                               ? "all|units?|dimensions|lengths|distances|cent(?:re|er)s|arms?|levers?|gz|kn|"
                                 "medidas|cotes|maße|mal"
                               : "all|units?|weights?|mass|masses|displacements?|pesos|gewichte|vekter";
    std::set<double> units;
    for (const QString& clause : clausesOf(remarks))
        if (const Value unit = statedUnit(clause, measure); unit && parseHeading(clause).has(subjects))
            units.insert(*unit);
    return units.size() == 1 ? Value(*units.begin()) : Value();
}

Warnings otherUnitWarnings(const QStringList& remarks, Measure measure, double used)
{
    const std::vector<std::pair<double, QString>> symbols =
        measure == Measure::Length
            ? decltype(symbols){{1, "m"}, {0.01, "cm"}, {0.001, "mm"}, {foot, "ft"}, {inch, "in"}}
            : decltype(symbols){
                  {tonne, "t"}, {1, "kg"}, {pound, "lb"}, {2240 * pound, "LT"}, {2000 * pound, "ST"}};
    const auto symbol = std::ranges::find(symbols, used, &std::pair<double, QString>::first);
    Warnings warnings;
    for (const QString& clause : clausesOf(remarks))
        if (statedUnit(clause, measure).value_or(used) != used)
            warnings << Text::tr(
                            "the file says “%1”, but numbers without a unit of their own were read in %2")
                            .arg(clause.trimmed().left(80), symbol == symbols.end() ? "kN" : symbol->second);
    return warnings;
}

Value sideSign(const QString& words)
{
    static const QRegularExpression side(R"(\b(?:(port|ps|p)|starboard|stbd|stb|sb|s)\b)");
    static const QRegularExpression sign(R"((\+|\bpos)|[-−–]|\bneg)");
    static const QRegularExpression negative(R"([-−]ve\b|\bneg)");
    const QString text = words.toLower();
    const QRegularExpressionMatch first = side.match(text);
    if (!first.hasMatch())
        return {};
    const double named = first.hasCaptured(1) ? 1 : -1;
    if (!side.match(text, first.capturedEnd()).hasMatch()) // a dash may then be no sign
        return text.contains(negative) ? -named : named;
    const QRegularExpressionMatch firstSign = sign.match(text);
    return firstSign.hasMatch() ? Value(firstSign.hasCaptured(1) ? named : -named) : Value();
}

} // namespace evolute
