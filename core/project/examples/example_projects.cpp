#include "core/base/quoting.h"
#include "core/numerics/steps.h"
#include "core/project/examples/outfit.h"

#include <algorithm>

namespace evolute {

Project newProject(const HullForm& form, const MainDimensions& dimensions)
{
    Project project;
    project.name = form.title();
    project.hull.offsets = offsetsOf(form, dimensions);
    if (!(dimensions.draft > 0 && dimensions.draft < dimensions.depth))
        throw Error(Text::tr("the draught must lie between zero and the depth, %1")
                        .arg(quoted(Quantity::Length, dimensions.depth)));
    project.perpendiculars = Perpendiculars{0, dimensions.length};
    project.designDraft = project.condition.amount = dimensions.draft;
    project.condition.kg = roundToDigits(form.kg * dimensions.depth / form.usual.depth, 3);
    outfit(project, form.key,
           Vec3(dimensions.length / form.usual.length, dimensions.breadth / form.usual.breadth,
                dimensions.depth / form.usual.depth));
    return project;
}

Project exampleProject(const QString& key)
{
    return newProject(hullForm(key), hullForm(key).usual);
}

bool isUntouchedExample(const Project& project)
{
    return std::ranges::any_of(hullForms(), [&](const HullForm& form) {
        if (form.title() != project.name)
            return false;
        Project example = exampleProject(form.key);
        example.units = project.units;
        return example == project;
    });
}

} // namespace evolute
