#include "app/commands/commands.h"

#include "core/base/quoting.h"
#include "core/io/files.h"
#include "core/project/file/project_file.h"
#include "ui/report/report_pages.h"
#include "ui/report/reports.h"

namespace evolute {

void addReport(CLI::App& app, Console& console)
{
    struct Arguments {
        QString project;
        QString path;
        std::optional<ReportKind> kind;
        QStringList sections;
        QPageSize paper = QPageSize::A4;
    };
    CLI::App& command =
        addCommand(app, "report", Text::tr("Write a report as a PDF, or all tables as a workbook"),
                   "evolute report ship.evolute -o ship.pdf --sections particulars,conditions");
    const auto given = std::make_shared<Arguments>();
    addText(command, "PROJECT", given->project, "", Text::tr("An .evolute file"))->required();
    addText(command, "-o,--output", given->path, "FILE", Text::tr("The file to write: .pdf or .xlsx"))
        ->required();
    addChoice(command, "--kind", reportKindKeys,
              Text::tr("By default, a PDF is the stability report and a workbook contains all three reports"),
              [given](int index) { given->kind = static_cast<ReportKind>(index); });
    addParsed(command, "--sections", "LIST",
              Text::tr("The sections of the stability report. The default is all of %1")
                  .arg(reportSectionKeys().join(", ")),
              [given](const QString& text) {
                  for (const QString& key : text.toLower().split(',')) {
                      if (!reportSectionKeys().contains(key.trimmed()))
                          throw Error(
                              Text::tr("“%1” is not one of %2").arg(key, reportSectionKeys().join(", ")));
                      given->sections << key.trimmed();
                  }
              });
    addChoice(command, "--paper", {"a4", "letter"}, Text::tr("The default is A4"),
              [given](int index) { given->paper = index == 0 ? QPageSize::A4 : QPageSize::Letter; });

    command.callback([=, &console] {
        const QString format = extensionOf(given->path);
        if (format != "pdf" && format != "xlsx")
            throw Error(Text::tr("%1: a report's name must end in .pdf or .xlsx").arg(given->path));
        if (!isProjectFile(given->project))
            throw Error(Text::tr("%1 is not a project, and does not say how the ship is loaded; open it in "
                                 "the window, set the loading, and save it")
                            .arg(given->project));
        const ReportKind kind = given->kind.value_or(ReportKind::Stability);
        if (kind != ReportKind::Stability && !given->sections.isEmpty())
            throw Error(Text::tr("only the stability report has sections"));
        const Project project = loadProject(given->project);
        quoteIn(project.displayUnits());
        const QStringList sections = given->sections.isEmpty() ? reportSectionKeys() : given->sections;

        console.enablePainting();
        const std::vector<Report> reports = withPlace(given->project, [&] {
            return format == "xlsx" && !given->kind ? allReports(project, sections)
                                                    : std::vector{reportOf(project, kind, sections)};
        });
        for (const Report& report : reports)
            console.warnings << report.warnings;
        writeFile(given->path, format == "pdf" ? ReportPages(reports.front(), given->paper).pdf()
                                               : reportWorkbook(reports));
    });
}

} // namespace evolute
