#include "tests/app/program.h"
#include "tests/ui/pdf_text.h"
#include "tests/ui/window.h"

#include "core/io/sheet/xlsx.h"
#include "core/project/file/project_file.h"
#include "core/rules/limiting_kg.h"
#include "ui/report/page_preview.h"
#include "ui/report/reports.h"

#include <QCheckBox>
#include <QLabel>

namespace evolute::test {
namespace {

/// 100 × 20 × 20 m at 10 m draught: 20,500 t, and KM 8⅓ m.
Project reportedBox(double kg)
{
    Project box{"Box", {gridOf({0, 50, 100}, {0, 10, 20}, [](double, double) { return 10; })}, {}, 10};
    box.condition = {.amount = 10, .kg = kg};
    return box;
}

QStringList printed(const Report& report)
{
    return pdfPages(ReportPages(report, QPageSize::A4).pdf());
}

std::string printedText(const Report& report)
{
    return printed(report).join('\n').toStdString();
}

/// The cells of the first row of a sheet that begins with this text.
std::vector<Sheet::Cell> rowOf(const std::vector<NamedSheet>& sheets, const QString& name,
                               const QString& first)
{
    std::vector<Sheet::Cell> cells;
    for (const NamedSheet& named : sheets)
        for (int row = 0; named.name == name && cells.empty() && row < named.sheet.rowCount(); ++row)
            for (int column = 0; named.sheet.text(row, 0) == first && column < named.sheet.columnCount();
                 ++column)
                cells.push_back(named.sheet.cell(row, column));
    return cells;
}

} // namespace

TEST(Reports, ABoxsFiguresAreThoseOfItsFormulas)
{
    const std::string text = printedText(stabilityReport(reportedBox(7.5), reportSectionKeys()));
    EXPECT_THAT(text, HasSubstr("20500.0 7.500 0.833"));
    EXPECT_THAT(text,
                HasSubstr("30.00 0.694 4.444")); // wall-sided: sin φ (GM + BM tan² φ / 2), and KG sin φ more
    EXPECT_THAT(text, HasSubstr("Passes: if watertight"));
    EXPECT_THAT(text, HasSubstr("not from a list of weights"));
    EXPECT_THAT(text, HasSubstr("no class approval"));
}

TEST(Reports, AFailureIsOnTheFirstPageAndAmongTheWarnings)
{
    const Report report = stabilityReport(reportedBox(8.2), {"conditions"});
    EXPECT_THAT(printed(report)[0].toStdString(), HasSubstr("Fails: "));
    EXPECT_THAT(joined(report.warnings), HasSubstr("the ship fails"));
    EXPECT_THAT(printedText(report), Not(HasSubstr("Hydrostatic table")));
}

TEST(Reports, AListIsWarnedOfAndItsSideIsNamed)
{
    // Wall-sided: TCG = tan φ (GM + BM tan² φ / 2), here for 5°.
    Project box = reportedBox(7.5);
    const double tangent = std::tan(5 * degree);
    box.condition.tcg = tangent * (5.0 / 6 + 10.0 / 3 * tangent * tangent / 2);
    EXPECT_THAT(printedText(stabilityReport(box, {"conditions"})),
                AllOf(HasSubstr("the equilibrium heel is 5.00°"), HasSubstr("List to port 5.00"),
                      HasSubstr("KM 8.333"), HasSubstr("Read section 1 before signing")));
}

TEST(Reports, ALightshipThatTheIncliningTestContradictsIsWarnedOf)
{
    Project project = example("trawler");
    EXPECT_THAT(joined(stabilityReport(project, {"particulars"}).warnings),
                HasSubstr("a lightship of 160.0 t"));
    const Hull hull(project.hull, project.perpendiculars);
    Warnings warnings;
    project.loading.lightship = {*inclinedShip(project.inclining, &hull, warnings).lightship};
    EXPECT_THAT(joined(stabilityReport(project, {"particulars"}).warnings), Not(HasSubstr("lightship")));
}

TEST(Reports, ALimitingKgIsRoundedToTheSideThatPasses)
{
    const KgLimit limit = roundedToPass({.kg = 4.8869, .lowest = 1.2001}, Units::standard());
    EXPECT_NEAR(*limit.kg, 4.886, 1e-12);
    EXPECT_NEAR(*limit.lowest, 1.201, 1e-12);
}

TEST(Reports, ALoadThatSinksHerHidesNoOtherCondition)
{
    Project project = example("trawler");
    project.loading.cases[1].weights[0].mass = 1e7;
    const std::string text = printedText(stabilityReport(project, {"conditions"}));
    EXPECT_THAT(text, AllOf(HasSubstr("Not calculated"), HasSubstr("the ship sinks"), HasSubstr("Passes")));
}

TEST(Reports, ALongTableRepeatsItsHeadAndLosesNoRow)
{
    Report::Table table{"Long", {{"Name"}, {"Mass", "t"}}};
    for (int i = 0; i < 200; ++i)
        table.rows.push_back({{.text = QString("item-%1-").arg(i), .isWords = true}, {QString::number(i)}});
    table.rows[70][0].text += QString(" word").repeated(3000); // taller than a page
    QStringList pages = printed({"Title", "Ship", {table}});
    ASSERT_GT(pages.size(), 4);
    // The reader takes a narrow table for upright writing, and puts spaces between its letters.
    pages.replaceInStrings(" ", "");
    for (int page = 0; page < pages.size(); ++page)
        EXPECT_THAT(pages[page].toStdString(),
                    AllOf(HasSubstr("NameMasst"), HasSubstr("Evolute" EVOLUTE_VERSION),
                          HasSubstr(QString("Page%1of%2").arg(page + 1).arg(pages.size()).toStdString())));
    EXPECT_EQ(pages.join(' ').count("item-"), 200);
    EXPECT_EQ(pages.join(' ').count("word"), 3000);
}

TEST(Reports, TheContentsGiveTheTruePages)
{
    const Report report = stabilityReport(example("trawler"), reportSectionKeys());
    const QStringList pages = printed(report);
    for (std::size_t i = 0; i < report.chapters.size(); ++i) {
        const QString title = QString::number(i + 1) + ". " + report.chapters[i].title;
        const int page = pages[0].section(' ' + title + ' ', 1).section(' ', 0, 0).toInt();
        ASSERT_GT(page, 1) << title;
        EXPECT_THAT(pages.value(page - 1).toStdString(), HasSubstr(title.toStdString()));
    }
}

TEST(Reports, PlotsAreLinesAndNotImages)
{
    EXPECT_FALSE(ReportPages(stabilityReport(example("trawler"), reportSectionKeys()), QPageSize::A4)
                     .pdf()
                     .contains("/Subtype /Image"));
}

TEST(Reports, NamesComeOutAsTyped)
{
    const QString name = "=1+1 <b>&amp; Ærø %1 _x0041_ Волна";
    Project project = example("trawler");
    project.name = project.loading.tanks[0].name = project.loading.cases[0].name = name;
    project.loading.cases[1].name = name + " again";
    const Report report = stabilityReport(project, {"tanks", "conditions"});
    EXPECT_THAT(printedText(report), HasSubstr(("Condition: " + name).toStdString()));
    const std::vector<NamedSheet> sheets = parseWorkbook(reportWorkbook({report}));
    EXPECT_FALSE(rowOf(sheets, "Tanks", name).empty());
    EXPECT_FALSE(rowOf(sheets, name.left(31), "Condition: " + name).empty());
    EXPECT_FALSE(rowOf(sheets, name.left(28) + " 2", "Condition: " + name + " again").empty());
}

TEST(Reports, TheWorkbookHasNumbersInFull)
{
    const std::vector<NamedSheet> sheets =
        parseWorkbook(reportWorkbook(allReports(reportedBox(7.5), reportSectionKeys())));
    EXPECT_NEAR(rowOf(sheets, "Hydrostatics", "10").at(2).number->value, 20500, 1e-6);
    EXPECT_NEAR(rowOf(sheets, "Stability report", "As set on the Stability page").at(3).number->value,
                5.0 / 6, 1e-9);
}

TEST(Reports, AShipFromHerBookletNeedsNoHull)
{
    const std::string text =
        printedText(stabilityReport(projectOf("Biran", biransShip()), reportSectionKeys()));
    EXPECT_THAT(
        text, AllOf(HasSubstr("3900.0 4.780 0.540"), HasSubstr("Limiting KG"), Not(HasSubstr("Lines plan"))));
}

TEST(Reports, TheIncliningReportHasItsResultAndLinesToSign)
{
    // 10 t·m heels 1,000 t by a tangent of 0.01, so GM is 1 m, and with KM 5 m KG is 4 m.
    Project project = projectOf("Ferry", blankBooklet());
    project.inclining = {
        .density = 1025, .tables = {.displacement = 1e6, .km = 5}, .pendulums = {{"Aft", 2}}};
    for (const double share : {0.0, 1.0, 2.0, -1.0, -2.0})
        project.inclining.shifts.push_back({.moment = 1e4 * share, .deflections = {{0.02 * share}}});
    EXPECT_THAT(printedText(incliningReport(project)),
                AllOf(HasSubstr("GM 1.000 m"), HasSubstr("KG 4.000 m"), HasSubstr("Attending surveyor")));
    EXPECT_THAT(errorOf([] { incliningReport(example("barge")); }), HasSubstr("no inclining test"));
}

TEST_F(Program, ReportWritesEitherPaperOrAWorkbookWithNoDisplay)
{
    saveProject(reportedBox(7.5), folder.path("box.evolute"));
    QSizeF points;
    ASSERT_EQ(run("report box.evolute -o a.pdf --sections lines --paper letter").status, 0);
    EXPECT_THAT(pdfPages(readFile(folder.path("a.pdf")), &points).join(' ').toStdString(),
                AllOf(HasSubstr("Body plan"), Not(HasSubstr("Criteria"))));
    EXPECT_EQ(points, QSizeF(612, 792));
    ASSERT_EQ(run("report box.evolute -o a.pdf --language es").status, 0);
    EXPECT_THAT(pdfPages(readFile(folder.path("a.pdf")), &points)[0].toStdString(),
                AllOf(HasSubstr("20500,0 7,500 0,833"), HasSubstr("Desplaz")));
    EXPECT_EQ(points, QSizeF(595, 842));
    ASSERT_EQ(run("report box.evolute -o a.xlsx").status, 0);
    EXPECT_GT(parseWorkbook(readFile(folder.path("a.xlsx"))).size(), 5U);
}

TEST_F(Program, ReportNamesWhatIsWrongAndWritesNothing)
{
    saveProject(reportedBox(7.5), folder.path("box.evolute"));
    for (const auto& [arguments, cause] : {std::pair("box.csv -o a.pdf", "is not a project"),
                                           {"box.evolute -o a.doc", ".pdf or .xlsx"},
                                           {"box.evolute -o a.pdf --sections hull", "not one of"},
                                           {"box.evolute -o a.pdf --kind digitizing", "contains no scan"},
                                           {"box.evolute -o no/a.pdf", "no/a.pdf"}}) {
        const Outcome outcome = run(QString("report ") + arguments);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
    EXPECT_FALSE(QFile::exists(folder.path("a.pdf")));
}

TEST_F(Window, TheReportsPreviewFollowsTheChoices)
{
    inNextDialog([&] {
        settle();
        auto& preview = find<PagePreview>();
        const int all = preview.pages()->count();
        click(find<QCheckBox>("tanks"), {8, 8});
        EXPECT_LT(preview.pages()->count(), all);
        choose("Paper", "Letter");
        EXPECT_EQ(preview.pages()->paper().id(), QPageSize::Letter);
        choose("Paper", "A4");
        choose("Report", "Digitizing report");
        EXPECT_THAT(preview.message().toStdString(), HasSubstr("contains no scan"));
        EXPECT_FALSE(find<QAbstractButton>("Print…").isEnabled());
        inNextDialog([&] { answerFileDialog(folder.path("all")); });
        clickButton("Save all tables…");
    });
    press(Qt::Key_P, Qt::ControlModifier);
    EXPECT_FALSE(
        rowOf(parseWorkbook(readFile(folder.path("all.xlsx"))), "Inclining report", "Lightship").empty());
}

} // namespace evolute::test
