#include "core/io/sheet/xls.h"

#include "core/base/limits.h"
#include "core/io/sheet/byte_reader.h"
#include "core/io/sheet/cell_formats.h"
#include "core/io/sheet/sheet_builder.h"
#include "core/io/sheet/text_encoding.h"

#include <algorithm>
#include <bit>
#include <map>

namespace evolute {
namespace {

enum class RecordType : quint16 {
    Formula = 0x06,
    End = 0x0a,
    Password = 0x2f,
    Continue = 0x3c,
    CodePage = 0x42,
    Columns = 0x7d,
    SheetEntry = 0x85,
    PackedNumbers = 0xbd,
    RichLabel = 0xd6,
    Style = 0xe0,
    Merges = 0xe5,
    SharedStrings = 0xfc,
    SharedLabel = 0xfd,
    Number = 0x203,
    Label = 0x204,
    TruthOrError = 0x205,
    FormulaText = 0x207,
    Row = 0x208,
    PackedNumber = 0x27e,
    Format = 0x41e,
    Begin = 0x809,
};

/// One record, with those that continue it, to be read from its start to its end.
class Record {
public:
    /// Moves `offset` to the record after it.
    Record(const QByteArray& stream, qint64& offset) : m_type(littleEndianAt<quint16>(stream, offset))
    {
        do {
            const qint64 size = littleEndianAt<quint16>(stream, offset + 2);
            if (offset + 4 + size > stream.size())
                refuseDamagedWorkbook();
            m_bytes.append(stream.sliced(offset + 4, size));
            m_ends.push_back(m_bytes.size());
            offset += 4 + size;
        } while (offset + 4 <= stream.size() &&
                 RecordType{littleEndianAt<quint16>(stream, offset)} == RecordType::Continue);
    }

    RecordType type() const { return RecordType{m_type}; }
    qint64 left() const { return m_bytes.size() - m_read; }
    void skip(qint64 count) { m_read += count; }

    template <typename Number = quint16>
    Number next()
    {
        return littleEndianAt<Number>(m_bytes, std::exchange(m_read, m_read + qint64{sizeof(Number)}));
    }

    QByteArray bytes(qint64 count)
    {
        if (count > left())
            refuseDamagedWorkbook();
        return m_bytes.sliced(std::exchange(m_read, m_read + count), count);
    }

    /// Its characters take one byte or two, and where it runs on into the next record that is said anew.
    QString unicode(int length)
    {
        auto flags = next<quint8>();
        const qint64 runs = (flags & 8) != 0 ? next() : 0;
        const qint64 phonetics = (flags & 4) != 0 ? next<quint32>() : 0;
        QString text;
        while (text.size() < length) {
            if (std::ranges::binary_search(m_ends, m_read))
                flags = next<quint8>();
            text += QChar((flags & 1) != 0 ? next() : quint16{next<quint8>()});
        }
        skip(4 * runs + phonetics);
        return text;
    }

private:
    quint16 m_type;
    QByteArray m_bytes;
    std::vector<qint64> m_ends;
    qint64 m_read = 0;
};

/// Thirty bits of an integer or of the top of a double, perhaps in hundredths.
double unpackedNumber(quint32 packed)
{
    const double value = (packed & 2) != 0 ? static_cast<qint32>(packed) >> 2
                                           : std::bit_cast<double>(quint64{packed & ~3U} << 32);
    return (packed & 1) != 0 ? value / 100 : value;
}

Sheet::Cell truthOrError(int value, bool isError)
{
    static const QMap<int, QString> errors{{0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0f, "#VALUE!"},
                                           {0x17, "#REF!"},  {0x1d, "#NAME?"},  {0x24, "#NUM!"}};
    return {isError ? errors.value(value, "#N/A") : value != 0 ? "TRUE" : "FALSE"};
}

class XlsReader {
public:
    explicit XlsReader(const QByteArray& stream) : m_stream(stream) {}

    std::vector<NamedSheet> sheets()
    {
        qint64 offset = 0;
        Record begin(m_stream, offset);
        if (begin.type() != RecordType::Begin)
            refuseDamagedWorkbook();
        m_isUnicode = begin.next() >= 0x600;
        readPart(offset, &XlsReader::readGlobal);
        std::vector<NamedSheet> found;
        for (const auto& [start, name] : m_entries) {
            if (start < offset) // each byte is read once, whatever the entries claim
                refuseDamagedWorkbook();
            offset = start;
            if (Record(m_stream, offset).type() != RecordType::Begin)
                refuseDamagedWorkbook();
            readPart(offset, &XlsReader::readOfSheet);
            found.push_back(m_builder.finish(name));
        }
        if (found.empty())
            throw Error(Text::tr("there is nothing in it"));
        return found;
    }

private:
    /// Up to its end. A chart on a sheet is a part within it, with copies of the numbers that it plots.
    void readPart(qint64& offset, void (XlsReader::*read)(Record&))
    {
        for (int depth = 1; depth > 0;) {
            Record record(m_stream, offset);
            depth += record.type() == RecordType::Begin ? 1 : record.type() == RecordType::End ? -1 : 0;
            if (depth == 1)
                (this->*read)(record);
        }
    }

