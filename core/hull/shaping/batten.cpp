#include "core/hull/shaping/batten.h"

#include <Eigen/Dense>

#include <algorithm>

namespace evolute {

Batten::Batten(const std::vector<double>& pins, std::size_t moved, const std::vector<bool>& held)
{
    constexpr std::size_t felt = 3;
    const auto isHeld = [&](std::size_t span) { return !held.empty() && held[span]; };
    std::size_t first = moved;
    std::size_t last = moved;
    while (first > 0 && moved - first < felt && (first == moved || !isHeld(first - 1)))
        --first;
    while (last + 1 < pins.size() && last - moved < felt && (last == moved || !isHeld(last)))
        ++last;
    m_pins.assign(pins.begin() + static_cast<std::ptrdiff_t>(first),
                  pins.begin() + static_cast<std::ptrdiff_t>(last) + 1);

    const Eigen::Index count = std::ssize(m_pins);
    if (count < 2)
        return;
    const auto value = [&](Eigen::Index i) { return first + i == moved ? 1.0 : 0.0; };
    const auto width = [&](Eigen::Index i) { return m_pins[i + 1] - m_pins[i]; };
    const auto chord = [&](Eigen::Index i) { return (value(i + 1) - value(i)) / width(i); };

    // The unknowns are the slopes. A free end runs out as a parabola, and a cut end is clamped.
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Identity(count, count);
    Eigen::VectorXd right = Eigen::VectorXd::Zero(count);
    for (Eigen::Index i = 1; i + 1 < count; ++i) {
        matrix.row(i).segment<3>(i - 1) << width(i), 2 * (width(i - 1) + width(i)), width(i - 1);
        right[i] = 3 * (width(i) * chord(i - 1) + width(i - 1) * chord(i));
    }
    if (pins.size() == 2) {
        right.setConstant(chord(0));
    } else {
        if (first == 0) {
            matrix(0, 1) = 1;
            right[0] = 2 * chord(0);
        }
        if (last + 1 == pins.size()) {
            matrix(count - 1, count - 2) = 1;
            right[count - 1] = 2 * chord(count - 2);
        }
    }
    const Eigen::VectorXd slopes = matrix.partialPivLu().solve(right);
    for (Eigen::Index i = 0; i + 1 < count; ++i)
        m_pieces.emplace_back(width(i), value(i), value(i + 1), slopes[i], slopes[i + 1]);
}

double Batten::at(double x) const
{
    if (m_pieces.empty())
        return 1;
    const std::size_t i = intervalOf(m_pins, x);
    const double value =
        m_pieces[i].value(std::clamp((x - m_pins[i]) / (m_pins[i + 1] - m_pins[i]), 0.0, 1.0));
    return std::abs(value) < 1e-12 ? 0 : value;
}

} // namespace evolute
