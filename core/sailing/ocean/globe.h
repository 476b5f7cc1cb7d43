#pragma once

#include "core/geometry/vectors.h"

#include <QString>

namespace evolute {

/// On the WGS 84 ellipsoid, in radians north and east.
struct Position {
    double latitude = 0;
    double longitude = 0;

    bool operator==(const Position&) const = default;
};

/// The shortest way from one place to another.
struct Leg {
    double distance;
    double bearing; ///< At its start, clockwise from north.
};

Leg legBetween(const Position& from, const Position& to);

/// The unit normal to the earth there. Unlike latitude and longitude it has no date line and no poles.
Vec3 normalAt(const Position& position);
Position positionOf(const Vec3& normal);

/// How fast the normal changes for something that moves at `velocity`, east and north.
Vec3 normalRate(const Position& position, const Vec2& velocity);

/// East and north, of unit length.
inline Vec2 towards(double bearing)
{
    return {std::sin(bearing), std::cos(bearing)};
}

inline double bearingOf(const Vec2& velocity)
{
    return std::atan2(velocity.x(), velocity.y());
}

/// Reads `48.11,-125.31`, `48.11N 125.31W`, `48°06.6'N 125°18'36"W` and `48,11; -125,31`. Throws if it is
/// none.
Position parsePosition(const QString& text);

/// "48.110°N 125.310°W".
QString positionText(const Position& position);

/// With so many decimals, or with as many as it needs if that is negative.
QString latitudeText(double latitude, int decimals = -1);
QString longitudeText(double longitude, int decimals = -1);

/// On Mercator's chart, which keeps angles: the longitude, taken within a half turn of `meridian`, and the
/// stretched latitude. The last degrees round the poles are left off.
Vec2 onChart(const Position& position, double meridian);
Position offChart(const Vec2& point);

} // namespace evolute
