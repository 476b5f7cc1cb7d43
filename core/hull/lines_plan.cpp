#include "core/hull/lines_plan.h"

#include "core/base/text.h"
#include "core/geometry/creases.h"
#include "core/geometry/polygon.h"
#include "core/hull/station_curve.h"
#include "core/hull/transom.h"
#include "core/numerics/parallel.h"
#include "core/numerics/steps.h"

#include <algorithm>
#include <functional>

namespace evolute {
namespace {

/// Leaves out what runs over the deck, which would only clutter the sheer. `place` puts a point in ship axes.
Outline belowDeck(const Outline& outline, const std::vector<Polyline3>& edges,
                  const std::function<Vec3(const Vec2&)>& place)
{
    if (edges.empty())
        return outline;
    const Polyline3& edge = edges.front();
    const double margin = 1e-5 * (edge.back() - edge.front()).norm();
    const auto isOnDeck = [&](const Vec3& point) {
        const auto next = std::ranges::lower_bound(edge.begin() + 1, edge.end() - 1, point.x(), {},
                                                   [](const Vec3& p) { return p.x(); });
        const Vec3& last = *std::prev(next);
        return point.z() >
               std::lerp(last.z(), next->z(), (point.x() - last.x()) / (next->x() - last.x())) - margin;
    };
    Outline kept;
    for (const Polyline2& line : outline) {
        bool drawing = false;
        for (std::size_t i = 0; i + 1 < line.size(); ++i) {
            const bool wanted = !isOnDeck(place(line[i])) || !isOnDeck(place(line[i + 1]));
            if (wanted && !drawing)
                kept.push_back({line[i]});
            if (wanted)
                kept.back().push_back(line[i + 1]);
            drawing = wanted;
        }
    }
    return kept;
}

std::vector<double> thinned(const std::vector<double>& values, std::size_t most)
{
    const std::size_t stride = (values.size() + most - 1) / most;
    std::vector<double> kept;
    for (std::size_t i = 0; i < values.size(); ++i)
        if (i % stride == 0 || i + 1 == values.size())
            kept.push_back(values[i]);
    return kept;
}

void addStroke(LinesSheet& sheet, LinesSheet::Kind kind, Polyline2 points)
{
    for (const Vec2& point : points)
        sheet.frame.extend(point);
    if (points.size() >= 2)
        sheet.strokes.push_back({kind, std::move(points)});
}

void addOutline(LinesSheet& sheet, LinesSheet::Kind kind, const Outline& outline, const Vec2& origin,
                double side = 1)
{
    for (Polyline2 line : outline) {
        for (Vec2& point : line)
            point = origin + Vec2(side * point.x(), point.y());
        addStroke(sheet, kind, std::move(line));
    }
}

/// Segments as seen along an axis, as lines.
Outline seenAlong(const std::vector<Segment>& segments, int axis)
{
    Outline outline;
    for (const Polyline3& line : joinSegments(segments, 0)) {
        Polyline2& flat = outline.emplace_back();
        for (const Vec3& point : line)
            flat.emplace_back(point[axis == 0 ? 1 : 0], point[axis == 2 ? 1 : 2]);
    }
    return outline;
}

/// A part that lies to starboard is drawn as its mirror image.
LinesPlan::PartLines linesOfPart(const Hull::FittedPart& part)
{
    const Box bounds = boundsOf(part.mesh);
    const Mesh mesh =
        bounds.center().y() < -1e-6 * bounds.sizes().y() ? mirrorImage(part.mesh, 1) : part.mesh;
    return {part.role,
            boundsOf(mesh),
            {portSide(seenAlong(contourOf(mesh, 0), 0), 0), seenAlong(contourOf(mesh, 1), 1),
             portSide(seenAlong(contourOf(mesh, 2), 2), 1)}};
}

LinesSheet::Kind kindOf(const LinesPlan::PartLines& part)
{
    return part.role == Part::Role::Deducted ? LinesSheet::Kind::Deduction : LinesSheet::Kind::Part;
}

/// Those of the port side.
std::vector<Polyline3> creaseLines(const Hull& hull)
{
    std::vector<Segment> creases = creasesOf(hull.mesh());
    const double near = 1e-4 * hull.body().size();
    std::erase_if(creases, [&](const Segment& crease) {
        return std::min(crease.from.y(), crease.to.y()) < -near ||
               std::max(crease.from.y(), crease.to.y()) < near;
    });
    return joinSegments(creases, 0);
}

} // namespace

Box LinesPlan::extent() const
{
    Box all = bounds;
    for (const PartLines& part : parts)
        all.extend(part.bounds);
    return all;
}

LinesPlan linesPlan(const Hull& hull, const HullShape& shape, double designDraft)
{
    const Box& box = hull.bare().bounds();
    std::vector<double> xs = evenValues(box.min().x(), box.max().x(), 20);
    std::vector<double> zs = roundValues(box.min().z(), box.max().z(), 12);
    if (!shape.mesh) {
        xs.clear();
        for (const Station& station : shape.offsets.stations)
            xs.push_back(station.x);
        zs = shape.offsets.waterlines;
    }
    xs = thinned(xs, 50);

    // A table's own stations are known without cutting the mesh, which would take as long as all the rest.
    std::vector<LinesPlan::Line> known;
    const std::vector<Station>& stations = shape.offsets.stations;
    if (!shape.mesh && std::ranges::none_of(stations, isLoop)) {
        const Transom transom(shape.offsets);
        const double uncut = std::max(transom.xAt(box.min().z()), transom.xAt(box.max().z()));
        std::erase_if(xs, [&](double x) {
            if (x <= uncut || x == stations.back().x)
                return false;
            const StationCurve curve(*std::ranges::lower_bound(stations, x, {}, &Station::x),
                                     shape.offsets.surface);
            Polyline2 points;
            for (const double girth : curve.samples(
                     curve.isSmooth() ? std::clamp(100 / static_cast<int>(curve.nodes().size()), 1, 8) : 1))
                points.push_back(curve.at(girth));
            known.push_back({x, belowDeck(portSide({points}, 0), hull.bare().edges(),
                                          [x](const Vec2& p) { return Vec3(x, p.x(), p.y()); })});
            return true;
        });
    }
    LinesPlan plan =
        linesPlanAt(hull, {xs, thinned(zs, 25), roundValues(0, 0.98 * box.max().y(), 8)}, designDraft);
    std::ranges::move(known, std::back_inserter(plan.stations));
    std::ranges::sort(plan.stations, {}, &LinesPlan::Line::position);
    return plan;
}

LinesPlan linesPlanAt(const Hull& ship, const LinePositions& positions, double designDraft)
{
    const Hull& hull = ship.bare();
    LinesPlan plan{hull.bounds(), hull.midships(), hull.perpendiculars()};
    plan.edges = hull.edges();
    const auto cuts = [&](const std::vector<double>& places, const auto& outlineAt) {
        return madeInParallel(places.size(), hull.mesh().triangles.size() > 40'000, [&](std::size_t i) {
            return LinesPlan::Line{places[i], outlineAt(places[i])};
        });
    };
    plan.stations = cuts(positions.stations, [&](double x) {
        return belowDeck(portSide(stationOutline(hull, x), 0), plan.edges,
                         [x](const Vec2& p) { return Vec3(x, p.x(), p.y()); });
    });
    plan.waterlines = cuts(positions.waterlines, [&](double z) {
        return belowDeck(portSide(waterlineOutline(hull, z), 1), plan.edges,
                         [z](const Vec2& p) { return Vec3(p.x(), p.y(), z); });
    });
    plan.buttocks = cuts(positions.buttocks, [&](double y) {
        return belowDeck(buttockOutline(hull, y), plan.edges,
                         [y](const Vec2& p) { return Vec3(p.x(), y, p.y()); });
    });
    plan.designWaterline = {designDraft, portSide(waterlineOutline(hull, designDraft), 1)};
    plan.profile = buttockOutline(hull, 0);
    if (plan.edges.empty())
        plan.edges = creaseLines(hull);
    std::ranges::transform(ship.parts(), std::back_inserter(plan.parts), linesOfPart);
    return plan;
}

