#include "ui/classroom/handouts/handout_dialog.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "ui/classroom/handouts/handouts.h"
#include "ui/classroom/stage.h"
#include "ui/report/report_pages.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QGuiApplication>
#include <QScopeGuard>
#include <QSpinBox>

namespace evolute {

void exportHandout(QWidget& parent, const Stage& stage, const Lesson& lesson, int index, unsigned seed)
{
    const QString title = Text::tr("Export a hand-out");
    FormDialog dialog(
        parent, title,
        Text::tr("The web page works offline, in any browser. Each seed gives the exercises other figures."));
    auto* kinds = new QComboBox;
    kinds->addItems({Text::tr("Web page with sliders"), Text::tr("Slides"), Text::tr("Worksheet with a key"),
                     Text::tr("This step as an animation")});
    dialog.addRow(Text::tr("Kind"), kinds);
    auto* seeds = new QSpinBox;
    seeds->setRange(1, 999'999);
    seeds->setValue(static_cast<int>(seed));
    dialog.addRow(Text::tr("Seed"), seeds);
    std::optional<Handout> handout;
    if (!dialog.run(
            [&] { handout.emplace(lesson, seeds->value(), stage.sharedHull(), stage.project().units); }))
        return;

    const int kind = kinds->currentIndex();
    const QString filter = kind == 0   ? Text::tr("Web page (*.html)")
                           : kind == 3 ? Text::tr("Animated GIF (*.gif)")
                                       : Text::tr("PDF document (*.pdf)");
    Warnings warnings;
    saveAs(parent, title, lesson.title, {filter}, [&](const QString& path) {
        QGuiApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restore = qScopeGuard(QGuiApplication::restoreOverrideCursor);
        writeFile(path, kind == 0   ? lessonHtml(*handout, warnings)
                        : kind == 1 ? lessonSlides(*handout)
                        : kind == 2 ? lessonWorksheet(*handout, usualPaper())
                                    : sweepFilm(handout->steps[index].tableau, lesson.steps[index].caption));
    });
    if (!warnings.isEmpty())
        showProblem(parent, title, warnings.front());
}

void addFilmAction(QWidget& view, const Stage& stage)
{
    addLocalAction(view, Text::tr("Save a sweep as an animation…"), {}, [&view, &stage] {
        if (!stage.problem().isEmpty() || (!stage.floater() && !stage.trial()))
            return showProblem(view, Text::tr("Save a sweep"), stage.problem());
        saveAs(view, Text::tr("Save a sweep"), view.accessibleName(), {Text::tr("Animated GIF (*.gif)")},
               [&](const QString& path) { writeFile(path, sweepFilm(stage, {})); });
    });
}

} // namespace evolute
