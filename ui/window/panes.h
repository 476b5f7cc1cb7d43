#pragma once

class QWidget;

namespace evolute {

/// Moves the focus to the next drawing, plot, table or column of controls in the window, or to the one
/// before. It is the keyboard's way out of a table in which Tab goes from cell to cell.
void focusNextPane(QWidget& window, bool forward);

} // namespace evolute
