#include "ui/digitizer/digitizer_page.h"

#include "core/io/files.h"
#include "ui/digitizer/calibration_form.h"
#include "ui/digitizer/example_scans.h"
#include "ui/digitizer/page_chooser.h"
#include "ui/digitizer/scan_view.h"
#include "ui/digitizer/trace_form.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/text_labels.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QTextDocument>
#include <QTimer>
#include <QToolButton>
#include <QVBoxLayout>

namespace evolute {

DigitizerPage::DigitizerPage(Document& document, Results& results)
    : Page(document, results), m_editor(new ScanEditor(document, this)), m_view(new ScanView(*m_editor)),
      m_stages(new QStackedWidget), m_forms(new QStackedWidget), m_scans(new QComboBox),
      m_accept(new QPushButton(tr("Use these axes"))), m_calibrate(new QAction(tr("2  Calibrate"), this)),
      m_trace(new QAction(tr("3  Trace"), this)), m_tools(new QActionGroup(this)), m_hint(wrappedLabel({}))
{
    const QList<QAction*> actions = makeImageActions();
    m_stages->addWidget(makeWelcome(actions));
    m_stages->addWidget(makeWorkbench());
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(8, 8, 8, 8);
    rows->addWidget(makeSteps(actions));
    rows->addWidget(m_stages, 1);
    connect(&results, &Results::hullChanged, m_editor,
            [this, &results] { m_editor->setHull(results.hull()); });
    connect(m_accept, &QPushButton::clicked, m_editor, &ScanEditor::acceptProposal);
    connect(m_editor, &ScanEditor::changed, this, &DigitizerPage::refresh);
    connect(m_editor, &ScanEditor::noted, this, [this](const QString& message) {
        m_note = message;
        refresh();
    });
}

QList<QAction*> DigitizerPage::makeImageActions()
{
    QList<QAction*> actions;
    const auto add = [&](const QString& text, const std::function<void()>& run) {
        actions << new QAction(text, this);
        connect(actions.back(), &QAction::triggered, this, run);
    };
    add(tr("Open an image or PDF…"), [this] {
        for (const QString& path :
             askToOpen(*this, tr("Open an image"),
                       {tr("Images and PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)"),
                        tr("All files (*)")})
                 .mid(0, 1))
            openImage(path);
    });
    add(tr("Paste an image"), [this] { paste(); });
    actions.back()->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_V);
    addAction(actions.back());
    const auto addExample = [&](const QString& text, ExampleScan example, Trace::Kind kind) {
        add(text,
            [this, example, kind] { m_editor->addScan([example] { return exampleScan(example); }, kind); });
    };
    addExample(tr("Example: a stability curve"), ExampleScan::StabilityCurve, Trace::Kind::StabilityCurve);
    addExample(tr("Example: a plane figure"), ExampleScan::Figure, Trace::Kind::Figure);
    addExample(tr("Example: a body plan"), ExampleScan::BodyPlan, Trace::Kind::Station);
    return actions;
}

QWidget* DigitizerPage::makeWelcome(const QList<QAction*>& actions)
{
    auto* welcome = new QWidget;
    auto* rows = new QVBoxLayout(welcome);
    QLabel* title = plainLabel(tr("From a scan to curves, areas and hulls"));
    title->setFont(scaledFont(font(), 1.5, true));
    rows->addStretch(2);
    rows->addWidget(title, 0, Qt::AlignCenter);
    rows->addWidget(
        plainLabel(tr("Drop an image here. One click accepts its axes, and one more traces a curve."),
                   "muted"),
        0, Qt::AlignCenter);
    for (QAction* action : actions) {
        auto* button = new QPushButton(action->text());
        button->setFixedWidth(fontMetrics().horizontalAdvance('0') * 40);
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        rows->addSpacing(action == actions[0] || action == actions[2] ? 16 : 0);
        rows->addWidget(button, 0, Qt::AlignCenter);
    }
    rows->addStretch(3);
    return framed(welcome);
}

