#include "core/hull/hull_splines.h"

#include "core/geometry/creases.h"
#include "core/geometry/polygon.h"
#include "core/hull/half_sections.h"
#include "core/hull/seams.h"
#include "core/numerics/steps.h"

#include <algorithm>
#include <span>

namespace evolute {
namespace {

/// The skin between two seams.
struct Strake {
    std::span<const GirthedSection> sections;
    const Seam& lower;
    const Seam& upper;

    Vec3 pointAt(std::size_t section, double share) const
    {
        const Vec2 point = sections[section].at(std::lerp(lower[section], upper[section], share));
        return {sections[section].x, point.x(), point.y()};
    }

    /// False where it has no width, or lies in the centreplane.
    bool existsAt(std::size_t section, double tolerance) const
    {
        return upper[section] - lower[section] > tolerance &&
               std::ranges::any_of(std::array{0.0, 0.2, 0.5, 0.8, 1.0},
                                   [&](double share) { return pointAt(section, share).y() > tolerance; });
    }

    SplinePatch patch(std::size_t first, std::size_t last, int parts) const
    {
        const std::vector<double> shares = evenValues(0, 1, parts);
        std::vector<double> xs;
        std::vector<Polyline3> rows;
        for (std::size_t i = first; i <= last; ++i) {
            xs.push_back(sections[i].x);
            Polyline3& row = rows.emplace_back();
            for (const double share : shares)
                row.push_back(pointAt(i, 1 - share)); // downwards, to face outwards
        }
        return patchThrough(rows, xs, shares);
    }

