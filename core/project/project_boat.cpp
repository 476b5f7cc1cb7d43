#include "core/project/project_boat.h"

#include "core/base/text.h"
#include "core/sailing/boat/ship_boat.h"

namespace evolute {

BoatModel boatOf(const Project& project, Warnings& warnings, std::shared_ptr<const HullStability> ship)
{
    if (!project.sailing.onShip)
        return BoatModel(project.sailing.boat);
    if (!project.hasHull())
        throw Error(Text::tr("this ship has no hull"));
    if (!ship)
        ship = std::make_shared<const HullStability>(
            std::make_shared<const Hull>(project.hull, project.perpendiculars), project.condition,
            project.density);
    return modelOnShip(project.sailing.boat, *ship, warnings);
}

} // namespace evolute
