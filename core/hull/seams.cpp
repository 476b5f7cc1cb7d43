#include "core/hull/seams.h"

#include "core/geometry/polygon.h"
#include "core/numerics/cubic.h"

#include <algorithm>
#include <set>

namespace evolute {
namespace {

/// A knuckle, followed from section to section.
struct Track {
    std::size_t first;
    std::vector<double> girths;
    Polyline2 points;
    bool isCentral = false; ///< Somewhere it parts the skin from the centreplane.

    std::size_t last() const { return first + girths.size() - 1; }
};

std::vector<Track> tracksOf(const std::vector<GirthedSection>& sections, double size)
{
    std::vector<Track> tracks;
    for (std::size_t i = 0; i < sections.size(); ++i) {
        const GirthedSection& section = sections[i];
        // The nearest pairs first, measured from where each track is heading.
        std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
        for (std::size_t t = 0; t < tracks.size(); ++t) {
            const Polyline2& points = tracks[t].points;
            if (tracks[t].last() + 1 != i)
                continue;
            const double step = section.x - sections[i - 1].x;
            const Vec2 heading = points.size() < 2
                                     ? Vec2::Zero()
                                     : Vec2((points.back() - points[points.size() - 2]) *
                                            std::min(step / (sections[i - 1].x - sections[i - 2].x), 2.0));
            for (const std::size_t corner : section.corners)
                if (const double distance = (section.line[corner] - points.back() - heading).norm();
                    distance < std::min(0.03 * size + 3 * step, 0.25 * size))
                    pairs.emplace_back(distance +
                                           0.1 * std::abs(section.girths[corner] - tracks[t].girths.back()),
                                       t, corner);
        }
        std::ranges::sort(pairs);
        std::vector<std::size_t> left = section.corners;
        const auto extend = [&](Track& track, std::size_t corner) {
            track.girths.push_back(section.girths[corner]);
            track.points.push_back(section.line[corner]);
            track.isCentral = track.isCentral ||
                              (section.line[corner].x() < 1e-6 * size && i > 0 && i + 1 < sections.size());
        };
        for (const auto& [distance, t, corner] : pairs)
            if (tracks[t].last() < i && std::erase(left, corner) > 0)
                extend(tracks[t], corner);
        for (const std::size_t corner : left)
            extend(tracks.emplace_back(Track{i}), corner);
    }
    return tracks;
}

/// Carries a track on over the smooth skin, from each section to the nearest point of the next.
void lengthen(Track& track, std::size_t first, std::size_t last, const std::vector<GirthedSection>& sections)
{
    while (track.first > first) {
        const GirthedSection& section = sections[--track.first];
        track.girths.insert(track.girths.begin(), section.nearestGirth(track.points.front()));
        track.points.insert(track.points.begin(), section.at(track.girths.front()));
    }
    while (track.last() < last) {
        const GirthedSection& section = sections[track.last() + 1];
        track.girths.push_back(section.nearestGirth(track.points.back()));
        track.points.push_back(section.at(track.girths.back()));
    }
}

/// The longest knuckles, each lengthened to the first section that lacks it, or to a division close beyond
/// that.
std::vector<Track> chosenTracks(const std::vector<GirthedSection>& sections, double size,
                                std::set<std::size_t>& divisions)
{
    constexpr std::size_t mostKnuckles = 10;
    const double length = sections.back().x - sections.front().x;
    const auto lengthOf = [&](const Track& track) {
        return sections[track.last()].x - sections[track.first].x;
    };
    std::vector<Track> tracks = tracksOf(sections, size);
    std::ranges::stable_sort(tracks, std::greater{}, lengthOf);
    std::vector<Track> chosen;
    for (Track& track : tracks) {
        if (!track.isCentral && (chosen.size() >= mostKnuckles || lengthOf(track) < 0.05 * length))
            continue;
        const auto nearOf = [&](std::size_t own, std::size_t division) {
            return !track.isCentral && std::abs(sections[own].x - sections[division].x) < 0.04 * length
                       ? division
                       : own;
        };
        const std::size_t first = track.first - (track.first > 0 ? 1 : 0);
        const std::size_t last = std::min(track.last() + 1, sections.size() - 1);
        lengthen(track, nearOf(first, *std::prev(divisions.upper_bound(first))),
                 nearOf(last, *divisions.lower_bound(last)), sections);
        divisions.insert({track.first, track.last()});
        chosen.push_back(std::move(track));
    }
    return chosen;
}

} // namespace

GirthedSection::GirthedSection(double position, HalfSection section)
    : HalfSection(std::move(section)), x(position), girths{0}
{
    for (std::size_t i = 1; i < line.size(); ++i)
        girths.push_back(girths.back() + (line[i] - line[i - 1]).norm());
}

Vec2 GirthedSection::at(double girth) const
{
    const std::size_t i = intervalOf(girths, girth);
    const double width = girths[i + 1] - girths[i];
    return girth >= girths[i + 1] || width == 0
               ? line[i + 1]
               : line[i] + (line[i + 1] - line[i]) * ((girth - girths[i]) / width);
}

double GirthedSection::nearestGirth(const Vec2& point) const
{
    double nearest = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        if (const double girth =
                std::lerp(girths[i - 1], girths[i], nearestFraction(line[i - 1], line[i], point));
            (at(girth) - point).norm() < (at(nearest) - point).norm())
            nearest = girth;
    return nearest;
}

std::vector<Stretch> stretchesOf(const std::vector<GirthedSection>& sections, double size)
{
    std::set<std::size_t> divisions{0, sections.size() - 1};
    const std::vector<Track> tracks = chosenTracks(sections, size, divisions);
    std::vector<Stretch> stretches;
    for (auto end = std::next(divisions.begin()); end != divisions.end(); ++end) {
        Stretch& stretch = stretches.emplace_back(Stretch{*std::prev(end), *end});
        for (std::size_t i = stretch.first; i <= stretch.last; ++i) {
            std::vector<double> girths{0, sections[i].girths.back()};
            for (const Track& track : tracks)
                if (track.first <= stretch.first && track.last() >= stretch.last)
                    girths.push_back(track.girths[i - track.first]);
            std::ranges::sort(girths);
            stretch.seams.resize(girths.size());
            for (std::size_t k = 0; k < girths.size(); ++k)
                stretch.seams[k].push_back(girths[k]);
        }
    }
    return stretches;
}

} // namespace evolute
