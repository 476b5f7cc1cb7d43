#include "ui/classroom/experiments/trial_panels.h"

#include "core/base/text.h"
#include "ui/classroom/experiments/trial_plots.h"
#include "ui/classroom/experiments/trial_view.h"
#include "ui/classroom/handouts/handout_dialog.h"
#include "ui/classroom/player.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/plot.h"

#include <QAction>
#include <QSplitter>
#include <QToolButton>

namespace evolute {

QWidget* trialPanels(Stage& stage, Player& player)
{
    auto* view = new TrialView(stage);
    addFilmAction(*view, stage);
    auto* drawing = new Panel({view});
    auto* release = new QAction(Text::tr("Release"), drawing);
    release->setToolTip(Text::tr("Let the barge find its own heel"));
    drawing->addToHeader(strongButton(release));
    auto* plot = new Plot(Text::tr("Plot"));
    auto* figures = new Readouts(1.15);
    figures->setObjectName("figures");
    auto* graph = new Panel({plot});
    graph->addFooter(figures);

    QObject::connect(release, &QAction::triggered, &player, &Player::letGo);
    QObject::connect(plot, &Plot::markerDragged, &stage, [&stage, gesture = newGesture()](double argument) {
        if (!stage.exhibit().isInProfile())
            return stage.setHeel(std::round(argument / degree * 2) / 2 * degree, gesture);
        stage.edit(
            Text::tr("Drag"),
            [&](Exhibit& exhibit) {
                dragGrip(exhibit, Trial(), TrialGrip::Kind::Weight, {argument, exhibit.height});
            },
            gesture);
    });
    QObject::connect(&stage, &Stage::changed, plot, [=, &stage] {
        if (stage.exhibit().topic != Exhibit::Topic::Experiment)
            return;
        plot->setContent(stage.trial() ? trialPlot(stage) : PlotContent{.message = " "});
        figures->setItems(stage.trial() ? trialFigures(stage) : std::vector<Readouts::Item>());
        release->setEnabled(!stage.exhibit().rests && !stage.exhibit().isInProfile());
    });
    return split(Qt::Horizontal, {{drawing, 8}, {graph, 7}});
}

} // namespace evolute
