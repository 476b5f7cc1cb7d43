#include "core/project/file/scan_json.h"

#include "core/base/length_unit_names.h"
#include "core/project/file/stability_json.h"

#include <QJsonArray>

namespace evolute {
namespace {

const QStringList traceKindNames{"stability-curve", "figure", "hole",        "half-figure",
                                 "station",         "points", "cross-curve", "hydrostatic-curve",
                                 "curve",           "profile"};
const QStringList shownNames{"displacement", "km", "other"};
const QStringList underlayViewNames{"body", "profile", "plan"};
const QStringList axisLayoutNames{"points", "ticks", "scale-bar"};
const QStringList massUnitNames{"t", "long-ton", "kg", "lb", "m3", "ft3"};

QJsonArray pixelJson(const Vec2& pixel)
{
    return {pixel.x(), pixel.y()};
}

Vec2 pixelFrom(const JsonField& json)
{
    const std::vector<double> numbers = json.numbers();
    if (numbers.size() != 2 || Vec2(numbers[0], numbers[1]).norm() > 1e7)
        json.refuse(Text::tr("the two numbers of a pixel"));
    return {numbers[0], numbers[1]};
}

QJsonObject traceJson(const Trace& trace)
{
    QJsonArray pixels;
    for (const Vec2& pixel : trace.points)
        pixels.append(pixelJson(pixel));
    return {{"name", trace.name},
            {"kind", traceKindNames[static_cast<int>(trace.kind)]},
            {"pixels", pixels},
            {"x", optionalJson(trace.position)},
            {"kg", optionalJson(trace.kg)},
            {"gm", optionalJson(trace.gm)},
            {"particulars", particularsJson(trace.particulars)},
            {"rules", ruleNamesJson(trace.rules)},
            {"tangent", trace.tangent ? pixelJson(*trace.tangent) : QJsonValue()},
            {"stroke", optionalJson(trace.stroke)},
            {"number", optionalJson(trace.number)},
            {"heel_rad", optionalJson(trace.heel)},
            {"step", optionalJson(trace.step)},
            {"shows", shownNames[static_cast<int>(trace.shows)]},
            {"scale", QJsonArray{trace.scale.factor, trace.scale.at, trace.scale.value}}};
}

Trace traceFrom(const JsonField& json)
{
    Trace trace{static_cast<Trace::Kind>(json["kind"].choice(traceKindNames)),
                json["name"].text(),
                {},
                json["x"].optionalNumber(),
                json["kg"].optionalNumber(),
                json["gm"].optionalNumber()};
    for (const JsonField& pixel : json["pixels"].items())
        trace.points.push_back(pixelFrom(pixel));
    if (json["particulars"].exists())
        trace.particulars = particularsFromJson(json["particulars"]);
    trace.rules = ruleNamesFromJson(json["rules"]);
    if (json["tangent"].exists())
        trace.tangent = pixelFrom(json["tangent"]);
    trace.stroke = json["stroke"].optionalPositiveNumber();
    trace.number = json["number"].optionalNumber();
    trace.heel = json["heel_rad"].optionalNumber();
    trace.step = json["step"].optionalPositiveNumber();
    if (json["shows"].exists())
        trace.shows = static_cast<Trace::Shows>(json["shows"].choice(shownNames));
    if (json["scale"].exists()) {
        const std::vector<double> scale = json["scale"].numbers(3);
        trace.scale = {scale[0], scale[1], scale[2]};
    }
    return trace;
}

} // namespace

QJsonObject scanJson(const Scan& scan)
{
    QJsonArray axes;
    for (const AxisPoint& point : scan.axes)
        axes.append(QJsonObject{{"pixel", pixelJson(point.pixel)},
                                {"x", optionalJson(point.x)},
                                {"y", optionalJson(point.y)},
                                {"doubt", point.doubt}});
    QJsonArray traces;
    std::ranges::transform(scan.traces, std::back_inserter(traces), traceJson);
    QJsonArray ignored;
    for (const ImageRegion& region : scan.ignored)
        ignored.append(QJsonObject{{"from", pixelJson(region[0])}, {"to", pixelJson(region[1])}});
    QJsonArray underlays;
    for (const Underlay& underlay : scan.underlays)
        underlays.append(QJsonObject{{"view", underlayViewNames[static_cast<int>(underlay.view)]},
                                     {"origin", pixelJson(underlay.origin)},
                                     {"mirrored", underlay.isMirrored},
                                     {"inverted", underlay.isInverted}});
    return {{"name", scan.name},
            {"underlays", underlays},
            {"unit", scan.unit},
            {"perspective", scan.perspective},
            {"axes", axes},
            {"traces", traces},
            {"layout", axisLayoutNames[static_cast<int>(scan.style.layout)]},
            {"log_x", scan.style.isLog[0]},
            {"log_y", scan.style.isLog[1]},
            {"turns", scan.turns},
            {"ignored", ignored},
            {"mass_unit", massUnitNames[static_cast<int>(scan.massUnit)]},
            {"kg", scan.kg},
            {"station_spacing", optionalJson(scan.stationSpacing)},
            {"image", QString::fromLatin1(scan.image.toBase64())}};
}

Scan scanFromJson(const JsonField& json)
{
    Scan scan{json["name"].text(),
              json["image"].base64(),
              {},
              json["perspective"].flag(),
              lengthUnitNames[json["unit"].choice(lengthUnitNames)]};
    for (const JsonField& point : json["axes"].items())
        scan.axes.push_back({pixelFrom(point["pixel"]), point["x"].optionalNumber(),
                             point["y"].optionalNumber(),
                             point["doubt"].optionalPositiveNumber().value_or(AxisPoint().doubt)});
    std::ranges::transform(json["traces"].items(), std::back_inserter(scan.traces), traceFrom);
    if (!json["layout"].exists()) // format 2 has none of the rest
        return scan;
    scan.style = {static_cast<AxisStyle::Layout>(json["layout"].choice(axisLayoutNames)),
                  {json["log_x"].flag(), json["log_y"].flag()}};
    scan.turns = static_cast<int>(json["turns"].numberWithin(0, 3));
    for (const JsonField& region : json["ignored"].items())
        scan.ignored.push_back({pixelFrom(region["from"]), pixelFrom(region["to"])});
    scan.massUnit = static_cast<Scan::MassUnit>(json["mass_unit"].choice(massUnitNames));
    scan.kg = json["kg"].number();
    scan.stationSpacing = json["station_spacing"].optionalPositiveNumber();
    if (json["underlays"].exists())
        for (const JsonField& underlay : json["underlays"].items())
            scan.underlays.push_back({static_cast<Underlay::View>(underlay["view"].choice(underlayViewNames)),
                                      Vec2(underlay["origin"].numbers(2).data()), underlay["mirrored"].flag(),
                                      underlay["inverted"].flag()});
    return scan;
}

} // namespace evolute
