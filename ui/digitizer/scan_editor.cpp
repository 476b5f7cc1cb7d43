#include "ui/digitizer/scan_editor.h"

#include "core/digitizer/results/trace_results.h"
#include "core/digitizer/scan_edits.h"
#include "core/digitizer/tracing/border_tracing.h"
#include "core/digitizer/tracing/line_tracing.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/text_labels.h"

#include <QFileInfo>
#include <QTimer>

namespace evolute {

std::shared_ptr<const ScanPicture> pictureOf(const QByteArray& bytes, const Cancellation& cancellation)
{
    return pictureOf(Scan{.image = bytes}, cancellation);
}

std::shared_ptr<const ScanPicture> pictureOf(const Scan& scan, const Cancellation& cancellation)
{
    cancellation.checkpoint(0.1);
    ScanPicture picture{scan.image, {imageOf(scan)}, {}, scan.turns, scan.ignored};
    cancellation.checkpoint(0.6);
    picture.ink = inkOf(picture.levels[0], scan.ignored);
    cancellation.checkpoint(0.8);
    while (std::min(picture.levels.back().width(), picture.levels.back().height()) > 300)
        picture.levels.push_back(halfSize(picture.levels.back()));
    return std::make_shared<const ScanPicture>(std::move(picture));
}

ScanEditor::ScanEditor(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_loader(tr("Opening the image"), this),
      m_decoder(tr("Opening the image"), this), m_borderFinder(tr("Following the line"), this),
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
    for (Worker* worker : {&m_decoder, &m_borderFinder, &m_axisFinder})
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

Trace ScanEditor::newTrace(const Scan& scan, Trace::Kind kind)
{
    Trace trace{.kind = kind, .rules = RuleChoice().names};
    if (kind == Trace::Kind::Station) {
        trace.number = nextStationNumber(scan);
        trace.position = scan.stationSpacing ? Value(*trace.number * *scan.stationSpacing) : Value();
        trace.name = tr("Station %1").arg(figure(*trace.number));
        return trace;
    }
    trace.shows = kind == Trace::Kind::Hydrostatic ? Trace::Shows::Other : trace.shows; // until the user says
    const QString name =
        QStringList{{}, tr("Figure %1"), tr("Hole %1"), tr("Waterline %1"), {}, tr("Points %1"), {}, {},
                    {}, tr("Profile %1")}[static_cast<int>(kind)];
    for (int number = 1;
         trace.name.isEmpty() || std::ranges::count(scan.traces, trace.name, &Trace::name) > 0; ++number)
        trace.name = (name.isEmpty() ? tr("Curve %1") : name).arg(number);
    return trace;
}

void ScanEditor::extendTrace(const Polyline2& points, bool replacesLast, Value stroke)
{
    const bool isNew = !trace();
    if (isNew)
        m_trace = static_cast<int>(scan()->traces.size());
    edit(tr("Trace"), [&](Scan& scan) {
        if (isNew)
            scan.traces.push_back(newTrace(scan, m_kind));
        Trace& changed = scan.traces[m_trace];
        if (replacesLast)
            changed.points.pop_back();
        if (stroke && points.size() > changed.points.size())
            changed.stroke = stroke;
        changed.points.insert(changed.points.end(), points.begin(), points.end());
    });
    if (isNew && points.size() > 1)
        emit traceAdded();
}

std::function<TracedLine(Warnings&)> ScanEditor::tracing(const Vec2& pixel) const
{
    LineHints hints = hintsFor(*scan(), kind(), pixel);
    if (m_tool == Tool::Guided) {
        hints.colour = m_clicks.size() > 1 || trace()->points.size() > 8 ? colour() : m_chosenColour;
        return [ink = m_picture->ink, ends = Polyline2{trace()->points.back(), pixel},
                hints](Warnings& warnings) { return traceLine(*ink, ends, hints, warnings); };
    }
    hints.colour = m_chosenColour;
    return [ink = m_picture->ink, pixel, hints,
            body = kind() == Trace::Kind::Station && m_calibration ? std::optional(*scan())
                                                                   : std::nullopt](Warnings& warnings) {
        TracedLine line = traceWholeLine(*ink, pixel, hints, warnings);
        if (body)
            line.points = keelToDeck(*body, line.points);
        return line;
    };
}

void ScanEditor::addWholeLine(const Vec2& pixel)
{
    using Found = std::pair<TracedLine, Warnings>;
    m_borderFinder.request(
        [job = tracing(pixel)](const Cancellation&) {
            Found found;
            found.first = job(found.second);
            return found;
        },
        [this](const Found& found) {
            m_kind = kind();
            m_trace = -1;
            m_usedColour = found.first.colour;
            extendTrace(found.first.points, false, found.first.stroke);
            emit noted(sentence(found.second.value(0)));
        },
        [this](const QString& problem) { emit noted(sentence(problem)); });
}

void ScanEditor::addAxisPoint(const Vec2& pixel, double reach)
{
    const AxisStyle& style = scan()->style;
    if (style.layout != AxisStyle::Layout::Points && scan()->axes.size() >= style.pointCount())
        throw Error(tr("all the points are placed; drag one to move it"));
    edit(tr("Add calibration point"),
         [&](Scan& scan) { scan.axes.push_back(axisPointAt(*m_picture->ink, pixel, reach)); });
    emit axisPointAdded(static_cast<int>(scan()->axes.size()) - 1);
}

void ScanEditor::addBorders(const std::vector<Polyline2>& borders)
{
    const Trace::Kind outermost = kind() == Trace::Kind::Hole ? Trace::Kind::Hole : Trace::Kind::Figure;
    m_trace = static_cast<int>(scan()->traces.size());
    edit(tr("Trace border"), [&](Scan& scan) {
        for (const Polyline2& border : borders) {
            scan.traces.push_back(newTrace(scan, &border == borders.data() ? outermost : Trace::Kind::Hole));
            scan.traces.back().points = border;
            scan.traces.back().stroke = borderStroke;
            if (outermost == Trace::Kind::Hole)
                break;
        }
    });
}

void ScanEditor::click(const Vec2& pixel, double reach)
{
    if (!m_picture)
        return;
    const std::shared_ptr<const InkImage> ink = m_picture->ink;
    Warnings warnings;
    try {
        ink->requireInside(pixel);
        if (m_tool == Tool::Calibrate) {
            addAxisPoint(pixel, reach);
        } else if (m_tool == Tool::Whole) {
            addWholeLine(pixel);
        } else if (m_tool == Tool::Ignore) {
            edit(tr("Stop ignoring a region"), [&](Scan& scan) {
                std::erase_if(scan.ignored, [&](const ImageRegion& region) {
                    return Eigen::AlignedBox2d(region[0]).extend(region[1]).contains(pixel);
                });
            });
        } else if (m_tool == Tool::Tangent) {
            m_tool = Tool::Adjust;
            editTrace(tr("Pick tangent"), [&](Trace& trace) {
                trace.tangent = pixel;
                trace.gm.reset();
            });
        } else if (m_tool == Tool::Inside) {
            using Found = std::pair<std::vector<Polyline2>, Warnings>;
            m_borderFinder.request(
                [ink, pixel](const Cancellation&) {
                    Found found;
                    found.first = traceBorders(*ink, pixel, found.second);
                    return found;
                },
                [this](const Found& found) {
                    addBorders(found.first);
                    emit noted(sentence(found.second.value(0)));
                },
                [this](const QString& problem) { emit noted(sentence(problem)); });
        } else if (m_tool == Tool::Guided && trace() && !trace()->points.empty()) {
            const TracedLine line = tracing(pixel)(warnings);
            m_usedColour = line.colour;
            extendTrace(line.points, true, line.stroke);
            m_clicks.push_back(pixel);
        } else if (m_tool != Tool::Adjust) {
            extendTrace({pixel}, false);
        }
    } catch (const Error& error) {
        warnings << error.message();
    }
    emit noted(sentence(warnings.value(0)));
}

} // namespace evolute
