#pragma once

#include "core/base/error.h"
#include "core/geometry/mesh.h"

#include <optional>

namespace evolute {

/// One of a file's axes, or its reverse.
enum class FileAxis { X, MinusX, Y, MinusY, Z, MinusZ };

/// Their names, in that order: "x", "-x" …
QStringList fileAxisNames();

/// What a user can say about a mesh that its file does not.
struct MeshHints {
    std::optional<FileAxis> forward;
    std::optional<FileAxis> up;
    std::optional<double> baseline; ///< Its height in the file, in metres.
    bool baselineAtKeel = false;    ///< Put it at the lowest point.
    std::optional<bool> mirror;
    std::optional<bool> fill; ///< An open boat with a thin skin is decked over, unless this is false.
    std::optional<bool> endsAtWaterline; ///< Its top is the waterline, and no deck.
    bool isPart = false;                 ///< It is no whole ship, so it may have any shape and lie anywhere.
    /// The layers to take, by name or by number from 1, in place of those that the file marks.
    std::optional<QStringList> layers;

    bool operator==(const MeshHints&) const = default;
};

/// The mesh in metres and ship axes. Unless the hints give its axes, x must be forward and z up;
/// if its shape says otherwise, this throws and names the flag to give.
Mesh inShipAxes(Mesh mesh, double unit, const MeshHints& hints, Warnings& warnings);

// The steps of that, for a ship that comes in several meshes.

/// From the file's axes and unit to the ship's, but for the baseline.
Eigen::Affine3d toShipAxes(double unit, const MeshHints& hints);
/// The height of the baseline in a mesh that is so turned. Throws if it seems to be turned wrongly.
double checkedBaseline(const Mesh& mesh, const MeshHints& hints, Warnings& warnings);

} // namespace evolute
