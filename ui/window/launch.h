#pragma once

#include "core/io/hull_reader.h"

namespace evolute {

/// The names that `--page` takes.
QStringList pageKeys();

/// Makes the window speak the language of this code, or with none the system's. Numbers are written as the
/// system writes them, if it says.
void useWindowLanguage(const QString& code);

/// Gives the running QApplication its icon, font and theme.
void prepareApplication();

/// Shows the window, with these files or else an example, until it is closed. Returns the exit status.
int runWindow(int& argc, char** argv, const QStringList& files, const ImportOptions& options,
              const QString& page, const QString& language);

} // namespace evolute
