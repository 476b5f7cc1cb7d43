#include "ui/pictures/scan_overlay.h"

#include "core/digitizer/results/trace_results.h"
#include "core/numerics/steps.h"
#include "ui/pictures/outline_path.h"

namespace evolute {
namespace {

// These lie on the user's image and not on the theme's paper, so they are the same in both themes.
constexpr QRgb traceColor = 0xe6178a;
constexpr QRgb otherTraceColor = 0x0a84e0;
constexpr QRgb axisColor = 0x00a374;
constexpr QRgb previewColor = 0xff8a00;

std::vector<double> gridValues(double low, double high, bool isLog)
{
    if (!isLog)
        return roundValues(low - 1e-6 * (high - low), high, 12);
    std::vector<double> values;
    for (auto power = static_cast<int>(std::floor(std::log10(low))); power <= std::log10(high) + 1e-9;
         ++power)
        for (const double digit : {1, 2, 5})
            if (const double value = digit * std::pow(10.0, power);
                value > 0.999 * low && value < 1.001 * high)
                values.push_back(value);
    return values;
}

class OverlayPainter {
public:
    OverlayPainter(QPainter& painter, const ScanOverlay& overlay, const QTransform& toScreen, Labels* labels)
        : m_painter(painter), m_overlay(overlay), m_toScreen(toScreen), m_labels(labels)
    {
    }

    /// With a pale edge, so that it shows on black too.
    void line(const Polyline2& pixels, const QColor& ink, double width,
              Qt::PenStyle style = Qt::SolidLine) const
    {
        QPolygonF points;
        for (const Vec2& pixel : pixels)
            points << screen(pixel);
        if (m_labels && width > 1) {
            m_painter.setPen(QPen(QColor(255, 255, 255, 150), width + 1.6));
            m_painter.drawPolyline(points);
        }
        m_painter.setPen(QPen(ink, m_labels ? width : 1, style));
        m_painter.drawPolyline(points);
    }

    void grid() const
    {
        const Calibration& calibration = *m_overlay.calibration;
        const Eigen::AlignedBox2d& span = calibration.span();
        QColor faint(axisColor);
        faint.setAlpha(m_overlay.stressesGrid ? 190 : 70);
        for (int axis = 0; axis < 2; ++axis) {
            for (const double value :
                 gridValues(span.min()[axis], span.max()[axis], m_overlay.scan.style.isLog[axis])) {
                Vec2 from = span.min();
                Vec2 to = span.max();
                from[axis] = to[axis] = value;
                line({calibration.toPixel(from), calibration.toPixel(to)},
                     value == 0 ? QColor(axisColor) : faint, 1, value == 0 ? Qt::SolidLine : Qt::DashLine);
            }
        }
    }

    void ignoredRegions() const
    {
        for (const auto& [from, to] : m_overlay.scan.ignored) {
            const QRectF box = QRectF(screen(from), screen(to)).normalized();
            m_painter.fillRect(box, QColor(160, 160, 160, 130));
            m_painter.setPen(QPen(QColor(90, 90, 90), 1, Qt::DashLine));
            m_painter.setBrush(QBrush(QColor(90, 90, 90, 120), Qt::BDiagPattern));
            m_painter.drawRect(box);
        }
    }

