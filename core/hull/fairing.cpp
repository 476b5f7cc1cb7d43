#include "core/hull/fairing.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/hull/hull.h"
#include "core/hull/shaping/long_lines.h"
#include "core/hull/shaping/panels.h"
#include "core/hull/station_match.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

constexpr int window = 5;

/// The sum of squares that fairing lowers. Each residual is the highest divided difference of up to five
/// points in a row, across their line; it is linear in how far each point moves.
class Unfairness {
public:
    /// A point of a line, and its place along it.
    using Line = std::vector<std::pair<PointRef, double>>;

    explicit Unfairness(const Offsets& offsets) : m_offsets(offsets) {}

    void allow(PointRef ref, const Vec2& direction) { m_unknowns[ref].direction = direction; }

    /// Measures along `across`, or square to the line if that is not given.
    void addLine(const Line& line, const std::optional<Vec2>& across, double importance)
    {
        const auto count = std::min<std::size_t>(line.size(), window);
        for (std::size_t first = 0; count >= 4 && first + count <= line.size(); ++first) {
            const std::span<const Line::value_type> part(line.data() + first, count);
            const Vec2 chord =
                (point(part.back().first).position() - point(part.front().first).position()).normalized();
            addResidual(part, across.value_or(Vec2(chord.y(), -chord.x())), importance);
        }
    }

    /// A place on a station between two of its offsets, which it follows.
    struct Place {
        PointRef below;
        PointRef above;
        double share;
        Vec2 position;
        double x;
    };

    /// The same for five places along the ship.
    void addPlaces(const std::array<Place, window>& places, const Vec2& across, double importance)
    {
        Line part;
        for (const Place& place : places)
            part.emplace_back(place.below, place.x);
        const Eigen::VectorXd weights = differenceWeights(part, importance);
        double residual = 0;
        for (int k = 0; k < window; ++k) {
            residual += weights[k] * across.dot(places[k].position);
            addTerm(places[k].below, weights[k] * (1 - places[k].share) * across);
            addTerm(places[k].above, weights[k] * places[k].share * across);
        }
        m_residuals.push_back(residual);
    }

    /// Gauss–Seidel, each step clipped to the tolerance. `pressure` pushes every point along its direction.
    std::map<PointRef, Vec2> minimise(double tolerance, double pressure = 0)
    {
        constexpr double reluctance = 0.01; // keeps a point that hardly matters where it is
        for (int sweep = 0; sweep < 200; ++sweep) {
            for (auto& [ref, unknown] : m_unknowns) {
                double gradient = reluctance * (unknown.move - pressure);
                double stiffness = reluctance;
                for (const auto& [residual, weight] : unknown.terms) {
                    gradient += weight * m_residuals[residual];
                    stiffness += weight * weight;
                }
                const double step =
                    std::clamp(unknown.move - gradient / stiffness, -tolerance, tolerance) - unknown.move;
                unknown.move += step;
                for (const auto& [residual, weight] : unknown.terms)
                    m_residuals[residual] += weight * step;
            }
        }
        std::map<PointRef, Vec2> moves;
        for (const auto& [ref, unknown] : m_unknowns)
            moves[ref] = unknown.move * unknown.direction;
        return moves;
    }

private:
    struct Unknown {
        Vec2 direction;
        double move = 0;
        std::vector<std::pair<std::size_t, double>> terms;
    };

    const OffsetPoint& point(PointRef ref) const { return m_offsets.stations[ref.station].points[ref.point]; }

    static Eigen::VectorXd differenceWeights(std::span<const Line::value_type> part, double importance)
    {
        Eigen::VectorXd weights = Eigen::VectorXd::Ones(std::ssize(part));
        for (Eigen::Index k = 0; k < weights.size(); ++k)
            for (Eigen::Index other = 0; other < weights.size(); ++other)
                weights[k] /= other == k ? 1 : part[k].second - part[other].second;
        return weights * importance / weights.norm();
    }

    /// Lets the residual that is being made follow a point.
    void addTerm(PointRef ref, const Vec2& weight)
    {
        if (const auto unknown = m_unknowns.find(ref); unknown != m_unknowns.end() && !weight.isZero(0))
            unknown->second.terms.emplace_back(m_residuals.size(), weight.dot(unknown->second.direction));
    }

    void addResidual(std::span<const Line::value_type> part, const Vec2& across, double importance)
    {
        const Eigen::VectorXd weights = differenceWeights(part, importance);
        double residual = 0;
        for (Eigen::Index k = 0; k < weights.size(); ++k) {
            residual += weights[k] * across.dot(point(part[k].first).position());
            addTerm(part[k].first, weights[k] * across);
        }
        m_residuals.push_back(residual);
    }

