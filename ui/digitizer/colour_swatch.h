#pragma once

#include "ui/digitizer/scan_editor.h"

class QToolButton;

namespace evolute {

/// Shows the colour that is followed. Its menu chooses among the colours on the image, or leaves it to the
/// tracing.
QToolButton* colourSwatch(ScanEditor& editor);

} // namespace evolute
