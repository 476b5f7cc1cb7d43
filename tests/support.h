#pragma once

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/hull/hull.h"
#include "core/io/files.h"
#include "core/project/project.h"
#include "tests/shapes.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <random>

inline std::ostream& operator<<(std::ostream& stream, const QString& text)
{
    return stream << text.toStdString();
}

inline void PrintTo(const QString& text, std::ostream* stream) // NOLINT(readability-identifier-naming)
{
    *stream << text;
}

namespace evolute::test {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// The message of the Error that `work` throws; "(no error)" if it throws none.
template <typename Work>
std::string errorOf(const Work& work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return "(no error)";
}

inline std::string joined(const Warnings& warnings)
{
    return warnings.join('\n').toStdString();
}

inline Project example(const QString& key)
{
    return exampleProject(key);
}

inline std::shared_ptr<const Hull> hullOf(const Mesh& mesh)
{
    return std::make_shared<const Hull>(HullShape{{}, std::make_shared<const Mesh>(mesh)});
}

inline std::shared_ptr<const Hull> hullOf(const Offsets& offsets)
{
    return std::make_shared<const Hull>(HullShape{offsets, {}});
}

inline Immersion atDraft(const Hull& hull, double draft)
{
    return hull.body().immerse(hull.waterplane(draft));
}

/// Seeded, so that a failure can be repeated.
class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}
    double between(double low, double high) { return std::uniform_real_distribution(low, high)(m_engine); }
    std::size_t below(std::size_t count) { return m_engine() % count; }

private:
    std::mt19937 m_engine;
};

class Folder {
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& content) const
    {
        writeFile(path(name), content);
        return path(name);
    }

private:
    QTemporaryDir m_folder;
};

} // namespace evolute::test
