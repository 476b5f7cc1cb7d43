#include "core/sailing/ocean/flow_field.h"

#include "core/base/text.h"
#include "core/sailing/ocean/coast.h"
#include "core/sailing/ocean/utc.h"

namespace evolute {
namespace {

class FormulaWind : public FlowField {
public:
    Flow at(const Position& position, double moment) const override
    {
        const double latitude = position.latitude;
        // Easterlies to 30°, slanting towards the equator, and westerlies to 60°.
        const double belt = std::sin(6 * std::abs(latitude));
        const double season = 1 + 0.25 * std::sin(latitude) * std::cos(2 * pi * moment / (365.25 * day));
        Vec2 wind = season * Vec2(-7 * belt - 1.5 * std::cos(3 * latitude), -2.5 * std::sin(6 * latitude));
        // Two trains of highs and lows go east. Their periods have no common measure, so no week repeats.
        const double stormy = 1.5 + 3.5 * std::pow(std::sin(2 * latitude), 2);
        for (const auto& [waves, period] :
             {std::pair(9, 6.1 * day), std::pair(14, 3.7 * std::numbers::sqrt2 * day)}) {
            const double phase = waves * position.longitude - 2 * pi * moment / period;
            wind += stormy / 1.6 *
                    Vec2(-std::sin(phase) * std::cos(waves * latitude),
                         std::cos(phase) * std::sin(waves * latitude));
        }
        return {wind, Flow::Cover::Known, false, 300e3};
    }
};

class FormulaCurrent : public FlowField {
public:
    Flow at(const Position& position, double moment) const override
    {
        // A gyre to each 90° of longitude and 36° of latitude, with eddies that drift west.
        const double x = 4 * position.longitude + 1.2;
        const double y = 5 * (std::abs(position.latitude) - 10 * degree);
        const double eddy = 40 * position.longitude + 2 * pi * moment / (90 * day);
        Vec2 current(-0.15 * (1 - std::cos(x)) * std::cos(y),
                     0.2 * std::sin(x) * std::sin(y) * std::tanh(10 * position.latitude));
        current += 0.08 * Vec2(-std::sin(eddy) * std::cos(40 * position.latitude),
                               std::cos(eddy) * std::sin(40 * position.latitude));

        // Latitude, longitude and radius.
        constexpr std::array<std::array<double, 3>, 5> islands{
            {{33, -44, 2.2}, {15, -33, 1.6}, {12.5, -36, 0.9}, {27, -58, 1.2}, {43, -27, 1.5}}};
        double offshore = INFINITY;
        for (const auto& [latitude, longitude, radius] : islands) {
            const Vec2 apart(std::remainder(position.longitude / degree - longitude, 360),
                             position.latitude / degree - latitude);
            if (apart.norm() > 4 * radius)
                continue;
            const double angle = std::atan2(apart.y(), apart.x());
            offshore = std::min(offshore, apart.norm() - radius * (1 + 0.25 * std::sin(2 * angle + latitude) +
                                                                   0.12 * std::cos(5 * angle)));
        }
        return {current * std::clamp(offshore, 0.0, 1.0),
                offshore < 0 ? Flow::Cover::Missing : Flow::Cover::Known, offshore < 0.5, 50e3};
    }
};

} // namespace

QString FieldExtent::text() const
{
    QStringList parts{Text::tr("%1 to %2").arg(latitudeText(south), latitudeText(north)),
                      goesRound() ? Text::tr("all longitudes")
                                  : Text::tr("%1 to %2").arg(longitudeText(west), longitudeText(east))};
    parts << (std::isfinite(first) ? Text::tr("from %1 to %2 UTC").arg(momentText(first), momentText(last))
                                   : Text::tr("at any time"));
    return parts.join(", ");
}

Flow Ocean::waterAt(const Position& position, double moment) const
{
    Flow flow = current ? current->at(position, moment) : Flow();
    if (!coast || (current && flow.cover != Flow::Cover::Outside))
        return flow;
    // A place beyond the data in time alone is still water or land as they say.
    if (current && current->at(position, current->extent().first).cover == Flow::Cover::Known)
        return flow;
    if (coast->isLand(position))
        flow.cover = Flow::Cover::Missing;
    flow.nearsMissing = coast->isNear(position);
    flow.grain = std::min(flow.grain, flow.nearsMissing ? 4e3 : 20e3);
    return flow;
}

FieldExtent Ocean::extent() const
{
    const FieldExtent a = wind ? wind->extent() : FieldExtent();
    FieldExtent b = current ? current->extent() : FieldExtent();
    if (b.goesRound()) {
        b.west = a.west;
        b.east = a.east;
    } else if (!a.goesRound()) {
        const double turns = 2 * pi * std::round((a.west + a.east - b.west - b.east) / (4 * pi));
        b.west = std::max(a.west, b.west + turns);
        b.east = std::min(a.east, b.east + turns);
    }
    return {std::max(a.south, b.south), std::min(a.north, b.north), b.west, b.east,
            std::max(a.first, b.first), std::min(a.last, b.last)};
}

Ocean formulaOcean()
{
    return {std::make_shared<FormulaWind>(), std::make_shared<FormulaCurrent>()};
}

} // namespace evolute
