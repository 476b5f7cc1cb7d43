#include "ui/window/launch.h"

#include "core/base/language.h"
#include "core/io/files.h"

#include <QApplication>
#include <QTemporaryDir>

#include <gtest/gtest.h>

int main(int argc, char** argv)
{
    testing::InitGoogleTest(&argc, argv);
    // The tests need no display, and must not touch the user's settings or recovery copies.
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, qEnvironmentVariable("EVOLUTE_TEST_HOME", home.path()).toUtf8());
    // The platform's own screen is smaller than the window, which then cannot fill it.
    evolute::writeFile(
        home.filePath("screen.json"),
        R"({"screens": [{"name": "test", "x": 0, "y": 0, "width": 1366, "height": 768, "logicalDpi": 96, "logicalBaseDpi": 96, "dpr": 1}]})");
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + home.filePath("screen.json").toLocal8Bit());
    QCoreApplication::setOrganizationName("Evolute tests");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    evolute::useLanguage("en", QLocale::c());
    evolute::prepareApplication();
    return RUN_ALL_TESTS();
}
