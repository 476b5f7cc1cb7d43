#include "ui/sailing/sea_chart.h"

#include "core/numerics/steps.h"
#include "core/sailing/ocean/utc.h"
#include "core/sailing/voyage/voyage_tables.h"
#include "ui/sailing/boat_view.h"
#include "ui/widgets/plots/labels.h"

#include <QMouseEvent>
#include <QPainter>

namespace evolute {
namespace {

QPointF chartPoint(const Position& position, double meridian)
{
    const Vec2 point = onChart(position, meridian);
    return {point.x(), point.y()};
}

/// Leaves out points that fall within a pixel or two of the last.
QPolygonF thinned(const QPolygonF& line, const QTransform& chart)
{
    QPolygonF pixels;
    for (const QPointF& point : line)
        if (const QPointF pixel = chart.map(point);
            pixels.isEmpty() || (pixel - pixels.back()).manhattanLength() > 2.5 || &point == &line.back())
            pixels << pixel;
    return pixels;
}

} // namespace

Ink outcomeInk(Voyage::Outcome outcome)
{
    return std::array{Ink::Good, Ink::Error, Ink::Second, Ink::Warning}[static_cast<int>(outcome)];
}

SeaChart::SeaChart(VoyageStudy& study) : Canvas(tr("Chart")), m_study(study), m_backdrop(this)
{
    connect(&m_backdrop, &SeaBackdrop::changed, this, qOverload<>(&QWidget::update));
    connect(&study, &VoyageStudy::timeChanged, this, qOverload<>(&QWidget::update));
    connect(&study, &VoyageStudy::changed, this, &SeaChart::fitFrame);
}

void SeaChart::fitFrame()
{
    const Sailing& source = m_study.outcome().source;
    const double meridian = chartPoint(source.plan.from, frame().center().x()).x();
    QPolygonF all{chartPoint(source.plan.from, meridian), chartPoint(source.plan.to, meridian)};
    m_tracks.clear();
    for (const Voyage& voyage : m_study.outcome().voyages) {
        QPolygonF& track = m_tracks.emplace_back();
        for (const Voyage::Fix& fix : voyage.track)
            track << chartPoint(fix.position, track.isEmpty() ? meridian : track.back().x());
        all << track.boundingRect().topLeft() << track.boundingRect().bottomRight();
    }
    // The chart holds still under the pointer, and otherwise until what matters has left it.
    const bool sameData =
        m_framed && m_framed->windFiles == source.windFiles && m_framed->currentFiles == source.currentFiles;
    const bool sameEnds =
        m_framed && m_framed->plan.from == source.plan.from && m_framed->plan.to == source.plan.to;
    m_framed = source;
    const QRectF wanted = all.boundingRect();
    const double size = std::max({wanted.width(), wanted.height(), 0.02 * degree});
    const bool suits = frame().contains(wanted.topLeft()) && frame().contains(wanted.bottomRight()) &&
                       size > 0.1 * frame().width();
    if (sameData && (m_dragged || m_placing || suits || (!sameEnds && underMouse())))
        return;
    setFrame(wanted.adjusted(-0.2 * size, -0.15 * size, 0.2 * size, 0.15 * size));
    resetView();
}

double SeaChart::dataMoment() const
{
    // A voyage that runs out of data ends a hair past them.
    return m_study.moment() - std::min(m_study.elapsed(), 1.0);
}

QPointF SeaChart::pixelOf(const Position& position) const
{
    const double meridian = chartPoint(m_study.plan().from, frame().center().x()).x();
    return toScreen(chartPoint(position, meridian));
}

void SeaChart::draw(QPainter& painter, Labels& labels)
{
    const VoyageStudy::Outcome& outcome = m_study.outcome();
    const Units units = m_study.boat().units();
    painter.setFont(scaledFont(font(), 0.9));
    labels.setBacking(0.75);
    m_backdrop.draw(painter, outcome.ocean.value_or(Ocean()), transform(), size(), dataMoment());
    m_backdrop.drawKey(painter, labels, QPointF(width() - 6, height() - 24), units);
    drawScale(painter, labels);
    if (outcome.ocean && outcome.source.windFiles.isEmpty())
        labels.write({width() - 2.0, 2},
                     outcome.source.currentFiles.isEmpty() ? tr("Synthetic ocean") : tr("Synthetic wind"),
                     color(Ink::Warning), {-1, 1});
    drawGraticule(painter, labels);
    drawTracks(painter, labels);
}

void SeaChart::drawGraticule(QPainter& painter, Labels& labels) const
{
    const QRectF view = transform().inverted().mapRect(QRectF(rect()));
    const double least = 85 / scale() / degree;
    const double step = (least > 20 ? 30 * std::ceil(least / 30) : roundStep(least)) * degree;
    const double south = offChart({0, view.top()}).latitude;
    const double north = offChart({0, view.bottom()}).latitude;
    const QPen pen(color(Ink::Muted, 0.25), 1);
    for (auto i = static_cast<int>(std::ceil(south / step)); i * step <= north; ++i) {
        const double y = std::round(toScreen(chartPoint({i * step, 0}, 0)).y()) + 0.5;
        painter.setPen(pen);
        painter.drawLine(QPointF(0, y), QPointF(width(), y));
        labels.write({-2, y}, latitudeText(i * step), color(Ink::Muted), {1, 0}, true);
    }
    for (auto i = static_cast<int>(std::ceil(view.left() / step)); i * step <= view.right(); ++i) {
        const double x = std::round(toScreen({i * step, 0}).x()) + 0.5;
        painter.setPen(pen);
        painter.drawLine(QPointF(x, 0), QPointF(x, height()));
        labels.write({x, height() + 1.0}, longitudeText(i * step), color(Ink::Muted), {0, -1}, true);
    }
}

void SeaChart::drawScale(QPainter& painter, Labels& labels) const
{
    // Mercator's scale changes with the latitude, so the bar is for that of the middle.
    const QPointF middle = toWorld(rect().center());
    const Position here = offChart({middle.x(), middle.y()});
    const double milesAPixel =
        legBetween(here, {here.latitude, here.longitude + 1e-4}).distance / 1e-4 / scale() / nauticalMile;
    const double miles = roundStep(60 * milesAPixel);
    const QPointF from(56, height() - 32);
    const QPointF to = from + QPointF(miles / milesAPixel, 0);
    painter.setPen(QPen(color(Ink::Text), 1.5));
    painter.drawPolyline(QPolygonF{from - QPointF(0, 4), from, to, to - QPointF(0, 4)});
    labels.write((from + to) / 2,
                 tr("%1 nmi at %2").arg(QLocale().toString(miles), latitudeText(here.latitude, 0)),
                 color(Ink::Text), {0, -1});
}

void SeaChart::drawTracks(QPainter& painter, Labels& labels) const
{
    const std::vector<Voyage>& voyages = m_study.outcome().voyages;
    const Voyage* chosen = m_tracks.size() == voyages.size() ? m_study.chosen() : nullptr;
    for (std::size_t i = 0; chosen && i < voyages.size(); ++i) {
        const QPolygonF pixels = thinned(m_tracks[i], transform());
        painter.setPen(QPen(color(outcomeInk(voyages[i].outcome), 0.6), 1));
        painter.drawPolyline(pixels);
        painter.setBrush(color(outcomeInk(voyages[i].outcome)));
        painter.drawEllipse(pixels.back(), 2, 2);
    }

    const VoyagePlan& plan = m_study.plan();
    const double radius =
        QLineF(pixelOf(plan.to), pixelOf({plan.to.latitude + plan.arrivalRadius / nauticalMile / 60 * degree,
                                          plan.to.longitude}))
            .length();
    painter.setPen(QPen(color(Ink::Lever), 1, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(pixelOf(plan.to), radius, radius);

    if (chosen) {
        const QPolygonF& track = m_tracks[m_study.chosenIndex()];
        const Voyage::Fix now = chosen->at(m_study.moment());
        QPolygonF sailed =
            track.first(std::ranges::upper_bound(chosen->track, now.moment, {}, &Voyage::Fix::moment) -
                        chosen->track.begin());
        sailed << chartPoint(now.position, sailed.back().x());
        const QPointF boat = toScreen(sailed.back());
        painter.setPen(
            QPen(color(outcomeInk(chosen->outcome)), 2.2, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
        painter.drawPolyline(thinned(sailed, transform()));
        painter.setPen(QPen(color(Ink::HullLine), 1.2));
        painter.setBrush(color(Ink::Paper));
        painter.drawPath(QTransform::fromTranslate(boat.x(), boat.y())
                             .rotateRadians(now.bearing - pi / 2)
                             .scale(20, 28)
                             .map(hullFromAbove()));
        labels.reserve({boat - QPointF(9, 9), QSizeF(18, 18)});
        const bool hasEnded = m_study.elapsed() >= chosen->duration();
        labels.write(boat, hasEnded ? outcomeTitle(chosen->outcome) : momentText(now.moment),
                     color(hasEnded ? outcomeInk(chosen->outcome) : Ink::Text));
    }
    labels.dot(pixelOf(plan.from), color(Ink::Accent), 5);
    labels.dot(pixelOf(plan.to), color(Ink::Lever), 5);
    labels.write(pixelOf(plan.from), tr("Start"), color(Ink::Accent), {1, 1});
    labels.write(pixelOf(plan.to), tr("Destination"), color(Ink::Lever), {-1, 1});
}

QStringList SeaChart::readOut(const QPointF& world) const
{
    const Position position = offChart({world.x(), world.y()});
    QStringList lines{positionText(position)};
    const Ocean ocean = m_study.outcome().ocean.value_or(Ocean());
    const Units units = m_study.boat().units();
    const auto compass = [](const Vec2& way) { return (qRound(bearingOf(way) / degree) + 360) % 360; };
    try {
        if (const Flow flow =
                ocean.wind ? ocean.wind->at(position, dataMoment()) : Flow{.cover = Flow::Cover::Outside};
            flow.cover == Flow::Cover::Known)
            lines << tr("Wind %1 from %2°")
                         .arg(units.text(Quantity::Speed, flow.velocity.norm()))
                         .arg(compass(-flow.velocity));
        if (const Flow flow = ocean.waterAt(position, dataMoment()); flow.cover != Flow::Cover::Known)
            lines << (flow.cover == Flow::Cover::Missing ? tr("Land") : tr("No data"));
        else if (ocean.current)
            lines << tr("Current %1 towards %2°")
                         .arg(units.text(Quantity::Speed, flow.velocity.norm()))
                         .arg(compass(flow.velocity));
    } catch (const Error& error) {
        lines << error.message();
    }
    return lines;
}

void SeaChart::setPlacing(End end)
{
    m_placing = end;
    setCursor(end ? Qt::CrossCursor : Qt::ArrowCursor);
    emit placingChanged();
}

SeaChart::End SeaChart::endUnder(const QPointF& pixel) const
{
    for (const End end : {&VoyagePlan::to, &VoyagePlan::from})
        if (QLineF(pixel, pixelOf(m_study.plan().*end)).length() < 11)
            return end;
    return nullptr;
}

void SeaChart::moveEnd(const QPointF& pixel)
{
    // To the three decimals that its field shows.
    const auto rounded = [](double angle) { return std::round(angle / degree * 1000) / 1000 * degree; };
    const Position position = offChart({toWorld(pixel).x(), toWorld(pixel).y()});
    m_study.boat().edit(
        m_dragged == &VoyagePlan::from ? tr("Move the start") : tr("Move the destination"),
        [&](Sailing& sailing) {
            sailing.plan.*m_dragged = {rounded(position.latitude), rounded(position.longitude)};
        },
        m_gesture);
    update();
}

void SeaChart::mousePressEvent(QMouseEvent* event)
{
    m_dragged = event->button() != Qt::LeftButton ? nullptr
                : m_placing                       ? m_placing
                                                  : endUnder(event->position());
    m_gesture = newGesture();
    if (!m_dragged)
        Canvas::mousePressEvent(event);
    else if (m_placing)
        moveEnd(event->position());
}

void SeaChart::mouseMoveEvent(QMouseEvent* event)
{
    if (m_dragged)
        moveEnd(event->position());
    else if (!m_placing)
        setCursor(endUnder(event->position()) ? Qt::SizeAllCursor : Qt::ArrowCursor);
    Canvas::mouseMoveEvent(event);
}

void SeaChart::mouseReleaseEvent(QMouseEvent* event)
{
    if (std::exchange(m_dragged, nullptr) && m_placing)
        setPlacing(nullptr);
    Canvas::mouseReleaseEvent(event);
}

void SeaChart::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        setPlacing(nullptr);
    else
        Canvas::keyPressEvent(event);
}

} // namespace evolute
