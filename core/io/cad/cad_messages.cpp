#include "core/io/cad/cad_messages.h"

#include <QDataStream>
#include <QIODevice>

namespace evolute {
namespace {

/// Writes or reads a message by one list of its members.
template <bool reads>
class Passage {
public:
    explicit Passage(QDataStream& stream) : m_stream(stream) {}

    template <typename... Items>
    void operator()(Items&... items)
    {
        (pass(items), ...);
    }

private:
    template <typename Item>
    void pass(Item& item)
    {
        if constexpr (reads)
            m_stream >> item;
        else
            m_stream << item;
    }
    template <typename Item>
    void pass(std::vector<Item>& items)
    {
        auto count = static_cast<qint64>(items.size());
        pass(count);
        if (reads && (count < 0 || count > m_stream.device()->bytesAvailable()))
            return m_stream.setStatus(QDataStream::ReadCorruptData);
        items.resize(count);
        for (Item& item : items)
            pass(item);
    }
    void pass(Vec3& point) { (*this)(point.x(), point.y(), point.z()); }
    void pass(Triangle& triangle) { (*this)(triangle[0], triangle[1], triangle[2]); }
    void pass(Knots& knots) { (*this)(knots.degree, knots.values); }
    void pass(SplineCurve& curve) { (*this)(curve.knots, curve.poles); }
    void pass(SplinePatch& patch) { (*this)(patch.u, patch.v, patch.poles); }
    void pass(CadBody& body) { (*this)(body.name, body.skin.patches, body.skin.flats); }
    void pass(CadFace& face)
    {
        (*this)(face.layer, face.name, face.solid, face.hidden, face.mesh.vertices, face.mesh.triangles);
    }
    void pass(CadReading& file)
    {
        (*this)(file.faces, file.millimetres, file.unitName, file.unread, file.doubt);
    }

    QDataStream& m_stream;
};

template <typename Message>
QByteArray bytesOfMessage(Message message)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    Passage<false>{stream}(message);
    return bytes;
}

template <typename Message>
bool readMessage(const QByteArray& bytes, Message& message)
{
    QDataStream stream(bytes);
    Passage<true>{stream}(message);
    return stream.status() == QDataStream::Ok;
}

} // namespace

QByteArray packedMessage(const CadReading& reading)
{
    return bytesOfMessage(reading);
}

QByteArray packedMessage(const std::vector<CadBody>& bodies)
{
    return bytesOfMessage(bodies);
}

bool unpackMessage(const QByteArray& bytes, CadReading& reading)
{
    return readMessage(bytes, reading);
}

bool unpackMessage(const QByteArray& bytes, std::vector<CadBody>& bodies)
{
    return readMessage(bytes, bodies);
}

} // namespace evolute
