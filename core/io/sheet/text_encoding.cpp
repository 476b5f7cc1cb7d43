#include "core/io/sheet/text_encoding.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <array>

#include "core/io/sheet/heading.h"

namespace evolute {
namespace {

std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray& bytes)
{
    if (const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes))
        return marked;
    // A table is mostly ASCII, which in UTF-16 leaves every other byte zero.
    const qsizetype count = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < count; ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (zeros[1] > count / 4 && zeros[0] <= count / 50)
        return QStringConverter::Utf16LE;
    if (zeros[0] > count / 4 && zeros[1] <= count / 50)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

QString fromWindows1252(const QByteArray& bytes)
{
    // It differs from Latin-1 only in these 32 places. Qt knows it only where it was built with ICU.
    static const QString high = QStringLiteral("€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text)
        if (character.unicode() >= 0x80 && character.unicode() < 0xa0)
            character = high[character.unicode() - 0x80];
    return text;
}

/// Of Chinese and Russian, the code page in which the text has a heading that is known; or else the Western
/// one.
int likelyCodePage(const QByteArray& bytes)
{
    static const QRegularExpression foreignWord(R"([\p{Han}\p{Cyrillic}]{2,})");
    for (const int codePage : {936, 1251})
        for (const QRegularExpressionMatch& word :
             foreignWord.globalMatch(fromCodePage(bytes.left(20'000), codePage)))
            if (parseHeading(word.captured()).is("[a-z]+"))
                return codePage;
    return 1252;
}

} // namespace

QString fromCodePage(const QByteArray& bytes, int codePage)
{
    QStringDecoder decoder(("windows-" + QByteArray::number(codePage)).constData());
    return codePage != 1252 && decoder.isValid() ? decoder(bytes) : fromWindows1252(bytes);
}

QString decodeText(const QByteArray& bytes, Warnings& warnings)
{
    QStringDecoder decoder(wideEncodingOf(bytes).value_or(QStringConverter::Utf8),
                           QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    const bool legacy = decoder.hasError();
    const int codePage = legacy ? likelyCodePage(bytes) : 0;
    if (legacy)
        text = fromCodePage(bytes, codePage);
    while (text.endsWith(QChar(0x1a)) || text.endsWith(QChar(0))) // old end-of-file marks
        text.chop(1);
    if (text.contains(QChar(0)))
        throw Error(Text::tr("this is not a text file"));
    if (legacy)
        warnings << Text::tr(
                        "the text is not Unicode, and was read as Windows-%1; that cannot change a digit")
                        .arg(codePage);
    return text.remove(QChar(0xfeff)).replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
}

QByteArray narrowText(const QByteArray& bytes)
{
    Warnings unused;
    return wideEncodingOf(bytes).value_or(QStringConverter::Utf8) == QStringConverter::Utf8
               ? bytes
               : decodeText(bytes, unused).toUtf8();
}

} // namespace evolute
