#pragma once

#include "ui/document/results.h"

#include <QWidget>

namespace evolute {

/// The ship's name, perpendiculars, design draught, water, surface and units.
class ParticularsForm : public QWidget {
    Q_OBJECT

public:
    ParticularsForm(Document& document, Results& results);
};

class NumberField;

/// Shows and edits the design draught, and floats the ship there.
NumberField* designDraftField(Document& document, Results& results);

} // namespace evolute
