#pragma once

#include <QLocale>
#include <QStringList>

namespace evolute {

/// The language that a command speaks, and how it writes numbers for people.
struct Speech {
    QString language;
    QLocale numbers;
};

/// It is settled before the arguments are parsed, since the help is written in it.
///
/// `--language` chooses it. Otherwise it is the system's, except that JSON and CSV, which are the same in
/// every locale, are in English. Only a report has decimal commas, since a command's numbers may be typed
/// back.
Speech speechFor(const QStringList& arguments);

} // namespace evolute
