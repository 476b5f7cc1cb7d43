#pragma once

#include <QFrame>

#include <vector>

class QHBoxLayout;
class QSplitter;

namespace evolute {

/// A label with a control at its right, which takes the label for its accessible name.
QHBoxLayout* labelledRow(const QString& label, QWidget* widget);

/// The same as one widget, which can be hidden.
QWidget* labelled(const QString& label, QWidget* widget);

/// A card round `widget`, with no header.
QFrame* framed(QWidget* widget);

/// Widgets from the top down, as one view of this name. The one at `growing` gets the room.
QWidget* stacked(const QString& name, const QList<QWidget*>& parts, int growing = 0);

/// Widgets from left to right, at their own widths.
QWidget* inRow(const QList<QWidget*>& parts);

/// A column of controls, with the rest of the room for `view`.
QWidget* besideControls(QWidget* controls, QWidget* view);

/// Widgets side by side or stacked, in these proportions, with handles between them.
QSplitter* split(Qt::Orientation orientation, const std::vector<std::pair<QWidget*, int>>& parts);

} // namespace evolute
