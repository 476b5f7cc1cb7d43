#pragma once

#include "core/classroom/posed_step.h"
#include "ui/classroom/handouts/page_data.h"

namespace evolute {

/// All that a lesson's page needs to draw one step at any stop of its sliders, as JSON. With a `detail`
/// below 1 there are fewer stops.
QByteArray stepData(const PosedStep& posed, PagePool& pool, double detail);

} // namespace evolute
