#pragma once

#include "tests/support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace evolute::test {

/// Runs the built program in a folder of its own, with no display and a locale that writes decimal commas.
class Program : public testing::Test {
protected:
    struct Outcome {
        int status;
        std::string out;
        std::string err;

        QJsonValue json() const { return QJsonDocument::fromJson(QByteArray::fromStdString(out)).object(); }
    };

    void SetUp() override { folder.write("box.csv", "x,0,20\n0,10,10\n100,10,10\n"); }

    Outcome run(const QString& arguments, const QString& program = EVOLUTE_PROGRAM) const
    {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANGUAGE"})
            environment.remove(name);
        environment.insert("LANG", locale);
        environment.insert("LC_NUMERIC", "de_DE.UTF-8");
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder.path("."));
#ifdef Q_OS_UNIX
        process.setChildProcessModifier(beforeStart);
#endif
        process.start(program, QProcess::splitCommand(arguments));
        process.waitForFinished();
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput().toStdString(), process.readAllStandardError().toStdString()};
    }

    Folder folder;
    QString locale = "C.UTF-8";
    std::function<void()> beforeStart; ///< Runs in the new process, on Unix.
};

} // namespace evolute::test