    const Offsets& m_offsets;
    std::map<PointRef, Unknown> m_unknowns;
    std::vector<double> m_residuals;
};

using Moves = std::map<PointRef, Vec2>;

/// True if a value is one of three equal ones in a row, as in a parallel body, which must not be given a
/// wave.
bool isInLevelRun(int at, int count, const std::function<double(int)>& valueOf)
{
    for (int first = std::max(at - 2, 0); first <= at && first + 2 < count; ++first)
        if (valueOf(first) == valueOf(first + 1) && valueOf(first) == valueOf(first + 2))
            return true;
    return false;
}

/// Offsets that are on no waterline are faired along the lines of the surface that run through them.
void addSurfaceLines(Unfairness& unfairness, const Offsets& offsets, const std::vector<StationCurve>& curves,
                     const std::vector<std::vector<int>>& corners)
{
    const std::vector<Station>& stations = offsets.stations;
    const std::vector<StationMatch> matches = matchesOf(stations, curves);
    const auto placeAt = [&](int station, double girth) {
        const std::vector<StationCurve::Node>& nodes = curves[station].nodes();
        const auto above = std::clamp(std::ranges::lower_bound(nodes, girth, {}, &StationCurve::Node::girth),
                                      nodes.begin() + 1, nodes.end() - 1);
        const StationCurve::Node& below = *std::prev(above);
        return Unfairness::Place{{station, below.point},
                                 {station, above->point},
                                 (girth - below.girth) / (above->girth - below.girth),
                                 curves[station].at(girth),
                                 stations[station].x};
    };
    for (int i = 2; i + 2 < std::ssize(stations); ++i) {
        // Where a knuckle or a fin begins, the surface is meant to change abruptly.
        bool isEven = true;
        for (int k = i - 2; k <= i + 2; ++k)
            isEven = isEven && corners[k].size() == corners[i].size() && curves[k].nodes().size() > 1;
        const std::vector<StationCurve::Node>& nodes = curves[i].nodes();
        for (std::size_t n = curves[i].firstOffset() + 1; isEven && n < curves[i].deckEdge(); ++n) {
            if (nodes[n].sharp || waterlineAt(offsets, nodes[n].position.y()))
                continue;
            std::array<double, window> girths{};
            girths[2] = nodes[n].girth;
            for (const int k : {1, 2}) {
                girths[2 + k] = matches[i + k - 1].follow(0, girths[1 + k], girths[1 + k]);
                girths[2 - k] = matches[i - k].follow(1, girths[3 - k], girths[3 - k]);
            }
            std::array<Unfairness::Place, window> places{};
            for (int k = 0; k < window; ++k)
                places[k] = placeAt(i + k - 2, girths[k]);
            unfairness.addPlaces(places, leftOf((nodes[n + 1].position - nodes[n - 1].position).normalized()),
                                 0.5);
        }
    }
}

/// Points between a station's corners move across it, or along their waterline.
Unfairness sideUnfairness(const Offsets& offsets, const std::vector<GridRow>& rows,
                          const std::set<PointRef>& chosen)
{
    Unfairness unfairness(offsets);
    std::vector<StationCurve> curves;
    std::vector<std::vector<int>> corners;
    for (int i = 0; i < std::ssize(offsets.stations); ++i) {
        const StationCurve& curve = curves.emplace_back(offsets.stations[i], SurfaceKind::Smooth);
        corners.push_back(cornersOf(offsets.stations[i], offsets.surface));
        const std::vector<StationCurve::Node>& nodes = curve.nodes();
        Unfairness::Line run;
        for (std::size_t n = curve.firstOffset(); n <= curve.lastOffset(); ++n) {
            const PointRef ref{i, nodes[n].point};
            run.emplace_back(ref, nodes[n].girth);
            if (nodes[n].sharp || std::ranges::binary_search(corners.back(), ref.point)) {
                unfairness.addLine(std::exchange(run, {run.back()}), {}, 1);
            } else if (chosen.contains(ref)) {
                const Vec2 chord = (nodes[n + 1].position - nodes[n - 1].position).normalized();
                unfairness.allow(ref, waterlineAt(offsets, nodes[n].position.y())
                                          ? Vec2::UnitX()
                                          : Vec2(chord.y(), -chord.x()));
            }
        }
    }
    addSurfaceLines(unfairness, offsets, curves, corners);
    for (std::size_t j = 0; j < offsets.waterlines.size(); ++j) {
        Unfairness::Line run;
        for (int i = 0; i <= std::ssize(rows); ++i) {
            // Stations stand further apart than waterlines, so a true shape varies more between them.
            if (i < std::ssize(rows) && rows[i].halfBreadths[j].point && *rows[i].halfBreadths[j].value > 0)
                run.emplace_back(PointRef{i, *rows[i].halfBreadths[j].point}, offsets.stations[i].x);
            else
                unfairness.addLine(std::exchange(run, {}), Vec2::UnitX(), 0.5);
        }
    }
    return unfairness;
}

