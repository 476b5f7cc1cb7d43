#include "core/sailing/ocean/globe.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/units.h"

#include <GeographicLib/Geodesic.hpp>

#include <QRegularExpression>

namespace evolute {
namespace {

QString compassText(double angle, int decimals, char positive, char negative)
{
    const double degrees = std::round(std::abs(angle) / degree * 1000) / 1000;
    const QString number = decimals < 0 ? figure(degrees) : QLocale().toString(degrees, 'f', decimals);
    return number + u'°' +
           (degrees == 0 || degrees == 180 ? QString() : QString(QChar(angle < 0 ? negative : positive)));
}

/// Degrees, with any minutes and seconds, and a sign or one of two letters.
std::optional<double> parseCoordinate(const QString& text, QChar positive, QChar negative)
{
    static const QRegularExpression form(
        R"re(^([NSEW]?)\s*([-+]?)(\d+\.?\d*|\.\d+)\s*°?(?:(?<=[°\s])\s*(\d+\.?\d*)\s*['′]?(?:(?<=['′\s])\s*(\d+\.?\d*)\s*["″]?)?)?\s*([NSEW]?)$)re");
    const QRegularExpressionMatch match = form.match(text.trimmed());
    const QString letter = match.captured(1) + match.captured(6);
    const double minutes = match.captured(4).toDouble();
    const double seconds = match.captured(5).toDouble();
    if (!match.hasMatch() || minutes >= 60 || seconds >= 60 ||
        (!letter.isEmpty() && ((letter != positive && letter != negative) || match.captured(2) == "-")))
        return {};
    const double size = match.captured(3).toDouble() + minutes / 60 + seconds / 3600;
    return match.captured(2) == "-" || letter == negative ? -size : size;
}

} // namespace

Leg legBetween(const Position& from, const Position& to)
{
    double distance = 0;
    double bearing = 0;
    double lastBearing = 0;
    GeographicLib::Geodesic::WGS84().Inverse(
        std::clamp(from.latitude / degree, -90.0, 90.0), from.longitude / degree,
        std::clamp(to.latitude / degree, -90.0, 90.0), to.longitude / degree, distance, bearing, lastBearing);
    return {distance, bearing * degree};
}

Vec3 normalAt(const Position& position)
{
    const Vec2 across = std::cos(position.latitude) * directionOf(position.longitude);
    return {across.x(), across.y(), std::sin(position.latitude)};
}

Position positionOf(const Vec3& normal)
{
    return {std::atan2(normal.z(), normal.head<2>().norm()), std::atan2(normal.y(), normal.x())};
}

Vec3 normalRate(const Position& position, const Vec2& velocity)
{
    const double flattening = GeographicLib::Constants::WGS84_f();
    const double eccentricity2 = flattening * (2 - flattening);
    const Vec3 up = normalAt(position);
    const double squeeze = 1 - eccentricity2 * up.z() * up.z();
    const double eastRadius = GeographicLib::Constants::WGS84_a() / std::sqrt(squeeze);
    const double northRadius = eastRadius * (1 - eccentricity2) / squeeze;
    const Vec3 east(-std::sin(position.longitude), std::cos(position.longitude), 0);
    return velocity.x() / eastRadius * east + velocity.y() / northRadius * up.cross(east);
}

Position parsePosition(const QString& text)
{
    const QString plain = text.toUpper().replace(u'−', '-').replace(u'º', u'°').simplified();
    static const QRegularExpression afterLetter(R"((?<=[\d°'"′″\s][NS])[\s,;]*|[\s,;]+(?=[EW]\s*\d))");
    QStringList parts = plain.split(afterLetter, Qt::SkipEmptyParts);
    for (const char* separator : {";", ", ", ",", " "})
        if (parts.size() != 2)
            parts = plain.split(separator);
    std::optional<double> latitude;
    std::optional<double> longitude;
    if (parts.size() == 2) {
        latitude = parseCoordinate(parts[0].replace(',', '.'), 'N', 'S');
        longitude = parseCoordinate(parts[1].replace(',', '.'), 'E', 'W');
    }
    if (!latitude || !longitude)
        throw Error(
            Text::tr(
                "“%1” is not a position; write the latitude first, as in 48.1,-125.3 or 48°06'N 125°18'W")
                .arg(text));
    if (std::abs(*latitude) > 90)
        throw Error(
            Text::tr("a latitude of %1° is past the pole; the latitude comes first").arg(figure(*latitude)));
    if (std::abs(*longitude) > 360)
        throw Error(Text::tr("a longitude of %1° is more than a full turn").arg(figure(*longitude)));
    return {*latitude * degree, std::remainder(*longitude, 360) * degree};
}

QString latitudeText(double latitude, int decimals)
{
    return compassText(latitude, decimals, 'N', 'S');
}

QString longitudeText(double longitude, int decimals)
{
    return compassText(std::remainder(longitude, 2 * pi), decimals, 'E', 'W');
}

QString positionText(const Position& position)
{
    return latitudeText(position.latitude, 3) + ' ' + longitudeText(position.longitude, 3);
}

Vec2 onChart(const Position& position, double meridian)
{
    return {meridian + std::remainder(position.longitude - meridian, 2 * pi),
            std::asinh(std::tan(std::clamp(position.latitude, -88 * degree, 88 * degree)))};
}

Position offChart(const Vec2& point)
{
    return {std::atan(std::sinh(point.y())), std::remainder(point.x(), 2 * pi)};
}

} // namespace evolute
