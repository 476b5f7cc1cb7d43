#include "ui/sailing/polar_chart.h"

#include "core/numerics/steps.h"
#include "ui/widgets/plots/canvas.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/plots/picture_export.h"

#include <QApplication>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QPolarChart>
#include <QValueAxis>

namespace evolute {
namespace {

double speedOnCurve(const PolarCurve& curve, double course)
{
    SpeedPolar::Row row;
    for (const SteadyState& state : curve.states) {
        row.courses.push_back(state.course);
        row.speeds.push_back(state.speed);
    }
    return row.speed(std::abs(course));
}

QString windName(double wind, const Units& units)
{
    return QLocale().toString(units.toShown(Quantity::Speed, wind), 'g', 3) + ' ' +
           units.symbol(Quantity::Speed);
}

} // namespace

Ink windInk(std::size_t index)
{
    constexpr std::array inks{Ink::Fourth, Ink::First,   Ink::Second,   Ink::Third,
                              Ink::Good,   Ink::Gravity, Ink::Buoyancy, Ink::Muted};
    return inks[index % inks.size()];
}

PolarChart::PolarChart(PolarStudy& study)
    : QChartView(new QPolarChart), m_study(study), m_courses(new QValueAxis(this)),
      m_speeds(new QValueAxis(this))
{
    setAccessibleName(tr("Polar"));
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setViewportUpdateMode(FullViewportUpdate);
    setMouseTracking(true);
    setMinimumSize(200, 200);
    auto* polar = static_cast<QPolarChart*>(chart());
    polar->legend()->hide();
    polar->setBackgroundVisible(false);
    polar->layout()->setContentsMargins(0, 0, 0, 0);
    m_courses->setRange(0, 360);
    polar->addAxis(m_courses, QPolarChart::PolarOrientationAngular);
    polar->addAxis(m_speeds, QPolarChart::PolarOrientationRadial);
    // Qt's axes do not follow a plot area that is set by hand, as zooming needs, so the grid is drawn here.
    m_courses->hide();
    m_speeds->hide();

    addZoomActions(
        *this, [this](double factor) { zoomAt(rect().center(), factor); },
        [this] {
            m_zoom = 1;
            m_shift = {};
            layOut();
        });
    addPictureActions(*this, [this](QPainter& painter) {
        m_pointer.reset();
        painter.setRenderHint(QPainter::Antialiasing);
        render(&painter, rect(), rect());
    });
    connect(&study, &PolarStudy::curvesChanged, this, &PolarChart::showCurves);
    connect(&study, &PolarStudy::layersChanged, this, &PolarChart::showCurves);
    connect(&study, &PolarStudy::pickChanged, viewport(), qOverload<>(&QWidget::update));
}

void PolarChart::showCurves()
{
    chart()->removeAllSeries();
    chart()->setVisible(!m_study.curves().empty());

    const Units units = m_study.units();
    const double fastest =
        std::max({greatestSpeed(m_study.curves()), greatestSpeed({m_study.layers().unlimited}), 0.01});
    if (fastest > m_rim || (fastest < 0.7 * m_rim && QApplication::mouseButtons() == Qt::NoButton))
        m_rim = fastest;
    const double ring =
        units.fromShown(Quantity::Speed, roundStep(units.toShown(Quantity::Speed, m_rim) / 7));
    m_rings = static_cast<int>(std::ceil(m_rim / ring - 1e-9));
    m_rim = m_rings * ring;
    m_speeds->setRange(0, m_rim);

    addCurve(m_study.layers().unlimited, QPen(color(windInk(m_study.windIndex())), 1.4, Qt::DashLine));
    for (std::size_t i = 0; i < m_study.curves().size(); ++i)
        addCurve(m_study.curves()[i], QPen(color(windInk(i)), 2));
    layOut();
}

void PolarChart::addCurve(const PolarCurve& curve, const QPen& pen)
{
    const auto addOnBothTacks = [this](QList<QPointF> run, const QPen& with) {
        for (int tack = 0; tack < 2 && !run.isEmpty(); ++tack) {
            auto* series = new QLineSeries;
            series->setPen(with);
            series->replace(run);
            chart()->addSeries(series);
            series->attachAxis(m_courses);
            series->attachAxis(m_speeds);
            for (QPointF& point : run)
                point.setX(360 - point.x());
        }
    };
    QList<QPointF> run;
    for (std::size_t i = 0; i < curve.states.size(); ++i) {
        const SteadyState& state = curve.states[i];
        const QPointF point(state.course / degree, state.speed);
        if (state.speed <= 0) {
            addOnBothTacks(std::exchange(run, {}), pen);
            continue;
        }
        if (!run.isEmpty() && jumpsBetween(curve.states[i - 1], state)) {
            addOnBothTacks({run.back(), point}, QPen(pen.color(), 1, Qt::DotLine));
            addOnBothTacks(std::exchange(run, {}), pen);
        }
        run << point;
    }
    addOnBothTacks(run, pen);
}

void PolarChart::layOut()
{
    const double line = fontMetrics().height();
    const double radius =
        m_zoom * std::max(std::min(width() / 2.0 - 2.2 * line, height() / 2.0 - 1.7 * line), 20.0);
    const QPointF centre = QRectF(rect()).center() + m_shift;
    chart()->setPlotArea({centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)});
    chart()->layout()->invalidate();
    viewport()->update();
}

