#pragma once

#include "ui/widgets/fields/number_field.h"

class QSlider;

namespace evolute {

/// A NumberField with a slider beneath it. The slider stops at round values; the field takes any,
/// even beyond the slider's ends.
class ValueSlider : public NumberField {
    Q_OBJECT

public:
    explicit ValueSlider(const Column& column);

    void setValue(Value value, const Units& units) override;
    /// In SI units. It takes effect once the handle is let go.
    void setRange(double low, double high);

    /// Colours the groove as passing between these values, and failing elsewhere. Empty leaves it plain.
    void setPassing(std::optional<std::pair<double, double>> span);

protected:
    double step() const override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void placeHandle();

    void paintPassing();

    QSlider* m_slider;
    std::optional<std::pair<double, double>> m_passing;
    double m_low = 0;
    double m_high = 1;
    double m_notch = 1; ///< In the units on show.
    Gesture m_gesture = newGesture();
};

} // namespace evolute
