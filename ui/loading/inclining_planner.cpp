#include "ui/loading/inclining_planner.h"

#include "core/numerics/steps.h"
#include "ui/document/records.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace evolute {

IncliningPlanner::IncliningPlanner(Document& document, Results& results)
    : m_document(document), m_results(results),
      m_displacement(new NumberField({"plan_displacement", tr("Expected displacement"), Quantity::Mass})),
      m_gm(new NumberField({"plan_gm", tr("Expected GM"), Quantity::Length})),
      m_lever(new NumberField({"plan_lever", tr("Shift of the weight"), Quantity::Length,
                               tr("The distance from the centreline to the side is half the breadth")})),
      m_heel(new NumberField(
          {"plan_heel", tr("Target heel"), Quantity::Angle, tr("From 1° to 4° to each side")})),
      m_deflection(new NumberField({"plan_deflection", tr("Target deflection"), Quantity::Length})),
      m_plan(wrappedLabel({}, "title")), m_kind(new QComboBox),
      m_breadth(new NumberField({"roll_breadth", tr("Breadth"), Quantity::Length})),
      m_period(new NumberField({"roll_period", tr("Period of a full roll"), Quantity::Time,
                                tr("From port to starboard and back to port. Time several rolls")})),
      m_rollGm(wrappedLabel({}, "title"))
{
    setAccessibleName(tr("Planning"));
    m_plan->setObjectName("plan");
    m_rollGm->setObjectName("roll_gm");
    for (const RollFactor& factor : rollFactors())
        m_kind->addItem(factor.ship);
    auto* rows = new QVBoxLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{
             plainLabel(tr("Before the test"), "heading"), m_displacement, m_gm, m_lever, m_heel,
             m_deflection, m_plan, plainLabel(tr("GM from a timed roll, for ships up to 70 m"), "heading"),
             labelled(tr("Ship"), m_kind), m_breadth, m_period, m_rollGm})
        rows->addWidget(part);
    rows->addStretch();
    for (NumberField* field : findChildren<NumberField*>()) {
        field->setCheck(checkPositive);
        connect(field, &NumberField::edited, this, &IncliningPlanner::follow);
    }
    m_heel->setCheck([](double heel) {
        if (heel <= 0 || heel > 15 * degree)
            throw Error(tr("it must be above zero, and at most 15°"));
    });
    connect(m_kind, &QComboBox::currentIndexChanged, this, &IncliningPlanner::follow);
    connect(&document, &Document::replaced, this, [this] {
        for (NumberField* field : findChildren<NumberField*>())
            field->setValue({}, m_document.units());
    });
    connect(&results, &Results::hullChanged, this, &IncliningPlanner::follow);
}

void IncliningPlanner::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void IncliningPlanner::follow()
{
    if (!isVisible())
        return;
    const Units& units = m_document.units();
    const auto start = [&](NumberField* field, Value usual) {
        field->setValue(field->value() ? field->value()
                        : usual > 0    ? Value(roundToDigits(*usual, 3))
                                       : Value(),
                        units);
    };
    const std::optional<Results::Upright>& upright = m_results.upright();
    const Value breadth = m_results.hull() ? Value(m_results.hull()->bounds().sizes().y()) : Value();
    start(m_displacement, upright ? upright->hydrostatics.displacement : Value());
    start(m_gm, upright ? Value(upright->gm) : Value());
    start(m_lever, breadth ? Value(*breadth / 2) : Value());
    start(m_breadth, breadth);
    start(m_deflection, 0.15);
    start(m_period, {});
    m_heel->setValue(m_heel->value().value_or(3 * degree), units);

    m_plan->setText(
        m_displacement->value() && m_gm->value() && m_lever->value()
            ? tr("Shift %1, and hang a pendulum of %2.")
                  .arg(units.text(Quantity::Mass, incliningWeight(*m_displacement->value(), *m_gm->value(),
                                                                  *m_lever->value(), *m_heel->value())),
                       units.text(Quantity::Length, pendulumLength(*m_heel->value(), *m_deflection->value())))
            : QString());
    if (!m_breadth->value() || !m_period->value())
        return m_rollGm->clear();
    const auto gm = [&](double change) {
        return units.text(Quantity::Length, gmFromRoll(rollFactors()[m_kind->currentIndex()].f + change,
                                                       *m_breadth->value(), *m_period->value()));
    };
    m_rollGm->setText(
        tr("GM is about %1, from %2 to %3.").arg(gm(0), gm(-rollFactorSpread), gm(rollFactorSpread)) +
        (m_results.hull() && m_results.hull()->length() > 70
             ? tr(" But the ship is over 70 m long, and the factors do not apply to it.")
             : QString()));
}

} // namespace evolute
