#include "core/project/variants.h"

#include <algorithm>

namespace evolute {

namespace {

QString freeVariantName(const Project& project, const QString& name, int own = -1)
{
    const QString plain = name.simplified();
    if (plain.isEmpty())
        throw Error(Text::tr("a variant needs a name"));
    for (int i = 0; i < std::ssize(project.variants); ++i)
        if (i != own && project.variants[i].name == plain)
            throw Error(Text::tr("there is already a variant named “%1”").arg(plain));
    return plain;
}

} // namespace

bool Variant::operator==(const Variant& other) const
{
    return name == other.name && (ship == other.ship || (ship && other.ship && *ship == *other.ship));
}

Variant::Ship shipOf(const Project& project)
{
    return {project.hull,     project.perpendiculars, project.designDraft, project.condition,
            project.topsides, project.particulars,    project.loading};
}

int variantInUse(const Project& project)
{
    const auto found = std::ranges::find(project.variants, nullptr, &Variant::ship);
    return found == project.variants.end() ? -1 : static_cast<int>(found - project.variants.begin());
}

void addVariant(Project& project, const QString& name)
{
    if (!project.hasHull())
        throw Error(Text::tr("this ship has no hull"));
    std::vector<Variant>& variants = project.variants;
    const QString plain = freeVariantName(project, name);
    if (variants.empty())
        variants.push_back(
            {plain == Text::tr("Original") ? Text::tr("Variant %1").arg(1) : Text::tr("Original")});
    variants[variantInUse(project)].ship = std::make_shared<const Variant::Ship>(shipOf(project));
    variants.push_back({plain});
}

void useVariant(Project& project, int index)
{
    const std::shared_ptr<const Variant::Ship> ship = project.variants.at(index).ship;
    if (!ship)
        return;
    project.variants[variantInUse(project)].ship = std::make_shared<const Variant::Ship>(shipOf(project));
    project.variants[index].ship.reset();
    project.hull = ship->hull;
    project.perpendiculars = ship->perpendiculars;
    project.designDraft = ship->designDraft;
    project.condition = ship->condition;
    project.topsides = ship->topsides;
    project.particulars = ship->particulars;
    project.loading = ship->loading;
}

void renameVariant(Project& project, int index, const QString& name)
{
    project.variants.at(index).name = freeVariantName(project, name, index);
}

void removeVariant(Project& project, int index)
{
    if (index == variantInUse(project) && project.variants.size() > 1)
        useVariant(project, index > 0 ? index - 1 : 1);
    project.variants.erase(project.variants.begin() + index);
    if (project.variants.size() == 1)
        project.variants.clear();
}

} // namespace evolute
