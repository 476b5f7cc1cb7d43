#pragma once

#include "core/geometry/smooth_surface.h"
#include "core/project/project.h"
#include "core/rules/volume_gain.h"
#include "ui/hull/scene_renderer.h"

class QPainter;

namespace evolute {

/// What the colours of the 3-D view show.
struct Colouring {
    enum class Kind { Plain, Zebra, Curvature, Gm, Gz, Criterion };

    Kind kind = Kind::Plain;
    QString rules;     ///< The name of a criterion's set.
    int criterion = 0; ///< Its place in that.

    bool operator==(const Colouring&) const = default;
};

/// With their titles, for the project's rules.
std::vector<std::pair<QString, Colouring>> colouringsOf(const Project& project);

/// The key to the colours: a caption, and the values at the two ends of their scale.
struct ColourKey {
    QString caption;
    QString low;
    QString high;

    void paint(QPainter& painter, const QRectF& room) const;
};

/// A colouring worked out for one ship. It does not depend on where the ship is seen from.
class SurfaceColours {
public:
    /// Throws if the figure cannot be had.
    SurfaceColours(const Colouring& colouring, const HullStability& stability, double heel,
                   const Project& project);

    /// It must outlive the scene.
    void applyTo(Scene& scene) const;
    const ColourKey& key() const { return m_key; }

private:
    Colouring::Kind m_kind;
    SmoothSurface m_surface;
    std::vector<double> m_curvatures;
    std::optional<VolumeGain> m_gain;
    double m_scale = 0;
    ColourKey m_key;
};

} // namespace evolute
