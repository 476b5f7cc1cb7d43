#include "ui/widgets/fields/value_slider.h"

#include "core/numerics/steps.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QSlider>
#include <QStyle>
#include <QVBoxLayout>

#include <cmath>

namespace evolute {

ValueSlider::ValueSlider(const Column& column) : NumberField(column), m_slider(new QSlider(Qt::Horizontal))
{
    m_slider->setAccessibleName(column.title);
    m_slider->setFocusPolicy(Qt::StrongFocus);
    m_slider->installEventFilter(this);
    rows().insertWidget(1, m_slider);
    connect(m_slider, &QSlider::valueChanged, this, [this](int notches) {
        offer(units().fromShown(this->column().quantity, roundToDigits(notches * m_notch, 12)), m_gesture);
    });
    connect(m_slider, &QSlider::sliderReleased, this, [this] { m_gesture = newGesture(); });
}

void ValueSlider::setValue(Value value, const Units& units)
{
    NumberField::setValue(value, units);
    placeHandle();
}

void ValueSlider::setRange(double low, double high)
{
    m_low = low;
    m_high = high;
    placeHandle();
}

void ValueSlider::setPassing(std::optional<std::pair<double, double>> span)
{
    m_passing = span;
    setStyleProperty(*m_slider, "zoned", span.has_value());
    m_slider->update();
}

void ValueSlider::paintPassing()
{
    constexpr double handle = 16;
    const auto pixel = [&](double value) {
        const double notches = units().toShown(column().quantity, value) / m_notch - m_slider->minimum();
        return std::clamp(handle / 2 + (m_slider->width() - handle) * notches /
                                           std::max(m_slider->maximum() - m_slider->minimum(), 1),
                          0.0, 1.0 * m_slider->width());
    };
    QPainter painter(m_slider);
    const double middle = m_slider->height() / 2.0;
    painter.fillRect(QRectF(0, middle - 1, m_slider->width(), 2), color(Ink::Error, 0.7));
    if (m_passing->first >= m_passing->second)
        return;
    painter.fillRect(QRectF(QPointF(pixel(m_passing->first), middle - 2.5),
                            QPointF(pixel(m_passing->second), middle + 2.5)),
                     color(Ink::Good));
    painter.fillRect(QRectF(pixel(m_passing->second) - 1, middle - 7, 2, 14), color(Ink::Good));
}

double ValueSlider::step() const
{
    return units().fromShown(column().quantity, m_notch * m_slider->singleStep());
}

void ValueSlider::placeHandle()
{
    if (m_slider->isSliderDown() || !(m_high > m_low))
        return;
    const QSignalBlocker silence(m_slider);
    const bool isAngle = column().quantity == Quantity::Angle;
    const auto shown = [&](double value) { return units().toShown(column().quantity, value); };
    const double span = shown(m_high - m_low);
    m_notch = column().quantity == Quantity::Count ? std::max(roundStep(span / 800), 1.0)
              : isAngle && span > 45               ? 0.5
                                                   : roundStep(span / 800);
    const auto notches = [&](double value) { return std::clamp(shown(value) / m_notch, -1e9, 1e9); };
    m_slider->setRange(static_cast<int>(std::ceil(notches(m_low) - 1e-6)),
                       static_cast<int>(std::floor(notches(m_high) + 1e-6)));
    m_slider->setSingleStep(isAngle && span > 45 ? 2 : 1);
    m_slider->setPageStep(10 * m_slider->singleStep());
    m_slider->setValue(qRound(notches(value().value_or(m_low))));
}

bool ValueSlider::eventFilter(QObject* watched, QEvent* event)
{
    if (watched != m_slider)
        return NumberField::eventFilter(watched, event);
    if (event->type() == QEvent::Paint && m_passing)
        paintPassing();
    if (event->type() == QEvent::FocusIn)
        m_gesture = newGesture();
    if (event->type() == QEvent::Wheel && !m_slider->hasFocus()) {
        event->ignore(); // scrolling past a slider must not change the ship
        return true;
    }
    if (event->type() == QEvent::MouseButtonPress) {
        // A press beside the handle brings the handle there, so that the drag goes on from it.
        constexpr int handle = 16;
        const int span = m_slider->width() - handle;
        const int x = static_cast<QMouseEvent*>(event)->pos().x() - handle / 2;
        m_gesture = newGesture();
        if (std::abs(x - QStyle::sliderPositionFromValue(m_slider->minimum(), m_slider->maximum(),
                                                         m_slider->value(), span)) > handle / 2 - 2)
            m_slider->setValue(
                QStyle::sliderValueFromPosition(m_slider->minimum(), m_slider->maximum(), x, span));
    }
    return false;
}

} // namespace evolute
