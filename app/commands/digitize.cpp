#include "app/commands/commands.h"
#include "core/base/length_unit_names.h"
#include "core/digitizer/axes/axis_finder.h"
#include "core/digitizer/results/trace_results.h"
#include "core/digitizer/results/traced_booklet.h"
#include "core/digitizer/scan_edits.h"
#include "core/digitizer/tracing/border_tracing.h"
#include "core/digitizer/tracing/line_tracing.h"
#include "core/io/files.h"
#include "ui/pictures/image_file.h"

namespace evolute {
namespace {

struct DigitizeArguments {
    QString path;
    Scan scan;
    Polyline2 through;
    Polyline2 inside;
    Value gm;
    Value page;
    Value kg;
    Trace::Kind kind = Trace::Kind::StabilityCurve;
    std::vector<std::pair<QString, Polyline2>> lines; ///< The label and the clicks of each.
    std::vector<double> at;
    std::optional<QString> unit;
};

Vec2 parsePair(const QString& text)
{
    const QStringList parts = text.split(',');
    if (parts.size() != 2)
        throw Error(Text::tr("“%1” is not two numbers with a comma between them").arg(text));
    return {parseArgument(parts[0], Quantity::Plain), parseArgument(parts[1], Quantity::Plain)};
}

CLI::Option* addRepeated(CLI::App& command, const char* name, const char* kind, const QString& help,
                         const std::function<void(const QString&)>& parse)
{
    const auto take = [name, parse](const std::vector<std::string>& texts) {
        for (const std::string& text : texts)
            withPlace(name, [&] { parse(QString::fromStdString(text)); });
    };
    return command.add_option_function<std::vector<std::string>>(name, take, help.toStdString())
        ->type_name(kind)
        ->allow_extra_args(false);
}

std::shared_ptr<const InkImage> openInk(const DigitizeArguments& given, Warnings& warnings)
{
    const QByteArray bytes = readFile(given.path);
    return withPlace(given.path, [&] {
        const int pages = pageCount(bytes);
        if (pages > 1 && !given.page && bytes.startsWith("%PDF"))
            throw Error(Text::tr("the PDF has %1 pages; choose one with --page").arg(pages));
        if (pages > 1 && !given.page)
            warnings << Text::tr("the first of %1 pages was read; choose another with --page").arg(pages);
        return inkOf(
            decodeImage(pageImage(bytes, static_cast<int>(std::clamp(given.page.value_or(1), 1.0, 1e6)))));
    });
}

/// Returns the points as a table.
ResultTable readAxes(Scan& scan, const InkImage& ink, Warnings& warnings)
{
    const std::optional<FoundAxes> found = findAxes(ink);
    if (!found)
        throw Error(
            Text::tr("the axes could not be read from the tick labels; give three points with --axis"));
    found->applyTo(scan);
    const Eigen::AlignedBox2d span = Calibration(scan).span();
    warnings << Text::tr("the axes were read from the tick labels: x from %1 to %2, and y from %3 to %4")
                    .arg(figure(span.min().x()), figure(span.max().x()), figure(span.min().y()),
                         figure(span.max().y()));
    using enum Quantity;
    ResultTable table{.columns = {{"px", Text::tr("Pixel x"), Plain},
                                  {"py", Text::tr("Pixel y"), Plain},
                                  {"x", Text::tr("x value"), Plain},
                                  {"y", Text::tr("y value"), Plain}},
                      .key = "axes",
                      .title = Text::tr("Calibration points")};
    for (const AxisPoint& point : scan.axes)
        table.rows.push_back({std::round(100 * point.pixel.x()) / 100,
                              std::round(100 * point.pixel.y()) / 100, point.x, point.y});
    return table;
}

void traceLines(DigitizeArguments& given, const InkImage& ink, Warnings& warnings)
{
    for (const auto& [label, clicks] : given.lines) {
        const auto trace = [&, &label = label, &clicks = clicks] {
            Warnings own;
            const LineHints hints = hintsFor(given.scan, given.kind, clicks[0]);
            const TracedLine line = clicks.size() > 1 ? traceLine(ink, clicks, hints, own)
                                                      : traceWholeLine(ink, clicks[0], hints, own);
            for (const QString& warning : own)
                warnings << (label.isEmpty() ? warning : label + ": " + warning);
            given.scan.traces.push_back({.kind = given.kind,
                                         .name = label,
                                         .points = line.points,
                                         .gm = given.gm,
                                         .stroke = line.stroke});
            if (given.kind == Trace::Kind::CrossCurve)
                given.scan.traces.back().heel =
                    degree * parseArgument(QString(label).remove(u'°'), Quantity::Plain);
        };
        label.isEmpty() ? trace() : withPlace("--trace " + label, trace);
    }
}

/// The rows of every curve, each with its label. One curve keeps its summary.
ResultTable functionsTable(const DigitizeArguments& given, Warnings& warnings)
{
    ResultTable all;
    Column label{"label", Text::tr("Curve")};
    for (const Trace& trace : given.scan.traces) {
        const TracedFunction function(given.scan, trace);
        ResultTable table = functionTable(function, given.at.empty() ? function.arguments({}) : given.at);
        if (!std::ranges::all_of(given.at, [&](double x) { return function.covers(x); }))
            warnings << Text::tr("the curve “%1” runs only from x = %2 to %3")
                            .arg(trace.name, figure(function.first(), 4), figure(function.last(), 4));
        const double name = label.addName(trace.name);
        for (std::vector<Value>& row : table.rows) {
            row.insert(row.begin(), name);
            all.rows.push_back(std::move(row));
        }
        all.columns = table.columns;
        all.summary = given.scan.traces.size() == 1 ? table.summary : all.summary;
    }
    all.columns.insert(all.columns.begin(), label);
    return all;
}

ResultTable resultsOf(DigitizeArguments& given, Warnings& warnings)
{
    const Scan& scan = given.scan;
    if (given.kind == Trace::Kind::Function)
        return functionsTable(given, warnings);
    for (double& value : given.at)
        value *= given.kind == Trace::Kind::CrossCurve ? tonne : degree;
    if (given.kind == Trace::Kind::CrossCurve)
        return crossCurveTable(scan, given.at, seaWaterDensity, warnings);
    ResultTable table =
        tracedCurveTable(tracedCurve(scan, scan.traces[0], warnings), scan.traces[0], given.at);
    if (!given.gm)
        warnings << Text::tr(
            "GM was estimated from the initial slope of the curve; give --gm for the true value");
    return table;
}

void checkArguments(const DigitizeArguments& given)
{
    if (given.lines.empty() && given.inside.size() != 1)
        throw Error(Text::tr("give --through or --trace for a curve, or one --inside for a closed figure"));
    if (given.kind == Trace::Kind::StabilityCurve && given.lines.size() > 1)
        throw Error(
            Text::tr("a stability curve is one line; for several, give --kind curve or --kind cross-curves"));
    if (given.kind == Trace::Kind::CrossCurve && !given.through.empty())
        throw Error(Text::tr("each cross curve needs its heel: give --trace HEEL=PX,PY"));
    if (given.kind != Trace::Kind::StabilityCurve && given.gm)
        throw Error(Text::tr("--gm applies only to a stability curve"));
    if (given.kind != Trace::Kind::CrossCurve && given.kg)
        throw Error(Text::tr("--kg applies only to cross curves"));
    if (given.scan.axes.empty() && given.scan.style != AxisStyle())
        throw Error(Text::tr("--log needs --axis; tick labels that are read show their own scale"));
}

ResultTable digitized(DigitizeArguments& given, Warnings& warnings)
{
    Scan& scan = given.scan;
    if (!given.through.empty())
        given.lines.insert(given.lines.begin(), {{}, given.through});
    checkArguments(given);
    const std::shared_ptr<const InkImage> ink = openInk(given, warnings);
    for (AxisPoint& point : scan.axes) {
        ink->requireInside(point.pixel);
        point.doubt = axisPointAt(*ink, point.pixel, 0).doubt;
    }
    std::vector<ResultTable> axes;
    if (scan.axes.empty())
        axes.push_back(readAxes(scan, *ink, warnings));
    if (!axes.empty() && !given.unit && given.inside.empty() && given.kind != Trace::Kind::Function)
        warnings << Text::tr("the levers were read in %1; give --unit to change that").arg(scan.unit);
    const Calibration calibration(scan);
    scan.unit = given.unit.value_or(scan.unit);
    scan.kg = given.kg.value_or(0);

    ResultTable table;
    if (given.inside.empty()) {
        traceLines(given, *ink, warnings);
        table = resultsOf(given, warnings);
    } else {
        for (const Polyline2& border : traceBorders(*ink, given.inside[0], warnings))
            scan.traces.push_back({.kind = scan.traces.empty() ? Trace::Kind::Figure : Trace::Kind::Hole,
                                   .points = border,
                                   .stroke = borderStroke});
        table = withErrors(scan, scan.traces[0], [](const Scan& read, const Trace& trace) {
            return figureTable(tracedFigure(read, trace));
        });
    }
    warnings << calibrationWarnings(scan);
    if (given.lines.size() < 2)
        for (const Vec2& point : calibration.toValues(scan.traces[0].points))
            table.points.push_back({point.x(), point.y()});
    table.more = axes;
    return table;
}

} // namespace

void addDigitize(CLI::App& app, Console& console)
{
    CLI::App& command = addCommand(
        app, "digitize",
        Text::tr("Trace a stability curve, cross curves, any other curve or a closed figure on an image"),
        "evolute digitize gz.png --axis 80,600=0,0 --axis 880,600=80,0 --axis 80,100=0,1 \\\n"
        "    --through 80,600 --through 450,230 --through 850,600");
    const auto given = std::make_shared<DigitizeArguments>();
    addText(command, "IMAGE", given->path, "", Text::tr("PNG, JPEG, TIFF, BMP, GIF or PDF"))->required();
    addRepeated(command, "--axis", "PX,PY=X,Y",
                Text::tr("A pixel and its values. Give three or more that are not in a line. Without any, "
                         "the axes are read from the tick labels"),
                [given](const QString& text) {
                    if (text.count('=') != 1)
                        throw Error(
                            Text::tr("“%1” is not a pixel and its values, such as 80,600=0,0").arg(text));
                    const Vec2 value = parsePair(text.section('=', 1));
                    given->scan.axes.push_back({parsePair(text.section('=', 0, 0)), value.x(), value.y()});
                });
    addChoice(command, "--log", {"x", "y", "xy"}, Text::tr("The axes that are logarithmic"),
              [given](int index) {
                  given->scan.style.isLog = {index != 1, index != 0};
              });
    CLI::Option* kind =
        addChoice(command, "--kind", {"stability", "curve", "cross-curves"},
                  Text::tr("What the lines are. The default is a stability curve"), [given](int index) {
                      given->kind = std::array{Trace::Kind::StabilityCurve, Trace::Kind::Function,
                                               Trace::Kind::CrossCurve}[index];
                  });
    CLI::Option* trace = addRepeated(
        command, "--trace", "LABEL=PX,PY/…",
        Text::tr("One curve, by one or more pixels on it. The label of a cross curve is its heel"),
        [given](const QString& text) {
            if (text.lastIndexOf('=') < 1)
                throw Error(Text::tr("“%1” is not a label and pixels, such as 30=324,456/609,503").arg(text));
            Polyline2 clicks;
            std::ranges::transform(text.section('=', -1).split('/'), std::back_inserter(clicks), parsePair);
            given->lines.emplace_back(text.section('=', 0, -2), clicks);
        });
    CLI::Option* at = addList(command, "--at", given->at, Quantity::Plain,
                              Text::tr("The x values for the rows. The default is round steps"));
    CLI::Option* through =
        addRepeated(command, "--through", "PX,PY",
                    Text::tr("A pixel on the curve. One finds the whole curve; several, in order, guide it"),
                    [given](const QString& text) { given->through.push_back(parsePair(text)); });
    CLI::Option* inside =
        addRepeated(command, "--inside", "PX,PY", Text::tr("A pixel inside a closed figure"),
                    [given](const QString& text) { given->inside.push_back(parsePair(text)); })
            ->excludes(through, kind, trace, at);
    command.add_flag(
        "--perspective", given->scan.perspective,
        Text::tr("Correct the perspective of a photograph. This needs at least four --axis").toStdString());
    addChoice(command, "--unit", lengthUnitNames,
              Text::tr("The unit of the axis of GZ or KN. The default is m"),
              [given](int index) { given->unit = lengthUnitNames[index]; })
        ->excludes(inside);
    addNumber(command, "--gm", given->gm, Quantity::Length,
              Text::tr("If it is not given, it is estimated from the curve"))
        ->excludes(inside);
    addNumber(command, "--kg", given->kg, Quantity::Length,
              Text::tr("The KG that cross curves were drawn for. The default is 0, which gives KN"));
    addNumber(command, "--page", given->page, Quantity::Ratio,
              Text::tr("The page of a TIFF or PDF file. A PDF is drawn at 300 dpi"), Range::Positive);
    const auto output = std::make_shared<OutputArguments>(command);
    command.callback([=, &console] { output->print(digitized(*given, console.warnings), 100, console); });
}

} // namespace evolute
