#pragma once

#include "ui/widgets/plots/labels.h"

#include <QWidget>

#include <functional>
#include <optional>

namespace evolute {

/// A drawing at equal scale both ways, with y upwards. It zooms with the wheel, pans by dragging, tells
/// what is under the pointer, and can be copied and saved. Subclasses draw the content.
class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(const QString& name);

    /// What fills the view before the user zooms.
    void setFrame(const QRectF& frame);
    const QRectF& frame() const { return m_frame; }
    /// Shown in place of the drawing, unless it is empty.
    void setMessage(const QString& message);
    const QString& message() const { return m_message; }
    void resetView();

    QPointF toScreen(const QPointF& point) const { return transform().map(point); }
    QPointF toWorld(const QPointF& point) const { return transform().inverted().map(point); }
    /// Pixels to the unit of length.
    double scale() const;

    /// Draws it as it stands on screen, without the read-out.
    void paintPicture(QPainter& painter);

protected:
    /// The painter works in pixels; map with transform().
    virtual void draw(QPainter& painter, Labels& labels) = 0;
    /// Lines of text about this place of the drawing, or none.
    virtual QStringList readOut(const QPointF& /*world*/) const { return {}; }

    QTransform transform() const;
    void zoomAt(const QPointF& pixel, double factor);
    void panBy(const QPointF& pixels);

    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    QRectF m_frame{0, 0, 1, 1};
    QString m_message;
    double m_zoom = 1;
    QPointF m_shift; ///< Of the view's centre from the frame's, in units of length.
    std::optional<QPointF> m_panFrom;
    std::optional<QPointF> m_pointer;
};

/// Gives `widget` the actions to zoom in, zoom out and show everything.
void addZoomActions(QWidget& widget, const std::function<void(double)>& zoom,
                    const std::function<void()>& reset);

/// Draws a line with the painter's pen. On a screen, one of about two pixels is drawn as two thin ones side
/// by side, which Qt does many times faster.
void drawStroke(QPainter& painter, const QPolygonF& line);

/// Frames a view that has the focus, once the user has moved that with the keyboard.
void drawKeyboardFocus(QPainter& painter, const QWidget& widget);

/// The factor by which a turn of the wheel zooms.
double wheelZoom(const QWheelEvent& event);

/// The way that an arrow key points on screen, as a unit step; zero for any other key.
QPointF arrowDirection(const QKeyEvent& event);

} // namespace evolute