    void axisPoints() const
    {
        int number = 0;
        for (const AxisPoint& point : m_overlay.scan.axes) {
            const QPointF at = screen(point.pixel);
            for (const auto& [ink, width] : {std::pair(QColor(Qt::white), 3.4), {QColor(axisColor), 1.6}}) {
                m_painter.setPen(QPen(ink, width));
                m_painter.setBrush(Qt::NoBrush);
                m_painter.drawEllipse(at, 8, 8);
                for (const QPointF& way : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
                    m_painter.drawLine(at + 3 * way, at + 12 * way);
            }
            QStringList values;
            for (const int axis : {0, 1})
                if (const Value& value = axis == 0 ? point.x : point.y;
                    value && m_overlay.scan.style.needs(number, axis))
                    values << QLocale().toString(*value);
            label(at + QPointF(5, -5),
                  QString::number(++number) + (values.isEmpty() ? QString() : ": " + values.join("; ")),
                  axisColor);
        }
    }

    void trace(const Trace& trace) const
    {
        const bool current = m_overlay.isFinal || &trace == m_overlay.current;
        const QColor ink(current ? traceColor : otherTraceColor);
        Polyline2 points = trace.points;
        if (trace.isClosed() && points.size() > 2)
            points.push_back(points.front());
        line(points, ink, current ? 1.8 : 1.4,
             trace.kind == Trace::Kind::Points ? Qt::DotLine : Qt::SolidLine);
        const bool showsAll = trace.kind == Trace::Kind::Points || (current && m_overlay.showsPoints);
        for (const Vec2& point : trace.points)
            if (showsAll || (current && (&point == &trace.points.front() || &point == &trace.points.back())))
                drawHandle(m_painter, screen(point), 2.5, ink);
        if (!trace.points.empty() && m_overlay.scan.traces.size() > 1 &&
            (current || trace.kind != Trace::Kind::Station))
            label(screen(trace.points.back()), trace.name, ink);
        if (current && m_overlay.calibration)
            outcome(trace);
    }

private:
    QPointF screen(const Vec2& pixel) const { return m_toScreen.map(toPoint(pixel)); }

    void label(const QPointF& at, const QString& text, const QColor& ink) const
    {
        if (m_labels)
            m_labels->write(at, text, isDarkTheme() ? ink.lighter(140) : ink.darker(125));
    }

    /// The tangent of a curve, or the centroid and principal axes of a figure.
    void outcome(const Trace& trace) const
    {
        const Calibration& calibration = *m_overlay.calibration;
        if (trace.kind == Trace::Kind::StabilityCurve && trace.tangent && !trace.gm &&
            !trace.points.empty()) {
            const Vec2& upright = std::ranges::min(trace.points, {}, [&](const Vec2& pixel) {
                return std::abs(calibration.toValue(pixel).x());
            });
            line({upright, *trace.tangent}, previewColor, 1.4, Qt::DashLine);
            drawHandle(m_painter, screen(*trace.tangent), 3, previewColor);
        }
        if (!trace.isClosed() && trace.kind != Trace::Kind::HalfFigure)
            return;
        try {
            const PlaneFigure figure = tracedFigure(m_overlay.scan, trace);
            const double reach = 2 * std::sqrt(figure.greatestMoment() / figure.area);
            for (const int minor : {0, 1}) {
                const Vec2 way =
                    (minor == 0 && trace.kind == Trace::Kind::HalfFigure ? 0.4 : 1) * reach *
                    (Eigen::Rotation2Dd(figure.principalAngle() + minor * pi / 2) * Vec2::UnitX());
                line({calibration.toPixel(figure.centroid - way), calibration.toPixel(figure.centroid + way)},
                     previewColor, 1.4, Qt::DashDotLine);
                label(screen(calibration.toPixel(figure.centroid + way)),
                      minor == 0 ? Text::tr("Maximum I") : Text::tr("Minimum I"), previewColor);
            }
            drawHandle(m_painter, screen(calibration.toPixel(figure.centroid)), 4, previewColor);
            label(screen(calibration.toPixel(figure.centroid)), Text::tr("Centroid"), previewColor);
        } catch (const Error&) {
            return; // the results beside the image say what is wrong
        }
    }

    QPainter& m_painter;
    const ScanOverlay& m_overlay;
    QTransform m_toScreen;
    Labels* m_labels;
};

} // namespace

void drawHandle(QPainter& painter, const QPointF& at, double size, const QColor& fill)
{
    painter.setPen(QPen(Qt::white, 1));
    painter.setBrush(fill);
    painter.drawEllipse(at, size + 0.5, size + 0.5);
}

void ScanOverlay::draw(QPainter& painter, const QTransform& toScreen, Labels* labels) const
{
    const OverlayPainter overlay(painter, *this, toScreen, labels);
    if (calibration)
        overlay.grid();
    overlay.ignoredRegions();
    overlay.axisPoints();
    for (const Trace& trace : scan.traces)
        overlay.trace(trace);
    for (const Polyline2& line : hull)
        overlay.line(line, previewColor, 1.5, Qt::DashLine);
    overlay.line(preview, previewColor, 2);
}

} // namespace evolute
