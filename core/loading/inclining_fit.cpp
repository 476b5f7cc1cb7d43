#include "core/loading/inclining_fit.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/geometry/vectors.h"
#include "core/numerics/quantile.h"

#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace evolute {

namespace {

/// Sums of squares of points (tangent, moment) about their mean.
struct Scatter {
    explicit Scatter(const Polyline2& points) : count(static_cast<double>(points.size()))
    {
        for (const Vec2& point : points)
            mean += point / count;
        for (const Vec2& point : points) {
            squares += (point - mean).cwiseAbs2();
            product += (point - mean).prod();
        }
    }

    /// What a line leaves of the tangents' squares.
    double leftOver() const { return std::max(squares.x() - product * product / squares.y(), 0.0); }

    double count;
    Vec2 mean = Vec2::Zero();
    Vec2 squares = Vec2::Zero();
    double product = 0;
};

/// The pendulums of one shift share its wind and its moment, so they count as one.
Polyline2 shiftMeans(const std::vector<Reading>& readings)
{
    std::map<int, Polyline2> byShift;
    for (const Reading& reading : readings)
        if (reading.used)
            byShift[reading.shift].emplace_back(reading.tangent, reading.moment);
    Polyline2 means;
    for (const auto& [shift, points] : byShift)
        means.push_back(Scatter(points).mean);
    return means;
}

/// Against the line of medians (Theil and Sen), which the strays themselves do not bend.
void markStrays(std::vector<Reading>& readings, const Polyline2& used)
{
    const std::size_t stride = used.size() / 300 + 1;
    std::vector<double> values;
    for (std::size_t i = 0; i < used.size(); i += stride)
        for (std::size_t j = 0; j < i; j += stride)
            if (const Vec2 apart = used[i] - used[j]; apart.y() != 0)
                values.push_back(apart.x() / apart.y());
    const double slope = quantile(values, 0.5);
    const auto middleOf = [&](const auto& measure) {
        values.clear();
        std::ranges::transform(used, std::back_inserter(values), measure);
        return quantile(values, 0.5);
    };
    const double offset = middleOf([&](const Vec2& point) { return point.x() - slope * point.y(); });
    const auto miss = [&](const Vec2& point) { return std::abs(point.x() - slope * point.y() - offset); };
    double greatest = 0;
    for (const Vec2& point : used)
        greatest = std::max(greatest, std::abs(slope * point.y()));
    const double allowed = std::max(4 * 1.4826 * middleOf(miss), 0.03 * greatest);
    for (Reading& reading : readings)
        reading.stray = miss({reading.tangent, reading.moment}) > allowed;
}

/// A ship in loll flops from side to side: her readings lie on two lines with a step between them.
bool showsLoll(Polyline2 shifts)
{
    std::ranges::sort(shifts, {}, [](const Vec2& point) { return point.x(); });
    const Scatter whole(shifts);
    for (std::size_t split = 2; split + 2 <= shifts.size() && shifts.size() >= 5; ++split) {
        const auto middle = shifts.begin() + static_cast<std::ptrdiff_t>(split);
        const Scatter low({shifts.begin(), middle});
        const Scatter high({middle, shifts.end()});
        const double spread = low.squares.y() + high.squares.y();
        if (spread < 0.01 * whole.squares.y())
            continue;
        const double slope = (low.product + high.product) / spread;
        const double step = (high.mean.x() - low.mean.x()) - slope * (high.mean.y() - low.mean.y());
        const double leftOver = low.squares.x() + high.squares.x() - slope * slope * spread;
        if (step > 0.3 * (shifts.back().x() - shifts.front().x()) && leftOver < 0.2 * whole.leftOver())
            return true;
    }
    return false;
}

/// The IS Code asks for 1° to 4° to each side, and for 15 cm on each pendulum: B 8 and annex 1.
void warnOfHeels(const std::vector<Reading>& readings, Warnings& warnings)
{
    std::array<double, 2> tangents{};
    std::map<int, std::array<double, 2>> deflections;
    for (const Reading& reading : readings) {
        if (!reading.used)
            continue;
        const std::size_t side = reading.tangent < 0 ? 1 : 0;
        tangents[side] = std::max(tangents[side], std::abs(reading.tangent));
        if (reading.length) {
            double& deflection = deflections[reading.pendulum][side];
            deflection = std::max(deflection, std::abs(reading.tangent) * *reading.length);
        }
    }
    const auto isUsed = [&](std::size_t side) { return tangents[side] >= 0.1 * std::ranges::max(tangents); };
    if (!isUsed(0) || !isUsed(1))
        warnings << Text::tr("the ship was inclined to one side only; the IS Code asks for both");
    for (const std::size_t side : {0, 1})
        if (const double heel = std::atan(tangents[side]);
            isUsed(side) && (heel < degree || heel > 4 * degree))
            warnings << (side == 0
                             ? Text::tr(
                                   "the maximum heel to starboard is %1°; it should lie between 1° and 4°")
                             : Text::tr("the maximum heel to port is %1°; it should lie between 1° and 4°"))
                            .arg(figure(heel / degree, 3));
    for (const auto& [pendulum, sizes] : deflections)
        if (const double least = std::min(isUsed(0) ? sizes[0] : INFINITY, isUsed(1) ? sizes[1] : INFINITY);
            least < 0.15 - 1e-9)
            warnings
                << Text::tr(
                       "pendulum %1 deflects by only %2 to one side; the IS Code asks for %3 to each side")
                       .arg(QString::number(pendulum + 1), quotedShort(least, 3), quotedShort(0.15, 3));
}

/// It asks for two pendulums, and for eight weight movements, or six if they plot as a straight line.
void warnOfNumbers(const std::vector<Reading>& readings, const Polyline2& shifts, bool isStraight,
                   Warnings& warnings)
{
    std::set<int> pendulums;
    for (const Reading& reading : readings)
        if (reading.used)
            pendulums.insert(reading.pendulum);
    if (pendulums.size() < 2)
        warnings << Text::tr(
            "only one pendulum was read; the IS Code asks for at least two, and advises three");

    int moves = 0; // a reading at the start, or one that is repeated, follows no movement
    double moment = 0;
    for (const Vec2& shift : shifts) {
        moves += std::abs(shift.y() - moment) > 1e-9 * std::abs(shift.y()) ? 1 : 0;
        moment = shift.y();
    }
    if (shifts.size() < 4)
        warnings << Text::tr("there are only %1 readings, fewer than 4; the IS Code asks for 8 shifts")
                        .arg(shifts.size());
    else if (moves < (isStraight ? 6 : 8))
        warnings << Text::tr("there are %1 weight movements; the IS Code asks for 8, or for 6 if the "
                             "readings lie on a straight line")
                        .arg(moves);
}

void warnOfReadings(const IncliningFit& fit, const Polyline2& shifts, Warnings& warnings)
{
    QStringList strays;
    for (const Reading& reading : fit.readings)
        if (reading.used && reading.stray)
            strays << Text::tr("shift %1, pendulum %2").arg(reading.shift + 1).arg(reading.pendulum + 1);
    if (fit.lolls)
        warnings << Text::tr("the ship flops from side to side, which is a sign of loll; the test is not "
                             "valid. Add ballast, and repeat the test");
    else if (!strays.isEmpty())
        warnings << Text::tr("the fit includes outlying readings: %1").arg(strays.join("; "));
    if (const auto left = std::ranges::count(fit.readings, false, &Reading::used); left > 0)
        warnings << Text::tr("readings left out: %1").arg(left);
    warnOfNumbers(fit.readings, shifts, strays.isEmpty() && !fit.lolls, warnings);
    warnOfHeels(fit.readings, warnings);
}

} // namespace

