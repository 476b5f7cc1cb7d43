#include "ui/stability/section_view.h"

#include "core/geometry/polygon.h"
#include "core/numerics/steps.h"
#include "core/stability/stability_table.h"
#include "ui/pictures/outline_path.h"
#include "ui/pictures/ship_drawing.h"
#include "ui/widgets/actions.h"

#include <QGuiApplication>

namespace evolute {
namespace {

QPointF inSection(const Vec3& point)
{
    return {point.y(), point.z()};
}

} // namespace

SectionView::SectionView() : Canvas(tr("Seen from astern"))
{
    addSeparator(*this);
    addLocalAction(*this, tr("Fit the M-curve"), {}, [this] {
        frameShip(true);
        resetView();
    });
    addLocalAction(*this, tr("Fit the ship"), {}, [this] {
        frameShip(false);
        resetView();
    });
}

void SectionView::show(std::shared_ptr<const HullStability> stability, const HeeledShip& ship,
                       const Units& units, const Options& options)
{
    const bool otherHull = !m_stability || &m_stability->hull() != &stability->hull();
    const bool otherHold = options.holdShip != m_options.holdShip || options.reach != m_options.reach;
    const bool otherLoad = stability != m_stability;
    m_stability = std::move(stability);
    m_ship = ship;
    m_units = units;
    m_options = options;
    if (otherHull)
        adoptHull();
    const double slack = 0.06 * frame().height();
    if (otherHull || otherHold ||
        (otherLoad && QGuiApplication::mouseButtons() == Qt::NoButton &&
         !frame().adjusted(-slack, -slack, slack, slack).contains(neededFrame(false))))
        frameShip(false);
    setMessage({});
}

void SectionView::adoptHull()
{
    const Hull& hull = m_stability->hull();
    m_midship = pathOf(stationOutline(hull, hull.midships()));
    m_otherStations.clear();
    for (const double x : evenValues(hull.bounds().min().x(), hull.bounds().max().x(), 10))
        m_otherStations.addPath(pathOf(stationOutline(hull, x)));
}

QRectF SectionView::neededFrame(bool withMetacentres) const
{
    // Room for her at every heel in the range, so that the view holds still while she turns.
    const double size = m_stability->hull().bounds().sizes().tail<2>().norm();
    QRectF frame;
    double lastHeel = -2 * pi;
    for (const HeeledShip& ship : m_stability->positions()) {
        if (std::abs(ship.heel()) > m_options.reach + 1e-9)
            continue;
        const QTransform place = placement(ship);
        if (withMetacentres)
            frame |=
                QRectF(place.map(inSection(ship.flotation.metacentre())), QSizeF(1e-3 * size, 1e-3 * size));
        if (ship.heel() >= lastHeel + 9.9 * degree) {
            frame |= place.map(m_midship).controlPointRect();
            lastHeel = ship.heel();
        }
    }
    // M is shown upright too, unless it is so high that the ship would shrink to make room.
    const HeeledShip& upright = m_stability->ship().upright();
    const double metacentre = placement(upright).map(inSection(upright.flotation.metacentre())).y();
    frame.setBottom(std::clamp(metacentre + 0.1 * size, frame.bottom(), frame.bottom() + 0.35 * size));
    return frame.adjusted(0, -0.06 * size, 0, 0.03 * size);
}

void SectionView::frameShip(bool withMetacentres)
{
    if (m_stability)
        setFrame(neededFrame(withMetacentres));
}

QTransform SectionView::placement(const HeeledShip& ship) const
{
    // From astern, port is on the left.
    const Hull& hull = m_stability->hull();
    const Vec3 centre = hull.bounds().center();
    if (m_options.holdShip)
        return {-1, 0, 0, 1, centre.y(), 0};
    const Waterplane& water = ship.flotation.water;
    const double cosine = std::cos(ship.heel());
    const double sine = std::sin(ship.heel());
    const double baseHeight = water.heightOf({hull.midships(), 0, 0}) / std::cos(ship.trim());
    return {-cosine, sine, sine, cosine, centre.dot(water.attitude.port), baseHeight};
}

QPointF SectionView::pixelOf(const Vec3& point) const
{
    return toScreen(placement(m_ship).map(inSection(point)));
}

Vec3 SectionView::actingCentre() const
{
    return m_ship.gravityCentre + m_stability->ship().virtualGravityCentre() -
           m_stability->ship().gravityCentre();
}

void SectionView::drawLiquids(QPainter& painter) const
{
    const QTransform toPixels = placement(m_ship) * transform();
    const std::vector<Liquid>& liquids = m_stability->ship().liquids();
    for (std::size_t i = 0; i < liquids.size(); ++i) {
        // Each tank is cut at its own liquid's middle.
        const double x = liquids[i].centre.x();
        const Waterplane surface = Waterplane::through(m_ship.surfaces[i], m_ship.flotation.water.attitude);
        Outline walls;
        Outline wet;
        for (const Polyline3& ring :
             joinSegments(liquids[i].space->station(x), 1e-9 * liquids[i].space->size())) {
            Polyline2& wall = walls.emplace_back();
            for (const Vec3& point : ring)
                wall.emplace_back(point.tail<2>());
            wet.push_back(
                clipped(wall, surface.attitude.up.tail<2>(), surface.level - surface.attitude.up.x() * x));
        }
        painter.fillPath(toPixels.map(pathOf(wet)), color(Ink::First, 0.36));
        painter.strokePath(toPixels.map(pathOf(walls)).simplified(), QPen(color(Ink::First), 1));
    }
}

QPointF SectionView::screenUp() const
{
    const QPointF step = pixelOf(m_ship.flotation.water.attitude.up) - pixelOf(Vec3::Zero());
    return step / std::hypot(step.x(), step.y());
}

void SectionView::draw(QPainter& painter, Labels& labels)
{
    if (!m_stability)
        return;
    drawHullAndWater(painter, labels);
    drawLiquids(painter);
    for (const Opening& opening : m_openings)
        for (const Vec3& point : opening.points())
            drawOpening(painter, pixelOf(point), m_ship.flotation.water.heightOf(point) <= 0);
    drawForces(painter, labels);
}

void SectionView::drawHullAndWater(QPainter& painter, Labels& labels) const
{
    const Hull& hull = m_stability->hull();
    const Waterplane& water = m_ship.flotation.water;
    const QTransform toPixels = placement(m_ship) * transform();
    const QPainterPath midship = toPixels.map(m_midship);
    painter.strokePath(toPixels.map(m_otherStations), QPen(color(Ink::HullLine, 0.3), 1));
    painter.fillPath(midship, color(Ink::HullFill, 0.88));

    const Vec3 onAxis(hull.midships(), hull.bounds().center().y(), 0);
    const QPointF up = screenUp();
    const QPointF along(-up.y(), up.x());
    QPointF surface = pixelOf(onAxis) - up * (scale() * water.heightOf(onAxis) / std::cos(m_ship.trim()));
    surface += along * QPointF::dotProduct(QPointF(rect().center()) - surface, along);
    const double far = width() + height() + QLineF(surface, rect().center()).length();
    painter.setPen(Qt::NoPen);
    painter.setBrush(color(Ink::Water, 0.24));
    painter.drawPolygon(QPolygonF{surface - far * along, surface + far * along, surface + far * (along - up),
                                  surface - far * (along + up)});
    painter.setPen(QPen(color(Ink::Water), 1.6));
    painter.drawLine(surface - far * along, surface + far * along);

    painter.strokePath(midship, QPen(color(Ink::HullLine), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    const double depth = hull.bounds().sizes().z();
    const double top = std::max(
        {hull.bounds().max().z(), m_stability->ship().km(), m_stability->ship().virtualGravityCentre().z()});
    painter.setPen(QPen(color(Ink::Muted), 1, Qt::DashDotLine));
    painter.drawLine(pixelOf({0, 0, std::min(hull.bounds().min().z(), 0.0) - 0.06 * depth}),
                     pixelOf({0, 0, top + 0.12 * depth}));

    painter.setPen(color(Ink::Muted));
    painter.setFont(scaledFont(font(), 0.9));
    const QRectF strip(10, height() - 24, width() - 20, 20);
    painter.drawText(strip, Qt::AlignLeft | Qt::AlignVCenter, tr("Port"));
    painter.drawText(strip, Qt::AlignRight | Qt::AlignVCenter, tr("Starboard"));
    const double bar = roundStep(m_units.toShown(Quantity::Length, 40 / scale()));
    const double pixels = m_units.fromShown(Quantity::Length, bar) * scale();
    const QPointF start(strip.center().x() - pixels / 2, strip.center().y() + 5);
    painter.drawPolyline(
        QPolygonF{start - QPointF(0, 4), start, start + QPointF(pixels, 0), start + QPointF(pixels, -4)});
    painter.drawText(strip.translated(0, -4), Qt::AlignCenter,
                     QLocale().toString(bar) + ' ' + m_units.symbol(Quantity::Length));
    labels.reserve(strip);
}

void SectionView::drawPaths(QPainter& painter, Labels& labels) const
{
    const QTransform toPixels = placement(m_ship) * transform();
    for (const Ink ink : {Ink::Buoyancy, Ink::Metacentre}) {
        const auto pixel = [&](const HeeledShip& ship) {
            return toPixels.map(inSection(ink == Ink::Buoyancy ? ship.flotation.immersion.buoyancyCentre
                                                               : ship.flotation.metacentre()));
        };
        QPolygonF whole;
        QPolygonF travelled;
        for (const HeeledShip& ship : m_stability->positions()) {
            if (std::abs(ship.heel()) <= m_options.reach + 1e-9)
                whole << pixel(ship);
            if (ship.heel() * m_ship.heel() >= 0 && std::abs(ship.heel()) <= std::abs(m_ship.heel()))
                travelled << pixel(ship);
        }
        travelled.insert(m_ship.heel() < 0 ? 0 : travelled.size(), pixel(m_ship));
        painter.setPen(QPen(color(ink, 0.75), 1.3));
        painter.drawPolyline(whole);
        painter.setPen(QPen(color(ink), 2.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(travelled);

        const QRectF key(10, ink == Ink::Buoyancy ? 4 : 4 + painter.fontMetrics().height(), 120,
                         painter.fontMetrics().height());
        painter.drawLine(QLineF(key.left(), key.center().y(), key.left() + 16, key.center().y()));
        painter.setPen(color(Ink::Text));
        painter.drawText(key.adjusted(23, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         ink == Ink::Buoyancy ? tr("B-curve") : tr("M-curve"));
        labels.reserve(key);
    }
}

void SectionView::drawForces(QPainter& painter, Labels& labels) const
{
    if (m_options.curves)
        drawPaths(painter, labels);
    const LoadedShip& loaded = m_stability->ship();
    const Vec3 gravity = actingCentre();
    const bool raised = (gravity - loaded.gravityCentre()).norm() * scale() > 3;
    const QPointF g = pixelOf(gravity);
    const QPointF z = pixelOf(gravity - m_ship.gz * m_ship.flotation.water.attitude.port);
    const QPointF b = pixelOf(m_ship.flotation.immersion.buoyancyCentre);
    const QPointF m = pixelOf(m_ship.flotation.metacentre());
    const QPointF up = screenUp();
    const QPointF right = QPointF(-up.y(), up.x()) * (m_ship.gz < 0 ? -1 : 1); // from G towards Z

    painter.setPen(QPen(color(Ink::Buoyancy, 0.8), 1, Qt::DashLine));
    painter.drawLine(b, QPointF::dotProduct(z - m, up) > 0 ? z : m);
    const double force = std::min(width(), height()) * 0.17;
    const QPointF weightTip = g - up * force;
    const QPointF buoyancyTail = b - up * (force + 6);
    drawArrow(painter, g, weightTip, color(Ink::Gravity), 2.6);
    drawArrow(painter, buoyancyTail, b - up * 6, color(Ink::Buoyancy), 2.6);
    painter.setPen(QPen(color(Ink::Lever), 4, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(g, z);

    const QPointF keel = pixelOf(Vec3::Zero());
    labels.dot(keel, color(Ink::Text), 3.5);
    labels.dot(z, color(Ink::Lever), 4);
    labels.dot(m, color(Ink::Metacentre), 5.5);
    labels.dot(b, color(Ink::Buoyancy), 5.5);
    labels.dot(g, color(Ink::Gravity), 5.5);
    if (raised)
        labels.dot(pixelOf(loaded.gravityCentre()), color(Ink::Gravity), 3.5);

    painter.setFont(scaledFont(font(), 1.3, true));
    labels.write(g,
                 !raised                    ? tr("G")
                 : loaded.liquids().empty() ? tr("Gv")
                                            : tr("G′"),
                 color(Ink::Gravity), -right);
    labels.write(b, tr("B"), color(Ink::Buoyancy), right - up / 4);
    labels.write(m, tr("M"), color(Ink::Metacentre), right + up);
    labels.write(z, tr("Z"), color(Ink::Lever), right);
    labels.write(keel, tr("K"), color(Ink::Text), -right - up);
    if (raised)
        labels.write(pixelOf(loaded.gravityCentre()), tr("G"), color(Ink::Gravity), -right);
    painter.setFont(scaledFont(font(), 0.9));
    labels.write(weightTip, tr("Weight"), color(Ink::Gravity), -right);
    labels.write(buoyancyTail, tr("Buoyancy"), color(Ink::Buoyancy), right - up);
    const Immersion& wet = m_ship.flotation.immersion;
    labels.pointBeyond(b, m, tr("M, %1 above B").arg(m_units.text(Quantity::Length, wet.it / wet.volume)),
                       color(Ink::Metacentre));
}

QStringList SectionView::readOut(const QPointF& world) const
{
    if (!m_stability)
        return {};
    const LoadedShip& loaded = m_stability->ship();
    const Vec3 gravity = actingCentre();
    std::vector<std::pair<QString, Vec3>> points{
        {tr("G: the centre of gravity"), loaded.gravityCentre()},
        {loaded.liquids().empty() ? tr("Gv: G raised by the free-surface correction")
                                  : tr("G′: G with the liquids at their true levels"),
         gravity},
        {tr("B: the centre of buoyancy"), m_ship.flotation.immersion.buoyancyCentre},
        {tr("M: the metacentre at this heel"), m_ship.flotation.metacentre()},
        {tr("Z: level with G on the line of buoyancy"),
         gravity - m_ship.gz * m_ship.flotation.water.attitude.port},
        {tr("K: the baseline on the centreline"), Vec3::Zero()}};
    for (const Opening& opening : m_openings)
        for (const Vec3& point : opening.points())
            points.emplace_back(tr("Opening: %1").arg(opening.name), point);
    const auto place = [&](const QPointF& point) {
        return tr("y %1, z %2")
            .arg(m_units.text(Quantity::Length, point.x()), m_units.text(Quantity::Length, point.y()));
    };
    for (const auto& [name, point] : points)
        if (QLineF(pixelOf(point), toScreen(world)).length() < 10)
            return {name, place(inSection(point))};
    return {place(placement(m_ship).inverted().map(world))};
}

} // namespace evolute
