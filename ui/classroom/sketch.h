#pragma once

#include "core/hull/outlines.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace evolute {

/// What a Sketch was asked to draw, in the body's axes, for a page that draws it elsewhere.
struct SketchedItem {
    enum class Kind { Line, Fill, Arrow, Point, Note, Key };

    Kind kind = Kind::Line;
    Outline points;
    QPen pen;
    QString text;
    QPointF direction;
    double radius = 0;
    bool optional = false;
};

/// Draws in a floating body's own axes, with lines as heavy as the type is large.
class Sketch {
public:
    Sketch(QPainter& painter, Labels& labels, const QTransform& toPixels, const QRectF& bounds);

    /// From now on it paints nothing, and adds to `items` instead.
    void recordIn(std::vector<SketchedItem>& items) { m_record = &items; }
    /// Leaves out the key's lines of plain text, which hold figures.
    void hideFigures() { m_hidesFigures = true; }

    QPainter& painter() const { return m_painter; }
    Labels& labels() const { return m_labels; }
    const QRectF& bounds() const { return m_bounds; }
    double emphasis() const { return m_emphasis; }

    QPointF pixel(const Vec2& point) const;
    /// A direction of the body on screen, as a unit step.
    QPointF way(const Vec2& direction) const;
    /// The length that so many pixels stand for.
    double length(double pixels) const;
    /// A length that reaches out of sight from this point.
    double beyondSight(const Vec2& from) const;

    QPen pen(const QColor& ink, double width, Qt::PenStyle style = Qt::SolidLine) const;
    void line(const Polyline2& points, const QPen& pen) const;
    void fill(const Outline& outline, const QBrush& brush) const;
    void stroke(const Outline& outline, const QPen& pen) const;
    void arrow(const Vec2& from, const Vec2& to, Ink ink, double width) const;

    // Dots and labels wait for finish(), so that no line is drawn over them. Names are placed first.
    void point(const Vec2& at, const QString& name, Ink ink, const QPointF& direction, double radius = 5.5);
    void note(const Vec2& at, const QString& text, Ink ink, const QPointF& direction, double radius = 0,
              bool optional = false);
    /// Adds a line to the key in the corner.
    void key(const QString& name, const QPen& pen);
    void finish();

private:
    struct Mark {
        QPointF at;
        QString text;
        Ink ink;
        QPointF direction;
        double radius;
        bool optional = false;
    };

    QPainter& m_painter;
    Labels& m_labels;
    QTransform m_toPixels;
    QRectF m_bounds;
    QFont m_font;
    double m_emphasis;
    std::vector<Mark> m_points;
    std::vector<Mark> m_notes;
    std::vector<std::pair<QString, QPen>> m_key;
    std::vector<SketchedItem>* m_record = nullptr;
    bool m_hidesFigures = false;
};

} // namespace evolute
