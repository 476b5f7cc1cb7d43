#pragma once

#include "ui/document/document.h"
#include "ui/hull/offset_editor.h"

#include <QWidget>

/// The dialogs that change a hull's shape. Each makes one undo step, or none if it is cancelled.
namespace evolute {

/// The position offered is halfway from `station` to the next.
void askToInsertStation(QWidget& parent, OffsetEditor& editor, int station);
void askToInsertWaterline(QWidget& parent, OffsetEditor& editor, int waterline);
void askToMoveWaterline(QWidget& parent, OffsetEditor& editor, int waterline);
/// Fairs the selected points, the present station or the whole hull.
void askToFair(QWidget& parent, OffsetEditor& editor);
/// Takes the first selected point to typed coordinates, and the others with it, as a drag would.
void askToMovePoints(QWidget& parent, OffsetEditor& editor);

void askToScale(QWidget& parent, Document& document, const Hull& hull);
void askForFullness(QWidget& parent, Document& document, const Hull& hull);

/// Replaces a mesh by stations, and reports the change in volume.
void askToCut(QWidget& parent, Document& document, const Hull& hull, OffsetEditor& editor);

} // namespace evolute
