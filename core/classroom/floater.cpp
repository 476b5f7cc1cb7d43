#include "core/classroom/floater.h"

#include "core/base/text.h"
#include "core/classroom/section_shapes.h"
#include "core/geometry/polygon.h"
#include "core/hydrostatics/floating_section.h"
#include "core/numerics/steps.h"

namespace evolute {

namespace {

/// `side` is 1 for the part under the water and −1 for that above.
Outline cutAt(Outline outline, const Centres& water, double side)
{
    for (Polyline2& ring : outline)
        ring = clipped(ring, side * upAt(water.heel), side * water.level());
    return outline;
}

SectionPart partOf(const Floater& floater, const Outline& outline)
{
    const AreaMoments sums = momentsOf(outline);
    const bool hasCentroid = floater.isPrism && sums.area() > 1e-7 * floater.bounds.volume();
    return {outline, hasCentroid ? std::optional(sums.centroid()) : std::nullopt};
}

} // namespace

bool needsHull(const Exhibit& exhibit)
{
    if (exhibit.topic == Exhibit::Topic::Integration)
        return exhibit.waterline == Exhibit::Waterline::Hull;
    return exhibit.topic == Exhibit::Topic::Ship ? !exhibit.ship
                                                 : exhibit.floatingShape() == Exhibit::Shape::Station;
}

std::pair<double, double> heightsOf(const Exhibit& exhibit, const Hull* hull)
{
    if (hull && needsHull(exhibit) && exhibit.topic != Exhibit::Topic::Section)
        return {hull->bounds().min().z(), hull->bounds().max().z()};
    const Eigen::AlignedBox2d box = boundsOf(outlineOf(exhibit, hull));
    if (exhibit.topic == Exhibit::Topic::Integration || box.isEmpty())
        return {0, 10};
    return {box.min().y(), box.max().y()};
}

Outline outlineOf(const Exhibit& exhibit, const Hull* hull)
{
    if (exhibit.isTabulated())
        return exhibit.ship->halfSection.empty() ? Outline()
                                                 : Outline{withMirrorImage(exhibit.ship->halfSection)};
    if (exhibit.topic == Exhibit::Topic::Ship)
        return hull ? sternView(*hull, hull->midships()) : Outline();
    switch (exhibit.floatingShape()) {
    case Exhibit::Shape::Rectangle:
        return trapezoid(exhibit.breadth, exhibit.depth, 1);
    case Exhibit::Shape::Triangle:
        return trapezoid(exhibit.breadth, exhibit.depth, 0);
    case Exhibit::Shape::Trapezoid:
        return trapezoid(exhibit.breadth, exhibit.depth, exhibit.share);
    case Exhibit::Shape::Circle:
        return ellipseOutline(exhibit.depth, exhibit.depth);
    case Exhibit::Shape::Ellipse:
        return ellipseOutline(exhibit.breadth, exhibit.depth);
    case Exhibit::Shape::TwinHulls:
        return twinHulls(exhibit.breadth, exhibit.depth, exhibit.share);
    case Exhibit::Shape::Station:
        return hull ? sternView(*hull, hull->bounds().min().x() + exhibit.station * hull->length())
                    : Outline();
    case Exhibit::Shape::Polygon:
    case Exhibit::Shape::Figure:
        break;
    }
    return exhibit.outline;
}

Floater floaterOf(const Exhibit& exhibit, const std::shared_ptr<const Hull>& hull)
{
    if (needsHull(exhibit) && !hull)
        throw Error(Text::tr("there is no hull to show"));
    const Exhibit::Shape shape = exhibit.floatingShape();
    Floater floater{orientedSection(outlineOf(exhibit, hull.get()))};
    floater.bounds = boundsOf(floater.outline);
    floater.isPrism = exhibit.topic != Exhibit::Topic::Ship;
    floater.isTabulated = exhibit.isTabulated();
    if (floater.isTabulated)
        floater.curves = splinedCentres(*exhibit.ship);
    else if (!floater.isPrism)
        floater.curves = hullCurves(hull, exhibit.draft);
    else if (shape == Exhibit::Shape::Circle || shape == Exhibit::Shape::Ellipse)
        floater.curves = ellipseCurves(shape == Exhibit::Shape::Circle ? exhibit.depth : exhibit.breadth,
                                       exhibit.depth, exhibit.draft);
    else if (floater.outline.empty())
        throw Error(Text::tr("the hull has no section there"));
    else
        floater.curves = sectionCurves(floater.outline, exhibit.draft);
    floater.upright = floater.curves.at(0);

    if (floater.outline.empty())
        for (const Centres& position : floater.curves.positions)
            floater.bounds.extend(position.f).extend(Vec2(-position.f.x(), 0)).extend(position.m());
    if (floater.isTabulated) {
        floater.rows = tabulatedCentres(*exhibit.ship).positions;
    } else {
        // The facets of a curved section each have true cusps, which say nothing of its form.
        const bool faceted =
            !floater.isPrism || shape == Exhibit::Shape::Station || shape == Exhibit::Shape::Figure;
        const std::vector<Centres> all = cuspsOf(floater.curves);
        floater.cusps = faceted ? cuspsOf(floater.curves, 0.01) : all;
        floater.hasLesserCusps = all.size() > floater.cusps.size();
    }
    if (exhibit.topic == Exhibit::Topic::Rectangle)
        floater.exact = {exhibit.breadth, exhibit.depth, exhibit.draft};
    else if (floater.isPrism && (shape == Exhibit::Shape::Triangle || shape == Exhibit::Shape::Trapezoid))
        floater.exactTriangle = {exhibit.breadth, exhibit.depth, exhibit.draft,
                                 shape == Exhibit::Shape::Triangle ? 0 : exhibit.share};
    return floater;
}

SectionPart immersedWedge(const Floater& floater, const Centres& heeled)
{
    return partOf(floater, cutAt(cutAt(floater.outline, heeled, 1), floater.upright, -1));
}

SectionPart emergedWedge(const Floater& floater, const Centres& heeled)
{
    return partOf(floater, cutAt(cutAt(floater.outline, heeled, -1), floater.upright, 1));
}

SectionPart wetPart(const Floater& floater, const Centres& heeled)
{
    return partOf(floater, cutAt(floater.outline, heeled, 1));
}

SectionPart dryPart(const Floater& floater, const Centres& heeled)
{
    return partOf(floater, cutAt(floater.outline, heeled, -1));
}

std::optional<WedgeWorking> wedgeWorking(const Floater& floater, const Centres& heeled)
{
    const SectionPart in = immersedWedge(floater, heeled);
    const SectionPart out = emergedWedge(floater, heeled);
    if (!in.centroid || !out.centroid)
        return std::nullopt;
    return WedgeWorking{momentsOf(in.outline).area(), acrossAt(heeled.heel).dot(*in.centroid - *out.centroid),
                        momentsOf(wetPart(floater, heeled).outline).area()};
}

Complement complementOf(const Floater& floater)
{
    const AreaMoments whole = momentsOf(floater.outline);
    const double wet = momentsOf(cutAt(floater.outline, floater.upright, 1)).area();
    return {whole.centroid(), -(whole.area() - wet) / wet};
}

void fitLoading(Exhibit& exhibit, const Exhibit& before, const Hull* hull, double draft, double kg)
{
    const auto extent = [&](const Exhibit& of) {
        if (of.topic != Exhibit::Topic::Integration)
            return boundsOf(outlineOf(of, hull));
        return Eigen::AlignedBox2d();
    };
    const Eigen::AlignedBox2d from = extent(before);
    const Eigen::AlignedBox2d to = extent(exhibit);
    exhibit.tcg = 0;
    if (exhibit.isTabulated()) {
        const Centres upright = tabulatedCentres(*exhibit.ship).at(0);
        exhibit.draft = upright.level();
        exhibit.kg = roundToDigits(upright.b.y() + 0.3 * upright.bm, 2);
        exhibit.heel = upright.heel;
    } else if (needsHull(exhibit)) {
        exhibit.draft = draft;
        exhibit.kg = kg;
    } else if (!to.isEmpty() && !to.isApprox(from)) {
        const bool comparable = !from.isEmpty() && before.topic != Exhibit::Topic::Ship;
        const auto carried = [&](double height, double usual, double least, double most) {
            const double fraction = comparable ? (height - from.min().y()) / from.sizes().y() : usual;
            return to.min().y() + roundToDigits(std::clamp(fraction, least, most) * to.sizes().y(), 4);
        };
        exhibit.draft = carried(before.draft, 0.4, 0.02, 0.98);
        exhibit.kg = carried(before.kg, 0.45, -1, 3);
    }
}

} // namespace evolute
