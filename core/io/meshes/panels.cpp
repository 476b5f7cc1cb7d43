#include "core/io/meshes/panels.h"

#include "core/base/limits.h"
#include "core/base/units.h"
#include "core/geometry/triangle_cutting.h"
#include "core/io/meshes/line_scanner.h"
#include "core/io/sheet/text_encoding.h"

#include <QRegularExpression>

#include <algorithm>

namespace evolute {
namespace {

using Panel = std::array<Vec3, 4>;

/// As Fortran reads it: commas separate, and D may stand for E.
QByteArray fortranText(const QByteArray& bytes)
{
    return narrowText(bytes).replace(',', ' ');
}

Value fortranNumber(QByteArray word)
{
    bool isNumber = false;
    const double number = word.replace('D', 'E').replace('d', 'E').toDouble(&isNumber);
    return isNumber && std::abs(number) <= limits::largestNumber ? Value(number) : Value();
}

/// The numbers with which the next line that is not empty begins. Throws if they are fewer than `least`.
std::vector<double> leadingNumbers(LineScanner& scanner, std::size_t least, const QString& wanted)
{
    QByteArray word;
    while (word.isEmpty()) {
        if (!scanner.nextLine())
            throw Error(Text::tr("the file ends before %1").arg(wanted));
        word = scanner.word();
    }
    std::vector<double> numbers;
    for (Value number; (number = fortranNumber(word)); word = scanner.word())
        numbers.push_back(*number);
    if (numbers.size() < least)
        scanner.refuse(Text::tr("this line should hold %1").arg(wanted));
    return numbers;
}

/// A twisted panel is divided at its centre, since either diagonal would add or take away volume.
void addPanel(Mesh& mesh, const Panel& panel)
{
    const auto first = static_cast<int>(mesh.vertices.size());
    for (int i = 0; i < 4; ++i)
        if (std::find(panel.begin(), panel.begin() + i, panel[i]) == panel.begin() + i)
            mesh.vertices.push_back(panel[i]);
    if (const std::ptrdiff_t corners = std::ssize(mesh.vertices) - first; corners == 3) {
        mesh.triangles.push_back({first, first + 1, first + 2});
    } else if (corners == 4) {
        mesh.vertices.emplace_back((panel[0] + panel[1] + panel[2] + panel[3]) / 4);
        for (int i = 0; i < 4; ++i)
            mesh.triangles.push_back({first + i, first + (i + 1) % 4, first + 4});
    }
}

bool symmetryFlag(const LineScanner& scanner, double flag)
{
    if (flag != 0 && flag != 1)
        scanner.refuse(Text::tr("a symmetry flag must be 0 or 1, not %1").arg(figure(flag)));
    return flag == 1;
}

void completeBySymmetry(Mesh& mesh, int axis)
{
    const Box box = boundsOf(mesh);
    if (std::min(-box.min()[axis], box.max()[axis]) > 1e-3 * box.sizes().norm())
        throw Error(Text::tr("the file says that it holds one side of %1 = 0, but it has panels on both; "
                             "correct its symmetry flag")
                        .arg(QChar('x' + axis)));
    append(mesh, mirrorImage(mesh, axis));
}

Value unitOfGravity(double gravity)
{
    for (const double unit : {1.0, foot, inch, 0.01, 0.001})
        if (std::abs(gravity * unit / gravityAcceleration - 1) < 0.025)
            return unit;
    return std::nullopt;
}

} // namespace

Model parseGdf(const QByteArray& bytes)
{
    const QByteArray text = fortranText(bytes);
    LineScanner scanner(text);
    scanner.nextLine(); // the title
    const double gravity = leadingNumbers(scanner, 2, Text::tr("the length scale and gravity"))[1];
    const std::vector<double> flags = leadingNumbers(scanner, 2, Text::tr("the two symmetry flags"));
    const std::array symmetric{symmetryFlag(scanner, flags[0]), symmetryFlag(scanner, flags[1])};
    const std::vector<double> size = leadingNumbers(scanner, 1, Text::tr("the number of panels"));
    if (size.size() > 1 && size[1] != 0)
        scanner.refuse(Text::tr("this is a higher-order geometry; export it as low-order panels"));
    const auto count = static_cast<qint64>(size[0]);
    scanner.check(limits::triangles, 4 * count);

    Model model{Model::Kind::Panels, {{.unit = unitOfGravity(gravity)}}};
    Mesh& mesh = model.layers[0].mesh;
    Panel panel;
    qint64 read = 0;
    while (scanner.nextLine()) {
        for (QByteArray word = scanner.word(); !word.isEmpty(); word = scanner.word(), ++read) {
            const Value number = fortranNumber(word);
            if (!number && read % 3 == 0)
                break; // a remark may follow a point
            if (!number)
                scanner.refuse(whyNoNumber(QString::fromUtf8(word)));
            panel[read / 3 % 4][read % 3] = *number;
            if (read % 12 == 11 && read / 12 < count)
                addPanel(mesh, panel);
        }
    }
    if (read / 12 < count)
        throw Error(Text::tr("the file announces %1 panels, but holds only %2").arg(count).arg(read / 12));
    if (read > 12 * count)
        model.warnings << Text::tr("left out %n numbers after the last of the announced panels", nullptr,
                                   static_cast<int>(read - 12 * count));
    if (!model.layers[0].unit)
        model.warnings << Text::tr("the file gives gravity as %1, which does not tell its unit of length; "
                                   "metres are used unless you give --unit")
                              .arg(figure(gravity));
    for (const int axis : {0, 1})
        if (symmetric[axis])
            completeBySymmetry(mesh, axis);
    return model;
}

bool isNemohMesh(const QByteArray& bytes)
{
    static const QRegularExpression start(R"(^\s*2[ \t]+[01]\s*\n\s*1(?:[ \t]+[-+.\dEeDd]+){3}\s*\n\s*2\s)");
    return start.match(QString::fromUtf8(fortranText(bytes.left(1000))).remove(QChar(0xfeff))).hasMatch();
}

Model parseNemoh(const QByteArray& bytes)
{
    const QByteArray text = fortranText(bytes);
    LineScanner scanner(text);
    const std::vector<double> head = leadingNumbers(scanner, 2, Text::tr("a 2 and the symmetry flag"));
    const bool symmetric = symmetryFlag(scanner, head[1]);
    Polyline3 nodes;
    for (;;) {
        const std::vector<double> node = leadingNumbers(scanner, 4, Text::tr("a node's number, x, y and z"));
        if (node[0] == 0)
            break;
        scanner.check(limits::triangles, std::ssize(nodes));
        if (node[0] != static_cast<double>(nodes.size() + 1))
            scanner.refuse(
                Text::tr("node %1 should come next, not %2").arg(nodes.size() + 1).arg(figure(node[0])));
        nodes.emplace_back(node[1], node[2], node[3]);
    }
    Model model{Model::Kind::Panels, {{.unit = 1}}};
    Mesh& mesh = model.layers[0].mesh;
    for (;;) {
        const std::vector<double> corners =
            leadingNumbers(scanner, 4, Text::tr("a panel's four nodes, or the zeros that end the list"));
        if (corners[0] == 0)
            break;
        scanner.check(limits::triangles, std::ssize(mesh.triangles));
        Panel panel;
        for (int i = 0; i < 4; ++i) {
            if (corners[i] < 1 || corners[i] > static_cast<double>(nodes.size()))
                scanner.refuse(Text::tr("“%1” is not one of the %2 vertices given so far")
                                   .arg(figure(corners[i]), QString::number(nodes.size())));
            panel[i] = nodes[static_cast<std::size_t>(corners[i]) - 1];
        }
        addPanel(mesh, panel);
    }
    if (symmetric)
        completeBySymmetry(mesh, 1);
    return model;
}

QByteArray gdfText(const Mesh& mesh, const Waterplane& water, const QString& title)
{
    const auto onEarth = [&](int vertex) {
        const Vec3& point = mesh.vertices[vertex];
        return Vec3(water.attitude.forward.dot(point), water.attitude.port.dot(point), water.heightOf(point));
    };
    const double leastArea =
        1e-16 * boundsOf(mesh).sizes().squaredNorm(); // WAMIT stops at a panel without area
    QByteArray panels;
    int count = 0;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Polyline3 corners{onEarth(a), onEarth(b), onEarth(c)};
        const std::vector heights{corners[0].z(), corners[1].z(), corners[2].z()};
        const Polyline3 wet = partBelow(corners, heights);
        if (std::ranges::min(heights) >= 0 || (wet[2] - wet[0]).cross(wet.back() - wet[1]).norm() < leastArea)
            continue;
        ++count;
        for (const Vec3& corner :
             {wet[0], wet[1], wet[2], wet.back()}) { // a triangle repeats its last corner
            for (const double value : corner)
                panels += ' ' + QByteArray::number(value * value < 1e-8 * leastArea ? 0 : value, 'E', 9);
            panels += '\n';
        }
    }
    if (count == 0)
        throw Error(Text::tr("the hull is clear of the water"));
    return title.simplified().toUtf8().left(72) + "\n1.0 9.80665  ULEN GRAV\n0 0  ISX ISY\n" +
           QByteArray::number(count) + '\n' + panels;
}

} // namespace evolute
