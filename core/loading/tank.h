#pragma once

#include "core/base/result_table.h"
#include "core/hull/hull.h"

#include <map>

namespace evolute {

/// A box clipped by the hull, or a mesh.
struct Tank {
    enum class Kind {
        Ordinary,   ///< Solid from 98 % full.
        Cargo,      ///< Never fuller than 98 % as far as its free surface goes.
        Consumable, ///< Counted with its largest free-surface moment, since it will pass through that level.
    };

    QString name;
    Vec3 low = Vec3::Zero(); ///< The box's corners; a mesh's bounds.
    Vec3 high = Vec3::Zero();
    double density = seaWaterDensity;
    double permeability = 1;
    Kind kind = Kind::Ordinary;
    std::shared_ptr<const Mesh> mesh;

    bool hasSameSpace(const Tank& other) const;
    bool operator==(const Tank& other) const;
};

/// In files, by Kind.
inline const QStringList tankKindNames{"ordinary", "cargo", "consumable"};

// Each throws for a value that no tank can have.
void checkFill(double fill);
void checkPermeability(double permeability);

/// A tank's space in one hull, ready for calculation. Its volumes are before the permeability.
struct TankSpace {
    std::shared_ptr<const Body> body; ///< Null if there is none; `problem` then says why.
    QString problem;
    double largestInertia = 0; ///< Of its surface about the fore-and-aft axis, at level keel.
    Polyline2 profile;         ///< (x, z)
    Polyline2 plan;            ///< (x, y)
};

TankSpace tankSpace(const Tank& tank, const Hull& hull);

/// The spaces of a list of tanks.
struct TankSpaces {
    std::shared_ptr<const Hull> hull;
    std::vector<Tank> tanks;
    std::vector<TankSpace> spaces;
    /// For each tank that overlaps an earlier one, or that reaches outside the hull: a sentence.
    std::map<int, QString> cautions;
};

/// Takes from `known`, which may be null, whatever has not changed.
std::shared_ptr<const TankSpaces> tankSpaces(const std::shared_ptr<const Hull>& hull,
                                             const std::vector<Tank>& tanks,
                                             const std::shared_ptr<const TankSpaces>& known = {});

/// For people, by Tank::Kind.
QStringList tankKindTitles();

/// Each tank with its bounds, and what it holds when full.
ResultTable tankTable(const TankSpaces& spaces);

/// By level at level keel: sounding, fill, volume, mass, centres and free-surface moment.
ResultTable soundingTable(const Tank& tank, const TankSpace& space, const Units& units);

} // namespace evolute
