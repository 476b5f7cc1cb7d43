#include "ui/pictures/hydrostatic_plots.h"

#include "core/stability/stability_table.h"

namespace evolute {
namespace {

struct FormCurve {
    Value Hydrostatics::*member;
    Ink ink;
    Qt::PenStyle style = Qt::SolidLine;
};

PlotContent formPlot(const std::vector<Hydrostatics>& rows, const Units& units, const QString& title,
                     bool fromZero, const std::vector<FormCurve>& curves)
{
    const Column first = hydrostaticColumn(curves.front().member).in(units);
    PlotContent plot{units,
                     {title.isEmpty() ? first.title : title, first.quantity, {}, fromZero},
                     {hydrostaticColumn(&Hydrostatics::draft).title, Quantity::Length}};
    plot.argumentIsY = true;
    for (const auto& [member, ink, style] : curves) {
        PlotCurve curve{.name = hydrostaticColumn(member).in(units).title, .ink = ink, .style = style};
        for (const Hydrostatics& row : rows)
            if (row.*member)
                curve.points << QPointF(*(row.*member), *row.draft);
        plot.curves.push_back(std::move(curve));
    }
    return plot;
}

/// A metacentre rises without bound as the draught falls, so the axis holds only the upper draughts.
PlotContent clippedAtLowDrafts(PlotContent plot)
{
    double greatest = 0;
    for (const PlotCurve& curve : plot.curves)
        for (qsizetype i = curve.points.size() / 4; i < curve.points.size(); ++i)
            greatest = std::max(greatest, curve.points[i].x());
    if (greatest > 0)
        plot.x.range = {0, 1.25 * greatest};
    return plot;
}

} // namespace

std::vector<PlotContent> formPlots(const std::vector<Hydrostatics>& rows, const Units& units)
{
    using H = Hydrostatics;
    return {
        formPlot(rows, units, {}, true, {{&H::displacement, Ink::Accent}}),
        clippedAtLowDrafts(formPlot(rows, units, Text::tr("Height"), true,
                                    {{&H::kb, Ink::Buoyancy}, {&H::kmt, Ink::Metacentre}})),
        clippedAtLowDrafts(formPlot(rows, units, {}, true, {{&H::kml, Ink::Metacentre}})),
        formPlot(rows, units, Text::tr("Position"), false,
                 {{&H::lcb, Ink::Buoyancy}, {&H::lcf, Ink::Water, Qt::DashLine}}),
        formPlot(rows, units, Text::tr("Area"), true,
                 {{&H::waterplaneArea, Ink::Water}, {&H::wettedSurface, Ink::Text, Qt::DashLine}}),
        formPlot(rows, units, {}, true, {{&H::tpc, Ink::Accent}}),
        formPlot(rows, units, {}, true, {{&H::mct, Ink::Accent}}),
        formPlot(rows, units, Text::tr("Coefficient"), false,
                 {{&H::cb, Ink::Accent},
                  {&H::cp, Ink::Area},
                  {&H::cm, Ink::Text, Qt::DashLine},
                  {&H::cw, Ink::Water, Qt::DashLine}}),
    };
}

PlotContent sectionalAreaPlot(const ResultTable& areas, const Units& units)
{
    PlotContent plot{units,
                     {Text::tr("Position x"), Quantity::Length, {}, false},
                     {Text::tr("Sectional area"), Quantity::Area}};
    PlotCurve curve{.name = Text::tr("Area"), .ink = Ink::Buoyancy, .naming = PlotCurve::Naming::None};
    for (const std::vector<Value>& row : areas.rows)
        curve.points << QPointF(*row[0], *row[1]);
    plot.shade = QPolygonF(curve.points)
                 << QPointF(curve.points.back().x(), 0) << QPointF(curve.points.front().x(), 0);
    plot.shadeInk = Ink::Water;
    plot.curves = {curve};
    return plot;
}

PlotContent bonjeanPlot(const ResultTable& areas, const Units& units)
{
    PlotContent plot{
        units, {Text::tr("Sectional area"), Quantity::Area}, {areas.columns[0].title, Quantity::Length}};
    plot.argumentIsY = true;
    for (std::size_t i = 1; i < areas.columns.size(); ++i) {
        const bool forward = 2 * i > areas.columns.size();
        PlotCurve curve{.name = QString::number(i - 1),
                        .ink = forward ? Ink::Text : Ink::Accent,
                        .style = forward ? Qt::DashLine : Qt::SolidLine,
                        .width = 1.4,
                        .naming = PlotCurve::Naming::AtEnd};
        for (const std::vector<Value>& row : areas.rows)
            curve.points << QPointF(*row[i], *row[0]);
        plot.curves.push_back(std::move(curve));
    }
    return plot;
}

PlotContent crossCurvePlot(const CrossCurves& curves, const Units& units)
{
    PlotContent plot{units,
                     {hydrostaticColumn(&Hydrostatics::displacement).title, Quantity::Mass},
                     {stabilityColumn("kn").title, Quantity::Length}};
    for (std::size_t j = 0; j < curves.heels.size(); ++j) {
        const std::array inks{Ink::Accent, Ink::Area, Ink::Text};
        const std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
        PlotCurve curve{.name = figure(curves.heels[j] / degree) + "°",
                        .ink = inks[j % 3],
                        .style = styles[j / 3 % 3],
                        .width = 1.7};
        for (std::size_t i = 0; i < curves.displacements.size(); ++i)
            curve.points << QPointF(curves.displacements[i], curves.kn[i][j]);
        plot.curves.push_back(std::move(curve));
    }
    return plot;
}

} // namespace evolute