    /// The fewest parts across it that keep the mean distance from the sections within `tolerance`.
    int partsWithin(double tolerance) const
    {
        for (const int parts : {1, 4, 7, 11, 17, 25}) {
            const SplinePatch trial = patch(0, sections.size() - 1, parts);
            const std::vector<double> shares = evenValues(0, 1, 3 * parts + 1);
            double sum = 0;
            double worst = 0;
            for (std::size_t i = 0; i < sections.size(); ++i) {
                const SplineCurve curve = trial.curveAt(sections[i].x);
                for (std::size_t k = 1; k + 1 < shares.size(); ++k) {
                    const Vec3 along =
                        (pointAt(i, 1 - shares[k + 1]) - pointAt(i, 1 - shares[k - 1])).normalized();
                    const double distance =
                        (pointOn(curve, shares[k]) - pointAt(i, 1 - shares[k])).cross(along).norm();
                    sum += distance;
                    // The end sections must also meet the next patch.
                    worst = std::max(worst, (i == 0 || i + 1 == sections.size() ? 8 : 1) * distance);
                }
            }
            if (sum < tolerance * static_cast<double>(sections.size() * shares.size()) &&
                worst < 25 * tolerance)
                return parts;
        }
        return 37;
    }
};

/// `curves` run down the port side of an end section, from the deck to the keel.
void closeEnd(SplineBody& skin, const std::vector<SplineCurve>& curves, bool facesAft, double tolerance)
{
    std::vector<SplineCurve> ring;
    for (const SplineCurve& curve : curves) {
        ring.push_back(curve);
        const bool isCentral = curve.poles.back().y() < tolerance;
        if (!isCentral && (curve.poles.back() - ring.front().poles.front()).norm() > tolerance)
            continue;
        SplineBody port{{}, {std::exchange(ring, {})}};
        SplineBody starboard = transformed(port, Eigen::Affine3d(Eigen::Scaling(1.0, -1.0, 1.0)));
        std::vector<SplineCurve>& target = isCentral ? port.flats[0] : port.flats.emplace_back();
        target.insert(target.end(), starboard.flats[0].begin(), starboard.flats[0].end());
        for (std::vector<SplineCurve>& flat : port.flats) {
            if (!facesAft) {
                std::ranges::reverse(flat);
                std::ranges::transform(flat, flat.begin(), reversed);
            }
            skin.flats.push_back(std::move(flat));
        }
    }
}

/// The port side's patches, and the curves in which they meet the aft and the forward end.
struct PortSide {
    SplineBody skin;
    std::array<std::vector<SplineCurve>, 2> ends;
};

void addStretch(PortSide& side, const std::vector<GirthedSection>& all, const Stretch& stretch,
                double nothing, double tolerance)
{
    const std::span sections = std::span(all).subspan(stretch.first, stretch.last - stretch.first + 1);
    std::vector<Strake> strakes;
    std::vector<int> parts;
    for (std::size_t k = stretch.seams.size() - 1; k > 0; --k) {
        strakes.push_back({sections, stretch.seams[k - 1], stretch.seams[k]});
        parts.push_back(strakes.back().partsWithin(tolerance));
    }
    const auto presentOver = [&](std::size_t interval) {
        std::vector<bool> present(strakes.size());
        std::transform(strakes.begin(), strakes.end(), present.begin(), [&](const Strake& strake) {
            return strake.existsAt(interval, nothing) || strake.existsAt(interval + 1, nothing);
        });
        return present;
    };
    // Where one strake begins or ends all are divided, so that neighbours share the same edge.
    for (std::size_t first = 0, last = 1; last < sections.size(); first = last++) {
        const std::vector<bool> present = presentOver(first);
        while (last + 1 < sections.size() && presentOver(last) == present)
            ++last;
        for (std::size_t k = 0; k < strakes.size(); ++k) {
            if (!present[k])
                continue;
            const SplinePatch& patch =
                side.skin.patches.emplace_back(strakes[k].patch(first, last, parts[k]));
            if (stretch.first + first == 0 && strakes[k].existsAt(first, nothing))
                side.ends[0].push_back(patch.end(false));
            if (stretch.first + last + 1 == all.size() && strakes[k].existsAt(last, nothing))
                side.ends[1].push_back(patch.end(true));
        }
    }
}

/// The port side's patches, and both sides of the ends.
SplineBody portSkin(const std::vector<GirthedSection>& sections, double girth, double tolerance)
{
    const double nothing = 1e-6 * girth;
    PortSide side;
    for (const Stretch& stretch : stretchesOf(sections, girth))
        addStretch(side, sections, stretch, nothing, tolerance);
    closeEnd(side.skin, side.ends[0], true, nothing);
    closeEnd(side.skin, side.ends[1], false, nothing);
    return side.skin;
}

/// Of both sides below a height: ∮ y dz of the sections, by Gauss's rule between them.
double volumeBelow(const SplineBody& port, double height)
{
    double volume = 0;
    for (const SplinePatch& patch : port.patches) {
        const std::vector<double> shares = evenValues(0, 1, 400);
        for (std::size_t i = 1; i < patch.u.values.size(); ++i) {
            const double width = patch.u.values[i] - patch.u.values[i - 1];
            for (const double along : width > 0 ? std::vector{0.2113249, 0.7886751} : std::vector<double>()) {
                const SplineCurve curve = patch.curveAt(patch.u.values[i - 1] + along * width);
                Vec3 last = curve.poles.front();
                for (const double share : shares) {
                    const Vec3 next = pointOn(curve, share);
                    volume += width * (last.y() + next.y()) / 2 *
                              (std::min(last.z(), height) - std::min(next.z(), height));
                    last = next;
                }
            }
        }
    }
    return volume;
}

std::vector<GirthedSection> sectionsAt(const Hull& hull, const std::vector<Segment>& creases,
                                       const std::vector<double>& xs)
{
    const Box& box = hull.bounds();
    std::vector<GirthedSection> sections;
    for (const double x : xs) {
        HalfSection section = halfSection(hull, creases, x);
        if (section.line.size() < 2)
            throw Error(Text::tr("the hull is in separate pieces along its length"));
        // What is cut just inside a sharp stem is a sliver, and stands for the stem itself.
        const bool isEnd = x == xs.front() || x == xs.back();
        if (isEnd && boundsOf({section.line}).max().x() < 4e-3 * box.sizes().y())
            for (Vec2& point : section.line)
                point.x() = 0;
        sections.emplace_back(!isEnd            ? x
                              : x == xs.front() ? box.min().x()
                                                : box.max().x(),
                              std::move(section));
    }
    return sections;
}

/// Closer towards the ends. Even ones would fall on a mesh's vertices, where it stands furthest out.
std::vector<double> unevenStations(const Box& box, int count)
{
    std::vector<double> xs;
    for (const double share : evenValues(-1, 1, count))
        xs.push_back(box.center().x() + box.sizes().x() / 2 * std::sin(1.1 * share) / std::sin(1.1));
    return xs;
}

} // namespace

HullSplines splinesOf(const Hull& hull, const std::vector<double>& stations)
{
    checkSymmetry(hull);
    const Box& box = hull.bounds();
    const double girth = box.sizes().tail<2>().norm();
    const std::vector<Segment> creases = creasesOf(hull.mesh());
    HullSplines best;
    double leastMiss = INFINITY;
    for (const auto& [count, tolerance] :
         {std::pair(30, 1.5e-4), {45, 1e-4}, {65, 7e-5}, {95, 5e-5}, {140, 4e-5}, {210, 3e-5}}) {
        const std::vector<double> xs = stationPositions(hull, count,
                                                        !stations.empty() && std::ssize(stations) <= count
                                                            ? stations
                                                            : unevenStations(box, (count / 2) | 1));
        const SplineBody port = portSkin(sectionsAt(hull, creases, xs), girth, tolerance * girth);
        const auto change = [&](double height) {
            return volumeBelow(port, height) / hull.body().immerse({{}, height}).volume - 1;
        };
        const double whole = change(box.max().z() + girth);
        const double miss = std::max(std::abs(whole), std::abs(change(box.center().z())) / 1.5);
        if (miss < leastMiss) {
            best = {port, whole};
            leastMiss = miss;
        }
        if (miss < 1.5e-4)
            break;
    }
    for (const SplinePatch& patch : std::vector(best.skin.patches))
        best.skin.patches.push_back(transformed(patch, Eigen::Affine3d(Eigen::Scaling(1.0, -1.0, 1.0))));
    return best;
}

} // namespace evolute
