#pragma once

#include "ui/document/page.h"

class QShortcut;
class QStackedWidget;

namespace evolute {

class LessonBar;
class Player;
class Stage;

/// Floating bodies and rules of integration, with lessons, for a projector.
class ClassroomPage : public Page {
    Q_OBJECT

public:
    ClassroomPage(Document& document, Results& results);

    QUndoStack& history() override;
    void setPresenting(bool presenting) override;
    void openLesson(const QString& path);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void addClickerKeys();
    void advance(int way);
    void suitLayout(bool presenting);

    Stage* m_stage;
    Player* m_player;
    QAction* m_present;
    QWidget* m_controls;
    QWidget* m_screen; ///< All that a class sees.
    QStackedWidget* m_topics;
    QWidget* m_sliders;
    LessonBar* m_lessons;
    QList<QShortcut*> m_clickerKeys;
};

} // namespace evolute
