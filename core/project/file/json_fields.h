#pragma once

#include "core/geometry/vectors.h"

#include "core/base/error.h"

#include <QJsonValue>

#include <optional>
#include <vector>

namespace evolute {

/// A value in a JSON file that knows its own path. Asking it for what it is not throws, naming the path.
class JsonField {
public:
    explicit JsonField(QJsonValue value, QString path = {})
        : m_value(std::move(value)), m_path(std::move(path))
    {
    }

    /// False for a missing key and for `null`.
    bool exists() const { return !m_value.isUndefined() && !m_value.isNull(); }
    bool isText() const { return m_value.isString(); }
    bool isObject() const { return m_value.isObject(); }
    JsonField operator[](const char* key) const;
    /// Throws for any other key, so that a misspelling in a file written by hand is not passed over.
    void allowOnly(const QStringList& keys) const;
    std::vector<JsonField> items() const;

    double number() const;
    double positiveNumber() const;
    std::optional<double> optionalNumber() const { return exists() ? std::optional(number()) : std::nullopt; }
    std::optional<double> optionalPositiveNumber() const
    {
        return exists() ? std::optional(positiveNumber()) : std::nullopt;
    }
    double numberWithin(double least, double most) const;
    std::vector<double> numbers() const;
    std::vector<double> numbers(std::size_t count) const;
    /// A list of pairs.
    Polyline2 line() const;
    bool flag() const;
    QString text() const;
    /// The place of its text among `names`.
    int choice(const QStringList& names) const;
    QByteArray base64() const;

    /// Throws: "hull.stations[3].x must be …".
    [[noreturn]] void refuse(const QString& wanted) const;

private:
    QJsonValue m_value;
    QString m_path;
};

inline QJsonValue optionalJson(const std::optional<double>& value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

QJsonValue lineJson(const Polyline2& line);

/// For JSON written by hand, in which Qt would quietly take the last of two like keys. Throws, naming the
/// line.
void refuseRepeatedKeys(const QByteArray& bytes);

/// Throws, naming the line, if the bytes are not JSON.
JsonField parseJson(const QByteArray& bytes);

} // namespace evolute
