#include "core/hydrostatics/targets.h"

#include "core/base/quoting.h"
#include "core/numerics/parallel.h"

#include <Eigen/Dense>

#include <algorithm>
#include <numeric>

namespace evolute {

namespace {

// Misses are shares of the target, or for LCB of the length.
constexpr double aimedMiss = 2e-6;
constexpr double allowedMiss = 1e-4;

ShapeModes::Freedom freedomFor(const Targets& targets, Value spared)
{
    // Only a taper can part KM from the displacement of a wall-sided hull.
    return {.breadth = !targets.keepsBreadth,
            .taper = !targets.keepsBreadth && targets.kmt && (targets.displacement || targets.cp),
            .shifts = !spared && (targets.lcb || targets.cp),
            .spared = spared};
}

HullShape withoutParts(HullShape shape)
{
    shape.parts.clear();
    return shape;
}

} // namespace

Targets Locks::targetsFor(const Hydrostatics& present) const
{
    Targets targets{.draft = present.draft.value_or(0), .keepsBreadth = keepsBreadth};
    for (std::size_t k = 0; k < held.size(); ++k)
        if (held[k])
            targets.*targetFigures[k].wanted = present.*targetFigures[k].found;
    return targets;
}

Reshaper::Reshaper(const HullShape& shape, std::optional<Perpendiculars> perpendiculars, double density,
                   const Targets& targets, Value spared)
    : Reshaper(shape, Hull(withoutParts(shape), perpendiculars), density, targets, spared)
{
}

Reshaper::Reshaper(const HullShape& shape, const Hull& hull, double density, const Targets& targets,
                   Value spared)
    : m_perpendiculars(hull.perpendiculars()), m_density(density), m_targets(targets),
      m_length(hull.length()), m_modes(shape, hull, freedomFor(targets, spared)),
      m_metric(m_modes.metric(hull.mesh())), m_amounts(Eigen::VectorXd::Zero(m_modes.count()))
{
    const Hydrostatics figures = hydrostaticsAt(hull, hull.waterplane(targets.draft), density);
    if (!figures.lwl || lowestDeckHeight(hull) < targets.draft - 1e-9 * m_length)
        throw Error(Text::tr("the draught must lie between the keel, at %1, and the deck edge, at %2")
                        .arg(quoted(Quantity::Length, hull.bounds().min().z(), 4),
                             quoted(Quantity::Length, lowestDeckHeight(hull), 4)));
    for (const auto& [wanted, found] : targetFigures) {
        const QString title = hydrostaticColumn(found).title;
        if (targets.*wanted && !(figures.*found))
            throw Error(Text::tr("the hull has no %1 at this draught").arg(title));
        if (targets.*wanted && (wanted == &Targets::displacement || wanted == &Targets::cp) &&
            !(targets.*wanted > 0))
            throw Error(Text::tr("the target for %1 must be above zero").arg(title));
    }
    // Modes that nearly cancel would cost nothing together, and so grow wild.
    m_metric.diagonal() = 1.1 * m_metric.diagonal().array() + 1e-3 * m_metric.diagonal().maxCoeff();
    m_metric /= m_metric.diagonal().maxCoeff();
}

std::optional<Hydrostatics> Reshaper::figuresOf(const HullShape& shape, const Eigen::VectorXd& amounts) const
{
    try {
        const Hull hull(m_modes.applied(shape, amounts), m_perpendiculars);
        const Hydrostatics figures = hydrostaticsAt(hull, hull.waterplane(m_targets.draft), m_density);
        for (const auto& [wanted, found] : targetFigures)
            if (m_targets.*wanted && !(figures.*found))
                return std::nullopt;
        return figures;
    } catch (const Error&) {
        return std::nullopt;
    }
}

Eigen::VectorXd Reshaper::missOf(const Hydrostatics& figures) const
{
    Eigen::VectorXd miss = Eigen::VectorXd::Zero(targetFigures.size());
    for (Eigen::Index k = 0; k < miss.size(); ++k) {
        const auto& [wanted, found] = targetFigures[k];
        if (const Value target = m_targets.*wanted)
            miss[k] = ((figures.*found).value_or(0) - *target) /
                      (wanted == &Targets::lcb   ? m_length / 4
                       : wanted == &Targets::kmt ? std::max(std::abs(*target), 1e-3 * m_length)
                                                 : *target);
    }
    return miss;
}

void Reshaper::findSlopes(HullShape shape)
{
    // The parts are slow to fit, and what they add to the slopes is learnt from the steps.
    shape.parts.clear();
    const Eigen::Index count = m_modes.count();
    std::vector<std::optional<Hydrostatics>> probes(count + 1);
    const auto probeOf = [&](Eigen::Index k) { return m_amounts[k] > 0 ? -0.01 : 0.01; };
    inParallel(probes.size(), {}, [&](std::size_t index) {
        Eigen::VectorXd amounts = m_amounts;
        if (const auto k = static_cast<Eigen::Index>(index); k < count)
            amounts[k] += probeOf(k);
        probes[index] = figuresOf(shape, amounts);
    });
    m_slopes = Eigen::MatrixXd::Zero(targetFigures.size(), count);
    const std::optional<Hydrostatics>& here = probes.back();
    for (Eigen::Index k = 0; k < count; ++k)
        if (const std::optional<Hydrostatics>& there = probes[k]; here && there)
            m_slopes.col(k) = (missOf(*there) - missOf(*here)) / probeOf(k);
}

Eigen::VectorXd Reshaper::stepFor(const Eigen::VectorXd& miss, double damping) const
{
    // A mode that would pass its limit goes to it and stays, and the others do the rest.
    Eigen::VectorXd step = Eigen::VectorXd::Zero(m_modes.count());
    std::vector<Eigen::Index> free(m_modes.count());
    std::iota(free.begin(), free.end(), 0);
    while (!free.empty()) {
        step(free).setZero();
        const Eigen::MatrixXd slopes = m_slopes(Eigen::all, free);
        const Eigen::MatrixXd ways = Eigen::MatrixXd(m_metric(free, free)).ldlt().solve(slopes.transpose());
        Eigen::MatrixXd effects = slopes * ways;
        effects.diagonal().array() += damping;
        step(free) = -ways * effects.ldlt().solve(miss + m_slopes * step);
        const auto excess = [&](Eigen::Index k) {
            return std::abs(m_amounts[k] + step[k]) / m_modes.limits()[k];
        };
        const auto worst = std::ranges::max_element(free, {}, excess);
        if (excess(*worst) <= 1)
            break;
        step[*worst] =
            std::copysign(m_modes.limits()[*worst], m_amounts[*worst] + step[*worst]) - m_amounts[*worst];
        free.erase(worst);
    }
    return step;
}

QString Reshaper::shortfallOf(const Hydrostatics& figures) const
{
    const Eigen::VectorXd miss = missOf(figures);
    QStringList nearest;
    for (Eigen::Index k = 0; k < miss.size(); ++k) {
        const auto& [wanted, found] = targetFigures[k];
        const Column column = hydrostaticColumn(found);
        if (std::abs(miss[k]) > allowedMiss)
            nearest << Text::tr("%1 %2 in place of %3")
                           .arg(column.title,
                                quoted(column.quantity, (figures.*found).value_or(0), 5).trimmed(),
                                quoted(column.quantity, (m_targets.*wanted).value_or(0), 5).trimmed());
    }
    if (nearest.isEmpty())
        return {};
    return (m_targets.keepsBreadth
                ? Text::tr("the targets are out of reach at this breadth; the nearest hull has %1")
                : Text::tr("the targets are out of reach; the nearest hull has %1"))
        .arg(nearest.join("; "));
}

Reshaped Reshaper::solve(const HullShape& shape)
{
    std::optional<Hydrostatics> first = figuresOf(shape, m_amounts);
    if (!first) {
        m_amounts.setZero();
        const Hull hull(shape, m_perpendiculars);
        first = hydrostaticsAt(hull, hull.waterplane(m_targets.draft), m_density);
    }
    Hydrostatics figures = *first;
    Eigen::VectorXd miss = missOf(figures);
    constexpr double leastDamping = 1e-9;
    double damping = leastDamping;
    bool isFresh = false;
    bool needsSlopes = m_slopes.size() == 0;
    for (int round = 0, stalls = 0; round < 50 && stalls < 5 && miss.norm() > aimedMiss; ++round) {
        if (std::exchange(needsSlopes, false)) {
            findSlopes(shape);
            isFresh = true;
        }
        const Eigen::VectorXd step = stepFor(miss, damping);
        const std::optional<Hydrostatics> tried =
            step.isZero(1e-10) ? std::nullopt : figuresOf(shape, m_amounts + step);
        const Eigen::VectorXd now = tried ? missOf(*tried) : miss;
        if (!tried || now.norm() >= miss.norm()) {
            if (miss.norm() < allowedMiss / 4)
                break;
            needsSlopes = !isFresh;
            damping = isFresh ? std::max(30 * damping, 1e-4) : damping;
            stalls += isFresh ? 1 : 0;
            continue;
        }
        // Broyden's update of the slopes.
        m_slopes += (now - miss - m_slopes * step) * step.transpose() / step.squaredNorm();
        stalls += now.norm() > 0.98 * miss.norm() ? 1 : 0;
        needsSlopes = !isFresh && now.norm() > 0.7 * miss.norm();
        damping = std::max(damping / 30, leastDamping);
        isFresh = false;
        m_amounts += step;
        figures = *tried;
        miss = now;
    }

    Reshaped result{m_modes.applied(shape, m_amounts), figures, shortfallOf(figures)};
    const auto note = [&](const Vec3& point) {
        result.greatestMove =
            std::max(result.greatestMove, (m_modes.moved(point, m_amounts) - point).tail<2>().norm());
    };
    if (shape.mesh)
        std::ranges::for_each(shape.mesh->vertices, note);
    for (const Station& station : shape.offsets.stations)
        for (const OffsetPoint& point : station.points)
            note({station.x, point.y, point.z});
    return result;
}

Reshaped reshaped(const HullShape& shape, const std::optional<Perpendiculars>& perpendiculars, double density,
                  const Targets& targets)
{
    return Reshaper(shape, perpendiculars, density, targets).solve(shape);
}

} // namespace evolute
