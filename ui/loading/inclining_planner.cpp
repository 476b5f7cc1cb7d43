#include "ui/loading/inclining_planner.h"

#include "core/base/quoting.h"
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
             m_deflection, m_plan, plainLabel(tr("GM from a timed roll, for small ships"), "heading"),
             labelled(tr("Ship"), m_kind), m_breadth, m_period, m_rollGm})
        rows->addWidget(part);
    rows->addStretch();
    using Plan = IncliningPlan;
    for (const auto& [field, member] : {std::pair(m_displacement, &Plan::displacement),
                                        {m_gm, &Plan::gm},
                                        {m_lever, &Plan::lever},
                                        {m_heel, &Plan::heel},
                                        {m_deflection, &Plan::deflection},
                                        {m_breadth, &Plan::breadth},
                                        {m_period, &Plan::period}}) {
        field->setCheck(checkPositive);
        connect(field, &NumberField::edited, this, [this, member = member](Value value, Gesture gesture) {
            m_document.edit(
                tr("Change the plan"), [&](Project& project) { project.incliningPlan.*member = value; },
                gesture);
        });
    }
    m_heel->setCheck([](double heel) {
        if (heel <= 0 || heel > 15 * degree)
            throw Error(tr("it must be above zero, and at most 15°"));
    });
    connect(m_kind, &QComboBox::activated, this, [this](int index) {
        m_document.edit(tr("Change the plan"),
                        [index](Project& project) { project.incliningPlan.rollFactor = index; });
    });
    connect(&document, &Document::changed, this, &IncliningPlanner::follow);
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
    const IncliningPlan& plan = m_document.project().incliningPlan;
    // What follows the ship is shown in grey, until it is typed over.
    const auto show = [&](NumberField* field, Quantity quantity, Value typed, Value usual) {
        usual = usual > 0 ? usual : Value();
        field->setPlaceholder(usual ? units.number(quantity, usual) : tr("needed"));
        field->setValue(typed, units);
        return typed ? typed : usual;
    };
    using enum Quantity;
    const std::optional<Results::Upright>& upright = m_results.upright();
    const Value beam = m_results.hull() ? Value(m_results.hull()->bounds().sizes().y()) : Value();
    const Value displacement =
        show(m_displacement, Mass, plan.displacement, upright ? upright->hydrostatics.displacement : Value());
    const Value expectedGm = show(m_gm, Length, plan.gm, upright ? Value(upright->gm) : Value());
    const Value lever = show(m_lever, Length, plan.lever, beam ? Value(*beam / 2) : Value());
    const Value breadth = show(m_breadth, Length, plan.breadth, beam);
    const Value deflection = show(m_deflection, Length, plan.deflection, IncliningPlan::usualDeflection);
    const Value period = show(m_period, Time, plan.period, {});
    const Value heel = show(m_heel, Angle, plan.heel, IncliningPlan::usualHeel);
    m_kind->setCurrentIndex(plan.rollFactor);

    m_plan->setText(
        displacement && expectedGm && lever
            ? tr("Shift %1, and hang a pendulum of %2.")
                  .arg(units.text(Mass, incliningWeight(*displacement, *expectedGm, *lever, *heel)),
                       units.text(Length, pendulumLength(*heel, *deflection)))
            : QString());
    if (!breadth || !period)
        return m_rollGm->clear();
    const auto gm = [&](double change) {
        return units.text(Length, gmFromRoll(rollFactors()[plan.rollFactor].f + change, *breadth, *period));
    };
    m_rollGm->setText(
        tr("GM is about %1, from %2 to %3.").arg(gm(0), gm(-rollFactorSpread), gm(rollFactorSpread)) +
        (m_results.hull() && m_results.hull()->length() > 70
             ? tr(" But the ship is over %1 long, and the factors do not apply to it.")
                   .arg(quoted(Length, 70, 3))
             : QString()));
}

} // namespace evolute
