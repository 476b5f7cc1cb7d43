#include "ui/classroom/floater_layers.h"

#include "core/base/text.h"
#include "core/numerics/steps.h"
#include "ui/classroom/rectangle_layers.h"

namespace evolute {

namespace {

using Layer = Exhibit::Layer;

class FloaterLayers {
public:
    FloaterLayers(Sketch& sketch, const Tableau& tableau)
        : m_sketch(sketch), m_tableau(tableau), m_exhibit(tableau.exhibit()), m_floater(*tableau.floater()),
          m_now(tableau.now()), m_up(sketch.way(upAt(m_now.heel))), m_right(sketch.way(acrossAt(m_now.heel)))
    {
    }

    void draw()
    {
        m_sketch.fill(m_floater.outline, color(Ink::HullFill, 0.9));
        water();
        body();
        layer(Layer::Wedges, &FloaterLayers::wedges);
        layer(Layer::Complement, &FloaterLayers::dryCurves);
        layer(Layer::Complement, &FloaterLayers::complement);
        layer(Layer::Normals, &FloaterLayers::normals);
        layer(Layer::Circle, &FloaterLayers::circle);
        if (m_floater.exact)
            shadeTriangle(m_sketch, m_tableau);
        curvesAndMarks();
        if (m_floater.isTabulated)
            tableRows(m_exhibit.shows(Layer::MCurve) ? pi : m_now.heel - 0.1 * degree);
        if (m_floater.isTabulated && !m_exhibit.shows(Layer::MCurve))
            wayToB();
        layer(Layer::Tangent, &FloaterLayers::tangent);
        layer(Layer::Forces, &FloaterLayers::forces);
        centres();
    }

    void drawLasting()
    {
        body();
        layer(Layer::Complement, &FloaterLayers::dryCurves);
        curvesAndMarks();
        if (m_floater.isTabulated)
            tableRows(m_exhibit.shows(Layer::MCurve) ? pi : m_now.heel + 0.1 * degree);
    }

private:
    void layer(Layer wanted, void (FloaterLayers::*drawIt)())
    {
        if (m_exhibit.shows(wanted))
            (this->*drawIt)();
    }

    void curvesAndMarks()
    {
        if (m_floater.exact)
            drawRectangleLayers(m_sketch, m_tableau);
        if (m_floater.exactTriangle)
            layer(Layer::ClosedForms, &FloaterLayers::triangleForms);
        curves();
        layer(Layer::Upright, &FloaterLayers::upright);
        layer(Layer::Equilibria, &FloaterLayers::equilibria);
        layer(Layer::Cusps, &FloaterLayers::cusps);
    }

    void triangleForms()
    {
        const ExactTriangle& triangle = *m_floater.exactTriangle;
        const double last = std::min(triangle.cornerHeel(), m_exhibit.shownReach());
        QPen band = m_sketch.pen(color(Ink::First, 0.8), 5.5);
        band.setCapStyle(Qt::FlatCap);
        for (const auto point : {&ExactRectangle::Points::b, &ExactRectangle::Points::m}) {
            Polyline2 line;
            for (const double heel : evenValues(-last, last, 80))
                line.push_back(triangle.at(heel).*point);
            m_sketch.line(line, band);
        }
        m_sketch.key(Text::tr("Hyperbola and Lamé curve"), band);
    }

    void upright()
    {
        const QPen pen = m_sketch.pen(color(Ink::Water), 1.3, Qt::DashLine);
        m_sketch.line(waterline(m_floater.upright, 0.62 * m_floater.bounds.sizes().x()), pen);
        m_sketch.key(Text::tr("Upright waterline"), pen);
        m_sketch.note(m_floater.upright.b, Text::tr("B₀"), Ink::Buoyancy, m_sketch.way({-1, 0}), 3.5);
        m_sketch.note(m_floater.upright.m(), Text::tr("M₀"), Ink::Metacentre, m_sketch.way({-1, 0}), 3.5);
    }

    Polyline2 path(const std::function<Vec2(const Centres&)>& pointOf) const
    {
        Polyline2 points;
        for (const Centres& at : m_floater.curves.positions)
            if (m_exhibit.reaches(at.heel))
                points.push_back(pointOf(at));
        return points;
    }