QWidget* DigitizerPage::makeSteps(const QList<QAction*>& actions)
{
    QToolButton* image = flatButton(nullptr);
    image->setText(tr("1  Image") + QStringLiteral(" ▾"));
    image->setMenu(new QMenu(image));
    image->menu()->addActions(actions);
    image->menu()->addSeparator();
    QMenu& menu = *image->menu();
    m_nextPage =
        menu.addAction(tr("Open another page of the file…"), this, [this] { openImage(m_pagedFile); });
    m_imageActions = {
        menu.addAction(tr("Turn a quarter clockwise"), m_editor, &ScanEditor::turnScan),
        menu.addAction(tr("Ignore a region"), this, [this] { m_editor->setTool(ScanEditor::Tool::Ignore); }),
        menu.addAction(tr("Calibrate another part of this image"), m_editor, &ScanEditor::repeatScan),
        menu.addAction(tr("Remove this image"), m_editor, &ScanEditor::removeScan),
        m_calibrate,
        m_trace};
    connect(m_calibrate, &QAction::triggered, this,
            [this] { m_editor->setTool(ScanEditor::Tool::Calibrate); });
    connect(m_trace, &QAction::triggered, this, [this] {
        m_editor->setTool(m_editor->trace() ? ScanEditor::Tool::Adjust : m_editor->usualTool());
    });
    m_hint->setObjectName("hint");
    m_hint->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);

    auto* strip = new QWidget;
    auto* row = new QHBoxLayout(strip);
    row->setContentsMargins(2, 0, 6, 0);
    row->setSpacing(2);
    row->addWidget(image);
    for (QAction* step : {m_calibrate, m_trace}) {
        step->setCheckable(true);
        row->addWidget(plainLabel(QStringLiteral("›"), "muted"));
        row->addWidget(flatButton(step));
    }
    row->addSpacing(14);
    row->addWidget(m_hint, 1);
    m_accept->setDefault(true);
    row->addWidget(m_accept);
    return framed(strip);
}

QWidget* DigitizerPage::makeWorkbench()
{
    using enum ScanEditor::Tool;
    auto* panel = new Panel({m_view});
    m_scans->setAccessibleName(tr("Image"));
    m_scans->setFixedWidth(fontMetrics().horizontalAdvance('0') * 24);
    connect(m_scans, &QComboBox::activated, m_editor, &ScanEditor::selectScan);
    panel->addToHeader(m_scans);
    const std::vector<std::tuple<ScanEditor::Tool, QString, QString>> tools{
        {Whole, tr("Whole line"), tr("One click follows a line to both its ends")},
        {Guided, tr("Guided"), tr("The line follows the ink from click to click")},
        {ByHand, tr("By hand"), tr("Each click is a point")},
        {Inside, tr("Border"), tr("One click inside a closed figure traces its border")},
        {Adjust, tr("Edit points"), tr("Move, add and delete the trace's points")}};
    for (const auto& [tool, text, tip] : tools) {
        QAction* action = m_tools->addAction(text);
        action->setCheckable(true);
        action->setToolTip(tip);
        action->setData(static_cast<int>(tool));
        connect(action, &QAction::triggered, this, [this, tool = tool] { m_editor->setTool(tool); });
        panel->addToHeader(flatButton(action));
    }
    m_tools->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    m_forms->addWidget(new CalibrationForm(*m_editor));
    m_forms->addWidget(new TraceForm(*m_editor));
    return split(Qt::Horizontal, {{panel, 21}, {m_forms, 10}});
}

void DigitizerPage::openImage(const QString& path)
{
    try {
        const QByteArray bytes = readFile(path);
        const QString name = QFileInfo(path).fileName();
        const int pages = withPlace(name, [&] { return pageCount(bytes); });
        int page = 1;
        if (pages > 1) {
            const std::optional<int> chosen =
                askForPage(*this, name, bytes, pages, path == m_pagedFile ? m_page + 1 : 1);
            if (!chosen)
                return;
            m_pagedFile = path;
            m_page = page = *chosen;
        }
        const QString title = pages > 1 ? tr("%1, page %2").arg(name, QString::number(page)) : name;
        m_editor->addScan([=] { return Scan{title, pageImage(bytes, page)}; }, m_editor->kind(), true);
    } catch (const Error& error) {
        emit m_editor->noted(sentence(error.message()));
    }
}

