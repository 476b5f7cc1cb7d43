#pragma once

#include "core/base/result_table.h"
#include "core/project/file/json_fields.h"

#include <QJsonArray>
#include <QJsonObject>

#include <tuple>

namespace evolute {

template <typename Record, typename Type>
struct Keyed {
    const char* key;
    Type Record::*member;
};

template <typename Record, typename Type>
Keyed(const char*, Type Record::*) -> Keyed<Record, Type>;

/// The plain members of a struct under their keys, so that one list serves both writing and reading.
/// An empty Value is left out.
template <typename Record, typename... Types>
class JsonMembers {
public:
    constexpr explicit JsonMembers(Keyed<Record, Types>... members) : m_members(members...) {}

    QJsonObject json(const Record& record) const
    {
        QJsonObject object;
        std::apply(
            [&](const auto&... one) {
                (object.insert(QLatin1String(one.key), written(record.*one.member)), ...);
            },
            m_members);
        return object;
    }

    Record read(const JsonField& json) const
    {
        Record record;
        std::apply([&](const auto&... one) { (take(json[one.key], record.*one.member), ...); }, m_members);
        return record;
    }

    QJsonArray list(const std::vector<Record>& records) const
    {
        QJsonArray array;
        for (const Record& record : records)
            array.append(json(record));
        return array;
    }

    std::vector<Record> readList(const JsonField& json) const
    {
        std::vector<Record> records;
        for (const JsonField& item : json.items())
            records.push_back(read(item));
        return records;
    }

private:
    static QJsonValue written(const Value& value)
    {
        return value ? QJsonValue(*value) : QJsonValue(QJsonValue::Undefined);
    }
    static QJsonValue written(const Vec3& point) { return QJsonArray{point.x(), point.y(), point.z()}; }
    static QJsonValue written(const QString& text) { return text; }
    static QJsonValue written(double number) { return number; }
    static QJsonValue written(bool flag) { return flag; }

    static void take(const JsonField& json, Value& value) { value = json.optionalNumber(); }
    static void take(const JsonField& json, Vec3& point) { point = Vec3(json.numbers(3).data()); }
    static void take(const JsonField& json, QString& text) { text = json.text(); }
    static void take(const JsonField& json, double& number) { number = json.number(); }
    static void take(const JsonField& json, bool& flag) { flag = json.flag(); }

    std::tuple<Keyed<Record, Types>...> m_members;
};

} // namespace evolute
