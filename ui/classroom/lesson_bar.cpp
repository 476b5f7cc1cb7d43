#include "ui/classroom/lesson_bar.h"

#include "core/io/files.h"
#include "core/project/file/lesson_file.h"
#include "ui/classroom/player.h"
#include "ui/classroom/stage.h"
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
      m_caption(wrappedLabel({})), m_more(flatButton(nullptr))
{
    setObjectName("panel");
    m_chooser->setAccessibleName(tr("Lesson"));
    m_chooser->setFixedWidth(fontMetrics().horizontalAdvance('0') * 37);
    m_chooser->setMaxVisibleItems(20);
    m_caption->setObjectName("caption");
    m_caption->setFont(scaledFont(font(), 1.08));
    m_count->setAlignment(Qt::AlignCenter);
    m_more->setText(tr("Edit…"));
    m_more->setToolTip(tr("Make, change, open and save lessons"));
    m_more->setMenu(makeMenu());
    m_previous->setShortcut(Qt::ALT | Qt::Key_Left);
    m_next->setShortcut(Qt::ALT | Qt::Key_Right);

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    buttons->addWidget(strongButton(m_previous));
    buttons->addWidget(m_count, 1);
    buttons->addWidget(strongButton(m_next));
    buttons->addWidget(m_more);
    auto* choice = new QVBoxLayout;
    choice->setSpacing(2);
    choice->addWidget(m_chooser);
    choice->addLayout(buttons);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 6, 8, 5);
    row->setSpacing(14);
    row->addLayout(choice);
    row->addWidget(m_caption, 1);
    row->addWidget(strongButton(present));

    connect(m_chooser, &QComboBox::activated, this, [this](int index) { goTo(index - 1, 0); });
    connect(m_previous, &QAction::triggered, this, [this] { step(-1); });
    connect(m_next, &QAction::triggered, this, [this] { step(1); });
    // A caption must not stay over a topic that it does not describe.
    connect(&stage, &Stage::changed, this, [this] {
        if (hasLesson() && m_shelf.isReady(m_lesson) &&
            m_stage.exhibit().topic != m_shelf.lesson(m_lesson).steps[m_step].exhibit.topic)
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
        openOne(*this, tr("Open a lesson"), filters, [this](const QString& path, Warnings&) {
            const Lesson lesson = loadLesson(path);
            int index = 0;
            while (index < m_shelf.count() && m_shelf.lesson(index) != lesson)
                ++index;
            keep([&] { goTo(index < m_shelf.count() ? index : m_shelf.add(lesson), 0); });
        });
    });
    menu->addSeparator();
    const qsizetype general = menu->actions().size();

    menu->addAction(tr("Add this view as the next step…"), this, [this] {
        changeLesson([this](Lesson& lesson) {
            LessonStep step{{}, m_stage.exhibit()};
            if (!askForStep(tr("Add a step"), step, nullptr))
                return std::optional<int>();
            lesson.steps.insert(lesson.steps.begin() + m_step + 1, step);
            return std::optional(m_step + 1);
        });
    });
    menu->addAction(tr("Replace this step with this view"), this, [this] {
        changeLesson([this](Lesson& lesson) {
            lesson.steps[m_step].exhibit = m_stage.exhibit();
            return std::optional(m_step);
        });
    });
    menu->addAction(tr("Change the caption and title…"), this, [this] {
        changeLesson([this](Lesson& lesson) {
            return askForStep(tr("Change the step"), lesson.steps[m_step], &lesson.title)
                       ? std::optional(m_step)
                       : std::nullopt;
        });
    });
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
            action->setEnabled(hasLesson());
        removeStep->setEnabled(hasLesson() && m_shelf.lesson(m_lesson).steps.size() > 1);
        remove->setEnabled(hasLesson() && !m_shelf.isReady(m_lesson));
    });
    return menu;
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
    if (hasLesson() && m_step + way >= 0 && m_step + way < std::ssize(m_shelf.lesson(m_lesson).steps))
        goTo(m_lesson, m_step + way, way > 0);
}

void LessonBar::goTo(int lesson, int step, bool moving)
{
    m_lesson = lesson;
    m_step = step;
    m_chooser->setCurrentIndex(lesson + 1);
    showCaption();
    if (!hasLesson())
        return;
    const std::vector<LessonStep>& steps = m_shelf.lesson(lesson).steps;
    if (moving) {
        // A body that was let go moves on from where it came to rest.
        m_player.perform(steps[step - 1].letGo ? m_stage.exhibit() : steps[step - 1].exhibit, steps[step]);
    } else {
        m_player.perform({}, {{}, steps[step].exhibit});
    }
}

void LessonBar::showCaption()
{
    const int count = hasLesson() ? static_cast<int>(m_shelf.lesson(m_lesson).steps.size()) : 0;
    m_previous->setEnabled(hasLesson() && m_step > 0);
    m_next->setEnabled(m_step + 1 < count);
    m_count->setText(hasLesson() ? tr("%1 of %2").arg(m_step + 1).arg(count) : QString());
    m_caption->setText(
        hasLesson()             ? m_shelf.lesson(m_lesson).steps[m_step].caption
        : !m_problems.isEmpty() ? tr("A lesson could not be read. %1").arg(sentence(m_problems.front()))
        : m_presenting
            ? tr("The arrow keys move the picture, and Esc ends the presentation.")
            : tr("Choose a lesson and step through it, or explore with the sliders and by dragging."));
    setStyleProperty(*m_caption, "role", hasLesson() ? "" : m_problems.isEmpty() ? "muted" : "warning");
}

void LessonBar::setPresenting(bool presenting)
{
    m_presenting = presenting;
    m_chooser->setVisible(!presenting);
    m_more->setVisible(!presenting);
    m_count->setMinimumWidth(presenting ? 7 * m_count->fontMetrics().horizontalAdvance('0') : 0);
    m_caption->setMinimumHeight(presenting && hasLesson() ? 2 * m_caption->fontMetrics().height() : 0);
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
        step = {caption->toPlainText().trimmed(), step.exhibit, *seconds.value(), letGo->isChecked()};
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
