#include "core/project/resizing.h"

#include "core/base/error.h"

#include <algorithm>

namespace evolute {

MainDimensions mainDimensions(const Project& project, const Hull& hull)
{
    // Between the nearest points of the deck edge aft and forward of amidships.
    std::array<const Vec3*, 2> nearest{};
    for (const Vec3& point : hull.deckEdge()) {
        const Vec3*& own = nearest[point.x() > hull.midships() ? 1 : 0];
        if (!own || std::abs(point.x() - hull.midships()) < std::abs(own->x() - hull.midships()))
            own = &point;
    }
    const auto [aft, forward] = nearest;
    double deck = hull.bare().bounds().max().z();
    if (aft && forward)
        deck = std::lerp(aft->z(), forward->z(), (hull.midships() - aft->x()) / (forward->x() - aft->x()));
    else if (aft || forward)
        deck = (aft ? aft : forward)->z();
    return {project.perpendiculars ? project.perpendiculars->length() : hull.length(),
            hull.bare().bounds().sizes().y(), deck > 0 ? deck : hull.bare().bounds().sizes().z(),
            project.designDraft};
}

void stretch(Project& project, const Vec3& factors, Masses masses)
{
    if (!(factors.minCoeff() > 0))
        throw Error(Text::tr("the length, breadth and depth must be above zero"));
    if (project.hull.mesh)
        project.hull.mesh = std::make_shared<const Mesh>(
            transformed(*project.hull.mesh, Eigen::Affine3d(factors.asDiagonal())));
    for (Station& station : project.hull.offsets.stations) {
        station.x *= factors.x();
        station.camber *= factors.z();
        for (OffsetPoint& point : station.points) {
            point.y *= factors.y();
            point.z *= factors.z();
        }
    }
    double& rake = project.hull.offsets.transomRake;
    rake = std::atan(std::tan(rake) * factors.x() / factors.z());
    for (double& z : project.hull.offsets.waterlines)
        z *= factors.z();
    for (Vec2& point : project.hull.deckLine)
        point = point.cwiseProduct(Vec2(factors.x(), factors.z()));
    if (project.perpendiculars)
        project.perpendiculars = Perpendiculars{project.perpendiculars->aft * factors.x(),
                                                project.perpendiculars->forward * factors.x()};
    project.designDraft *= factors.z();

    stretchOutfit(project, factors, masses);

    Condition& condition = project.condition;
    if (condition.given == Condition::Given::Draft)
        condition.amount *= factors.z();
    else if (masses == Masses::Scaled)
        condition.amount *= factors.prod();
    condition.kg *= factors.z();
    condition.tcg *= factors.y();
    condition.fsc *= factors.y() * factors.y() / factors.z(); // as BM does
    if (condition.lcg)
        *condition.lcg *= factors.x();
}

void stretchOutfit(Project& project, const Vec3& factors, Masses masses)
{
    for (Part& part : project.hull.parts) {
        part = withBounds(part, {part.low.cwiseProduct(factors), part.high.cwiseProduct(factors)});
        part.sweep *= factors.x();
    }
    for (Opening& opening : project.topsides.openings)
        opening.point = opening.point.cwiseProduct(factors);
    for (Vec2& point : project.topsides.skyline)
        point = point.cwiseProduct(Vec2(factors.x(), factors.z()));
    for (Tank& tank : project.loading.tanks) {
        tank.low = tank.low.cwiseProduct(factors);
        tank.high = tank.high.cwiseProduct(factors);
        if (tank.mesh)
            tank.mesh =
                std::make_shared<const Mesh>(transformed(*tank.mesh, Eigen::Affine3d(factors.asDiagonal())));
    }
    const Vec3 forMass = masses == Masses::Scaled ? factors : Vec3::Ones();
    const auto stretchWeight = [&](Weight& weight) {
        for (const auto& [value, factor] :
             {std::pair(&weight.mass, forMass.prod()),
              {&weight.lcg, factors.x()},
              {&weight.tcg, factors.y()},
              {&weight.vcg, factors.z()},
              {&weight.freeSurfaceMoment, forMass.x() * std::pow(forMass.y(), 3)}})
            if (*value)
                **value *= factor;
    };
    std::ranges::for_each(project.loading.lightship, stretchWeight);
    for (LoadCase& load : project.loading.cases)
        std::ranges::for_each(load.weights, stretchWeight);
    if (project.particulars.keelArea)
        *project.particulars.keelArea *= factors.x() * factors.y();
}

bool hasTypedMasses(const Project& project)
{
    return project.condition.given == Condition::Given::Displacement || !project.loading.lightship.empty() ||
           std::ranges::any_of(project.loading.cases,
                               [](const LoadCase& load) { return !load.weights.empty(); });
}

} // namespace evolute
