#include "ui/classroom/classroom_page.h"

#include "ui/classroom/exhibit_controls.h"
#include "ui/classroom/exhibit_sliders.h"
#include "ui/classroom/experiments/dial_sliders.h"
#include "ui/classroom/experiments/trial_panels.h"
#include "ui/classroom/floater_panels.h"
#include "ui/classroom/integration_panels.h"
#include "ui/classroom/lesson_bar.h"
#include "ui/classroom/player.h"
#include "ui/widgets/file_dialogs.h"

#include <QAction>
#include <QHideEvent>
#include <QShortcut>
#include <QStackedWidget>

namespace evolute {

ClassroomPage::ClassroomPage(Document& document, Results& results)
    : Page(document, results), m_stage(new Stage(document, results, this)),
      m_player(new Player(*m_stage, this)), m_present(new QAction(tr("Present"), this)),
      m_controls(new ExhibitControls(*m_stage)), m_screen(new QWidget), m_topics(new QStackedWidget),
      m_sliders(new QWidget), m_lessons(new LessonBar(*m_stage, *m_player, m_present))
{
    m_topics->addWidget(new FloaterPanels(*m_stage, *m_player));
    m_topics->addWidget(new IntegrationPanels(*m_stage));
    m_topics->addWidget(trialPanels(*m_stage, *m_player));
    m_topics->setSizePolicy(QSizePolicy::Ignored,
                            QSizePolicy::Ignored); // large type must not outgrow the screen
    auto* sliders = new QHBoxLayout(m_sliders);
    sliders->setContentsMargins(8, 0, 8, 0);
    sliders->setSpacing(40);
    sliders->addWidget(dialSliders(*m_stage, Qt::Horizontal), 2);
    for (const ExhibitSlider kind : {ExhibitSlider::Step, ExhibitSlider::Heel, ExhibitSlider::Kg})
        sliders->addWidget(exhibitSlider(kind, *m_stage), 1);
    m_sliders->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_sliders->hide();
    auto* rows = new QVBoxLayout(m_screen);
    rows->setContentsMargins({});
    rows->addWidget(m_topics, 1);
    rows->addWidget(m_sliders);
    rows->addWidget(m_lessons);
    arrange(m_controls, {m_screen});

    m_present->setCheckable(true);
    m_present->setToolTip(tr("Show the page full screen with large type (F5). A clicker or the arrow keys "
                             "change the step, and Esc ends it"));
    connect(m_present, &QAction::toggled, this, &ClassroomPage::suitLayout);
    addClickerKeys();

    connect(m_stage, &Stage::changed, this, [this] {
        const bool integrates = m_stage->exhibit().topic == Exhibit::Topic::Integration;
        m_topics->setCurrentIndex(integrates ? 1 : m_stage->exhibit().isFloater() ? 0 : 2);
        m_sliders->setVisible(m_present->isChecked() && !integrates);
    });
    follow(results, &Results::hullChanged, [this] { m_stage->followHull(); });
}

QUndoStack& ClassroomPage::history()
{
    return m_stage->history();
}

void ClassroomPage::addClickerKeys()
{
    const auto add = [this](const QList<QKeySequence>& keys, const std::function<void()>& run) {
        auto* shortcut = new QShortcut(this);
        shortcut->setKeys(keys);
        shortcut->setEnabled(false);
        connect(shortcut, &QShortcut::activated, this, run);
        m_clickerKeys << shortcut;
    };
    add({Qt::Key_PageDown, Qt::Key_Right, Qt::Key_Down, Qt::Key_Space}, [this] { advance(1); });
    add({Qt::Key_PageUp, Qt::Key_Left, Qt::Key_Up, Qt::Key_Backspace}, [this] { advance(-1); });
    add({Qt::Key_L}, [this] { m_player->letGo(); });
    add({Qt::Key_B, Qt::Key_Period}, [this] { m_screen->setVisible(m_screen->isHidden()); });
}

void ClassroomPage::advance(int way)
{
    if (m_screen->isHidden())
        m_screen->show();
    else if (m_lessons->hasLesson())
        m_lessons->step(way);
    else if (m_stage->exhibit().topic != Exhibit::Topic::Integration)
        m_stage->stepHeel(way);
    else
        m_stage->edit(tr("Change the step"), [way](Exhibit& exhibit) {
            exhibit.intervals = exhibit.intervals == 0 ? 10 : std::clamp(exhibit.intervals + way, 2, 1000);
        });
}

void ClassroomPage::openLesson(const QString& path)
{
    openPath(*this, tr("Open a lesson"), path,
             [this](const QString& chosen, Warnings&) { m_lessons->openLesson(chosen); });
}

void ClassroomPage::setPresenting(bool presenting)
{
    m_present->setChecked(presenting);
}

void ClassroomPage::suitLayout(bool presenting)
{
    const double size = presentedPointSize();
    m_screen->setStyleSheet(
        presenting ? QStringLiteral("* { font-size: %1pt } #caption, #question, #verdict { font-size: %2pt }")
                         .arg(qRound(size))
                         .arg(qRound(1.2 * size))
                   : QString());
    m_screen->show();
    m_controls->setVisible(!presenting);
    m_sliders->setVisible(presenting && m_topics->currentIndex() != 1);
    m_lessons->setPresenting(presenting);
    m_present->setText(presenting ? tr("End") : tr("Present"));
    for (QShortcut* shortcut : std::as_const(m_clickerKeys))
        shortcut->setEnabled(presenting);
    setFocus();
    emit wantsWholeScreen(presenting);
}

void ClassroomPage::hideEvent(QHideEvent* event)
{
    m_player->stop();
    if (!event->spontaneous() && window()->isVisible())
        m_present->setChecked(false);
}

} // namespace evolute
