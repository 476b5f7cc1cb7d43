#pragma once

#include <QPainter>
#include <QWidget>

#include <functional>

namespace evolute {

/// Draws a picture over the rectangle from the origin to its size.
using PaintPicture = std::function<void(QPainter&)>;

/// Writes PNG, SVG or PDF, as the extension says. Throws if it cannot.
void savePicture(const QString& path, const QSize& size, const PaintPicture& paint);

/// Gives `widget` the actions "Copy picture" and "Save picture as", and a context menu of all its actions.
void addPictureActions(QWidget& widget, const PaintPicture& paint);

/// For a file dialog.
QStringList pictureFilters();

} // namespace evolute
