#include "ui/stability/limit_view.h"

#include "core/io/sheet/cell_number.h"
#include "ui/document/limit_curve.h"
#include "ui/widgets/fields/text_field.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSplitter>

namespace evolute {
namespace {

TextField* trimsField(Document& document)
{
    auto* field = new TextField(
        Text::tr("Trims (°)"),
        Text::tr(
            "A curve is drawn for each trim, positive by the head. Put spaces between them, as in −1 0 1"),
        [&document](const QString& text) {
            std::vector<double> trims = parseTypedList(text);
            for (double& trim : trims)
                checkLimitTrim(trim *= degree);
            if (trims.size() > 9)
                throw Error(Text::tr("give at most nine trims"));
            document.edit(Text::tr("Change the trims"), [&](Project& project) {
                project.limitTrims = trims.empty() ? std::vector{0.0} : trims;
            });
        });
    field->setObjectName("limit_trims");
    return field;
}

} // namespace

LimitView::LimitView(Subject& subject, Results& results)
    : m_subject(subject), m_curve(new LimitCurve(subject.document(), results, this)), m_form(new QComboBox),
      m_trims(trimsField(subject.document())), m_plot(new Plot(tr("Limiting KG"))),
      m_table(new ResultView(tr("Limits"))), m_notes(notesLabel())
{
    setAccessibleName(tr("Limiting KG"));

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    m_form->setAccessibleName(tr("Form of the limit"));
    m_form->addItems({tr("Maximum KG"), tr("Minimum GM")});
    auto* choices = new QHBoxLayout;
    choices->setContentsMargins(4, 2, 4, 0);
    choices->addWidget(m_form, 0, Qt::AlignTop);
    choices->addStretch();
    choices->addWidget(m_trims, 3);
    rows->addLayout(choices);
    connect(m_form, &QComboBox::currentIndexChanged, this, [this] {
        m_plot->resetView();
        showCurve();
    });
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
    QStringList trims;
    for (const double trim : m_subject.project().limitTrims)
        trims << figure(trim / degree);
    m_trims->setText(trims.join("  "));
    m_trims->setVisible(!m_subject.source().isAlone());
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
    const auto form = static_cast<LimitForm>(m_form->currentIndex());
    PlotContent plot = m_curve->plot(form);
    QStringList notes = m_curve->notes();
    if (const std::optional<Vessel>& vessel = m_subject.vessel();
        m_subject.kgLimit() && vessel && vessel->kg && vessel->particulars.displacement)
        notes.prepend(markStanding(plot,
                                   kgStanding(tr("Now"), *vessel, m_subject.verdict(), *m_subject.kgLimit()),
                                   m_curve->limits(), form));
    notes.removeAll({});
    m_plot->setContent(std::move(plot));
    const ResultTable table = readableLimitTable(m_curve->limits(), m_subject.units());
    m_table->setStretchColumn(static_cast<int>(table.columns.size()) - 1);
    m_table->setResult(table, m_subject.units());
    m_table->fitColumns();
    showNotes(*m_notes, notes);
}

} // namespace evolute
