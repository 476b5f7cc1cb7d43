#include "core/digitizer/tracing/cheapest_path.h"

#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <queue>

namespace evolute {
namespace {

constexpr int headings = 32;
constexpr double strideLength = 5;
constexpr int unreached = 1 << 30;

/// From each pixel, the cost to the goal if turning were free: a floor that steers the real search.
/// Dial's algorithm, stopped a little past the start.
std::vector<int> costsToGoal(const CostMap& map, int start, int goal)
{
    std::vector<int> cost(map.costs.size(), unreached);
    std::array<std::vector<int>, 512> buckets;
    cost[goal] = 0;
    buckets[0].push_back(goal);
    int now = 0;
    for (std::size_t waiting = 1; waiting > 0 && now - 60 * CostMap::unit < cost[start]; ++now) {
        std::vector<int>& bucket = buckets[now % buckets.size()];
        for (const int at : bucket) {
            const int x = at % map.width;
            const int y = at / map.width;
            if (cost[at] != now || x == 0 || y == 0 || x + 1 == map.width || y + 1 == map.height)
                continue;
            for (int dy = -1; dy <= 1; ++dy) {
                for (int dx = -1; dx <= 1; ++dx) {
                    const int next = at + dy * map.width + dx;
                    const int total =
                        now + (dx != 0 && dy != 0 ? map.costs[next] * 13 / 10 : map.costs[next] * 19 / 20);
                    if (total < cost[next]) {
                        cost[next] = total;
                        buckets[total % buckets.size()].push_back(next);
                        ++waiting;
                    }
                }
            }
        }
        waiting -= bucket.size();
        bucket.clear();
    }
    for (int& value : cost)
        value = std::min(value, now);
    return cost;
}

/// A* over pixel and heading, in strides long enough to tell one heading from the next.
class PathSearch {
public:
    PathSearch(const CostMap& map, const Eigen::Vector2i& from, const Eigen::Vector2i& to)
        : m_map(map), m_goal(to), m_stiffness(std::clamp((to - from).cast<float>().norm() / 80, 1.0F, 4.0F)),
          m_floor(costsToGoal(map, indexOf(from), indexOf(to))), m_blockOf(map.costs.size(), -1)
    {
        for (int heading = 0; heading < headings; ++heading) {
            const Vec2 way = strideLength * Vec2(std::cos(2 * pi * heading / headings),
                                                 std::sin(2 * pi * heading / headings));
            m_strides[heading].step = way.array().round().cast<int>();
            for (int k = 0; k < 5; ++k)
                m_strides[heading].passes[k] = indexOf(
                    (m_strides[heading].step.cast<double>() * (k + 1) / 5).array().round().cast<int>());
        }
        for (int heading = 0; heading < headings; ++heading)
            reach(indexOf(from), heading, 0, -1);
    }

    Polyline2 run()
    {
        while (!m_queue.empty()) {
            const auto [priority, state] = m_queue.top();
            m_queue.pop();
            const int pixel = m_pixels[state / headings];
            if (priority != m_states[state].cost + static_cast<float>(m_floor[pixel]))
                continue;
            if ((placeOf(pixel) - m_goal).squaredNorm() <= 10)
                return pathTo(state);
            expand(state, pixel);
        }
        return {};
    }

private:
    struct Stride {
        Eigen::Vector2i step;
        std::array<int, 5> passes;
    };
    struct State {
        float cost = 1e30F;
        int parent = -1;
    };

    int indexOf(const Eigen::Vector2i& place) const { return place.y() * m_map.width + place.x(); }
    Eigen::Vector2i placeOf(int index) const { return {index % m_map.width, index / m_map.width}; }

    void reach(int pixel, int heading, float cost, int parent)
    {
        if (m_blockOf[pixel] < 0) {
            m_blockOf[pixel] = static_cast<int>(m_pixels.size());
            m_pixels.push_back(pixel);
            m_states.resize(m_states.size() + headings);
            m_cornered.push_back(false);
        }
        const int state = m_blockOf[pixel] * headings + heading;
        if (cost < m_states[state].cost) {
            m_states[state] = {cost, parent};
            m_queue.emplace(cost + static_cast<float>(m_floor[pixel]), state);
        }
    }

    void expand(int state, int pixel)
    {

        const float corner = m_stiffness * 30 * CostMap::unit;
        const std::array<float, 3> turns{0, 0.25F * CostMap::unit, m_stiffness * 2.5F * CostMap::unit};
        // A corner costs the same from any heading, so only the first to arrive need try them all.
        const int sweep = m_cornered[state / headings] ? 2 : headings * 3 / 8;
        m_cornered[state / headings] = true;
        for (int turn = -sweep; turn <= sweep; ++turn) {
            const int heading = (state + turn + headings) % headings;
            const Stride& stride = m_strides[heading];
            const Eigen::Vector2i next = placeOf(pixel) + stride.step;
            if (next.minCoeff() < 0 || next.x() >= m_map.width || next.y() >= m_map.height)
                continue;
            int sum = 0;
            for (const int offset : stride.passes)
                sum += m_map.costs[pixel + offset];
            const float cost = static_cast<float>(sum) * stride.step.cast<float>().norm() / 5 +
                               (std::abs(turn) <= 2 ? turns[std::abs(turn)] : corner);
            reach(indexOf(next), heading, m_states[state].cost + cost, state);
        }
    }

    Polyline2 pathTo(int state) const
    {
        Polyline2 path{m_goal.cast<double>()};
        for (state = m_states[state].parent < 0 ? state : m_states[state].parent; state >= 0;
             state = m_states[state].parent)
            path.emplace_back(placeOf(m_pixels[state / headings]).cast<double>());
        std::ranges::reverse(path);
        return path;
    }

    const CostMap& m_map;
    Eigen::Vector2i m_goal;
    // A long path gains more from a detour along heavier lines, so its corners must cost more.
    float m_stiffness;
    std::vector<int> m_floor;
    std::array<Stride, headings> m_strides{};
    // States are made, a block of all headings at a time, only for the pixels that the search meets.
    std::vector<int> m_blockOf;
    std::vector<int> m_pixels;
    std::vector<State> m_states;
    std::vector<bool> m_cornered;
    std::priority_queue<std::pair<float, int>, std::vector<std::pair<float, int>>, std::greater<>> m_queue;
};

} // namespace

Polyline2 cheapestPath(const CostMap& map, const Eigen::Vector2i& from, const Eigen::Vector2i& to)
{
    const Polyline2 path = PathSearch(map, from, to).run();
    return path.empty() ? Polyline2{from.cast<double>(), to.cast<double>()} : path;
}

} // namespace evolute
