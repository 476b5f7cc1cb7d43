#pragma once

#include "core/base/units.h"
#include "core/digitizer/scan.h"
#include "ui/digitizer/example_scans.h"

#include <QPainter>

#include <functional>

namespace evolute::test {

/// A plot with a frame, ticks and tick labels, on which a test draws curves that it knows.
class DrawnPlot {
public:
    struct Style {
        int scale = 1;
        double skew = 0;
        bool hasGrid = true;
        bool isDark = false;
        bool isPhotograph = false; ///< In perspective, and unevenly lit.
        bool isLogY = false;
        QChar decimalMark = '.';
        QString yTitle = "GZ (m)";
    };

    DrawnPlot(const std::vector<double>& xs, const std::vector<double>& ys, const Style& style)
        : m_style(style), m_low(even(xs.front(), ys.front())), m_high(even(xs.back(), ys.back())),
          m_image(1100 * style.scale, 760 * style.scale, QImage::Format_RGB32)
    {
        m_paper.scale(style.scale, style.scale).translate(550, 380).rotate(style.skew);
        if (style.isPhotograph)
            m_paper = QTransform(1, 0, 6e-5, 0, 1, -4e-5, 0, 0, 1) * m_paper;
        m_image.fill(style.isDark ? QColor(24, 26, 32) : Qt::white);
        QPainter painter(&m_image);
        begin(painter);
        for (const double x : xs) {
            const QPointF foot = onPaper(x, ys.front());
            painter.setPen(QPen(ink(), 0.8));
            painter.drawLine(foot + QPointF(0, 6), style.hasGrid ? onPaper(x, ys.back()) : foot);
            painter.drawText(QRectF(foot + QPointF(0, 22), QSizeF()), Qt::AlignCenter | Qt::TextDontClip,
                             label(x));
        }
        for (const double y : ys) {
            const QPointF side = onPaper(xs.front(), y);
            painter.drawLine(side - QPointF(6, 0), style.hasGrid ? onPaper(xs.back(), y) : side);
            painter.drawText(QRectF(side - QPointF(112, 20), QSizeF(100, 40)),
                             Qt::AlignRight | Qt::AlignVCenter, label(y));
        }
        painter.setPen(QPen(ink(), 1.3));
        painter.drawRect(QRectF(onPaper(xs.front(), ys.back()), onPaper(xs.back(), ys.front())));
        painter.translate(-480, 0);
        painter.rotate(-90);
        painter.drawText(QRectF(), Qt::AlignCenter | Qt::TextDontClip, style.yTitle);
    }

    QColor ink() const { return m_style.isDark ? Qt::white : Qt::black; }

    /// The line through `at(t)`, for t from `from` to `to`.
    void line(const std::function<Vec2(double)>& at, double from, double to, const QPen& pen)
    {
        QPolygonF points;
        for (int i = 0; i <= 300; ++i) {
            const Vec2 value = at(std::lerp(from, to, i / 300.0));
            points << onPaper(value.x(), value.y());
        }
        QPainter painter(&m_image);
        begin(painter);
        painter.setPen(pen);
        painter.drawPolyline(points);
    }
    void graph(const std::function<double(double)>& y, double from, double to, const QPen& pen)
    {
        line([&](double x) { return Vec2(x, y(x)); }, from, to, pen);
    }
    void marker(double x, double y, const QColor& colour)
    {
        QPainter painter(&m_image);
        begin(painter);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(onPaper(x, y), 5, 5);
    }
    /// An opaque box with words in it.
    void legend(double x, double y)
    {
        QPainter painter(&m_image);
        begin(painter);
        const QRectF box(onPaper(x, y) - QPointF(60, 20), QSizeF(120, 40));
        painter.setPen(Qt::gray);
        painter.setBrush(m_image.pixelColor(0, 0));
        painter.drawRect(box);
        painter.setPen(ink());
        painter.drawText(box, Qt::AlignCenter, "Departure");
    }

    QImage image() const
    {
        return (m_style.isPhotograph ? photocopied(m_image, 3) : m_image)
            .convertToFormat(QImage::Format_RGB888);
    }
    Vec2 pixel(double x, double y) const
    {
        const QPointF point = m_paper.map(onPaper(x, y));
        return {point.x(), point.y()};
    }
    AxisPoint point(double x, double y) const { return {pixel(x, y), x, y}; }

private:
    Vec2 even(double x, double y) const { return {x, m_style.isLogY ? std::log10(y) : y}; }
    QPointF onPaper(double x, double y) const
    {
        const Vec2 share = (even(x, y) - m_low).cwiseQuotient(m_high - m_low);
        return {-400 + 880 * share.x(), 290 - 600 * share.y()};
    }
    QString label(double value) const { return QString::number(value).replace('.', m_style.decimalMark); }
    void begin(QPainter& painter) const
    {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setTransform(m_paper * QTransform::fromTranslate(0.5, 0.5));
        QFont font("Open Sans");
        font.setPixelSize(19);
        font.setHintingPreference(QFont::PreferNoHinting);
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        painter.setFont(font);
    }

    Style m_style;
    Vec2 m_low;
    Vec2 m_high;
    QImage m_image;
    QTransform m_paper;
};

/// GZ = 0.8 sin 2.4φ, with a wind lever and a second condition, in one of several styles.
inline DrawnPlot drawnGzPlot(const DrawnPlot::Style& style, const QColor& colour = {},
                             Qt::PenStyle dashes = Qt::SolidLine)
{
    DrawnPlot plot({0, 10, 20, 30, 40, 50, 60, 70, 80}, {-0.2, 0, 0.2, 0.4, 0.6, 0.8, 1}, style);
    plot.graph([](double heel) { return 0.3 * std::pow(std::cos(heel * degree), 2); }, 0, 80,
               QPen(plot.ink(), 1.4));
    plot.graph([](double heel) { return 0.5 * std::sin(1.9 * heel * degree); }, 0, 80,
               QPen(colour.isValid() ? QColor(30, 90, 220) : plot.ink(), 2.2));
    plot.graph([](double heel) { return 0.8 * std::sin(2.4 * heel * degree); }, 0, 80,
               QPen(colour.isValid() ? colour : plot.ink(), 2.6, dashes));
    return plot;
}

} // namespace evolute::test
