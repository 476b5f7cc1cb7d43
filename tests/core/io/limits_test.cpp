#include "core/project/file/json_fields.h"
#include "tests/fuzz/targets.h"
#include "tests/support.h"

#include <QDirIterator>
#include <QtEndian>

namespace evolute::test {
namespace {

TEST(Limits, EachIsRefusedByName)
{
    const auto refusal = [](const char* target, const QByteArray& bytes) {
        return errorOf([&] { fuzz::targets.at(target)(bytes); });
    };
    EXPECT_THAT(refusal("table", QByteArray(500'001, '\n')), HasSubstr("500 000 rows"));
    EXPECT_THAT(refusal("table", QByteArray(200'001, 'x')), HasSubstr("characters in a line"));
    EXPECT_THAT(refusal("table", QByteArray("1;").repeated(3000) + QByteArray("\n1").repeated(3000)),
                HasSubstr("4 000 000 cells"));
    EXPECT_THAT(refusal("workbook", R"(<w><row r="900000"><c><v>1</v></c></row></w>)"),
                HasSubstr("rows in a table"));
    EXPECT_THAT(refusal("obj", "v 0 0 0\nf" + QByteArray(" 1").repeated(2001)),
                HasSubstr("corners in a face"));
    EXPECT_THAT(refusal("project", QByteArray(5000, '[')), HasSubstr("1024 levels"));
    EXPECT_THAT(errorOf([] { parseJson('[' + QByteArray("0,").repeated(1'000'000) + "0]").items(); }),
                HasSubstr("items in a list"));

    // An archive says what it will unpack to, in its directory.
    QByteArray archive = zipped({{"xl/workbook.xml", "<w/>"}});
    qToLittleEndian<quint32>(300'000'000, archive.data() + archive.indexOf("PK\x01\x02") + 24);
    EXPECT_THAT(refusal("workbook", archive), HasSubstr("200 MB in an unpacked workbook"));

    // These files are holes, which take no room.
    const Folder folder;
    Warnings warnings;
    QFile::resize(folder.write("huge.csv", {}), 51'000'000);
    EXPECT_THAT(errorOf([&] { readHull({folder.path("huge.csv")}, {}, warnings); }),
                HasSubstr("huge.csv: the limit is 50 MB"));
    QFile::resize(folder.write("huge.stl", {}), 1'001'000'000);
    EXPECT_THAT(errorOf([&] { readHull({folder.path("huge.stl")}, {}, warnings); }), HasSubstr("1 000 MB"));
    QByteArray header(84, 0);
    qToLittleEndian<quint32>(10'000'001, header.data() + 80);
    QFile::resize(folder.write("many.stl", header), 84 + 50 * 10'000'001);
    EXPECT_THAT(errorOf([&] { readHull({folder.path("many.stl")}, {}, warnings); }),
                HasSubstr("10 000 000 triangles"));
}

TEST(FuzzCases, EachIsReadOrRefusedWithAReason)
{
    int count = 0;
    for (QDirIterator files(EVOLUTE_SAMPLES "/../fuzz/cases", QDir::Files, QDirIterator::Subdirectories);
         files.hasNext(); ++count) {
        const QFileInfo file = files.nextFileInfo();
        const auto target = fuzz::targets.at(file.dir().dirName().toStdString());
        EXPECT_NO_THROW(fuzz::unlessRefused([&] { target(readFile(file.filePath())); })) << file.filePath();
    }
    EXPECT_GT(count, 20);
}

} // namespace
} // namespace evolute::test
