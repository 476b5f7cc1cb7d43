#include "ui/classroom/experiments/trial_drawing.h"

#include "core/base/text.h"
#include "core/classroom/experiments/dials.h"
#include "core/classroom/section_shapes.h"
#include "core/numerics/steps.h"
#include "ui/classroom/floater_layers.h"

namespace evolute {

namespace {

/// The height of the middle of the plan that stands under a profile.
double planHeight(const Exhibit& exhibit)
{
    return -1.35 * exhibit.depth - exhibit.breadth / 4;
}

class TrialDrawing {
public:
    TrialDrawing(Sketch& sketch, const Tableau& tableau)
        : m_sketch(sketch), m_exhibit(tableau.exhibit()), m_trial(*tableau.trial()), m_units(tableau.units())
    {
    }

    void draw() const
    {
        bargeAndWater();
        using enum Exhibit::Experiment;
        const Exhibit::Experiment kind = m_exhibit.experiment;
        if (kind == HungWeight)
            derrick();
        else if (kind == Ballast)
            ballast();
        else if (kind == Gust)
            wind();
        else if (kind == Inclining)
            pendulum();
        else if (kind != FreeSurface && kind != Bilging && m_exhibit.load > 0)
            weightAboard(m_exhibit.height);
        if (m_exhibit.isInProfile())
            plan();
        centres();
        if (!m_trial.fate.isEmpty())
            m_sketch.key(m_trial.fate, Qt::NoPen);
    }

private:
    Vec2 seen(double y, double z) const { return m_trial.seen({y, z}); }
    QPen pen(Ink ink, double width, Qt::PenStyle style = Qt::SolidLine) const
    {
        return m_sketch.pen(color(ink), width, style);
    }

    void bargeAndWater() const
    {
        const double far = 6 * trialFrame(m_exhibit).width();
        m_sketch.fill({m_trial.hull}, color(Ink::HullFill, 0.9));
        m_sketch.fill(
            {rectangleFrom({-far, m_exhibit.isInProfile() ? -1.2 * m_exhibit.depth : -far}, {far, 0})},
            color(Ink::Water, 0.22));
        m_sketch.line({{-far, 0}, {far, 0}}, pen(Ink::Water, 1.6));
        if (!m_trial.earlierHull.empty()) {
            m_sketch.stroke({m_trial.earlierHull}, pen(Ink::Muted, 1.2, Qt::DashLine));
            m_sketch.key(m_exhibit.isInProfile() ? Text::tr("Before") : Text::tr("In a steady wind"),
                         pen(Ink::Muted, 1.2, Qt::DashLine));
        }
        m_sketch.fill(m_trial.liquid, color(Ink::Buoyancy, 0.35));
        m_sketch.stroke(m_trial.tanks, pen(Ink::HullLine, 1.3));
        m_sketch.stroke({m_trial.hull}, pen(Ink::HullLine, 2));
        if (!m_exhibit.isInProfile())
            m_sketch.line({seen(0, -0.07 * m_exhibit.depth), seen(0, 1.15 * m_exhibit.depth)},
                          pen(Ink::Muted, 1, Qt::DashDotLine));
    }

    /// A square about this centre, with its mass beside it.
    void crate(const Vec2& centre, double turn) const
    {
        const double half = 0.09 * m_exhibit.depth;
        Polyline2 corners = Trial{turn, centre}.seenLine(rectangleFrom({-half, -half}, {half, half}));
        m_sketch.fill({corners}, color(Ink::Gravity, 0.75));
        m_sketch.note(centre + Vec2(half, half), m_units.text(Quantity::Mass, m_exhibit.load), Ink::Gravity,
                      {1, -1});
    }

    void weightAboard(double height) const
    {
        if (height > m_exhibit.depth)
            m_sketch.line({seen(m_exhibit.place, m_exhibit.depth), seen(m_exhibit.place, height)},
                          pen(Ink::HullLine, 2));
        if (m_exhibit.experiment == Exhibit::Experiment::ShiftedWeight ||
            m_exhibit.experiment == Exhibit::Experiment::Inclining)
            m_sketch.arrow(seen(0, m_exhibit.depth), seen(m_exhibit.place, height), Ink::Gravity, 1.4);
        crate(seen(m_exhibit.place, height), m_trial.turn);
    }

