#include "core/hull/shaping/line_handles.h"

#include "core/base/error.h"
#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/hull/shaping/batten.h"
#include "core/hull/shaping/chines.h"
#include "core/hull/shaping/panels.h"
#include "core/hull/transom.h"
#include "core/numerics/roots.h"

#include <algorithm>

namespace evolute {

namespace {

/// The spans between handles in which this coordinate is constant, as in a level keel or a parallel body.
std::vector<bool> levelSpans(const LongLine& line, const std::vector<double>& handles, int axis)
{
    std::vector<bool> level;
    for (std::size_t i = 0; i + 1 < handles.size(); ++i) {
        const double from = line.at(handles[i])[axis];
        const double slight = 1e-3 * (handles[i + 1] - handles[i]);
        level.push_back(std::ranges::all_of(std::array{0.25, 0.5, 0.75, 1.0}, [&](double share) {
            return std::abs(line.at(std::lerp(handles[i], handles[i + 1], share))[axis] - from) <= slight;
        }));
    }
    return level;
}

/// The moves of the line's offsets that take a handle by `by`.
Polyline2 movesFor(const LongLine& line, const std::vector<double>& handles, std::size_t handle,
                   const Vec3& by)
{
    const std::array battens{Batten(handles, handle, std::vector<bool>(handles.size() - 1, true)),
                             Batten(handles, handle, levelSpans(line, handles, 1)),
                             Batten(handles, handle, levelSpans(line, handles, 2))};
    // A slide along the ship carries the line's shape with it, and is read off again at the stations.
    LongLine slid = line;
    for (std::size_t i = 0; i < slid.places.size(); ++i) {
        Vec3& place = slid.places[i];
        place.x() += by.x() * battens[0].at(place.x());
        if (i > 0)
            place.x() = std::max(place.x(), slid.places[i - 1].x() + 1e-6);
    }
    LongLine bent = line;
    Polyline3 bends;
    const Vec3 wanted = line.at(handles[handle]) + by;
    for (Vec3& place : bent.places) {
        const double x = place.x();
        double from = x; // the place that has slid here
        if (by.x() != 0 && x > handles[handle - 1] && x < handles[handle + 1])
            from = findRoot([&](double at) { return at + by.x() * battens[0].at(at) - x; },
                            handles[handle - 1], handles[handle + 1]);
        const bool staysCentral = place.y() == 0 && x != handles[handle];
        bends.emplace_back(0, staysCentral ? 0 : battens[1].at(from), battens[2].at(from));
        if (from != x)
            place.tail<2>() = slid.at(x).tail<2>();
    }
    // Between stations the line is interpolated, so the size of the bend is found by trial.
    for (int round = 0; round < 12; ++round) {
        const Vec3 miss = wanted - bent.at(wanted.x());
        if (miss.tail<2>().norm() < 1e-10)
            break;
        for (std::size_t i = 0; i < bends.size(); ++i)
            bent.places[i] += bends[i].cwiseProduct(miss);
    }
    Polyline2 moves;
    for (std::size_t i = 0; i < bends.size(); ++i)
        moves.emplace_back((bent.places[i] - line.places[i]).tail<2>());
    return moves;
}

/// Where `x` comes when the hull is stretched smoothly from `inner` outwards, so that its end moves by `by`.
double stretchedPlace(double x, double end, double inner, double by)
{
    const double share = std::max((x - inner) / (end - inner), 0.0);
    return x + by * share * share * (3 - share) / 2;
}

/// Where on the stem a place in the profile is nearest.
double nearestOnStem(const LongLine& keel, const Vec3& place, double from)
{
    const double to = keel.places.back().x();
    return findGreatest([&](double x) { return -std::hypot(x - place.x(), keel.at(x).z() - place.z()); },
                        from, to, (to - from) / 40);
}

bool slideEnd(Offsets& offsets, const std::vector<LongLine>& lines, std::size_t line,
              std::vector<double>& handles, const Vec3& to)
{
    const LongLine& keel = lines.front();
    const Vec3 from = lines[line].places.back();
    const double least = std::lerp(handles.front(), keel.places.back().x(), 0.6);
    double x = std::clamp(to.x(), least, keel.places.back().x());
    if (to.z() != from.z() && to.x() != from.x())
        x = nearestOnStem(keel, to, least);
    else if (to.z() != from.z() && to.z() > keel.at(least).z() && to.z() < keel.places.back().z())
        x = findRoot([&](double at) { return keel.at(at).z() - to.z(); }, least, keel.places.back().x());
    else if (to.z() != from.z())
        x = to.z() < from.z() ? least : keel.places.back().x();

    // Handles that the end comes near give way to it.
    std::vector<double> kept(handles.begin(), handles.end() - 1);
    while (kept.size() > 1 && kept.back() > std::min(x, from.x()) - 0.2 * (from.x() - handles.front()))
        kept.pop_back();
    const double share = changeWhileSound(offsets, [&](Offsets& tried, double part) {
        endChineOnStem(tried, line, kept.back(), std::lerp(from.x(), x, part));
    });
    if (share > 0) {
        const double end = longLinesOf(offsets)[line].places.back().x();
        const double inner = kept.back();
        for (double& handle : handles)
            if (handle > inner)
                handle = std::lerp(inner, end, (handle - inner) / (from.x() - inner));
    }
    return share == 1;
}

} // namespace

Vec3 transomHandle(const Offsets& offsets)
{
    const auto [lowest, highest] = std::ranges::minmax(offsets.stations.front().points, {}, &OffsetPoint::z);
    const double z = (lowest.z + highest.z) / 2;
    return {Transom(offsets).xAt(z), 0, z};
}

bool moveTransomHandle(Offsets& offsets, double by)
{
    const auto [lowest, highest] = std::ranges::minmax(offsets.stations.front().points, {}, &OffsetPoint::z);
    const double height = std::max(highest.z - lowest.z, sameHeight);
    const double wanted = std::atan(std::tan(offsets.transomRake) + 2 * by / height);
    const double utmost = std::min(60 * degree, std::atan(0.3 * boundsOf(offsets).sizes().x() / height));
    offsets.transomRake = std::round(std::clamp(wanted, -utmost, utmost) / (0.5 * degree)) * 0.5 * degree;
    return std::abs(wanted) <= utmost;
}

bool slidesOnStem(const Offsets& offsets, const std::vector<LongLine>& lines, std::size_t line)
{
    const LongLine& chine = lines[line];
    if (line != 1 || chine.kind != LongLine::Kind::Chine || !endsInPoint(offsets) ||
        lines.front().places.back().y() > 0)
        return false;
    return chine.points.back() == 0 || chine.last() == lines.front().last();
}

bool moveHandle(Offsets& offsets, std::size_t line, std::vector<double>& handles, std::size_t handle,
                const Vec3& to)
{
    return moveHandle(offsets, longLinesOf(offsets), line, handles, handle, to);
}

bool moveHandle(Offsets& offsets, const std::vector<LongLine>& lines, std::size_t line,
                std::vector<double>& handles, std::size_t handle, const Vec3& to)
{
    const LongLine& moved = lines.at(line);
    const bool isEnd = handle == 0 || handle + 1 == handles.size();
    if (handle > 0 && isEnd && slidesOnStem(offsets, lines, line))
        return slideEnd(offsets, lines, line, handles, to);

    Vec3 by = to - moved.at(handles.at(handle));
    const double wanted = by.x();
    // A handle keeps clear of its neighbours, and the end of a line that stops inside the hull keeps its
    // station.
    const double room = 0.4 * (offsets.stations.back().x - offsets.stations.front().x);
    double aft = handle > 0 ? handles[handle] - handles[handle - 1] : 1e6;
    double forward = handle + 1 < handles.size() ? handles[handle + 1] - handles[handle] : 1e6;
    if (isEnd) {
        aft = std::max(aft, room);
        forward = std::max(forward, room);
    }
    const double end = handles[handle];
    const double inner = handle == 0 ? end + forward : end - aft;
    constexpr double utmost = 0.5;
    by.x() = std::clamp(by.x(), -utmost * aft, utmost * forward);
    if (std::abs(by.x()) < 1e-9 || (isEnd && handles[handle] > offsets.stations.front().x &&
                                    handles[handle] < offsets.stations.back().x))
        by.x() = 0;

    const double share = changeWhileSound(offsets, [&](Offsets& tried, double part) {
        const Vec3 step(isEnd ? 0 : part * by.x(), part * by.y(), part * by.z());
        carryLine(tried, lines, line, movesFor(moved, handles, handle, step));
        for (Station& station : tried.stations)
            station.x = isEnd ? stretchedPlace(station.x, end, inner, part * by.x()) : station.x;
    });
    for (double& x : handles)
        x = isEnd ? stretchedPlace(x, end, inner, share * by.x()) : x == end ? x + share * by.x() : x;
    return share == 1 && std::abs(by.x() - wanted) < 1e-9;
}

double fairThroughHandles(Offsets& offsets, std::size_t line, const std::vector<double>& handles)
{
    const std::vector<LongLine> lines = longLinesOf(offsets);
    const LongLine& old = lines.at(line);
    Polyline2 moves(old.places.size(), Vec2::Zero());
    for (const int axis : {1, 2}) {
        std::vector<double> values;
        values.reserve(handles.size());
        for (const double x : handles)
            values.push_back(old.at(x)[axis]);
        // The spline's slopes, held back where it would overshoot (Fritsch and Carlson, 1980).
        std::vector<double> slopes = splineSlopes(handles, values);
        const auto chord = [&](std::size_t i) {
            return (values[i + 1] - values[i]) / (handles[i + 1] - handles[i]);
        };
        for (std::size_t i = 0; i < slopes.size(); ++i) {
            const double before = chord(i > 0 ? i - 1 : 0);
            const double after = chord(std::min(i, slopes.size() - 2));
            if (before * after >= 0) {
                const double limit = 3 * (std::abs(before) < std::abs(after) ? before : after);
                slopes[i] = std::clamp(slopes[i], std::min(limit, 0.0), std::max(limit, 0.0));
            }
        }
        for (std::size_t k = 0; k < moves.size(); ++k) {
            const std::size_t i = intervalOf(handles, old.places[k].x());
            const double width = handles[i + 1] - handles[i];
            const double value = Cubic(width, values[i], values[i + 1], slopes[i], slopes[i + 1])
                                     .value((old.places[k].x() - handles[i]) / width);
            moves[k][axis - 1] = (axis == 1 ? std::max(value, 0.0) : value) - old.places[k][axis];
        }
    }
    Offsets faired = offsets;
    carryLine(faired, lines, line, moves);
    if (!isSound(faired, offsets))
        throw Error(
            Text::tr("a smooth line through these handles would make the hull cross itself; add a handle "
                     "where the line bends sharply"));
    offsets = std::move(faired);
    return std::ranges::max(moves, {}, [](const Vec2& move) { return move.norm(); }).norm();
}

} // namespace evolute
