#include "ui/report/report_blocks.h"

#include "core/rules/finding_text.h"
#include "ui/pictures/curve_plots.h"
#include "ui/pictures/gz_plot.h"
#include "ui/pictures/rule_plots.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/plots/plot_axes.h"
#include "ui/widgets/text_labels.h"

#include <QPainter>

namespace evolute {
namespace {

Report::Cell cellOf(const Column& column, Value value, const Units& units)
{
    if (value && column.doubt)
        return {column.cell(value, units), units.toShown(column.quantity, *value),
                std::max(units.decimals(column.quantity, *column.doubt), 0)};
    return column.names.isEmpty() ? valueCell(units, column.quantity, value)
                                  : wordsCell(column.cell(value, units));
}

} // namespace

Report::Cell wordsCell(const QString& text, Ink ink)
{
    return {.text = text, .isWords = true, .ink = ink};
}

Report::Cell valueCell(const Units& units, Quantity quantity, Value value)
{
    if (!value || quantity == Quantity::Flag)
        return {units.number(quantity, value)};
    return {units.number(quantity, value), units.toShown(quantity, *value),
            quantity == Quantity::Plain ? -1 : units.decimals(quantity)};
}

Report::Table rowsBlock(const QString& title, const ResultTable& result, const Units& units)
{
    Report::Table table{title};
    table.rows.resize(result.rows.size());
    for (std::size_t i = 0; i < result.columns.size(); ++i) {
        if (std::ranges::none_of(result.rows,
                                 [i](const std::vector<Value>& row) { return row[i].has_value(); }))
            continue;
        const Column column = result.columns[i].in(units);
        table.head.push_back({column.title, units.symbol(column.quantity)});
        for (std::size_t row = 0; row < result.rows.size(); ++row)
            table.rows[row].push_back(cellOf(column, result.rows[row][i], units));
    }
    return table;
}

Report::Table typedBlock(const QString& title, const ResultTable& typed, const Units& units)
{
    Report::Table table = rowsBlock(title, typed, units);
    for (std::size_t i = 0; i < table.head.size(); ++i) {
        int decimals = 0;
        for (const std::vector<Report::Cell>& row : table.rows)
            if (row[i].number)
                decimals = std::max(decimals, exactDecimals(*row[i].number, row[i].decimals));
        setDecimals(table, i, decimals);
    }
    return table;
}

void setDecimals(Report::Table& table, std::size_t column, int decimals)
{
    for (std::vector<Report::Cell>& row : table.rows) {
        if (Report::Cell& cell = row[column]; cell.number) {
            const bool roundsToZero = std::abs(*cell.number) < 0.5 * std::pow(10.0, -decimals);
            cell.decimals = decimals;
            cell.text =
                QLocale().toString(roundsToZero ? 0.0 : *cell.number, 'f', decimals).replace(u'−', '-');
        }
    }
}

Report::Table figuresBlock(const QString& title, const std::vector<ResultTable::Figure>& figures,
                           const Units& units)
{
    Report::Table table{.title = title, .mayFold = true};
    for (const auto& [column, value] : figures)
        table.rows.push_back(
            {wordsCell(column.in(units).title), cellOf(column, value, units),
             wordsCell(
                 (value && column.doubt ? units.plusMinus(column.quantity, *column.doubt) + ' ' : QString()) +
                     units.symbol(column.quantity),
                 Ink::Muted)});
    return table;
}

Report::Picture plotsBlock(const QString& title, std::vector<PlotContent> plots, double height)
{
    return {title, height, [plots = std::move(plots)](QPainter& painter, const QSizeF& size) {
                const QSizeF each(size.width() / static_cast<double>(plots.size()), size.height());
                for (const PlotContent& plot : plots) {
                    painter.save();
                    paintPlot(painter, plot, each);
                    painter.restore();
                    painter.translate(each.width(), 0);
                }
            }};
}

Report::Paragraph noteBlock(const QString& message)
{
    return {sentence(message), Report::Paragraph::Kind::Note};
}

Report::Paragraph warningBlock(const QString& message)
{
    return {sentence(message), Report::Paragraph::Kind::Warning};
}

void addCriteria(Report::Chapter& chapter, const Verdict& verdict, const std::vector<RuleSet>& rules,
                 const Units& units)
{
    Report::Table table{Text::tr("Criteria"),
                        {{Text::tr("Criterion")},
                         {Text::tr("Clause")},
                         {Text::tr("Side")},
                         {Text::tr("Required")},
                         {Text::tr("Actual")},
                         {Text::tr("Margin")},
                         {Text::tr("Unit")},
                         {Text::tr("Verdict")}}};
    std::vector<Report::Block> notes;
    for (const Finding& finding : verdict.findings) {
        const FindingText text = findingText(finding, units);
        const auto cell = [&](Value value, const QString& written) {
            Report::Cell made = valueCell(units, finding.quantity, value);
            made.text = written;
            return made;
        };
        Report::Cell outcome = wordsCell(
            text.outcome, std::array{Ink::Good, Ink::Error, Ink::Warning}[static_cast<int>(finding.outcome)]);
        outcome.isBold = true;
        const QString set = std::ranges::find(rules, finding.rules, &RuleSet::name)->title;
        table.rows.push_back({wordsCell(finding.isProvisional ? finding.title + " †" : finding.title),
                              wordsCell(finding.clause.isEmpty() ? set : set + ", " + finding.clause),
                              wordsCell(sideName(finding)), cell(finding.limit, text.required),
                              cell(finding.actual, text.actual), cell(finding.margin(), text.margin),
                              wordsCell(units.symbol(finding.quantity), Ink::Muted), outcome});
        if (!finding.note.isEmpty())
            notes.emplace_back(noteBlock(finding.title + ": " + finding.note));
    }
    if (std::ranges::any_of(verdict.findings, &Finding::isProvisional))
        notes.emplace_back(noteBlock(provisionalNote()));
    chapter.blocks.emplace_back(std::move(table));
    std::ranges::move(notes, std::back_inserter(chapter.blocks));
}

void addArmPlots(Report::Chapter& chapter, const LoadedCase& loaded, const Units& units)
{
    const Vessel& vessel = *loaded.vessel;
    const RightingCurve curve =
        loaded.stability ? loaded.stability->curve() : vessel.curve.towards(vessel.side);
    QStringList drawn;
    for (const Finding& finding : loaded.verdict.findings) {
        // Areas say most, so of the criteria with one arm the first with an area is drawn.
        if (finding.picture.arms.empty() || finding.picture.regions.empty() ||
            drawn.contains(finding.picture.arms.back().name))
            continue;
        drawn << finding.picture.arms.back().name;
        PlotContent plot = gzPlot(curve, 0, rangeFor(vessel, finding, {0, 60 * degree}), {}, {}, units);
        keepOnlyLevers(plot, false);
        plot.marker.reset();
        if (!finding.picture.countsBeyondFlooding)
            fadeLostLevers(plot, vessel);
        addFinding(plot, vessel, finding);
        chapter.blocks.emplace_back(plotsBlock(finding.title, {plot}, 250));
        if (!finding.working.empty())
            chapter.blocks.emplace_back(figuresBlock({}, finding.working, units));
    }
}

Report::Table particularsBlock(const QString& title, const Particulars& particulars, const Units& units)
{
    std::vector<ResultTable::Figure> figures;
    for (const ParticularField& field : particularFields())
        if (particulars.*field.member)
            figures.push_back({field.column, particulars.*field.member});
    if (particulars.sharpBilge)
        figures.push_back({{"bilge", Text::tr("Sharp bilge"), Quantity::Flag}, 1});
    return figuresBlock(title, figures, units);
}

Warnings unmetCriteria(const Verdict& verdict)
{
    Warnings unmet;
    for (const Finding& finding : verdict.findings)
        if (finding.outcome != Finding::Outcome::Passed)
            unmet << (finding.outcome == Finding::Outcome::Failed
                          ? Text::tr("the ship fails “%1”").arg(finding.title) +
                                (finding.isAlikeOnBothSides ? QString() : " (" + sideName(finding) + ')') +
                                (finding.isProvisional ? " †" : "")
                          : Text::tr("“%1” cannot be evaluated (%2)").arg(finding.title, finding.note));
    if (std::ranges::any_of(verdict.findings, &Finding::isProvisional))
        unmet << provisionalNote();
    return unmet;
}

void addCautions(Report& report, const QStringList& assumptions)
{
    Report::Chapter chapter{Text::tr("Warnings and assumptions")};
    report.warnings.removeDuplicates();
    for (const QString& warning : report.warnings)
        chapter.blocks.emplace_back(warningBlock(warning));
    if (report.warnings.isEmpty())
        chapter.blocks.emplace_back(Report::Paragraph{Text::tr("The calculations gave no warnings.")});
    for (const QString& assumption : assumptions + QStringList{Text::tr("Evolute has no class approval.")})
        chapter.blocks.emplace_back(Report::Paragraph{assumption, Report::Paragraph::Kind::Item});
    if (!report.warnings.isEmpty() && !report.opening.empty())
        report.opening.emplace_back(Report::Paragraph{
            Text::tr("Warnings: %1. Read section 1 before signing.").arg(report.warnings.size()),
            Report::Paragraph::Kind::Warning});
    report.chapters.insert(report.chapters.begin(), std::move(chapter));
}

} // namespace evolute
