#include "ui/digitizer/example_scans.h"

#include "core/base/text.h"
#include "core/hull/station_curve.h"
#include "core/numerics/steps.h"
#include "core/project/project.h"
#include "core/stability/hull_stability.h"
#include "ui/pictures/curve_plots.h"
#include "ui/pictures/outline_path.h"

#include <QBuffer>

#include <random>

namespace evolute {
namespace {

/// A sheet of graph paper, lying a little askew.
class GraphPaper {
public:
    GraphPaper(const QRectF& values, const QPointF& step, const QSizeF& pixels, double gridWidth)
        : m_values(values)
    {
        m_toPixels.translate(720, 490)
            .rotate(1.3)
            .shear(0.01, 0)
            .scale(pixels.width() / values.width(), -pixels.height() / values.height())
            .translate(-values.center().x(), -values.center().y());
        m_image.fill(Qt::white);
        m_painter.begin(&m_image);
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.translate(0.5, 0.5); // whole numbers are the centres of pixels
        QFont font = m_painter.font();
        font.setPixelSize(20);
        m_painter.setFont(font);
        for (const double x : steps(values.left(), step.x(), values.right())) {
            line({{x, values.top()}, {x, values.bottom()}}, gridWidth);
            text({x, values.top()}, figure(x), {0, 20});
        }
        for (const double y : steps(values.top(), step.y(), values.bottom())) {
            line({{values.left(), y}, {values.right(), y}}, gridWidth);
            text({values.left(), y}, figure(y), {-30, 0});
        }
    }

    void line(const QPolygonF& points, double width, Qt::PenStyle style = Qt::SolidLine)
    {
        m_painter.setPen(QPen(Qt::black, width, style, Qt::SquareCap, Qt::MiterJoin));
        m_painter.drawPolyline(m_toPixels.map(points));
    }

    void text(const QPointF& at, const QString& words, const QPointF& shift = {})
    {
        m_painter.setPen(Qt::black);
        m_painter.drawText(QRectF(m_toPixels.map(at) + shift, QSizeF()), Qt::AlignCenter | Qt::TextDontClip,
                           words);
    }

    Scan finish(const QString& name, const QString& title, const QString& unit)
    {
        text({m_values.center().x(), m_values.bottom()}, title, {0, -44});
        m_painter.end();
        QBuffer file;
        photocopied(m_image, 1).save(&file, "JPEG", 88);
        Scan scan{name, file.data(), {}, false, unit};
        for (const QPointF& value : {m_values.topLeft(), m_values.topRight(), m_values.bottomLeft()})
            scan.axes.push_back(
                {{m_toPixels.map(value).x(), m_toPixels.map(value).y()}, value.x(), value.y()});
        return scan;
    }

private:
    QRectF m_values;
    QTransform m_toPixels;
    QImage m_image{1400, 980, QImage::Format_RGB32};
    QPainter m_painter;
};

Scan curveScan()
{
    const Project trawler = exampleProject("trawler");
    const RightingCurve curve =
        HullStability(std::make_shared<const Hull>(trawler.hull), trawler.condition, trawler.density).curve();
    GraphPaper paper({0, 0, 80, 0.9}, {10, 0.1}, {1120, 740}, 0.9);
    const QTransform toDegrees = QTransform::fromScale(1 / degree, 1);
    paper.line(toDegrees.map(leverPoints(curve, 0, *curve.vanishingHeel())), 3.2);
    paper.line({{0, 0}, {1 / degree, curve.gm()}}, 1.2, Qt::DashLine);
    QPolygonF wind;
    for (const double heel : steps(0, 1, 80))
        wind << QPointF(heel, 0.14 * (0.25 + 0.75 * std::pow(std::cos(heel * degree), 3)));
    paper.line(wind, 1.7);
    paper.text({5, 0.165}, Text::tr("wind heeling lever"));
    return paper.finish(
        Text::tr("Example: GZ curve"),
        Text::tr("GZ (m) against heel (°), trawler at KG %1 m").arg(figure(trawler.condition.kg)), "m");
}

Scan figureScan()
{
    GraphPaper paper({0, 0, 300, 200}, {50, 50}, {1110, 740}, 0.35);
    paper.line({{40, 20}, {260, 20}, {260, 70}, {130, 70}, {130, 180}, {40, 180}, {40, 20}}, 3.2);
    QPolygonF hole;
    for (const double angle : evenValues(0, 2 * pi, 90))
        hole << QPointF(85 + 22 * std::cos(angle), 125 + 22 * std::sin(angle));
    paper.line(hole, 3.2);
    return paper.finish(Text::tr("Example: figure"), Text::tr("A bracket with a hole (mm)"), "mm");
}

Scan bodyPlanScan()
{
    const Project trawler = exampleProject("trawler");
    GraphPaper paper({-4, 0, 8, 6}, {1, 1}, {1040, 780}, 0.8);
    for (const Station& station : trawler.hull.offsets.stations) {
        if (!QList<double>{-1.2, 2.4, 6, 12, 16.8, 19.2, 21.6, 24}.contains(station.x))
            continue;
        const StationCurve curve(station, SurfaceKind::Smooth);
        const QTransform side = QTransform::fromScale(station.x < 12 ? -1 : 1, 1);
        QPolygonF points;
        for (const double girth : curve.samples(6))
            if (girth <= curve.nodes()[curve.lastOffset()].girth)
                points << side.map(toPoint(curve.at(girth)));
        paper.line(points, 2.2);
        paper.text(points.back(), figure(station.x),
                   {station.x == -1.2 ? 14.0
                    : station.x == 6  ? -10.0
                                      : 0.0,
                    -16});
    }
    return paper.finish(Text::tr("Example: body plan"),
                        Text::tr("Trawler (m). Each station is marked with its x"), "m");
}

} // namespace

QImage photocopied(const QImage& drawing, unsigned seed)
{
    QImage copy = drawing.convertToFormat(QImage::Format_RGB32);
    std::minstd_rand random(seed);
    QPainter painter(&copy);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(60, 60, 60), 2, Qt::SolidLine, Qt::RoundCap));
    for (int speck = 0; speck < 120; ++speck) {
        const auto x = static_cast<int>(random() % copy.width());
        painter.drawPoint(x, static_cast<int>(random() % copy.height()));
    }
    painter.end();
    for (int y = 0; y < copy.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(copy.scanLine(y));
        for (int x = 0; x < copy.width(); ++x) {
            const double along = static_cast<double>(x) / copy.width();
            const double light = 0.8 - 0.22 * along * along * along;
            const double grain = 30 + static_cast<double>(random() % 15);
            const auto shade = [&](int value, double tint) {
                return static_cast<int>(value * light * tint + grain);
            };
            line[x] = qRgb(shade(qRed(line[x]), 1), shade(qGreen(line[x]), 0.98), shade(qBlue(line[x]), 0.9));
        }
    }
    return copy;
}

Scan exampleScan(ExampleScan kind)
{
    return kind == ExampleScan::StabilityCurve ? curveScan()
           : kind == ExampleScan::Figure       ? figureScan()
                                               : bodyPlanScan();
}

} // namespace evolute
