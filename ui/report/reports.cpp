#include "ui/report/reports.h"

#include "ui/report/report_blocks.h"

namespace evolute {

std::vector<ReportSection> reportSections()
{
    return {{"particulars", Text::tr("Particulars"), false},
            {"lines", Text::tr("Lines plan")},
            {"offsets", Text::tr("Offsets")},
            {"hydrostatics", Text::tr("Hydrostatics")},
            {"cross-curves", Text::tr("Cross curves"), false},
            {"tanks", Text::tr("Tanks")},
            {"conditions", Text::tr("Conditions"), false},
            {"limiting-kg", Text::tr("Limiting KG"), false}};
}

QStringList reportSectionKeys()
{
    QStringList keys;
    for (const ReportSection& section : reportSections())
        keys << section.key;
    return keys;
}

Report reportOf(const Project& project, ReportKind kind, const QStringList& sections,
                const Cancellation& cancellation)
{
    return kind == ReportKind::Stability   ? stabilityReport(project, sections, cancellation)
           : kind == ReportKind::Inclining ? incliningReport(project)
                                           : digitizingReport(project, cancellation);
}

std::vector<Report> allReports(const Project& project, const QStringList& sections,
                               const Cancellation& cancellation)
{
    std::vector<Report> reports;
    const auto add = [&](ReportKind kind, const QString& title) {
        try {
            reports.push_back(reportOf(project, kind, sections, cancellation));
        } catch (const Error& error) {
            reports.push_back(
                {title, project.name, {warningBlock(error.message())}, {}, {title + ": " + error.message()}});
        }
    };
    add(ReportKind::Stability, Text::tr("Stability report"));
    if (!project.inclining.shifts.empty())
        add(ReportKind::Inclining, Text::tr("Inclining report"));
    if (!project.scans.empty())
        add(ReportKind::Digitizing, Text::tr("Digitizing report"));
    return reports;
}

} // namespace evolute
