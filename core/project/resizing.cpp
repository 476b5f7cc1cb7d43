#include "core/project/resizing.h"

#include "core/base/error.h"
#include "core/project/examples/outfit.h"

#include <algorithm>

namespace evolute {

MainDimensions mainDimensions(const Project& project, const Hull& hull)
{
    double deck = hull.bounds().max().z();
    if (!hull.deckEdge().empty())
        deck = std::ranges::min(hull.deckEdge(), {}, [&](const Vec3& point) {
                   return std::abs(point.x() - hull.midships());
               }).z();
    return {project.perpendiculars ? project.perpendiculars->length() : hull.length(),
            hull.bounds().sizes().y(), deck > 0 ? deck : hull.bounds().sizes().z(), project.designDraft};
}

void stretch(Project& project, const Vec3& factors)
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
    for (double& z : project.hull.offsets.waterlines)
        z *= factors.z();
    for (Vec2& point : project.hull.deckLine)
        point = point.cwiseProduct(Vec2(factors.x(), factors.z()));
    if (project.perpendiculars)
        project.perpendiculars = Perpendiculars{project.perpendiculars->aft * factors.x(),
                                                project.perpendiculars->forward * factors.x()};
    project.designDraft *= factors.z();

    stretchOutfit(project, factors);

    Condition& condition = project.condition;
    condition.amount *= condition.given == Condition::Given::Draft ? factors.z() : factors.prod();
    condition.kg *= factors.z();
    condition.tcg *= factors.y();
    condition.fsc *= factors.y() * factors.y() / factors.z(); // as BM does
    if (condition.lcg)
        *condition.lcg *= factors.x();
}

} // namespace evolute
