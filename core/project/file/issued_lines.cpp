#include "core/project/file/issued_lines.h"

#include "core/hydrostatics/hydrostatics.h"
#include "core/hydrostatics/sections.h"
#include "core/numerics/steps.h"
#include "core/project/resizing.h"

#include <algorithm>

namespace evolute {
namespace {

using Area = Eigen::AlignedBox2d;

// In millimetres on the paper.
const Vec2 paperSize(420, 297);
const Area viewsArea(Vec2(28, 66), Vec2(400, 276));
constexpr double viewGap = 20;
constexpr double smallLetters = 1.8;
constexpr double usualLetters = 2.4;

/// Draws in millimetres on a sheet that is in the ship's metres.
class Draughtsman {
public:
    Draughtsman(LinesSheet& sheet, double ratio, Vec2 corner)
        : m_sheet(sheet), m_millimetre(ratio / 1000), m_corner(std::move(corner))
    {
    }

    Vec2 onPaper(const Vec2& point) const { return (point - m_corner) / m_millimetre; }
    Vec2 onSheet(const Vec2& point) const { return m_corner + m_millimetre * point; }

    void line(Polyline2 points)
    {
        for (Vec2& point : points)
            point = onSheet(point);
        m_sheet.strokes.push_back({LinesSheet::Kind::Frame, std::move(points)});
    }
    void box(const Vec2& low, const Vec2& high)
    {
        line({low, {high.x(), low.y()}, high, {low.x(), high.y()}, low});
    }

    /// The reader's font is not known, so widths are those of a usual one.
    static double widthOf(const QString& text, double height)
    {
        return 0.84 * height * static_cast<double>(text.size());
    }

    /// `anchor` is the share of the text's width and height that lies before and under `at`.
    void write(const Vec2& at, const QString& text, double height = usualLetters,
               const Vec2& anchor = Vec2::Zero())
    {
        m_written.push_back(areaOf(at, text, height, anchor));
        m_sheet.captions.push_back({onSheet(m_written.back().min()), text, false, height * m_millimetre});
    }

    /// A small label at a point of the drawing, moved by `shift`, unless other text is there.
    bool label(const Vec2& point, const Vec2& shift, const QString& text, const Vec2& anchor)
    {
        const Area area = areaOf(onPaper(point) + shift, text, smallLetters, anchor);
        if (std::ranges::any_of(m_written,
                                [&](const Area& other) { return other.exteriorDistance(area) < 0.5; }))
            return false;
        write(onPaper(point) + shift, text, smallLetters, anchor);
        return true;
    }

private:
    static Area areaOf(const Vec2& at, const QString& text, double height, const Vec2& anchor)
    {
        const Vec2 size(widthOf(text, height), height);
        return {at - anchor.cwiseProduct(size), at - anchor.cwiseProduct(size) + size};
    }

    LinesSheet& m_sheet;
    double m_millimetre;
    Vec2 m_corner;
    std::vector<Area> m_written;
};

/// Where the views go, in the ship's metres.
struct ViewPlaces {
    double ratio;
    double planBase;
    Vec2 bodyOrigin;
    Vec2 paperCorner;
};

/// The body plan stands over the profile or beside it, whichever allows the larger scale.
ViewPlaces placesFor(const Box& ship)
{
    const Vec3 size = ship.sizes();
    const double half = 1.04 * std::max(ship.max().y(), -ship.min().y());
    const Vec2 room = viewsArea.sizes() / 1000;
    const double gap = viewGap / 1000;
    const double over = usualScale(
        std::max(std::max(size.x(), 2 * half) / room.x(), (2 * size.z() + half) / (room.y() - 2 * gap)));
    const double beside = usualScale(
        std::max((size.x() + 2 * half) / (room.x() - 1.5 * gap), (size.z() + half) / (room.y() - gap)));
    ViewPlaces places{std::min(over, beside)};
    places.planBase = ship.min().z() - gap * places.ratio - half;
    places.bodyOrigin = over <= beside ? Vec2(ship.center().x(), size.z() + gap * places.ratio)
                                       : Vec2(ship.max().x() + 1.5 * gap * places.ratio + half, 0);
    Area all(Vec2(ship.min().x(), places.planBase), Vec2(ship.max().x(), ship.max().z()));
    all.extend(places.bodyOrigin + Vec2(half, ship.max().z()));
    places.paperCorner = all.center() - viewsArea.center() * places.ratio / 1000;
    return places;
}

/// Stations are numbered from 0 at the aft perpendicular, and go on past either end of the length.
struct Numbering {
    double aft;
    double spacing;