    Polyline2 waterline(const Centres& at, double reach) const
    {
        return {at.f - reach * acrossAt(at.heel), at.f + reach * acrossAt(at.heel)};
    }

    QPointF outwards(const Vec2& point) const { return m_sketch.way(point - m_floater.bounds.center()); }

    void water()
    {
        const double far = m_sketch.beyondSight(m_now.f);
        const Polyline2 surface = waterline(m_now, far);
        const Vec2 down = -far * upAt(m_now.heel);
        m_sketch.fill({{surface[0], surface[1], surface[1] + down, surface[0] + down}},
                      color(Ink::Water, 0.22));
        m_sketch.line(surface, m_sketch.pen(color(Ink::Water), 1.6));
    }

    void body()
    {
        m_sketch.stroke(m_floater.outline, m_sketch.pen(color(Ink::HullLine), 2));
        const double extra = 0.07 * m_floater.bounds.sizes().y();
        const double top =
            std::max(m_floater.bounds.max().y(), m_exhibit.shows(Layer::G) ? m_exhibit.kg : 0.0);
        m_sketch.line({{0, std::min(m_floater.bounds.min().y(), 0.0) - extra}, {0, top + extra}},
                      m_sketch.pen(color(Ink::Muted, 0.8), 1, Qt::DashDotLine));
        if (m_exhibit.shows(Layer::G) || m_floater.isTabulated)
            m_sketch.note(Vec2::Zero(), Text::tr("K"), Ink::Text, m_sketch.way({-1, -1}), 3);
    }

    void wedges()
    {
        const SectionPart in = immersedWedge(m_floater, m_now);
        const SectionPart out = emergedWedge(m_floater, m_now);
        m_sketch.fill(in.outline, color(Ink::Fourth, 0.4));
        m_sketch.fill(out.outline, color(Ink::First, 0.36));
        m_sketch.key(Text::tr("Immersed wedge"), m_sketch.pen(color(Ink::Fourth, 0.5), 8));
        m_sketch.key(Text::tr("Emerged wedge"), m_sketch.pen(color(Ink::First, 0.45), 8));
        m_sketch.line(waterline(m_floater.upright, 0.58 * m_floater.bounds.sizes().x()),
                      m_sketch.pen(color(Ink::Muted), 1.2, Qt::DashLine));
        if (in.centroid && out.centroid) {
            m_sketch.arrow(*out.centroid, *in.centroid, Ink::Muted, 1.6);
            const bool isNamed = m_exhibit.shows(Layer::Working);
            m_sketch.note(*out.centroid, isNamed ? "g₁" : "", Ink::First, m_up, 4);
            m_sketch.note(*in.centroid, isNamed ? "g₂" : "", Ink::Fourth, -m_up, 4);
        }
        if (m_exhibit.shows(Layer::B) && (m_now.b - m_floater.upright.b).norm() > m_sketch.length(12)) {
            m_sketch.arrow(m_floater.upright.b, m_now.b, Ink::Muted, 1.6);
            if (!m_exhibit.shows(Layer::Upright))
                m_sketch.note(m_floater.upright.b, Text::tr("B₀"), Ink::Buoyancy,
                              m_sketch.way(m_floater.upright.b - m_now.b), 3.5);
        }
    }

    void dryCurves()
    {
        const Complement scaling = complementOf(m_floater);
        for (const bool isB : {true, false}) {
            if (!m_exhibit.shows(isB ? Layer::BCurve : Layer::MCurve))
                continue;
            const QPen pen =
                m_sketch.pen(color(isB ? Ink::Buoyancy : Ink::Metacentre, 0.85), 1.3, Qt::DashLine);
            m_sketch.line(path([&](const Centres& at) { return scaling.dry(isB ? at.b : at.m()); }), pen);
            m_sketch.key(isB ? Text::tr("B′-curve of the dry part") : Text::tr("Its evolute"), pen);
        }
    }

