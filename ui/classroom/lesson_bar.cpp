#include "ui/classroom/lesson_bar.h"

#include "core/io/files.h"
#include "core/project/file/lesson_file.h"
#include "ui/classroom/handouts/handout_dialog.h"
#include "ui/classroom/player.h"
#include "ui/classroom/stage.h"
#include "ui/classroom/steps/caption_editor.h"
#include "ui/classroom/steps/exercise_bar.h"
#include "ui/classroom/steps/exercise_dialog.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QToolButton>

namespace evolute {

LessonBar::LessonBar(Stage& stage, Player& player, QAction* present)
    : m_stage(stage), m_player(player), m_chooser(new QComboBox),
      m_previous(iconAction("previous", tr("Previous step"), this)),
      m_next(iconAction("next", tr("Next step"), this)), m_count(plainLabel({}, "muted")),
      m_caption(wrappedLabel({})), m_editor(new CaptionEditor(*m_caption)), m_exercise(new ExerciseBar),
      m_more(flatButton(nullptr)), m_export(new QAction(tr("Export…"), this)),
      m_exportButton(flatButton(m_export))
{
    setObjectName("panel");
    m_chooser->setAccessibleName(tr("Lesson"));
    m_chooser->setFixedWidth(fontMetrics().horizontalAdvance('0') * 37);
    m_chooser->setMaxVisibleItems(24);
    m_caption->setObjectName("caption");
    m_caption->setFont(scaledFont(font(), 1.08));
    m_count->setAlignment(Qt::AlignCenter);
    m_more->setText(tr("Edit…"));
    m_more->setToolTip(tr("Make, change, open and save lessons"));
    m_more->setMenu(makeMenu());
    m_export->setToolTip(tr("Write the lesson as a web page, slides, a worksheet or an animation"));
    m_previous->setShortcut(Qt::ALT | Qt::Key_Left);
    m_next->setShortcut(Qt::ALT | Qt::Key_Right);

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    buttons->addWidget(strongButton(m_previous));
    buttons->addWidget(m_count, 1);
    buttons->addWidget(strongButton(m_next));
    buttons->addWidget(m_more);
    buttons->addWidget(m_exportButton);
    auto* choice = new QVBoxLayout;
    choice->setSpacing(2);
    choice->addStretch();
    choice->addWidget(m_chooser);
    choice->addLayout(buttons);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 6, 8, 5);
    row->setSpacing(14);
    row->addLayout(choice);
    auto* texts = new QVBoxLayout;
    texts->setSpacing(3);
    texts->addWidget(m_caption);
    texts->addWidget(m_editor);
    texts->addWidget(m_exercise);
    row->addLayout(texts, 1);
    row->addWidget(strongButton(present), 0, Qt::AlignBottom);

    connect(m_chooser, &QComboBox::activated, this, [this](int index) { goTo(index - 1, 0); });
    connect(m_previous, &QAction::triggered, this, [this] { step(-1); });
    connect(m_next, &QAction::triggered, this, [this] { step(1); });
    connect(m_export, &QAction::triggered, this, [this] {
        m_editor->end(true);
        exportHandout(*this, m_stage, m_shelf.lesson(m_lesson), m_step, m_seed);
    });
    connect(m_editor, &CaptionEditor::wanted, this, [this] {
        if (hasLesson() && !m_presenting)
            m_editor->begin(m_shelf.lesson(m_lesson).steps[m_step].caption);
    });
    connect(m_editor, &CaptionEditor::finished, this, [this](const QString& caption) {
        changeLesson([&](Lesson& lesson) {
            lesson.steps[m_step].caption = caption;
            return std::optional(m_step);
        });
    });
    connect(m_exercise, &ExerciseBar::revealed, this, [this] {
        // The view goes back to that of the question, in case it was changed meanwhile.
        const PosedStep& posed = *m_exercise->posed();
        m_stage.setAsking(false);
        m_player.perform(posed.step.exhibit, posed.outcome
                                                 ? LessonStep{{}, posed.outcome->exhibit(), 1.5}
                                                 : LessonStep{{}, posed.step.exhibit, 0, posed.step.letGo});
    });
    connect(m_exercise, &ExerciseBar::newFiguresWanted, this, [this] {
        ++m_seed;
        goTo(m_lesson, m_step);
    });
    // A caption must not stay over a topic that it does not describe.
    connect(&stage, &Stage::changed, this, [this] {
        if (!hasLesson() || !m_shelf.isReady(m_lesson))
            return;
        const auto describes = [&](const Exhibit& exhibit) {
            return m_stage.exhibit().topic == exhibit.topic &&
                   m_stage.exhibit().experiment == exhibit.experiment;
        };
        const std::optional<PosedStep>& posed = m_exercise->posed();
        if (!describes(m_shelf.lesson(m_lesson).steps[m_step].exhibit) &&
            !(posed && posed->outcome && describes(posed->outcome->exhibit())))
            goTo(-1, 0);
    });
    listLessons();
    showCaption();
}

