#include "ui/report/reports.h"

#include "core/digitizer/results/trace_results.h"
#include "core/digitizer/results/traced_booklet.h"
#include "ui/document/rules_button.h"
#include "ui/pictures/curve_plots.h"
#include "ui/pictures/image_file.h"
#include "ui/pictures/rule_plots.h"
#include "ui/pictures/scan_overlay.h"
#include "ui/report/report_blocks.h"

#include <QPainter>

namespace evolute {
namespace {

Report::Picture scanBlock(const Scan& scan, const std::optional<Calibration>& calibration)
{
    QImage image = imageOf(scan);
    const QSizeF pixels = image.size();
    while (std::max(image.width(), image.height()) > 3000) // still over 200 to the inch
        image = halfSize(image);
    const QSizeF shown = pixels.scaled(reportWidth, 560, Qt::KeepAspectRatio);
    return {{}, shown.height(), [=](QPainter& painter, const QSizeF& size) {
                const QRectF place({(size.width() - shown.width()) / 2, 0}, shown);
                painter.setRenderHint(QPainter::SmoothPixmapTransform);
                painter.drawImage(place, image);
                painter.setPen(QPen(color(Ink::Border), 1));
                painter.drawRect(place);
                Labels labels(painter, place);
                labels.setBacking(0.85);
                const double scale = shown.width() / pixels.width();
                ScanOverlay{.scan = scan, .calibration = calibration, .isFinal = true}.draw(
                    painter,
                    QTransform::fromTranslate(place.left(), 0).scale(scale, scale).translate(0.5, 0.5),
                    &labels);
            }};
}

Report::Table calibrationBlock(const Scan& scan, const std::optional<Calibration>& calibration,
                               const Units& units)
{
    using enum Quantity;
    ResultTable table{.columns = {{"number", Text::tr("No."), Count},
                                  {"px", Text::tr("Pixel x"), Plain},
                                  {"py", Text::tr("Pixel y"), Plain},
                                  {"x", Text::tr("x value"), Plain},
                                  {"y", Text::tr("y value"), Plain},
                                  {"residual", Text::tr("Residual (px)"), Ratio}}};
    for (const AxisPoint& point : scan.axes)
        table.rows.push_back({static_cast<double>(table.rows.size() + 1), point.pixel.x(), point.pixel.y(),
                              point.x, point.y, calibration ? calibration->residual(point) : Value()});
    return rowsBlock(Text::tr("Calibration points"), table, units);
}

/// Returns its warnings. Throws if the trace makes no curve.
Warnings addTracedCurve(Report::Chapter& chapter, const Project& project, const Scan& scan,
                        const Trace& trace, const Units& units)
{
    Warnings unused; // the judged trace has them too
    const RightingCurve curve = tracedCurve(scan, trace, unused);
    const JudgedCase judged = judgedTrace(project, scan, trace);
    const ResultTable table = tracedCurveTable(curve, trace);
    std::vector<ResultTable::Figure> figures = tracedAreas(curve);
    figures.insert(figures.end(), table.summary.begin(), table.summary.end());
    if (trace.kg)
        figures.push_back({{"kg", Text::tr("Drawn for KG"), Quantity::Length}, trace.kg});
    PlotContent plot = stabilityPlot(curve, units, curve.firstHeel(), curve.lastHeel());
    if (judged.loaded.vessel)
        fadeLostLevers(plot, *judged.loaded.vessel);
    Report::Table levers = rowsBlock({}, table, units);
    levers.mayFold = true;
    chapter.blocks.insert(chapter.blocks.end(),
                          {figuresBlock(trace.name, figures, units), plotsBlock({}, {plot}, 240), levers});
    if (!judged.loaded.vessel)
        throw Error(judged.loaded.problem);
    if (const Readouts::Item verdict = verdictFigure(judged.loaded.verdict); !verdict.note.isEmpty()) {
        addCriteria(chapter, judged.loaded.verdict, project.rulesFor(trace.rules).sets(), units);
        chapter.blocks.emplace_back(Report::Paragraph{verdict.value + ": " + verdict.note + '.'});
        addArmPlots(chapter, judged.loaded, units);
        chapter.blocks.emplace_back(
            particularsBlock(Text::tr("Typed for the rules"), trace.particulars, units));
    }
    return unmetCriteria(judged.loaded.verdict) + judged.warnings;
}

void addTracedLine(Report::Chapter& chapter, const Scan& scan, const Trace& trace, const Units& units)
{
    const ResultTable figures = tracedFigureTable(scan, trace);
    if (trace.kind != Trace::Kind::Hole) // its figure has it
        chapter.blocks.emplace_back(figuresBlock(trace.name, figures.summary, units));
    Report::Table points = rowsBlock(
        trace.position ? trace.name + ", x = " + units.text(Quantity::Length, trace.position) : trace.name,
        tracedPoints(scan, trace), units);
    points.mayFold = true;
    // A guided line has hundreds of points, which nobody would read.
    points.isOnlyForWorkbook = trace.kind != Trace::Kind::Points && trace.points.size() > 30;
    if (points.isOnlyForWorkbook && figures.summary.empty())
        chapter.blocks.emplace_back(
            noteBlock(Text::tr("%1: its points are in the workbook").arg(points.title)));
    chapter.blocks.emplace_back(std::move(points));
}

void addTracedFunction(Report::Chapter& chapter, const Scan& scan, const Trace& trace, double density,
                       const Units& units)
{
    ResultTable table;
    if (trace.kind == Trace::Kind::Hydrostatic) {
        table = hydrostaticCurveTable(scan, trace, density);
    } else {
        const TracedFunction function(scan, trace);
        table = functionTable(function, function.arguments(trace.step));
        chapter.blocks.emplace_back(figuresBlock(trace.name, table.summary, units));
    }
    Report::Table rows = rowsBlock(trace.name, table, units);
    rows.mayFold = true;
    chapter.blocks.emplace_back(std::move(rows));
}

Warnings addCrossCurves(Report::Chapter& chapter, const Scan& scan, double density, const Units& units)
{
    Warnings warnings;
    Report::Table rows =
        rowsBlock(Text::tr("Cross curves, drawn for KG %1").arg(units.text(Quantity::Length, scan.kg)),
                  crossCurveTable(scan, {}, density, warnings), units);
    rows.mayFold = true;
    chapter.blocks.emplace_back(std::move(rows));
    return warnings;
}

Report::Chapter scanChapter(const Project& project, const Scan& scan, Warnings& warnings)
{
    const Units units = project.displayUnits();
    const auto attempt = [&](const QString& place, const std::function<Warnings()>& work) {
        try {
            for (const QString& warning : work())
                warnings << place + ": " + warning;
        } catch (const Error& error) {
            warnings << place + ": " + error.message();
        }
    };
    std::optional<Calibration> calibration;
    attempt(scan.name, [&] {
        calibration.emplace(scan);
        return calibrationWarnings(scan);
    });
    Report::Chapter chapter{
        scan.name,
        {scanBlock(scan, calibration), calibrationBlock(scan, calibration, units),
         noteBlock(Text::tr("Lengths on the drawing are in %1.").arg(scan.unit) + ' ' +
                   (scan.perspective ? Text::tr("Perspective is corrected.")
                                     : Text::tr("Perspective is not corrected.")) +
                   (scan.style.isLog[0] ? ' ' + Text::tr("The x axis is logarithmic.") : QString()) +
                   (scan.style.isLog[1] ? ' ' + Text::tr("The y axis is logarithmic.") : QString()) +
                   (scan.axes.size() == 3
                        ? ' ' + Text::tr("Three points fit exactly, so they give no check on each other.")
                        : QString()))}};
    for (const Trace& trace : calibration ? scan.traces : std::vector<Trace>()) {
        attempt(Text::tr("“%1”").arg(trace.name), [&] {
            if (trace.kind == Trace::Kind::StabilityCurve)
                return addTracedCurve(chapter, project, scan, trace, units);
            if (trace.kind == Trace::Kind::Function || trace.kind == Trace::Kind::Hydrostatic)
                addTracedFunction(chapter, scan, trace, project.density, units);
            else if (trace.kind != Trace::Kind::CrossCurve)
                addTracedLine(chapter, scan, trace, units);
            return Warnings();
        });
    }
    if (calibration && std::ranges::count(scan.traces, Trace::Kind::CrossCurve, &Trace::kind) > 0)
        attempt(scan.name, [&] { return addCrossCurves(chapter, scan, project.density, units); });
    if (scan.traces.empty())
        warnings << Text::tr("%1: nothing has been traced on it").arg(scan.name);
    return chapter;
}

} // namespace

Report digitizingReport(const Project& project, const Cancellation& cancellation)
{
    if (project.scans.empty())
        throw Error(Text::tr("the project contains no scan; open one on the Digitizer page"));
    // The scans need not be of the ship whose hull the project holds.
    Report report{Text::tr("Digitizing report"),
                  project.scans.size() == 1
                      ? project.scans[0].name
                      : Text::tr("%1 and %2 more")
                            .arg(project.scans[0].name, QString::number(project.scans.size() - 1))};
    for (const Scan& scan : project.scans) {
        cancellation.checkpoint(static_cast<double>(report.chapters.size()) /
                                static_cast<double>(project.scans.size()));
        report.chapters.push_back(scanChapter(project, scan, report.warnings));
        report.chapters.back().startsPage = report.chapters.size() > 1;
    }
    report.chapters.back().blocks.emplace_back(
        Report::Signatures{{Text::tr("Prepared by"), Text::tr("Checked by")}});
    addCautions(report,
                {Text::tr("The results are no better than the drawing. On each image, the traced lines are "
                          "pink and the calibrated grid is green; they should lie on the drawing's own."),
                 Text::tr("A spline joins the traced points of a curve, and nothing is extrapolated."),
                 Text::tr("Each ± comes from the width of the line and from the calibration. It does not "
                          "include errors in the drawing itself.")});
    return report;
}

} // namespace evolute
