#include "core/project/file/json_fields.h"

#include "core/base/limits.h"
#include "core/io/sheet/text_encoding.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QSet>

namespace evolute {

JsonField JsonField::operator[](const char* key) const
{
    if (!m_value.isObject())
        refuse(Text::tr("an object"));
    return JsonField(m_value[QLatin1String(key)], m_path.isEmpty() ? key : m_path + '.' + key);
}

std::vector<JsonField> JsonField::items() const
{
    if (!m_value.isArray())
        refuse(Text::tr("a list"));
    withPlace(m_path, [&] { limits::listLength.check(m_value.toArray().size()); });
    std::vector<JsonField> fields;
    for (const auto item : m_value.toArray())
        fields.emplace_back(item, m_path + '[' + QString::number(fields.size()) + ']');
    return fields;
}

double JsonField::number() const
{
    if (!m_value.isDouble())
        refuse(Text::tr("a number"));
    if (std::abs(m_value.toDouble()) > limits::largestNumber)
        refuse(Text::tr("a number under 10¹⁵"));
    return m_value.toDouble();
}

double JsonField::positiveNumber() const
{
    if (!(number() > 0))
        refuse(Text::tr("a number above zero"));
    return number();
}

std::vector<double> JsonField::numbers() const
{
    std::vector<double> values;
    for (const JsonField& item : items())
        values.push_back(item.number());
    return values;
}

std::vector<double> JsonField::numbers(std::size_t count) const
{
    if (numbers().size() != count)
        refuse(Text::tr("a list of %1 numbers").arg(count));
    return numbers();
}

double JsonField::numberWithin(double least, double most) const
{
    if (number() < least || number() > most)
        refuse(Text::tr("a number from %1 to %2").arg(figure(least), figure(most)));
    return number();
}

void JsonField::allowOnly(const QStringList& keys) const
{
    for (const QString& key : m_value.toObject().keys())
        if (!keys.contains(key))
            throw Error(Text::tr("%1 is not known; the keys there are %2")
                            .arg(m_path.isEmpty() ? key : m_path + '.' + key, keys.join(", ")));
}

Polyline2 JsonField::line() const
{
    Polyline2 points;
    for (const JsonField& item : items())
        points.emplace_back(item.numbers(2).data());
    return points;
}

QJsonValue lineJson(const Polyline2& line)
{
    QJsonArray points;
    for (const Vec2& point : line)
        points.append(QJsonArray{point.x(), point.y()});
    return points;
}

bool JsonField::flag() const
{
    if (!m_value.isBool())
        refuse(Text::tr("true or false"));
    return m_value.toBool();
}

QString JsonField::text() const
{
    if (!m_value.isString())
        refuse(Text::tr("text"));
    return m_value.toString();
}

int JsonField::choice(const QStringList& names) const
{
    if (!names.contains(m_value.toString()))
        refuse(Text::tr("one of %1").arg(names.join(", ")));
    return static_cast<int>(names.indexOf(m_value.toString()));
}

QByteArray JsonField::base64() const
{
    const auto decoded =
        QByteArray::fromBase64Encoding(text().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    if (!decoded)
        refuse(Text::tr("data in Base64"));
    return *decoded;
}

void JsonField::refuse(const QString& wanted) const
{
    const QString name = m_path.isEmpty() ? Text::tr("the whole") : m_path;
    throw Error(m_value.isUndefined() ? Text::tr("%1 is missing").arg(name)
                                      : Text::tr("%1 must be %2").arg(name, wanted));
}

JsonField parseJson(const QByteArray& bytes)
{
    Warnings unused;
    const QByteArray text =
        bytes.startsWith("{\n") && bytes.isValidUtf8() ? bytes : decodeText(bytes, unused).toUtf8();
    if (text.isEmpty())
        throw Error(Text::tr("the file is empty"));
    QJsonParseError problem{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &problem);
    if (document.isNull())
        throw Error(Text::tr("line %1: %2")
                        .arg(QString::number(text.left(problem.offset).count('\n') + 1),
                             problem.error == QJsonParseError::DeepNesting
                                 ? Text::tr("the limit is 1024 levels of nesting, and this has more")
                                 : problem.errorString()));
    return JsonField(document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object()));
}

void refuseRepeatedKeys(const QByteArray& bytes)
{
    static const QRegularExpression token(R"re([{}]|"((?:[^"\\]++|\\.)*+)"(\s*:)?)re");
    Warnings unused;
    const QString text = decodeText(bytes, unused);
    std::vector<QSet<QString>> objects(1);
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        if (match.captured() == "{")
            objects.emplace_back();
        else if (match.captured() == "}" && objects.size() > 1)
            objects.pop_back();
        else if (match.hasCaptured(2) && objects.back().contains(match.captured(1)))
            throw Error(Text::tr("line %1: “%2” is given twice")
                            .arg(QString::number(text.left(match.capturedStart()).count('\n') + 1),
                                 match.captured(1)));
        else if (match.hasCaptured(2))
            objects.back() << match.captured(1);
    }
}

} // namespace evolute