IncliningFit fitReadings(std::vector<Reading> readings, Warnings& warnings)
{
    Polyline2 used;
    for (const Reading& reading : readings)
        if (reading.used)
            used.emplace_back(reading.tangent, reading.moment);
    if (used.size() < 2)
        throw Error(Text::tr("a slope needs two readings or more"));
    const Scatter all(used);
    if (all.squares.y() <= 1e-20 * all.count * all.mean.y() * all.mean.y())
        throw Error(Text::tr("the readings give no slope, since every one has the same moment"));
    if (all.squares.x() <= 1e-20 * all.count * all.mean.x() * all.mean.x() ||
        all.product * all.product < 0.25 * all.squares.prod())
        throw Error(Text::tr("the readings give no slope: the heel does not follow the moment"));
    if (all.product < 0)
        throw Error(Text::tr(
            "the ship heels against the moment; shifts and deflections must both be positive to starboard"));

    IncliningFit fit{std::move(readings), all.product / all.squares.x()};
    fit.offset = all.mean.y() - fit.slope * all.mean.x();
    Vec2 sums = Vec2::Zero();
    for (const Vec2& point : used)
        sums += std::abs(point.y()) > 0.01 * std::sqrt(all.squares.y() / all.count) ? Vec2(point.cwiseAbs())
                                                                                    : Vec2::Zero();
    fit.quotient = sums.y() / sums.x();
    for (Reading& reading : fit.readings)
        reading.residual = reading.tangent - fit.tangentAt(reading.moment);
    markStrays(fit.readings, used);

    const Polyline2 shifts = shiftMeans(fit.readings);
    const auto halfInterval = [](const Scatter& points) {
        const double t = boost::math::quantile(boost::math::students_t(points.count - 2), 0.975);
        return t * std::sqrt(points.leftOver() / (points.count - 2) * points.squares.y()) / points.product;
    };
    if (shifts.size() > 2)
        fit.uncertainty = fit.slope * std::max(halfInterval(Scatter(shifts)), halfInterval(all));
    fit.lolls = showsLoll(shifts);
    warnOfReadings(fit, shifts, warnings);
    return fit;
}

