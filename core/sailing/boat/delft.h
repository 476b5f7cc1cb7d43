#pragma once

#include "core/base/error.h"

#include <vector>

namespace evolute {

/// What the Delft series needs to know of a hull. The canoe body is the hull without its keel.
struct DelftHull {
    double lwl = 0;
    double bwl = 0;
    double canoeDraft = 0;
    double draft = 0;
    double wettedArea = 0; ///< Of the canoe body, as the volume is.
    double volume = 0;
    double waterplaneArea = 0;
    double cp = 0;
    double lcb = 0; ///< As a fraction of Lwl, forward of its middle.

    bool operator==(const DelftHull&) const = default;
};

/// In newtons.
struct Resistance {
    double friction = 0;
    double residuary = 0;
    double induced = 0;
    double heeled = 0;

    double total() const { return friction + residuary + induced + heeled; }
};

/// Resistance by Gerritsma, Keuning and Versluis, "Sailing yacht performance in calm water and in waves",
/// 1992.
class DelftSeries {
public:
    DelftSeries(const DelftHull& hull, double density, double keelArea);

    /// `sideForce` is what the keel bears athwartships. Past the series' last Froude number the residuary
    /// part grows as the square of the speed.
    Resistance at(double speed, double heel, double sideForce) const;

    /// The speeds at which the resistance, having fallen, rises again.
    std::vector<double> dips() const;

    /// Where the series ends.
    double topSpeed() const;

    /// Names each proportion that is outside those of the series' models.
    Warnings warnings() const;

private:
    DelftHull m_hull;
    double m_density;
    double m_aspectRatio;
    std::vector<double> m_speeds{0};
    std::vector<double> m_residuary{0};
};

} // namespace evolute