QMenu* LessonBar::makeMenu()
{
    auto* menu = new QMenu(this);
    const QStringList filters{tr("Lessons (*.json)")};
    menu->addAction(tr("New lesson from this view…"), this, &LessonBar::newLesson);
    menu->addAction(tr("Open a lesson file…"), this, [this, filters] {
        openOne(*this, tr("Open a lesson"), filters,
                [this](const QString& path, Warnings&) { openLesson(path); });
    });
    menu->addSeparator();
    const qsizetype general = menu->actions().size();

    addStepActions(*menu);
    QAction* removeStep = menu->addAction(tr("Delete this step…"), this, [this] {
        changeLesson([this](Lesson& lesson) {
            if (!confirm(*this, tr("Delete a step"),
                         tr("Delete step %1 of “%2”?").arg(QString::number(m_step + 1), lesson.title)))
                return std::optional<int>();
            lesson.steps.erase(lesson.steps.begin() + m_step);
            return std::optional(std::max(m_step - 1, 0));
        });
    });
    menu->addSeparator();
    menu->addAction(tr("Save the lesson as a file…"), this, [this, filters] {
        const Lesson& lesson = m_shelf.lesson(m_lesson);
        saveAs(*this, tr("Save the lesson"), lesson.title, filters,
               [&](const QString& path) { writeFile(path, lessonText(lesson)); });
    });
    QAction* remove = menu->addAction(tr("Delete the lesson…"), this, [this] {
        if (confirm(*this, tr("Delete a lesson"),
                    tr("Delete “%1” permanently?").arg(m_shelf.lesson(m_lesson).title)))
            keep([this] {
                m_shelf.remove(m_lesson);
                goTo(-1, 0);
            });
    });
    connect(menu, &QMenu::aboutToShow, this, [this, menu, general, removeStep, remove] {
        m_player.stop();
        for (QAction* action : menu->actions().sliced(general))
            if (action != m_moves[0] && action != m_moves[1])
                action->setEnabled(hasLesson());
        removeStep->setEnabled(hasLesson() && m_shelf.lesson(m_lesson).steps.size() > 1);
        remove->setEnabled(hasLesson() && !m_shelf.isReady(m_lesson));
    });
    return menu;
}

void LessonBar::addStepActions(QMenu& menu)
{
    menu.addAction(tr("Add this view as the next step…"), this, [this] {
        changeLesson([this](Lesson& lesson) {
            LessonStep step{{}, m_stage.exhibit()};
            if (!askForStep(tr("Add a step"), step, nullptr))
                return std::optional<int>();
            lesson.steps.insert(lesson.steps.begin() + m_step + 1, step);
            return std::optional(m_step + 1);
        });
    });
    menu.addAction(tr("Replace this step with this view…"), this, [this] {
        changeLesson([this](Lesson& lesson) {
            if (!confirm(*this, tr("Replace a step"),
                         tr("Replace the view of step %1? This cannot be undone.").arg(m_step + 1)))
                return std::optional<int>();
            lesson.steps[m_step].exhibit = m_stage.exhibit();
            return std::optional(m_step);
        });
    });
    menu.addAction(tr("Change the caption and title…"), this, [this] {
        changeLesson([this](Lesson& lesson) {
            return askForStep(tr("Change the step"), lesson.steps[m_step], &lesson.title)
                       ? std::optional(m_step)
                       : std::nullopt;
        });
    });
    menu.addAction(tr("Write an exercise for this step…"), this, [this] {
        keep([this] {
            changeLesson([this](Lesson& lesson) {
                return askForExercise(*this, m_stage, lesson, m_step) ? std::optional(m_step) : std::nullopt;
            });
        });
    });
    menu.addAction(tr("Copy this step"), this, [this] {
        changeLesson([this](Lesson& lesson) {
            lesson.steps.insert(lesson.steps.begin() + m_step, LessonStep(lesson.steps[m_step]));
            return std::optional(m_step + 1);
        });
    });
    m_moves = {menu.addAction(tr("Move this step earlier"), Qt::CTRL | Qt::SHIFT | Qt::Key_PageUp, this,
                              [this] { moveStep(-1); }),
               menu.addAction(tr("Move this step later"), Qt::CTRL | Qt::SHIFT | Qt::Key_PageDown, this,
                              [this] { moveStep(1); })};
    m_more->addActions({m_moves[0], m_moves[1]}); // so that their keys work while the menu is shut
}