/// A long line is faired along the ship only, and keeps its two ends.
Moves lineMoves(const Offsets& offsets, const LongLine& own, int axis, const std::set<PointRef>& chosen,
                double tolerance)
{
    Unfairness unfairness(offsets);
    Unfairness::Line line;
    for (int i = own.first; i <= own.last(); ++i) {
        const PointRef ref{i, own.points[i - own.first]};
        const OffsetPoint& point = offsets.stations[i].points[ref.point];
        // A step, such as the end of a fin, divides the line.
        if (line.size() > 1 && i < own.last()) {
            const auto slopeTo = [&](int station) {
                const Vec3 step = own.places[station - own.first] - own.places[station - own.first - 1];
                return std::abs(step[axis + 1]) / step.x();
            };
            if (slopeTo(i) > 1 + 4 * std::max(slopeTo(i - 1), slopeTo(i + 1)))
                unfairness.addLine(std::exchange(line, {}), Vec2::Unit(axis), 1);
        }
        line.emplace_back(ref, offsets.stations[i].x);
        const bool pinned = axis == 0 ? point.y == 0 : waterlineAt(offsets, point.z).has_value();
        const bool isLevel = isInLevelRun(i - own.first, static_cast<int>(own.places.size()),
                                          [&](int k) { return own.places[k][axis + 1]; });
        if (chosen.contains(ref) && !pinned && !isLevel && i > own.first && i < own.last())
            unfairness.allow(ref, Vec2::Unit(axis));
    }
    unfairness.addLine(line, Vec2::Unit(axis), 1);
    return unfairness.minimise(tolerance);
}

/// Fairing with a pressure on the sides, which may be tried at several strengths.
class Fairing {
public:
    Fairing(const Offsets& offsets, const std::set<PointRef>& chosen, double tolerance)
        : m_offsets(offsets), m_tolerance(tolerance),
          m_sides(sideUnfairness(offsets, rowsOf(offsets), chosen))
    {
        for (const LongLine& line : longLinesOf(offsets))
            for (const int axis : {0, 1})
                for (const auto& [ref, move] : lineMoves(offsets, line, axis, chosen, tolerance))
                    m_lineMoves.try_emplace(ref, Vec2::Zero()).first->second += move;
    }

    /// The faired offsets, and the greatest move.
    std::pair<Offsets, double> at(std::optional<double> pressure = {}) const
    {
        Moves moves = Unfairness(m_sides).minimise(m_tolerance, pressure.value_or(0));
        for (const auto& [ref, move] : m_lineMoves)
            moves.try_emplace(ref, Vec2::Zero()).first->second += move;
        std::pair result(m_offsets, 0.0);
        for (const auto& [ref, wanted] : moves) {
            const Vec2 move = wanted * (m_tolerance / std::max(wanted.norm(), m_tolerance));
            OffsetPoint& point = result.first.stations[ref.station].points[ref.point];
            point.y = std::max(point.y + move.x(), 0.0);
            point.z += move.y();
            result.second = std::max(result.second, move.norm());
        }
        for (std::size_t i = 0; i < m_offsets.stations.size(); ++i)
            if (result.first.stations[i] != m_offsets.stations[i])
                keepCorners(result.first.stations[i], m_offsets.stations[i], !pressure);
        return result;
    }

private:
    /// A corner that only straight runs of offsets made would be rounded once they are not quite straight, so
    /// it is marked. With `keepsPanels`, a straight panel beside it stays straight.
    void keepCorners(Station& station, const Station& original, bool keepsPanels) const
    {
        std::vector<int> ends = cornersOf(original, m_offsets.surface);
        if (ends.empty())
            return;
        for (const int corner : ends)
            station.points[corner].knuckle =
                station.points[corner].knuckle ||
                (m_offsets.surface == SurfaceKind::Smooth && station.points.size() > 3);
        ends.push_back(static_cast<int>(station.points.size()) - 1);
        int from = 0;
        for (const int to : ends) {
            const bool hasGrid = std::any_of(
                original.points.begin() + from + 1, original.points.begin() + std::max(to, from + 1),
                [&](const OffsetPoint& point) { return waterlineAt(m_offsets, point.z).has_value(); });
            if (keepsPanels && !hasGrid && sagOf(original, from, to) < 1e-3) {
                const Station moved = station;
                std::copy(original.points.begin() + from + 1,
                          original.points.begin() + std::max(to, from + 1),
                          station.points.begin() + from + 1);
                carryPanel(station, original, from, to,
                           moved.points[from].position() - original.points[from].position(), Follow::Chord);
                carryPanel(station, original, to, from,
                           moved.points[to].position() - original.points[to].position(), Follow::Chord);
            }
            from = to;
        }
    }