void DigitizerPage::paste()
{
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (const QImage image = QApplication::clipboard()->image(); !image.isNull())
        m_editor->addScan([image] { return Scan{tr("Pasted image"), pngOf(image)}; }, m_editor->kind(), true);
    else if (data && data->hasUrls() && data->urls().value(0).isLocalFile())
        openImage(data->urls().value(0).toLocalFile());
    else
        emit m_editor->noted(tr("There is no image on the clipboard."));
}

bool DigitizerPage::awaitsValues() const
{
    const Scan* scan = m_editor->scan();
    for (std::size_t i = 0; scan && i < scan->axes.size(); ++i)
        if ((scan->style.needs(i, 0) && !scan->axes[i].x) || (scan->style.needs(i, 1) && !scan->axes[i].y))
            return true;
    return false;
}

QString DigitizerPage::calibrationStep() const
{
    const Scan& scan = *m_editor->scan();
    const std::size_t count = scan.axes.size();
    if (const std::optional<Scan>& proposal = m_editor->proposal()) {
        const Eigen::AlignedBox2d span = Calibration(*proposal).span();
        return tr("The tick labels give x from %1 to %2 and y from %3 to %4, with lengths in %5. Accept them "
                  "if the green grid lies on the drawing's own. If not, click your own points.")
            .arg(figure(span.min().x()), figure(span.max().x()), figure(span.min().y()),
                 figure(span.max().y()), proposal->unit);
    }
    if (awaitsValues())
        return scan.style.needs(count - 1, 0) && scan.style.needs(count - 1, 1)
                   ? tr("Type the point's x value, then Tab, its y value, and Enter.")
                   : tr("Type the point's value, and Enter.");
    const std::array<QStringList, 3> steps{
        QStringList{tr("Click a place whose values you know, such as the origin. It snaps to a crossing of "
                       "lines; Shift-click does not. Without a mouse, use the arrow keys and Space."),
                    tr("Click a second place, far along the x axis."),
                    tr("Click a third place, far up the y axis.")},
        QStringList{tr("Click a tick on the x axis."), tr("Click another tick, far along the x axis."),
                    tr("Click a tick on the y axis."), tr("Click another tick, far up the y axis.")},
        QStringList{
            tr("Click one end of the scale bar, or of any level or upright length that you know."),
            tr("Click its other end."),
            tr("Click a place whose values you know, such as where the baseline meets the centreline.")}};
    if (count < scan.style.pointCount())
        return (count == 0 && m_editor->isReadingAxes() ? tr("Reading the tick labels…") + ' ' : QString()) +
               steps[static_cast<int>(scan.style.layout)][static_cast<int>(count)];
    if (!m_editor->calibration())
        return m_editor->calibrationProblem();
    return tr("The green grid should lie on the drawing's own. Drag a point, or click it and nudge with the "
              "arrow keys; more points give residuals.");
}

QString DigitizerPage::wholeLineStep() const
{
    switch (m_editor->kind()) {
    case Trace::Kind::CrossCurve:
        return tr("Click a cross curve, type its heel and press Enter. Do the same for each curve, then "
                  "choose Make the ship.");
    case Trace::Kind::Hydrostatic:
        return tr(
            "Click a curve, then say what it shows and give its own scale. The y axis must be the draught.");
    case Trace::Kind::Station:
        return m_editor->hullLines().empty()
                   ? tr("Type the station spacing. Click each station once, in order, where it is clear of "
                        "the others. Then choose Make the hull.")
                   : tr("The dashed orange lines are the hull. They should lie on the drawing's stations. "
                        "The Hull page has its offsets.");
    default:
        return m_editor->trace()
                   ? tr("Check that the pink line lies on the curve. Guided carries it further, and Edit "
                        "points corrects it. Another click traces another curve.")
                   : tr("Choose the kind of trace at the right, then click once on the curve. The orange "
                        "preview shows what will be traced.");
    }
}

