#pragma once

#include "core/hydrostatics/exact_rectangle.h"

namespace evolute {

/// B and M of a triangle that floats on its apex, or of a trapezoid, in closed form (Ban, Brodogradnja
/// 74(3), 2023). The origin is in the middle of the bottom. The forms hold while the water cuts both sides.
struct ExactTriangle {
    double breadth = 1; ///< At the deck.
    double depth = 1;
    double draft = 0.5;
    double bottom = 0; ///< As a share of the breadth, below 1.

    /// How far below the bottom the sides meet.
    double tip() const { return depth * bottom / (1 - bottom); }
    /// The half-axes of the whole triangle's hyperbola.
    double a() const { return 2 * (draft + tip()) / 3; }
    double c() const { return a() * breadth / (2 * (depth + tip())); }
    /// The whole triangle's wet area over the trapezoid's. Its curves are enlarged so, about the tip's
    /// centroid.
    double k() const { return 1 / (1 - std::pow(tip() / (draft + tip()), 2)); }
    /// Where a corner of the deck or the bottom meets the water.
    double cornerHeel() const;
    ExactRectangle::Points at(double heel) const;
};

/// The greatest distance between the closed forms' B or M and those of `curves`, up to the corner's heel.
double greatestDifference(const ExactTriangle& triangle, const MetacentricCurves& curves);

} // namespace evolute
