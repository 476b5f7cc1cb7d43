#include "ui/hull/colouring.h"

#include "core/numerics/steps.h"
#include "ui/widgets/theme.h"

#include <QLocale>
#include <QPainter>

namespace evolute {

namespace {

/// From orange at −1 through near white to blue at 1, which the colour-blind can tell apart.
QRgb divergingColour(double share)
{
    const Vec3 middle(242, 241, 236);
    const Vec3 end = share < 0 ? Vec3(213, 84, 0) : Vec3(0, 104, 178);
    const Eigen::Vector3i rgb = (middle + std::min(std::abs(share), 1.0) * (end - middle)).cast<int>();
    return qRgb(rgb[0], rgb[1], rgb[2]);
}

QString signedText(double value, const QString& unit)
{
    return QStringLiteral("%1%2 %3")
        .arg(value < 0 ? "−" : "+", QLocale().toString(std::abs(value), 'g', 2), unit)
        .trimmed();
}

} // namespace

std::vector<std::pair<QString, Colouring>> colouringsOf(const Project& project)
{
    using enum Colouring::Kind;
    const QString helps = Text::tr("Where volume helps: %1");
    std::vector<std::pair<QString, Colouring>> all{{Text::tr("Shaded"), {Plain}},
                                                   {Text::tr("Zebra stripes"), {Zebra}},
                                                   {Text::tr("Gaussian curvature"), {Curvature}},
                                                   {helps.arg(Text::tr("GM")), {Gm}},
                                                   {helps.arg(Text::tr("GZ at the marked heel")), {Gz}}};
    for (const RuleSet& set : project.rules.sets())
        for (int i = 0; i < std::ssize(set.criteria); ++i)
            all.push_back({helps.arg(set.criteria[i].title), {Criterion, set.name, i}});
    return all;
}

void ColourKey::paint(QPainter& painter, const QRectF& room) const
{
    if (caption.isEmpty())
        return;
    const QFontMetricsF metrics(painter.font());
    const double width = std::min(room.width() - 12, 70 * metrics.horizontalAdvance('0'));
    const QRectF top(room.center().x() - width / 2, room.top(), width, 3 * metrics.height());
    painter.fillRect(metrics.boundingRect(top, Qt::AlignHCenter | Qt::TextWordWrap, caption),
                     color(Ink::Paper, 0.8));
    painter.setPen(color(Ink::Text));
    painter.drawText(top, Qt::AlignHCenter | Qt::TextWordWrap, caption);
    if (high.isEmpty())
        return;
    const QRectF labels(top.left(), room.bottom() - metrics.height() - 7, width, metrics.height());
    QLinearGradient gradient(labels.topLeft(), labels.topRight());
    for (const double share : {-1.0, 0.0, 1.0})
        gradient.setColorAt((share + 1) / 2, divergingColour(share));
    painter.fillRect(QRectF(labels.bottomLeft(), QSizeF(width, 6)), gradient);
    painter.drawText(labels, Qt::AlignLeft, low);
    painter.drawText(labels, Qt::AlignHCenter, QStringLiteral("0"));
    painter.drawText(labels, Qt::AlignRight, high);
}

SurfaceColours::SurfaceColours(const Colouring& colouring, const HullStability& stability, double heel,
                               const Project& project)
    : m_kind(colouring.kind)
{
    using enum Colouring::Kind;
    const Units units = project.displayUnits();
    const Hull& bare = stability.hull().bare();
    if (m_kind == Zebra || m_kind == Curvature) {
        m_surface = smoothSurfaceOf(bare.mesh(), bare.edges());
        m_key.caption = Text::tr("On a fair surface the stripes run without a kink.");
        if (m_kind == Zebra)
            return;
        m_curvatures = gaussianCurvature(m_surface);
        // A plate of half the hull's breadth then has to stretch by a few parts in a thousand.
        const double scale =
            roundStep(0.3 / std::pow(units.toShown(Quantity::Length, bare.bounds().sizes().y()), 2));
        m_scale = scale * std::pow(units.toShown(Quantity::Length, 1), 2);
        const QString unit = "/" + units.symbol(Quantity::Area);
        m_key = {Text::tr("A flat plate bends only to the pale areas."),
                 Text::tr("Saddle %1").arg(signedText(-scale, unit)),
                 Text::tr("Dome %1").arg(signedText(scale, unit))};
        return;
    }

    QString what = Text::tr("GM");
    if (m_kind == Gm) {
        m_gain = VolumeGain::ofGm(stability);
    } else if (m_kind == Gz) {
        m_gain = VolumeGain::ofGz(stability, heel);
        what = Text::tr("GZ at %1").arg(units.text(Quantity::Angle, heel));
    } else {
        const RuleSet set = project.rules.set(colouring.rules);
        m_gain = VolumeGain::ofCriterion(stability, project.topsides, project.particulars, project.density,
                                         set, set.criteria.at(colouring.criterion));
        what = Text::tr("the margin");
    }
    const double perShown = units.toShown(m_gain->quantity(), units.fromShown(Quantity::Volume, 1));
    const double typical = m_gain->scaleOn(stability.hull().mesh()) * perShown;
    if (typical < 1e-12) {
        m_key.caption = Text::tr("No bulge changes %1.").arg(what);
        m_scale = 1;
        return;
    }
    const double scale = roundToDigits(typical, 2);
    m_scale = scale / perShown;
    const QString unit = units.symbol(m_gain->quantity());
    m_key = {Text::tr("What a bulge of 1 %1 adds to %2").arg(units.symbol(Quantity::Volume), what),
             signedText(-scale, unit), signedText(scale, unit)};
}

void SurfaceColours::applyTo(Scene& scene) const
{
    scene.paint = [scale = m_scale](double value) { return divergingColour(value / scale); };
    if (m_gain) {
        scene.field = [this](const Vec3& point) { return m_gain->at(point); };
        return;
    }
    scene.mesh = &m_surface.mesh;
    scene.windage.clear();
    scene.lines.clear();
    scene.values = m_curvatures;
    if (m_kind != Colouring::Kind::Zebra)
        return;
    // The stripes are the reflections of long lamps that lie level, one above the other.
    const Vec3 eye = scene.projection().linear().row(2).normalized();
    for (const Vec3& normal : m_surface.normals)
        scene.values.push_back(2 * normal.dot(eye) * normal.z() - eye.z() + 0.5 * normal.x());
    scene.paint = [](double value) {
        const int grey = 165 + static_cast<int>(std::clamp(300 * std::sin(45 * value), -85.0, 90.0));
        return qRgb(grey, grey, grey);
    };
}

} // namespace evolute
