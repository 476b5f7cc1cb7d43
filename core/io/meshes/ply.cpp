#include "core/io/meshes/ply.h"

#include "core/base/limits.h"
#include "core/geometry/polygon.h"
#include "core/io/meshes/line_scanner.h"

#include <QtEndian>

#include <algorithm>

namespace evolute {
namespace {

enum class PlyType { Int8, Uint8, Int16, Uint16, Int32, Uint32, Float32, Float64 };

struct PlyProperty {
    QByteArray name;
    PlyType type;
    std::optional<PlyType> countType; ///< For a list.
};

struct PlyElement {
    QByteArray name;
    qint64 count;
    std::vector<PlyProperty> properties;
};

/// Reads the header, and then gives the numbers of the body one by one.
class PlyReader {
public:
    explicit PlyReader(const QByteArray& bytes) : m_bytes(bytes), m_scanner(bytes)
    {
        if (!m_scanner.nextLine() || m_scanner.word() != "ply")
            throw Error(Text::tr("this is not a PLY file: it does not begin with “ply”"));
        while (readHeaderLine()) {
        }
        m_at = m_scanner.nextLineStart();
    }

    const std::vector<PlyElement>& elements() const { return m_elements; }

    double next(PlyType type)
    {
        using enum PlyType;
        if (m_format == "ascii")
            return nextWritten();
        switch (type) {
        case Int8:
            return nextBinary<qint8>();
        case Uint8:
            return nextBinary<quint8>();
        case Int16:
            return nextBinary<qint16>();
        case Uint16:
            return nextBinary<quint16>();
        case Int32:
            return nextBinary<qint32>();
        case Uint32:
            return nextBinary<quint32>();
        case Float32:
            return nextBinary<float>();
        default:
            return nextBinary<double>();
        }
    }

private:
    [[noreturn]] static void refuseShort() { throw Error(Text::tr("the file is cut short")); }

    bool readHeaderLine()
    {
        if (!m_scanner.nextLine())
            refuseShort();
        const QByteArray keyword = m_scanner.word();
        if (keyword == "format") {
            m_format = m_scanner.word();
        } else if (keyword == "element") {
            const QByteArray name = m_scanner.word();
            m_elements.push_back({name, m_scanner.word().toLongLong()});
            m_scanner.check(limits::triangles, m_elements.back().count);
        } else if (keyword == "property" && !m_elements.empty()) {
            const QByteArray first = m_scanner.word();
            const std::optional countType =
                first == "list" ? std::optional(typeNamed(m_scanner.word())) : std::nullopt;
            const PlyType type = typeNamed(countType ? m_scanner.word() : first);
            m_elements.back().properties.push_back({m_scanner.word(), type, countType});
        } else if (keyword == "end_header") {
            if (m_format != "ascii" && m_format != "binary_little_endian" && m_format != "binary_big_endian")
                m_scanner.refuse(Text::tr("the header names no known format"));
            return false;
        }
        return true;
    }

    PlyType typeNamed(const QByteArray& name) const
    {
        static const QByteArrayList names{"char",  "uchar",  "short",   "ushort", "int",   "uint",
                                          "float", "double", "int8",    "uint8",  "int16", "uint16",
                                          "int32", "uint32", "float32", "float64"};
        if (!names.contains(name))
            m_scanner.refuse(Text::tr("“%1” is not a type of number").arg(QString::fromUtf8(name.left(40))));
        return static_cast<PlyType>(names.indexOf(name) % 8);
    }

    double nextWritten()
    {
        QByteArray word = m_scanner.word();
        for (; word.isEmpty(); word = m_scanner.word())
            if (!m_scanner.nextLine())
                refuseShort();
        bool isNumber = false;
        const double number = word.replace(',', '.').toDouble(&isNumber);
        if (!isNumber)
            m_scanner.refuse(whyNoNumber(QString::fromUtf8(word)));
        return number;
    }

    template <typename Number>
    double nextBinary()
    {
        const char* at = m_bytes.constData() + m_at;
        m_at += sizeof(Number);
        if (m_at > m_bytes.size())
            refuseShort();
        return m_format == "binary_big_endian" ? qFromBigEndian<Number>(at) : qFromLittleEndian<Number>(at);
    }

    const QByteArray& m_bytes;
    LineScanner m_scanner;
    QByteArray m_format;
    std::vector<PlyElement> m_elements;
    qsizetype m_at = 0;
};

/// One vertex, face or other thing. Whatever it lacks is NaN or empty.
struct PlyRecord {
    Vec3 point = Vec3::Constant(NAN);
    std::vector<int> corners;
};

PlyRecord readRecord(PlyReader& reader, const PlyElement& element)
{
    PlyRecord record;
    for (const auto& [name, type, countType] : element.properties) {
        const double count = countType ? reader.next(*countType) : 1;
        limits::faceCorners.check(count < 1e9 ? static_cast<qint64>(std::max(count, 0.0)) : 1'000'000'000);
        for (int i = 0; i < count; ++i) {
            const double value = reader.next(type);
            if (name == "vertex_indices" || name == "vertex_index")
                record.corners.push_back(std::abs(value) < 1e9 ? static_cast<int>(value) : -1);
            else if (name == "x" || name == "y" || name == "z")
                record.point[name[0] - 'x'] = value;
        }
    }
    return record;
}

} // namespace

Mesh parsePly(const QByteArray& bytes, const Cancellation& cancellation)
{
    PlyReader reader(bytes);
    Mesh mesh;
    std::vector<std::vector<int>> faces;
    for (const PlyElement& element : reader.elements()) {
        for (qint64 i = 0; i < element.count && !element.properties.empty(); ++i) {
            if (i % 65536 == 0)
                cancellation.checkpoint(0.1);
            PlyRecord record = readRecord(reader, element);
            if (element.name == "vertex" && !(record.point.array().abs() <= limits::largestNumber).all())
                throw Error(Text::tr("vertex %1 does not have three usable coordinates").arg(i));
            if (element.name == "vertex")
                mesh.vertices.push_back(record.point);
            else if (element.name == "face")
                faces.push_back(std::move(record.corners));
        }
    }
    if (faces.empty())
        throw Error(Text::tr("the file has no faces; a cloud of points must be meshed first"));
    for (const std::vector<int>& face : faces) {
        if (face.size() < 3 || std::ranges::min(face) < 0 ||
            std::ranges::max(face) >= std::ssize(mesh.vertices))
            throw Error(Text::tr("face %1 does not name three or more of the %2 vertices")
                            .arg(&face - faces.data())
                            .arg(mesh.vertices.size()));
        limits::triangles.check(std::ssize(mesh.triangles) + std::ssize(face) - 2);
        std::ranges::copy(triangulateFace(mesh, face), std::back_inserter(mesh.triangles));
    }
    return mesh;
}

} // namespace evolute