void PolarChart::zoomAt(const QPointF& pixel, double factor)
{
    factor = std::clamp(m_zoom * factor, 1.0, 12.0) / m_zoom;
    m_zoom *= factor;
    const QPointF fixed = pixel - QRectF(rect()).center();
    m_shift = m_zoom < 1.001 ? QPointF() : fixed + factor * (m_shift - fixed);
    layOut();
}

QPointF PolarChart::toScreen(double course, double speed) const
{
    const QRectF area = chart()->plotArea();
    return area.center() + speed / m_rim * area.width() / 2 * QPointF(std::sin(course), -std::cos(course));
}

std::pair<double, int> PolarChart::aimAt(const QPointF& pixel) const
{
    const QPointF way = pixel - chart()->plotArea().center();
    const double course = std::round(std::atan2(way.x(), -way.y()) / degree) * degree;
    const std::vector<PolarCurve>& curves = m_study.curves();
    int nearest = std::min(m_study.windIndex(), static_cast<int>(curves.size()) - 1);
    const auto gap = [&](int index) {
        return QLineF(pixel, toScreen(course, speedOnCurve(curves[index], course))).length();
    };
    for (int i = 0; i < std::ssize(curves); ++i)
        if (gap(i) < gap(nearest))
            nearest = i;
    return {course, nearest};
}

void PolarChart::drawBackground(QPainter* painter, const QRectF& rect)
{
    painter->fillRect(rect, color(Ink::Paper));
    if (m_study.curves().empty())
        return;
    painter->setPen(color(Ink::Grid));
    for (int angle = 0; angle < 360; angle += 30)
        painter->drawLine(toScreen(0, 0), toScreen(angle * degree, m_rim));
    for (int ring = 1; ring <= m_rings; ++ring) {
        const double radius = chart()->plotArea().width() / 2 * ring / m_rings;
        painter->setPen(color(ring < m_rings ? Ink::Grid : Ink::Border));
        painter->drawEllipse(toScreen(0, 0), radius, radius);
    }
    if (!m_study.model())
        return;
    for (const bool within : {true, false}) {
        QPolygonF dots;
        for (const SteadyState& state : m_study.layers().swept)
            if ((state.heel <= m_study.model()->heelLimit()) == within)
                dots << toScreen(state.course, state.speed) << toScreen(-state.course, state.speed);
        painter->setPen(
            QPen(within ? color(windInk(m_study.windIndex()), 0.45) : color(Ink::Muted, 0.3), 1.8));
        painter->drawPoints(dots);
    }
}

void PolarChart::drawLegend(QPainter& painter, Labels& labels) const
{
    const Units units = m_study.units();
    const double line = painter.fontMetrics().height();
    QPointF at(8, line);
    const auto write = [&](const QString& text, const QColor& ink, double indent) {
        painter.setPen(ink);
        painter.drawText(at + QPointF(indent, 0), text);
        labels.reserve({at.x(), at.y() - line, indent + painter.fontMetrics().horizontalAdvance(text), line});
        at.ry() += line;
    };
    write(m_study.model() ? tr("Wind at the sail") : tr("Wind at 10 m"), color(Ink::Muted), 0);
    for (std::size_t i = 0; i < m_study.curves().size(); ++i) {
        painter.setPen(QPen(color(windInk(i)), 2));
        painter.drawLine(at + QPointF(0, -line / 4), at + QPointF(14, -line / 4));
        write(windName(m_study.curves()[i].wind, units), color(Ink::Text), 19);
    }
    at.setY(height() - 8 - (m_study.layers().unlimited.states.empty() ? 0 : line));
    write(tr("○ best to windward and to leeward"), color(Ink::Muted), 0);
    if (!m_study.layers().unlimited.states.empty())
        write(tr("- - with no heel limit"), color(Ink::Muted), 0);
}

