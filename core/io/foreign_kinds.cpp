#include "core/io/foreign_kinds.h"

#include "core/base/error.h"
#include "core/io/files.h"

namespace evolute {

void refuseForeignKind(const QString& path, const QByteArray& bytes)
{
    struct Kind {
        QString name;
        QStringList extensions;
        QByteArray start; ///< Of every such file, if that is known.
        QString advice;
    };
    const QString mesh = Text::tr("export the hull from there as STEP, IGES, STL or OBJ");
    const QString either =
        Text::tr("export its offsets from there as text, or its surface as IGES, STL or OBJ");
    const QString convert =
        Text::tr("open it in a CAD program, and export the hull as STEP, IGES, STL or OBJ");
    const std::vector<Kind> kinds{
        {"Maxsurf", {"msd", "hmd"}, {}, either},
        {"Rhino", {"3dm"}, "3D Geometry File Format", mesh},
        {"SolidWorks", {"sldprt", "sldasm"}, {}, mesh},
        {"CATIA", {"catpart", "catproduct"}, {}, mesh},
        {"Fusion", {"f3d"}, {}, mesh},
        {"FreeCAD", {"fcstd"}, {}, mesh},
        {"SketchUp", {"skp"}, {}, mesh},
        {"Blender", {"blend"}, "BLENDER", mesh},
        {"AutoCAD DWG", {"dwg"}, {}, convert},
        {"AutoCAD DXF", {"dxf"}, {}, convert},
    };
    for (const Kind& kind : kinds)
        if (kind.extensions.contains(extensionOf(path)) ||
            (!kind.start.isEmpty() && bytes.startsWith(kind.start)))
            throw Error(
                Text::tr("this is a file of %1, which cannot be read here; %2").arg(kind.name, kind.advice));
}

} // namespace evolute
