#include "ui/hull/hull_page.h"

#include "ui/hull/comparison.h"
#include "ui/hull/lines_view.h"
#include "ui/hull/offset_tables.h"
#include "ui/hull/particulars_form.h"
#include "ui/hull/parts/part_lines_view.h"
#include "ui/hull/parts/parts_view.h"
#include "ui/hull/shaded_view.h"
#include "ui/hull/shape_dialogs.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>
#include <QVBoxLayout>

namespace evolute {
namespace {

QToolButton* menuButton(const QString& text, const QList<QAction*>& actions)
{
    QToolButton* button = flatButton(nullptr);
    button->setText(text + QStringLiteral(" ▾"));
    button->setAccessibleName(text);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(actions);
    return button;
}

} // namespace

HullPage::HullPage(Document& document, Results& results)
    : Page(document, results), m_worker(tr("Drawing the lines"), this),
      m_editor(new OffsetEditor(document, this)),
      m_parts(new PartEditor(document, this)), m_lines{new PartLinesView(LinesView::View::Body, *m_editor,
                                                                         *m_parts),
                                                       new PartLinesView(LinesView::View::ProfileAndPlan,
                                                                         *m_editor, *m_parts)},
      m_shaded(new ShadedView)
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
    auto* bodyPanel = new Panel({m_lines[0]});
    addComb(*bodyPanel);

    QSplitter* drawings = split(Qt::Horizontal, {{bodyPanel, 10}, {new Panel({m_lines[1]}), 14}});
    QSplitter* editors = split(Qt::Vertical, {{drawings, 11}, {makeTablePanel(), 10}});
    QSplitter* outcomes = split(Qt::Vertical, {{new Panel({m_shaded}), 11}, {curvePanel, 10}});
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(8, 8, 8, 8);
    auto* top = new QWidget;
    auto* topRow = new QHBoxLayout(top);
    topRow->setContentsMargins({});
    topRow->addWidget(makeConditionChoice());
    topRow->addWidget(figures, 1);
    rows->addWidget(framed(top));
    rows->addWidget(split(Qt::Horizontal, {{editors, 3}, {outcomes, 1}}), 1);

    for (LinesView* view : m_lines)
        connect(view, &LinesView::dragEnded, this, &HullPage::showLines);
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
        showShip();
    };
    connect(&m_comparison->ship(), &ChosenShip::changed, this, showLoaded);
    connect(&document, &Document::conditionChosen, this, [this, showLoaded] {
        if (!isVisible())
            return;
        m_comparison->ship().update();
        showLoaded();
    });
    follow(results, &Results::stabilityChanged, [this] { showShip(); });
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

void HullPage::addComb(Panel& panel)
{
    auto* comb = new QAction(tr("Curvature comb"), this);
    comb->setCheckable(true);
    comb->setToolTip(tr("Show the curvature of the current station, and of the selected point's waterline. A "
                        "fair line has an even comb"));
    for (LinesView* view : m_lines)
        connect(comb, &QAction::toggled, view, &LinesView::setCombShown);
    connect(m_editor, &OffsetEditor::offsetsChanged, comb,
            [this, comb] { comb->setEnabled(!project().hull.mesh); });
    panel.addToHeader(flatButton(comb));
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
    auto* panel = new Panel(tables->views() +
                            QList<QWidget*>{notice, parts, new ParticularsForm(document(), results())});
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

    auto* fairing = new QAction(tr("Fair…"), this);
    auto* scale = new QAction(tr("Scale…"), this);
    auto* fullness = new QAction(tr("Shift Cp and LCB…"), this);
    connect(fairing, &QAction::triggered, this, [this] { askToFair(*this, *m_editor); });
    for (const auto& [action, ask] : {std::pair(scale, &askToScale), {fullness, &askForFullness}}) {
        connect(action, &QAction::triggered, this, [this, ask = ask] {
            if (const std::shared_ptr<const Hull> hull = results().hull())
                ask(*this, document(), *hull);
        });
        connect(&results(), &Results::hullChanged, action,
                [this, action = action] { action->setEnabled(results().hull() != nullptr); });
    }
    for (const auto& [button, isForParts] :
         {std::pair(menuButton(tr("Insert"), tables->insertActions()), false),
          {menuButton(tr("Delete"), tables->deleteActions()), false},
          {menuButton(tr("Add a part"), parts->insertActions()), true},
          {flatButton(parts->deleteAction()), true}}) {
        panel->addToHeader(button);
        connect(m_parts, &PartEditor::changed, button, [this, button = button, isForParts = isForParts] {
            button->setVisible(m_parts->isActive() == isForParts);
        });
    }
    connect(panel, &Panel::viewChanged, this,
            [this, panel, parts] { m_parts->setActive(panel->currentView() == parts); });
    panel->addToHeader(menuButton(tr("Reshape"), {fairing, scale, fullness}));

    connect(m_editor, &OffsetEditor::offsetsChanged, this, [this, panel, tables, notice, fairing] {
        const bool isMesh = project().hull.mesh != nullptr;
        fairing->setEnabled(!isMesh);
        panel->setOffered(isMesh ? QList<QWidget*>{notice} : tables->views(),
                          isMesh ? tables->views() : QList<QWidget*>{notice});
    });
    return panel;
}

void HullPage::showLines()
{
    const auto showProblem = [this](const QString& problem) {
        for (LinesView* view : m_lines)
            view->setMessage(problem);
    };
    if (!results().hull()) {
        m_worker.discard();
        return showProblem(results().problem());
    }
    m_worker.request([hull = results().hull(), source = results().hullSource()](
                         const Cancellation&) { return linesPlan(*hull, source.hull, source.designDraft); },
                     [this](const LinesPlan& plan) {
                         const bool dragging = std::ranges::any_of(m_lines, &LinesView::isDragging);
                         for (LinesView* view : m_lines)
                             view->setPlan(plan, units(), !dragging);
                     },
                     showProblem);
}

void HullPage::showShip()
{
    m_comparison->showCurves();
    m_shaded->setShip(m_comparison->ship().stability(), document().heel(), m_comparison->ship().problem());
}

} // namespace evolute
