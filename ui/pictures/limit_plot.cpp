#include "ui/pictures/limit_plot.h"

#include "core/base/text.h"

namespace evolute {

PlotContent limitPlot(const std::vector<KgLimit>& limits, const Units& units, const QString& problem)
{
    PlotContent plot{units,
                     {Text::tr("Displacement"), Quantity::Mass, {}, false},
                     {Text::tr("KG with free surfaces"), Quantity::Length, {}, false}};
    plot.message = problem;
    if (limits.size() == 1 && limits[0].kg && !limits[0].displacement)
        plot.message = Text::tr("She passes up to KG %1, where “%2” fails.")
                           .arg(units.text(Quantity::Length, roundedToPass(limits[0], units).kg),
                                limits[0].governingTitle);
    if (!limits.empty() &&
        std::ranges::none_of(limits, [](const KgLimit& limit) { return limit.kg.has_value(); }))
        plot.message = Text::tr("No KG passes: “%1” fails.").arg(limits[0].governingTitle);
    if (!plot.message.isEmpty())
        return plot;

    const std::array inks{Ink::First, Ink::Second, Ink::Fourth, Ink::Third, Ink::Text, Ink::Muted};
    const auto pointOf = [](const KgLimit& limit) { return QPointF(*limit.displacement, *limit.kg); };
    const auto floorOf = [](const KgLimit& limit) {
        return QPointF(*limit.displacement, limit.lowest.value_or(-1e3));
    };
    QStringList named;
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const KgLimit& limit = limits[i];
        if (!limit.kg)
            continue;
        const bool isNew = !named.contains(limit.governingTitle);
        if (isNew)
            named << limit.governingTitle;
        const Ink ink = inks[named.indexOf(limit.governingTitle) % inks.size()];
        const KgLimit& before = i > 0 && limits[i - 1].kg ? limits[i - 1] : limit;
        const KgLimit& after = i + 1 < limits.size() && limits[i + 1].kg ? limits[i + 1] : limit;
        if (&before == &limit || before.governingTitle != limit.governingTitle)
            plot.curves.push_back({.name = limit.governingTitle,
                                   .points = {(pointOf(before) + pointOf(limit)) / 2},
                                   .ink = ink,
                                   .width = 2.6,
                                   .naming = isNew ? PlotCurve::Naming::Legend : PlotCurve::Naming::None});
        plot.curves.back().points << pointOf(limit) << (pointOf(limit) + pointOf(after)) / 2;
        plot.marks.push_back(
            {pointOf(limit),
             limits.size() == 1 ? units.text(Quantity::Length, roundedToPass(limit, units).kg) : QString(),
             ink});
        if (&before == &limit)
            plot.regions.push_back({{}, Ink::Good, 0.1});
        plot.regions.back().outline.prepend(floorOf(limit));
        plot.regions.back().outline.append(pointOf(limit));
        if (limits.size() == 1)
            plot.alsoShown << 0.9 * pointOf(limit) << 1.1 * pointOf(limit);
    }
    return plot;
}

void markLoading(PlotContent& plot, const LoadedShip& ship, const QString& name, Ink ink)
{
    plot.marks.push_back({{ship.displacement(), ship.correctedKg()}, name, ink, {-1, 1}});
    plot.alsoShown << plot.marks.back().at;
}

} // namespace evolute
