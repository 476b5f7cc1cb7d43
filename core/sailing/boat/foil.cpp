#include "core/sailing/boat/foil.h"

#include "core/base/units.h"
#include "core/numerics/cubic.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace evolute {
namespace {

class MeasuredFoil {
public:
    MeasuredFoil()
    {
        // α, CL and CD, as Zhang (2020) tabulates them.
        const std::vector<std::array<double, 3>> table{
            {0, 0, 0},           {10, .863, .021},   {15, 1.031, .058},  {17, .58, .216},
            {23, .575, .338},    {33, .83, .697},    {45, .962, 1.083},  {55, .8579, 1.421},
            {70, .56, 1.659},    {80, .327, 1.801},  {90, .074, 1.838},  {100, -.184, 1.758},
            {110, -.427, 1.636}, {120, -.63, 1.504}, {130, -.813, 1.26}, {140, -.898, .943},
            {150, -.704, .604},  {160, -.58, .323},  {170, -.813, .133}, {180, 0, 0}};
        // A mirrored point beyond each end makes the slopes there those of an odd CL and an even CD.
        std::vector<double> lifts{-table[1][1]};
        std::vector<double> drags{table[1][2]};
        m_angles = {-table[1][0] * degree};
        for (const auto& [angle, lift, drag] : table) {
            m_angles.push_back(angle * degree);
            lifts.push_back(lift);
            drags.push_back(drag);
        }
        m_angles.push_back(2 * pi - m_angles[m_angles.size() - 2]);
        lifts.push_back(-lifts[lifts.size() - 2]);
        drags.push_back(drags[drags.size() - 2]);
        for (std::size_t i = 0; i + 1 < m_angles.size(); ++i) {
            m_lifts.push_back(shapePreservingPiece(m_angles, lifts, i));
            m_drags.push_back(shapePreservingPiece(m_angles, drags, i));
        }
    }

    FoilCoefficients at(double attack) const
    {
        const double angle = std::abs(attack) <= pi ? attack : std::remainder(attack, 2 * pi);
        const std::size_t i = intervalOf(m_angles, std::abs(angle));
        const double t = (std::abs(angle) - m_angles[i]) / (m_angles[i + 1] - m_angles[i]);
        return {(angle < 0 ? -1 : 1) * m_lifts[i].value(t), m_drags[i].value(t)};
    }

    /// By Newton's method, on the two pieces before the stall.
    double attackFor(double lift) const
    {
        const std::size_t i = lift < m_lifts[2].value(0) ? 1 : 2;
        const double width = m_angles[i + 1] - m_angles[i];
        if (lift >= m_lifts[2].value(1))
            return m_angles[3];
        double t = 0;
        for (int round = 0; round < 40 && std::abs(lift - m_lifts[i].value(t)) > 1e-14; ++round)
            t += (lift - m_lifts[i].value(t)) / (width * m_lifts[i].slope(t));
        return m_angles[i] + t * width;
    }

private:
    std::vector<double> m_angles;
    std::vector<Cubic> m_lifts;
    std::vector<Cubic> m_drags;
};

const MeasuredFoil& naca0015()
{
    static const MeasuredFoil foil;
    return foil;
}

constexpr double sinusoidalLift = 0.9;

} // namespace

FoilCoefficients foilCoefficients(FoilModel model, double attack)
{
    if (model == FoilModel::Sinusoidal)
        return {sinusoidalLift * std::sin(2 * attack), 0.02 + sinusoidalLift * (1 - std::cos(2 * attack))};
    return naca0015().at(attack);
}

double stallAngle(FoilModel model)
{
    return (model == FoilModel::Sinusoidal ? 45 : 15) * degree;
}

double attackForLift(FoilModel model, double lift)
{
    if (model == FoilModel::Sinusoidal)
        return std::asin(std::clamp(lift / sinusoidalLift, -1.0, 1.0)) / 2;
    return std::copysign(naca0015().attackFor(std::abs(lift)), lift);
}

} // namespace evolute
