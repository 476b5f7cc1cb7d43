#pragma once

#include "ui/document/results.h"
#include "ui/stability/subject.h"
#include "ui/widgets/control_column.h"
#include "ui/widgets/fields/value_slider.h"

namespace evolute {

/// The sliders and fields that say how the ship is loaded.
class ConditionControls : public QObject {
    Q_OBJECT

public:
    /// Adds them to `column`.
    ConditionControls(ControlColumn& column, Subject& subject, Results& results);

    /// The details are all but KG and the displacement.
    void setShown(bool shown, bool withDetails = true);
    ValueSlider& kg() const { return *m_kg; }

private:
    void bind();
    void refresh();

    Subject& m_subject;
    Results& m_results;
    ValueSlider* m_kg;
    ValueSlider* m_displacement;
    ValueSlider* m_draft;
    NumberField* m_lcg;
    NumberField* m_tcg;
    NumberField* m_fsc;
    NumberField* m_trim;
    QToolButton* m_fold = nullptr;
    QWidget* m_whatIf = nullptr;
};

} // namespace evolute
