#pragma once

#include "ui/sailing/sea_backdrop.h"
#include "ui/sailing/voyage_study.h"
#include "ui/widgets/plots/canvas.h"
#include "ui/widgets/theme.h"

namespace evolute {

Ink outcomeInk(Voyage::Outcome outcome);

/// Mercator's chart of the voyages. The start and the destination can be dragged, or placed with a click.
class SeaChart : public Canvas {
    Q_OBJECT

public:
    using End = Position VoyagePlan::*;

    explicit SeaChart(VoyageStudy& study);

    /// Which end the next click places; null for none.
    void setPlacing(End end);
    End placing() const { return m_placing; }
    QPointF pixelOf(const Position& position) const;

signals:
    void placingChanged();

protected:
    void draw(QPainter& painter, Labels& labels) override;
    QStringList readOut(const QPointF& world) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitFrame();
    double dataMoment() const;
    void drawGraticule(QPainter& painter, Labels& labels) const;
    void drawScale(QPainter& painter, Labels& labels) const;
    void drawTracks(QPainter& painter, Labels& labels) const;
    End endUnder(const QPointF& pixel) const;
    void moveEnd(const QPointF& pixel);

    VoyageStudy& m_study;
    SeaBackdrop m_backdrop;
    std::vector<QPolygonF> m_tracks;
    std::optional<Sailing> m_framed;
    End m_placing = nullptr;
    End m_dragged = nullptr;
    Gesture m_gesture = Gesture::None;
};

} // namespace evolute
