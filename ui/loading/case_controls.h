#pragma once

#include "ui/loading/load_study.h"
#include "ui/widgets/control_column.h"

class QComboBox;

namespace evolute {

class ValueSlider;

/// The column that chooses and manages the conditions, and fills their tanks.
class CaseControls : public ControlColumn {
    Q_OBJECT

public:
    explicit CaseControls(LoadStudy& study);

private:
    QMenu* makeMenu();
    void addCase(const QString& name, const std::function<void(Loading&)>& add);
    void rename();
    void importLoads(const QString& path, Warnings& warnings);
    void follow();

    LoadStudy& m_study;
    QComboBox* m_cases;
    QAction* m_show;
    QLabel* m_heading;
    std::vector<ValueSlider*> m_fills;
};

} // namespace evolute
