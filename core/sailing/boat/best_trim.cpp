#include "core/sailing/boat/best_trim.h"

#include "core/numerics/roots.h"

#include <algorithm>

namespace evolute {
namespace {

/// On one course there is one freedom: the trims that balance in yaw lie on curves in the plane of the tail's
/// angle and the sail's angle of attack. A search sets one of the two and solves for the other. Where a
/// hair's change of the tail swings her far round, only setting the attack can follow the curve.
enum class SetAngle { Tail, Attack };

/// Then she has just one heading to return to for each tail, and holds it firmly unless the tail is hard
/// over.
bool isPlainWeathervane(const Sailboat& boat)
{
    return boat.foil == FoilModel::Sinusoidal &&
           std::abs(boat.sailAhead - boat.keelAhead) * boat.sailArea < 0.05 * boat.tailBehind * boat.tailArea;
}

/// In the axes of the track, the balance across it sets the leeway and the balance along it the speed, each
/// as an equation in one unknown.
class TrimSearch {
public:
    TrimSearch(const BoatModel& model, double wind, double course)
        : m_model(model), m_boat(model.boat()), m_headwind(wind * directionOf(course)),
          m_speeds(model.speedsToTry(wind)),
          m_mostLift(foilCoefficients(m_boat.foil, stallAngle(m_boat.foil)).lift), m_best{wind, course},
          m_state(m_best)
    {
    }

    const SteadyState& best() const { return m_best; }

    void search(SetAngle set)
    {
        m_set = set;
        const std::vector<double> angles = anglesToTry();
        std::vector<double> merits;
        merits.reserve(angles.size());
        for (const double angle : angles)
            merits.push_back(merit(angle));
        // A hump that is below zero may still hide a narrow range of trims that work.
        for (std::size_t i = 0; i < angles.size(); ++i) {
            const std::size_t before = i > 0 ? i - 1 : i;
            const std::size_t after = std::min(i + 1, angles.size() - 1);
            const bool isHump = merits[i] >= std::max(merits[before], merits[after]) &&
                                merits[i] > std::min(merits[before], merits[after]);
            if (isHump && merits[i] > -0.3 && merits[i] != unstableMerit)
                climb([this](double angle) { return merit(angle); }, angles[before], angles[i], angles[after],
                      1e-5);
        }
    }

private:
    static constexpr double unstableMerit = -1e-3;

    struct Balance {
        double yawMoment; ///< As a share of what the tail can give.
        double leeway;
        double overload; ///< By how much more than its greatest lift the keel is asked for; negative if less.
        Vec2 air;
        Vec2 keel;
    };

    /// Roughly where the free angle balances her, and whether the moment rises (1) or falls (−1) with it
    /// there.
    struct Seed {
        double angle;
        double slope;
    };

    std::vector<double> anglesToTry() const
    {
        std::vector<double> angles;
        if (m_set == SetAngle::Attack) {
            // Her sail is within 90° of the hull, and the apparent wind lies ahead of the true.
            for (int angle = -180; angle < 180; angle += 3)
                if (angle * degree > -m_state.course - 110 * degree &&
                    angle * degree < 110 * degree - m_state.course / 2)
                    angles.push_back(angle);
        } else {
            angles = {-90, -88, -84, -77, -70, -60, -50, -40,  -30,  -21,
                      -14, -8,  -3,  -1,  0,   0.5, 1.5, 85.5, 88.5, 89.5};
            for (int angle = 3; angle <= 90; angle += 3)
                angles.push_back(angle);
            std::ranges::sort(angles);
        }
        for (double& angle : angles)
            angle *= degree;
        return angles;
    }

    double& freeAngle() { return m_set == SetAngle::Tail ? m_attack : m_state.tail; }

    void setSpeed(double speed)
    {
        m_state.speed = speed;
        const Vec2 throughAir = m_headwind + Vec2(speed, 0);
        m_airPressure = airDensity * throughAir.squaredNorm() / 2;
        m_airDirection = throughAir.normalized();
    }

    double apparentAngle() const { return std::atan2(m_airDirection.y(), m_airDirection.x()); }

    /// Sets the free angle, and with it the balance.
    double yawMomentAt(double angle)
    {
        freeAngle() = angle;
        const FoilCoefficients sail = foilCoefficients(m_boat.foil, m_attack);
        const FoilCoefficients tail = foilCoefficients(m_boat.foil, m_attack + m_state.tail);
        const Vec2 air =
            m_airPressure *
            ((m_boat.sailArea * sail.lift + m_boat.tailArea * tail.lift) * leftOf(m_airDirection) -
             (m_boat.sailArea * sail.drag + m_boat.tailArea * tail.drag) * m_airDirection);
        const double keelForce = m_boat.waterDensity * m_state.speed * m_state.speed / 2 * m_boat.keelArea;
        const double lift = -air.y() / keelForce;
        const double leeway = attackForLift(m_boat.foil, lift);
        const Vec2 keel(-keelForce * foilCoefficients(m_boat.foil, leeway).drag, -air.y());
        double moment = -(tail.lift * std::cos(m_attack) + tail.drag * std::sin(m_attack));
        if (m_boat.sailAhead != 0 || m_boat.keelAhead != 0)
            moment += cross(directionOf(leeway), m_boat.sailAhead * air + m_boat.keelAhead * keel) /
                      (m_airPressure * m_boat.tailArea * m_boat.tailBehind);
        m_balance = {moment, leeway, std::abs(lift) / m_mostLift - 1, air, keel};
        return moment;
    }

