#pragma once

#include "ui/classroom/stage.h"
#include "ui/widgets/control_column.h"

namespace evolute {

/// The column that chooses the topic and the body, and holds their sliders and layers.
class ExhibitControls : public ControlColumn {
    Q_OBJECT

public:
    explicit ExhibitControls(Stage& stage);

private:
    void addTopics();
    void addRules();
    QWidget* makeLayers();

    Stage& m_stage;
};

} // namespace evolute
