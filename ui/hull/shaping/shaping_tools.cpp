#include "ui/hull/shaping/shaping_tools.h"

#include "ui/hull/shape_dialogs.h"
#include "ui/hull/shaping/underlays.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/text_labels.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace evolute {

ShapingTools::ShapingTools(Document& document, Results& results, OffsetEditor& editor)
    : m_editor(editor), m_row(new QHBoxLayout(this))
{
    m_row->setContentsMargins(2, 0, 2, 0);
    m_row->setSpacing(4);
    addReshaping(document, results);
    addDragTools();
    auto* scan = new QAction(tr("Scan behind…"), this);
    scan->setToolTip(tr("Lay a scanned lines plan from the Digitizer behind a view"));
    connect(scan, &QAction::triggered, this, [this, &document] { askForUnderlay(*this, document); });
    m_row->addWidget(flatButton(scan));
    addLockNote();
}

void ShapingTools::addAtEnd(QWidget* widget)
{
    m_row->addWidget(widget);
}

void ShapingTools::addReshaping(Document& document, Results& results)
{
    auto* fairing = new QAction(tr("Fair…"), this);
    auto* move = new QAction(tr("Move the points…"), this);
    auto* scale = new QAction(tr("Scale…"), this);
    auto* fullness = new QAction(tr("Shift Cp and LCB…"), this);
    connect(fairing, &QAction::triggered, this, [this] { askToFair(*this, m_editor); });
    connect(move, &QAction::triggered, this, [this] { askToMovePoints(*this, m_editor); });
    for (const auto& [action, ask] : {std::pair(scale, &askToScale), {fullness, &askForFullness}}) {
        connect(action, &QAction::triggered, this, [this, &document, &results, ask = ask] {
            // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): it must outlive the dialog
            if (const std::shared_ptr<const Hull> hull = results.hull())
                ask(*this, document, *hull);
        });
        connect(&results, &Results::hullChanged, action,
                [&results, action = action] { action->setEnabled(results.hull() != nullptr); });
    }
    const auto offer = [this, fairing, move] {
        fairing->setEnabled(!m_editor.offsets().stations.empty());
        move->setEnabled(!m_editor.selected().empty());
    };
    connect(&m_editor, &OffsetEditor::offsetsChanged, this, offer);
    connect(&m_editor, &OffsetEditor::selectionChanged, this, offer);
    m_row->addWidget(actionsButton(tr("Reshape"), {fairing, move, scale, fullness}));
}

void ShapingTools::addDragTools()
{
    const auto addSwitch = [this](const QString& text, const QString& tip) {
        auto* action = new QAction(text, this);
        action->setCheckable(true);
        action->setToolTip(tip);
        connect(&m_editor, &OffsetEditor::offsetsChanged, action,
                [this, action] { action->setEnabled(!m_editor.offsets().stations.empty()); });
        m_row->addWidget(flatButton(action));
        return action;
    };
    QAction* soft =
        addSwitch(tr("Soft drag"), tr("A dragged point takes its neighbours along, in the 3-D view too. The "
                                      "wheel over the point changes the reach"));
    auto* reach = new QSlider(Qt::Horizontal);
    reach->setAccessibleName(tr("Reach"));
    reach->setRange(qRound(100 * OffsetEditor::leastReach), 100);
    reach->setFixedWidth(9 * fontMetrics().horizontalAdvance('0'));
    QLabel* reachText = plainLabel({}, "muted");
    m_row->addWidget(reach);
    m_row->addWidget(reachText);
    QAction* snap =
        addSwitch(tr("Snap"), tr("Drags stop at round figures, and handles at stations and the design "
                                 "waterline too. Zoom in for finer steps"));
    QAction* comb =
        addSwitch(tr("Curvature comb"),
                  tr("Show the curvature of the chosen long line, or of the current station and the "
                     "selected point's waterline. A fair line has an even comb"));
    connect(comb, &QAction::toggled, this, &ShapingTools::combToggled);

    const auto take = [this, soft, snap] {
        OffsetEditor::Tools tools = m_editor.tools();
        tools.isSoft = soft->isChecked();
        tools.snaps = snap->isChecked();
        m_editor.setTools(tools);
    };
    connect(soft, &QAction::triggered, this, take);
    connect(snap, &QAction::triggered, this, take);
    connect(reach, &QSlider::valueChanged, this, [this](int percent) {
        OffsetEditor::Tools tools = m_editor.tools();
        tools.reach = percent / 100.0;
        m_editor.setTools(tools);
    });
    const auto show = [this, reach, reachText] {
        const OffsetEditor::Tools& tools = m_editor.tools();
        const bool isShown = tools.isSoft && !m_editor.offsets().stations.empty();
        const QSignalBlocker blocker(reach);
        reach->setValue(qRound(100 * tools.reach));
        reach->setVisible(isShown);
        reachText->setVisible(isShown);
        if (isShown)
            reachText->setText("±" + m_editor.units().text(Quantity::Length,
                                                           reachOf(m_editor.offsets(), tools.reach).along));
    };
    connect(&m_editor, &OffsetEditor::toolsChanged, this, show);
    connect(&m_editor, &OffsetEditor::offsetsChanged, this, show);
}

void ShapingTools::addLockNote()
{
    QLabel* note = plainLabel({}, "muted");
    note->setObjectName("locks");
    note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    note->setIndent(8);
    m_row->addWidget(note, 1);
    connect(&m_editor, &OffsetEditor::toolsChanged, note, [this, note] {
        QStringList titles;
        for (std::size_t k = 0; k < targetFigures.size(); ++k)
            if (m_editor.tools().locks.held[k])
                titles << hydrostaticColumn(targetFigures[k].found).title;
        note->setText(titles.isEmpty() ? QString() : tr("Locked: %1").arg(titles.join(", ")));
    });
}

} // namespace evolute
