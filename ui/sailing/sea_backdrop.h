#pragma once

#include "core/sailing/ocean/flow_field.h"
#include "ui/document/worker.h"

#include <QImage>
#include <QTransform>

namespace evolute {

class Labels;

/// The land and the arrows of a chart. They are read by workers for whatever is in view, and until they come
/// the last ones are drawn where they belong.
class SeaBackdrop : public QObject {
    Q_OBJECT

public:
    explicit SeaBackdrop(QObject* parent);

    /// `chart` takes the points of onChart() to the pixels of a view of this size.
    void draw(QPainter& painter, const Ocean& ocean, const QTransform& chart, const QSize& size,
              double moment);

    /// The lengths of the arrows, in the corner.
    void drawKey(QPainter& painter, Labels& labels, const QPointF& corner, const Units& units) const;

signals:
    void changed();

private:
    struct View {
        const FlowField* wind = nullptr;
        const FlowField* current = nullptr;
        QTransform chart;
        QSize size;
        double moment = 0;
        bool dark = false;

        bool operator==(const View&) const = default;
    };
    struct Land {
        QImage image;
        QRectF area;
    };
    struct Arrows {
        std::array<std::vector<std::pair<QPointF, Vec2>>, 2> byMedium;
        std::array<double, 2> key{}; ///< The speed of an arrow of the key's length.
    };

    void requestLand(const Ocean& ocean, View view);
    void requestArrows(const Ocean& ocean, const View& view);

    Worker m_landWorker;
    Worker m_arrowWorker;
    Ocean m_ocean;
    View m_landView;
    View m_arrowView;
    Land m_land;
    Arrows m_arrows;
};

} // namespace evolute
