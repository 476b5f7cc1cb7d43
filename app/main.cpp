#include "app/commands/command_line.h"
#include "app/commands/speech.h"
#include "core/base/language.h"
#include "ui/window/launch.h"

#include <QGuiApplication>

#include <iostream>
#include <memory>

int main(int argc, char** argv)
{
    QCoreApplication::setOrganizationName("Evolute");
    QCoreApplication::setApplicationName("Evolute");
    QCoreApplication::setApplicationVersion(EVOLUTE_VERSION);

    // Commands need no display, and most need no fonts either.
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    const evolute::Speech speech = evolute::speechFor(arguments);
    evolute::useLanguage(speech.language, speech.numbers);
    int nameOnly = 1;
    const auto enablePainting = [&] {
        application.reset();
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // Qt complains here of a desktop session that a command does not need.
        const QtMessageHandler usual =
            qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
                if (type == QtFatalMsg)
                    std::cerr << text.toStdString() << '\n';
            });
        application = std::make_unique<QGuiApplication>(nameOnly, argv);
        qInstallMessageHandler(usual);
        evolute::useLanguage(speech.language, speech.numbers);
    };
    const auto outcome =
        evolute::runCommandLine(arguments, evolute::pageKeys(), std::cout, std::cerr, enablePainting);
    application.reset();

    if (const auto* request = std::get_if<evolute::WindowRequest>(&outcome))
        return evolute::runWindow(argc, argv, request->files, request->options, request->page,
                                  request->language);
    return std::get<int>(outcome);
}
