#pragma once

#include "core/project/project.h"

/// Named versions of a project's ship. One of them is in use: its ship is the project's own. Each function
/// throws, with the reason, if it cannot do its work.
namespace evolute {

/// All in which variants differ. The rest of the project, such as its rules, units and scans, is common to
/// them.
struct Variant::Ship {
    HullShape hull;
    std::optional<Perpendiculars> perpendiculars;
    double designDraft = 0;
    Condition condition;
    Topsides topsides;
    Particulars particulars;
    Loading loading;

    bool operator==(const Ship&) const = default;
};

Variant::Ship shipOf(const Project& project);

/// The index of the one in use, or −1 if the project has no variants.
int variantInUse(const Project& project);

/// Copies the ship under a new name, and puts the copy in use. A ship that had no name becomes “Original”.
void addVariant(Project& project, const QString& name);
void useVariant(Project& project, int index);
void renameVariant(Project& project, int index, const QString& name);
/// If it is in use, its neighbour takes over. The last that is left becomes the project's plain ship.
void removeVariant(Project& project, int index);

} // namespace evolute
