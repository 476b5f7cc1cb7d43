#include "core/geometry/repair/overlap.h"

#include "core/base/quoting.h"
#include "core/geometry/boolean.h"

#include <algorithm>

namespace evolute {
namespace {

enum class Contact { Apart, Attached, Enclosed };

Contact contactOf(const Mesh& larger, const Box& bounds, const Mesh& body)
{
    const Box own = boundsOf(body);
    if (bounds.exteriorDistance(own) > 1e-9 * bounds.sizes().norm())
        return Contact::Apart;
    const Mesh both = combined({{&larger}, {&body}});
    if (volumeOf(both) - volumeOf(larger) < 1e-6 * volumeOf(body))
        return Contact::Enclosed;
    const double area = surfaceAreaOf(body);
    return surfaceAreaOf(both) - surfaceAreaOf(larger) < (1 - 1e-6) * area ? Contact::Attached
                                                                           : Contact::Apart;
}

/// Puts the largest first, and tells how each meets those before it.
std::vector<Contact> contactsOf(std::vector<Mesh>& bodies, Warnings& warnings)
{
    std::vector<std::pair<double, Mesh>> byVolume;
    for (Mesh& body : bodies) {
        const double volume = volumeOf(body);
        byVolume.emplace_back(volume, std::move(body));
    }
    std::ranges::stable_sort(byVolume, std::greater{}, &std::pair<double, Mesh>::first);
    bodies.clear();
    std::vector<Box> bounds;
    std::vector<Contact> contacts;
    for (auto& [volume, body] : byVolume) {
        const Box own = boundsOf(body);
        Contact contact = Contact::Apart;
        for (std::size_t i = 0; i < bodies.size() && contact != Contact::Enclosed; ++i)
            if (contact == Contact::Apart || bounds[i].contains(own))
                contact = std::max(contact, contactOf(bodies[i], bounds[i], body));
        if (contact == Contact::Enclosed) {
            warnings << Text::tr("left out a body of %1 that lies inside another")
                            .arg(quoted(Quantity::Volume, volume));
            continue;
        }
        bodies.push_back(std::move(body));
        bounds.push_back(own);
        contacts.push_back(contact);
    }
    return contacts;
}

Mesh together(const std::vector<Mesh>& bodies, bool touching)
{
    Mesh all;
    std::vector<Operand> operands;
    for (const Mesh& body : bodies) {
        operands.push_back({&body});
        if (!touching)
            append(all, body);
    }
    return touching ? sealed(combined(operands)) : all;
}

} // namespace

Mesh united(const std::vector<Mesh>& bodies)
{
    return together(bodies, bodies.size() > 1);
}

Mesh joinedBodies(std::vector<Mesh> bodies, Warnings& warnings)
{
    const std::vector<Contact> contacts = contactsOf(bodies, warnings);
    return together(bodies, std::ranges::count(contacts, Contact::Attached) > 0);
}

HullAndAttachments sortedBodies(std::vector<Mesh> bodies, Warnings& warnings)
{
    const std::vector<Contact> contacts = contactsOf(bodies, warnings);
    const double third = volumeOf(bodies.front()) / 3;
    const double middle = boundsOf(bodies.front()).center().z();
    std::vector<Mesh> hulls;
    HullAndAttachments sorted;
    bool touching = false;
    for (std::size_t i = 0; i < bodies.size(); ++i) {
        const bool isHull = contacts[i] == Contact::Apart ||
                            (volumeOf(bodies[i]) > third && boundsOf(bodies[i]).min().z() < middle);
        touching = touching || (isHull && contacts[i] == Contact::Attached);
        (isHull ? hulls : sorted.attached).push_back(std::move(bodies[i]));
    }
    sorted.hull = together(hulls, touching);
    return sorted;
}

} // namespace evolute
