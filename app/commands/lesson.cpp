#include "app/commands/commands.h"

#include "core/io/files.h"
#include "core/project/file/lesson_file.h"
#include "core/project/file/open.h"
#include "ui/classroom/handouts/handouts.h"

#include <QFileInfo>

namespace evolute {

namespace {

ResultTable lessonList()
{
    ResultTable table{.columns = {{"name", Text::tr("Name")}, {"title", Text::tr("Title")}}};
    for (const QString& path : readyLessonPaths())
        table.rows.push_back({table.columns[0].addName(readyLessonName(path)),
                              table.columns[1].addName(loadLesson(path).title)});
    return table;
}

Lesson namedLesson(const QString& name)
{
    if (QFileInfo(name).isFile())
        return loadLesson(name);
    for (const QString& path : readyLessonPaths())
        if (readyLessonName(path).compare(name, Qt::CaseInsensitive) == 0)
            return loadLesson(path);
    throw Error(Text::tr("“%1” is neither a file nor a lesson; see evolute lesson --list").arg(name));
}

int wholeArgument(const QString& text)
{
    const double value = parseArgument(text, Quantity::Count);
    if (value < 1 || value > 999'999 || value != std::round(value))
        throw Error(Text::tr("it must be a whole number from 1 to 999999"));
    return qRound(value);
}

} // namespace

void addLesson(CLI::App& app, Console& console)
{
    struct Arguments {
        QString name;
        QString ship;
        bool lists = false;
        std::optional<bool> isWorksheet;
        std::optional<int> step;
        int seed = 1;
        QPageSize paper = QPageSize::A4;
    };
    CLI::App& command = addCommand(
        app, "lesson", Text::tr("Write a lesson as a web page, slides, a worksheet or an animation"),
        "evolute lesson free-surface -o free-surface.html");
    const auto given = std::make_shared<Arguments>();
    addText(command, "LESSON", given->name, "", Text::tr("A lesson file, or a name from --list"));
    command.add_flag("--list", given->lists,
                     Text::tr("List the lessons that come with the program").toStdString());
    addChoice(command, "--kind", {"slides", "worksheet"}, Text::tr("For a PDF. The default is slides"),
              [given](int index) { given->isWorksheet = index == 1; });
    addChoice(command, "--paper", {"a4", "letter"}, Text::tr("The default is A4"),
              [given](int index) { given->paper = index == 0 ? QPageSize::A4 : QPageSize::Letter; });
    addParsed(command, "--seed", "N", Text::tr("Chooses the exercises' figures. The default is 1"),
              [given](const QString& text) { given->seed = wholeArgument(text); });
    addParsed(command, "--step", "N", Text::tr("The step that a GIF shows. The default is the first"),
              [given](const QString& text) { given->step = wholeArgument(text); });
    addText(command, "--ship", given->ship, "FILE",
            Text::tr("The project or hull, for a lesson that shows the open hull"));
    const auto output = std::make_shared<OutputArguments>(command);
    command.get_option("--output")
        ->description(Text::tr("The file to write: .html, .pdf or .gif").toStdString());

    command.callback([=, &console] {
        if (given->lists != given->name.isEmpty())
            throw Error(Text::tr("give either a lesson or --list"));
        if (given->lists)
            return output->print(lessonList(), 1, console);
        const Lesson lesson = namedLesson(given->name);
        const QString format = extensionOf(output->path());
        if (!QStringList{"html", "htm", "pdf", "gif"}.contains(format))
            throw Error(Text::tr("give -o and a name that ends in .html, .pdf or .gif"));
        if (given->isWorksheet && format != "pdf")
            throw Error(Text::tr("--kind is only for a PDF"));
        if (given->step && format != "gif")
            throw Error(Text::tr("--step is only for a GIF"));
        const int step = given->step.value_or(1) - 1;
        if (step >= std::ssize(lesson.steps))
            throw Error(Text::tr("the lesson's last step is %1").arg(lesson.steps.size()));
        std::shared_ptr<const Hull> hull;
        if (!given->ship.isEmpty()) {
            const Project project = openProject({given->ship}, {}, console.warnings);
            if (project.hasHull())
                hull = std::make_shared<const Hull>(project.hull, project.perpendiculars);
        }
        if (!hull && std::ranges::any_of(lesson.steps, needsHull, &LessonStep::exhibit))
            throw Error(Text::tr("the lesson shows the open hull; name one with --ship"));

        console.enablePainting();
        writeFile(output->path(), withPlace(given->name, [&] {
                      const Handout handout(lesson, given->seed, hull, UnitSystem::Metric);
                      if (format == "pdf")
                          return given->isWorksheet.value_or(false) ? lessonWorksheet(handout, given->paper)
                                                                    : lessonSlides(handout);
                      return format == "gif"
                                 ? sweepFilm(handout.steps[step].tableau, lesson.steps[step].caption)
                                 : lessonHtml(handout, console.warnings);
                  }));
    });
}

} // namespace evolute
