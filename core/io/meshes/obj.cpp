#include "core/io/meshes/obj.h"

#include "core/base/limits.h"
#include "core/geometry/polygon.h"
#include "core/io/meshes/line_scanner.h"
#include "core/io/sheet/text_encoding.h"

#include <QLocale>

namespace evolute {

Mesh parseObj(const QByteArray& bytes, const Cancellation& cancellation)
{
    QByteArray text = narrowText(bytes);
    if (text.contains('\\')) // it continues a line
        text.replace("\\\r\n", " ").replace("\\\n", " ");
    Mesh mesh;
    LineScanner scanner(text);
    std::vector<int> face;
    while (scanner.nextLine()) {
        if (scanner.lineNumber() % 65536 == 0)
            cancellation.checkpoint(0.2 * scanner.fractionRead());
        const QByteArray keyword = scanner.word();
        if (keyword == "v") {
            limits::triangles.check(std::ssize(mesh.vertices) / 3);
            mesh.vertices.push_back(scanner.point());
        } else if (keyword == "surf") {
            scanner.refuse(Text::tr("this is a free-form surface; export the hull as a polygon mesh"));
        } else if (keyword == "f") {
            face.clear();
            for (QByteArray word = scanner.word(); !word.isEmpty() && !word.startsWith('#');
                 word = scanner.word()) {
                const int number = word.left(word.contains('/') ? word.indexOf('/') : word.size()).toInt();
                const auto count = static_cast<int>(mesh.vertices.size());
                if (number == 0 || number > count || number < -count)
                    scanner.refuse(Text::tr("“%1” is not one of the %2 vertices given so far")
                                       .arg(QString::fromUtf8(word.left(40)), QString::number(count)));
                face.push_back(number > 0 ? number - 1 : count + number);
            }
            if (face.size() < 3)
                scanner.refuse(Text::tr("a face needs three vertices or more"));
            scanner.check(limits::faceCorners, std::ssize(face));
            limits::triangles.check(std::ssize(mesh.triangles) + std::ssize(face) - 2);
            for (const Triangle& triangle : triangulateFace(mesh, face))
                mesh.triangles.push_back(triangle);
        }
    }
    return mesh;
}

QByteArray objText(const Mesh& mesh)
{
    QByteArray text = "# Metres; x forward, y to port, z up\n";
    for (const Vec3& vertex : mesh.vertices) {
        text += 'v';
        for (const double value : vertex)
            text += ' ' + QByteArray::number(value + 0.0, 'g', QLocale::FloatingPointShortest);
        text += '\n';
    }
    for (const auto& [a, b, c] : mesh.triangles)
        text += "f " + QByteArray::number(a + 1) + ' ' + QByteArray::number(b + 1) + ' ' +
                QByteArray::number(c + 1) + '\n';
    return text;
}

} // namespace evolute
