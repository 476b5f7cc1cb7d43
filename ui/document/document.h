#pragma once

#include "core/project/project.h"
#include "ui/widgets/gesture.h"

#include <QUndoStack>

#include <functional>

namespace evolute {

/// The open project and its history. Every change goes through edit(), and so can be undone.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const Project& project() const { return m_project; }
    /// How its numbers are shown, and how every message quotes them while it is open.
    const Units& units() const { return m_units; }
    QUndoStack& history() { return m_history; }

    /// Applies `change` to a copy and keeps that, under `name` in the history. If it throws, or changes
    /// nothing, nothing happens.
    void edit(const QString& name, const std::function<void(Project&)>& change,
              Gesture gesture = Gesture::None);
    /// The page that edits are now made on, which undoing or redoing them brings back. Empty for none.
    void setPage(const QString& key) { m_page = key; }
    /// Starts afresh with another project. `path` is its file, if it has one.
    void reset(const Project& project, const QString& path = {});

    const QString& path() const { return m_path; }
    bool isModified() const { return !m_history.isClean(); }
    void markSaved(const QString& path);

    /// The heel at which all pages show the ship. It is a way of looking at her, and no part of the project.
    double heel() const { return m_heel; }
    void setHeel(double heel);

    /// The loading condition in which the pages show the ship, or −1 for the loading that is set on the
    /// Stability page. Like the heel, it is no part of the project.
    int chosenCondition() const { return m_chosenCondition; }
    void chooseCondition(int index);

    /// Asks the Stability page to show a traced curve.
    void showTrace(int scan, int trace)
    {
        emit traceWanted(scan, trace);
        emit pageWanted("stability");
    }

    /// The same for one of the loading conditions.
    void showCondition(int index)
    {
        emit conditionWanted(index);
        emit pageWanted("stability");
    }

    /// The same for the project's table of levers.
    void showBooklet()
    {
        emit bookletWanted();
        emit pageWanted("stability");
    }

signals:
    /// Pages know nothing of each other; these carry their wishes.
    void pageWanted(const QString& key);
    void traceWanted(int scan, int trace);
    void conditionWanted(int index);
    void bookletWanted();

    /// Another project is taking this one's place; changed() follows.
    void replaced();
    /// An edit, a drag, an undo or a redo is about to change the project from this; changed() follows.
    void stepBegan(const evolute::Project& before);
    void changed();
    void heelChanged();
    void conditionChosen();
    /// The path, or whether there are unsaved changes.
    void fileStateChanged();

private:
    void setProject(const Project& project);
    void step(const Project& project, Gesture gesture);

    Project m_project;
    Units m_units;
    QUndoStack m_history;
    Gesture m_gesture = Gesture::None; ///< Of the latest step.
    QString m_path;
    QString m_page;
    int m_chosenCondition = -1;
    double m_heel = 20 * degree;
};

} // namespace evolute