    void complement()
    {
        const Complement scaling = complementOf(m_floater);
        m_sketch.fill(dryPart(m_floater, m_now).outline, color(Ink::Muted, 0.2));
        const Vec2 dry = scaling.dry(m_now.b);
        m_sketch.line({dry, m_now.b}, m_sketch.pen(color(Ink::Text), 1.2));
        m_sketch.key(Text::tr("CB = k·CB′, k = %1").arg(m_tableau.units().number(Quantity::Ratio, scaling.k)),
                     m_sketch.pen(color(Ink::Text), 1.2));
        m_sketch.point(dry, Text::tr("B′"), Ink::Buoyancy, m_up - m_right, 4.5);
        m_sketch.point(scaling.centre, Text::tr("C"), Ink::Text, -m_right, 3.5);
    }

    void normals()
    {
        // Close together where the body has been, so that turning it sweeps the envelope out.
        double next = -pi;
        const double beyond = 0.12 * m_floater.bounds.sizes().norm();
        for (const Centres& at : m_floater.isTabulated ? m_floater.rows : m_floater.curves.positions) {
            if (at.heel < next - 1e-9 || !m_exhibit.reaches(at.heel) ||
                (m_floater.isTabulated && at.heel > m_now.heel + 1e-9))
                continue;
            next = (std::floor(at.heel / (3 * degree) + 1e-6) + 1) * 3 * degree;
            const bool swept = at.heel * m_now.heel >= 0 && std::abs(at.heel) <= std::abs(m_now.heel) + 1e-9;
            m_sketch.line(
                {at.b, at.m() + beyond * upAt(at.heel)},
                QPen(color(Ink::Buoyancy, swept ? 0.6 : 0.16), m_sketch.emphasis() > 1 && swept ? 1.4 : 1));
        }
    }

    void circle()
    {
        const QPen pen = m_sketch.pen(color(Ink::Second), 1.6, Qt::DashLine);
        Polyline2 points;
        for (int angle = 0; angle <= 360; ++angle)
            points.emplace_back(m_now.m() + m_now.bm * upAt(m_now.heel + angle * degree));
        m_sketch.line(points, pen);
        m_sketch.key(Text::tr("Circle of curvature"), pen);
    }

    void curves()
    {
        const auto curve = [this](Layer layer, const QString& name, Ink ink,
                                  const std::function<Vec2(const Centres&)>& pointOf) {
            if (!m_exhibit.shows(layer))
                return;
            const QPen pen = m_sketch.pen(color(ink), m_exhibit.shows(Layer::ClosedForms) ? 1
                                                      : layer == Layer::FCurve            ? 1.4
                                                                                          : 2);
            m_sketch.line(path(pointOf), pen);
            m_sketch.key(name, pen);
        };
        curve(Layer::FCurve, Text::tr("F-curve"), Ink::Area, [](const Centres& at) { return at.f; });
        curve(Layer::BCurve, Text::tr("B-curve"), Ink::Buoyancy, [](const Centres& at) { return at.b; });
        curve(Layer::MCurve, Text::tr("M-curve"), Ink::Metacentre, [](const Centres& at) { return at.m(); });
    }

    void wayToB()
    {
        const Vec2 n = m_now.gz(Vec2::Zero()) * acrossAt(m_now.heel);
        if (n.norm() > m_sketch.length(4)) {
            m_sketch.line({Vec2::Zero(), n, m_now.b}, m_sketch.pen(color(Ink::Text), 1.2, Qt::DotLine));
            m_sketch.note(n, Text::tr("N"), Ink::Text, m_right - m_up, 3);
        }
    }

    void tableRows(double last)
    {
        for (const Centres& at : m_floater.rows) {
            if (at.heel > last || (at.heel == 0 && m_exhibit.shows(Layer::Upright)))
                continue;
            if (m_exhibit.shows(Layer::B))
                m_sketch.note(at.b, {}, Ink::Buoyancy, {}, 3.2);
            if (m_exhibit.shows(Layer::M))
                m_sketch.note(at.m(), shortAngle(at.heel), Ink::Metacentre, m_sketch.way(acrossAt(at.heel)),
                              3.2, true);
        }
    }

    void tangent()
    {
        const Vec2 half = 0.3 * m_floater.bounds.sizes().norm() * acrossAt(m_now.heel);
        const QPen pen = m_sketch.pen(color(Ink::Text), 1.4);
        m_sketch.line({m_now.b - half, m_now.b + half}, pen);
        m_sketch.key(Text::tr("Tangent, parallel to the water"), pen);
    }

