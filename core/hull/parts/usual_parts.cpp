#include "core/hull/parts/usual_parts.h"

#include "core/base/text.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {
namespace {

/// Places on a hull, by shares of its length from aft, rounded.
class Yard {
public:
    Yard(const Hull& hull, const Units& units)
        : m_hull(hull),
          m_step(units.fromShown(Quantity::Length,
                                 roundStep(units.toShown(Quantity::Length, hull.length() / 600))))
    {
    }

    double rounded(double value) const
    {
        return roundToDigits(m_step * std::round(value / m_step), 12) + 0.0;
    }
    double x(double share) const { return rounded(m_hull.bounds().min().x() + share * m_hull.length()); }

    /// The lowest of the deck edge between two shares.
    double deck(double from, double to) const
    {
        double lowest = m_hull.bounds().max().z();
        for (const Vec3& point : m_hull.deckEdge())
            if (point.x() > x(from - 0.02) && point.x() < x(to + 0.02))
                lowest = std::min(lowest, point.z());
        return lowest - m_step;
    }

    double keel(double share) const
    {
        double lowest = m_hull.bounds().center().z();
        for (const Segment& segment : m_hull.body().station(x(share)))
            lowest = std::min(lowest, segment.from.z());
        return lowest;
    }

    Part box(Part::Shape shape, double from, double to, double breadth, double bottom, double top) const
    {
        const double half = std::max(rounded(breadth / 2), m_step);
        return {.shape = shape,
                .low = {x(from), -half, rounded(bottom)},
                .high = {std::max(x(to), x(from) + m_step), half,
                         std::max(rounded(top), rounded(bottom) + m_step)}};
    }

    /// With an outline whose corners are given as shares of the bounds.
    Part outlined(Part part, Polyline2 corners) const
    {
        const int axis = part.outlineAxis();
        for (Vec2& corner : corners)
            corner = {std::lerp(part.low.x(), part.high.x(), corner.x()),
                      std::lerp(part.low[axis], part.high[axis], corner.y())};
        for (Vec2& corner : corners)
            corner = {roundToDigits(corner.x(), 10), roundToDigits(corner.y(), 10)};
        return withOutline(std::move(part), std::move(corners));
    }

private:
    const Hull& m_hull;
    double m_step;
};

} // namespace

std::vector<Part> usualParts(const Hull& ship, double draft, const Units& units)
{
    using enum Part::Shape;
    const Hull& hull = ship.bare();
    const Yard yard(hull, units);
    const double length = hull.length();
    const double breadth = hull.bounds().sizes().y();
    const double bottom = hull.bounds().min().z();
    const double depth = std::max(yard.deck(0.5, 0.5) - bottom, 0.2 * hull.bounds().sizes().z());
    const double tier = std::min(2.4, 0.14 * length);
    const double wet = std::clamp(draft - bottom, 0.2 * depth, depth);
    const auto onDeck = [&](Part::Shape shape, double from, double to, double width, double height) {
        return yard.box(shape, from, to, width, yard.deck(from, to), yard.deck(to, to) + height);
    };

    Part house = yard.outlined(onDeck(PlanOutline, 0.4, 0.65, 0.55 * breadth, tier),
                               {{0, 0}, {0.85, 0}, {1, 0.25}, {1, 0.75}, {0.85, 1}, {0, 1}});
    Part forecastle = yard.box(Box, 0.8, 1.005, 1.02 * breadth, yard.deck(0.8, 1) - 0.1 * depth,
                               yard.deck(1, 1) + 0.6 * tier);
    forecastle.withinDeckEdge = true;
    Part coaming = yard.outlined(onDeck(PlanOutline, 0.2, 0.33, 0.4 * breadth, 0.35 * tier),
                                 {{0, 0}, {1, 0}, {1, 1}, {0, 1}});
    const double skegBottom = yard.keel(0.08) - bottom < 0.2 * wet ? bottom - 0.3 * wet : bottom;
    Part skeg =
        yard.box(ProfileOutline, 0.08, 0.4, 0.04 * breadth, skegBottom, yard.keel(0.08) + 0.1 * depth);
    const double rise =
        std::clamp((yard.keel(0.4) + 0.1 * depth - skeg.low.z()) / skeg.bounds().sizes().z(), 0.1, 1.0);
    skeg = yard.outlined(
        skeg, {{0, 0}, {skegBottom < bottom ? 0.5 : 1, 0}, {1, std::round(10 * rise) / 10}, {0, 1}});
    skeg.taper = 0.6;
    skeg.narrowEnd = Part::End::Aft;
    Part keel = yard.box(Foil, 0.42, 0.58, 0.02 * length, bottom - 0.12 * length,
                         std::max(yard.keel(0.42), yard.keel(0.58)) + 0.08 * depth);
    keel.taper = 0.7;
    keel.sweep = yard.rounded(0.04 * length);
    Part rudder = yard.box(Foil, 0.02, 0.06, 0.006 * length, std::min(bottom, yard.keel(0.04) - 0.8 * wet),
                           yard.keel(0.02) + 0.08 * depth);
    rudder.taper = 0.8;
    Part bulb = yard.box(Bulb, 0.86, 1, 0.18 * breadth, bottom + 0.1 * wet, bottom + 0.85 * wet);
    Part cockpit = yard.box(Box, 0.08, 0.28, 0.35 * breadth, yard.deck(0.08, 0.28) - 0.2 * depth,
                            yard.deck(0.08, 0.08) + 0.15 * depth);
    const double bore = 0.35 * wet / length;
    Part tunnel = yard.box(Cylinder, 0.82, 0.82 + bore, breadth, yard.keel(0.82) + 0.25 * wet,
                           yard.keel(0.82) + 0.6 * wet);
    tunnel.axis = 1;
    tunnel.high.z() = tunnel.low.z() + tunnel.bounds().sizes().x();
    cockpit.role = tunnel.role = Part::Role::Deducted;
    Part mast = onDeck(Cylinder, 0.68, 0.69, 0.01 * length, 4 * tier);
    mast.role = Part::Role::Windage;
    std::vector parts{house,
                      forecastle,
                      coaming,
                      skeg,
                      keel,
                      rudder,
                      bulb,
                      cockpit,
                      tunnel,
                      mast,
                      onDeck(Box, 0.25, 0.38, 0.5 * breadth, 0.6 * tier)};
    const QStringList names = usualPartNames();
    for (int i = 0; i < names.size(); ++i)
        parts[i].name = names[i];
    return parts;
}

QStringList usualPartNames()
{
    return {Text::tr("Deckhouse"), Text::tr("Forecastle"), Text::tr("Coaming"),
            Text::tr("Skeg"),      Text::tr("Keel"),       Text::tr("Rudder"),
            Text::tr("Bulb"),      Text::tr("Cockpit"),    Text::tr("Thruster tunnel"),
            Text::tr("Mast"),      Text::tr("Box")};
}

QString newPartName(const QString& name, const std::vector<Part>& parts)
{
    QString fresh = name;
    for (int number = 2; std::ranges::count(parts, fresh, &Part::name) > 0; ++number)
        fresh = name + ' ' + QString::number(number);
    return fresh;
}

} // namespace evolute
