#include "ui/classroom/classroom_plots.h"

#include "core/base/text.h"
#include "core/numerics/steps.h"
#include "ui/classroom/floater_layers.h"
#include "ui/classroom/rectangle_layers.h"
#include "ui/pictures/outline_path.h"

namespace evolute {

namespace {

void addRangeBands(PlotContent& plot, const ExactRectangle& rectangle)
{
    const double far = 1e3 * (rectangle.breadth + rectangle.depth);
    for (const RangeSpan& span : rangeSpans(rectangle))
        for (const auto& [start, way] : {std::pair(0.0, 1), {0.0, -1}, {pi, -1}, {-pi, 1}})
            plot.regions.push_back(
                {QRectF(QPointF(start + way * span.from, -far), QPointF(start + way * span.to, far)),
                 rangeInk(span.range), 0.13});
}

QString rangeText(const ExactRectangle& rectangle, const RangeSpan& span, const Units& units, bool isPresent)
{
    using enum ExactRectangle::Range;
    const auto length = [&](double value) { return units.text(Quantity::Length, value); };
    QString title;
    QString numbers;
    QString b = "z′² − y′² = a²";
    QString m = "z′<sup>2/3</sup> − y′<sup>2/3</sup> = (2a)<sup>2/3</sup>";
    if (span.range == Upright) {
        title = Text::tr("parabola");
        numbers = "p = B²/12d = " + length(rectangle.p());
        b = "z = d/2 + y²/2p";
        m = "27p·y² = 8(z − d/2 − p)³";
    } else if (span.range == OnSide) {
        title = Text::tr("parabola");
        numbers = "q = D³/12Bd = " + length(rectangle.q()) + ", y₀ = " + length(rectangle.sideOffset());
        b = "y = y₀ − (z − D/2)²/2q";
        m = "27q(z − D/2)² = 8(y₀ − q − y)³";
    } else if (span.range == WetTriangle) {
        title = Text::tr("hyperbola of the wet triangle");
        numbers = "a = ⅔√(Bd) = " + length(rectangle.a());
    } else {
        title = Text::tr("the dry triangle's, scaled");
        numbers = "k = " + units.number(Quantity::Ratio, rectangle.k()) +
                  ", a = ⅔|k|√(B(D − d)) = " + length(rectangle.a());
    }
    const Ink ink = rangeInk(span.range);
    return QStringLiteral("<tr><td width=5 bgcolor='%1'></td><td style='padding-left:6px; "
                          "background-color:%2'><b style='color:%1'>%3</b> %4<br>%5<br>%6</td></tr>")
        .arg(
            color(ink).name(),
            QStringLiteral("rgba(%1, %2, %3, %4%)")
                .arg(color(ink).red())
                .arg(color(ink).green())
                .arg(color(ink).blue())
                .arg(isPresent ? 15 : 0),
            Text::tr("Range %1").arg(rangeName(span.range)),
            Text::tr("(%1 to %2): %3").arg(shortAngle(span.from), shortAngle(span.to), title).toHtmlEscaped(),
            numbers,
            QStringLiteral("<b style='color:%1'>B</b>&nbsp;%2 &nbsp; <b style='color:%3'>M</b>&nbsp;%4")
                .arg(color(Ink::Buoyancy).name(), b.replace(' ', "&nbsp;"), color(Ink::Metacentre).name(),
                     m.replace(' ', "&nbsp;")));
}

QPointF heelPoint(const Tableau& tableau, Exhibit::Graph graph, const Centres& at)
{
    const Vec2 g = tableau.exhibit().g();
    return {withinTurn(at.heel), graph == Exhibit::Graph::Gz ? at.gz(g)
                                 : graph == Exhibit::Graph::Bm
                                     ? at.bm
                                     : at.energy(g) - tableau.floater()->upright.energy(g)};
}

QString differenceText(const Units& units, double difference)
{
    return QStringLiteral("<span style='color:%1'>%2</span>")
        .arg(color(Ink::Muted).name(),
             Text::tr("Largest difference from the numerical curves: %1 %2")
                 .arg(QLocale().toString(units.toShown(Quantity::Length, difference), 'g', 1),
                      units.symbol(Quantity::Length))
                 .toHtmlEscaped());
}

QString triangleText(const Tableau& tableau, bool brief)
{
    const ExactTriangle& triangle = *tableau.floater()->exactTriangle;
    const Units& units = tableau.units();
    QString text =
        QStringLiteral(
            "<b style='color:%1'>%2</b><br>a = ⅔d = %3, c = ⅔b = %4<br><b style='color:%5'>B</b> z²/a² − "
            "y²/c² = 1<br>"
            "<b style='color:%6'>M</b> (az)<sup>2/3</sup> − (cy)<sup>2/3</sup> = (a² + c²)<sup>2/3</sup><br>")
            .arg(color(Ink::First).name(),
                 Text::tr("Up to %1, from the apex").arg(shortAngle(triangle.cornerHeel())).toHtmlEscaped(),
                 units.text(Quantity::Length, triangle.a()), units.text(Quantity::Length, triangle.c()),
                 color(Ink::Buoyancy).name(), color(Ink::Metacentre).name());
    if (triangle.bottom > 0)
        text += Text::tr("Both are then enlarged by %1 about the centroid of the missing tip.")
                    .arg(units.number(Quantity::Ratio, triangle.k()))
                    .toHtmlEscaped() +
                "<br>";
    return brief ? text.chopped(4)
                 : text + differenceText(units, greatestDifference(triangle, tableau.floater()->curves));
}

QString wedgesText(const Tableau& tableau)
{
    const std::optional<WedgeWorking> working = wedgeWorking(*tableau.floater(), tableau.now());
    const auto length = [&](double value) {
        return tableau.units().text(Quantity::Length, value).replace(' ', QChar::Nbsp);
    };
    const auto area = [&](double value) {
        return tableau.units().number(Quantity::Plain,
                                      roundToDigits(tableau.units().toShown(Quantity::Area, value), 4));
    };
    const QString limit = Text::tr("As φ tends to zero, v·g₁g₂ tends to I·φ, so BM₀ = I/∇ = %1")
                              .arg(length(tableau.floater()->upright.bm))
                              .toHtmlEscaped();
    if (!working)
        return limit;
    const double sine = std::sin(tableau.now().heel);
    return QStringLiteral("B₀B = v·g₁g₂/∇ = %1 × %2 / %3 = %4<br>B₀B / sin φ = %5<br>%6")
        .arg(area(working->wedge), tableau.units().number(Quantity::Length, working->travel),
             area(working->wet), length(working->shift()),
             tableau.units().text(Quantity::Length,
                                  std::abs(sine) > 1e-6 ? Value(working->shift() / sine) : Value()),
             limit);
}

std::vector<Readouts::Item> everyFigureOf(const Tableau& tableau)
{
    const Floater& floater = *tableau.floater();
    const Centres& now = tableau.now();
    const Vec2 g = tableau.exhibit().g();
    const auto length = [&](double value) { return tableau.units().text(Quantity::Length, value); };
    const auto isNil = [&](double value) { return length(value) == length(0); };
    const QString turning = !isNil(now.gz(g))  ? (now.gz(g) > 0 ? Text::tr("turns it to the left")
                                                                : Text::tr("turns it to the right"))
                            : isNil(now.gm(g)) ? Text::tr("neutral")
                            : now.gm(g) > 0    ? Text::tr("stable")
                                               : Text::tr("unstable");
    std::vector<Readouts::Item> items{
        {{"gz", Text::tr("GZ"), Quantity::Length, Text::tr("The lever between weight and buoyancy")},
         length(now.gz(g)),
         turning,
         Ink::Lever},
        {{"bm", Text::tr("BMφ"), Quantity::Length,
          Text::tr(
              "The radius of curvature of the B-curve: the waterline's second moment divided by the volume")},
         length(now.bm),
         Text::tr("at %1").arg(shortAngle(now.heel)),
         Ink::Metacentre},
        {{"gm", Text::tr("GMφ"), Quantity::Length,
          Text::tr("How far M is above G at this heel, which is the slope of GZ")},
         length(now.gm(g)),
         Text::tr("at %1").arg(shortAngle(now.heel)),
         now.gm(g) < 0 && !isNil(now.gm(g)) ? Ink::Error : Ink::Text},
        {{"gm0", Text::tr("GM₀"), Quantity::Length,
          Text::tr("How far M is above G when the body is upright")},
         length(floater.upright.gm(g)),
         Text::tr("upright"),
         floater.upright.gm(g) < 0 && !isNil(floater.upright.gm(g)) ? Ink::Error : Ink::Text}};
    if (floater.upright.heel != 0)
        items.pop_back(); // the table does not reach upright
    // A count has room only in place of a figure.
    const bool counts = tableau.exhibit().shows(Exhibit::Layer::Equilibria) ||
                        tableau.exhibit().shows(Exhibit::Layer::Cusps) || floater.exact;
    if (floater.isTabulated || !counts)
        return items;
    items.erase(items.begin() + (floater.exact ? 3 : 1));
    if (tableau.exhibit().shows(Exhibit::Layer::Equilibria)) {
        const auto stable = std::ranges::count_if(tableau.equilibria(), &Equilibrium::stable);
        items.push_back({{"equilibria", Text::tr("Equilibria"), Quantity::Count,
                          Text::tr("Heels at which the normal to the B-curve passes through G")},
                         stable == 0 ? Text::tr("all") : QString::number(tableau.equilibria().size()),
                         stable == 0 ? Text::tr("neutral") : Text::tr("%1 stable").arg(stable)});
    } else {
        items.push_back({{"cusps", Text::tr("Cusps"), Quantity::Count,
                          Text::tr("Points of the M-curve where BM is at a maximum or a minimum. On a "
                                   "faceted hull, ripples under 1 % of BM are not counted")},
                         QString::number(floater.cusps.size()),
                         floater.hasLesserCusps ? Text::tr("and ripples") : Text::tr("in a turn")});
    }
    return items;
}

} // namespace

PlotContent heelPlot(const Tableau& tableau, Exhibit::Graph graph)
{
    PlotContent plot = heelCurves(tableau, graph);
    const QPointF now = heelPoint(tableau, graph, tableau.now());
    const Ink ink = plot.curves.front().ink;
    if (graph == Exhibit::Graph::Gz && tableau.exhibit().shows(Exhibit::Layer::Z))
        plot.curves.push_back({.points = {{now.x(), 0}, now},
                               .ink = ink,
                               .width = 4.5,
                               .naming = PlotCurve::Naming::None,
                               .isGuide = true});
    plot.marks.push_back({now,
                          tableau.isAsking() ? QString() : tableau.units().text(Quantity::Length, now.y()),
                          ink,
                          {1, -1}});
    plot.marker = tableau.now().heel;
    return plot;
}

PlotContent heelCurves(const Tableau& tableau, Exhibit::Graph graph)
{
    const Floater& floater = *tableau.floater();
    const Vec2 g = tableau.exhibit().g();
    const bool isGz = graph == Exhibit::Graph::Gz;
    const bool isBm = graph == Exhibit::Graph::Bm;
    const auto point = [&](const Centres& at) { return heelPoint(tableau, graph, at); };
    const QString title = isGz ? Text::tr("GZ") : isBm ? Text::tr("BM") : Text::tr("Energy per weight");
    const Ink ink = isGz ? Ink::Lever : isBm ? Ink::Metacentre : Ink::Area;
    const std::vector<Centres>& positions = floater.curves.positions;
    const double reach = tableau.exhibit().shownReach();

    PlotContent plot{
        tableau.units(),
        {Text::tr("Heel"), Quantity::Angle,
         std::pair(std::max(positions.front().heel, -reach), std::min(positions.back().heel, reach))},
        {title, Quantity::Length}};
    PlotCurve& curve =
        plot.curves.emplace_back(PlotCurve{.name = title, .ink = ink, .naming = PlotCurve::Naming::None});
    for (const Centres& at : positions)
        curve.points << point(at);
    for (const Centres& row : floater.rows)
        plot.marks.push_back({point(row), {}, ink});
    if (isGz && tableau.exhibit().shows(Exhibit::Layer::Upright)) {
        const QPointF start = point(floater.upright);
        const QPointF end = start + QPointF(1, floater.upright.gm(g));
        plot.curves.push_back({.points = {start, end, {1, start.y()}},
                               .ink = Ink::Metacentre,
                               .style = Qt::DashLine,
                               .width = 1.3,
                               .naming = PlotCurve::Naming::None,
                               .isGuide = true});
        plot.marks.push_back({end, Text::tr("GM₀ at one radian"), Ink::Metacentre, {-1, 0}});
        plot.alsoShown << end;
    }
    if (floater.exact && tableau.exhibit().shows(Exhibit::Layer::ClosedForms))
        addRangeBands(plot, *floater.exact);
    if (isBm && tableau.exhibit().shows(Exhibit::Layer::Cusps))
        for (const Centres& cusp : floater.cusps)
            plot.marks.push_back({point(cusp), {}, Ink::Metacentre});
    if (!isBm && tableau.exhibit().shows(Exhibit::Layer::Equilibria))
        for (const Equilibrium& one : tableau.equilibria())
            plot.marks.push_back({point(one.centres), {}, one.stable ? Ink::Good : Ink::Error});
    return plot;
}

PlotContent cuspMap(const Tableau& tableau)
{
    const Exhibit& exhibit = tableau.exhibit();
    const double widest =
        exhibit.breadth / exhibit.depth > 3 ? std::ceil(exhibit.breadth / exhibit.depth) : 3;
    PlotContent plot{tableau.units(),
                     {Text::tr("Breadth over depth, B/D"), Quantity::Ratio, std::pair(0.0, widest)},
                     {Text::tr("d/D"), Quantity::Ratio, std::pair(0.0, 1.0)}};
    plot.curves = {{.points = {{0, 0.5}, {widest, 0.5}},
                    .ink = Ink::Muted,
                    .style = Qt::DotLine,
                    .width = 1,
                    .naming = PlotCurve::Naming::None,
                    .isGuide = true}};
    plot.regions = {{polygonOf(swallowtailRegion(widest)), Ink::Metacentre, 0.18, true}};
    plot.marks = {{{exhibit.breadth / exhibit.depth, exhibit.draft / exhibit.depth}, {}, Ink::Accent}};
    for (const double y : {0.1, 0.9})
        plot.marks.push_back({{0.55, y}, Text::tr("16 cusps"), Ink::Metacentre, {1, 0}, false});
    plot.marks.push_back({{2, 0.5}, Text::tr("8 cusps"), Ink::Text, {0, -1}, false});
    plot.marks.push_back({{0.3, 0.5}, Text::tr("8"), Ink::Text, {0, -1}, false});
    plot.picksPoints = true;
    return plot;
}

std::vector<Readouts::Item> floaterFigures(const Tableau& tableau)
{
    std::vector<Readouts::Item> items = everyFigureOf(tableau);
    if (tableau.isAsking())
        hideValues(items);
    return items;
}

QString closedFormsText(const Tableau& tableau, bool brief)
{
    const ExactRectangle& rectangle = *tableau.floater()->exact;
    QString rows;
    for (const RangeSpan& span : rangeSpans(rectangle))
        if (const bool isPresent = span.range == rectangle.rangeAt(tableau.now().heel); isPresent || !brief)
            rows += rangeText(rectangle, span, tableau.units(), isPresent);
    const auto place = [&](const Vec2& point) {
        return QStringLiteral("(%1; %2)")
            .arg(tableau.units().number(Quantity::Length, point.x()),
                 tableau.units().number(Quantity::Length, point.y()));
    };
    const ExactRectangle::Points points = rectangle.at(tableau.now().heel);
    return QStringLiteral("<table width='100%' cellspacing=2>%1</table>").arg(rows) +
           (brief ? QString()
                  : QStringLiteral("<div style='margin-left:2px'>%1<br>%2</div>")
                        .arg(Text::tr("Now B %1, M %2").arg(place(points.b), place(points.m)).toHtmlEscaped(),
                             differenceText(tableau.units(),
                                            greatestDifference(rectangle, tableau.floater()->curves))));
}

QString workingText(const Tableau& tableau, bool brief)
{
    QStringList parts;
    if (tableau.exhibit().shows(Exhibit::Layer::ClosedForms) && tableau.floater()->exact)
        parts << closedFormsText(tableau, brief);
    if (tableau.exhibit().shows(Exhibit::Layer::ClosedForms) && tableau.floater()->exactTriangle)
        parts << triangleText(tableau, brief);
    if (tableau.exhibit().shows(Exhibit::Layer::Working))
        parts << wedgesText(tableau);
    return tableau.isAsking() ? QString() : parts.join("<br>");
}

ResultTable centresTableOf(const Tableau& tableau, bool brief)
{
    ResultTable table = tabulatedShipTable(*tableau.exhibit().ship);
    if (brief) {
        table.columns.resize(5);
        table.columns[1].title = Text::tr("Water");
        for (std::vector<Value>& row : table.rows)
            row.resize(5);
    }
    return table;
}

void hideValues(std::vector<Readouts::Item>& figures)
{
    for (Readouts::Item& figure : figures)
        figure = {figure.column, "?", {}, Ink::Muted};
}

} // namespace evolute
