#include "app/commands/commands.h"
#include "core/base/length_unit_names.h"
#include "core/digitizer/border_tracing.h"
#include "core/digitizer/line_tracing.h"
#include "core/digitizer/trace_results.h"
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

ResultTable digitized(DigitizeArguments& given, Warnings& warnings)
{
    Scan& scan = given.scan;
    const Calibration calibration(scan);
    warnings << calibrationWarnings(scan);
    if (given.through.empty() && given.inside.size() != 1)
        throw Error(
            Text::tr("give --through for each click along a curve, or one --inside for a closed figure"));
    const QByteArray bytes = readFile(given.path);
    const std::shared_ptr<const InkImage> ink = withPlace(given.path, [&] {
        const int pages = pdfPageCount(bytes);
        if (pages > 1 && !given.page)
            throw Error(Text::tr("the PDF has %1 pages; choose one with --page").arg(pages));
        if (pageCount(bytes) > 1 && !given.page)
            warnings << Text::tr("the first of %1 pages was read; choose another with --page")
                            .arg(pageCount(bytes));
        return inkOf(
            decodeImage(pageImage(bytes, static_cast<int>(std::clamp(given.page.value_or(1), 1.0, 1e6)))));
    });
    for (const AxisPoint& point : scan.axes)
        ink->requireInside(point.pixel);

    ResultTable table;
    if (given.inside.empty()) {
        scan.traces = {{.points = traceThrough(*ink, given.through, warnings), .gm = given.gm}};
        table = tracedCurveTable(tracedCurve(scan, scan.traces[0], warnings), scan.traces[0]);
        if (!given.gm)
            warnings << Text::tr(
                "GM was estimated from the initial slope of the curve; give --gm for the true value");
    } else {
        for (const Polyline2& border : traceBorders(*ink, given.inside[0], warnings))
            scan.traces.push_back(
                {.kind = scan.traces.empty() ? Trace::Kind::Figure : Trace::Kind::Hole, .points = border});
        table = figureTable(tracedFigure(scan, scan.traces[0]));
    }
    for (const Vec2& point : calibration.toValues(scan.traces[0].points))
        table.points.push_back({point.x(), point.y()});
    return table;
}

} // namespace

void addDigitize(CLI::App& app, Console& console)
{
    CLI::App& command =
        addCommand(app, "digitize", Text::tr("Trace a stability curve or a closed figure on an image"),
                   "evolute digitize gz.png --axis 80,600=0,0 --axis 880,600=80,0 --axis 80,100=0,1 \\\n"
                   "    --through 80,600 --through 450,230 --through 850,600");
    const auto given = std::make_shared<DigitizeArguments>();
    addText(command, "IMAGE", given->path, "", Text::tr("PNG, JPEG, TIFF, BMP, GIF or PDF"))->required();
    addRepeated(command, "--axis", "PX,PY=X,Y",
                Text::tr("A pixel and its values. Give three or more that are not in a line"),
                [given](const QString& text) {
                    if (text.count('=') != 1)
                        throw Error(
                            Text::tr("“%1” is not a pixel and its values, such as 80,600=0,0").arg(text));
                    const Vec2 value = parsePair(text.section('=', 1));
                    given->scan.axes.push_back({parsePair(text.section('=', 0, 0)), value.x(), value.y()});
                })
        ->required();
    CLI::Option* through = addRepeated(
        command, "--through", "PX,PY", Text::tr("A pixel on the curve. Give two or more, in order"),
        [given](const QString& text) { given->through.push_back(parsePair(text)); });
    CLI::Option* inside =
        addRepeated(command, "--inside", "PX,PY", Text::tr("A pixel inside a closed figure"),
                    [given](const QString& text) { given->inside.push_back(parsePair(text)); })
            ->excludes(through);
    command.add_flag(
        "--perspective", given->scan.perspective,
        Text::tr("Correct the perspective of a photograph. This needs at least four --axis").toStdString());
    addChoice(command, "--unit", lengthUnitNames, Text::tr("The unit of the GZ axis. The default is m"),
              [given](int index) { given->scan.unit = lengthUnitNames[index]; })
        ->excludes(inside);
    addNumber(command, "--gm", given->gm, Quantity::Length,
              Text::tr("If it is not given, it is estimated from the curve"))
        ->excludes(inside);
    addNumber(command, "--page", given->page, Quantity::Ratio,
              Text::tr("The page of a TIFF or PDF file. A PDF is drawn at 300 dpi"), Range::Positive);
    const auto output = std::make_shared<OutputArguments>(command);
    command.callback([=, &console] { output->print(digitized(*given, console.warnings), 100, console); });
}

} // namespace evolute
