#include "core/project/hull_brief.h"

#include "core/hull/shaping/line_handles.h"
#include "core/hull/shaping/panels.h"
#include "core/hull/shaping/section_figures.h"
#include "core/project/resizing.h"

#include <algorithm>

namespace evolute {

namespace {

/// The type's own lines at the brief's dimensions.
Project parentOf(const HullForm& form, const HullBrief& brief)
{
    MainDimensions dimensions = brief.dimensions;
    const double overall = boundsOf(form.offsets()).sizes().x();
    if (brief.isLengthOverall)
        dimensions.length *= form.usual.length / overall;
    return newProject(form, dimensions);
}

int midshipStation(const Project& project)
{
    const std::vector<Station>& stations = project.hull.offsets.stations;
    const double middle = project.perpendiculars.value_or(Perpendiculars()).length() / 2;
    return static_cast<int>(
        std::ranges::min_element(stations, {},
                                 [&](const Station& station) { return std::abs(station.x - middle); }) -
        stations.begin());
}

double bowHeightOf(const Project& project)
{
    const LongLine sheer = longLinesOf(project.hull.offsets).back();
    return sheer.places.back().z() - sheer.places[midshipStation(project)].z();
}

void setBowHeight(Project& project, double height)
{
    // The whole bow is stretched above the waterline, so that the stem keeps its line up to the new stem
    // head.
    Offsets& offsets = project.hull.offsets;
    const double rise = height - bowHeightOf(project);
    const double middle = offsets.stations[midshipStation(project)].x;
    const double length = offsets.stations.back().x - middle;
    const LongLine sheer = longLinesOf(offsets).back();
    const bool gridded = isGridded(offsets);
    for (Station& station : offsets.stations) {
        const double along = std::max(station.x - middle, 0.0) / length;
        const double freeboard = sheer.at(station.x).z() - project.designDraft;
        for (OffsetPoint& point : station.points)
            point.z +=
                rise * std::pow(along * std::clamp((point.z - project.designDraft) / freeboard, 0.0, 1.0), 2);
        if (gridded)
            regrid(station, offsets);
    }
}

void shapeForm(Project& project, const HullBrief& brief)
{
    Offsets& offsets = project.hull.offsets;
    if (brief.bowHeight)
        setBowHeight(project, *brief.bowHeight);
    const std::vector<int> stations{0, midshipStation(project),
                                    static_cast<int>(offsets.stations.size()) - 1};
    if (brief.deadrise)
        setSectionFigure(offsets, SectionFigure::Deadrise, stations, 1, *brief.deadrise);
    if (brief.bilgeRadius)
        setSectionFigure(offsets, SectionFigure::BilgeRadius, stations, 1, *brief.bilgeRadius);
    if (brief.chineHeight) {
        const std::vector<LongLine> lines = longLinesOf(offsets);
        if (!slidesOnStem(offsets, lines, 1))
            throw Error(Text::tr("this type of hull has no chine that ends on the stem"));
        const Vec3 end = lines[1].places.back();
        std::vector<double> handles{lines[1].places.front().x(), offsets.stations[midshipStation(project)].x,
                                    end.x()};
        moveHandle(offsets, lines, 1, handles, 2, {end.x(), end.y(), *brief.chineHeight});
    }
    offsets.transomRake = brief.transomRake.value_or(0);
    validate(offsets);
}

/// Takes out what rounding and reshaping have done to the dimensions. Returns the greatest share that was
/// out.
double fitDimensions(Project& project, const HullBrief& brief)
{
    HullShape bare = project.hull;
    bare.parts.clear();
    const Hull hull(bare, project.perpendiculars);
    const MainDimensions now = mainDimensions(project, hull);
    const Vec3 factors(brief.isLengthOverall ? brief.dimensions.length / hull.length() : 1,
                       brief.targets.keepsBreadth ? brief.dimensions.breadth / now.breadth : 1,
                       brief.dimensions.depth / now.depth);
    const double out = (factors - Vec3::Ones()).cwiseAbs().maxCoeff();
    if (out > 1e-12) {
        Project stretched = project;
        stretch(stretched, factors);
        project.hull.offsets = stretched.hull.offsets;
        project.hull.offsets.transomRake = bare.offsets.transomRake;
        project.perpendiculars = stretched.perpendiculars;
    }
    return out;
}

} // namespace

std::vector<FormSlider> formSliders(const HullForm& form, const HullBrief& brief)
{
    using enum Quantity;
    const Project parent = parentOf(form, brief);
    const Offsets& offsets = parent.hull.offsets;
    const MainDimensions& size = brief.dimensions;
    const double bow = bowHeightOf(parent);
    std::vector<FormSlider> sliders{{{"bow_height", Text::tr("Sheer at the bow"), Length,
                                      Text::tr("How much higher the sheer is at the bow than amidships")},
                                     &HullBrief::bowHeight,
                                     bow,
                                     0.4 * bow,
                                     bow + 0.3 * size.depth}};
    if (form.key != "cargo-ship" && form.key != "wigley")
        sliders.push_back(
            {{"transom_rake", Text::tr("Transom rake"), Angle,
              Text::tr("From the vertical; positive if the top of the transom is further aft than its foot")},
             &HullBrief::transomRake,
             0,
             -30 * degree,
             30 * degree});
    const auto amidships = [&](SectionFigure figure) {
        return sectionFigure(offsets, midshipStation(parent), figure).value_or(0);
    };
    if (form.key == "launch" || form.key == "trawler")
        sliders.push_back({{"deadrise", nameOf(SectionFigure::Deadrise), Angle, Text::tr("Amidships")},
                           &HullBrief::deadrise,
                           amidships(SectionFigure::Deadrise),
                           0.7 * amidships(SectionFigure::Deadrise),
                           1.5 * amidships(SectionFigure::Deadrise)});
    if (form.key == "cargo-ship")
        sliders.push_back(
            {{"bilge_radius", nameOf(SectionFigure::BilgeRadius), Length, Text::tr("Amidships")},
             &HullBrief::bilgeRadius,
             amidships(SectionFigure::BilgeRadius),
             0.5 * amidships(SectionFigure::BilgeRadius),
             2 * amidships(SectionFigure::BilgeRadius)});
    if (form.key == "launch") {
        const double usual = longLinesOf(offsets)[1].places.back().z();
        sliders.push_back({{"chine_height", Text::tr("Chine at the stem"), Length,
                            Text::tr("The height above the baseline at which the chine meets the stem")},
                           &HullBrief::chineHeight,
                           usual,
                           0.4 * usual,
                           usual});
    }
    return sliders;
}

Project newProject(const HullForm& form, const HullBrief& brief)
{
    Project project = parentOf(form, brief);
    const Project parent = project;
    shapeForm(project, brief);
    if (brief.dimensions == form.usual && !brief.isLengthOverall && brief.targets.isEmpty() &&
        project == parent)
        return project; // the example, with its round offsets

    Targets targets = brief.targets;
    targets.draft = brief.dimensions.draft;
    HullBrief exact = brief;
    exact.targets.keepsBreadth = true;
    fitDimensions(project, exact);
    // Stations that slide along the sheer change the depth amidships a little, so the two steps take turns.
    for (int round = 0; round < 4 && !targets.isEmpty(); ++round) {
        const Reshaped result = reshaped(project.hull, project.perpendiculars, project.density, targets);
        if (!result.shortfall.isEmpty())
            throw Error(result.shortfall);
        project.hull = result.shape;
        if (fitDimensions(project, brief) < 2e-5)
            break;
    }
    return project;
}

} // namespace evolute