    void equilibria()
    {
        for (const Equilibrium& one : m_tableau.equilibria()) {
            if (!m_exhibit.reaches(one.centres.heel))
                continue;
            const Ink ink = one.stable ? Ink::Good : Ink::Error;
            m_sketch.line({one.centres.b, m_exhibit.g()},
                          m_sketch.pen(color(ink, 0.85), 1.3, one.stable ? Qt::SolidLine : Qt::DotLine));
            m_sketch.note(one.centres.b,
                          m_tableau.equilibria().size() > 8 ? QString() : shortAngle(one.centres.heel), ink,
                          -m_sketch.way(upAt(one.centres.heel)), 3.5, true);
        }
        m_sketch.key(Text::tr("Stable"), m_sketch.pen(color(Ink::Good), 1.3));
        m_sketch.key(Text::tr("Unstable"), m_sketch.pen(color(Ink::Error), 1.3, Qt::DotLine));
    }

    void cusps()
    {
        for (const Centres& cusp : m_floater.cusps)
            if (m_exhibit.reaches(cusp.heel))
                m_sketch.note(
                    cusp.m(),
                    m_exhibit.shows(Layer::Equilibria) ||
                            (m_floater.cusps.size() > 8 && (cusp.heel < 0 || cusp.heel > pi / 2 + 1e-6))
                        ? QString()
                        : shortAngle(withinTurn(cusp.heel)),
                    Ink::Metacentre, outwards(cusp.m()), 3.2, true);
    }

    void forces()
    {
        const Vec2 up = upAt(m_now.heel);
        const double force =
            m_sketch.length(0.16 * std::min(m_sketch.bounds().width(), m_sketch.bounds().height()));
        const Vec2 tail = m_now.b - (force + m_sketch.length(6)) * up;
        m_sketch.arrow(tail, m_now.b - m_sketch.length(6) * up, Ink::Buoyancy, 2.6);
        m_sketch.note(tail, Text::tr("Buoyancy"), Ink::Buoyancy, side() - m_up);
        if (m_exhibit.shows(Layer::G)) {
            m_sketch.arrow(m_exhibit.g(), m_exhibit.g() - force * up, Ink::Gravity, 2.6);
            m_sketch.note(m_exhibit.g() - force * up, Text::tr("Weight"), Ink::Gravity, -side());
        }
    }

    /// From G towards Z.
    QPointF side() const { return m_now.gz(m_exhibit.g()) < -1e-9 ? -m_right : m_right; }

    void centres()
    {
        const Vec2 g = m_exhibit.g();
        const Vec2 z = g + m_now.gz(g) * acrossAt(m_now.heel);
        const QPen vertical = m_sketch.pen(color(Ink::Buoyancy, 0.9), 1.1, Qt::DashLine);
        if (m_exhibit.shows(Layer::M))
            m_sketch.line({m_now.b, m_now.m()}, vertical);
        if (m_exhibit.shows(Layer::Z)) {
            if (!m_exhibit.shows(Layer::M) || m_now.gm(g) < 0 || m_now.energy(g) < 0)
                m_sketch.line({m_exhibit.shows(Layer::M) && m_now.gm(g) < 0 ? m_now.m() : m_now.b, z},
                              vertical);
            m_sketch.line({g, z}, m_sketch.pen(color(Ink::Lever), 4));
            if ((z - g).norm() > m_sketch.length(1))
                m_sketch.point(z, Text::tr("Z"), Ink::Lever, side(), 4);
        }
        if (m_exhibit.shows(Layer::F))
            m_sketch.point(m_now.f, Text::tr("F"), Ink::Area, m_up - side(), 4.5);
        if (m_exhibit.shows(Layer::M))
            m_sketch.point(m_now.m(), Text::tr("M"), Ink::Metacentre, m_up + side());
        if (m_exhibit.shows(Layer::B))
            m_sketch.point(m_now.b, Text::tr("B"), Ink::Buoyancy, side() - m_up / 4);
        if (m_exhibit.shows(Layer::G))
            m_sketch.point(g, Text::tr("G"), Ink::Gravity, -side(), 5.8);
    }

