#pragma once

#include "ui/classroom/stage.h"
#include "ui/widgets/fields/value_slider.h"

namespace evolute {

enum class ExhibitSlider { Heel, Kg, Draft, Breadth, Depth, Share, Station, Step };

/// A slider that shows and edits one number of the stage's exhibit, and hides while that has no meaning.
ValueSlider* exhibitSlider(ExhibitSlider kind, Stage& stage);

} // namespace evolute