void drawBodyPlan(LinesSheet& sheet, const LinesPlan& plan, const Vec2& origin)
{
    using enum LinesSheet::Kind;
    const double reach = 1.04 * std::max(plan.bounds.max().y(), -plan.bounds.min().y());
    const double low = plan.bounds.min().z();
    const double high = plan.bounds.max().z();
    const auto level = [&](double z) { return Outline{{{-reach, z}, {reach, z}}}; };
    const auto upright = [&](double y) { return Outline{{{y, low}, {y, high}}}; };
    for (const LinesPlan::Line& line : plan.waterlines)
        addOutline(sheet, Grid, level(line.position), origin);
    for (const LinesPlan::Line& line : plan.buttocks)
        for (const double side : {-1, 1})
            addOutline(sheet, Grid, upright(line.position), origin, side);
    addOutline(sheet, DesignWaterline, level(plan.designWaterline.position), origin);
    addOutline(sheet, Edge, upright(0), origin);
    for (const LinesPlan::Line& line : plan.stations) {
        if (line.position <= plan.midships)
            addOutline(sheet, Station, line.outline, origin, -1);
        if (line.position >= plan.midships)
            addOutline(sheet, Station, line.outline, origin);
    }
    for (const Polyline3& edge : plan.edges) {
        std::array<Polyline2, 2> halves;
        for (const Vec3& point : edge)
            halves[point.x() >= plan.midships ? 1 : 0].emplace_back(point.tail<2>());
        addOutline(sheet, Edge, {halves[0]}, origin, -1);
        addOutline(sheet, Edge, {halves[1]}, origin);
    }
    for (const LinesPlan::PartLines& part : plan.parts)
        addOutline(sheet, kindOf(part), part.views[0], origin,
                   part.bounds.center().x() < plan.midships ? -1 : 1);
    sheet.captions.push_back({origin + Vec2(-0.8 * reach, low), Text::tr("Aft")});
    sheet.captions.push_back({origin + Vec2(0.8 * reach, low), Text::tr("Fore")});
}

