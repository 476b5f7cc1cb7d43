#include "core/io/sheet/table_file.h"

#include "core/io/files.h"
#include "core/io/foreign_kinds.h"
#include "core/io/offsets/freeship.h"
#include "core/io/sheet/compound_file.h"
#include "core/io/sheet/ods.h"
#include "core/io/sheet/text_encoding.h"
#include "core/io/sheet/text_table.h"
#include "core/io/sheet/xls.h"
#include "core/io/sheet/xlsx.h"
#include "core/io/sheet/zip_archive.h"

#include <algorithm>

namespace evolute {

NamedSheet parseTableText(const QString& text)
{
    checkTableSize(text);
    NamedSheet table;
    const std::optional<Sheet> exported = parseFreeshipExport(text, table.warnings);
    table.sheet = exported ? *exported : parseTextTable(text, table.warnings);
    return table;
}

std::vector<NamedSheet> parseTableFile(const QByteArray& bytes)
{
    if (bytes.startsWith("PK\x03\x04")) {
        const std::optional<QByteArray> content = ZipArchive(bytes).read("content.xml");
        return content ? parseOdsContent(*content) : parseWorkbook(bytes);
    }
    if (isCompoundFile(bytes)) {
        for (const char* name : {"Workbook", "Book"})
            if (const std::optional<QByteArray> records = compoundStream(bytes, name))
                return parseXlsRecords(*records);
        throw Error(
            compoundStream(bytes, "EncryptedPackage")
                ? Text::tr("the workbook has a password; save it without one")
                : Text::tr("this is an Office file, but not a workbook; save its table as xlsx or CSV"));
    }
    Warnings decoding;
    NamedSheet table = parseTableText(decodeText(bytes, decoding));
    table.warnings = decoding + table.warnings;
    return {std::move(table)};
}

std::size_t chooseSheet(const std::vector<NamedSheet>& sheets, const QString& wanted,
                        const std::function<bool(const Sheet&)>& suits, const QString& flag)
{
    QStringList names;
    for (const NamedSheet& sheet : sheets)
        names << sheet.name;
    if (!wanted.isEmpty()) {
        const auto named = std::ranges::find_if(
            names, [&](const QString& name) { return name.compare(wanted, Qt::CaseInsensitive) == 0; });
        if (named != names.end())
            return named - names.begin();
        if (wanted.toInt() >= 1 && wanted.toInt() <= names.size())
            return wanted.toInt() - 1;
        throw Error(
            names.front().isEmpty()
                ? Text::tr("%1 is for workbooks, and this is text").arg(flag)
                : Text::tr("there is no sheet “%1”; the sheets are %2").arg(wanted, names.join(", ")));
    }
    QStringList suitable;
    for (const NamedSheet& sheet : sheets)
        if (sheets.size() > 1 && suits(sheet.sheet))
            suitable << sheet.name;
    if (suitable.size() > 1)
        throw Error(Text::tr("the workbook has several possible sheets: choose from %1 with %2")
                        .arg(suitable.join(", "), flag));
    if (!suitable.isEmpty())
        return names.indexOf(suitable.front());
    // None suits. The largest is the one whose faults are worth telling.
    return std::ranges::max_element(sheets, {},
                                    [](const NamedSheet& sheet) {
                                        return qint64{sheet.sheet.rowCount()} * sheet.sheet.columnCount();
                                    }) -
           sheets.begin();
}

void readSheet(const QString& path, const QString& wanted, const std::function<bool(const Sheet&)>& suits,
               Warnings& warnings, const std::function<void(const Sheet&, Warnings&)>& read,
               const QString& flag)
{
    const QByteArray bytes = readFile(path, limits::tableMegabytes);
    withPlace(path, [&] {
        refuseForeignKind(path, bytes);
        const std::vector<NamedSheet> sheets = parseTableFile(bytes);
        NamedSheet chosen = sheets[chooseSheet(sheets, wanted, suits, flag)];
        read(chosen.sheet, chosen.warnings);
        for (const QString& warning : chosen.warnings)
            warnings << path + ": " + warning;
    });
}

} // namespace evolute
