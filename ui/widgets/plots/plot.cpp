#include "ui/widgets/plots/plot.h"

#include "ui/widgets/plots/canvas.h"
#include "ui/widgets/plots/picture_export.h"
#include "ui/widgets/plots/plot_axes.h"
#include "ui/widgets/plots/plot_overlay.h"

#include <QApplication>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace evolute {
namespace {

void setUpAxis(QValueAxis& axis, const PlotAxis& description, const Units& units, const AxisTicks& ticks)
{
    const auto [low, high, step, decimals] = ticks;
    // Qt lays the ticks out after each call, so never leave it a fine step with a wide range.
    if (step > axis.tickInterval())
        axis.setTickInterval(step);
    // A hair's breadth keeps the end ticks in, and the anchor keeps Qt from printing "-0.0".
    const double hair = 1e-7 * step;
    axis.setRange(low - 2 * hair, high + 2 * hair);
    axis.setTickInterval(step);
    axis.setTickAnchor(hair);
    if (const QString format =
            QStringLiteral("%.") + QString::number(description.logarithmic ? 2 : decimals) + 'f';
        format != axis.labelFormat())
        axis.setLabelFormat(format);
    // The overlay writes the powers of ten.
    if (const QColor ink = color(Ink::Muted, description.logarithmic ? 0 : 1); ink != axis.labelsColor())
        axis.setLabelsColor(ink);

    axis.setTitleText(units.heading(description.title, description.quantity).toHtmlEscaped());
}

} // namespace

Plot::Plot(const QString& name) : m_xAxis(new QValueAxis(this)), m_yAxis(new QValueAxis(this))
{
    setAccessibleName(name);
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setViewportUpdateMode(FullViewportUpdate);
    setMouseTracking(true);
    setMinimumSize(170, 120);
    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->setLocalizeNumbers(true);
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    chart()->setLocale(locale);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addAxis(m_xAxis, Qt::AlignBottom);
    chart()->addAxis(m_yAxis, Qt::AlignLeft);
    for (QValueAxis* axis : {m_xAxis, m_yAxis}) {
        axis->setTickInterval(1);
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTruncateLabels(false);
    }
    restyle();

    m_refit.setSingleShot(true);
    m_refit.setInterval(120);
    connect(&m_refit, &QTimer::timeout, this, &Plot::fitAxes);
    addZoomActions(
        *this, [this](double factor) { zoomAt(chart()->plotArea().center(), factor); },
        [this] {
            resetView();
            fitAxes();
        });
    addPictureActions(*this, [this](QPainter& painter) {
        m_pointer.reset();
        painter.setRenderHint(QPainter::Antialiasing);
        render(&painter, rect(), rect());
        painter.setFont(m_xAxis->labelsFont());
        painter.setPen(color(Ink::Muted));
        painter.drawText(chart()->plotArea().adjusted(6, 0, -6, -3), Qt::AlignLeft | Qt::AlignBottom,
                         m_content.caption);
    });
}

void Plot::setContent(PlotContent content)
{
    if (content.units != m_content.units || content.x.range != m_content.x.range)
        m_fitted = m_fitted && QApplication::mouseButtons() != Qt::NoButton &&
                   content.units.system() == m_content.units.system();
    m_content = std::move(content);
    chart()->setVisible(m_content.message.isEmpty());
    updateSeries();
    fitAxes();
    viewport()->update();
}

void Plot::setMarker(double argument)
{
    m_content.marker = argument;
    viewport()->update();
}

void Plot::setMarks(std::vector<PlotMark> marks)
{
    m_content.marks = std::move(marks);
    viewport()->update();
}

void Plot::resetView()
{
    m_fitted = m_zoomed = false;
}

void Plot::updateSeries()
{
    while (m_series.size() > std::ssize(m_content.curves)) {
        chart()->removeSeries(m_series.back());
        delete m_series.takeLast();
    }
    while (m_series.size() < std::ssize(m_content.curves)) {
        m_series << new QLineSeries(this);
        chart()->addSeries(m_series.back());
        m_series.back()->attachAxis(m_xAxis);
        m_series.back()->attachAxis(m_yAxis);
    }
    const Units& units = m_content.units;
    const QTransform shown =
        QTransform::fromScale(units.toShown(m_content.x.quantity, 1), units.toShown(m_content.y.quantity, 1));
    for (qsizetype i = 0; i < m_series.size(); ++i) {
        const PlotCurve& curve = m_content.curves[i];
        m_series[i]->setPen(penOf(curve, emphasisOf(font())));
        if (const QPolygonF points = shown.map(curve.points); points != m_series[i]->points())
            m_series[i]->replace(points);
    }
}

void Plot::fitAxes()
{
    if (m_fitted && QApplication::mouseButtons() != Qt::NoButton) {
        m_refit.start();
    } else if (!m_zoomed && !m_content.curves.empty()) {
        m_view = fittedView(m_content, m_fitted ? std::optional(m_view) : std::nullopt);
        m_fitted = true;
    }
    layOut();
}

void Plot::layOut()
{
    // The plot area is set here, not by Qt, so that it does not jump as the labels' widths change.
    const auto [area, x, y] = plotLayout(m_content, m_view, size(), QFontMetricsF(m_xAxis->labelsFont()));
    setUpAxis(*m_yAxis, m_content.y, m_content.units, y);
    setUpAxis(*m_xAxis, m_content.x, m_content.units, x);
    if (area != chart()->plotArea()) {
        chart()->setPlotArea(area);
        chart()->layout()->invalidate(); // or Qt moves the curves and leaves the axes where they were
    }
    viewport()->update();
}

