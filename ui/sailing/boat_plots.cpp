#include "ui/sailing/boat_plots.h"

#include "core/base/text.h"
#include "core/numerics/steps.h"
#include "core/sailing/boat/boat_figures.h"

namespace evolute {

PlotContent foilPlot(FoilModel chosen, const Units& units)
{
    PlotContent plot{
        units, {Text::tr("Angle of attack"), Quantity::Angle, std::pair(0.0, pi)}, {Text::tr("Coefficient")}};
    for (const FoilModel model : {FoilModel::Sinusoidal, FoilModel::Naca0015}) {
        const QString name =
            model == FoilModel::Sinusoidal ? Text::tr("sinusoidal") : QStringLiteral("NACA 0015");
        for (const bool isLift : {true, false}) {
            PlotCurve curve{.name = (isLift ? Text::tr("Lift, %1") : Text::tr("Drag, %1")).arg(name),
                            .ink = isLift ? Ink::Buoyancy : Ink::First,
                            .style = model == chosen ? Qt::SolidLine : Qt::DashLine,
                            .width = model == chosen ? 2.2 : 1.3};
            for (const double attack : evenValues(0, pi, 180))
                curve.points << QPointF(attack, isLift ? foilCoefficients(model, attack).lift
                                                       : foilCoefficients(model, attack).drag);
            plot.curves.push_back(curve);
        }
    }
    return plot;
}

PlotContent coefficientPlot(const Sailboat& boat, double speed, const Units& units)
{
    PlotContent plot{
        units, {Text::tr("Froude number"), Quantity::Ratio, {}, false}, {Text::tr("1000 R / ½ρV²S")}};
    plot.curves = {{.name = Text::tr("Delft series"), .ink = Ink::Text},
                   {.name = Text::tr("Residuary"), .ink = Ink::First},
                   {.name = Text::tr("Friction"), .ink = Ink::Second},
                   {.name = Text::tr("Cubic law"), .ink = Ink::Buoyancy, .style = Qt::DashLine}};
    plot.curves.resize(boat.drag == Sailboat::Drag::Cubic ? 4 : 3);
    for (const auto& [froude, parts] : resistanceCoefficients(boat)) {
        const std::array values{parts.friction + parts.residuary, parts.residuary, parts.friction,
                                parts.cubic};
        for (std::size_t i = 0; i < plot.curves.size(); ++i)
            plot.curves[i].points << QPointF(froude, 1000 * values[i]);
    }
    const double now = froudeNumber(boat, speed);
    const QPolygonF& used = plot.curves[boat.drag == Sailboat::Drag::Cubic ? 3 : 0].points;
    if (const auto next = std::ranges::lower_bound(used, now, {}, &QPointF::x);
        next != used.begin() && next != used.end())
        plot.marks = {
            {*next, Text::tr("Fn %1").arg(units.number(Quantity::Ratio, now)), Ink::Accent, {-1, -1}}};
    return plot;
}

} // namespace evolute
