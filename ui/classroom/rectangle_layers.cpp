#include "ui/classroom/rectangle_layers.h"

#include "core/base/text.h"
#include "core/numerics/steps.h"
#include "ui/classroom/floater_layers.h"

namespace evolute {

namespace {

using FormRange = ExactRectangle::Range;

/// One heel in each quadrant, for ExactRectangle::mirrored().
constexpr std::array quadrantHeels{1.0, 2.0, -2.0, -1.0};

Polyline2 formLine(const ExactRectangle& rectangle, const RangeSpan& span,
                   Vec2 ExactRectangle::Points::*point, double quadrant)
{
    Polyline2 line;
    for (const double heel : evenValues(span.from, span.to, 60))
        line.push_back(rectangle.mirrored(rectangle.form(span.range, heel).*point, quadrant));
    return line;
}

void drawClosedForms(Sketch& sketch, const Exhibit& exhibit, const ExactRectangle& rectangle)
{
    for (const RangeSpan& span : rangeSpans(rectangle)) {
        QPen band = sketch.pen(color(rangeInk(span.range), 0.8), 5.5);
        band.setCapStyle(Qt::FlatCap);
        band.setJoinStyle(Qt::BevelJoin);
        for (const double quadrant : quadrantHeels) {
            const double reach = exhibit.shownReach();
            const RangeSpan part = std::abs(quadrant) < pi / 2
                                       ? RangeSpan{span.range, span.from, std::min(span.to, reach)}
                                       : RangeSpan{span.range, std::max(span.from, pi - reach), span.to};
            if (part.from >= part.to)
                continue;
            if (exhibit.shows(Exhibit::Layer::BCurve) || !exhibit.shows(Exhibit::Layer::MCurve))
                sketch.line(formLine(rectangle, part, &ExactRectangle::Points::b, quadrant), band);
            if (exhibit.shows(Exhibit::Layer::MCurve) || !exhibit.shows(Exhibit::Layer::BCurve))
                sketch.line(formLine(rectangle, part, &ExactRectangle::Points::m, quadrant), band);
        }
        sketch.key(Text::tr("Range %1").arg(rangeName(span.range)), band);
    }
}

void drawCornerHeels(Sketch& sketch, const Tableau& tableau, const ExactRectangle& rectangle)
{
    for (const bool first : {true, false}) {
        const double heel = first ? rectangle.firstCornerHeel() : rectangle.secondCornerHeel();
        const Centres at = tableau.floater()->curves.at(heel);
        const Vec2 half = 0.55 *
                          (first ? rectangle.breadth / std::cos(heel) : rectangle.depth / std::sin(heel)) *
                          acrossAt(heel);
        const QString name = first ? QStringLiteral("φ₁") : QStringLiteral("φ₂");
        const QString named = name + " = " + shortAngle(heel);
        // Close to the evolute, the waterlines and B are out of sight or in the way.
        const bool isClose = tableau.exhibit().zoom != Exhibit::Zoom::Body;
        sketch.note(at.m(), isClose ? named : name, Ink::Metacentre, sketch.way(upAt(heel)), 3.2);
        if (isClose)
            continue;
        sketch.line({at.f - half, at.f + half}, sketch.pen(color(Ink::Text, 0.8), 1.2, Qt::DashLine));
        sketch.note(at.f + half, named, Ink::Text, sketch.way(half));
        sketch.note(at.b, name, Ink::Buoyancy, -sketch.way(upAt(heel)), 3.2);
    }
}

void drawSwallowtails(Sketch& sketch, const ExactRectangle& rectangle, bool onlyFirst)
{
    if (!rectangle.hasSwallowtails())
        return sketch.key(Text::tr("No swallowtails: 45° is outside φ₁ to φ₂"), Qt::NoPen);
    const QPen glow = sketch.pen(color(Ink::Metacentre, 0.25), 13);
    for (const double quadrant : std::span(quadrantHeels).first(onlyFirst ? 1 : 4))
        sketch.line(formLine(rectangle, rangeSpans(rectangle)[1], &ExactRectangle::Points::m, quadrant),
                    glow);
    sketch.key(Text::tr("Swallowtail"), glow);
    sketch.note(rectangle.at(pi / 4).m, shortAngle(pi / 4), Ink::Metacentre, -sketch.way(upAt(pi / 4)), 3.2);
}

void drawTurnedTriangle(Sketch& sketch, const Tableau& tableau, const ExactRectangle& rectangle)
{
    const bool wet = 2 * rectangle.draft <= rectangle.depth;
    const FormRange range = wet ? FormRange::WetTriangle : FormRange::DryTriangle;
    const Ink ink = rangeInk(range);
    const double heel = tableau.now().heel;

    // The triangle alone would follow these curves at every heel.
    const QPen dotted = sketch.pen(color(ink), 1.5, Qt::DotLine);
    for (const auto point : {&ExactRectangle::Points::b, &ExactRectangle::Points::m})
        sketch.line(formLine(rectangle, {range, 4 * degree, 86 * degree}, point, heel), dotted);
    sketch.key(Text::tr("Hyperbola and Lamé curve"), dotted);

    const Vec2 origin = rectangle.hyperbolaOrigin();
    const auto placed = [&](const Vec2& offset) { return rectangle.mirrored(origin + offset, heel); };
    const double reach = 0.42 * std::min(rectangle.breadth, rectangle.depth);
    for (const Vec2& asymptote : {Vec2(-1, 0), Vec2(0, 1)})
        sketch.line({placed(Vec2::Zero()), placed(3.2 * reach * asymptote)}, sketch.pen(color(ink, 0.7), 1));
    for (const bool across : {true, false}) {
        const Vec2 tip = placed(reach * (across ? 0.7 * acrossAt(pi / 4) : Vec2(1.2 * upAt(pi / 4))));
        sketch.arrow(placed(Vec2::Zero()), tip, ink, 1.6);
        sketch.note(tip, across ? QStringLiteral("y′") : QStringLiteral("z′"), ink,
                    sketch.way(tip - placed(Vec2::Zero())));
    }
}

} // namespace

Ink rangeInk(ExactRectangle::Range range)
{
    return std::array{Ink::First, Ink::Second, Ink::Third, Ink::Fourth}[static_cast<int>(range)];
}

QString rangeName(ExactRectangle::Range range)
{
    return QStringList{"I", "IIa", "IIb", "III"}[static_cast<int>(range)];
}

std::vector<RangeSpan> rangeSpans(const ExactRectangle& rectangle)
{
    const double first = rectangle.firstCornerHeel();
    const double second = rectangle.secondCornerHeel();
    std::vector<RangeSpan> spans{{FormRange::Upright, 0, first}};
    if (second - first > 1e-9)
        spans.push_back({rectangle.rangeAt((first + second) / 2), first, second});
    spans.push_back({FormRange::OnSide, second, pi / 2});
    return spans;
}

void shadeTriangle(Sketch& sketch, const Tableau& tableau)
{
    const FormRange range = tableau.floater()->exact->rangeAt(tableau.now().heel);
    if (!tableau.exhibit().shows(Exhibit::Layer::Triangle) || range == FormRange::Upright ||
        range == FormRange::OnSide)
        return;
    const Outline triangle =
        (range == FormRange::WetTriangle ? wetPart : dryPart)(*tableau.floater(), tableau.now()).outline;
    sketch.fill(triangle, color(rangeInk(range), 0.2));
    sketch.stroke(triangle, sketch.pen(color(rangeInk(range)), 2));
}

void drawRectangleLayers(Sketch& sketch, const Tableau& tableau)
{
    const Exhibit& exhibit = tableau.exhibit();
    const ExactRectangle& rectangle = *tableau.floater()->exact;
    if (exhibit.shows(Exhibit::Layer::Triangle))
        drawTurnedTriangle(sketch, tableau, rectangle);
    if (exhibit.shows(Exhibit::Layer::Swallowtails))
        drawSwallowtails(sketch, rectangle, exhibit.zoom == Exhibit::Zoom::Swallowtail);
    if (exhibit.shows(Exhibit::Layer::ClosedForms))
        drawClosedForms(sketch, exhibit, rectangle);
    if (exhibit.shows(Exhibit::Layer::Corners))
        drawCornerHeels(sketch, tableau, rectangle);
}

} // namespace evolute
