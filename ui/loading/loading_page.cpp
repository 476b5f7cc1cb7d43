#include "ui/loading/loading_page.h"

#include "ui/document/fields.h"
#include "ui/document/rules_button.h"
#include "ui/loading/arrangement_view.h"
#include "ui/loading/case_controls.h"
#include "ui/loading/comparison_view.h"
#include "ui/loading/inclining_view.h"
#include "ui/loading/load_tables.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/text_labels.h"

#include <QLabel>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace evolute {

LoadingPage::LoadingPage(Document& document, Results& results)
    : Page(document, results), m_study(new LoadStudy(document, results, this)), m_figures(new Readouts(1.2)),
      m_notes(notesLabel())
{
    const QTabBar* tabs = arrangeTabs({{tr("Condition"), makeConditionView()},
                                       {tr("All conditions"), new ComparisonView(*m_study)},
                                       {tr("Inclining test"), new IncliningView(document, results)}});
    connect(tabs, &QTabBar::currentChanged, this, [this](int index) { m_study->setWantsAll(index == 1); });
    connect(m_study, &LoadStudy::changed, this, &LoadingPage::showFigures);
    follow(results, &Results::hullChanged, [this] { m_study->update(); });
}

QWidget* LoadingPage::makeConditionView()
{
    m_figures->setObjectName("figures");
    auto* tables = new LoadTables(*m_study, this);
    auto* drawing = new ArrangementView(*m_study);
    auto* panel = new Panel({drawing});
    panel->addFooter(m_notes);
    connect(tables, &LoadTables::tankChosen, drawing, &ArrangementView::highlight);
    QWidget* pictures =
        stacked({}, {framed(m_figures), split(Qt::Vertical, {{panel, 11}, {tables->panel(), 9}})}, 1);
    pictures->layout()->setSpacing(8);
    return besideControls(new CaseControls(*m_study), pictures);
}

void LoadingPage::showFigures()
{
    const LoadedCase* loaded = m_study->currentCase();
    std::vector<Readouts::Item> items;
    Warnings notes;
    if (loaded && loaded->stability) {
        for (const auto& [column, value] : loaded->resting.summary) {
            const bool isSigned = column.key == "trim" || column.key == "list";
            Readouts::Item& item = items.emplace_back(Readouts::Item{
                column, units().text(column.quantity, value && isSigned ? Value(std::abs(*value)) : value)});
            if (value && isSigned && item.value != units().text(column.quantity, 0))
                item.note = column.key == "trim" ? (*value > 0 ? tr("by the head") : tr("by the stern"))
                            : loaded->stability->ship().gm() < 0 ? tr("loll")
                            : *value > 0                         ? tr("to starboard")
                                                                 : tr("to port");
            if (value && *value < 0 && (column.key == "freeboard" || column.key.startsWith("gm")))
                item.ink = Ink::Error;
        }
        items.push_back(verdictFigure(loaded->verdict));
        notes = loaded->stability->warnings();
    } else if (loaded) {
        notes << loaded->problem;
    } else if (!m_study->outcome().problem.isEmpty()) {
        notes << m_study->outcome().problem;
    } else if (project().hasHull() && project().loading.cases.empty()) {
        notes << tr("enter the lightship and the weights below, or import them under “Conditions”");
    }
    if (const std::shared_ptr<const TankSpaces>& spaces = m_study->outcome().spaces)
        for (const auto& [row, caution] : spaces->cautions)
            notes << caution;
    for (const Column& column : items.empty() ? restingColumns() : std::vector<Column>())
        items.push_back({column, units().number({}, {})});
    m_figures->setItems(std::move(items));
    showNotes(*m_notes, notes);
}

} // namespace evolute