    static std::vector<GridRow> rowsOf(const Offsets& offsets)
    {
        std::vector<GridRow> rows;
        for (std::size_t i = 0; i < offsets.stations.size(); ++i)
            rows.push_back(gridRow(offsets, i));
        return rows;
    }

    const Offsets& m_offsets;
    double m_tolerance;
    Unfairness m_sides;
    Moves m_lineMoves;
};

constexpr int teethPerPiece = 6;

} // namespace

double fair(Offsets& offsets, const std::set<PointRef>& chosen, double tolerance)
{
    auto [faired, greatest] = Fairing(offsets, chosen, tolerance).at();
    offsets = std::move(faired);
    return greatest;
}

double fairKeepingVolume(Offsets& offsets, const std::set<PointRef>& chosen, double tolerance, double draft)
{
    const auto volumeUnder = [draft, middle = boundsOf(offsets).center().x()](const Offsets& table) {
        return Hull({table, {}}).body().immerse(Waterplane::through({middle, 0, draft}, {})).volume;
    };
    const double volume = volumeUnder(offsets);
    const Fairing fairing(offsets, chosen, tolerance);
    const auto excessAt = [&](double pressure) { return volumeUnder(fairing.at(pressure).first) - volume; };
    const double enough = 1e-6 * volume;
    double pressure = 0;
    if (const double excess = excessAt(0); std::abs(excess) > enough) {
        double far = -std::copysign(tolerance / 4, excess);
        double there = excessAt(far);
        for (int round = 0; round < 5 && there * excess > 0; ++round)
            there = excessAt(far *= 6);
        if (there * excess > 0)
            throw Error(
                Text::tr("these points cannot make up for the change in displacement; select more of the "
                         "hull under water, or let the displacement change"));
        pressure = findRoot(excessAt, {0, excess}, {far, there}, enough);
    }
    auto [faired, greatest] = fairing.at(pressure);
    offsets = std::move(faired);
    return greatest;
}

void addTeeth(std::vector<CombTooth>& teeth, const Cubic& piece, double from, double to, int count)
{
    for (int k = 0; k < count; ++k) {
        const double t = (k + 0.5) / count;
        const double slope = piece.slope(t);
        teeth.push_back({{std::lerp(from, to, t), piece.value(t)},
                         Vec2(-slope, 1) * piece.bend(t) / std::pow(1 + slope * slope, 2)});
    }
}

std::vector<CombTooth> stationComb(const Station& station, SurfaceKind kind)
{
    const StationCurve curve(station, kind);
    std::vector<CombTooth> teeth;
    for (std::size_t i = curve.firstOffset(); i < curve.deckEdge(); ++i) {
        for (int k = 0; k < teethPerPiece; ++k) {
            const double girth =
                std::lerp(curve.nodes()[i].girth, curve.nodes()[i + 1].girth, (k + 0.5) / teethPerPiece);
            teeth.push_back({curve.at(girth), curve.curvatureAt(girth)});
        }
    }
    return teeth;
}

std::vector<CombTooth> waterlineComb(const Offsets& offsets, double z)
{
    std::vector<double> xs;
    std::vector<double> ys;
    for (const Station& station : offsets.stations) {
        const StationCurve curve(station, offsets.surface);
        if (const std::optional<double> girth = curve.girthAtHeight(z); girth && curve.at(*girth).x() > 0) {
            xs.push_back(station.x);
            ys.push_back(curve.at(*girth).x());
        }
    }
    std::vector<CombTooth> teeth;
    for (std::size_t i = 0;
         i + 1 < xs.size() && offsets.surface == SurfaceKind::Smooth && offsets.stations.size() >= 4; ++i) {
        addTeeth(teeth, shapePreservingPiece(xs, ys, i), xs[i], xs[i + 1], teethPerPiece);
    }
    return teeth;
}

} // namespace evolute