void captionStations(LinesSheet& sheet, const LinesPlan& plan, double planBase,
                     const std::function<QString(double)>& text)
{
    double captioned = -1e300;
    for (const LinesPlan::Line& station : plan.stations)
        if (station.position - captioned > 0.05 * plan.bounds.sizes().x())
            sheet.captions.push_back({{captioned = station.position, planBase}, text(station.position)});
}

void captionWaterlines(LinesSheet& sheet, const LinesPlan& plan, const std::function<QString(double)>& text)
{
    const Eigen::AlignedBox2d drawn = sheet.frame;
    const double size = std::max(drawn.sizes().y(), 0.6 * drawn.sizes().x());
    double captioned = -1e300;
    for (const LinesPlan::Line& line : plan.waterlines)
        if (line.position - captioned > 0.05 * size)
            sheet.captions.push_back(
                {{drawn.min().x() - 0.01 * size, captioned = line.position}, text(line.position), true});
    sheet.frame.extend(drawn.min() - Vec2(0.1 * size, 0));
}

double usualPlanBase(const Box& bounds)
{
    return bounds.min().z() - bounds.max().y() - 0.05 * bounds.sizes().x();
}

void drawProfileAndPlan(LinesSheet& sheet, const LinesPlan& plan, double planBase)
{
    using enum LinesSheet::Kind;
    const Vec3& low = plan.bounds.min();
    const Vec3& high = plan.bounds.max();
    const Vec2 base(0, planBase);
    const auto level = [&](double height) { return Polyline2{{low.x(), height}, {high.x(), height}}; };
    for (const LinesPlan::Line& line : plan.stations) {
        addStroke(sheet, Grid, {{line.position, low.z()}, {line.position, high.z()}});
        addStroke(sheet, Grid, {{line.position, planBase}, {line.position, planBase + high.y()}});
    }
    for (const LinesPlan::Line& line : plan.waterlines)
        addStroke(sheet, Grid, level(line.position));
    for (const LinesPlan::Line& line : plan.buttocks)
        addStroke(sheet, Grid, level(planBase + line.position));
    for (const LinesPlan::Line& line : plan.waterlines)
        addOutline(sheet, Waterline, line.outline, base);
    for (const LinesPlan::Line& line : plan.buttocks)
        addOutline(sheet, Buttock, line.outline, Vec2::Zero());
    addStroke(sheet, DesignWaterline, level(plan.designWaterline.position));
    addOutline(sheet, DesignWaterline, plan.designWaterline.outline, base);
    addOutline(sheet, Edge, plan.profile, Vec2::Zero());
    addStroke(sheet, Edge, level(planBase));
    for (const Polyline3& edge : plan.edges) {
        Polyline2 inProfile;
        Polyline2 inPlan;
        for (const Vec3& point : edge) {
            inProfile.emplace_back(point.x(), point.z());
            inPlan.emplace_back(point.x(), planBase + point.y());
        }
        addStroke(sheet, Edge, std::move(inProfile));
        addStroke(sheet, Edge, std::move(inPlan));
    }
    for (const LinesPlan::PartLines& part : plan.parts) {
        addOutline(sheet, kindOf(part), part.views[1], Vec2::Zero());
        addOutline(sheet, kindOf(part), part.views[2], base);
    }
    if (plan.perpendiculars) {
        sheet.captions.push_back({{plan.perpendiculars->aft, low.z()}, Text::tr("AP")});
        sheet.captions.push_back({{plan.perpendiculars->forward, low.z()}, Text::tr("FP")});
    }
}

} // namespace evolute
