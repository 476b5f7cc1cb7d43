#include "core/hull/hull_forms.h"

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/hull/station_points.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"

#include <algorithm>
#include <functional>

namespace evolute {
namespace {

/// 0 up to `from`, 1 beyond `to`, and straight between. `to` may be the lesser.
double ramp(double x, double from, double to)
{
    return std::clamp((x - from) / (to - from), 0.0, 1.0);
}

/// A ramp with level ends.
double ease(double x, double from, double to)
{
    const double t = ramp(x, from, to);
    return t * t * (3 - 2 * t);
}

/// A station of a grid: its keel, its half-breadths at the waterlines between, and its deck edge.
Station gridStation(double x, double keel, double deck, const std::vector<double>& waterlines,
                    const std::function<double(double)>& breadthAt)
{
    const double clearance = 0.004 * waterlines.back();
    Station station{x, {{breadthAt(keel), keel}}};
    for (const double z : waterlines)
        if (z > keel + clearance && z < deck - clearance)
            station.points.push_back({breadthAt(z), z});
    station.points.push_back({breadthAt(deck), deck});
    station.camber = station.points.back().y / 25;
    return station;
}

/// Replaces a grid station's zeros by the true heights at which it meets the centreline, so that the
/// stem and stern run fair between stations and not in steps.
Station withTrueProfile(const Station& station, const std::function<double(double)>& breadthAt)
{
    Station result{station.x, {}, station.camber};
    for (std::size_t i = 0; i < station.points.size(); ++i) {
        const OffsetPoint& point = station.points[i];
        if (i > 0 && (point.y > 0) != (station.points[i - 1].y > 0)) {
            const double z = findRoot([&](double at) { return breadthAt(at) > 0 ? 1.0 : -1.0; },
                                      station.points[i - 1].z, point.z);
            result.points.push_back({0, z, !result.points.empty()});
        }
        if (point.y > 0)
            result.points.push_back(point);
    }
    return result;
}

Offsets trawler()
{
    Offsets offsets{{}, {0, 0.2, 0.4, 0.7, 1, 1.4, 1.8, 2.2, 2.6, 3, 3.5, 4, 4.5, 5}};
    for (const double x : {-1.2, 0.0,  1.2,  2.4,  3.6,  4.8,  6.0,  7.2,  9.6,  12.0, 14.4,
                           16.8, 18.0, 19.2, 20.4, 21.6, 22.5, 23.3, 24.0, 24.7, 25.4}) {
        const double fore = ramp(x, 11, 25.45);
        const double aft = ramp(x, 11, -1.2);
        const double keel = 2.25 * ease(x, 8.5, -3.5) + 5.3 * std::pow(ramp(x, 19.2, 25.45), 2.7);
        const double deck =
            3.8 + 1.65 * std::pow(ramp(x, 8, 25.45), 2.1) + 0.35 * std::pow(ramp(x, 8, -1.2), 2);
        const double halfBeam =
            3.6 * (1 - std::pow(fore, 3.4)) * (1 - 0.2 * std::pow(aft, 2.6)) + 0.03 * fore;
        // A round bilge over a rising floor amidships, which turns into a flared V towards the bow.
        const double fullness = 6.2 - 4.0 * ease(x, 10, 24) - 2.4 * ease(x, 11, -1.2);
        const double flare = 0.03 + 0.57 * ease(x, 12.5, 26) + 0.05 * aft;
        offsets.stations.push_back(gridStation(x, keel, deck, offsets.waterlines, [&](double z) {
            const double t = ramp(z, keel, deck);
            return halfBeam * std::lerp(1 - std::pow(1 - t, fullness), std::pow(t, 2.2), flare);
        }));
    }
    return offsets;
}

Offsets cargoShip()
{
    Offsets offsets{{}, {0, 0.3, 0.8, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5, 9.5, 11, 12.5}};
    for (const double x : std::initializer_list<double>{
             -3, 0,  2,   3,   6,   9,   12,  18,  24,  30,    36,  48,  60,  72,    84,
             90, 96, 102, 108, 111, 114, 117, 119, 120, 120.3, 121, 122, 123, 123.7, 124}) {
        const double deck = 11 + 2.6 * std::pow(ramp(x, 78, 125), 2) + 0.5 * std::pow(ramp(x, 30, -3), 2);
        const auto breadthAt = [&](double z) {
            const double midship = 8.2 + 1.8 * std::sqrt(1 - std::pow(ramp(z, 1.8, 0), 2));
            const double stern = 2.9 + 2.5 * std::pow(ramp(z, 2.5, 0), 2) - 13 * ease(z, 3.5, 12);
            const double stem =
                120.1 - 9 * std::pow(ramp(z, 5, 0), 2) + 4.4 * std::pow(ramp(z, 7, 13.5), 1.3);
            const double upper = ramp(z, 0, 13);
            const double run = 1 - std::pow(ramp(x, 48 - 20 * upper, stern), 1.7 + 1.1 * upper);
            const double entrance = 1 - std::pow(ramp(x, 74 + 10 * upper, stem), 1.9 + 0.7 * upper * upper);
            const double body =
                midship * std::pow(run, 1.5 - 0.6 * upper) * std::pow(entrance, 1.35 - 0.55 * upper);
            const double bulb =
                1.9 *
                std::sqrt(std::max(0.0, 1 - std::pow(ramp(x, 116, 124), 2) - std::pow((z - 3.5) / 3.1, 2))) *
                ease(x, 96, 114);
            return std::cbrt(std::pow(body, 3) + std::pow(bulb, 3));
        };
        offsets.stations.push_back(
            withTrueProfile(gridStation(x, 0, deck, offsets.waterlines, breadthAt), breadthAt));
    }
    std::vector<OffsetPoint>& foremost = offsets.stations.back().points;
    foremost.front().knuckle = true;
    foremost.insert(foremost.begin(), {{0, 3.3}, {0, 3.5}, {0, 3.7, true}}); // the nose of the bulb
    return offsets;
}

Offsets keelYacht()
{
    Offsets offsets;
    for (const double x : {-0.6, 0.0, 0.9, 1.8, 2.7, 3.4, 3.75, 3.8, 4.1, 4.5,
                           4.9,  5.2, 5.6, 6.3, 7.2, 8.1, 8.6,  9.0, 9.3, 9.55}) {
        const double along = (x - 4.6) / (x < 4.6 ? 4.6 : 4.4);
        const double canoe = 1.3 + 0.55 * along * along + 0.92 * std::pow(ramp(x, 8.2, 9.58), 4);
        const double deck = 2.9 + 0.3 * std::pow(ramp(x, 2, 9.6), 1.8);
        const double halfBeam =
            1.65 * (1 - std::pow(ramp(x, 3.8, 9.6), 2.1)) * (1 - 0.28 * std::pow(ramp(x, 3.8, -0.6), 2));
        const double exponent = 0.72 + 0.65 * ease(x, 4, 10);
        // The fin has a NACA four-digit thickness; its leading edge sweeps back between two stations.
        const double chord = ramp(x, 5.6, 3.75);
        const double fin = chord > 0 && chord < 1
                               ? 1.2 * (0.2969 * std::sqrt(chord) - 0.126 * chord - 0.3516 * chord * chord +
                                        0.2843 * std::pow(chord, 3) - 0.1015 * std::pow(chord, 4))
                               : 0;
        Station station{x, {}, halfBeam / 12};
        if (fin > 0)
            station.points = {{0.8 * fin, 0}, {fin, canoe, true}};
        for (const double angle : evenValues(0, pi / 2 * 0.88, 8))
            if (angle > 0 || fin == 0)
                station.points.push_back(
                    {std::lerp(fin, halfBeam,
                               std::pow(std::sin(angle) / std::sin(pi / 2 * 0.88), exponent + 0.25)),
                     std::lerp(canoe, deck,
                               std::pow((1 - std::cos(angle)) / (1 - std::cos(pi / 2 * 0.88)),
                                        1.45 - 0.5 * ease(x, 4, 10)))});
        offsets.stations.push_back(std::move(station));
    }
    return offsets;
}

Offsets launch()
{
    Offsets offsets;
    for (const double x : {0.0, 0.9, 1.8, 2.7, 3.6, 4.5, 5.4, 6.3, 7.2, 7.8, 8.4, 9.0, 9.4, 9.75}) {
        const double fore = ramp(x, 3, 9.78);
        const Vec2 keel(0, 1.68 * std::pow(ramp(x, 5, 9.78), 6) + 0.04 * ramp(x, 4, 0));
        const Vec2 sheer(1.5 * (1 - std::pow(fore, 3.3)) - 0.1 * std::pow(ramp(x, 4, 0), 2),
                         1.35 + 0.38 * std::pow(ramp(x, 0, 9.78), 2));
        const Vec2 chine(sheer.x() * (0.88 - 0.5 * std::pow(fore, 2.2)),
                         std::lerp(keel.y(), sheer.y(), 0.27 + 0.24 * ease(x, 2, 9)));
        const Vec2 bottom = (keel + chine) / 2 + Vec2(0.02, -0.02) * chine.x();
        const Vec2 side = (chine + sheer) / 2 - Vec2(0.2 * fore * (sheer.x() - chine.x()), 0);
        offsets.stations.push_back({x,
                                    {{0, keel.y()},
                                     {bottom.x(), bottom.y()},
                                     {chine.x(), chine.y(), true},
                                     {side.x(), side.y()},
                                     {sheer.x(), sheer.y()}},
                                    sheer.x() / 15});
    }
    return offsets;
}

Offsets catamaran()
{
    Offsets offsets;
    for (const double x :
         {0.0, 1.0, 2.0, 4.0, 6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 17.0, 18.0, 19.0, 19.6, 20.0}) {
        constexpr double axis = 2.9;
        const double halfWidth =
            1.1 * (1 - std::pow(ramp(x, 8, 20.1), 2.3)) * (1 - 0.1 * std::pow(ramp(x, 8, 0), 2));
        const double keel = 0.55 * std::pow(ramp(x, 9, 0), 2) + 1.1 * std::pow(ramp(x, 13, 20), 4);
        const double deck = 3 + 0.4 * std::pow(ramp(x, 8, 20), 2);
        const double tunnel = 2.2 + 1.0 * std::pow(ramp(x, 12, 20), 2);
        const double fullness = 5.5 - 3.3 * ease(x, 8, 20);
        const auto side = [&](double sign, double share) {
            return OffsetPoint{axis + sign * halfWidth * (1 - std::pow(1 - share, fullness)),
                               std::lerp(keel, tunnel, share), share == 0 || (share == 1 && sign < 0)};
        };
        Station station{x, {{0, tunnel}}, 0.08};
        for (const double share : {1.0, 0.6, 0.35, 0.18, 0.07, 0.0})
            station.points.push_back(side(-1, share));
        for (const double share : {0.07, 0.18, 0.35, 0.6, 1.0})
            station.points.push_back(side(1, share));
        station.points.push_back({axis + halfWidth, deck});
        offsets.stations.push_back(std::move(station));
    }
    return offsets;
}

Offsets barge()
{
    Offsets offsets{{}, {0, 0.3, 1, 2, 3}, SurfaceKind::Linear};
    for (const double x : {0, 4, 10, 20, 30, 34, 40}) {
        const double bottom = 1.6 * ramp(x, 4, 0) + 2.3 * ramp(x, 34, 40);
        offsets.stations.push_back({x, {{5.7, bottom}, {6, bottom + 0.3, true}, {6, 3}}});
    }
    return offsets;
}

Offsets wigley()
{
    Offsets offsets{{}, steps(0, 0.625, 6.25)};
    offsets.waterlines.insert(offsets.waterlines.end(), {7.5, 8.75, 10});
    for (const double x : steps(0, 5, 100)) {
        Station& station = offsets.stations.emplace_back(Station{x});
        for (const double z : offsets.waterlines)
            station.points.push_back(
                {5 * (1 - std::pow(x / 50 - 1, 2)) * (1 - std::pow(ramp(z, 6.25, 0), 2)), z});
    }
    return offsets;
}

} // namespace

const std::vector<HullForm>& hullForms()
{
    // The dimensions are those that the formulas give, so that a stretched form has exactly those asked for.
    static const std::vector<HullForm> forms = {
        {"trawler", QT_TRANSLATE_NOOP("Text", "Trawler"), {24, 7.2034, 3.8748, 2.6}, 2.85, trawler},
        {"cargo-ship", QT_TRANSLATE_NOOP("Text", "Cargo ship"), {120, 20, 11, 7.5}, 7.2, cargoShip},
        {"keel-yacht", QT_TRANSLATE_NOOP("Text", "Keel yacht"), {9, 3.3, 2.9405, 1.85}, 1.75, keelYacht},
        {"launch", QT_TRANSLATE_NOOP("Text", "Hard-chine launch"), {9, 2.997, 1.4305, 0.55}, 0.95, launch},
        {"catamaran", QT_TRANSLATE_NOOP("Text", "Catamaran"), {20, 8, 3.0111, 1.2}, 2.6, catamaran},
        {"barge", QT_TRANSLATE_NOOP("Text", "Barge"), {40, 12, 3, 1.8}, 3.2, barge},
        {"wigley", QT_TRANSLATE_NOOP("Text", "Wigley hull"), {100, 10, 10, 6.25}, 4.6, wigley},
    };
    return forms;
}

const HullForm& hullForm(const QString& key)
{
    QStringList keys;
    for (const HullForm& form : hullForms()) {
        if (form.key == key)
            return form;
        keys << form.key;
    }
    throw Error(Text::tr("there is no type of hull “%1”; choose from %2").arg(key, keys.join(", ")));
}

Offsets offsetsOf(const HullForm& form, const MainDimensions& dimensions)
{
    const Vec3 scale(dimensions.length / form.usual.length, dimensions.breadth / form.usual.breadth,
                     dimensions.depth / form.usual.depth);
    if (!(scale.minCoeff() > 0))
        throw Error(Text::tr("the length, breadth and depth must be above zero"));
    const double perMetre = std::pow(10.0, std::max(3.0, 4 - std::floor(std::log10(dimensions.breadth))));
    const auto stretch = [&](double& value, double factor) {
        value = std::round(value * factor * perMetre) / perMetre;
    };
    Offsets offsets = form.offsets();
    for (Station& station : offsets.stations) {
        stretch(station.x, scale.x());
        stretch(station.camber, scale.z());
        for (OffsetPoint& point : station.points) {
            stretch(point.y, scale.y());
            stretch(point.z, scale.z());
        }
    }
    for (double& z : offsets.waterlines)
        stretch(z, scale.z());
    if (offsets.waterlines.empty())
        offsets.waterlines = suitableWaterlines(offsets);
    return offsets;
}

MainDimensions inProportion(const HullForm& form, std::optional<double> length, std::optional<double> breadth,
                            std::optional<double> depth, std::optional<double> draft)
{
    const MainDimensions& usual = form.usual;
    const double scale = length.value_or(usual.length) / usual.length;
    const auto scaled = [](double size, double factor) {
        return factor == 1 ? size : roundToDigits(size * factor, 3);
    };
    const double chosenDepth = depth.value_or(scaled(usual.depth, scale));
    return {length.value_or(usual.length), breadth.value_or(scaled(usual.breadth, scale)), chosenDepth,
            draft.value_or(scaled(usual.draft, chosenDepth / usual.depth))};
}

} // namespace evolute
