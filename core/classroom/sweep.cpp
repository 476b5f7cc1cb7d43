#include "core/classroom/sweep.h"

#include "core/base/text.h"
#include "core/classroom/experiments/dials.h"
#include "core/numerics/steps.h"

namespace evolute {

namespace {

Sweep sweepThrough(const Dial& dial, double value, const Units& units, int count)
{
    const Quantity quantity = dial.column.quantity;
    const double shown = roundStep(units.toShown(quantity, std::max(dial.high - dial.low, 1e-6)) / count);
    const double step = units.fromShown(quantity, quantity == Quantity::Count ? std::max(shown, 1.0) : shown);
    Sweep sweep{dial.column};
    const auto first = static_cast<int>(std::ceil((dial.low - value) / step - 1e-6));
    const auto last = static_cast<int>(std::floor((dial.high - value) / step + 1e-6));
    for (int i = first; i <= last; ++i)
        if (i != 0)
            sweep.values.push_back(std::clamp(value + i * step, dial.low, dial.high));
    sweep.present = std::ranges::lower_bound(sweep.values, value) - sweep.values.begin();
    sweep.values.insert(sweep.values.begin() + static_cast<std::ptrdiff_t>(sweep.present), value);
    return sweep;
}

} // namespace

Exhibit Sweep::at(Exhibit exhibit, double value) const
{
    if (column.key == "intervals")
        exhibit.intervals = qRound(value);
    else
        exhibit.*exhibitNumber(column.key)->member = value;
    return exhibit;
}

Sweep mainSweep(const Tableau& tableau, int count)
{
    const Exhibit& exhibit = tableau.exhibit();
    const Column heel{"heel", Text::tr("Heel"), Quantity::Angle};
    if (exhibit.topic == Exhibit::Topic::Integration)
        return sweepThrough(
            {{"intervals", Text::tr("Intervals"), Quantity::Count}, 2, 2.0 + std::min(count, 22)},
            exhibit.intervals, tableau.units(), count);
    if (exhibit.isTabulated())
        return sweepThrough({heel, exhibit.ship->rows.front().heel, exhibit.ship->rows.back().heel},
                            tableau.now().heel, tableau.units(), count);
    if (exhibit.isFloater())
        return sweepThrough({heel, -exhibit.shownReach(), exhibit.shownReach()}, exhibit.heel,
                            tableau.units(), count);

    std::vector<Dial> dials = dialsOf(exhibit);
    if (!exhibit.rests && !exhibit.isInProfile())
        dials.insert(dials.begin(),
                     {heel, tableau.trial()->curves.front().points.front().x() < 0 ? -exhibit.reach : 0,
                      exhibit.reach});
    QStringList keys;
    for (const Dial& dial : dials) {
        if (exhibit.slider.isEmpty() || exhibit.slider == dial.column.key)
            return sweepThrough(dial, exhibit.*dial.member(), tableau.units(), count);
        keys << dial.column.key;
    }
    throw Error(Text::tr("the slider “%1” is not one of %2").arg(exhibit.slider, keys.join(", ")));
}

Sweep kgSweep(const Tableau& tableau, int count)
{
    const Exhibit& exhibit = tableau.exhibit();
    const auto [bottom, top] = heightsOf(exhibit, tableau.floatedHull());
    Dial dial{{"kg", Text::tr("KG"), Quantity::Length}, std::min(bottom, 0.0), std::lerp(bottom, top, 1.4)};
    if (!exhibit.isFloater()) {
        const double half = 0.25 * (tableau.trial() ? exhibit.depth : 2 * exhibit.draft);
        dial = {dial.column, exhibit.kg - half, exhibit.kg + half};
    }
    return sweepThrough(dial, exhibit.kg, tableau.units(), count);
}

} // namespace evolute
