#include "core/digitizer/tracing/whole_line.h"

#include "core/base/units.h"
#include "core/digitizer/tracing/line_follower.h"

#include <algorithm>

namespace evolute {
namespace {

LineFollower::Way bothWays(LineFollower& follower, const LineFollower::Pose& seed, double length)
{
    LineFollower::Way whole = follower.follow({seed.place, seed.heading + pi}, length);
    const LineFollower::Way onward = follower.follow(seed, length);
    std::ranges::reverse(whole.points);
    whole.points.insert(whole.points.end(), onward.points.begin() + 1, onward.points.end());
    whole.reward += onward.reward;
    return whole;
}

/// A first, short look at what one pen has drawn near the click.
struct FirstLook {
    std::unique_ptr<LineFollower> follower;
    Pen pen;
    int level = 0;
    LineFollower::Pose seed{};
    double merit = -INFINITY;
};

FirstLook firstLook(const InkImage::Layers& layers, int level, const Pen& pen, const Vec2& click,
                    const LineHints& hints)
{
    FirstLook look{std::make_unique<LineFollower>(layers, level, pen, hints), pen, level};
    const double reach = 6 * layers.grain() / (1 << level) + 1;
    const std::optional<LineFollower::Pose> seed = look.follower->seedNear(toLevel(click, level), reach);
    if (!seed)
        return look;
    look.seed = *seed;
    Polyline2 near;
    for (int k = -20; k <= 20; ++k)
        near.emplace_back(seed->place + 1.5 * k * Vec2(std::cos(seed->heading), std::sin(seed->heading)));
    const auto isTooWide = [&](const Polyline2& points) {
        return look.follower->learnStroke(points).width > 4.5 && level + 1 < std::ssize(layers.ink);
    };
    if (isTooWide(near) && layers.ink[level].total() > 1'500'000)
        return firstLook(layers, level + 1, pen, click, hints);
    // The click may be on a marker or in a gap, so start again from a plain part of the line, with its own
    // stroke.
    LineFollower::Way way;
    for (int pass = 0; pass < 2; ++pass) {
        way = bothWays(*look.follower, look.seed, 70);
        if (way.points.size() < 8)
            return look;
        if (isTooWide(way.points))
            return firstLook(layers, level + 1, pen, click, hints);
        const std::size_t middle = way.points.size() / 2;
        const Vec2 chord = way.points[middle + 3] - way.points[middle - 3];
        look.seed = {way.points[middle], std::atan2(chord.y(), chord.x())};
    }
    // Any pen sees a line of another colour faintly, and must lose to the one that drew it.
    look.merit = 0.5 * std::min(look.follower->stroke().strength, 1.0) +
                 std::min(way.reward, 70.0) / (look.follower->isOnGridLine() ? 200 : 70) + way.reward / 1000 -
                 0.4 * (seed->place - toLevel(click, level)).norm() / reach;
    return look;
}

} // namespace

std::optional<RoughLine> roughLineAt(const InkImage::Layers& layers, const Vec2& click,
                                     const LineHints& hints, double reach)
{
    FirstLook best;
    for (const Pen& pen :
         hints.colour ? std::vector{Pen{hints.colour->normalized()}} : pensNear(layers, {click}))
        if (FirstLook look = firstLook(layers, 0, pen, click, hints); look.merit > best.merit)
            best = std::move(look);
    if (!best.follower)
        return std::nullopt;
    LineFollower::Way way = bothWays(*best.follower, best.seed, reach / (1 << best.level));
    for (Vec2& point : way.points)
        point = fromLevel(point, best.level);
    return way.reward < 20 ? std::nullopt : std::optional(RoughLine{best.pen, way.points});
}

} // namespace evolute
