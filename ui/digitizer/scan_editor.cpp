#include "ui/digitizer/scan_editor.h"

#include "core/digitizer/results/trace_results.h"
#include "core/digitizer/scan_edits.h"
#include "ui/widgets/text_labels.h"

#include <QFileInfo>
#include <QTimer>

namespace evolute {

ScanEditor::ScanEditor(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_loader(tr("Opening the image"), this),
      m_decoder(tr("Opening the image"), this), m_lineFinder(tr("Following the line"), this),
      m_axisFinder(tr("Reading the axes"), this)
{
    connect(&document, &Document::changed, this, &ScanEditor::follow);
    connect(&document, &Document::replaced, this, [this] {
        m_loader.discard();
        m_scan = m_trace = 0;
        m_shownScan = -1;
        m_showsHull = false;
    });
}

const Scan* ScanEditor::scan() const
{
    const std::vector<Scan>& scans = m_document.project().scans;
    return m_scan < std::ssize(scans) ? &scans[m_scan] : nullptr;
}

const Trace* ScanEditor::trace() const
{
    return scan() && m_trace >= 0 && m_trace < std::ssize(scan()->traces) ? &scan()->traces[m_trace]
                                                                          : nullptr;
}

ScanEditor::Tool ScanEditor::usualTool() const
{
    return kind() == Trace::Kind::Points                                         ? Tool::ByHand
           : Trace{kind()}.isClosed()                                            ? Tool::Inside
           : kind() == Trace::Kind::Profile || kind() == Trace::Kind::HalfFigure ? Tool::Guided
                                                                                 : Tool::Whole;
}

void ScanEditor::follow()
{
    m_scan = std::clamp(m_scan, 0, std::max(static_cast<int>(m_document.project().scans.size()) - 1, 0));
    if (!trace())
        m_clicks.clear();
    const bool wasCalibrated = m_calibration.has_value();
    m_calibration.reset();
    m_calibrationProblem.clear();
    try {
        if (scan())
            m_calibration.emplace(*scan());
    } catch (const Error& error) {
        m_calibrationProblem = sentence(error.message());
    }

    const bool isSameScan = m_scan == m_shownScan && scan() && scan()->image.isSharedWith(m_shown.image);
    m_shownScan = m_scan;
    if (!isSameScan) {
        m_tool = !m_calibration ? Tool::Calibrate : trace() ? Tool::Adjust : usualTool();
        m_chosenColour = m_usedColour = std::nullopt;
    } else if (m_calibration && !wasCalibrated && m_tool == Tool::Calibrate &&
               scan()->axes.size() == scan()->style.pointCount() && scan()->traces.empty()) {
        m_tool = usualTool(); // the last point is in, so on to the next step
    } else if (scan()->axes.empty() && wasCalibrated) {
        m_tool = Tool::Calibrate;
    }
    if (!isSameScan || scan()->turns != m_shown.turns || scan()->ignored != m_shown.ignored)
        followPicture();
    m_proposal.reset();
    if (m_foundAxes && scan() && scan()->unit != Scan().unit)
        m_foundAxes->unit.clear(); // the user's choice stands
    if (m_foundAxes && scan() && scan()->axes.empty() && scan()->style.layout == AxisStyle::Layout::Points)
        m_foundAxes->applyTo(m_proposal.emplace(*scan()));
    followHull();
    emit changed();
}

void ScanEditor::followPicture()
{
    m_shown =
        scan() ? Scan{.image = scan()->image, .turns = scan()->turns, .ignored = scan()->ignored} : Scan();
    for (Worker* worker : {&m_decoder, &m_lineFinder, &m_axisFinder})
        worker->discard();
    m_foundAxes.reset();
    // While only the ignored regions change, the picture stays in sight.
    const bool looksSame =
        m_picture && m_picture->source.isSharedWith(m_shown.image) && m_picture->turns == m_shown.turns;
    if (!looksSame) {
        m_picture.reset();
        emit pictureChanged();
    }
    if (looksSame && m_picture->ignored == m_shown.ignored)
        return proposeAxes();
    if (scan())
        m_decoder.request(
            [wanted = m_shown](const Cancellation& cancellation) { return pictureOf(wanted, cancellation); },
            [this, looksSame](const std::shared_ptr<const ScanPicture>& picture) {
                m_picture = picture;
                if (!looksSame)
                    emit pictureChanged();
                proposeAxes();
                emit changed();
            },
            [this](const QString& problem) { emit noted(sentence(problem)); });
}

void ScanEditor::proposeAxes()
{
    if (!scan() || !scan()->axes.empty())
        return;
    m_axisFinder.request(
        [ink = m_picture->ink](const Cancellation& cancellation) { return findAxes(*ink, cancellation); },
        [this](const std::optional<FoundAxes>& found) {
            m_foundAxes = found;
            QTimer::singleShot(0, this, &ScanEditor::follow); // by then it is no longer busy
        },
        [this](const QString& problem) { emit noted(sentence(problem)); });
}

void ScanEditor::acceptProposal()
{
    if (!m_proposal)
        return;
    const FoundAxes found = *m_foundAxes;
    // No heel goes so far, so the x axis is most likely a displacement.
    if (m_kind == Trace::Kind::StabilityCurve && Calibration(*m_proposal).span().max().x() > 360)
        m_kind = Trace::Kind::CrossCurve;
    edit(tr("Use the axes that were read"), [&](Scan& scan) { found.applyTo(scan); });
    setTool(usualTool());
}

void ScanEditor::setHull(std::shared_ptr<const Hull> hull)
{
    const bool isNew = m_hull != hull;
    m_hull = std::move(hull);
    if (isNew && m_showsHull)
        setShowsHull(true);
}

void ScanEditor::setShowsHull(bool shows)
{
    m_showsHull = shows;
    followHull();
    emit changed();
}

void ScanEditor::followHull()
{
    m_hullLines =
        m_showsHull && m_hull && m_calibration ? hullOverScan(*scan(), *m_hull) : std::vector<Polyline2>();
}

void ScanEditor::setColour(const std::optional<InkColour>& colour)
{
    m_chosenColour = colour;
    m_usedColour.reset();
    emit changed();
}

void ScanEditor::addScan(const std::function<Scan()>& load, Trace::Kind kind, bool isUsers)
{
    using Loaded = std::pair<Scan, std::shared_ptr<const ScanPicture>>;
    m_loader.request(
        [load](const Cancellation& cancellation) {
            const Scan scan = load();
            return Loaded(scan, withPlace(scan.name, [&] { return pictureOf(scan, cancellation); }));
        },
        [this, kind, isUsers](const Loaded& loaded) {
            m_kind = kind;
            m_picture = loaded.second;
            m_scan = static_cast<int>(m_document.project().scans.size());
            m_trace = -1;
            m_document.edit(tr("Add image"), [&](Project& project) {
                if (isUsers && m_document.path().isEmpty() && isUntouchedExample(project))
                    project = {.name = QFileInfo(loaded.first.name).completeBaseName(),
                               .units = project.units};
                project.scans.push_back(loaded.first);
            });
            emit pictureChanged();
            emit noted({});
        },
        [this](const QString& problem) { emit noted(sentence(problem)); });
}

void ScanEditor::repeatScan()
{
    const Scan again{.name = tr("%1, another part").arg(scan()->name),
                     .image = scan()->image,
                     .unit = scan()->unit,
                     .turns = scan()->turns};
    m_scan = static_cast<int>(m_document.project().scans.size());
    m_trace = -1;
    m_document.edit(tr("Add image"), [&](Project& project) { project.scans.push_back(again); });
}

void ScanEditor::turnScan()
{
    if (m_picture)
        edit(tr("Turn the image"),
             [height = m_picture->levels[0].height()](Scan& scan) { turnClockwise(scan, height); });
}

void ScanEditor::reusePrevious()
{
    if (!m_picture || m_scan == 0)
        return;
    try {
        edit(tr("Change calibration"), [this](Scan& scan) {
            reuseCalibration(scan, m_document.project().scans[m_scan - 1], *m_picture->ink);
        });
        setTool(Tool::Calibrate); // so that the grid can be checked
    } catch (const Error& error) {
        emit noted(sentence(error.message()));
    }
}

void ScanEditor::ignore(const ImageRegion& region)
{
    edit(tr("Ignore a region"), [&](Scan& scan) { scan.ignored.push_back(region); });
    setTool(m_calibration ? usualTool() : Tool::Calibrate);
}

void ScanEditor::removeScan()
{
    m_document.edit(tr("Remove image"),
                    [this](Project& project) { project.scans.erase(project.scans.begin() + m_scan); });
}

void ScanEditor::selectScan(int index)
{
    m_scan = index;
    m_trace = 0;
    follow();
}

void ScanEditor::selectTrace(int index)
{
    m_kind = kind();
    m_trace = index;
    m_clicks.clear();
    m_usedColour.reset();
    if (index < 0 && (m_tool == Tool::Adjust || m_tool == Tool::Tangent || m_tool == Tool::Ignore))
        m_tool = usualTool();
    emit changed();
}

void ScanEditor::setTool(Tool tool)
{
    m_tool = tool;
    emit noted({});
    emit changed();
}

void ScanEditor::setKind(Trace::Kind kind)
{
    m_kind = kind;
    // A profile is traced beside stations, and does not take the place of the last one.
    if (trace() && (trace()->kind == Trace::Kind::Profile) != (kind == Trace::Kind::Profile) &&
        (trace()->kind == Trace::Kind::Station || kind == Trace::Kind::Station))
        m_trace = -1;
    if (trace())
        return edit(tr("Change kind of trace"), [&](Scan& scan) {
            Trace& changed = scan.traces[m_trace];
            const Trace fresh = newTrace(scan, kind);
            changed.name = fresh.name;
            changed.number = fresh.number;
            changed.position = fresh.position;
            changed.shows = fresh.shows;
            changed.kind = kind;
        });
    if (m_tool != Tool::Calibrate)
        m_tool = usualTool();
    emit changed();
}

void ScanEditor::edit(const QString& name, const std::function<void(Scan&)>& change, Gesture gesture)
{
    if (scan())
        m_document.edit(
            name, [&](Project& project) { change(project.scans[m_scan]); }, gesture);
}

void ScanEditor::editTrace(const QString& name, const std::function<void(Trace&)>& change, Gesture gesture)
{
    if (trace())
        edit(
            name, [&](Scan& scan) { change(scan.traces[m_trace]); }, gesture);
}

void ScanEditor::removeTrace()
{
    if (!trace())
        return;
    const int removed = m_trace;
    selectTrace(-1);
    edit(tr("Delete trace"), [removed](Scan& scan) { scan.traces.erase(scan.traces.begin() + removed); });
}

} // namespace evolute
