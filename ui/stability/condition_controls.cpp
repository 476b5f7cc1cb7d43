#include "ui/stability/condition_controls.h"

#include "ui/document/fields.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QAction>
#include <QLabel>
#include <QToolButton>

namespace evolute {

ConditionControls::ConditionControls(ControlColumn& column, Subject& subject, Results& results)
    : QObject(&column), m_subject(subject), m_results(results),
      m_kg(new ValueSlider(
          {"kg", tr("KG"), Quantity::Length, tr("Height of the centre of gravity above the baseline")})),
      m_displacement(new ValueSlider(hydrostaticColumn(&Hydrostatics::displacement))),
      m_draft(new ValueSlider(
          {"draft", tr("Level draught"), Quantity::Length,
           tr("The draught that gives this displacement at level keel, or amidships at the fixed trim")})),
      m_lcg(new NumberField(
          {"lcg", tr("LCG"), Quantity::Length,
           tr("Centre of gravity forward of x = 0. If it is left empty, G stays above B at level keel")})),
      m_tcg(new NumberField({"tcg", tr("TCG"), Quantity::Length,
                             tr("Centre of gravity to port of the centreline; negative to starboard")})),
      m_fsc(new NumberField({"fsc", tr("Free surface"), Quantity::Length,
                             tr("Free-surface correction: the virtual rise of G that slack tanks cause")})),
      m_trim(new NumberField({"trim", tr("Fixed trim"), Quantity::Angle,
                              tr("Keep this trim at every heel, positive by the head. If it is left empty, "
                                 "the ship trims freely")}))
{
    m_lcg->setPlaceholder(tr("above B"));
    m_trim->setPlaceholder(tr("free"));
    auto* back = new QAction(tr("Restore"), this);
    connect(back, &QAction::triggered, &subject, &Subject::dropWhatIf);
    m_whatIf = inRow({plainLabel(tr("Trial values only"), "warning"), strongButton(back)});
    m_whatIf->setToolTip(tr("The loading condition itself has not changed"));
    column.add(m_kg);
    column.add(m_displacement);
    column.add(m_draft);
    column.add(m_lcg);
    column.add(m_tcg);
    column.add(m_fsc);
    m_fold = column.addFolded(tr("Water and trim"), {densityField(subject.document()), m_trim});
    column.add(m_whatIf);
    bind();
    connect(&subject.document(), &Document::changed, this, &ConditionControls::refresh);
    connect(&subject, &Subject::changed, this, &ConditionControls::refresh);
    connect(&results, &Results::hullChanged, this, &ConditionControls::refresh);
}

void ConditionControls::bind()
{
    // A value is tried on the ship before it is kept, so that a refusal shows where it was typed.
    const auto bindCondition = [this](NumberField* field,
                                      const std::function<void(Condition&, Value)>& store) {
        connect(field, &NumberField::edited, this, [this, field, store](Value value, Gesture gesture) {
            m_subject.changeCondition(
                tr("Change %1").arg(field->accessibleName()),
                [&](Condition& condition) { store(condition, value); }, gesture);
        });
        field->setCheck([this, store](double value) {
            Condition condition = m_subject.condition();
            store(condition, value);
            if (m_results.hull() && (m_results.upright() || m_subject.stability()))
                LoadedShip(*m_results.hull(), condition, m_subject.project().density).upright();
        });
    };
    bindCondition(m_kg, [](Condition& condition, Value value) { condition.kg = *value; });
    bindCondition(m_lcg, [](Condition& condition, Value value) { condition.lcg = value; });
    bindCondition(m_tcg, [](Condition& condition, Value value) { condition.tcg = *value; });
    bindCondition(m_fsc, [](Condition& condition, Value value) { condition.fsc = *value; });
    bindCondition(m_trim, [](Condition& condition, Value value) { condition.trim = value; });
    for (const auto& [field, given] :
         {std::pair(m_displacement, Condition::Given::Displacement), {m_draft, Condition::Given::Draft}}) {
        bindCondition(field, [given = given](Condition& condition, Value value) {
            condition.given = given;
            condition.amount = *value;
        });
    }
}

void ConditionControls::refresh()
{
    const Project& project = m_subject.project();
    const Condition condition = m_subject.condition();
    const Units& units = m_subject.units();
    const bool isCase = m_subject.source().kind() == CurveSource::Kind::Condition;
    const bool byDraft = condition.given == Condition::Given::Draft;
    Value draft;
    Value displacement;
    if (isCase && m_subject.stability()) {
        draft = m_subject.stability()->ship().nominalDraft();
        displacement = m_subject.stability()->ship().displacement();
    } else if (!isCase && m_results.upright()) {
        draft = m_results.upright()->levelDraft;
        displacement = m_results.upright()->hydrostatics.displacement;
    }
    m_whatIf->setVisible(m_subject.isWhatIf());
    m_fsc->setTitle(isCase ? tr("Extra FSC") : tr("Free surface"));
    m_kg->setValue(condition.kg, units);
    m_draft->setValue(byDraft ? condition.amount : draft, units);
    m_displacement->setValue(byDraft ? displacement : condition.amount, units);
    m_lcg->setValue(condition.lcg, units);
    m_tcg->setValue(condition.tcg, units);
    m_fsc->setValue(condition.fsc, units);
    m_trim->setValue(condition.trim, units);
    if (condition.trim && !m_fold->isHidden())
        m_fold->setChecked(true); // a setting that changes every result must not stay hidden
    if (const auto& hull = m_results.hull()) {
        const Box& box = hull->bounds();
        const double most = hull->body().volume() * project.density;
        const double deck = lowestDeckHeight(*hull);
        m_kg->setRange(box.min().z(), std::max(box.max().z(), box.min().z() + 0.8 * box.sizes().y()));
        m_displacement->setRange(0.01 * most, 0.95 * most);
        m_draft->setRange(std::lerp(box.min().z(), deck, 0.03), std::lerp(box.min().z(), deck, 0.99));
    }
}

void ConditionControls::setShown(bool shown, bool withDetails)
{
    m_kg->setVisible(shown);
    m_displacement->setVisible(shown);
    m_fold->setChecked(shown && withDetails && (m_fold->isChecked() || m_subject.condition().trim));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_draft, m_lcg, m_tcg, m_fsc, m_fold})
        widget->setVisible(shown && withDetails);
}

} // namespace evolute
