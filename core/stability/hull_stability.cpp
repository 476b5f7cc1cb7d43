#include "core/stability/hull_stability.h"

#include "core/numerics/parallel.h"
#include "core/numerics/roots.h"

#include <algorithm>

namespace evolute {
namespace {

HeeledShip mirrored(HeeledShip ship)
{
    Immersion& wet = ship.flotation.immersion;
    ship.flotation.water.attitude = {-ship.heel(), ship.trim()};
    wet.buoyancyCentre.y() *= -1;
    wet.flotationCentre.y() *= -1;
    wet.ixy *= -1;
    wet.waterline = {Vec2(wet.waterline.min().x(), -wet.waterline.max().y()),
                     Vec2(wet.waterline.max().x(), -wet.waterline.min().y())};
    ship.gz *= -1;
    ship.kn *= -1;
    ship.trimSlope *= -1;
    ship.gravityCentre.y() *= -1;
    return ship;
}

std::vector<RightingCurve::Sample> samplesOf(const std::vector<HeeledShip>& positions)
{
    std::vector<RightingCurve::Sample> samples;
    samples.reserve(positions.size());
    for (const HeeledShip& ship : positions)
        samples.push_back({ship.heel(), ship.gz, ship.gzSlope});
    return samples;
}

} // namespace

HullStability::HullStability(std::shared_ptr<const Hull> hull, const Condition& condition, double density,
                             std::vector<Liquid> liquids)
    : m_hull(std::move(hull)), m_ship(*m_hull, condition, density, std::move(liquids)),
      m_positions(sweepBothSides()), m_curve(samplesOf(m_positions), m_ship.gm(), m_ship.displacement()),
      m_deckEdgeHeel(findDeckEdgeHeel(m_curve.lowSide()))
{
    if (!m_curve.equilibriumHeel())
        m_warnings << Text::tr("the ship capsizes: there is no stable position within 90° of upright");
    else if (const double rest = std::abs(*m_curve.equilibriumHeel()); rest > 30 * degree)
        m_warnings << Text::tr("the equilibrium heel is %1°").arg(figure(rest / degree, 3));
    if (std::abs(m_ship.upright().trim()) > 10 * degree && !condition.trim)
        m_warnings << Text::tr("the ship trims by %1° when upright; check the LCG")
                          .arg(figure(std::abs(m_ship.upright().trim()) / degree, 3));
    if (const double end = m_curve.lowSide() > 0 ? m_curve.lastHeel() : m_curve.firstHeel();
        std::abs(end) < pi - degree && std::abs(m_curve.maxGzHeel().value_or(0) - end) < 0.01 * degree)
        m_warnings << Text::tr(
            "GZ is still rising where the curve ends, so the true maximum is greater than that given");
    m_warnings << m_hull->deckWarnings();
    if (m_deckEdgeHeel == 0.0 && m_hull->hasDeck())
        m_warnings << Text::tr("the deck edge is under water when the ship is upright");
    if (m_deckEdgeHeel && !m_hull->hasDeck())
        m_warnings
            << Text::tr(
                   "from %1° of heel the water reaches the top of the table of offsets, which is taken as "
                   "a flat, watertight deck")
                   .arg(QLocale().toString(std::abs(*m_deckEdgeHeel) / degree, 'f', 1));
}

bool HullStability::isSymmetric() const
{
    return m_hull->isSymmetric() && m_ship.gravityCentre().y() == 0 && m_ship.liquids().empty();
}

std::vector<HeeledShip> HullStability::sweepBothSides()
{
    std::vector<HeeledShip> starboard;
    std::vector<HeeledShip> positions;
    Warnings ofPort;
    if (isSymmetric()) {
        starboard = sweepToStarboard();
        positions.reserve(2 * starboard.size());
        std::ranges::transform(starboard, std::back_inserter(positions), mirrored);
    } else {
        inParallel(2, {}, [&](std::size_t side) {
            (side == 0 ? starboard : positions) =
                sweep(m_ship.upright(), side == 0 ? 180 : -180, side == 0 ? m_warnings : ofPort);
        });
        m_warnings << ofPort;
        m_warnings.removeDuplicates();
    }
    std::ranges::reverse(positions);
    positions.pop_back();
    positions.insert(positions.end(), starboard.begin(), starboard.end());
    if (positions.size() < 2)
        throw Error(m_warnings.front());
    return positions;
}

std::vector<HeeledShip> HullStability::sweepToStarboard()
{
    // One half is swept from upright and the other from upside down, so that two cores can share the work.
    // The second stands only if she keeps to one branch of trim, and it is the one that the first ends on.
    std::vector<HeeledShip> near;
    std::vector<HeeledShip> far;
    Warnings farWarnings;
    inParallel(2, {}, [&](std::size_t half) {
        try {
            if (half == 0)
                near = sweep(m_ship.upright(), 90, m_warnings);
            else
                far = sweep(m_ship.upsideDown(), 90, farWarnings);
        } catch (const Error& error) {
            farWarnings << error.message();
        }
    });
    if (!m_warnings.isEmpty())
        return near;
    std::ranges::reverse(far);
    const auto jumps = [](const HeeledShip& from, const HeeledShip& to) {
        return std::abs(to.trim() - from.trim() -
                        (to.heel() - from.heel()) * (from.trimSlope + to.trimSlope) / 2) > 0.1 * degree;
    };
    if (!farWarnings.isEmpty() || std::abs(far.front().trim() - near.back().trim()) > 1e-7 ||
        std::ranges::adjacent_find(far, jumps) != far.end())
        far = sweep(near.back(), 180, m_warnings);
    near.insert(near.end(), far.begin() + 1, far.end());
    return near;
}

std::vector<HeeledShip> HullStability::sweep(const HeeledShip& start, int last, Warnings& warnings) const
{
    const int first = static_cast<int>(std::lround(start.heel() / degree));
    std::vector<HeeledShip> positions{start};
    positions.reserve(200);
    try {
        for (int angle = first; angle != last;)
            refine(positions, m_ship.heeled((angle += last > first ? 1 : -1) * degree, positions.back()), 0);
    } catch (const Error& error) {
        warnings << Text::tr("the curve ends early: %1").arg(error.message());
    }
    return positions;
}

/// Appends `to`, and before it as many positions as a cubic needs to follow the curve.
void HullStability::refine(std::vector<HeeledShip>& positions, const HeeledShip& to, int depth) const
{
    // The ends' slopes predict the rise exactly where the curve is a parabola. What they miss is
    // about ten times the cubic's own error at a sharp bend, and far more than that elsewhere.
    const HeeledShip& from = positions.back();
    const double missed = to.gz - from.gz - (to.heel() - from.heel()) * (from.gzSlope + to.gzSlope) / 2;
    const double breadth = m_hull->bounds().sizes().tail<2>().norm();
    if (depth < 14 && std::abs(missed) > 4e-6 * breadth) {
        refine(positions, m_ship.heeled((from.heel() + to.heel()) / 2, from), depth + 1);
        refine(positions, to, depth + 1);
    } else {
        positions.push_back(to);
    }
}

RightingCurve HullStability::solidCurve() const
{
    const double fsc = m_ship.virtualGravityCentre().z() - m_ship.gravityCentre().z();
    std::vector<RightingCurve::Sample> samples;
    for (const HeeledShip& ship : m_positions) {
        const Attitude& axes = ship.flotation.water.attitude;
        const Vec3 shift = ship.gravityCentre - m_ship.gravityCentre();
        samples.push_back({axes.heel, ship.gz - shift.dot(axes.port) + fsc * std::sin(axes.heel),
                           ship.gzSlope + ship.liquidRise + shift.dot(axes.up) + fsc * std::cos(axes.heel)});
    }
    return {std::move(samples), m_ship.gm() + m_ship.freeSurfaceCorrection(), m_ship.displacement()};
}

HeeledShip HullStability::at(double heel) const
{
    m_curve.gz(heel); // refuses a heel outside the curve
    // Come from the upright side, as the sweep did.
    auto from = std::ranges::lower_bound(m_positions, heel - 1e-12, {}, &HeeledShip::heel);
    if (from == m_positions.end() || (from->heel() > heel + 1e-12 && heel > 0))
        --from;
    return m_ship.heeled(heel, *from);
}

Value HullStability::deckEdgeHeel(int side) const
{
    return side == m_curve.lowSide() ? m_deckEdgeHeel : findDeckEdgeHeel(side);
}

Value HullStability::findDeckEdgeHeel(int side) const
{
    const auto freeboard = [&](const HeeledShip& ship) {
        double least = m_hull->body().size();
        for (const Vec3& point : m_hull->deckEdge())
            least = std::min(least, ship.flotation.water.heightOf(point));
        return least;
    };
    return heelWhereGone(freeboard, side);
}

Value HullStability::heelWhereGone(const std::function<double(const HeeledShip&)>& height, int side,
                                   double reach) const
{
    const std::ptrdiff_t upright =
        std::ranges::lower_bound(m_positions, 0.0, {}, &HeeledShip::heel) - m_positions.begin();
    std::pair above(0.0, height(m_ship.upright()));
    if (above.second <= 0)
        return 0.0;
    for (std::ptrdiff_t i = upright + side;
         i >= 0 && i < std::ssize(m_positions) && std::abs(above.first) < reach - 1e-9; i += side) {
        const std::pair next(m_positions[i].heel(), height(m_positions[i]));
        if (next.second <= 0) // she is floated no closer than this
            return findRoot([&](double heel) { return height(at(heel)); }, above, next,
                            1e-10 * m_hull->body().size());
        above = next;
    }
    return std::nullopt;
}

} // namespace evolute