void LessonBar::moveStep(int way)
{
    changeLesson([&](Lesson& lesson) {
        std::swap(lesson.steps[m_step], lesson.steps[m_step + way]);
        return std::optional(m_step + way);
    });
}

void LessonBar::openLesson(const QString& path)
{
    const Lesson lesson = loadLesson(path);
    int index = 0;
    while (index < m_shelf.count() && m_shelf.lesson(index) != lesson)
        ++index;
    keep([&] { goTo(index < m_shelf.count() ? index : m_shelf.add(lesson), 0); });
}

void LessonBar::listLessons()
{
    QStringList titles{tr("No lesson")};
    for (int i = 0; i < m_shelf.count(); ++i)
        titles << m_shelf.lesson(i).title;
    setItems(*m_chooser, titles);
    m_chooser->setCurrentIndex(m_lesson + 1);
}

void LessonBar::step(int way)
{
    m_editor->end(true);
    if (way > 0 && m_presenting && m_exercise->isOpen())
        return m_exercise->reveal();
    if (hasLesson() && m_step + way >= 0 && m_step + way < std::ssize(m_shelf.lesson(m_lesson).steps))
        goTo(m_lesson, m_step + way, way > 0);
}

void LessonBar::goTo(int lesson, int step, bool moving)
{
    if (lesson >= 0 && lesson != m_lesson)
        emit m_stage.lessonBegun();
    m_lesson = lesson;
    m_step = step;
    m_chooser->setCurrentIndex(lesson + 1);
    m_stepProblem.clear();
    std::optional<PosedStep> posed;
    try {
        if (hasLesson() && m_shelf.lesson(lesson).steps[step].exercise)
            posed = posedStep(m_shelf.lesson(lesson), step, m_seed, m_stage.sharedHull(),
                              m_stage.project().units);
    } catch (const Error& error) {
        m_stepProblem = sentence(error.message());
    }
    m_exercise->pose(posed);
    const bool wasAsking = m_stage.isAsking();
    m_stage.setAsking(posed.has_value());
    showCaption();
    if (!hasLesson())
        return wasAsking ? m_stage.show(m_stage.exhibit()) : void();
    const std::vector<LessonStep>& steps = m_shelf.lesson(lesson).steps;
    LessonStep shown = posed ? posed->step : steps[step];
    shown.letGo = shown.letGo && !posed; // which would give the answer away
    if (moving) {
        // A body that was let go moves on from where it came to rest.
        m_player.perform(steps[step - 1].letGo || steps[step - 1].exercise ? m_stage.exhibit()
                                                                           : steps[step - 1].exhibit,
                         shown);
    } else {
        m_player.perform({}, {{}, shown.exhibit});
    }
}

