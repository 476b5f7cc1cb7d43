#include "ui/widgets/plots/plot_axes.h"

#include "core/numerics/steps.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/plots/plot_overlay.h"

#include <QPainter>

namespace evolute {
namespace {

using Span = std::pair<double, double>;

double tickStep(double span, double ticks, Quantity quantity)
{
    const double least = span / std::max(ticks, 2.0);
    if (quantity == Quantity::Angle)
        for (const double step : {10.0, 15.0, 30.0, 45.0, 90.0})
            if (least > 5 && step >= least)
                return step;
    return roundStep(least);
}

/// The range for an axis whose curves span `data`: the present one while it suits, or else a round one.
Span fittedSpan(const PlotAxis& axis, const Units& units, Span data, std::optional<Span> present)
{
    if (axis.range)
        return *axis.range;
    auto [low, high] = data.first <= data.second ? data : Span{0, 1};
    if (axis.logarithmic)
        return {std::floor(low), std::floor(high) + 1};
    if (axis.includesZero) {
        low = std::min(low, 0.0);
        high = std::max(high, 0.0);
    }
    const double least = units.fromShown(axis.quantity, 20 * std::pow(10.0, -units.decimals(axis.quantity)));
    const double span = std::max(high - low, least);
    if (present && low >= present->first - 1e-6 * span && high <= present->second &&
        span > 0.45 * (present->second - present->first))
        return *present;
    const double step = units.fromShown(axis.quantity, roundStep(units.toShown(axis.quantity, span) / 14));
    return {step * std::floor(low / step + 1e-6), step * std::ceil((low + 1.04 * span) / step)};
}

AxisTicks axisTicks(const PlotAxis& axis, const Units& units, Span span, double count)
{
    const double low = units.toShown(axis.quantity, span.first);
    const double high = units.toShown(axis.quantity, span.second);
    const double step = std::max(tickStep(high - low, count, axis.quantity), axis.logarithmic ? 1.0 : 0.0);
    return {low, high, step, std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)))};
}

void paintAxes(QPainter& painter, const PlotContent& content, const PlotLayout& layout)
{
    const QRectF& area = layout.area;
    const double line = QFontMetricsF(painter.font()).height();
    const auto tick = [&](const QLineF& rule, const QRectF& place, int alignment, const QString& label) {
        painter.setPen(QPen(color(Ink::Border), 0.6));
        painter.drawLine(rule);
        painter.setPen(color(Ink::Muted));
        painter.drawText(place, alignment, label);
    };
    for (const auto& [share, label] : labelledTicks(layout.x, content.x)) {
        const double x = area.left() + share * area.width();
        tick({x, area.top(), x, area.bottom()}, {x - 50, area.bottom() + 4, 100, line}, Qt::AlignCenter,
             label);
    }
    for (const auto& [share, label] : labelledTicks(layout.y, content.y)) {
        const double y = area.bottom() - share * area.height();
        tick({area.left(), y, area.right(), y}, {area.left() - 106, y - line / 2, 100, line}, Qt::AlignRight,
             label);
    }
    painter.setPen(QPen(color(Ink::Muted), 0.6));
    painter.drawPolyline(QPolygonF{area.topLeft(), area.bottomLeft(), area.bottomRight()});
    painter.drawText(QRectF(area.left(), area.bottom() + line + 6, area.width(), line),
                     Qt::AlignCenter | Qt::TextDontClip,
                     content.units.heading(content.x.title, content.x.quantity));
    painter.save();
    painter.translate(4, area.bottom());
    painter.rotate(-90);
    painter.drawText(QRectF(0, 0, area.height(), line), Qt::AlignCenter | Qt::TextDontClip,
                     content.units.heading(content.y.title, content.y.quantity));
    painter.restore();
}

} // namespace

