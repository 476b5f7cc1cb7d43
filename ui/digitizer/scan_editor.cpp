#include "ui/digitizer/scan_editor.h"

#include "core/digitizer/border_tracing.h"
#include "core/digitizer/line_tracing.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/text_labels.h"

#include <QFileInfo>

namespace evolute {

std::shared_ptr<const ScanPicture> pictureOf(const QByteArray& bytes, const Cancellation& cancellation)
{
    cancellation.checkpoint(0.1);
    ScanPicture picture{bytes, {decodeImage(bytes)}};
    cancellation.checkpoint(0.6);
    picture.ink = inkOf(picture.levels[0]);
    cancellation.checkpoint(0.8);
    while (std::min(picture.levels.back().width(), picture.levels.back().height()) > 300)
        picture.levels.push_back(halfSize(picture.levels.back()));
    return std::make_shared<const ScanPicture>(std::move(picture));
}

ScanEditor::ScanEditor(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_loader(tr("Opening the image"), this),
      m_decoder(tr("Opening the image"), this), m_borderFinder(tr("Following the border"), this)
{
    connect(&document, &Document::changed, this, &ScanEditor::follow);
    connect(&document, &Document::replaced, this, [this] {
        m_loader.discard();
        m_scan = m_trace = 0;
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
    return kind() == Trace::Kind::Points ? Tool::ByHand
           : Trace{kind()}.isClosed()    ? Tool::Inside
                                         : Tool::Guided;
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

    if (const QByteArray image = scan() ? scan()->image : QByteArray(); !image.isSharedWith(m_shownImage)) {
        m_shownImage = image;
        m_decoder.discard();
        m_borderFinder.discard();
        m_tool = !m_calibration ? Tool::Calibrate : trace() ? Tool::Adjust : usualTool();
        if (m_picture && !m_picture->source.isSharedWith(image))
            m_picture.reset();
        if (!m_picture && scan())
            m_decoder.request(
                [image](const Cancellation& cancellation) { return pictureOf(image, cancellation); },
                [this](const std::shared_ptr<const ScanPicture>& picture) {
                    m_picture = picture;
                    emit pictureChanged();
                },
                [this](const QString& problem) { emit noted(sentence(problem)); });
        emit pictureChanged();
    } else if (m_calibration && !wasCalibrated && m_tool == Tool::Calibrate && scan()->axes.size() == 3 &&
               scan()->traces.empty()) {
        m_tool = usualTool(); // the third point is in, so on to the next step
    }
    emit changed();
}

void ScanEditor::addScan(const std::function<Scan()>& load, Trace::Kind kind, bool isUsers)
{
    using Loaded = std::pair<Scan, std::shared_ptr<const ScanPicture>>;
    m_loader.request(
        [load](const Cancellation& cancellation) {
            const Scan scan = load();
            return Loaded(scan, withPlace(scan.name, [&] { return pictureOf(scan.image, cancellation); }));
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
            emit noted({});
        },
        [this](const QString& problem) { emit noted(sentence(problem)); });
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
    if (index < 0 && (m_tool == Tool::Adjust || m_tool == Tool::Tangent))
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
    if (trace())
        return edit(tr("Change kind of trace"), [&](Scan& scan) {
            Trace& changed = scan.traces[m_trace];
            changed.name = newTrace(scan, kind).name;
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
    const QStringList names{tr("Curve %1"),     tr("Figure %1"),  tr("Hole %1"),
                            tr("Waterline %1"), tr("Station %1"), tr("Points %1")};
    for (int number = 1;; ++number)
        if (const QString name = names[static_cast<int>(kind)].arg(number);
            std::ranges::count(scan.traces, name, &Trace::name) == 0)
            return {.kind = kind, .name = name, .rules = RuleChoice().names};
}

void ScanEditor::extendTrace(const Polyline2& points, bool replacesLast)
{
    if (!trace())
        m_trace = static_cast<int>(scan()->traces.size());
    edit(tr("Trace"), [&](Scan& scan) {
        if (m_trace == std::ssize(scan.traces))
            scan.traces.push_back(newTrace(scan, m_kind));
        Polyline2& line = scan.traces[m_trace].points;
        if (replacesLast)
            line.pop_back();
        line.insert(line.end(), points.begin(), points.end());
    });
}

void ScanEditor::addBorders(const std::vector<Polyline2>& borders)
{
    const Trace::Kind outermost = kind() == Trace::Kind::Hole ? Trace::Kind::Hole : Trace::Kind::Figure;
    m_trace = static_cast<int>(scan()->traces.size());
    edit(tr("Trace border"), [&](Scan& scan) {
        for (const Polyline2& border : borders) {
            scan.traces.push_back(newTrace(scan, &border == borders.data() ? outermost : Trace::Kind::Hole));
            scan.traces.back().points = border;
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
            edit(tr("Add calibration point"), [&](Scan& scan) {
                scan.axes.push_back({reach > 0 ? snapToCrossing(*ink, pixel, reach) : pixel});
            });
            emit axisPointAdded(static_cast<int>(scan()->axes.size()) - 1);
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
            extendTrace(traceThrough(*ink, {trace()->points.back(), pixel}, warnings, m_clicks), true);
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
