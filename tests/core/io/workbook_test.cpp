#include "core/io/sheet/table_file.h"
#include "core/io/sheet/zip_archive.h"
#include "core/io/tables/loads_reader.h"
#include "tests/core/io/reading.h"

namespace evolute::test {
namespace {

/// Rows end in “|” and cells in “,”. A row that begins with “!” is hidden.
QByteArray workbookWith(const QString& table, const QByteArray& extras)
{
    QString xml;
    for (QString row : table.split('|')) {
        xml += row.startsWith('!') ? R"(<row hidden="1">)" : "<row>";
        for (const QString& cell : row.remove('!').split(','))
            xml += R"(<c t="str"><v>)" + cell + "</v></c>";
        xml += "</row>";
    }
    return zipped({{"xl/_rels/workbook.xml.rels", R"(<r><r Id="1" Type="/worksheet" Target="a"/></r>)"},
                   {"xl/workbook.xml", R"(<w><sheet name="s" id="1"/></w>)"},
                   {"xl/a", "<s>" + xml.toUtf8() + extras + "</s>"}});
}

} // namespace

TEST(Workbooks, AMergedOffsetHoldsForEachOfItsCellsAndAMergedMassIsRefused)
{
    const Reading box =
        readBytes(workbookWith("x,0,1,2|0,1.5,,|!6,,,|12,,,",
                               R"(<mergeCell ref="B2:D4"/><col min="3" max="3" hidden="1"/>)"),
                  {}, "hull.xlsx");
    EXPECT_NEAR(box.at(2).volume, 12 * 3 * 2, 1e-9);
    EXPECT_THAT(box.warnings,
                AllOf(HasSubstr("each of them: B2:D4"), HasSubstr("rows were read like the others: 3"),
                      HasSubstr("columns were read like the others: C")));

    const Sheet loads = parseTableFile(workbookWith("name,mass,lcg,vcg|Port,5,1,2|Starboard,,3,2",
                                                    R"(<mergeCell ref="B2:B3"/>)"))[0]
                            .sheet;
    Warnings warnings;
    EXPECT_THAT(errorOf([&] { readLoads(loads, warnings); }), HasSubstr("(B3) is merged"));
}

TEST(Workbooks, AnOdsSheetHasRepeatsSpansAndComments)
{
    const QByteArray content = R"(<o:document xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
        xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"><t:table t:name="Offsets">
        <t:table-column/><t:table-column t:visibility="collapse"/><t:table-header-rows><t:table-row>
        <t:table-cell o:value-type="string"><o:annotation><p>9</p></o:annotation><p><span>x</span><s/>(m)</p></t:table-cell>
        <t:table-cell o:value-type="float" o:value="0"/><t:table-cell o:value-type="float" o:value="2"/>
        </t:table-row></t:table-header-rows><t:table-row><t:table-cell o:value-type="float" o:value="0"/>
        <t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="1.25"><p>1,3</p></t:table-cell>
        <t:table-cell t:number-columns-repeated="16000"/></t:table-row><t:table-row>
        <t:table-cell o:value-type="float" o:value="12"/>
        <t:table-cell t:number-columns-spanned="2" o:value-type="float" o:value="1.25"/><t:covered-table-cell/>
        </t:table-row><t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row></t:table></o:document>)";
    const Reading box = readBytes(zipped({{"content.xml", content}}), {}, "hull.ods");
    EXPECT_NEAR(box.at(2).volume, 12 * 2.5 * 2, 1e-9);
    EXPECT_THAT(box.warnings, AllOf(HasSubstr("B3:C3"), HasSubstr("columns were read like the others: B")));
    EXPECT_THAT(refusalOf(zipped({{"content.xml", content.left(600)}})), HasSubstr("damaged"));
}

TEST(Workbooks, AnXlsWorkbookHasFormulasMergesAndLongTexts)
{
    const QByteArray bytes = readFile(EVOLUTE_SAMPLES "/box.xls");
    const Reading box = readBytes(bytes, {}, "box.xls");
    EXPECT_NEAR(box.at(2).volume, 12 * 2.5 * 2, 1e-9);
    EXPECT_THAT(box.warnings, AllOf(HasSubstr("B3:D3"), HasSubstr("rows were read like the others: 3"),
                                    HasSubstr("columns were read like the others: C")));

    const Sheet notes = parseTableFile(bytes).at(0).sheet; // its texts run on from one record to the next
    for (int row = 0; row < 24; ++row)
        EXPECT_EQ(notes.text(row, 0),
                  QString("Remark %1 ").arg(row) + QString(row % 2 == 0 ? "船体" : "ab").repeated(150));
    EXPECT_FALSE(notes.cell(24, 0).number) << "a division by zero";
    EXPECT_EQ(parseTableFile(QByteArray(bytes).replace("General", "d-mm-yy")).at(0).sheet.text(24, 2),
              "a date");
    EXPECT_EQ(notes.number(24, 3).value, -7);
    EXPECT_EQ(notes.number(24, 4).value, 0.123456789);
    EXPECT_EQ(notes.number(24, 5).value, -1.25);
    EXPECT_THAT(refusalOf(bytes.left(bytes.size() / 2), {}, "box.xls"), HasSubstr("damaged"));
}

} // namespace evolute::test
