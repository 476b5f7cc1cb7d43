#include "ui/widgets/plots/plot_overlay.h"

#include "ui/widgets/plots/labels.h"

#include <algorithm>
#include <cmath>

namespace evolute {
namespace {

constexpr double legendSwatch = 18;

struct LegendEntry {
    const PlotCurve* curve;
    QRectF box;
};

std::vector<LegendEntry> legendOf(const PlotContent& content, const QFontMetricsF& metrics, double width)
{
    std::vector<LegendEntry> entries;
    QPointF at(10, 2);
    for (const PlotCurve& curve : content.curves) {
        if (curve.naming != PlotCurve::Naming::Legend)
            continue;
        const double needed = std::min(legendSwatch + 5 + metrics.horizontalAdvance(curve.name), width - 12);
        if (at.x() > 10 && at.x() + needed > width)
            at = {10, at.y() + metrics.height() + 1};
        entries.push_back({&curve, {at, QSizeF(needed + 1, metrics.height())}});
        at.rx() += needed + 14;
    }
    return entries;
}

std::optional<QPointF> pointAt(const PlotCurve& curve, double argument, bool argumentIsY)
{
    const auto along = [&](const QPointF& point) { return argumentIsY ? point.y() : point.x(); };
    for (qsizetype i = 0; i + 1 < curve.points.size(); ++i) {
        const QPointF& from = curve.points[i];
        const QPointF& to = curve.points[i + 1];
        if (along(from) <= argument && argument <= along(to) && along(from) < along(to))
            return from + (to - from) * ((argument - along(from)) / (along(to) - along(from)));
    }
    return std::nullopt;
}

QString axisText(const PlotAxis& axis, const Units& units, Quantity quantity, double value)
{
    return axis.logarithmic ? QLocale().toString(std::pow(10.0, value), 'g', 3) : units.text(quantity, value);
}

QLineF lineAcross(const PlotOverlay& overlay, double argument)
{
    const QPointF at = overlay.toScreen.map(QPointF(argument, argument));
    const QRectF& area = overlay.area;
    return overlay.content.argumentIsY ? QLineF(area.right(), at.y(), area.left(), at.y())
                                       : QLineF(at.x(), area.top(), at.x(), area.bottom());
}

} // namespace

QString powerOfTen(int power)
{
    if (power >= -3 && power <= 3)
        return QLocale().toString(std::pow(10.0, power), 'f', std::max(-power, 0));
    QString text = power < 0 ? QStringLiteral("10⁻") : QStringLiteral("10");
    for (const QChar digit : QString::number(std::abs(power)))
        text += QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    return text;
}

QPen penOf(const PlotCurve& curve, double emphasis)
{
    return {color(curve.ink, curve.opacity), curve.width * emphasis, curve.style, Qt::FlatCap, Qt::BevelJoin};
}

double legendHeight(const PlotContent& content, const QFontMetricsF& metrics, double width)
{
    const std::vector<LegendEntry> entries = legendOf(content, metrics, width);
    return entries.empty() ? 0 : entries.back().box.bottom();
}

void PlotOverlay::draw(QPainter& painter) const
{
    const QFontMetricsF metrics(painter.font());
    for (const auto& [curve, box] : legendOf(content, metrics, whole.width())) {
        painter.setPen(penOf(*curve, emphasisOf(painter.font())));
        painter.drawLine(QLineF(box.left(), box.center().y(), box.left() + legendSwatch, box.center().y()));
        painter.setPen(color(Ink::Text));
        const QRectF text = box.adjusted(legendSwatch + 5, 0, 0, 0);
        painter.drawText(text, Qt::AlignVCenter,
                         metrics.elidedText(curve->name, Qt::ElideRight, text.width()));
    }

    painter.save();
    painter.setClipRect(area, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color(content.shadeInk, 0.2));
    painter.drawPolygon(toScreen.map(content.shade));
    for (const PlotRegion& region : content.regions) {
        painter.setPen(region.outlined ? QPen(color(region.ink), 1.2 * emphasisOf(painter.font()))
                                       : QPen(Qt::NoPen));
        painter.setBrush(color(region.ink, region.opacity));
        painter.drawPolygon(toScreen.map(region.outline));
    }
    painter.setPen(QPen(color(Ink::Muted, 0.7), 1));
    const double zero = toScreen.map(QPointF()).y();
    if (!content.y.logarithmic)
        painter.drawLine(QLineF(area.left(), zero, area.right(), zero));
    painter.restore();

    Labels labels(painter, area.adjusted(0, -6, 16, 0));
    labels.setBacking(0.75);
    const QRectF reach = area.adjusted(-1, -1, 1, 1);
    if (const QLineF line = lineAcross(*this, content.marker.value_or(0));
        content.marker && reach.contains(line.p1())) {
        painter.setPen(QPen(color(Ink::Accent), 1.3));
        painter.drawLine(line);
        labels.dot(line.p1(), color(Ink::Accent), 5.5);
    }
    // Labels keep off the curves, as far as a few boxes along each can see to it.
    const bool hasLabels =
        std::ranges::any_of(content.marks, [](const PlotMark& mark) { return !mark.label.isEmpty(); });
    for (const PlotCurve& curve : content.curves) {
        for (qsizetype i = 0; i + 1 < curve.points.size() && hasLabels; ++i) {
            const QLineF piece = toScreen.map(QLineF(curve.points[i], curve.points[i + 1]));
            const int count = std::clamp(static_cast<int>(piece.length() / 6), 1, 200);
            for (int k = 0; k < count; ++k)
                labels.reserve({piece.pointAt(static_cast<double>(k) / count) - QPointF(1, 1), QSizeF(2, 2)});
        }
    }
    for (const PlotMark& mark : content.marks)
        if (mark.hasDot && reach.contains(toScreen.map(mark.at)))
            labels.dot(toScreen.map(mark.at), color(mark.ink), mark.radius);
    for (const PlotMark& mark : content.marks)
        if (reach.contains(toScreen.map(mark.at)) && !mark.label.isEmpty())
            labels.write(toScreen.map(mark.at), mark.label, color(mark.ink), mark.direction, mark.optional);
    for (const PlotCurve& curve : content.curves) {
        const auto end = std::find_if(curve.points.rbegin(), curve.points.rend(), [&](const QPointF& point) {
            return reach.contains(toScreen.map(point));
        });
        if (curve.naming == PlotCurve::Naming::AtEnd && end != curve.points.rend())
            labels.write(toScreen.map(*end), curve.name, color(curve.ink),
                         content.argumentIsY ? QPointF(0, -1) : QPointF(1, 0));
    }
}

void PlotOverlay::drawPowers(QPainter& painter, double xStep, double yStep) const
{
    painter.setPen(color(Ink::Muted));
    const double line = painter.fontMetrics().height();
    for (int power = -20; power <= 20; ++power) {
        const QPointF at = toScreen.map(QPointF(power, power));
        if (content.x.logarithmic && std::fmod(power, xStep) == 0 &&
            std::abs(at.x() - area.center().x()) < area.width() / 2 + 1)
            painter.drawText(QRectF(at.x() - 50, area.bottom() + 5, 100, line), Qt::AlignCenter,
                             powerOfTen(power));
        if (content.y.logarithmic && std::fmod(power, yStep) == 0 &&
            std::abs(at.y() - area.center().y()) < area.height() / 2 + 1)
            painter.drawText(QRectF(area.left() - 108, at.y() - line / 2, 100, line), Qt::AlignRight,
                             powerOfTen(power));
    }
}

void PlotOverlay::drawPointer(QPainter& painter, const QPointF& pointer, double argument) const
{
    const PlotAxis& along = content.argumentIsY ? content.y : content.x;
    const PlotAxis& across = content.argumentIsY ? content.x : content.y;
    std::vector<std::pair<const PlotCurve*, QPointF>> hits;
    for (const PlotCurve& curve : content.curves)
        if (const std::optional<QPointF> point = pointAt(curve, argument, content.argumentIsY);
            point && !curve.isGuide)
            hits.emplace_back(&curve, *point);
    if (hits.size() > 5) // of a whole family of curves, only the one that is meant
        hits = {std::ranges::min(hits, {}, [&](const auto& hit) {
            return (toScreen.map(hit.second) - pointer).manhattanLength();
        })};

    painter.setPen(QPen(color(Ink::Muted, 0.6), 1, Qt::DotLine));
    painter.drawLine(lineAcross(*this, argument));
    Labels labels(painter, area);
    std::vector<std::pair<QString, QColor>> lines{
        {along.title + ' ' + axisText(along, content.units, along.quantity, argument), color(Ink::Text)}};
    if (content.picksPoints)
        lines.emplace_back(across.title + ' ' +
                               content.units.text(across.quantity, toScreen.inverted().map(pointer).y()),
                           color(Ink::Text));
    for (const auto& [curve, point] : hits) {
        if (area.contains(toScreen.map(point)))
            labels.dot(toScreen.map(point), color(curve->ink), 3.5);
        const QString value = axisText(across, content.units, curve->quantity.value_or(across.quantity),
                                       content.argumentIsY ? point.x() : point.y());
        lines.emplace_back(curve->name + ": " + value, color(curve->ink));
    }
    drawReadOut(painter, pointer, whole, lines);
}

} // namespace evolute
