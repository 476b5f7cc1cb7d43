#pragma once

#include "ui/widgets/plots/plot_content.h"

#include <QChartView>
#include <QTimer>

class QLineSeries;
class QValueAxis;

namespace evolute {

/// A chart with round ticks, a read-out under the pointer, zoom, pan, copy and save.
///
/// Its axes hold still while a mouse button is down, and otherwise move only when the curves no longer
/// suit them, so that the eye can follow a change.
class Plot : public QChartView {
    Q_OBJECT

public:
    explicit Plot(const QString& name);

    void setContent(PlotContent content);
    const PlotContent& content() const { return m_content; }
    void setMarker(double argument);
    void setMarks(std::vector<PlotMark> marks);
    /// Drops any zoom, and fits the axes afresh to the next content.
    void resetView();

    /// The ranges on show, in SI units.
    QRectF view() const { return m_view; }
    QPointF toScreen(const QPointF& value) const { return transform().map(value); }

signals:
    void markerDragged(double argument);
    void pointPicked(const QPointF& point);

protected:
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    QTransform transform() const;
    double argumentAt(const QPointF& pixel) const;
    bool isOnMarker(const QPointF& pixel) const;
    void zoomAt(const QPointF& pixel, double factor);
    void fitAxes();
    void layOut();
    void pick(const QPointF& pixel);
    void updateSeries();
    void restyle();

    PlotContent m_content;
    QValueAxis* m_xAxis;
    QValueAxis* m_yAxis;
    QList<QLineSeries*> m_series;
    QRectF m_view{0, 0, 1, 1};
    bool m_fitted = false;
    bool m_zoomed = false;
    QTimer m_refit;
    bool m_draggingMarker = false;
    std::optional<QPointF> m_pressedAt;
    std::optional<QPointF> m_pointer;
    bool m_panned = false;
};

} // namespace evolute