    std::vector<Seed> seeds()
    {
        const bool isPlain = isPlainWeathervane(m_boat);
        if (isPlain && m_set == SetAngle::Tail)
            return {{-m_state.tail, -1}};
        setSpeed(m_speeds[3]);
        const double step = (m_set == SetAngle::Tail ? 4 : 3.1) * degree;
        const double middle = m_set == SetAngle::Tail ? -apparentAngle() : 0;
        std::vector<Seed> found;
        double before = NAN;
        for (int i = -30; i <= 30; ++i) {
            const double moment = isPlain && std::abs(i) < 23 ? NAN : yawMomentAt(middle + i * step);
            // She returns only to a heading at which the moment falls.
            if ((before > 0 && moment <= 0) || (m_set == SetAngle::Attack && before < 0 && moment >= 0))
                found.push_back({freeAngle() - step * moment / (moment - before), before < 0 ? 1.0 : -1.0});
            before = moment;
        }
        return found;
    }

    /// Moves the free angle the way that lessens the moment, until that changes sign.
    void settle()
    {
        constexpr double enough = 1e-10;
        const double start = freeAngle();
        std::pair before(start, yawMomentAt(start));
        if (std::abs(before.second) < enough)
            return;
        std::pair after = before;
        for (double step = -m_slope * before.second; before.second * after.second > 0; step *= 2) {
            if (std::abs(after.first - start) >
                (m_set == SetAngle::Tail && isPlainWeathervane(m_boat) ? pi : 20 * degree))
                return;
            before = after;
            after.first += std::clamp(step, -3 * degree, 3 * degree);
            after.second = yawMomentAt(after.first);
        }
        if (const double root =
                findRoot([this](double angle) { return yawMomentAt(angle); }, before, after, enough);
            root != freeAngle())
            yawMomentAt(root);
    }

    /// The force that is left to drive her at this speed, as a share of that on her sail.
    double excessAt(double speed)
    {
        setSpeed(speed);
        const double start = freeAngle();
        settle();
        if (std::abs(m_balance.yawMoment) > 1e-8) { // at this speed the trim does not balance
            freeAngle() = start;
            return -1;
        }
        const Vec2 bow = directionOf(m_balance.leeway);
        const double keelForce = cross(bow, m_balance.keel);
        m_state.heel = m_model.heelUnder(cross(bow, m_balance.air), keelForce);
        const double drive = m_balance.air.x() + m_balance.keel.x() -
                             m_model.resistance(speed, m_state.heel, keelForce).total();
        return std::min(drive / (airDensity * m_state.wind * m_state.wind / 2 * m_boat.sailArea),
                        -m_balance.overload);
    }

    /// Her speed with this angle set, if that makes a state that counts; or else how far it is from one,
    /// below zero.
    double merit(double angle)
    {
        (m_set == SetAngle::Tail ? m_state.tail : m_attack) = angle;
        double greatest = -1;
        for (const Seed& seed : seeds()) {
            freeAngle() = seed.angle;
            m_slope = seed.slope;
            const double shortfall = gatherWay();
            greatest = std::max(greatest, shortfall < 0 ? shortfall : judge());
        }
        return greatest;
    }

    /// Finds the greatest speed that the drive keeps up, from above. If there is none, returns by how much it
    /// falls short.
    double gatherWay()
    {
        const auto excess = [this](double speed) { return excessAt(speed); };
        std::size_t at = 0;
        double nearest = -INFINITY;
        for (std::size_t i = 1; i + 1 < m_speeds.size() && nearest <= 0; ++i) {
            if (const double left = excessAt(m_speeds[i]); left > nearest) {
                nearest = left;
                at = i;
            }
            if (m_balance.overload >= 0)
                break;
        }
        double speed = m_speeds[at];
        const double tooFast = m_speeds[at - 1];
        if (nearest <= 0 && nearest > -0.05 && m_best.speed < tooFast) {
            speed = findMaximum(excess, m_speeds[at + 1], tooFast);
            nearest = excessAt(speed);
        }
        if (nearest <= 0)
            return nearest - 1e-12;
        const double left = excessAt(findRoot(excess, {speed, nearest}, {tooFast, excessAt(tooFast)}, 1e-9));
        return std::abs(left) < 1e-7 ? 0 : -0.2;
    }

    double judge()
    {
        m_state.leeway = m_balance.leeway;
        m_state.sail = std::remainder(apparentAngle() + m_attack - m_state.leeway, 2 * pi);
        const double fault = std::max({std::abs(m_state.sail) - pi / 2, std::abs(m_state.tail) - pi / 2,
                                       m_state.heel - m_model.heelLimit(), m_balance.overload + 1e-6});
        if (fault > 0)
            return -fault / 4;
        if (!m_model.isStable(m_state))
            return unstableMerit;
        if (m_state.speed > m_best.speed)
            m_best = m_state;
        return m_state.speed;
    }

    const BoatModel& m_model;
    const Sailboat& m_boat;
    Vec2 m_headwind;
    std::vector<double> m_speeds;
    double m_mostLift;
    SteadyState m_best;

    SetAngle m_set = SetAngle::Tail;
    SteadyState m_state;
    Balance m_balance{};
    double m_attack = 0; ///< Of the sail.
    double m_slope = -1;
    double m_airPressure = 0;
    Vec2 m_airDirection;
};

} // namespace

SteadyState bestTrim(const BoatModel& model, double wind, double course)
{
    const double angle = std::remainder(course, 2 * pi);
    if (wind <= 0)
        return {wind, course};
    TrimSearch trims(model, wind, std::abs(angle));
    trims.search(SetAngle::Tail);
    if (!isPlainWeathervane(model.boat()) ||
        std::abs(angle) > 145 * degree) // only there is her tail hard over
        trims.search(SetAngle::Attack);
    SteadyState best = angle < 0 ? trims.best().mirrored() : trims.best();
    best.course = course;
    return best;
}

} // namespace evolute
