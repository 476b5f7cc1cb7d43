#include "core/io/meshes/stl.h"

#include "core/base/limits.h"
#include "core/io/meshes/line_scanner.h"
#include "core/io/sheet/text_encoding.h"

#include <QHash>
#include <QtEndian>

namespace evolute {
namespace {

constexpr qsizetype stlHeaderSize = 84;
constexpr qsizetype stlFacetSize = 50;

/// STL repeats a vertex for each triangle that has it. Sharing them as they come keeps a large mesh a sixth
/// the size.
class FacetCollector {
public:
    void add(const std::array<Vec3, 3>& corners)
    {
        if (2 * (m_mesh.vertices.size() + 3) > m_slots.size()) {
            m_slots.assign(4 * m_slots.size(), -1);
            for (int vertex = 0; vertex < std::ssize(m_mesh.vertices); ++vertex)
                slotOf(m_mesh.vertices[vertex]) = vertex;
        }
        limits::triangles.check(std::ssize(m_mesh.triangles) + 1);
        Triangle& triangle = m_mesh.triangles.emplace_back();
        for (int i = 0; i < 3; ++i) {
            int& slot = slotOf(corners[i]);
            if (slot < 0) {
                slot = static_cast<int>(m_mesh.vertices.size());
                m_mesh.vertices.push_back(corners[i]);
            }
            triangle[i] = slot;
        }
    }

    Mesh take() { return std::move(m_mesh); }

private:
    int& slotOf(const Vec3& point)
    {
        std::size_t at = qHashBits(point.data(), sizeof(Vec3)) & (m_slots.size() - 1);
        while (m_slots[at] >= 0 && m_mesh.vertices[m_slots[at]] != point)
            at = (at + 1) & (m_slots.size() - 1);
        return m_slots[at];
    }

    Mesh m_mesh;
    std::vector<int> m_slots = std::vector<int>(1024, -1);
};

Mesh parseBinaryStl(const QByteArray& bytes, qsizetype count, const Cancellation& cancellation)
{
    limits::triangles.check(count);
    FacetCollector facets;
    std::array<Vec3, 3> corners;
    for (qsizetype facet = 0; facet < count; ++facet) {
        if (facet % 65536 == 0)
            cancellation.checkpoint(0.2 * static_cast<double>(facet) / static_cast<double>(count));
        const char* corner = bytes.constData() + stlHeaderSize + facet * stlFacetSize + 12; // past the normal
        for (int i = 0; i < 3; ++i, corner += 12) {
            corners[i] = Vec3(qFromLittleEndian<float>(corner), qFromLittleEndian<float>(corner + 4),
                              qFromLittleEndian<float>(corner + 8));
            if (!(corners[i].array().abs() <= limits::largestNumber).all())
                throw Error(Text::tr("triangle %1 has a corner that is not a number").arg(facet + 1));
        }
        facets.add(corners);
    }
    return facets.take();
}

/// True if the record has a normal that is zero or of unit length, and corners of a size that drawings have.
bool looksLikeFacet(const QByteArray& bytes, qsizetype index)
{
    const qsizetype start = stlHeaderSize + index * stlFacetSize;
    if (start + stlFacetSize > bytes.size())
        return false;
    Eigen::Matrix<float, 3, 4> facet;
    qFromLittleEndian<float>(bytes.constData() + start, 12, facet.data());
    const float normal = facet.col(0).norm();
    const auto corners = facet.rightCols<3>().array().abs();
    return (normal == 0 || std::abs(normal - 1) < 0.01) && (corners < 1e9F).all() && (corners > 1e-9F).any();
}

Mesh parseTextStl(const QByteArray& bytes, const Cancellation& cancellation)
{
    FacetCollector facets;
    LineScanner scanner(bytes);
    std::array<Vec3, 3> corners;
    int count = 0;
    while (scanner.nextLine()) {
        if (scanner.lineNumber() % 65536 == 0)
            cancellation.checkpoint(0.2 * scanner.fractionRead());
        const QByteArray keyword = scanner.word().toLower();
        if (keyword == "vertex") {
            corners[count++ % 3] = scanner.point();
        } else if (keyword == "endloop") {
            if (std::exchange(count, 0) != 3)
                scanner.refuse(Text::tr("a facet must have three vertices"));
            facets.add(corners);
        }
    }
    if (count != 0)
        scanner.refuse(Text::tr("the file ends in the middle of a facet"));
    return facets.take();
}

} // namespace

Mesh parseStl(const QByteArray& bytes, const Cancellation& cancellation)
{
    Warnings unused;
    return parseStl(bytes, unused, cancellation);
}

Mesh parseStl(const QByteArray& bytes, Warnings& warnings, const Cancellation& cancellation)
{
    // Binary files often begin with "solid" too, so the size decides.
    const qsizetype count =
        bytes.size() < stlHeaderSize ? -1 : qsizetype{qFromLittleEndian<quint32>(bytes.constData() + 80)};
    const qsizetype spare = bytes.size() - stlHeaderSize - count * stlFacetSize;
    if (count > 0 && spare >= 0 && spare < stlFacetSize)
        return parseBinaryStl(bytes, count, cancellation);
    if (bytes.startsWith("\xff\xfe") || bytes.startsWith("\xfe\xff") ||
        bytes.startsWith(QByteArray("s\0o\0", 4)))
        return parseTextStl(narrowText(bytes), cancellation);
    if (count < 0 || !bytes.left(1000).contains('\0'))
        return parseTextStl(bytes, cancellation);
    if (spare < 0)
        throw Error(
            Text::tr("this binary STL file declares %1 triangles but contains %2; it is damaged or cut short")
                .arg(count)
                .arg((bytes.size() - stlHeaderSize) / stlFacetSize));
    // Some programs never go back to write the count, and some pad the file or add a note to it.
    qsizetype held = count;
    while (looksLikeFacet(bytes, held))
        ++held;
    if (held > count)
        warnings << Text::tr(
                        "this binary STL file declares %1 triangles but contains %2, which were all read")
                        .arg(count)
                        .arg(held);
    if (const qsizetype rest = bytes.size() - stlHeaderSize - held * stlFacetSize; rest >= stlFacetSize)
        warnings << Text::tr("left out %1 bytes that follow the last triangle").arg(rest);
    return parseBinaryStl(bytes, held, cancellation);
}

QByteArray stlBytes(const Mesh& mesh)
{
    QByteArray bytes = QByteArray("Evolute hull: metres; x forward, y to port, z up").leftJustified(80, ' ');
    bytes.append(4 + static_cast<qsizetype>(mesh.triangles.size()) * stlFacetSize, 0);
    qToLittleEndian(static_cast<quint32>(mesh.triangles.size()), bytes.data() + 80);
    char* at = bytes.data() + stlHeaderSize;
    for (const Triangle& triangle : mesh.triangles) {
        for (const Vec3& vector : {areaVector(mesh, triangle).normalized(), mesh.vertices[triangle[0]],
                                   mesh.vertices[triangle[1]], mesh.vertices[triangle[2]]})
            for (const double value : vector)
                qToLittleEndian(static_cast<float>(value), std::exchange(at, at + 4));
        at += 2;
    }
    return bytes;
}

} // namespace evolute