QString DigitizerPage::nextStep() const
{
    const Scan* scan = m_editor->scan();
    if (!scan)
        return tr("Open, paste or drop a scan, or try an example.");
    const bool begun = m_editor->trace() != nullptr;
    const bool station = m_editor->kind() == Trace::Kind::Station;
    switch (m_editor->tool()) {
    case ScanEditor::Tool::Calibrate:
        return calibrationStep();
    case ScanEditor::Tool::Whole:
        return wholeLineStep();
    case ScanEditor::Tool::Ignore:
        return tr(
            "Drag a box round a legend or a stamp. Lines can pass behind it. Click a box to remove it.");
    case ScanEditor::Tool::Guided:
        if (m_editor->kind() == Trace::Kind::Profile)
            return tr("Click at the top of the stern, then along the keel, and up the stem to its top.");
        if (!begun)
            return station ? tr("Click a station at its keel, then on up to its deck edge. The wheel zooms "
                                "and dragging pans.")
                           : tr("Choose the kind of trace at the right, then click where the line starts. "
                                "The wheel zooms and dragging pans.");
        return station ? tr("Click further up the station. Then choose New for the next station, or Make the "
                            "hull.")
                       : tr("Click further along the line, wherever the orange preview follows it. Ctrl+Z "
                            "undoes a click, and Esc ends the trace.");
    case ScanEditor::Tool::ByHand:
        return tr("Click each point in turn. The arrow keys nudge the last by a tenth of a pixel, and Delete "
                  "removes it.");
    case ScanEditor::Tool::Inside:
        return tr("Click once inside a closed figure.");
    case ScanEditor::Tool::Tangent:
        return tr("Click on the tangent to the curve at upright, preferably at one radian (57.3°).");
    case ScanEditor::Tool::Adjust:
        break;
    }
    return tr("Drag a point, or click it and use the arrow keys or Delete. Shift+Delete cuts off the end "
              "beyond it. Click on the line to add a point, or on another trace to select it.");
}

void DigitizerPage::refresh()
{
    const bool hasScan = m_editor->scan() != nullptr;
    const bool calibrating = m_editor->tool() == ScanEditor::Tool::Calibrate ||
                             (m_editor->tool() == ScanEditor::Tool::Ignore && !m_editor->calibration());
    m_stages->setCurrentIndex(hasScan ? 1 : 0);
    m_forms->setCurrentIndex(calibrating ? 0 : 1);
    for (QAction* action : m_imageActions)
        action->setEnabled(hasScan);
    m_nextPage->setVisible(!m_pagedFile.isEmpty());
    m_accept->setVisible(m_editor->proposal().has_value());
    m_calibrate->setChecked(hasScan && calibrating);
    m_trace->setChecked(hasScan && !calibrating);
    for (QAction* action : m_tools->actions())
        action->setChecked(action->data().toInt() == static_cast<int>(m_editor->tool()));
    // Once a calibration point has its values, the keys belong to the image again.
    if (std::exchange(m_awaitedValues, awaitsValues()) && !awaitsValues() && isVisible())
        QTimer::singleShot(0, m_view, qOverload<>(&QWidget::setFocus));
    m_scans->clear();
    for (const Scan& scan : project().scans)
        m_scans->addItem(scan.name);
    m_scans->setCurrentIndex(m_editor->scanIndex());
    m_scans->setToolTip(Qt::convertFromPlainText(m_scans->currentText()));
    m_hint->setText(m_note.isEmpty() ? nextStep() : m_note);
    setStyleProperty(*m_hint, "role", m_note.isEmpty() ? "" : "warning");
}

} // namespace evolute
