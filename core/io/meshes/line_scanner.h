#pragma once

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/geometry/vectors.h"

namespace evolute {

/// Reads the words and numbers of a mesh file line by line, without copying the file.
class LineScanner {
public:
    /// `bytes` must outlive the scanner.
    explicit LineScanner(const QByteArray& bytes)
        : m_bytes(bytes), m_next(bytes.startsWith("\xef\xbb\xbf") ? 3 : 0)
    {
    }

    bool nextLine();
    int lineNumber() const { return m_line; }
    qsizetype nextLineStart() const { return m_next; }
    double fractionRead() const { return static_cast<double>(m_next) / static_cast<double>(m_bytes.size()); }

    /// The line's next word; empty at its end.
    QByteArray word();
    /// The next three words, with either decimal mark. Throws if they are not numbers.
    Vec3 point();
    /// Throws an Error that names the line.
    [[noreturn]] void refuse(const QString& cause) const;
    /// Refuses this line if the count is over the limit.
    void check(const Limit& limit, qint64 count) const;

private:
    const QByteArray& m_bytes;
    qsizetype m_next;
    qsizetype m_at = 0;
    qsizetype m_end = 0;
    int m_line = 0;
};

} // namespace evolute
