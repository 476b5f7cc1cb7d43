#pragma once

#include "ui/sailing/polar_study.h"
#include "ui/widgets/theme.h"

#include <QChartView>

class QValueAxis;

namespace evolute {

Ink windInk(std::size_t index);

/// Speed against course on both tacks, with the wind from the top. A press or a drag picks a point; the wheel
/// zooms, and the middle button pans.
class PolarChart : public QChartView {
    Q_OBJECT

public:
    explicit PolarChart(PolarStudy& study);

    QPointF toScreen(double course, double speed) const;

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void showCurves();
    void addCurve(const PolarCurve& curve, const QPen& pen);
    void layOut();
    void zoomAt(const QPointF& pixel, double factor);
    void drawLegend(QPainter& painter, class Labels& labels) const;
    /// The course under a pixel, and the curve that passes nearest.
    std::pair<double, int> aimAt(const QPointF& pixel) const;

    PolarStudy& m_study;
    QValueAxis* m_courses;
    QValueAxis* m_speeds;
    double m_rim = 0; ///< The speed there.
    int m_rings = 1;
    double m_zoom = 1;
    QPointF m_shift;
    std::optional<QPointF> m_pointer;
};

} // namespace evolute
