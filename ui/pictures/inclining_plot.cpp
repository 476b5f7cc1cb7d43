#include "ui/pictures/inclining_plot.h"

#include "core/base/text.h"

namespace evolute {

PlotContent incliningPlot(const IncliningTest& test, const std::vector<Reading>& readings,
                          const IncliningFit* fit, const Units& units)
{
    const std::array inks{Ink::Accent, Ink::First, Ink::Second, Ink::Fourth};
    PlotContent plot{units,
                     {Text::tr("Moment to starboard"), Quantity::Moment},
                     {Text::tr("Tangent of the heel"), Quantity::Ratio}};
    if (readings.empty())
        plot.message = Text::tr(
            "Give a pendulum's length, then each shift and its deflection. They are plotted here as you go.");
    plot.curves = {{.name = Text::tr("Fitted line"),
                    .ink = Ink::Text,
                    .width = 1.3,
                    .naming = fit ? PlotCurve::Naming::Legend : PlotCurve::Naming::None}};
    for (const Reading& reading : readings) {
        const Ink own = inks[reading.pendulum % inks.size()];
        if (const QString name =
                QString::number(reading.pendulum + 1) + ' ' + test.pendulums[reading.pendulum].name;
            std::ranges::count(plot.curves, name, &PlotCurve::name) == 0)
            plot.curves.push_back({.name = name, .ink = own, .width = 7});
        const bool strays = reading.stray && fit && !fit->lolls;
        plot.marks.push_back({{reading.moment, reading.tangent},
                              !reading.used ? Text::tr("%1: left out").arg(reading.shift + 1)
                              : strays      ? Text::tr("%1: outlier").arg(reading.shift + 1)
                                            : QString(),
                              !reading.used ? Ink::Muted
                              : strays      ? Ink::Error
                                            : own});
        plot.marks.back().radius = std::max(6.5 - 1.8 * reading.pendulum, 2.8); // so that none hides another
        plot.alsoShown << 1.08 * plot.marks.back().at;
    }
    if (fit)
        for (const double moment :
             {plot.alsoShown.boundingRect().left(), plot.alsoShown.boundingRect().right()})
            plot.curves[0].points << QPointF(moment, fit->tangentAt(moment));
    return plot;
}

} // namespace evolute
