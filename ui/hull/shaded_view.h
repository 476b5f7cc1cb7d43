#pragma once

#include "core/stability/hull_stability.h"
#include "ui/document/worker.h"
#include "ui/hull/colouring.h"
#include "ui/hull/scene_renderer.h"

#include <QWidget>

namespace evolute {

/// The hull in three dimensions at her present heel and trim, with the waterplane, G and B.
/// Dragging or the arrow keys orbit; the wheel zooms. The picture is drawn on a worker.
class ShadedView : public QWidget {
    Q_OBJECT

public:
    ShadedView();

    /// Without a ship, shows `message`.
    void setShip(std::shared_ptr<const HullStability> stability, double heel, const QString& message);
    /// It takes effect with the next setShip(). The project gives the rules, the openings and the units.
    void setColouring(const Colouring& colouring, const Project& project);
    const ColourKey& colourKey() const { return m_picture.key; }
    void resetView();
    /// Where a point of the ship is drawn. Empty if the hull hides it, unless `evenIfHidden`.
    std::optional<QPointF> pixelOf(const Vec3& point, bool evenIfHidden = false) const;

protected:
    /// The point of the ship that is seen at a pixel.
    std::optional<Vec3> pointAt(const QPointF& pixel) const;
    /// Pixels to the metre.
    double scale() const { return m_picture.projection.linear().row(0).norm() / m_picture.fineness; }
    /// While held, the view does not follow the ship's size, as it must not during a drag.
    void setHeld(bool held);
    virtual void paintOver(QPainter& /*painter*/) const {}

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Picture {
        QImage image;
        QPointF gravity;
        QPointF buoyancy;
        Eigen::Affine3d projection = Eigen::Affine3d::Identity();
        double fineness = 1;
        std::shared_ptr<const std::vector<float>> nearness;
        std::shared_ptr<const SurfaceColours> colours;
        ColourKey key;
    };

    void orbit(const QPointF& pixels);
    void zoom(double factor);
    float nearnessAt(const QPointF& pixel) const;
    void redraw();
    void paintPicture(QPainter& painter) const;

    Worker m_worker;
    std::shared_ptr<const HullStability> m_stability;
    double m_heel = 0;
    QString m_message;
    double m_azimuth = 0;
    double m_elevation = 0;
    double m_zoom = 1;
    QPointF m_pan;
    QPointF m_pointer;
    Picture m_picture;
    Colouring m_colouring;
    std::shared_ptr<const Project> m_project;
    std::shared_ptr<const SurfaceColours> m_colours; ///< Kept while only the view changes.
    int m_subject = 0;                               ///< Counts the changes of what is shown.
    std::optional<Box> m_heldBounds;
};

} // namespace evolute
