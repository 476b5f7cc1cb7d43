#pragma once

#include "ui/document/document.h"

#include <QImage>
#include <QTransform>

class QPainter;

namespace evolute {

/// Draws the project's scans behind one widget's views of the hull.
class UnderlayPainter {
public:
    /// `toPixels` places the view's coordinates, and nothing is drawn outside `room`.
    void paint(QPainter& painter, const std::vector<Scan>& scans, Underlay::View view,
               const QTransform& toPixels, const QRect& room);

private:
    /// A scan as it was last drawn, since scaling it down takes longer than a frame.
    struct Layer {
        QByteArray file;
        int turns = 0;
        QImage whole;
        QTransform placing;
        QRect room;
        QRgb ink = 0;
        QImage drawn;
    };
    std::map<Underlay::View, Layer> m_layers;
};

/// Asks which scan is to lie behind a view, and where.
void askForUnderlay(QWidget& parent, Document& document);

} // namespace evolute
