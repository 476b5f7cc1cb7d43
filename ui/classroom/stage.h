#pragma once

#include "core/classroom/tableau.h"
#include "ui/document/results.h"

#include <QUndoStack>

namespace evolute {

/// The classroom's exhibit, its history, and what follows from it. None of this is part of the project.
class Stage : public QObject, public Tableau {
    Q_OBJECT

public:
    Stage(Document& document, Results& results, QObject* parent);

    const Project& project() const { return m_document.project(); }
    /// Null while there is none.
    const Hull* hull() const { return m_results.hull().get(); }
    const std::shared_ptr<const Hull>& sharedHull() const { return m_results.hull(); }
    QUndoStack& history() { return m_history; }

    /// A change by the user, which can be undone.
    void edit(const QString& name, const std::function<void(Exhibit&)>& change,
              Gesture gesture = Gesture::None);
    /// The same for a change of body, which brings a draught and a G that suit the new one.
    void exchangeBody(const std::function<void(Exhibit&)>& change);
    /// Goes back to where this topic was left.
    void chooseTopic(Exhibit::Topic topic);
    /// Turns the body, and holds it there; a table's ship goes no further than its rows.
    void setHeel(double heel, Gesture gesture = Gesture::None);
    void stepHeel(int way);
    /// A frame of an animation, which leaves no trace in the history.
    void show(const Exhibit& exhibit);
    /// Takes up the open hull as it now is.
    void followHull();

    /// The exhibit that the floater came from.
    const Exhibit& floaterExhibit() const { return m_floaterExhibit; }
    /// Why the exhibit's own body does not float; empty if it does.
    const QString& problem() const { return m_problem; }

signals:
    /// The user is changing the exhibit; changed() follows.
    void edited();
    void changed();
    /// The views drop any zoom.
    void lessonBegun();

private:
    void refloat();
    void adopt(std::shared_ptr<const Floater> floater, const Exhibit& source);
    void place();

    Document& m_document;
    Results& m_results;
    Worker m_worker;
    QUndoStack m_history;
    std::array<std::optional<Exhibit>, 5> m_leftTopics;
    bool m_otherShip = false;
    Exhibit m_floaterExhibit;
    QString m_problem;
};

} // namespace evolute
