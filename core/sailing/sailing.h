#pragma once

#include "core/sailing/boat/sailboat.h"
#include "core/sailing/voyage/voyage.h"

namespace evolute {

/// What a project keeps of sailing.
struct Sailing {
    Sailboat boat;
    bool onShip = false; ///< The boat's rig stands on the project's hull, in her present condition.
    std::vector<double> winds{3, 5, 10, 15};
    /// Read from a file. While there is one, it takes the boat's place.
    std::optional<SpeedPolar> table;
    QString tableName;
    VoyagePlan plan;
    /// As openOcean() takes them.
    QStringList windFiles;
    QStringList currentFiles;

    bool operator==(const Sailing&) const = default;
};

/// With these files for the wind, the current or both, as they hold them. A field that they do not give stays
/// if it has some place and time in common with them. The plan is moved into the data.
Sailing withData(Sailing sailing, const QStringList& paths);

} // namespace evolute
