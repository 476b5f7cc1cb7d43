#include "core/sailing/boat/boat_model.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/cubic.h"

#include <boost/numeric/odeint.hpp>

#include <algorithm>

namespace evolute {
namespace {

template <typename Record>
void checkFields(const Record& record, const std::vector<BoatField<Record>>& fields)
{
    for (const BoatField<Record>& field : fields)
        if (!field.isSigned && !(record.*field.member > 0))
            throw Error(Text::tr("the boat's “%1” must be above zero").arg(field.column.title));
}

const Sailboat& checkedBoat(const Sailboat& boat)
{
    checkFields(boat, sailboatFields());
    checkFields(boat.hull, delftFields());
    return boat;
}

/// On a foil that moves through its fluid at `velocity`, with its chord in the direction `chord`.
Vec2 foilForce(FoilModel model, double density, double area, const Vec2& velocity, double chord)
{
    const FoilCoefficients foil = foilCoefficients(model, chord - std::atan2(velocity.y(), velocity.x()));
    return density * area / 2 * velocity.norm() * (foil.lift * leftOf(velocity) - foil.drag * velocity);
}

} // namespace

BoatMotion motionOf(const SteadyState& state)
{
    const Vec2 velocity = state.speed * directionOf(-state.leeway);
    return {state.course - state.leeway, velocity.x(), velocity.y(), 0};
}

BoatModel::BoatModel(const Sailboat& boat, const RightingCurve* curve)
    : m_boat(checkedBoat(boat)), m_delft(boat.hull, boat.waterDensity, boat.keelArea)
{
    if (!curve)
        return;
    // The heeling moment falls off as cos φ, as it does against m g l sin φ. A growing moment takes her to
    // the first heel at which GZ / cos φ matches it, so she jumps any dip in that.
    constexpr double step = 0.1 * degree;
    for (int i = 0; i < 900 && curve->covers(i * step); ++i) {
        const double lever = curve->gz(i * step) / std::cos(i * step);
        if (!m_levers.empty() && lever <= m_levers.back())
            continue;
        m_levers.push_back(lever);
        m_heels.push_back(i * step);
    }
    if (m_levers.size() < 2 || m_levers.back() <= 0)
        throw Error(Text::tr("the boat has no righting lever, and so cannot carry sail"));
    m_capsizingHeel = m_heels.back();
}

BoatModel BoatModel::withHeelLimit(double limit) const
{
    BoatModel other = *this;
    other.m_boat.heelLimit = limit;
    return other;
}

double BoatModel::heelUnder(double airForce, double keelForce) const
{
    const double arm = std::abs(airForce * m_boat.sailHeight - keelForce * m_boat.keelDepth) /
                       (m_boat.mass * gravityAcceleration);
    if (m_levers.empty())
        return std::atan(arm / m_boat.lever);
    return interpolated(m_levers, m_heels, arm) + std::max(1 - m_levers.back() / arm, 0.0);
}

Resistance BoatModel::resistance(double speed, double heel, double keelForce) const
{
    if (m_boat.drag == Sailboat::Drag::Delft)
        return m_delft.at(speed, heel, keelForce);
    return {.residuary = m_boat.cubicDrag * speed * speed * speed};
}

std::pair<Resistance, double> BoatModel::resistanceLike(const SteadyState& state, double speed) const
{
    const Vec2 track = directionOf(-state.leeway);
    const Vec2 keel = foilForce(m_boat.foil, m_boat.waterDensity, m_boat.keelArea, speed * track, 0);
    return {resistance(speed, state.heel, keel.y()), -keel.dot(track)};
}

BoatForces BoatModel::forces(const SteadyState& trim, const BoatMotion& motion) const
{
    const Sailboat& boat = m_boat;
    const Vec2 velocity = motion.segment<2>(1);
    const Vec2 throughAir = velocity + trim.wind * directionOf(motion[0]);
    const Vec2 sailAt(boat.sailAhead, 0);
    const Vec2 keelAt(boat.keelAhead, 0);
    const Vec2 tailAt = sailAt - boat.tailBehind * directionOf(trim.sail);
    const double turn = motion[3];

    const Vec2 sail =
        foilForce(boat.foil, airDensity, boat.sailArea, throughAir + turn * leftOf(sailAt), trim.sail);
    const Vec2 tail = foilForce(boat.foil, airDensity, boat.tailArea, throughAir + turn * leftOf(tailAt),
                                trim.sail + trim.tail);
    const Vec2 keel =
        foilForce(boat.foil, boat.waterDensity, boat.keelArea, velocity + turn * leftOf(keelAt), 0);
    const double heel = heelUnder(sail.y() + tail.y(), keel.y());
    return {sail,
            tail,
            keel,
            -resistance(velocity.norm(), heel, keel.y()).total() * velocity.normalized(),
            cross(sailAt, sail) + cross(tailAt, tail) + cross(keelAt, keel) - boat.yawDamping * turn,
            heel};
}

BoatMotion BoatModel::rateOfChange(const SteadyState& trim, const BoatMotion& motion) const
{
    const BoatForces on = forces(trim, motion);
    const Vec2 gain =
        (on.sail + on.tail + on.keel + on.hull) / m_boat.mass - motion[3] * leftOf(motion.segment<2>(1));
    return {-motion[3], gain.x(), gain.y(), on.yawMoment / m_boat.yawInertia};
}

bool BoatModel::isStable(const SteadyState& state) const
{
    const BoatMotion steady = motionOf(state);
    const BoatMotion nudges = 1e-6 * BoatMotion(1, state.speed, state.speed, state.speed / m_boat.tailBehind);
    Eigen::Matrix4d jacobian;
    for (int i = 0; i < 4; ++i) {
        const BoatMotion nudge = nudges[i] * BoatMotion::Unit(i);
        jacobian.col(i) =
            (rateOfChange(state, steady + nudge) - rateOfChange(state, steady - nudge)) / (2 * nudges[i]);
    }
    // The fastest trim is often at the very edge of stability, where she would take for ever to return. So
    // each motion must die away at a fiftieth of her slowest natural rate, in yaw or in gathering way.
    const double pressure = airDensity * state.wind * state.wind / 2;
    const double stiffness = pressure * m_boat.tailArea * m_boat.tailBehind;
    jacobian.diagonal().array() +=
        std::min({stiffness / m_boat.yawDamping, std::sqrt(stiffness / m_boat.yawInertia),
                  pressure * m_boat.sailArea / (m_boat.mass * state.speed)}) /
        50;
    // The characteristic polynomial λ⁴ + a₀λ³ + a₁λ² + a₂λ + a₃ by Faddeev and LeVerrier, then Hurwitz's
    // test.
    std::array<double, 4> a{};
    Eigen::Matrix4d product = jacobian;
    for (int i = 0; i < 4; ++i) {
        a[i] = -product.trace() / (i + 1);
        product = jacobian * (product + a[i] * Eigen::Matrix4d::Identity());
    }
    return a[0] > 0 && a[2] > 0 && a[3] > 0 && a[0] * a[1] * a[2] > a[2] * a[2] + a[0] * a[0] * a[3];
}

std::vector<double> BoatModel::speedsToTry(double wind) const
{
    // No foil's force coefficient reaches 2.
    const auto outruns = [&](double speed) {
        return resistance(speed, 0, 0).total() >
               airDensity * (m_boat.sailArea + m_boat.tailArea) * wind * (wind + speed);
    };
    double bound = 8 * wind;
    while (bound > 0.001 * wind && outruns(0.9 * bound))
        bound *= 0.9;
    std::vector<double> speeds;
    if (m_boat.drag == Sailboat::Drag::Delft)
        std::ranges::copy_if(m_delft.dips(), std::back_inserter(speeds),
                             [bound](double dip) { return dip < bound; });
    for (int i = 0; i < 32; ++i)
        speeds.push_back(bound * std::pow(0.8, i));
    std::ranges::sort(speeds, std::greater());
    return speeds;
}

Warnings BoatModel::warnings(double greatestSpeed) const
{
    Warnings warnings;
    if (m_boat.drag == Sailboat::Drag::Delft) {
        warnings = m_delft.warnings();
        if (greatestSpeed > m_delft.topSpeed())
            warnings << Text::tr(
                            "speeds over %1 are past the end of the Delft series, at a Froude number of 0.75")
                            .arg(quoted(Quantity::Speed, m_delft.topSpeed(), 3));
    }
    if (m_capsizingHeel < std::min(m_boat.heelLimit, 89 * degree))
        warnings << Text::tr("a steady wind capsizes the boat beyond %1°, so that is the heel limit")
                        .arg(figure(m_capsizingHeel / degree, 3));
    return warnings;
}

std::vector<Recovery> recoveryOf(const BoatModel& model, const SteadyState& state, double push)
{
    namespace odeint = boost::numeric::odeint;
    using State = std::array<double, 4>;
    const BoatMotion steady = motionOf(state);
    const Vec2 velocity = state.speed * directionOf(-state.leeway - push);
    State now{steady[0] - push, velocity.x(), velocity.y(), 0};
    const auto system = [&](const State& at, State& change, double /*time*/) {
        BoatMotion::Map(change.data()) = model.rateOfChange(state, BoatMotion(at.data()));
    };
    auto stepper = odeint::make_controlled(1e-9, 1e-7, odeint::runge_kutta_cash_karp54<State>());
    std::vector<Recovery> path{{0, push, state.speed}};
    double time = 0;
    double step = 1e-3;
    double unsettled = 0; // the last time that she was over 1 % of the push from steady
    for (int tries = 0; tries < 20'000 && time <= 1.3 * unsettled + 0.1; ++tries) {
        step = std::min(step, 0.01 + time / 50);
        if (stepper.try_step(system, now, time, step) != odeint::success)
            continue;
        path.push_back({time, steady[0] - now[0], std::hypot(now[1], now[2])});
        const double off =
            std::abs(now[0] - steady[0]) + (Vec2(now[1], now[2]) - steady.segment<2>(1)).norm() / state.speed;
        if (off > 0.01 * std::abs(push))
            unsettled = time;
    }
    return path;
}

} // namespace evolute
