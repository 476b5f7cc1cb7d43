#include "ui/classroom/classroom_plots.h"

#include "core/base/text.h"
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
            color(ink).name(), color(ink, isPresent ? 0.15 : 0).name(QColor::HexArgb),
            Text::tr("Range %1").arg(rangeName(span.range)),
            Text::tr("(%1 to %2): %3").arg(shortAngle(span.from), shortAngle(span.to), title).toHtmlEscaped(),
            numbers,
            QStringLiteral("<b style='color:%1'>B</b>&nbsp;%2 &nbsp; <b style='color:%3'>M</b>&nbsp;%4")
                .arg(color(Ink::Buoyancy).name(), b.replace(' ', "&nbsp;"), color(Ink::Metacentre).name(),
                     m.replace(' ', "&nbsp;")));
}

} // namespace

PlotContent heelPlot(const Stage& stage, Exhibit::Graph graph)
{
    const Floater& floater = *stage.floater();
    const Vec2 g = stage.exhibit().g();
    const bool isGz = graph == Exhibit::Graph::Gz;
    const bool isBm = graph == Exhibit::Graph::Bm;
    const auto point = [&](const Centres& at) {
        return QPointF(withinTurn(at.heel), isGz   ? at.gz(g)
                                            : isBm ? at.bm
                                                   : at.energy(g) - floater.upright.energy(g));
    };
    const QString title = isGz ? Text::tr("GZ") : isBm ? Text::tr("BM") : Text::tr("Energy per weight");
    const Ink ink = isGz ? Ink::Lever : isBm ? Ink::Metacentre : Ink::Area;
    const std::vector<Centres>& positions = floater.curves.positions;
    const double reach = stage.exhibit().shownReach();

    PlotContent plot{
        stage.units(),
        {Text::tr("Heel"), Quantity::Angle,
         std::pair(std::max(positions.front().heel, -reach), std::min(positions.back().heel, reach))},
        {title, Quantity::Length}};
    PlotCurve& curve =
        plot.curves.emplace_back(PlotCurve{.name = title, .ink = ink, .naming = PlotCurve::Naming::None});
    for (const Centres& at : positions) {
        curve.points << point(at);
        if (floater.isTabulated)
            plot.marks.push_back({point(at), {}, ink});
    }
    if (floater.exact && stage.exhibit().shows(Exhibit::Layer::ClosedForms))
        addRangeBands(plot, *floater.exact);
    if (isBm && stage.exhibit().shows(Exhibit::Layer::Cusps))
        for (const Centres& cusp : floater.cusps)
            plot.marks.push_back({point(cusp), {}, Ink::Metacentre});
    if (!isBm && stage.exhibit().shows(Exhibit::Layer::Equilibria))
        for (const Equilibrium& one : stage.equilibria())
            plot.marks.push_back({point(one.centres), {}, one.stable ? Ink::Good : Ink::Error});
    plot.marks.push_back(
        {point(stage.now()), stage.units().text(Quantity::Length, point(stage.now()).y()), ink, {1, -1}});
    plot.marker = stage.now().heel;
    return plot;
}

PlotContent cuspMap(const Stage& stage)
{
    const Exhibit& exhibit = stage.exhibit();
    const double widest =
        exhibit.breadth / exhibit.depth > 3 ? std::ceil(exhibit.breadth / exhibit.depth) : 3;
    PlotContent plot{stage.units(),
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

std::vector<Readouts::Item> floaterFigures(const Stage& stage)
{
    const Floater& floater = *stage.floater();
    const Centres& now = stage.now();
    const Vec2 g = stage.exhibit().g();
    const auto length = [&](double value) { return stage.units().text(Quantity::Length, value); };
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
        {{"bm", Text::tr("BM"), Quantity::Length,
          Text::tr(
              "The radius of curvature of the B-curve: the waterline's second moment divided by the volume")},
         length(now.bm),
         Text::tr("at %1").arg(shortAngle(now.heel)),
         Ink::Metacentre},
        {{"gm", Text::tr("GM"), Quantity::Length,
          Text::tr("How far M is above G at this heel, which is the slope of GZ")},
         length(now.gm(g)),
         Text::tr("at %1").arg(shortAngle(now.heel)),
         now.gm(g) < 0 && !isNil(now.gm(g)) ? Ink::Error : Ink::Text}};
    if (floater.isTabulated)
        return items;
    if (stage.exhibit().shows(Exhibit::Layer::Equilibria)) {
        const auto stable = std::ranges::count_if(stage.equilibria(), &Equilibrium::stable);
        items.push_back({{"equilibria", Text::tr("Equilibria"), Quantity::Count,
                          Text::tr("Heels at which the normal to the B-curve passes through G")},
                         stable == 0 ? Text::tr("all") : QString::number(stage.equilibria().size()),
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

QString closedFormsText(const Stage& stage, bool brief)
{
    const ExactRectangle& rectangle = *stage.floater()->exact;
    QString rows;
    for (const RangeSpan& span : rangeSpans(rectangle))
        if (const bool isPresent = span.range == rectangle.rangeAt(stage.now().heel); isPresent || !brief)
            rows += rangeText(rectangle, span, stage.units(), isPresent);
    const auto place = [&](const Vec2& point) {
        return QStringLiteral("(%1; %2)")
            .arg(stage.units().number(Quantity::Length, point.x()),
                 stage.units().number(Quantity::Length, point.y()));
    };
    const ExactRectangle::Points points = rectangle.at(stage.now().heel);
    const double difference =
        stage.units().toShown(Quantity::Length, greatestDifference(rectangle, stage.floater()->curves));
    return QStringLiteral("<table width='100%' cellspacing=2>%1</table><div "
                          "style='margin-left:2px'>%2<br><span style='color:%3'>%4</span></div>")
        .arg(rows, Text::tr("Now B %1, M %2").arg(place(points.b), place(points.m)).toHtmlEscaped(),
             color(Ink::Muted).name(),
             Text::tr("Largest difference from the numerical curves: %1 %2")
                 .arg(QLocale().toString(difference, 'g', 1), stage.units().symbol(Quantity::Length))
                 .toHtmlEscaped());
}

} // namespace evolute
