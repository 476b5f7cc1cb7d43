#include "core/io/writers/dxf.h"

namespace evolute {
namespace {

class DxfWriter {
public:
    DxfWriter& add(int code, const QByteArray& value)
    {
        m_text += QByteArray::number(code).rightJustified(3) + "\r\n" + value + "\r\n";
        return *this;
    }
    DxfWriter& add(int code, double value) { return add(code, QByteArray::number(value + 0.0, 'f', 6)); }
    DxfWriter& point(const Vec2& at) { return add(10, at.x()).add(20, at.y()).add(30, 0.0); }

    void text(const Vec2& at, double height, const QString& words)
    {
        // The format is ASCII, and gives "%%", "^" and "\" meanings of their own.
        QByteArray escaped;
        for (const QChar character : words.simplified().left(200)) {
            const bool plain = character.unicode() < 127 && character.unicode() >= 32 &&
                               !QStringLiteral("%^\\").contains(character);
            escaped +=
                plain ? QByteArray(1, character.toLatin1())
                      : "\\U+" + QByteArray::number(character.unicode(), 16).toUpper().rightJustified(4, '0');
        }
        add(0, "TEXT").add(8, "TEXT").point(at).add(40, height).add(1, escaped);
    }

    const QByteArray& bytes() const { return m_text; }

private:
    QByteArray m_text;
};

} // namespace

QByteArray dxfText(const LinesSheet& sheet, const QString& title)
{
    // In the order of LinesSheet::Kind, with AutoCAD's colour numbers.
    constexpr std::array<std::pair<const char*, const char*>, 10> layers{{{"GRID", "8"},
                                                                          {"STATIONS", "7"},
                                                                          {"WATERLINES", "4"},
                                                                          {"BUTTOCKS", "3"},
                                                                          {"EDGES", "7"},
                                                                          {"DWL", "5"},
                                                                          {"PARTS", "30"},
                                                                          {"DEDUCTED", "6"},
                                                                          {"FRAME", "7"},
                                                                          {"TEXT", "7"}}};
    DxfWriter dxf;
    dxf.add(0, "SECTION").add(2, "HEADER").add(9, "$ACADVER").add(1, "AC1009");
    dxf.add(9, "$EXTMIN")
        .point(sheet.frame.min())
        .add(9, "$EXTMAX")
        .point(sheet.frame.max())
        .add(0, "ENDSEC");
    dxf.add(0, "SECTION")
        .add(2, "TABLES")
        .add(0, "TABLE")
        .add(2, "LAYER")
        .add(70, QByteArray::number(layers.size()));
    for (const auto& [name, colour] : layers)
        dxf.add(0, "LAYER").add(2, name).add(70, "0").add(62, colour).add(6, "CONTINUOUS");
    dxf.add(0, "ENDTAB").add(0, "ENDSEC").add(0, "SECTION").add(2, "ENTITIES");
    for (const auto& [kind, points] : sheet.strokes) {
        const char* layer = layers[static_cast<std::size_t>(kind)].first;
        dxf.add(0, "POLYLINE").add(8, layer).add(66, "1").point(Vec2::Zero());
        for (const Vec2& point : points)
            dxf.add(0, "VERTEX").add(8, layer).point(point);
        dxf.add(0, "SEQEND").add(8, layer);
    }
    const double height = sheet.frame.sizes().x() / 150;
    for (const auto& [at, text, isAtLeft, ownHeight] : sheet.captions) {
        if (ownHeight > 0) {
            dxf.text(at, ownHeight, text);
            continue;
        }
        const double width = 0.8 * height * static_cast<double>(text.size());
        dxf.text(at - (isAtLeft ? Vec2(width, height / 2) : Vec2(width / 2, 1.5 * height)), height, text);
    }
    if (!title.isEmpty())
        dxf.text({sheet.frame.min().x(), sheet.frame.max().y() + 2 * height}, 1.5 * height, title);
    return dxf.add(0, "ENDSEC").add(0, "EOF").bytes();
}

} // namespace evolute