    QString nameAt(double x) const
    {
        const double number = (x - aft) / spacing;
        return std::abs(number - std::round(number)) < 1e-3 ? QString::number(std::lround(number))
                                                            : QString();
    }
};

LinePositions positionsFor(const Hull& hull, const Numbering& numbering, const Units& units)
{
    const Box& box = hull.bounds();
    const double near = 1e-6 * box.sizes().x();
    LinePositions positions{{},
                            roundValues(units, Quantity::Length, box.min().z() - near, box.max().z(), 12),
                            roundValues(units, Quantity::Length, 0, 0.98 * box.max().y(), 7)};
    for (int number = -20; number <= 40; ++number)
        if (const double x = numbering.aft + number * numbering.spacing;
            x > box.min().x() - near && x < box.max().x() + near)
            positions.stations.push_back(std::clamp(x, box.min().x(), box.max().x()));
    if (positions.stations.empty() || positions.stations.front() > box.min().x() + 0.05 * numbering.spacing)
        positions.stations.insert(positions.stations.begin(), box.min().x()); // a transom
    return positions;
}

/// Labels one of a family of curves where `rank` is least, unless another's label is already there.
template <typename Rank>
void labelCurve(Draughtsman& pen, const Outline& outline, const Vec2& origin, double side,
                const QString& text, const Rank& rank)
{
    Polyline2 points;
    for (const Polyline2& line : outline)
        for (std::size_t i = 1; i < line.size(); ++i)
            for (const double t : {0.0, 0.25, 0.5, 0.75})
                points.emplace_back(line[i - 1] + t * (line[i] - line[i - 1]));
    if (points.empty())
        return;
    const Vec2 point = std::ranges::min(points, {}, rank);
    pen.label(origin + Vec2(side * point.x(), point.y()), Vec2::Zero(), text, {0.5, 0.5});
}

void labelLines(Draughtsman& pen, const LinesPlan& plan, const ViewPlaces& places, const Numbering& numbering,
                const Units& units)
{
    const Box& box = plan.bounds;
    const Vec2& body = places.bodyOrigin;
    const double half = 1.04 * std::max(box.max().y(), -box.min().y());
    const auto shown = [&](double length) {
        return plainFigure(units.toShown(Quantity::Length, length) + 0.0, 5);
    };
    const auto labelLevel = [&](double z, const QString& text) {
        pen.label({plan.extent().min().x(), z}, {-1.5, 0}, text, {1, 0.5});
        pen.label(body + Vec2(-half, z), {-1.5, 0}, text, {1, 0.5});
    };
    labelLevel(plan.designWaterline.position, Text::tr("DWL"));
    for (const auto& [x, outline] : plan.stations) {
        pen.label({x, plan.extent().min().z()}, {0, -1.5}, numbering.nameAt(x), {0.5, 1});
        pen.label({x, places.planBase}, {0, -1.5}, numbering.nameAt(x), {0.5, 1});
        // Sections stand furthest apart along a diagonal through the bilge.
        labelCurve(pen, outline, body, x < plan.midships ? -1 : 1, numbering.nameAt(x),
                   [&](const Vec2& point) {
                       return std::abs(point.y() - box.min().z() -
                                       0.7 * box.sizes().z() * (1 - 0.9 * point.x() / half));
                   });
    }
    for (const auto& [z, outline] : plan.waterlines) {
        labelLevel(z, z == 0 ? Text::tr("Base") : Text::tr("WL %1").arg(shown(z)));
        if (z != 0)
            labelCurve(pen, outline, {0, places.planBase}, 1, shown(z), [&](const Vec2& point) {
                return std::abs(point.y() - 0.45 * half) + (point.x() < plan.midships ? half : 0);
            });
    }
    for (const auto& [y, outline] : plan.buttocks) {
        const QString name = Text::tr("B %1").arg(shown(y));
        pen.label({box.min().x(), places.planBase + y}, {-1.5, 0}, name, {1, 0.5});
        for (const double side : {1, -1})
            pen.label(body + Vec2(side * y, plan.extent().min().z()), {0, -1.5}, shown(y), {0.5, 1});
        labelCurve(pen, outline, Vec2::Zero(), 1, shown(y), [&](const Vec2& point) {
            return std::abs(point.y() - box.center().z()) + (point.x() < plan.midships ? half : 0);
        });
    }
    pen.label({box.min().x(), places.planBase}, {-1.5, 0}, Text::tr("CL"), {1, 0.5});
    pen.label(body + Vec2(0, plan.extent().min().z()), {0, -1.5}, Text::tr("CL"), {0.5, 1});
}

void titleViews(Draughtsman& pen, const LinesPlan& plan, const ViewPlaces& places)
{
    const double bottom = plan.extent().min().z();
    const auto under = [&](const Vec2& point, const QString& text, double height) {
        pen.write(pen.onPaper(point) - Vec2(0, 5.5), text, height, {0.5, 1});
    };
    under({plan.bounds.center().x(), bottom}, Text::tr("Profile"), 3);
    under({plan.bounds.center().x(), places.planBase}, Text::tr("Half-breadth plan"), 3);
    under(places.bodyOrigin + Vec2(0, bottom), Text::tr("Body plan"), 3);
    if (plan.perpendiculars) {
        under({plan.perpendiculars->aft, bottom}, Text::tr("AP"), usualLetters);
        under({plan.perpendiculars->forward, bottom}, Text::tr("FP"), usualLetters);
    }
}

void writeDimensions(Draughtsman& pen, const Project& project, const Hull& hull, double spacing)
{
    using enum Quantity;
    const Units units = project.displayUnits();
    const MainDimensions size = mainDimensions(project, hull);
    const Hydrostatics afloat = hydrostaticsAt(hull, hull.waterplane(size.draft), project.density);
    // A hull from CAD often has z = 0 at the waterline, and a depth from there would mean nothing.
    const Box& bounds = hull.bare().bounds();
    const double keel = bounds.min().z() < -0.5 * std::abs(size.draft) ? bounds.min().z() : 0;
    const std::vector<std::pair<QString, QString>> rows{
        {Text::tr("Length overall"), units.text(Length, hull.length())},
        {Text::tr("Length between perpendiculars"),
         units.text(Length, hull.perpendiculars() ? Value(size.length) : Value())},
        {Text::tr("Length of the waterline"), units.text(Length, afloat.lwl)},
        {Text::tr("Moulded breadth"), units.text(Length, size.breadth)},
        {keel == 0 ? Text::tr("Moulded depth") : Text::tr("Depth from the keel"),
         units.text(Length, bounds.max().z() > 0 ? size.depth - keel : size.depth)},
        {keel == 0 ? Text::tr("Design draught") : Text::tr("Draught from the keel"),
         units.text(Length, size.draft - keel)},
        {Text::tr("Displacement"), units.text(Mass, afloat.displacement)},
        {Text::tr("Density of the water"), units.text(Density, project.density)},
        {Text::tr("Block coefficient"), units.text(Ratio, afloat.cb)},
        {Text::tr("Station spacing"), units.text(Length, spacing)}};
    pen.box({10, 10}, {190, 50});
    pen.write({14, 43.5}, Text::tr("Main dimensions"), 3);
    for (int i = 0; i < std::ssize(rows); ++i) {
        const Vec2 at(i < 5 ? 14 : 108, 37 - 5.7 * (i % 5));
        pen.write(at, rows[i].first);
        pen.write(at + Vec2(i < 5 ? 64 : 52, 0),
                  QString(rows[i].second).replace(QLocale().decimalPoint(), ".")); // as in every file
    }
}

void drawScaleBar(Draughtsman& pen, double ratio, const Units& units)
{
    const double perUnit = 1000 * units.fromShown(Quantity::Length, 1) / ratio;
    const double step = roundStep(6 / perUnit);
    const int count = std::min(static_cast<int>(68 / (step * perUnit)), 10);
    for (int i = 0; i <= count; ++i) {
        const double x = 197 + i * step * perUnit;
        if (i < count)
            pen.box({x, 27}, {x + step * perUnit, i % 2 == 0 ? 29 : 28});
        pen.write({x, 25.5}, plainFigure(i * step), smallLetters, {0.5, 1});
    }
    pen.write({197, 33}, units.heading(Text::tr("Scale"), Quantity::Length));
}

void writeTitleBlock(Draughtsman& pen, const Project& project, double ratio, const QDate& date)
{
    pen.box({10, 10}, paperSize - Vec2(10, 10));
    pen.box({275, 10}, {410, 50});
    for (const double y : {22.0, 34.0})
        pen.line({{275, y}, {410, y}});
    const QString name = project.name.simplified().left(70);
    pen.write({279, 39.5}, name, std::min(5.0, 5 * 120 / Draughtsman::widthOf(name + ' ', 5)));
    const std::array<std::pair<QString, QString>, 6> cells{
        {{Text::tr("Drawing"), Text::tr("Lines plan")},
         {Text::tr("Scale"), Text::tr("1:%1 on A3").arg(plainFigure(ratio))},
         {Text::tr("Units"), project.units == UnitSystem::Metric ? Text::tr("Metres") : Text::tr("Feet")},
         {Text::tr("Date"), date.toString(Qt::ISODate)},
         {Text::tr("Program"), QStringLiteral("Evolute " EVOLUTE_VERSION)},
         {Text::tr("Checked by"), {}}}};
    for (int i = 0; i < std::ssize(cells); ++i) {
        const Vec2 corner(275 + 45 * (i % 3), i < 3 ? 22 : 10);
        pen.line({corner, corner + Vec2(0, 12)});
        pen.write(corner + Vec2(4, 8.3), cells[i].first, smallLetters);
        pen.write(corner + Vec2(4, 2.7), cells[i].second, 3);
    }
}

} // namespace

IssuedLines issuedLines(const Project& project, const Hull& hull, const QDate& date)
{
    const Units units = project.displayUnits();
    const std::vector<double> even = evenStations(hull, 20);
    const Numbering numbering{even[0], even[1] - even[0]};
    const LinesPlan plan =
        linesPlanAt(hull, positionsFor(hull.bare(), numbering, units), project.designDraft);
    const ViewPlaces places = placesFor(plan.extent());
    IssuedLines issued{{}, places.ratio};
    LinesSheet& sheet = issued.sheet;
    drawProfileAndPlan(sheet, plan, places.planBase);
    drawBodyPlan(sheet, plan, places.bodyOrigin);
    sheet.captions.clear();

    Draughtsman pen(sheet, places.ratio, places.paperCorner);
    titleViews(pen, plan, places);
    labelLines(pen, plan, places, numbering, units);
    writeDimensions(pen, project, hull, numbering.spacing);
    drawScaleBar(pen, places.ratio, units);
    writeTitleBlock(pen, project, places.ratio, date);
    std::erase_if(sheet.captions, [](const LinesSheet::Caption& caption) { return caption.text.isEmpty(); });
    sheet.frame = {pen.onSheet(Vec2::Zero()), pen.onSheet(paperSize)};
    return issued;
}

} // namespace evolute
