#include "ui/classroom/floater_panels.h"

#include "core/numerics/steps.h"
#include "ui/classroom/classroom_plots.h"
#include "ui/classroom/floater_view.h"
#include "ui/classroom/handouts/handout_dialog.h"
#include "ui/classroom/player.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/picture_export.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/result_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QFileInfo>
#include <QLabel>
#include <QProgressDialog>
#include <QScopeGuard>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QToolButton>

namespace evolute {

FloaterPanels::FloaterPanels(Stage& stage, Player& player)
    : m_stage(stage), m_player(player),
      m_view(new FloaterView(stage)), m_plots{new Plot(tr("GZ")), new Plot(tr("BM")), new Plot(tr("Energy")),
                                              new Plot(tr("Map"))},
      m_table(new ResultView(tr("Table"))),
      m_graphs(new Panel({m_plots[0], m_plots[1], m_plots[2], m_plots[3], m_table})),
      m_figures(new Readouts(1.15)), m_forms(new QLabel), m_formsCard(framed(m_forms)), m_zoom(new QComboBox)
{
    m_figures->setObjectName("figures");
    m_graphs->addFooter(m_figures);
    m_forms->setObjectName("forms");
    m_forms->setTextFormat(Qt::RichText);
    m_forms->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_forms->setWordWrap(true);
    m_forms->setFont(scaledFont(font(), 0.92));
    m_forms->setToolTip(
        tr("B is the breadth, D the depth and d the draught. y and z run from the middle of the bottom; y′ "
           "and z′ "
           "are turned 45°, as the Triangle layer shows. The other quadrants are mirror images"));
    auto* right = new QWidget;
    auto* rows = new QVBoxLayout(right);
    rows->setContentsMargins({});
    rows->addWidget(m_graphs, 1);
    rows->addWidget(m_formsCard);
    auto* whole = new QHBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(split(Qt::Horizontal, {{makeDrawingPanel(), 4}, {right, 3}}));

    for (Plot* plot : m_plots)
        connect(plot, &Plot::markerDragged, this, [this](double heel) {
            m_stage.setHeel(std::round(heel / degree * 2) / 2 * degree, m_gesture);
        });
    connect(m_plots[3], &Plot::pointPicked, this, [this](const QPointF& ratios) {
        m_stage.edit(
            tr("Change the proportions"),
            [&](Exhibit& exhibit) {
                exhibit.breadth = roundToDigits(std::max(ratios.x(), 0.05) * exhibit.depth, 3);
                exhibit.draft = roundToDigits(std::clamp(ratios.y(), 0.02, 0.98) * exhibit.depth, 3);
            },
            m_gesture);
    });
    connect(m_graphs, &Panel::viewChanged, this, [this] {
        using enum Exhibit::Graph;
        for (const Exhibit::Graph graph : {Gz, Bm, Energy, Map, Table})
            if (!m_following && viewOf(graph) == m_graphs->currentView())
                m_stage.edit(tr("Change the plot"), [graph](Exhibit& exhibit) { exhibit.graph = graph; });
    });
    connect(&stage, &Stage::changed, this, &FloaterPanels::follow);
}

Panel* FloaterPanels::makeDrawingPanel()
{
    auto* panel = new Panel({m_view});
    QAction* back = iconAction("step-back", tr("Step back"), this);
    QAction* play = iconAction("play", tr("Play"), this);
    QAction* on = iconAction("step-on", tr("Step forward"), this);
    m_letGo = new QAction(tr("Release"), this);
    m_letGo->setToolTip(tr("Release the body, so that it swings to rest or capsizes"));
    connect(back, &QAction::triggered, this, [this] { m_stage.stepHeel(-1); });
    connect(on, &QAction::triggered, this, [this] { m_stage.stepHeel(1); });
    connect(play, &QAction::triggered, this,
            [this] { m_player.isMoving() ? m_player.stop() : m_player.play(); });
    connect(m_letGo, &QAction::triggered, &m_player, &Player::letGo);
    connect(&m_player, &Player::movingChanged, play, [play](bool moving) {
        play->setText(moving ? tr("Pause") : tr("Play"));
        setThemedIcon(*play, moving ? "pause" : "play");
    });
    for (QAction* action : {back, play, on})
        panel->addToHeader(flatButton(action));
    panel->addToHeader(strongButton(m_letGo));

    m_zoom->setAccessibleName(tr("Zoom"));
    m_zoom->setToolTip(tr("What fills the view"));
    m_zoom->addItems({tr("Whole body"), tr("Evolute"), tr("Swallowtail")});
    m_zoom->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_zoom, &QComboBox::activated, this, [this](int zoom) {
        m_view->resetView();
        m_stage.edit(tr("Zoom"),
                     [zoom](Exhibit& exhibit) { exhibit.zoom = static_cast<Exhibit::Zoom>(zoom); });
    });
    panel->addToHeader(m_zoom);
    addLocalAction(*m_view, tr("Save a sweep as frames…"), {}, [this] { saveSweep(); });
    addFilmAction(*m_view, m_stage);
    return panel;
}

