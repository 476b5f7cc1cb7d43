#pragma once

#include "ui/stability/subject.h"
#include "ui/widgets/tables/readouts.h"

#include <set>

class QComboBox;
class QLabel;

namespace evolute {

class Plot;

/// The righting curve with its landmarks, and whatever is drawn over it: heeling arms, a criterion, other
/// curves.
class CurveView : public QWidget {
    Q_OBJECT

public:
    explicit CurveView(Subject& subject);

    /// For the column of controls.
    QWidget* controls() const { return m_controls; }
    std::pair<double, double> heelRange() const;
    void widenRangeTo(double heel);
    /// Draws it at the document's heel, with this criterion if it is not null.
    void draw(const Finding* finding);

signals:
    /// The range or the layers have changed, and it needs drawing.
    void changed();

private:
    void makeControls();
    void followSubject();
    void addArms(PlotContent& plot);

    Subject& m_subject;
    Plot* m_plot;
    QLabel* m_notes;
    Readouts* m_landmarks;
    QComboBox* m_range;
    QWidget* m_controls = nullptr;
    std::vector<PinnedCurve> m_pinned;
    std::set<HeelingArm::Kind> m_arms;
    bool m_solid = false;
    int m_lowSide = 1;
    bool m_fresh = true;
};

QString sideWords(double heel);

} // namespace evolute