void PolarChart::drawForeground(QPainter* painter, const QRectF& /*rect*/)
{
    painter->setFont(font());
    if (m_study.curves().empty())
        return drawMessage(*painter, rect(), m_study.problem());
    painter->setFont(scaledFont(font(), 0.9));
    const Units units = m_study.units();
    Labels labels(*painter, rect());
    drawLegend(*painter, labels);
    for (int angle = -150; angle <= 180; angle += 30)
        labels.write(toScreen(angle * degree, m_rim),
                     angle == 0 ? tr("Wind ↓") : QString::number(std::abs(angle)) + u'°', color(Ink::Muted),
                     {std::sin(angle * degree), -std::cos(angle * degree)}, true);
    for (int ring = m_rings; ring > 0; --ring) {
        const double speed = m_rim * ring / m_rings;
        const QString name = windName(speed, units);
        labels.write(toScreen(0, speed), speed < m_rim * 0.999 ? name.section(' ', 0, 0) : name,
                     color(Ink::Muted), {1, 0.3}, true);
    }
    for (std::size_t i = 0; i < m_study.curves().size(); ++i) {
        painter->setPen(QPen(color(windInk(i)), 1.6));
        painter->setBrush(color(Ink::Paper));
        for (const SteadyState& best : {m_study.curves()[i].upwind, m_study.curves()[i].downwind})
            for (int side = -1; side <= 1 && best.speed > 0; side += 2)
                painter->drawEllipse(toScreen(side * best.course, best.speed), 3.5, 3.5);
    }
    const SteadyState& state = m_study.picked().state;
    painter->setPen(QPen(color(Ink::Text), 1.2, state.speed > 0 ? Qt::SolidLine : Qt::DotLine));
    painter->drawLine(toScreen(0, 0), toScreen(state.course, state.speed > 0 ? state.speed : m_rim));
    labels.dot(toScreen(state.course, state.speed), color(Ink::Text), 5);

    if (!m_pointer || QApplication::mouseButtons() != Qt::NoButton)
        return;
    const double course = aimAt(*m_pointer).first;
    std::vector<std::pair<QString, QColor>> lines{
        {tr("Course %1°").arg(std::round(std::abs(course) / degree)), color(Ink::Text)}};
    for (std::size_t i = 0; i < m_study.curves().size(); ++i)
        lines.emplace_back(tr("%1 in %2")
                               .arg(units.text(Quantity::Speed, speedOnCurve(m_study.curves()[i], course)),
                                    windName(m_study.curves()[i].wind, units)),
                           color(windInk(i)));
    drawReadOut(*painter, *m_pointer, rect(), lines);
}

void PolarChart::resizeEvent(QResizeEvent* event)
{
    QChartView::resizeEvent(event);
    layOut();
}

void PolarChart::changeEvent(QEvent* event)
{
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        showCurves();
}

void PolarChart::wheelEvent(QWheelEvent* event)
{
    zoomAt(event->position(), wheelZoom(*event));
}

void PolarChart::mousePressEvent(QMouseEvent* event)
{
    m_pointer = event->position();
    if (event->button() == Qt::LeftButton && !m_study.curves().empty()) {
        const auto [course, wind] = aimAt(event->position());
        m_study.pick(wind, course);
    }
}

void PolarChart::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton) && !m_study.curves().empty()) {
        m_study.pick(m_study.windIndex(), aimAt(event->position()).first);
    } else if (event->buttons().testFlag(Qt::MiddleButton) && m_pointer) {
        m_shift += event->position() - *m_pointer;
        layOut();
    }
    m_pointer = event->position();
    viewport()->update();
}

void PolarChart::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    viewport()->update();
}

} // namespace evolute