    QString text(Record& record, int length) const
    {
        return m_isUnicode ? record.unicode(length) : fromCodePage(record.bytes(length), m_codePage);
    }

    void readGlobal(Record& record)
    {
        using enum RecordType;
        if (record.type() == Password) {
            throw Error(Text::tr("the workbook has a password; save it without one"));
        } else if (record.type() == CodePage) {
            m_codePage = record.next();
        } else if (record.type() == Format) {
            const int format = record.next();
            m_formats.define(format, text(record, m_isUnicode ? record.next() : record.next<quint8>()));
        } else if (record.type() == Style) {
            record.skip(2);
            m_formats.addStyle(record.next());
        } else if (record.type() == SheetEntry) {
            const auto start = record.next<quint32>();
            const bool isWorksheet = record.next() >> 8 == 0;
            if (const QString name = text(record, record.next<quint8>()); isWorksheet)
                m_entries[start] = name;
        } else if (record.type() == SharedStrings) {
            for (record.skip(8); record.left() > 2;)
                m_strings << record.unicode(record.next());
        }
    }

    void readOfSheet(Record& record)
    {
        using enum RecordType;
        switch (record.type()) {
        case Row: {
            const int row = record.next();
            record.skip(10);
            if ((record.next() & 0x20) != 0)
                m_builder.hideRows(row, row);
            break;
        }
        case Columns: {
            const std::array fields{record.next(), record.next(), record.next(), record.next(),
                                    record.next()};
            if ((fields[4] & 1) != 0)
                m_builder.hideColumns(fields[0], fields[1]);
            break;
        }
        case Merges:
            for (int count = record.next(); count > 0; --count)
                m_builder.merge({record.next(), record.next(), record.next(), record.next()});
            break;
        case FormulaText:
            putText(text(record, record.next()));
            break;
        case Formula:
        case Number:
        case PackedNumber:
        case PackedNumbers:
        case Label:
        case RichLabel:
        case SharedLabel:
        case TruthOrError:
            readCell(record);
            break;
        default:
            break;
        }
    }

    void readCell(Record& record)
    {
        using enum RecordType;
        m_row = record.next();
        m_column = record.next();
        int style = record.next();
        if (record.type() == Number) {
            putNumber(record.next<double>(), style);
        } else if (record.type() == PackedNumber || record.type() == PackedNumbers) {
            putNumber(unpackedNumber(record.next<quint32>()), style);
            while (record.left() >= 6) {
                ++m_column;
                style = record.next();
                putNumber(unpackedNumber(record.next<quint32>()), style);
            }
        } else if (record.type() == SharedLabel) {
            const qint64 index = record.next<quint32>();
            if (index >= m_strings.size())
                refuseDamagedWorkbook();
            putText(m_strings[index]);
        } else if (record.type() == TruthOrError) {
            const int both = record.next();
            m_builder.put(m_row, m_column, truthOrError(both & 0xff, both > 0xff));
        } else if (record.type() == Formula) {
            putResult(record.next<quint64>(), style);
        } else {
            putText(text(record, record.next()));
        }
    }

    /// What a formula last gave. Any text follows in a record of its own.
    void putResult(quint64 result, int style)
    {
        const auto kind = result & 0xff;
        if (result >> 48 != 0xffff)
            putNumber(std::bit_cast<double>(result), style);
        else if (kind == 1 || kind == 2)
            m_builder.put(m_row, m_column, truthOrError(static_cast<int>(result >> 16 & 0xff), kind == 2));
    }

    void putNumber(double value, int style)
    {
        Sheet::Cell cell{m_formats.isDate(style) ? Text::tr("a date") : QString::number(value, 'g', 12)};
        if (!m_formats.isDate(style) && std::abs(value) <= limits::largestNumber)
            cell.number = CellNumber{value};
        m_builder.put(m_row, m_column, std::move(cell));
    }

    void putText(const QString& text)
    {
        m_builder.put(m_row, m_column, {text.trimmed(), parseCell(text.trimmed())});
    }

    const QByteArray& m_stream;
    bool m_isUnicode = true; ///< From Excel 97 on.
    int m_codePage = 1252;
    CellFormats m_formats;
    QStringList m_strings;
    std::map<qint64, QString> m_entries; ///< The worksheets, by where they begin.
    SheetBuilder m_builder;
    int m_row = 0;
    int m_column = 0;
};

} // namespace

std::vector<NamedSheet> parseXlsRecords(const QByteArray& records)
{
    return XlsReader(records).sheets();
}

} // namespace evolute
