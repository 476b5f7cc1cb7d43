#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

class QWidget;

namespace evolute {

/// Shows the pages of a PDF or TIFF file as thumbnails, and returns the one that is chosen, counted from 1.
std::optional<int> askForPage(QWidget& parent, const QString& name, const QByteArray& bytes, int pages,
                              int suggested);

} // namespace evolute