ResultTable incliningTable(const IncliningFit& fit, double displacement, double km, double fsc)
{
    using enum Quantity;
    const auto valid = [&](Value value) { return fit.lolls ? Value() : value; };
    ResultTable table{
        {{{"displacement", Text::tr("Displacement"), Mass, Text::tr("The displacement as inclined")},
          displacement},
         {{"gm", Text::tr("GM"), Length,
           Text::tr("GM as measured, including any free surfaces: the slope of the line divided by the "
                    "displacement")},
          valid(fit.slope / displacement)},
         {{"gm_uncertainty", Text::tr("GM ±"), Length,
           Text::tr("The 95 % confidence interval of GM, from the scatter of the readings alone")},
          valid(fit.uncertainty ? Value(*fit.uncertainty / displacement) : Value())},
         {{"gm_quotient", Text::tr("GM by sums"), Length,
           Text::tr("The traditional quotient: the sum of the moments divided by the sum of the tangents")},
          valid(fit.quotient / displacement)},
         {{"kg", Text::tr("KG"), Length, Text::tr("KM − GM − the free-surface correction")},
          valid(km - fit.slope / displacement - fsc)}},
        {{"shift", Text::tr("Shift"), Count},
         {"pendulum", Text::tr("Pendulum"), Count},
         {"moment", Text::tr("Moment"), Moment},
         {"tangent", Text::tr("Tangent"), Plain},
         {"residual", Text::tr("Residual"), Plain,
          Text::tr("The measured tangent minus that of the fitted line")},
         {"stray", Text::tr("Outlier"), Flag},
         {"used", Text::tr("Used"), Flag}}};
    for (const Reading& reading : fit.readings)
        table.rows.push_back({reading.shift + 1, reading.pendulum + 1, reading.moment, reading.tangent,
                              reading.residual, reading.stray, reading.used});
    return table;
}

} // namespace evolute
