#pragma once

#include "core/geometry/mesh.h"
#include "core/geometry/spline_patch.h"

#include <QByteArray>
#include <QString>

namespace evolute {

// What passes between the program and evolute-cad, which alone links Open CASCADE. It is run as
// `evolute-cad read|write iges|step FROM TO`, prints a line `progress FRACTION` whenever it gets further, and
// stops when its standard input is closed.

enum class CadExit { Done = 0, NotThisFormat = 10, Failed = 11 };

/// A face of a CAD file, tessellated, in millimetres as the file's unit gives them.
struct CadFace {
    QString layer;
    QString name;  ///< Of the face, or of the smallest named thing that holds it.
    int solid = 0; ///< The number of the solid that it bounds, or 0.
    bool hidden = false;
    Mesh mesh; ///< Empty if it could not be tessellated.
};

struct CadReading {
    std::vector<CadFace> faces;
    double millimetres = 1; ///< In the unit that was applied.
    QString unitName;       ///< The unit that the file names, which may be another.
    int unread = 0;         ///< Entities that gave an error.
    double doubt = 0;       ///< The share of the volume that lies between the triangles and the surfaces.
};

/// In metres.
struct CadBody {
    QString name;
    SplineBody skin;
};

QByteArray packedMessage(const CadReading& reading);
QByteArray packedMessage(const std::vector<CadBody>& bodies);
/// Each returns false if the bytes are cut short.
bool unpackMessage(const QByteArray& bytes, CadReading& reading);
bool unpackMessage(const QByteArray& bytes, std::vector<CadBody>& bodies);

} // namespace evolute