    void derrick() const
    {
        const Vec2 head = seen(m_exhibit.place, m_exhibit.height);
        const Vec2 foot = seen(-0.3 * m_exhibit.breadth, m_exhibit.depth);
        const Vec2 masthead = seen(-0.3 * m_exhibit.breadth, 2.2 * m_exhibit.depth);
        m_sketch.line({masthead, foot, head}, pen(Ink::HullLine, 3));
        m_sketch.line({masthead, head, head - Vec2(0, m_exhibit.rope)}, pen(Ink::HullLine, 1.2));
        crate(head - Vec2(0, m_exhibit.rope), 0);
        m_sketch.note(head, Text::tr("It acts here"), Ink::Gravity, {1, -1}, 4);
    }

    void ballast() const
    {
        m_sketch.line({seen(0, 0), seen(0, m_exhibit.height)}, pen(Ink::HullLine, 4));
        Polyline2 bulb;
        for (const double angle : evenValues(0, 2 * pi, 16))
            bulb.emplace_back(seen(0, m_exhibit.height) + 0.1 * m_exhibit.depth * acrossAt(angle));
        m_sketch.fill({bulb}, color(Ink::Gravity, 0.85));
        m_sketch.note(bulb.front(), m_units.text(Quantity::Mass, m_exhibit.load), Ink::Gravity, {1, 0});
    }

    void wind() const
    {
        const Vec2 tip = seen(0, 1.5 * m_exhibit.depth);
        const Vec2 tail = gripsOf(m_exhibit, m_trial).back().at;
        m_sketch.line({seen(0, m_exhibit.depth), seen(0, 1.8 * m_exhibit.depth)}, pen(Ink::HullLine, 4));
        m_sketch.arrow(tail, tip, Ink::Second, 3);
        m_sketch.note(tail, Text::tr("Wind"), Ink::Second, {-1, -1});
    }

    void pendulum() const
    {
        weightAboard(m_exhibit.depth);
        const double y = -0.3 * m_exhibit.breadth;
        const double top = 1.7 * m_exhibit.depth;
        const double batten = top - m_exhibit.rope;
        m_sketch.line({seen(y - 0.12 * m_exhibit.breadth, m_exhibit.depth),
                       seen(y - 0.12 * m_exhibit.breadth, top), seen(y, top)},
                      pen(Ink::HullLine, 2.4));
        m_sketch.line({seen(y - 0.1 * m_exhibit.breadth, batten), seen(y + 0.1 * m_exhibit.breadth, batten)},
                      pen(Ink::HullLine, 2.4));
        m_sketch.line({seen(y, top), seen(y, batten)}, pen(Ink::Muted, 1, Qt::DashLine));
        const Vec2 bob = seen(y, top) - Vec2(0, 1.08 * m_exhibit.rope);
        m_sketch.line({seen(y, top), bob}, pen(Ink::Second, 1.4));
        m_sketch.note(bob, {}, Ink::Second, {}, 5);
        if (const Value deflection = m_trial.figure("deflection"))
            m_sketch.line({seen(y, batten), seen(y + *deflection, batten)}, pen(Ink::Second, 5));
        m_sketch.key(Text::tr("Pendulum"), pen(Ink::Second, 1.4));
    }

    /// At half its breadth, to leave the profile room.
    void plan() const
    {
        const double middle = planHeight(m_exhibit);
        Polyline2 outline;
        for (const Vec2& point : m_trial.waterplane) {
            outline.emplace_back(point.x(), middle + point.y() / 2);
            outline.emplace(outline.begin(), point.x(), middle - point.y() / 2);
        }
        m_sketch.fill({outline}, color(Ink::HullFill, 0.9));
        for (const Polyline2& room : m_trial.tanks)
            m_sketch.fill({rectangleFrom({m_trial.own(room[0]).x(), middle - m_exhibit.breadth / 4},
                                         {m_trial.own(room[1]).x(), middle + m_exhibit.breadth / 4})},
                          color(Ink::Buoyancy, 0.35));
        m_sketch.stroke({outline}, pen(Ink::HullLine, 1.4));
        m_sketch.line({{0, middle - 0.28 * m_exhibit.breadth}, {0, 0.75 * m_exhibit.depth}},
                      pen(Ink::Muted, 1, Qt::DashDotLine));
        m_sketch.note({0, middle - 0.28 * m_exhibit.breadth}, Text::tr("Midships"), Ink::Muted, {0, 1});
        m_sketch.note({-m_exhibit.length / 2, middle}, Text::tr("Waterplane"), Ink::Muted, {1, 0});
        if (m_trial.f)
            m_sketch.point({m_trial.own(*m_trial.f).x(), middle}, Text::tr("F"), Ink::Area, {-1, 0}, 4.5);
    }

