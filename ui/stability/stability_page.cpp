#include "ui/stability/stability_page.h"

#include "core/rules/finding_text.h"
#include "core/rules/kg_standing.h"
#include "core/stability/stability_table.h"
#include "ui/stability/booklet_editor.h"
#include "ui/stability/condition_controls.h"
#include "ui/stability/curve_view.h"
#include "ui/stability/limit_view.h"
#include "ui/stability/particulars_editor.h"
#include "ui/stability/roll_view.h"
#include "ui/stability/rolling_section.h"
#include "ui/stability/section_view.h"
#include "ui/stability/stability_figures.h"
#include "ui/stability/table_controls.h"
#include "ui/stability/topsides_editor.h"
#include "ui/stability/verdict_view.h"
#include "ui/widgets/control_column.h"
#include "ui/widgets/fields/value_slider.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QLabel>
#include <QSplitter>
#include <QTextDocument>

namespace evolute {

StabilityPage::StabilityPage(Document& document, Results& results)
    : Page(document, results), m_source(new CurveSource(document)),
      m_subject(new Subject(document, results, *m_source, this)), m_study(new RollStudy(*m_subject, this)),
      m_heel(new ValueSlider(stabilityColumn("heel"))), m_kgLimit(plainLabel({}, "muted")),
      m_hold(new QComboBox), m_paths(new QCheckBox(tr("B-curve and M-curve"))),
      m_rollControls(rollControls(*m_study)), m_warnings(wrappedLabel({}, "warning")),
      m_figures(new Readouts(1.45)), m_section(new SectionView), m_rolling(rollingView(*m_study)),
      m_booklet(new BookletEditor(document)), m_verdict(new VerdictView(*m_subject)),
      m_particulars(new ParticularsEditor(*m_subject)), m_topsides(new TopsidesEditor(*m_subject)),
      m_shipPanel(new Panel({m_section, m_rolling, m_booklet, m_verdict, m_particulars, m_topsides})),
      m_curve(new CurveView(*m_subject)), m_table(new ResultView(tr("Table"))),
      m_roll(new RollView(*m_study)),
      m_curvePanel(new Panel({m_curve, m_table, new LimitView(*m_subject, results), m_roll}))
{
    m_figures->setObjectName("figures");
    arrange(makeControls(),
            {framed(m_figures), split(Qt::Horizontal, {{m_shipPanel, 1}, {m_curvePanel, 1}})});
    arrangeViews();

    connect(&document, &Document::replaced, m_section, &SectionView::resetView);
    connect(m_source, &CurveSource::chosen, this, [this] {
        arrangeViews();
        if (m_source->kind() == CurveSource::Kind::Booklet)
            m_shipPanel->showView(m_booklet);
        else if (!m_source->isAlone() && m_shipPanel->currentView() != m_verdict)
            m_shipPanel->showView(m_roll->isVisible() ? m_rolling : m_section);
        if (isVisible())
            m_subject->update();
    });
    connect(m_curvePanel, &Panel::viewChanged, this, [this] {
        const bool wasSection = m_shipPanel->currentView() == m_rolling;
        arrangeViews();
        if (m_curvePanel->currentView() == m_roll)
            m_shipPanel->showView(m_rolling);
        else if (wasSection && !m_source->isAlone())
            m_shipPanel->showView(m_section);
        showSubject();
    });
    connect(m_shipPanel, &Panel::viewChanged, this, &StabilityPage::showHeel);
    connect(m_verdict, &VerdictView::selectionChanged, this, [this] {
        if (m_verdict->selected())
            m_curvePanel->showView(m_curve);
        showHeel();
    });
    connect(m_curve, &CurveView::changed, this, &StabilityPage::showHeel);
    connect(m_subject, &Subject::changed, this, &StabilityPage::showSubject);
    connect(m_subject, &Subject::kgLimitChanged, this, &StabilityPage::showKgLimit);
    connect(this, &Page::shown, this, &StabilityPage::arrangeViews);
    follow(results, &Results::stabilityChanged, [this] { m_subject->update(); });
    follow(document, &Document::heelChanged, [this] {
        m_curve->widenRangeTo(this->document().heel());
        showHeel();
    });
}

ControlColumn* StabilityPage::makeControls()
{
    auto* column = new ControlColumn;
    column->add(m_source);
    column->add(m_heel);
    m_heel->setCheck([](double heel) {
        if (std::abs(heel) > pi + 1e-9)
            throw Error(tr("the heel must lie between −180° and 180°"));
    });
    connect(m_heel, &NumberField::edited, this, [this](Value heel) { document().setHeel(*heel); });
    m_tableControls = new TableControls(*column, *m_subject);
    m_loading = new ConditionControls(*column, *m_subject, results());
    m_kgLimit->setObjectName("kg_limit");
    m_kgLimit->setFont(scaledFont(font(), 0.9));

    m_hold->addItems({tr("the water"), tr("the ship")});
    m_hold->setToolTip(tr("Which of the two stays level in the drawing"));
    m_paths->setChecked(true);
    m_paths->setToolTip(
        tr("The paths of B and M as the ship heels. The M-curve is the evolute of the B-curve"));
    m_viewControls = stacked({}, {plainLabel(tr("View"), "heading"), m_curve->controls(),
                                  labelled(tr("Keep level"), m_hold), m_paths});
    column->add(m_viewControls);
    column->add(m_rollControls);
    column->add(m_warnings);
    connect(m_hold, &QComboBox::currentIndexChanged, this, &StabilityPage::showHeel);
    connect(m_paths, &QCheckBox::toggled, this, &StabilityPage::showHeel);
    return column;
}

void StabilityPage::hideEvent(QHideEvent* /*event*/)
{
    m_study->setActive(false);
}

void StabilityPage::arrangeViews()
{
    const bool rolls = m_curvePanel->currentView() == m_roll;
    const bool alone = m_source->isAlone();
    QList<QWidget*> offered{m_verdict};
    QList<QWidget*> withdrawn;
    (!alone && !rolls ? offered : withdrawn) << m_section;
    (rolls ? offered : withdrawn) << m_rolling;
    (m_source->kind() == CurveSource::Kind::Booklet ? offered : withdrawn) << m_booklet;
    (!alone ? offered : withdrawn) << m_topsides;
    m_shipPanel->setOffered(offered, withdrawn);

    m_heel->setVisible(!rolls);
    m_loading->setShown(!alone, !rolls);
    m_viewControls->setVisible(!rolls);
    m_rollControls->setVisible(rolls);
    m_hold->parentWidget()->setVisible(!alone);
    m_paths->setVisible(!alone);
    (alone ? m_tableControls->kg() : m_loading->kg()).addBeneath(m_kgLimit);
    m_study->setActive(rolls && isVisible());
}

void StabilityPage::showSubject()
{
    Warnings warnings = m_subject->warnings();
    std::ranges::transform(warnings, warnings.begin(), sentence);
    m_warnings->setText(warnings.join('\n'));
    const std::optional<PinnedCurve>& shown = m_subject->shown();
    if (m_table->isVisible())
        m_table->setResult(
            m_subject->stability() ? stabilityTable(*m_subject->stability(), usualHeels(shown->curve))
            : shown                ? stabilityTable(shown->curve, usualHeels(shown->curve),
                                     shown->kg ? Value(*shown->kg + m_subject->fsc()) : Value())
                                   : ResultTable{},
            units());
    showHeel();
}

void StabilityPage::showKgLimit()
{
    const std::optional<KgLimit>& limit = m_subject->kgLimit();
    const std::pair<double, double> span =
        limit && limit->kg ? std::pair(limit->lowest.value_or(-1e6), *limit->kg) : std::pair(0.0, 0.0);
    for (ValueSlider* slider : {&m_loading->kg(), &m_tableControls->kg()})
        slider->setPassing(limit ? std::optional(span) : std::nullopt);

    const QString highest = limit ? units().text(Quantity::Length, roundedToPass(*limit, units()).kg) +
                                        (limit->isProvisional ? " †" : "")
                                  : QString();
    m_kgLimit->setText(
        !limit       ? (m_subject->verdict().count(Finding::Outcome::Unknown) > 0
                            ? tr("No limit: the rules need more data")
                            : QString())
        : !limit->kg ? tr("No KG passes")
        : limit->lowest
            ? tr("Passes from %1 to %2")
                  .arg(units().number(Quantity::Length, roundedToPass(*limit, units()).lowest), highest)
            : tr("Passes up to %1").arg(highest));
    m_kgLimit->setToolTip(
        limit ? Qt::convertFromPlainText(tr("Then “%1” fails").arg(governingText(*limit)) +
                                             (limit->isProvisional ? '\n' + provisionalNote() : QString()),
                                         Qt::WhiteSpaceNormal)
              : QString());
}

void StabilityPage::showHeel()
{
    const double heel = document().heel();
    m_heel->setRange(m_curve->heelRange().first, m_curve->heelRange().second);
    m_heel->setValue(heel, units());
    m_curve->draw(m_verdict->selected());

    std::optional<HeeledShip> ship;
    try {
        if (const std::shared_ptr<const HullStability>& stability = m_subject->stability()) {
            ship = stability->at(heel);
            m_section->setOpenings(project().topsides.openings);
            m_section->show(stability, *ship, units(),
                            {m_hold->currentIndex() == 1, m_paths->isChecked(), m_curve->heelRange().second});
        } else {
            m_section->setMessage(m_subject->problem());
        }
    } catch (const Error& error) {
        m_section->setMessage(sentence(error.message()));
    }
    m_figures->setItems(stabilityFigures(*m_subject, ship ? &*ship : nullptr));
}

} // namespace evolute
