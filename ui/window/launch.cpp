#include "ui/window/launch.h"

#include "core/base/language.h"
#include "ui/widgets/theme.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QFontDatabase>
#include <QSettings>

#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace evolute {
namespace {

/// Qt aborts when it finds no display, which would look like a crash.
bool lacksDisplay()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
           qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return false;
#endif
}

} // namespace

QStringList pageKeys()
{
    return MainWindow::pageKeys();
}

void useWindowLanguage(const QString& code)
{
    const Language language = code.isEmpty() ? preferredLanguage() : preferredLanguage({code});
    useLanguage(language.code,
                QLocale::system().language() == QLocale::C ? language.locale : QLocale::system());
}

void prepareApplication()
{
#ifdef __GLIBC__
    // A drag frees and takes a few megabytes at each step. Handing them back to the system each time
    // costs a third of the step in page faults.
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
#endif
    QApplication::setDesktopFileName("org.evolute.Evolute");
    QApplication::setWindowIcon(QIcon(":/icons/evolute.svg"));
    // Without a desktop to name a font, Qt falls back on DejaVu Sans, which is too wide for the tables.
    if (QFontInfo(QApplication::font()).family() == "DejaVu Sans" && QFontDatabase::hasFamily("Open Sans"))
        QApplication::setFont(QFont("Open Sans", 10));
    const bool desktopIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    applyTheme(QSettings().value("dark", desktopIsDark).toBool());
}

int runWindow(int& argc, char** argv, const QStringList& files, const ImportOptions& options,
              const QString& page, const QString& language)
{
    if (lacksDisplay()) {
        std::cerr << Text::tr("error: there is no display for the window; evolute --help lists the commands "
                              "that need none")
                         .toStdString()
                  << '\n';
        return 2;
    }
    const QApplication application(argc, argv);
    prepareApplication();
    useWindowLanguage(language.isEmpty() ? QSettings().value("language").toString() : language);
    auto window = std::make_unique<MainWindow>();
    window->showPage(page);
    window->show();
    if (!files.isEmpty())
        window->files().open(files, options);
    // Widgets take their words when they are made, so another language needs another window.
    for (;;) {
        const int status = QApplication::exec();
        if (!window->wantsNewLanguage())
            return status;
        const QString path = window->document().path();
        const QString shown = window->pageKey();
        const std::optional<Project> untouched =
            path.isEmpty() && !window->document().isModified() &&
                    window->document().project() != exampleProject("trawler")
                ? std::optional(window->document().project())
                : std::nullopt;
        window.reset();
        useWindowLanguage(QSettings().value("language").toString());
        window = std::make_unique<MainWindow>();
        window->showPage(shown);
        window->show();
        if (untouched)
            window->files().replaceBy(*untouched);
        else if (!path.isEmpty())
            window->files().open({path});
    }
}

} // namespace evolute