void LessonBar::showCaption()
{
    const int count = hasLesson() ? static_cast<int>(m_shelf.lesson(m_lesson).steps.size()) : 0;
    m_previous->setEnabled(hasLesson() && m_step > 0);
    m_next->setEnabled(m_step + 1 < count);
    m_moves[0]->setEnabled(m_previous->isEnabled());
    m_moves[1]->setEnabled(m_next->isEnabled());
    m_export->setEnabled(hasLesson());
    m_count->setText(hasLesson() ? tr("%1 of %2").arg(m_step + 1).arg(count) : QString());
    m_caption->setText(
        !m_stepProblem.isEmpty() ? m_stepProblem
        : hasLesson()            ? m_shelf.lesson(m_lesson).steps[m_step].caption
        : !m_problems.isEmpty()  ? tr("A lesson could not be read. %1").arg(sentence(m_problems.front()))
        : m_presenting
            ? tr("The arrow keys move the picture, and Esc ends the presentation.")
            : tr("Choose a lesson and step through it, or explore with the sliders and by dragging."));
    setStyleProperty(*m_caption, "role",
                     !m_stepProblem.isEmpty() ? "warning"
                     : hasLesson()            ? ""
                     : m_problems.isEmpty()   ? "muted"
                                              : "warning");
    // So that the picture does not jump from a caption of one line to one of two.
    m_caption->setMinimumHeight(m_presenting && hasLesson() && m_exercise->isHidden()
                                    ? 2 * m_caption->fontMetrics().lineSpacing() + 2
                                    : 0);
    m_caption->setToolTip(hasLesson() && !m_presenting ? tr("Double-click to edit the caption") : QString());
    m_caption->setVisible(!m_caption->text().isEmpty() || !m_exercise->isOpen());
}

void LessonBar::setPresenting(bool presenting)
{
    m_editor->end(true);
    m_presenting = presenting;
    m_chooser->setVisible(!presenting);
    m_more->setVisible(!presenting);
    m_exportButton->setVisible(!presenting);
    m_count->setMinimumWidth(presenting ? 7 * m_count->fontMetrics().horizontalAdvance('0') : 0);
    showCaption();
}

bool LessonBar::askForStep(const QString& heading, LessonStep& step, QString* title)
{
    FormDialog dialog(*this, heading,
                      tr("A step is a view and a caption. Your lessons are kept as you change them."));
    auto* name = new QLineEdit(title ? *title : QString());
    name->setAccessibleName(tr("Title"));
    name->setPlaceholderText(tr("The lesson's title"));
    auto* caption = new QPlainTextEdit(step.caption);
    caption->setAccessibleName(tr("Caption"));
    caption->setPlaceholderText(tr("What the class reads at this step"));
    caption->setTabChangesFocus(true);
    caption->setFixedSize(fontMetrics().horizontalAdvance('0') * 60, fontMetrics().height() * 6);
    if (title)
        dialog.add(name);
    else
        delete name;
    dialog.add(caption);
    NumberField& seconds =
        dialog.addField({"seconds", tr("Time to move from the previous step"), Quantity::Time}, step.seconds,
                        m_stage.units());
    seconds.setCheck([](double value) {
        if (value < 0 || value > 600)
            throw Error(tr("it must lie between 0 and 600 s"));
    });
    auto* letGo = new QCheckBox(tr("Then release the body"));
    letGo->setChecked(step.letGo);
    dialog.add(letGo);
    return dialog.run([&] {
        if (title && name->text().trimmed().isEmpty())
            throw Error(tr("the lesson needs a title"));
        if (title)
            *title = name->text().trimmed();
        step = {caption->toPlainText().trimmed(), step.exhibit, *seconds.value(), letGo->isChecked(),
                step.exercise};
    });
}

void LessonBar::newLesson()
{
    Lesson lesson{{}, {{{}, m_stage.exhibit()}}};
    if (askForStep(tr("New lesson"), lesson.steps[0], &lesson.title))
        keep([&] { goTo(m_shelf.add(lesson), 0); });
}

void LessonBar::changeLesson(const std::function<std::optional<int>(Lesson&)>& change)
{
    Lesson lesson = m_shelf.lesson(m_lesson);
    const bool isReady = m_shelf.isReady(m_lesson);
    if (isReady)
        lesson.title = tr("%1 (my copy)").arg(lesson.title);
    if (const std::optional<int> step = change(lesson)) {
        keep([&] {
            if (!isReady)
                m_shelf.replace(m_lesson, lesson);
            goTo(isReady ? m_shelf.add(lesson) : m_lesson, *step);
        });
    }
}

void LessonBar::keep(const std::function<void()>& store)
{
    try {
        store();
    } catch (const Error& error) {
        showProblem(*this, tr("Lessons"), error.message());
    }
    listLessons();
}

} // namespace evolute
