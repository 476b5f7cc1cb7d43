#include "ui/classroom/integration_panels.h"

#include "ui/classroom/integration_board.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QSplitter>

namespace evolute {

IntegrationPanels::IntegrationPanels(Stage& stage)
    : m_stage(stage), m_drawing(new Plot(tr("Waterline"))), m_figures(new Readouts(1.2)),
      m_working(new ResultView(tr("Working"))), m_formula(wrappedLabel({}, "muted")),
      m_errors(new Plot(tr("Error against step")))
{
    m_figures->setObjectName("figures");
    m_formula->setIndent(6);
    auto* top = new Panel({m_drawing});
    top->addFooter(m_figures);
    auto* working = new Panel({m_working});
    working->addFooter(m_formula);
    auto* whole = new QHBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(split(
        Qt::Vertical, {{top, 8}, {split(Qt::Horizontal, {{working, 5}, {new Panel({m_errors}), 4}}), 7}}));
    connect(&stage, &Stage::changed, this, &IntegrationPanels::follow);
}

void IntegrationPanels::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void IntegrationPanels::follow()
{
    if (!isVisible() || m_stage.exhibit().topic != Exhibit::Topic::Integration)
        return;
    try {
        const IntegrationBoard board = integrationBoard(m_stage, emphasisOf(font()) > 1);
        m_drawing->setContent(board.drawing);
        m_errors->setContent(board.errors);
        m_working->setResult(board.working, board.units);
        m_figures->setItems(board.figures);
        m_formula->setText(board.warning.isEmpty() ? board.formula : board.warning);
        setStyleProperty(*m_formula, "role", board.warning.isEmpty() ? "muted" : "warning");
    } catch (const Error& error) {
        m_drawing->setContent({.message = sentence(error.message())});
        m_errors->setContent({.message = " "});
        m_working->setResult({}, {});
        m_figures->setItems({});
        m_formula->clear();
    }
}

void IntegrationPanels::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        QMetaObject::invokeMethod(this, &IntegrationPanels::follow, Qt::QueuedConnection);
}

} // namespace evolute
