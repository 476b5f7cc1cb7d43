#pragma once

#include "core/project/project.h"
#include "core/rules/loaded_case.h"

namespace evolute {

/// One way in which a project's ship is loaded, afloat and held against the project's rules.
struct JudgedCase {
    QString name;
    LoadedCase loaded;
    Warnings warnings; ///< Of her curve and her verdict.
};

/// Each loading condition in order. Without any, the project's own displacement and KG. For a ship with no
/// hull, whose `spaces` is null, her booklet as it is loaded.
std::vector<JudgedCase> judgedCases(const Project& project, const std::shared_ptr<const TankSpaces>& spaces,
                                    const Cancellation& cancellation = {});

/// A traced stability curve, at the KG that it was drawn for.
JudgedCase judgedTrace(const Project& project, const Scan& scan, const Trace& trace);

/// The ship of a trace, whose curve has been moved to `kg`.
Vessel vesselOf(const RightingCurve& curve, const Trace& trace, Value kg, double density);

/// `hull` is the project's, or null if it has none.
JudgedHull judgedHull(const Project& project, const std::shared_ptr<const Hull>& hull);

/// Says so if the project's inclining test finds another lightship than its conditions use.
Warnings lightshipWarnings(const Project& project, const Hull& hull);

} // namespace evolute
