#include "ui/pictures/limit_plot.h"

#include "core/base/text.h"

#include <algorithm>
#include <map>
#include <span>

namespace evolute {
namespace {

constexpr std::array limitInks{Ink::First, Ink::Second, Ink::Fourth, Ink::Third, Ink::Text, Ink::Muted};

Value heightOf(const KgLimit& limit, LimitForm form)
{
    return form == LimitForm::Kg ? limit.kg : limit.gm;
}

/// The curve of one trim. With a `name` it has one colour, and otherwise that of each governing criterion.
void addLimitCurve(PlotContent& plot, std::span<const KgLimit> limits, LimitForm form, const QString& name,
                   QStringList& named)
{
    const auto pointOf = [form](const KgLimit& limit) {
        return QPointF(*limit.displacement, *heightOf(limit, form));
    };
    const auto titleOf = [&](const KgLimit& limit) { return name.isEmpty() ? governingText(limit) : name; };
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const KgLimit& limit = limits[i];
        if (!limit.kg)
            continue;
        const QString title = titleOf(limit);
        const bool isNew = !named.contains(title);
        if (isNew)
            named << title;
        const Ink ink = limitInks[named.indexOf(title) % limitInks.size()];
        const KgLimit& before = i > 0 && limits[i - 1].kg ? limits[i - 1] : limit;
        const KgLimit& after = i + 1 < limits.size() && limits[i + 1].kg ? limits[i + 1] : limit;
        if (&before == &limit || titleOf(before) != title)
            plot.curves.push_back({.name = title,
                                   .points = {(pointOf(before) + pointOf(limit)) / 2},
                                   .ink = ink,
                                   .width = name.isEmpty() ? 2.6 : 1.8,
                                   .naming = isNew ? PlotCurve::Naming::Legend : PlotCurve::Naming::None});
        plot.curves.back().points << pointOf(limit) << (pointOf(limit) + pointOf(after)) / 2;
        plot.marks.push_back({.at = pointOf(limit),
                              .label = limits.size() == 1
                                           ? plot.units.text(Quantity::Length,
                                                             heightOf(roundedToPass(limit, plot.units), form))
                                           : QString(),
                              .ink = ink,
                              .radius = name.isEmpty() ? 3.0 : 2.0});
        if (limits.size() == 1)
            plot.alsoShown << 0.9 * pointOf(limit) << 1.1 * pointOf(limit);
    }
}

/// Shades what passes at every one of the trims.
void shadePassing(PlotContent& plot, const std::vector<KgLimit>& limits, LimitForm form)
{
    constexpr double far = 1e3;
    std::map<double, std::pair<double, double>> spans;
    for (const KgLimit& limit : limits) {
        auto& [low, high] = spans.try_emplace(*limit.displacement, -far, far).first->second;
        if (!limit.kg) {
            high = -far;
        } else if (form == LimitForm::Kg) {
            low = std::max(low, limit.lowest.value_or(-far));
            high = std::min(high, *limit.kg);
        } else {
            low = std::max(low, *limit.gm);
            high = std::min(high, limit.lowest ? *limit.gm + *limit.kg - *limit.lowest : far);
        }
    }
    bool isOpen = false;
    for (const auto& [displacement, span] : spans) {
        if (!std::exchange(isOpen, span.first < span.second) && isOpen)
            plot.regions.push_back({{}, Ink::Good, 0.1});
        if (isOpen) {
            plot.regions.back().outline.prepend({displacement, span.first});
            plot.regions.back().outline.append({displacement, span.second});
        }
    }
}

} // namespace

PlotContent limitPlot(const std::vector<KgLimit>& limits, const Units& units, const QString& problem,
                      LimitForm form)
{
    PlotContent plot{
        units,
        {Text::tr("Displacement"), Quantity::Mass, {}, false},
        {form == LimitForm::Kg ? Text::tr("KG with free surfaces") : Text::tr("GM with free surfaces"),
         Quantity::Length,
         {},
         false}};
    plot.message = problem;
    if (limits.size() == 1 && limits[0].kg && !limits[0].displacement)
        plot.message = Text::tr("The ship passes up to KG %1, where “%2” fails.")
                           .arg(units.text(Quantity::Length, roundedToPass(limits[0], units).kg),
                                governingText(limits[0]));
    if (!limits.empty() &&
        std::ranges::none_of(limits, [](const KgLimit& limit) { return limit.kg.has_value(); }))
        plot.message = Text::tr("No KG passes: “%1” fails.").arg(governingText(limits[0]));
    if (!plot.message.isEmpty())
        return plot;

    QStringList named;
    for (auto from = limits.begin(); from != limits.end();) {
        const auto to =
            std::find_if(from, limits.end(), [&](const KgLimit& limit) { return limit.trim != from->trim; });
        const bool isOnly = from == limits.begin() && to == limits.end();
        addLimitCurve(plot, {from, to}, form,
                      isOnly ? QString() : Text::tr("Trim %1").arg(units.text(Quantity::Angle, from->trim)),
                      named);
        from = to;
    }
    shadePassing(plot, limits, form);
    return plot;
}

void markLoading(PlotContent& plot, const LoadedShip& ship, const QString& name, Ink ink)
{
    plot.marks.push_back({{ship.displacement(), ship.correctedKg()}, name, ink, {-1, 1}});
    plot.alsoShown << plot.marks.back().at;
}

QString markStanding(PlotContent& plot, const KgStanding& standing, const std::vector<KgLimit>& limits,
                     LimitForm form)
{
    const QString reason = disagreement(standing, limits, plot.units, form == LimitForm::Gm);
    const Ink ink = standing.passes ? Ink::Good : Ink::Error;
    const QPointF at(standing.displacement, form == LimitForm::Kg ? standing.kg : standing.gm);
    plot.marks.push_back({at, reason.isEmpty() ? standing.name : standing.name + " *", ink, {-1, 1}});
    plot.alsoShown << at;
    if (const Value own = heightOf(standing.limit, form)) {
        const QString name = Text::tr("To its own limit");
        const bool isFirst = std::ranges::count(plot.curves, name, &PlotCurve::name) == 0;
        plot.curves.push_back({.name = name,
                               .points = {at, {at.x(), *own}},
                               .ink = Ink::Text,
                               .style = Qt::DotLine,
                               .width = 1.2,
                               .naming = isFirst ? PlotCurve::Naming::Legend : PlotCurve::Naming::None,
                               .isGuide = true});
        plot.marks.push_back({.at = {at.x(), *own}, .ink = Ink::Text, .radius = 2});
        plot.alsoShown << plot.marks.back().at;
    }
    return reason.isEmpty() ? reason : "* " + reason;
}

} // namespace evolute
