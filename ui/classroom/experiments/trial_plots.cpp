#include "ui/classroom/experiments/trial_plots.h"

#include "core/base/text.h"
#include "core/classroom/experiments/dials.h"
#include "ui/classroom/classroom_plots.h"
#include "ui/pictures/outline_path.h"

namespace evolute {

PlotContent trialPlot(const Tableau& tableau)
{
    const Exhibit& exhibit = tableau.exhibit();
    const Trial& trial = *tableau.trial();
    PlotContent plot{tableau.units()};
    for (const Trial::Curve& curve : trial.curves) {
        const std::size_t index = plot.curves.size();
        plot.curves.push_back(
            {.name = curve.name,
             .points = polygonOf(curve.points),
             .ink = std::array{Ink::Lever, Ink::Second, Ink::First}[index],
             .style = index == 0 || exhibit.isInProfile() ? Qt::SolidLine : Qt::DashLine,
             .width = index == 0 ? 2.4 : 1.8,
             .naming = trial.curves.size() > 1 ? PlotCurve::Naming::Legend : PlotCurve::Naming::None});
    }
    const auto mark = [&](double x, const char* key, Ink ink) {
        if (const Value y = trial.figure(key); y && !tableau.isAsking())
            plot.marks.push_back({{x, *y}, {}, ink});
    };
    if (exhibit.isInProfile()) {
        const Dial place = dialsOf(exhibit).front();
        plot.x = {place.column.title, Quantity::Length, std::pair(-exhibit.length / 2, exhibit.length / 2)};
        plot.y = {Text::tr("Draught"), Quantity::Length, {}, false};
        plot.alsoShown = {{0, 0.9 * exhibit.draft}, {0, 1.1 * exhibit.draft}};
        plot.marker = std::clamp(exhibit.place, place.low, place.high);
        mark(*plot.marker, "draft_forward", Ink::Lever);
        mark(*plot.marker, "draft_aft", Ink::Second);
    } else if (exhibit.experiment == Exhibit::Experiment::Inclining) {
        plot.x = {Text::tr("Heeling moment"), Quantity::Moment};
        plot.y = {Text::tr("Deflection"), Quantity::Length};
        mark(*trial.figure("moment"), "deflection", Ink::Second);
    } else {
        const Polyline2& levers = trial.curves.front().points;
        plot.x = {Text::tr("Heel"), Quantity::Angle, std::pair(levers.front().x(), levers.back().x())};
        plot.y = {Text::tr("GZ"), Quantity::Length};
        plot.marker = trial.turn;
        mark(trial.turn, "gz", Ink::Lever);
    }
    for (const int k : {0, 1}) {
        const Polyline2& area = trial.areas[k];
        if (area.empty() || exhibit.lever == 0)
            continue;
        const Ink ink = k == 0 ? Ink::Error : Ink::Good;
        plot.regions.push_back({polygonOf(area), ink, 0.3});
        const Vec2& corner = area[k == 0 ? 0 : area.size() - 3];
        plot.marks.push_back(
            {{corner.x(), (corner.y() + exhibit.lever) / 2}, k == 0 ? "a" : "b", ink, {1, 0}, false});
    }
    return plot;
}

std::vector<Readouts::Item> trialFigures(const Tableau& tableau)
{
    // In the order of Exhibit::Experiment.
    static const std::array<QStringList, 9> keys{{{"gz", "solid_gm", "correction", "gm0"},
                                                  {"heel", "gz", "g_rise", "gm0"},
                                                  {"heel", "g_shift", "g_rise", "gm0"},
                                                  {"heel", "new_draft", "new_kg", "gm0"},
                                                  {"heel", "deflection", "measured_gm", "measured_kg"},
                                                  {"draft_aft", "draft_forward", "trim", "sinkage"},
                                                  {"draft_forward", "displacement", "gm0", "stiffness"},
                                                  {"gz", "bm0", "new_kg", "gm0"},
                                                  {"steady_heel", "gust_heel", "area_a", "area_b"}}};
    std::vector<Readouts::Item> items;
    for (const QString& key : keys[static_cast<int>(tableau.exhibit().experiment)])
        for (const auto& [column, value] : tableau.trial()->figures)
            if (column.key == key)
                items.push_back({column,
                                 tableau.units().text(column.quantity, value),
                                 {},
                                 key == "gz"                   ? Ink::Lever
                                 : key == "gm0" && value < 0.0 ? Ink::Error
                                                               : Ink::Text});
    if (tableau.exhibit().experiment == Exhibit::Experiment::FreeSurface)
        items[2].column.title = Text::tr("Free surface");
    if (tableau.isAsking())
        hideValues(items);
    return items;
}

} // namespace evolute
