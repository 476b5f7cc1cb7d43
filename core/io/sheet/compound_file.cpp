#include "core/io/sheet/compound_file.h"

#include "core/io/sheet/byte_reader.h"

#include <vector>

namespace evolute {
namespace {

constexpr quint32 lastSector = 0xfffffffa; // the numbers above it mark the end of a chain
constexpr qint64 entrySize = 128;

/// Sectors of one size, and the table that says which follows which.
struct Sectors {
    QByteArrayView bytes;
    qint64 size;
    QByteArray table;

    /// The last sector of a file may be short.
    QByteArrayView at(quint32 index) const
    {
        if (index * size >= bytes.size())
            refuseDamagedWorkbook();
        return bytes.sliced(index * size, std::min(size, bytes.size() - index * size));
    }

    QByteArray chain(quint32 index) const
    {
        QByteArray joined;
        for (; index <= lastSector; index = littleEndianAt<quint32>(table, qint64{4} * index)) {
            joined.append(at(index));
            if (joined.size() > bytes.size()) // it runs in a circle
                refuseDamagedWorkbook();
        }
        return joined;
    }
};

Sectors mainSectors(const QByteArray& file)
{
    const auto shift = littleEndianAt<quint16>(file, 30);
    if ((shift != 9 && shift != 12) || file.size() <= 1 << shift)
        refuseDamagedWorkbook();
    Sectors sectors{QByteArrayView(file).sliced(1 << shift), 1 << shift};
    // The header lists the table's first 109 sectors, and a chain of further lists the rest.
    QByteArray list = file.mid(76, qint64{4} * 109);
    const qint64 count = littleEndianAt<quint32>(file, 44);
    if (count * sectors.size > file.size())
        refuseDamagedWorkbook();
    for (auto next = littleEndianAt<quint32>(file, 68); list.size() < 4 * count;) {
        const QByteArrayView more = sectors.at(next);
        next = littleEndianAt<quint32>(more, sectors.size - 4);
        list.append(more.chopped(4));
    }
    for (qint64 i = 0; i < count; ++i)
        sectors.table.append(sectors.at(littleEndianAt<quint32>(list, 4 * i)));
    return sectors;
}

/// Where its entry begins. An embedded object may hold a stream of the same name, one level down.
std::optional<qint64> topLevelEntry(const QByteArray& directory, const QString& name)
{
    std::vector<quint32> waiting{littleEndianAt<quint32>(directory, 76)};
    for (qint64 visits = 0; !waiting.empty(); ++visits) {
        const quint32 index = waiting.back();
        waiting.pop_back();
        if (visits > directory.size())
            refuseDamagedWorkbook();
        if (index > lastSector)
            continue;
        const qint64 entry = index * entrySize;
        QString own;
        for (qint64 i = 0; i < 64 && littleEndianAt<quint16>(directory, entry + i) != 0; i += 2)
            own += QChar(littleEndianAt<quint16>(directory, entry + i));
        if (own.compare(name, Qt::CaseInsensitive) == 0)
            return entry;
        for (const int sibling : {68, 72})
            waiting.push_back(littleEndianAt<quint32>(directory, entry + sibling));
    }
    return std::nullopt;
}

} // namespace

bool isCompoundFile(const QByteArray& bytes)
{
    return bytes.startsWith("\xd0\xcf\x11\xe0");
}

std::optional<QByteArray> compoundStream(const QByteArray& bytes, const QString& name)
{
    const Sectors sectors = mainSectors(bytes);
    const QByteArray directory = sectors.chain(littleEndianAt<quint32>(bytes, 48));
    const std::optional<qint64> entry = topLevelEntry(directory, name);
    if (!entry)
        return std::nullopt;
    const auto start = littleEndianAt<quint32>(directory, *entry + 116);
    const qint64 size = littleEndianAt<quint32>(directory, *entry + 120);
    QByteArray stream;
    if (size >= littleEndianAt<quint32>(bytes, 56)) {
        stream = sectors.chain(start);
    } else { // small streams share the root's, in sectors of 64 bytes
        const QByteArray pool = sectors.chain(littleEndianAt<quint32>(directory, 116));
        stream = Sectors{pool, 64, sectors.chain(littleEndianAt<quint32>(bytes, 60))}.chain(start);
    }
    if (stream.size() < size)
        refuseDamagedWorkbook();
    return stream.first(size);
}

} // namespace evolute
