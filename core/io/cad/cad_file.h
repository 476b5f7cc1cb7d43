#pragma once

#include "core/base/cancellation.h"
#include "core/io/cad/cad_messages.h"
#include "core/io/meshes/model.h"

#include <chrono>

namespace evolute {

enum class CadFormat { Iges, Step };

/// The separate program that runs Open CASCADE, so that a crash or a hang there is only an Error here.
struct CadProgram {
    QString path; ///< Empty for the one that is installed with the running program.
    /// It is stopped if it gets no further for so long, and for a second more for each 200 kB that it is
    /// given.
    std::chrono::milliseconds patience = std::chrono::seconds(60);
};

/// The surfaces of a file, tessellated until the volume is settled to 0.05 %. There is a layer for each
/// solid, and for each layer of loose surfaces; if that makes only one, for each surface.
Model parseCad(const QByteArray& bytes, CadFormat format, const Cancellation& cancellation = {},
               const CadProgram& program = {});

/// The bodies as a file in millimetres, each on a layer of its name.
QByteArray cadBytes(const std::vector<CadBody>& bodies, CadFormat format, const CadProgram& program = {});

} // namespace evolute
