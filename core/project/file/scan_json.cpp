#include "core/project/file/scan_json.h"

#include "core/base/length_unit_names.h"
#include "core/project/file/stability_json.h"

#include <QJsonArray>

namespace evolute {
namespace {

const QStringList traceKindNames{"stability-curve", "figure", "hole", "half-figure", "station", "points"};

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

} // namespace

QJsonObject scanJson(const Scan& scan)
{
    QJsonArray axes;
    for (const AxisPoint& point : scan.axes)
        axes.append(QJsonObject{
            {"pixel", pixelJson(point.pixel)}, {"x", optionalJson(point.x)}, {"y", optionalJson(point.y)}});
    QJsonArray traces;
    for (const Trace& trace : scan.traces) {
        QJsonArray pixels;
        for (const Vec2& pixel : trace.points)
            pixels.append(pixelJson(pixel));
        traces.append(QJsonObject{{"name", trace.name},
                                  {"kind", traceKindNames[static_cast<int>(trace.kind)]},
                                  {"pixels", pixels},
                                  {"x", optionalJson(trace.position)},
                                  {"kg", optionalJson(trace.kg)},
                                  {"gm", optionalJson(trace.gm)},
                                  {"particulars", particularsJson(trace.particulars)},
                                  {"rules", ruleNamesJson(trace.rules)},
                                  {"tangent", trace.tangent ? pixelJson(*trace.tangent) : QJsonValue()}});
    }
    return {{"name", scan.name}, {"unit", scan.unit}, {"perspective", scan.perspective},
            {"axes", axes},      {"traces", traces},  {"image", QString::fromLatin1(scan.image.toBase64())}};
}

Scan scanFromJson(const JsonField& json)
{
    Scan scan{json["name"].text(),
              json["image"].base64(),
              {},
              json["perspective"].flag(),
              lengthUnitNames[json["unit"].choice(lengthUnitNames)]};
    for (const JsonField& point : json["axes"].items())
        scan.axes.push_back(
            {pixelFrom(point["pixel"]), point["x"].optionalNumber(), point["y"].optionalNumber()});
    for (const JsonField& item : json["traces"].items()) {
        Trace trace{static_cast<Trace::Kind>(item["kind"].choice(traceKindNames)),
                    item["name"].text(),
                    {},
                    item["x"].optionalNumber(),
                    item["kg"].optionalNumber(),
                    item["gm"].optionalNumber()};
        for (const JsonField& pixel : item["pixels"].items())
            trace.points.push_back(pixelFrom(pixel));
        if (item["particulars"].exists())
            trace.particulars = particularsFromJson(item["particulars"]);
        trace.rules = ruleNamesFromJson(item["rules"]);
        if (item["tangent"].exists())
            trace.tangent = pixelFrom(item["tangent"]);
        scan.traces.push_back(std::move(trace));
    }
    return scan;
}

} // namespace evolute
