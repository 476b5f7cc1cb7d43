#pragma once

#include "core/hull/outlines.h"

#include <QPainterPath>

namespace evolute {

inline QPointF toPoint(const Vec2& point)
{
    return {point.x(), point.y()};
}

inline QPainterPath pathOf(const Outline& outline)
{
    QPainterPath path;
    for (const Polyline2& line : outline) {
        for (std::size_t i = 0; i < line.size(); ++i) {
            if (i == 0)
                path.moveTo(toPoint(line[i]));
            else
                path.lineTo(toPoint(line[i]));
        }
    }
    return path;
}

inline QPolygonF polygonOf(const Polyline2& line)
{
    QPolygonF points;
    for (const Vec2& point : line)
        points << toPoint(point);
    return points;
}

} // namespace evolute
