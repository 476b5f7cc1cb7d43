#include "ui/pictures/lines_canvas.h"

#include "ui/pictures/outline_path.h"

namespace evolute {
namespace {

QPen linesPen(LinesSheet::Kind kind, bool paper)
{
    using enum LinesSheet::Kind;
    if (kind == Part || kind == Deduction)
        return {paper ? QColor(0x8a4b00) : color(Ink::Second), paper ? 0.8 : 1,
                kind == Part ? Qt::SolidLine : Qt::DashLine};
    if (paper)
        return {kind == Grid              ? QColor(Qt::lightGray)
                : kind == DesignWaterline ? QColor(0x0062a8)
                                          : QColor(Qt::black),
                kind == Edge   ? 1.2
                : kind == Grid ? 0.4
                               : 0.7};
    // Qt draws lines of one pixel many times faster than wider ones.
    switch (kind) {
    case Grid:
        return {color(Ink::Grid), 1};
    case DesignWaterline:
        return {color(Ink::Water), 1.8};
    case Edge:
    case Station:
        return {color(Ink::HullLine, kind == Edge ? 1 : 0.8), 1};
    default:
        return {color(Ink::HullLine, 0.55), 1};
    }
}

} // namespace

void paintLines(QPainter& painter, const LinesSheet& sheet, const QTransform& toPixels, bool paper)
{
    QPolygonF line;
    for (const auto& [kind, points] : sheet.strokes) {
        line.clear();
        for (const Vec2& point : points) {
            // On screen, a point that is as good as on the way to the next only costs time.
            const QPointF next = toPixels.map(toPoint(point));
            if (const qsizetype count = line.size(); !paper && count >= 2) {
                const QPointF way = next - line[count - 2];
                const QPointF aside = line.back() - line[count - 2];
                const double length = QPointF::dotProduct(way, way);
                if (length < 900 && QPointF::dotProduct(next - line.back(), aside) >= 0 &&
                    std::pow(way.x() * aside.y() - way.y() * aside.x(), 2) < 0.002 * length)
                    line.removeLast();
            }
            line << next;
        }
        painter.setPen(linesPen(kind, paper));
        drawStroke(painter, line);
    }
    painter.setPen(paper ? QColor(Qt::black) : color(Ink::Muted));
    QFont lettering = painter.font();
    lettering.setPixelSize(100);
    lettering.setHintingPreference(QFont::PreferNoHinting);
    for (const auto& [at, text, isAtLeft, height] : sheet.captions) {
        if (height == 0) {
            painter.drawText(
                QRectF(toPixels.map(toPoint(at)), QSizeF()),
                (isAtLeft ? Qt::AlignRight | Qt::AlignVCenter : Qt::AlignHCenter | Qt::AlignTop) |
                    Qt::TextDontClip,
                text);
            continue;
        }
        const double scale = height * toPixels.m11() / QFontMetricsF(lettering).capHeight();
        painter.save();
        painter.setFont(lettering);
        painter.translate(toPixels.map(toPoint(at)));
        painter.scale(scale, scale);
        if (paper) // so that a label on a line can be read
            painter.fillRect(QFontMetricsF(lettering).tightBoundingRect(text).adjusted(-8, -8, 8, 8),
                             Qt::white);
        painter.drawText(QPointF(), text);
        painter.restore();
    }
}

LinesCanvas::LinesCanvas(View view)
    : Canvas(view == View::Body ? tr("Body plan") : tr("Profile and half-breadth plan")), m_view(view)
{
}

void LinesCanvas::setPlan(const LinesPlan& plan, const Units& units, bool reframe)
{
    m_units = units;
    if (reframe) {
        m_midships = plan.midships;
        m_planBase = usualPlanBase(plan.extent());
        m_profileBottom = plan.extent().min().z();
    }
    m_sheet = {};
    if (m_view == View::Body)
        drawBodyPlan(m_sheet, plan);
    else
        drawProfileAndPlan(m_sheet, plan, m_planBase);
    if (reframe)
        frameSheet();
    setMessage({});
}

void LinesCanvas::setFramesParts(bool frames)
{
    if (std::exchange(m_framesParts, frames) != frames && !m_sheet.strokes.empty())
        frameSheet();
}

void LinesCanvas::frameSheet()
{
    Eigen::AlignedBox2d frame;
    for (const auto& [kind, points] : m_sheet.strokes)
        if (m_framesParts || m_view != View::Body ||
            (kind != LinesSheet::Kind::Part && kind != LinesSheet::Kind::Deduction))
            for (const Vec2& point : points)
                frame.extend(point);
    setFrame({toPoint(frame.min()), toPoint(frame.max())});
}

void LinesCanvas::draw(QPainter& painter, Labels& /*labels*/)
{
    drawBehind(painter);
    painter.setFont(scaledFont(font(), 0.85));
    paintLines(painter, m_sheet, transform());
}

QStringList LinesCanvas::readOut(const QPointF& world) const
{
    const auto length = [&](double value) { return m_units.text(Quantity::Length, value); };
    if (m_view == View::Body)
        return {tr("y %1, z %2").arg(length(std::abs(world.x())), length(world.y()))};
    if (world.y() > divide())
        return {tr("x %1, z %2").arg(length(world.x()), length(world.y()))};
    return {tr("x %1, y %2").arg(length(world.x()), length(world.y() - m_planBase))};
}

} // namespace evolute
