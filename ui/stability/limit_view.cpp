#include "ui/stability/limit_view.h"

#include "ui/document/limit_curve.h"
#include "ui/widgets/panels.h"
#include "ui/widgets/plot.h"
#include "ui/widgets/result_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>

namespace evolute {

LimitView::LimitView(Subject& subject, Results& results)
    : m_subject(subject), m_curve(new LimitCurve(subject.document(), results, this)),
      m_plot(new Plot(tr("Limiting KG"))), m_table(new ResultView(tr("Limits"))), m_notes(notesLabel())
{
    setAccessibleName(tr("Limiting KG"));

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(split(Qt::Vertical, {{m_plot, 5}, {m_table, 2}}), 1);
    rows->addWidget(m_notes);
    addActions(m_plot->actions());
    connect(&subject, &Subject::changed, this, &LimitView::follow);
    connect(&subject, &Subject::kgLimitChanged, this, &LimitView::follow);
    connect(m_curve, &LimitCurve::changed, this, &LimitView::showCurve);
}

void LimitView::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void LimitView::follow()
{
    if (!isVisible())
        return;
    if (!m_subject.source().isAlone())
        m_curve->followHull();
    else if (!m_subject.source().trace() && m_subject.project().booklet)
        m_curve->followBooklet();
    else
        m_curve->showOne(
            m_subject.kgLimit(),
            tr("This needs the KG that the curve was drawn for, and rules that can all be evaluated."));
    showCurve();
}

void LimitView::showCurve()
{
    PlotContent plot = m_curve->plot();
    if (const std::optional<Vessel>& vessel = m_subject.vessel();
        vessel && vessel->kg && vessel->particulars.displacement) {
        plot.marks.push_back({{*vessel->particulars.displacement, *vessel->kg + m_subject.fsc()},
                              tr("Now"),
                              Ink::Gravity,
                              {1, 1}});
        plot.alsoShown << plot.marks.back().at;
    }
    m_plot->setContent(std::move(plot));
    std::vector<KgLimit> limits = m_curve->limits();
    for (KgLimit& limit : limits) {
        limit = roundedToPass(limit, m_subject.units());
        limit.governing = limit.governingTitle;
    }
    m_table->setResult(limitingKgTable(limits), m_subject.units());
    showNotes(*m_notes, m_curve->warnings());
}

} // namespace evolute
