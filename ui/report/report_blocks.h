#pragma once

#include "core/project/judged_cases.h"
#include "ui/report/report.h"
#include "ui/widgets/plots/plot_content.h"

namespace evolute {

// What the reports are put together from.

Report::Cell wordsCell(const QString& text, Ink ink = Ink::Text);
Report::Cell valueCell(const Units& units, Quantity quantity, Value value);

/// The rows of a result, without the columns that are empty throughout.
Report::Table rowsBlock(const QString& title, const ResultTable& result, const Units& units);
/// The same for what the user typed, with as many more decimals in each column as show it exactly.
Report::Table typedBlock(const QString& title, const ResultTable& typed, const Units& units);
void setDecimals(Report::Table& table, std::size_t column, int decimals);
/// Figures with their names and units.
Report::Table figuresBlock(const QString& title, const std::vector<ResultTable::Figure>& figures,
                           const Units& units);
/// Side by side.
Report::Picture plotsBlock(const QString& title, std::vector<PlotContent> plots, double height);
Report::Paragraph noteBlock(const QString& message);
Report::Paragraph warningBlock(const QString& message);

/// Each criterion with its clause, figures and outcome, and then what there is to say of any.
void addCriteria(Report::Chapter& chapter, const Verdict& verdict, const std::vector<RuleSet>& rules,
                 const Units& units);
/// The pictures of the criteria that set a heeling arm against GZ.
void addArmPlots(Report::Chapter& chapter, const LoadedCase& loaded, const Units& units);
/// Those of a vessel's particulars that are known.
Report::Table particularsBlock(const QString& title, const Particulars& particulars, const Units& units);

/// A sentence for each criterion that fails or is not known, and one if any is provisional.
Warnings unmetCriteria(const Verdict& verdict);

/// Puts the chapter of warnings and assumptions first, where it will be read before anything is signed. The
/// opening, as far as it is written, ends by counting them.
void addCautions(Report& report, const QStringList& assumptions);

} // namespace evolute