std::vector<std::pair<double, QString>> labelledTicks(const AxisTicks& ticks, const PlotAxis& axis)
{
    std::vector<std::pair<double, QString>> all;
    for (auto i = static_cast<qint64>(std::ceil(ticks.low / ticks.step - 1e-6));; ++i) {
        const double value = static_cast<double>(i) * ticks.step;
        if (!(value <= ticks.high + 1e-6 * ticks.step))
            return all;
        all.emplace_back((value - ticks.low) / (ticks.high - ticks.low),
                         axis.logarithmic ? powerOfTen(qRound(value))
                                          : QLocale().toString(value, 'f', ticks.decimals));
    }
}

QRectF fittedView(const PlotContent& content, const std::optional<QRectF>& present)
{
    Span xs{INFINITY, -INFINITY};
    Span ys = xs;
    const auto hold = [&](const QPointF& point) {
        const auto& range = content.x.range;
        if (range && (point.x() < range->first - 1e-9 || point.x() > range->second + 1e-9))
            return;
        xs = {std::min(xs.first, point.x()), std::max(xs.second, point.x())};
        ys = {std::min(ys.first, point.y()), std::max(ys.second, point.y())};
    };
    for (const PlotCurve& curve : content.curves)
        if (!curve.isGuide)
            std::ranges::for_each(curve.points, hold);
    std::ranges::for_each(content.alsoShown, hold);
    xs = fittedSpan(content.x, content.units, xs,
                    present ? std::optional(Span{present->left(), present->right()}) : std::nullopt);
    ys = fittedSpan(content.y, content.units, ys,
                    present ? std::optional(Span{present->top(), present->bottom()}) : std::nullopt);
    return {QPointF(xs.first, ys.first), QPointF(xs.second, ys.second)};
}

PlotLayout plotLayout(const PlotContent& content, const QRectF& view, const QSizeF& size,
                      const QFontMetricsF& metrics)
{
    const double line = metrics.height();
    const double top = legendHeight(content, metrics, size.width()) + line / 2 + 4;
    const double height = std::max(size.height() - top - 2 * line - 14, 20.0);
    const AxisTicks y =
        axisTicks(content.y, content.units, {view.top(), view.bottom()}, height / (1.7 * line));
    double widest = metrics.horizontalAdvance("-0.0");
    for (const double end : {y.low, y.high})
        widest =
            std::max(widest, metrics.horizontalAdvance(
                                 content.y.logarithmic ? "0.001" : QString::number(end, 'f', y.decimals)));
    const double left = widest + line + 20;
    const double width = std::max(size.width() - left - 18, 20.0);
    const double digits =
        std::log10(std::max(content.units.toShown(content.x.quantity, view.right()), 100.0)) + 4;
    return {{left, top, width, height},
            axisTicks(content.x, content.units, {view.left(), view.right()},
                      width / (digits * metrics.horizontalAdvance('0'))),
            y};
}

QTransform plotTransform(const QRectF& view, const QRectF& area)
{
    const double across = area.width() / view.width();
    const double up = area.height() / view.height();
    return {across, 0, 0, -up, area.left() - across * view.left(), area.bottom() + up * view.top()};
}

void paintPlot(QPainter& painter, const PlotContent& content, const QSizeF& size)
{
    if (!content.message.isEmpty())
        return drawMessage(painter, {{}, size}, content.message);
    const QRectF view = fittedView(content);
    const PlotLayout layout = plotLayout(content, view, size, QFontMetricsF(painter.font()));
    paintAxes(painter, content, layout);

    const QTransform toPicture = plotTransform(view, layout.area);
    painter.save();
    painter.setClipRect(layout.area, Qt::IntersectClip);
    for (const PlotCurve& curve : content.curves) {
        painter.setPen(penOf(curve, 0.75));
        painter.drawPolyline(toPicture.map(curve.points));
    }
    painter.restore();
    PlotOverlay{content, toPicture, layout.area, {{}, size}}.draw(painter);
}

} // namespace evolute
