#include "core/io/sheet/xlsx.h"

#include "core/base/limits.h"
#include "core/io/sheet/cell_formats.h"
#include "core/io/sheet/sheet_builder.h"
#include "core/io/sheet/zip_archive.h"

#include <QDir>
#include <QXmlStreamReader>

#include <functional>

namespace evolute {
namespace {

/// Calls `visit` at the start of each element of a part. A missing part has none.
void forEachElement(const ZipArchive& archive, const QString& part,
                    const std::function<void(QXmlStreamReader&)>& visit)
{
    const std::optional<QByteArray> bytes = archive.read(part);
    if (!bytes)
        return;
    QXmlStreamReader xml(*bytes);
    while (!xml.atEnd())
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit(xml);
    if (xml.hasError())
        throw Error(Text::tr("the workbook is damaged in %1: %2").arg(part, xml.errorString()));
}

/// By its name without a prefix.
QString attribute(const QXmlStreamReader& xml, const char* name)
{
    for (const QXmlStreamAttribute& item : xml.attributes())
        if (item.name() == QLatin1String(name))
            return item.value().toString();
    return {};
}

/// The text of an `si` or `is` element, whose runs may differ in style.
QString richText(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return text.replace("_x000D_", "").replace("_x005F_", "_");
}

class WorkbookReader {
public:
    explicit WorkbookReader(const QByteArray& bytes) : m_archive(bytes)
    {
        forEachElement(m_archive, "xl/_rels/workbook.xml.rels", [this](QXmlStreamReader& xml) {
            const QString target = attribute(xml, "Target");
            const QString part = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target);
            const QString kind = attribute(xml, "Type").section('/', -1);
            if (kind == "worksheet")
                m_parts[attribute(xml, "Id")] = part;
            else if (kind == "sharedStrings")
                readStrings(part);
            else if (kind == "styles")
                readStyles(part);
        });
    }

    std::vector<NamedSheet> sheets() const
    {
        std::vector<NamedSheet> found;
        SheetBuilder builder;
        forEachElement(m_archive, "xl/workbook.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() != u"sheet" || !m_parts.contains(attribute(xml, "id")))
                return;
            readCells(m_parts[attribute(xml, "id")], builder);
            found.push_back(builder.finish(attribute(xml, "name").replace("_x005F_", "_")));
        });
        if (found.empty())
            throw Error(Text::tr("this is not an xlsx workbook; save it as xlsx or CSV"));
        return found;
    }

private:
    void readStrings(const QString& part)
    {
        forEachElement(m_archive, part, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                m_strings << richText(xml);
        });
    }

    void readStyles(const QString& part)
    {
        bool inCellStyles = false;
        forEachElement(m_archive, part, [&](QXmlStreamReader& xml) {
            const int format = attribute(xml, "numFmtId").toInt();
            if (xml.name() == u"numFmt")
                m_formats.define(format, attribute(xml, "formatCode"));
            else if (xml.name() == u"cellXfs" || xml.name() == u"cellStyleXfs")
                inCellStyles = xml.name() == u"cellXfs";
            else if (xml.name() == u"xf" && inCellStyles)
                m_formats.addStyle(format);
        });
    }

    Sheet::Cell readCell(QXmlStreamReader& xml) const
    {
        const QString type = attribute(xml, "t");
        const bool isDate = type == "d" || m_formats.isDate(attribute(xml, "s").toInt());
        QString value;
        QString formula;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"is")
                value = richText(xml);
            else if (xml.name() == u"v" || xml.name() == u"f")
                (xml.name() == u"v" ? value : formula) = xml.readElementText();
            else
                xml.skipCurrentElement();
        }
        if (value.isEmpty())
            return {formula.isEmpty() || type == "str" ? QString() : Text::tr("an uncalculated formula")};
        if (type == "b")
            return {value == "1" ? "TRUE" : "FALSE"};
        if (type == "s" || type == "str" || type == "inlineStr" || type == "e") {
            const QString text = (type == "s" ? m_strings.value(value.toInt()) : value).trimmed();
            return {text, parseCell(text)};
        }
        bool valid = false;
        const double number = value.toDouble(&valid);
        if (isDate || !valid || !(std::abs(number) <= limits::largestNumber))
            return {isDate ? Text::tr("a date") : value};
        return {QString::number(number, 'g', 12), CellNumber{number}};
    }

    void readCells(const QString& part, SheetBuilder& builder) const
    {
        int row = -1;
        int column = -1;
        forEachElement(m_archive, part, [&](QXmlStreamReader& xml) {
            const QString reference = attribute(xml, "r");
            const auto isHidden = [&] { return QStringList{"1", "true"}.contains(attribute(xml, "hidden")); };
            if (xml.name() == u"row") {
                row = reference.isEmpty() ? row + 1 : std::clamp(reference.toInt(), 0, 1 << 21) - 1;
                column = -1;
                if (isHidden())
                    builder.hideRows(row, row);
            } else if (xml.name() == u"c") {
                column = Sheet::columnOf(reference) >= 0 ? Sheet::columnOf(reference) : column + 1;
                builder.put(row, column, readCell(xml));
            } else if (xml.name() == u"col" && isHidden()) {
                builder.hideColumns(qint64{attribute(xml, "min").toInt()} - 1,
                                    qint64{attribute(xml, "max").toInt()} - 1);
            } else if (xml.name() == u"mergeCell" && attribute(xml, "ref").contains(':')) {
                builder.merge(Sheet::parseRange(attribute(xml, "ref").remove('$')));
            }
        });
    }

    ZipArchive m_archive;
    QMap<QString, QString> m_parts;
    QStringList m_strings;
    CellFormats m_formats;
};

} // namespace

std::vector<NamedSheet> parseWorkbook(const QByteArray& bytes)
{
    return WorkbookReader(bytes).sheets();
}

} // namespace evolute
