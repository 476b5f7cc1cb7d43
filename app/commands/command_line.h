#pragma once

#include "core/io/hull_reader.h"

#include <functional>
#include <iosfwd>
#include <variant>

namespace evolute {

/// What a command line without a command asks of the window.
struct WindowRequest {
    QStringList files;
    ImportOptions options;
    QString page;
    QString language; ///< Empty for the one that the user has chosen.
};

/// Runs the command that `arguments` name and returns its exit status: 0 for a result, 1 when a checked
/// rule fails, 2 for bad usage or input. With no command, returns what the window should open.
/// A command that draws calls `enablePainting` first, to get a QGuiApplication.
std::variant<int, WindowRequest> runCommandLine(const QStringList& arguments, const QStringList& pages,
                                                std::ostream& out, std::ostream& err,
                                                const std::function<void()>& enablePainting);

} // namespace evolute
