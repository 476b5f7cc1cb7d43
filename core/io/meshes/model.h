#pragma once

#include "core/base/error.h"
#include "core/base/result_table.h"
#include "core/geometry/mesh.h"

namespace evolute {

/// A layer, body or surface of a file, which the user can take or leave.
struct Layer {
    QString name;
    Mesh mesh;          ///< In the file's own unit and axes.
    bool counts = true; ///< False if the file marks it as hidden, or as not for hydrostatics.
    Value unit;         ///< Its size in metres, if the file states it.
};

/// A layer whose name ends so is taken away from the others.
inline const QString deductedMark = QStringLiteral(" (deducted)");

/// What a file of surfaces holds, and says of itself.
struct Model {
    enum class Kind {
        Mesh,
        Surfaces, ///< From CAD. Each patch has vertices of its own, and may run past the others.
        Panels,   ///< For a wave code, which has the waterline at z = 0.
    };

    Kind kind = Kind::Mesh;
    std::vector<Layer> layers;
    Value otherUnit; ///< A second unit, if the file contradicts itself.
    QString name;
    Value draft; ///< The design draught as a height in the file, in its unit.
    Warnings warnings;
};

} // namespace evolute
