#include "ui/hull/hull_page.h"

#include "core/hull/parts/loose_parts.h"
#include "ui/hull/comparison.h"
#include "ui/hull/lines_view.h"
#include "ui/hull/offset_tables.h"
#include "ui/hull/particulars_form.h"
#include "ui/hull/parts/parts_view.h"
#include "ui/hull/shape_dialogs.h"
#include "ui/hull/shaping/long_lines_view.h"
#include "ui/hull/shaping/sculpt_view.h"
#include "ui/hull/shaping/shaping_tools.h"
#include "ui/hull/shaping/shaping_view.h"
#include "ui/hull/shaping/targets_view.h"
#include "ui/hull/shaping/variant_choice.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/text_labels.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>
#include <QVBoxLayout>

namespace evolute {

HullPage::HullPage(Document& document, Results& results)
    : Page(document, results), m_worker(tr("Drawing the lines"), this),
      m_editor(new OffsetEditor(document, this)), m_parts(new PartEditor(document, this)),
      m_longLines(new LineEditor(document, *m_editor)),
      m_lines{new ShapingView(LinesView::View::Body, document, *m_longLines, *m_parts),
              new ShapingView(LinesView::View::ProfileAndPlan, document, *m_longLines, *m_parts)},
      m_shaded(new SculptView(*m_editor))
{
    auto* figures = new Readouts(1.2);
    figures->setObjectName("figures");
    auto* plot = new Plot(tr("GZ curve"));
    m_comparison = new Comparison(document, results, *figures, *plot);
    auto* hold = new QAction(tr("Keep reference"), this);
    hold->setCheckable(true);
    hold->setToolTip(tr("Keep comparing with the same earlier ship through all the edits that follow"));
    connect(hold, &QAction::toggled, m_comparison, &Comparison::setHeld);
    auto* curvePanel = new Panel({plot});
    curvePanel->addToHeader(flatButton(hold));

    QSplitter* drawings =
        split(Qt::Horizontal, {{new Panel({m_lines[0]}), 9}, {new Panel({m_lines[1]}), 15}});
    QSplitter* editors = split(Qt::Vertical, {{drawings, 11}, {makeTablePanel(), 10}});
    QSplitter* outcomes = split(Qt::Vertical, {{makeShadedPanel(), 11}, {curvePanel, 10}});
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(8, 8, 8, 8);
    auto* top = new QWidget;
    auto* topRow = new QHBoxLayout(top);
    topRow->setContentsMargins({});
    topRow->addWidget(makeConditionChoice());
    topRow->addWidget(figures, 1);
    rows->setSpacing(4);
    rows->addWidget(framed(top));
    rows->addWidget(makeTools());
    rows->addWidget(split(Qt::Horizontal, {{editors, 3}, {outcomes, 1}}), 1);

    for (ShapingView* view : m_lines) {
        connect(view, &LinesView::dragEnded, this, &HullPage::showLines);
        connect(m_comparison, &Comparison::comparedPlanChanged, view, &ShapingView::setComparedPlan);
    }
    connect(m_shaded, &SculptView::dragEnded, this, &HullPage::showLines);
    connect(&document, &Document::replaced, this, [this] {
        for (LinesView* view : m_lines)
            view->resetView();
    });
    follow(results, &Results::hullChanged, [this] {
        m_comparison->ship().update();
        m_comparison->showFigures();
        showLines();
    });
    const auto showLoaded = [this] {
        m_comparison->showFigures();
        m_verdictIsDue = true;
        showShip();
    };
    connect(&m_comparison->ship(), &ChosenShip::changed, this, showLoaded);
    connect(&document, &Document::conditionChosen, this, [this, showLoaded] {
        if (!isVisible())
            return;
        m_comparison->ship().update();
        showLoaded();
    });
    follow(results, &Results::stabilityChanged, [this] {
        m_verdictIsDue = true;
        showShip();
    });
    follow(document, &Document::heelChanged, [this] { showShip(); });
}

QWidget* HullPage::makeConditionChoice()
{
    auto* choice = new QComboBox;
    choice->setAccessibleName(tr("Loading condition"));
    choice->setToolTip(tr("The loading for the figures, the GZ curve and the 3-D view"));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(18);
    QWidget* column = stacked({}, {plainLabel(tr("Loading condition"), "muted"), choice, new QWidget}, 2);
    column->setContentsMargins(8, 4, 4, 0);
    const auto offer = [this, choice, column] {
        QStringList names{tr("As set on the Stability page")};
        for (const LoadCase& load : project().loading.cases)
            names << load.name;
        setItems(*choice, names);
        choice->setCurrentIndex(document().chosenCondition() + 1);
        column->setVisible(names.size() > 1);
    };
    connect(&document(), &Document::changed, choice, offer);
    connect(&document(), &Document::conditionChosen, choice, offer);
    connect(choice, &QComboBox::activated, this,
            [this](int index) { document().chooseCondition(index - 1); });
    return column;
}

QWidget* HullPage::makeTools()
{
    auto* tools = new ShapingTools(document(), results(), *m_editor);
    for (LinesView* view : m_lines)
        connect(tools, &ShapingTools::combToggled, view, &LinesView::setCombShown);
    auto* variants = new VariantChoice(document());
    connect(variants, &VariantChoice::comparedChanged, m_comparison, &Comparison::setVariant);
    tools->addAtEnd(variants);
    return tools;
}

Panel* HullPage::makeShadedPanel()
{
    auto* choice = new QComboBox;
    choice->setAccessibleName(tr("Colouring"));
    choice->setToolTip(tr("What the colours of the hull show"));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(10);
    choice->setMaxVisibleItems(24);
    const auto rules = std::make_shared<std::optional<RuleChoice>>();
    connect(&document(), &Document::changed, choice, [this, choice, rules] {
        if (std::exchange(*rules, project().rules) == project().rules)
            return;
        choice->clear();
        const Colouring wanted = std::exchange(m_colouring, {});
        for (const auto& [title, colouring] : colouringsOf(project())) {
            choice->addItem(title);
            if (colouring == wanted) {
                choice->setCurrentIndex(choice->count() - 1);
                m_colouring = wanted;
            }
        }
        choice->view()->setMinimumWidth(choice->view()->sizeHintForColumn(0) + 24);
    });
    connect(choice, &QComboBox::activated, this, [this](int index) {
        m_colouring = colouringsOf(project()).at(index).second;
        showShip();
    });
    auto* panel = new Panel({m_shaded});
    panel->addFooter(choice);
    return panel;
}

QWidget* HullPage::makeMeshNotice()
{
    auto* notice = new QWidget;
    notice->setAccessibleName(tr("Offsets"));
    QLabel* text = wrappedLabel(
        tr("This hull is a mesh, so it has no offsets to edit. Cut it into stations to get some."), "muted");
    auto* cut = new QPushButton(tr("Cut into stations…"));
    connect(cut, &QPushButton::clicked, this, [this] {
        if (const std::shared_ptr<const Hull> hull = results().hull())
            askToCut(*this, document(), *hull, *m_editor);
    });
    text->setAlignment(Qt::AlignCenter);
    auto* rows = new QVBoxLayout(notice);
    rows->addStretch();
    rows->addWidget(text);
    rows->addWidget(cut, 0, Qt::AlignCenter);
    rows->addStretch();
    return notice;
}

Panel* HullPage::makeTablePanel()
{
    auto* tables = new OffsetTables(*m_editor, *this);
    QWidget* notice = makeMeshNotice();
    auto* parts = new PartsView(*m_parts, results());
    auto* longLines = new LongLinesView(*m_longLines);
    auto* panel =
        new Panel(tables->views() + QList<QWidget*>{notice, longLines,
                                                    new TargetsView(document(), results(), *m_editor), parts,
                                                    new ParticularsForm(document(), results())});
    QLabel* partsHint = wrappedLabel(
        tr("Click a part in a drawing. Drag its round handle to move it, and the square ones to shape it."),
        "muted");
    partsHint->setIndent(8);
    panel->addFooter(tables->noteLine());
    panel->addFooter(partsHint);
    connect(m_parts, &PartEditor::changed, partsHint, [this, tables, partsHint] {
        tables->noteLine()->setVisible(!m_parts->isActive());
        partsHint->setVisible(m_parts->isActive() && m_parts->chosen());
    });
    connect(&results(), &Results::hullChanged, partsHint, [this, partsHint, hint = partsHint->text()] {
        QStringList names;
        if (results().hull() && m_parts->isActive())
            for (const int index : looseParts(*results().hull()))
                names << results().hullSource().hull.parts[index].name;
        partsHint->setText(names.isEmpty()
                               ? hint
                               : tr("These parts do not meet the surface of the hull, but count as "
                                    "buoyant: %1")
                                     .arg(names.join(", ")));
        setStyleProperty(*partsHint, "role", names.isEmpty() ? "muted" : "error");
    });
    QLabel* deckNotes = notesLabel();
    deckNotes->setObjectName("deck_notes");
    panel->addFooter(deckNotes);
    connect(&results(), &Results::hullChanged, deckNotes, [this, deckNotes] {
        const Warnings warnings = results().hull() ? results().hull()->deckWarnings() : Warnings();
        showNotes(*deckNotes,
                  warnings.isEmpty()
                      ? warnings
                      : warnings +
                            Warnings{tr("mark it on the Stability page, under “Openings and windage”")});
    });

    const std::array<std::pair<QToolButton*, QList<QWidget*>>, 4> buttons{
        {{actionsButton(tr("Insert"), tables->insertActions()), tables->views()},
         {actionsButton(tr("Delete"), tables->deleteActions()), tables->views()},
         {actionsButton(tr("Add a part"), parts->insertActions()), {parts}},
         {flatButton(parts->deleteAction()), {parts}}}};
    for (const auto& [button, views] : buttons)
        panel->addToHeader(button);
    const auto followView = [this, panel, tables, parts, longLines, buttons] {
        tables->setInSight(tables->views().contains(panel->currentView()));
        for (const auto& [button, views] : buttons)
            button->setVisible(views.contains(panel->currentView()));
        m_parts->setActive(panel->currentView() == parts);
        m_longLines->setActive(panel->currentView() == longLines);
    };
    connect(panel, &Panel::viewChanged, this, followView);
    followView();
    connect(m_editor, &OffsetEditor::offsetsChanged, this, [this, panel, tables, notice, longLines] {
        const QList<QWidget*> forOffsets = tables->views() + QList<QWidget*>{longLines};
        const bool isMesh = project().hull.mesh != nullptr;
        panel->setOffered(isMesh ? QList<QWidget*>{notice} : forOffsets,
                          isMesh ? forOffsets : QList<QWidget*>{notice});
    });
    return panel;
}

void HullPage::showLines()
{
    const auto showProblem = [this](const QString& problem) {
        for (LinesView* view : m_lines)
            view->setMessage(problem);
        showTheRest();
    };
    if (!results().hull()) {
        m_worker.discard();
        return showProblem(results().problem());
    }
    m_worker.request([hull = results().hull(), source = results().hullSource()](
                         const Cancellation&) { return linesPlan(*hull, source.hull, source.designDraft); },
                     [this](const LinesPlan& plan) {
                         const bool dragging =
                             m_shaded->isDragging() || std::ranges::any_of(m_lines, &LinesView::isDragging);
                         for (LinesView* view : m_lines)
                             view->setPlan(plan, units(), !dragging);
                         showTheRest();
                     },
                     showProblem);
}

void HullPage::showShip()
{
    m_comparison->showCurves();
    m_restIsDue = true;
    if (!m_worker.isBusy() || !m_comparison->ship().stability())
        showTheRest();
}

void HullPage::showTheRest()
{
    if (!std::exchange(m_restIsDue, false))
        return;
    if (std::exchange(m_verdictIsDue, false))
        m_comparison->judge();
    m_shaded->setColouring(m_colouring, project());
    m_shaded->setShip(m_comparison->ship().stability(), document().heel(), m_comparison->ship().problem());
}

} // namespace evolute
