#include "ui/sailing/sea_backdrop.h"

#include "core/numerics/quantile.h"
#include "core/numerics/steps.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace evolute {
namespace {

constexpr double keyLength = 26;
constexpr std::array arrowInks{Ink::Muted, Ink::Buoyancy};

Position positionUnder(const QTransform& toChart, double x, double y)
{
    const QPointF point = toChart.map(QPointF(x, y));
    return offChart({point.x(), point.y()});
}

/// Its head shrinks with it, so that a weak flow stays a small mark.
void addFlowArrow(QList<QLineF>& lines, const QPointF& middle, const QPointF& way)
{
    const double length = std::hypot(way.x(), way.y());
    if (length < 2)
        return;
    const QPointF tip = middle + way / 2;
    const QPointF back = -way * std::min(5 / length, 0.45);
    const QPointF side(-back.y() / 2, back.x() / 2);
    lines << QLineF(middle - way / 2, tip) << QLineF(tip, tip + back + side)
          << QLineF(tip, tip + back - side);
}

} // namespace

SeaBackdrop::SeaBackdrop(QObject* parent)
    : QObject(parent), m_landWorker(tr("Drawing the land"), this),
      m_arrowWorker(tr("Reading wind and current"), this)
{
}

void SeaBackdrop::draw(QPainter& painter, const Ocean& ocean, const QTransform& chart, const QSize& size,
                       double moment)
{
    if (ocean.wind != m_ocean.wind || ocean.current != m_ocean.current) {
        m_landWorker.discard();
        m_arrowWorker.discard();
        m_ocean = ocean;
        m_land = {};
        m_arrows = {};
    }
    const View view{ocean.wind.get(), ocean.current.get(), chart, size, moment, isDarkTheme()};
    requestLand(ocean, view);
    requestArrows(ocean, view);

    painter.fillRect(QRect({}, size), color(Ink::Water, 0.13));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(chart.mapRect(m_land.area), m_land.image);
    for (const int medium : {0, 1}) {
        QList<QLineF> lines;
        for (const auto& [point, velocity] : m_arrows.byMedium[medium]) {
            const Vec2 way = keyLength * velocity / std::max(m_arrows.key[medium], velocity.norm() / 1.7);
            addFlowArrow(lines, chart.map(point), {way.x(), -way.y()});
        }
        painter.setPen(QPen(color(arrowInks[medium], 0.7), 1));
        painter.drawLines(lines);
    }
}

void SeaBackdrop::requestLand(const Ocean& ocean, View view)
{
    const double first = ocean.current ? ocean.current->extent().first : 0;
    view.moment = std::isfinite(first) ? first : 0;
    if (std::exchange(m_landView, view) == view)
        return;
    m_landWorker.request(
        [ocean, view, land = color(Ink::Area, 0.45),
         unknown = color(Ink::Muted, 0.28)](const Cancellation& cancellation) {
            constexpr int grain = 2;
            const QTransform toChart = view.chart.inverted();
            const double windMoment =
                ocean.wind && std::isfinite(ocean.wind->extent().first) ? ocean.wind->extent().first : 0;
            QImage image((view.size + QSize(1, 1)) / grain, QImage::Format_ARGB32);
            for (int y = 0; y < image.height(); ++y) {
                cancellation.checkpoint(static_cast<double>(y) / image.height());
                for (int x = 0; x < image.width(); ++x) {
                    const Position position = positionUnder(toChart, grain * (x + 0.5), grain * (y + 0.5));
                    const Flow::Cover cover = ocean.waterAt(position, view.moment).cover;
                    const bool lacksWind = ocean.wind && std::isfinite(ocean.wind->extent().first) &&
                                           ocean.wind->at(position, windMoment).cover != Flow::Cover::Known;
                    image.setPixel(x, y,
                                   cover == Flow::Cover::Missing                ? land.rgba()
                                   : cover == Flow::Cover::Outside || lacksWind ? unknown.rgba()
                                                                                : 0);
                }
            }
            return Land{image.convertedTo(QImage::Format_ARGB32_Premultiplied),
                        toChart.mapRect(QRectF({}, grain * image.size()))};
        },
        [this](const Land& land) {
            m_land = land;
            emit changed();
        },
        [](const QString&) {}); // the voyage tells of a file that cannot be read
}

void SeaBackdrop::requestArrows(const Ocean& ocean, const View& view)
{
    if (std::exchange(m_arrowView, view) == view)
        return;
    m_arrowWorker.request(
        [ocean, view, key = m_arrows.key](const Cancellation&) {
            constexpr int spacing = 48;
            const QTransform toChart = view.chart.inverted();
            Arrows arrows{{}, key};
            for (const int medium : {0, 1}) {
                const FlowField* field = (medium == 0 ? ocean.wind : ocean.current).get();
                std::vector<double> speeds;
                for (int y = spacing / 4 + medium * spacing / 2; field && y < view.size.height();
                     y += spacing) {
                    for (int x = spacing / 4 + medium * spacing / 2; x < view.size.width(); x += spacing) {
                        if (const Flow flow = field->at(positionUnder(toChart, x, y), view.moment);
                            flow.cover == Flow::Cover::Known) {
                            arrows.byMedium[medium].emplace_back(toChart.map(QPointF(x, y)), flow.velocity);
                            speeds.push_back(flow.velocity.norm());
                        }
                    }
                }
                // The scale holds still while it suits, so that a change of length is a change of speed.
                if (const double strong = quantile(speeds, 0.85);
                    strong > 1.5 * key[medium] || (strong > 0 && strong < 0.3 * key[medium]))
                    arrows.key[medium] = roundStep(0.8 * strong);
            }
            return arrows;
        },
        [this](const Arrows& arrows) {
            m_arrows = arrows;
            emit changed();
        },
        [this](const QString&) { m_arrows = {}; });
}

void SeaBackdrop::drawKey(QPainter& painter, Labels& labels, const QPointF& corner, const Units& units) const
{
    const double line = painter.fontMetrics().height();
    QPointF at = corner;
    for (const int medium : {1, 0}) {
        if (m_arrows.byMedium[medium].empty() || m_arrows.key[medium] == 0)
            continue;
        const QString text =
            (medium == 0 ? tr("Wind, %1 %2") : tr("Current, %1 %2"))
                .arg(QLocale().toString(units.toShown(Quantity::Speed, m_arrows.key[medium]), 'g', 2),
                     units.symbol(Quantity::Speed));
        const double width = keyLength + 16 + painter.fontMetrics().horizontalAdvance(text);
        const QRectF box(at - QPointF(width, line + 2), at);
        painter.fillRect(box, color(Ink::Paper, 0.9));
        labels.reserve(box);
        QList<QLineF> arrow;
        addFlowArrow(arrow, {box.right() - keyLength / 2 - 4, box.center().y()}, {keyLength, 0});
        painter.setPen(color(arrowInks[medium]));
        painter.drawLines(arrow);
        painter.drawText(box.adjusted(5, 0, 0, 0), Qt::AlignVCenter, text);
        at.setY(box.top());
    }
}

} // namespace evolute
