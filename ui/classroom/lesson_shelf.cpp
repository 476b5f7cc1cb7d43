#include "ui/classroom/lesson_shelf.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/project/file/lesson_file.h"

#include <QDir>
#include <QStandardPaths>

namespace evolute {

namespace {

QDir lessonFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/lessons"};
}

} // namespace

LessonShelf::LessonShelf(Warnings& problems)
{
    QStringList paths = readyLessonPaths();
    for (const QFileInfo& file : lessonFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Name))
        paths << file.filePath();
    for (const QString& path : paths) {
        try {
            m_entries.push_back({path, loadLesson(path)});
        } catch (const Error& error) {
            problems << error.message();
        }
    }
}

int LessonShelf::add(const Lesson& lesson)
{
    lessonFolder().mkpath(".");
    QString path;
    for (int number = 1; path.isEmpty() || QFileInfo::exists(path); ++number)
        path = lessonFolder().filePath(QStringLiteral("lesson-%1.json").arg(number, 3, 10, QChar('0')));
    writeFile(path, lessonText(lesson));
    m_entries.push_back({path, lesson});
    return count() - 1;
}

void LessonShelf::replace(int index, const Lesson& lesson)
{
    writeFile(m_entries[index].path, lessonText(lesson));
    m_entries[index].lesson = lesson;
}

void LessonShelf::remove(int index)
{
    if (QFile file(m_entries[index].path); file.exists() && !file.remove())
        throw Error(Text::tr("cannot delete %1: %2").arg(file.fileName(), file.errorString()));
    m_entries.erase(m_entries.begin() + index);
}

} // namespace evolute
