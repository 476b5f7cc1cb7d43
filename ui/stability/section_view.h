#pragma once

#include "core/hull/outlines.h"
#include "core/stability/hull_stability.h"
#include "core/stability/topsides.h"
#include "ui/widgets/plots/canvas.h"

#include <QPainterPath>

namespace evolute {

/// The heeled ship seen from astern, with the water, her centres, the two forces and the lever between them.
class SectionView : public Canvas {
    Q_OBJECT

public:
    struct Options {
        bool holdShip = false; ///< The water turns in place of the ship.
        bool curves = true;    ///< The paths of B and M.
        double reach = pi / 2; ///< To what heel those are drawn, on either side.
    };

    SectionView();

    void show(std::shared_ptr<const HullStability> stability, const HeeledShip& ship, const Units& units,
              const Options& options);
    void setOpenings(const std::vector<Opening>& openings) { m_openings = openings; }

    /// Where a point of the ship is drawn, in pixels.
    QPointF pixelOf(const Vec3& point) const;

protected:
    void draw(QPainter& painter, Labels& labels) override;
    QStringList readOut(const QPointF& world) const override;

private:
    void adoptHull();
    QRectF neededFrame(bool withMetacentres) const;
    void frameShip(bool withMetacentres);
    /// From the ship's (y, z) to the drawing.
    QTransform placement(const HeeledShip& ship) const;
    QPointF screenUp() const;
    /// The point from which GZ is measured.
    Vec3 actingCentre() const;
    void drawLiquids(QPainter& painter) const;
    void drawHullAndWater(QPainter& painter, Labels& labels) const;
    void drawPaths(QPainter& painter, Labels& labels) const;
    void drawForces(QPainter& painter, Labels& labels) const;

    std::shared_ptr<const HullStability> m_stability;
    HeeledShip m_ship;
    Units m_units;
    Options m_options;
    std::vector<Opening> m_openings;
    QPainterPath m_midship;
    QPainterPath m_otherStations;
};

} // namespace evolute