    Sketch& m_sketch;
    const Tableau& m_tableau;
    const Exhibit& m_exhibit;
    const Floater& m_floater;
    const Centres& m_now;
    QPointF m_up;
    QPointF m_right;
};

} // namespace

void drawFloater(Sketch& sketch, const Tableau& tableau)
{
    if (tableau.isAsking())
        sketch.hideFigures();
    sketch.key(Text::tr("Heel %1").arg(shortAngle(tableau.now().heel)), Qt::NoPen);
    FloaterLayers(sketch, tableau).draw();
}

void drawLastingLayers(Sketch& sketch, const Tableau& tableau)
{
    FloaterLayers(sketch, tableau).drawLasting();
}

std::vector<Equilibrium> picturedEquilibria(const Tableau& tableau)
{
    std::vector<Equilibrium> pictured = tableau.equilibria();
    if (pictured.size() > 8)
        std::erase_if(pictured, [](const Equilibrium& one) { return !one.stable; });
    return pictured;
}

std::vector<QRectF> equilibriumBoxes(const Tableau& tableau, const QSizeF& size, const QFont& font)
{
    std::vector<QRectF> boxes;
    const auto count = static_cast<double>(picturedEquilibria(tableau).size());
    const double pitch = std::min(56 * emphasisOf(font), (size.width() - 12) / count);
    if (!tableau.exhibit().shows(Exhibit::Layer::Equilibria) || pitch < 26)
        return boxes;
    const double tall = pitch + QFontMetrics(font).height() - 8;
    for (int i = 0; i < count; ++i)
        boxes.emplace_back(size.width() / 2 + (i - count / 2) * pitch + 2, size.height() - tall - 6,
                           pitch - 4, tall);
    return boxes;
}

void drawEquilibrium(QPainter& painter, const QRectF& box, const Tableau& tableau,
                     const Equilibrium& equilibrium)
{
    const Floater& floater = *tableau.floater();
    const Centres& at = equilibrium.centres;
    const QColor ink = color(equilibrium.stable ? Ink::Good : Ink::Error);
    const double line = painter.fontMetrics().height();
    const QRectF picture = box.adjusted(0, 0, 0, -line);
    const bool isPresent = std::abs(withinTurn(at.heel - tableau.now().heel)) < 0.5 * degree;
    painter.setPen(QPen(ink, isPresent ? 2.4 : 1, equilibrium.stable ? Qt::SolidLine : Qt::DotLine));
    painter.setBrush(color(Ink::Paper, 0.94));
    painter.drawRoundedRect(box, 4, 4);
    painter.drawText(QRectF(picture.bottomLeft(), box.bottomRight()).translated(0, -2),
                     Qt::AlignCenter | Qt::TextDontClip,
                     shortAngle(box.width() < 3 * line ? std::round(at.heel / degree) * degree : at.heel));

    const double scale = 0.88 * std::min(picture.width(), picture.height()) / floater.bounds.sizes().norm();
    const Vec2 centre = floater.bounds.center();
    Labels unused(painter, box);
    const Sketch sketch(painter, unused,
                        QTransform::fromTranslate(picture.center().x(), picture.center().y())
                            .scale(scale, -scale)
                            .rotateRadians(-at.heel)
                            .translate(-centre.x(), -centre.y()),
                        box);
    sketch.fill(floater.outline, color(Ink::HullFill));
    const double surface = std::clamp(sketch.pixel(at.f).y(), picture.top(), picture.bottom());
    painter.fillRect(QRectF(QPointF(picture.left() + 2, surface), picture.bottomRight() - QPointF(2, 1)),
                     color(Ink::Water, 0.35));
    sketch.stroke(floater.outline, QPen(color(Ink::HullLine), 1));
    painter.setPen(Qt::NoPen);
    painter.setBrush(color(Ink::Gravity));
    if (const QPointF g = sketch.pixel(tableau.exhibit().g()); picture.contains(g))
        painter.drawEllipse(g, 2, 2);
}

QString shortAngle(double angle)
{
    return QLocale().toString(std::round(angle / degree * 10) / 10 + 0.0).replace('-', u'−') + "°";
}

} // namespace evolute