void Plot::restyle()
{
    setBackgroundBrush(color(Ink::Paper));
    for (QValueAxis* axis : {m_xAxis, m_yAxis}) {
        axis->setLabelsFont(scaledFont(font(), 0.9));
        axis->setTitleFont(scaledFont(font(), 0.9));
        axis->setLabelsColor(color(Ink::Muted));
        axis->setTitleBrush(color(Ink::Muted));
        axis->setGridLineColor(color(Ink::Grid));
        axis->setLinePenColor(color(Ink::Border));
    }
    updateSeries();
    layOut();
}

QTransform Plot::transform() const
{
    return plotTransform(m_view, chart()->plotArea());
}

double Plot::argumentAt(const QPointF& pixel) const
{
    const QRectF area = chart()->plotArea();
    if (m_content.argumentIsY)
        return std::lerp(m_view.top(), m_view.bottom(),
                         std::clamp((area.bottom() - pixel.y()) / area.height(), 0.0, 1.0));
    return std::lerp(m_view.left(), m_view.right(),
                     std::clamp((pixel.x() - area.left()) / area.width(), 0.0, 1.0));
}

bool Plot::isOnMarker(const QPointF& pixel) const
{
    if (!m_content.marker)
        return false;
    const QPointF apart = toScreen({*m_content.marker, *m_content.marker}) - pixel;
    return std::abs(m_content.argumentIsY ? apart.y() : apart.x()) < 9;
}

void Plot::pick(const QPointF& pixel)
{
    const QPointF point = transform().inverted().map(pixel);
    emit pointPicked({std::clamp(point.x(), m_view.left(), m_view.right()),
                      std::clamp(point.y(), m_view.top(), m_view.bottom())});
}

void Plot::zoomAt(const QPointF& pixel, double factor)
{
    const QRectF area = chart()->plotArea();
    const QPointF fixed(
        std::lerp(m_view.left(), m_view.right(), (pixel.x() - area.left()) / area.width()),
        std::lerp(m_view.top(), m_view.bottom(), (area.bottom() - pixel.y()) / area.height()));
    const QRectF view(fixed + (m_view.topLeft() - fixed) / factor, m_view.size() / factor);
    const double span = m_content.units.toShown(m_content.y.quantity, view.height());
    if (span < std::pow(10.0, -m_content.units.decimals(m_content.y.quantity)) || span > 1e8)
        return;
    m_view = view;
    m_zoomed = true;
    layOut();
}

void Plot::drawForeground(QPainter* painter, const QRectF& /*rect*/)
{
    painter->save();
    painter->setFont(m_xAxis->labelsFont());
    if (m_content.message.isEmpty()) {
        const PlotOverlay overlay{m_content, transform(), chart()->plotArea(), rect()};
        overlay.draw(*painter);
        overlay.drawPowers(*painter, m_xAxis->tickInterval(), m_yAxis->tickInterval());
        if (m_pointer && !m_pressedAt && overlay.area.contains(*m_pointer))
            overlay.drawPointer(*painter, *m_pointer, argumentAt(*m_pointer));
    } else {
        painter->setFont(font());
        drawMessage(*painter, rect(), m_content.message);
    }
    if (painter->device() == viewport())
        drawKeyboardFocus(*painter, *this);
    painter->restore();
}

void Plot::resizeEvent(QResizeEvent* event)
{
    QChartView::resizeEvent(event);
    layOut();
}

void Plot::changeEvent(QEvent* event)
{
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange ||
        event->type() == QEvent::StyleChange)
        restyle();
}

void Plot::wheelEvent(QWheelEvent* event)
{
    zoomAt(event->position(), wheelZoom(*event));
}

void Plot::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::RightButton)
        return;
    m_pressedAt = m_pointer = event->position();
    m_draggingMarker =
        event->button() == Qt::LeftButton && (m_content.picksPoints || isOnMarker(event->position()));
    if (m_draggingMarker && m_content.picksPoints)
        pick(event->position());
    m_panned = false;
}

void Plot::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF pixel = event->position();
    if (m_draggingMarker && m_content.picksPoints) {
        pick(pixel);
    } else if (m_draggingMarker) {
        emit markerDragged(argumentAt(pixel));
    } else if (m_pressedAt && (m_panned || (pixel - *m_pressedAt).manhattanLength() > 4)) {
        const QPointF moved = pixel - *std::exchange(m_pressedAt, pixel);
        m_view.translate(-moved.x() / transform().m11(), -moved.y() / transform().m22());
        m_panned = m_zoomed = true;
        layOut();
    }
    m_pointer = pixel;
    viewport()->setCursor(m_content.picksPoints                     ? Qt::CrossCursor
                          : !isOnMarker(pixel) && !m_draggingMarker ? Qt::ArrowCursor
                          : m_content.argumentIsY                   ? Qt::SizeVerCursor
                                                                    : Qt::SizeHorCursor);
    viewport()->update();
}

void Plot::mouseReleaseEvent(QMouseEvent* event)
{
    const bool clicked = m_pressedAt && !m_panned && !m_draggingMarker && event->button() == Qt::LeftButton;
    m_pressedAt.reset();
    m_draggingMarker = false;
    if (clicked && m_content.marker && !m_zoomed && chart()->plotArea().contains(event->position()))
        emit markerDragged(argumentAt(event->position()));
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    resetView();
    fitAxes();
}

void Plot::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    viewport()->update();
}

} // namespace evolute
