// What a click on the scan does with each of the editor's tools.
#include "core/digitizer/scan_edits.h"
#include "core/digitizer/tracing/border_tracing.h"
#include "ui/digitizer/scan_editor.h"
#include "ui/widgets/text_labels.h"

namespace evolute {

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
    m_lineFinder.request(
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
            m_lineFinder.request(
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