    void centres() const
    {
        const bool hasMoved = (m_trial.g - m_trial.firstG).norm() > 0.005 * m_exhibit.depth;
        const Vec2 z(m_trial.b.x(), m_trial.g.y());
        const QPointF side(z.x() < m_trial.g.x() - 1e-9 ? -1 : 1, 0);
        if (m_trial.m) {
            m_sketch.line({m_trial.b, {z.x(), std::max(z.y(), m_trial.m->y())}},
                          m_sketch.pen(color(Ink::Buoyancy, 0.9), 1.1, Qt::DashLine));
            m_sketch.point(*m_trial.m, Text::tr("M₀"), Ink::Metacentre, side + QPointF(0, -1), 4.5);
            m_sketch.key(Text::tr("Heel %1").arg(shortAngle(m_trial.turn)), Qt::NoPen);
        }
        if (m_trial.m && (z - m_trial.g).norm() > 0.005 * m_exhibit.depth) {
            m_sketch.line({m_trial.g, z}, pen(Ink::Lever, 4));
            m_sketch.point(z, Text::tr("Z"), Ink::Lever, side, 4);
        }
        if (m_trial.f)
            m_sketch.point(*m_trial.f, Text::tr("F"), Ink::Area, {-1, 1}, 4.5);
        m_sketch.point(m_trial.b, Text::tr("B"), Ink::Buoyancy, side + QPointF(0, 0.6));
        if (hasMoved) {
            m_sketch.line({m_trial.firstG, m_trial.g}, pen(Ink::Gravity, 1.4));
            m_sketch.note(m_trial.firstG, Text::tr("G₀"), Ink::Gravity, {-1, 0}, 3.5);
        }
        m_sketch.point(m_trial.g, Text::tr("G"), Ink::Gravity,
                       hasMoved
                           ? QPointF(0, m_trial.g.y() < m_trial.firstG.y() - 0.05 * m_exhibit.depth ? 1 : -1)
                           : -side,
                       5.5);
    }

    Sketch& m_sketch;
    const Exhibit& m_exhibit;
    const Trial& m_trial;
    const Units& m_units;
};

} // namespace

void drawTrial(Sketch& sketch, const Tableau& tableau)
{
    if (tableau.isAsking())
        sketch.hideFigures();
    TrialDrawing(sketch, tableau).draw();
}

QRectF trialFrame(const Exhibit& exhibit)
{
    using enum Exhibit::Experiment;
    const double depth = exhibit.depth;
    if (exhibit.isInProfile())
        return {QPointF(-0.54 * exhibit.length, planHeight(exhibit) - 0.36 * exhibit.breadth),
                QPointF(0.54 * exhibit.length, 1.2 * depth)};
    const Exhibit::Experiment kind = exhibit.experiment;
    const double radius =
        std::hypot(kind == Ballast ? std::max(exhibit.breadth, 2.2 * depth) : exhibit.breadth, depth) / 2;
    const double top =
        std::max(0.7 * radius, depth * (kind == HungWeight                             ? 2.5
                                        : kind == FreeSurface || kind == Ballast       ? 0.8
                                        : kind == ShiftedWeight || kind == AddedWeight ? 1.6
                                                                                       : 1.35));
    const double half = (kind == HungWeight ? 1.35 : 1.08) * radius;
    return {
        QPointF(-half, -std::max((kind == Gust ? 1.1 : 0.85) * radius, kind == Ballast ? 1.6 * depth : 0)),
        QPointF(half, top)};
}

} // namespace evolute
