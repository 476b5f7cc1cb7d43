#pragma once

#include "core/base/cancellation.h"
#include "core/project/project.h"
#include "ui/report/report.h"

namespace evolute {

enum class ReportKind { Stability, Inclining, Digitizing };
/// On the command line, by ReportKind.
inline const QStringList reportKindKeys{"stability", "inclining", "digitizing"};

/// A part of the stability report that may be left out.
struct ReportSection {
    QString key; ///< On the command line.
    QString title;
    bool needsHull = true;
};
std::vector<ReportSection> reportSections();
QStringList reportSectionKeys();

// Each of these may run on any thread, and throws if the project holds nothing to report.

Report stabilityReport(const Project& project, const QStringList& sections,
                       const Cancellation& cancellation = {});
Report incliningReport(const Project& project);
Report digitizingReport(const Project& project, const Cancellation& cancellation = {});
/// Only the stability report has sections.
Report reportOf(const Project& project, ReportKind kind, const QStringList& sections,
                const Cancellation& cancellation = {});

/// The tables and the text of reports, with a sheet for each chapter.
QByteArray reportWorkbook(const std::vector<Report>& reports);
/// Every report that the project has the makings of. One that cannot be made says why in its place.
std::vector<Report> allReports(const Project& project, const QStringList& sections,
                               const Cancellation& cancellation = {});

} // namespace evolute
