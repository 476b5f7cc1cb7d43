#include "ui/stability/table_controls.h"

#include "core/numerics/steps.h"
#include "ui/document/fields.h"
#include "ui/document/records.h"
#include "ui/widgets/control_column.h"
#include "ui/widgets/fields/value_slider.h"

namespace evolute {

TableControls::TableControls(ControlColumn& column, Subject& subject)
    : QObject(&column), m_subject(subject),
      m_kg(new ValueSlider(
          {"traced_kg", tr("KG"), Quantity::Length,
           tr("Height of the centre of gravity. The table or trace itself does not change")})),
      m_displacement(new ValueSlider({"table_displacement", tr("Displacement"), Quantity::Mass,
                                      tr("A displacement within the range of the table")})),
      m_fsc(new NumberField({"table_fsc", tr("Free surface"), Quantity::Length,
                             tr("Free-surface correction: the virtual rise of G that slack tanks cause")}))
{
    column.add(m_kg);
    column.add(m_displacement);
    column.add(m_fsc);
    m_fsc->setCheck(checkNotNegative);
    m_displacement->setCheck([this](double mass) { bookletPage(*m_subject.project().booklet, mass); });
    connect(m_kg, &NumberField::edited, this, [this](Value kg, Gesture gesture) {
        if (m_subject.source().trace())
            m_subject.setTracedKg(kg);
        else
            m_subject.document().edit(
                tr("Change KG"), [kg](Project& project) { project.booklet->kg = kg; }, gesture);
    });
    bindField(*m_displacement, subject.document(),
              [](Project& project, Value mass) { project.booklet->particulars.displacement = mass; });
    bindField(*m_fsc, subject.document(), [](Project& project, Value fsc) { project.booklet->fsc = *fsc; });
    connect(&subject, &Subject::changed, this, &TableControls::follow);
}

void TableControls::follow()
{
    const Units& units = m_subject.units();
    const Booklet* booklet =
        m_subject.source().kind() == CurveSource::Kind::Booklet && m_subject.project().booklet
            ? &*m_subject.project().booklet
            : nullptr;
    const Trace* trace = m_subject.source().isAlone() ? m_subject.source().trace() : nullptr;
    m_kg->setVisible((booklet && booklet->followsKg()) || (trace && trace->kg));
    m_displacement->setVisible(booklet && booklet->loadings.size() > 1);
    m_fsc->setVisible(booklet != nullptr);

    const std::optional<PinnedCurve>& shown = m_subject.shown();
    const Value kg = shown ? shown->kg : booklet ? booklet->kg : Value();
    // KM does not move with G, so the slider's scale holds still.
    if (const double km = shown && kg ? roundToDigits(*kg + m_subject.fsc() + shown->curve.gm(), 2) : 10;
        km > 0)
        m_kg->setRange(0.4 * km, 1.15 * km);
    m_kg->setValue(kg, units);
    if (!booklet)
        return;
    if (const std::vector<double> masses = bookletDisplacements(*booklet); masses.size() > 1)
        m_displacement->setRange(masses.front(), masses.back());
    m_displacement->setValue(booklet->particulars.displacement, units);
    m_fsc->setValue(booklet->fsc, units);
}

} // namespace evolute