QWidget* FloaterPanels::viewOf(Exhibit::Graph graph) const
{
    return graph == Exhibit::Graph::Table ? static_cast<QWidget*>(m_table) : m_plots[static_cast<int>(graph)];
}

void FloaterPanels::follow()
{
    const Exhibit& exhibit = m_stage.exhibit();
    if (!isVisible() || !m_stage.floater() || !exhibit.isFloater())
        return;
    const QScopedValueRollback following(m_following, true);
    const Floater& floater = *m_stage.floater();
    const Exhibit::Graph graph = exhibit.offers(exhibit.graph) ? exhibit.graph : Exhibit::Graph::Gz;
    QList<QWidget*> offered{m_plots[0]};
    QList<QWidget*> withdrawn;
    for (const Exhibit::Graph extra : {Exhibit::Graph::Map, Exhibit::Graph::Table})
        (exhibit.offers(extra) ? offered : withdrawn) << viewOf(extra);
    m_graphs->setOffered(offered, withdrawn);
    m_graphs->showView(viewOf(graph));
    if (graph == Exhibit::Graph::Table)
        m_table->setResult(centresTableOf(m_stage, emphasisOf(font()) > 1), m_stage.units());
    else
        m_plots[static_cast<int>(graph)]->setContent(graph == Exhibit::Graph::Map ? cuspMap(m_stage)
                                                                                  : heelPlot(m_stage, graph));
    m_figures->setItems(floaterFigures(m_stage));
    m_forms->setText(workingText(m_stage, emphasisOf(font()) > 1));
    m_formsCard->setVisible(!m_forms->text().isEmpty());
    m_letGo->setEnabled(!floater.isTabulated);
    if (floater.exact && m_zoom->count() < 3)
        m_zoom->addItem(tr("Swallowtail"));
    else if (!floater.exact)
        m_zoom->removeItem(2);
    m_zoom->setCurrentIndex(std::min(static_cast<int>(exhibit.zoom), m_zoom->count() - 1));
}

void FloaterPanels::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void FloaterPanels::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        QMetaObject::invokeMethod(this, &FloaterPanels::follow, Qt::QueuedConnection);
}

void FloaterPanels::saveSweep()
{
    if (!m_stage.floater())
        return;
    m_player.stop();
    const QString title = tr("Save a sweep");
    std::vector<double> heels;
    if (m_stage.floater()->isTabulated) {
        for (const Centres& row : m_stage.floater()->rows)
            heels.push_back(row.heel);
    } else {
        FormDialog dialog(*this, title,
                          tr("One numbered picture for each heel, with the layers that are on now."));
        const NumberField& from =
            dialog.addField({"from", tr("From"), Quantity::Angle}, 0.0, m_stage.units());
        const NumberField& to = dialog.addField({"to", tr("To"), Quantity::Angle}, pi / 2, m_stage.units());
        const NumberField& step =
            dialog.addField({"step", tr("Step"), Quantity::Angle}, 2 * degree, m_stage.units());
        if (!dialog.run([&] {
                heels = steps(*from.value() / degree, *step.value() / degree, *to.value() / degree);
                for (double& heel : heels)
                    heel = withinTurn(heel * degree);
            }))
            return;
    }

    saveAs(*this, title, tr("frame"), pictureFilters(), [&](const QString& path) {
        const QFileInfo file(path);
        const int count = static_cast<int>(heels.size());
        const auto name = [&](int i) {
            return file.dir().filePath(
                file.completeBaseName() +
                QStringLiteral("-%1.").arg(i + 1, count > 999 ? 6 : 3, 10, QChar('0')) + file.suffix());
        };
        if (QFileInfo::exists(name(0)) &&
            !confirm(*this, title,
                     tr("Replace %1 and the frames after it?").arg(QFileInfo(name(0)).fileName())))
            return;
        QProgressDialog progress(tr("Saving frames…"), tr("Cancel"), 0, count, this);
        progress.setWindowModality(Qt::WindowModal);
        progress.setMinimumDuration(400);
        Exhibit exhibit = m_stage.exhibit();
        const auto restore = qScopeGuard([this, before = exhibit] { m_stage.show(before); });
        for (int i = 0; i < count && !progress.wasCanceled(); ++i) {
            progress.setValue(i);
            exhibit.heel = heels[i];
            m_stage.show(exhibit);
            savePicture(name(i), m_view->size(),
                        [this](QPainter& painter) { m_view->paintPicture(painter); });
        }
    });
}

} // namespace evolute
