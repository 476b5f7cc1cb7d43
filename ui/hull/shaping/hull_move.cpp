#include "ui/hull/shaping/hull_move.h"

namespace evolute {

HullMove::HullMove(Document& document, QString name, const Locks& locks, Value x, Gesture gesture)
    : m_document(&document), m_name(std::move(name)), m_before(document.project().hull), m_locks(locks),
      m_x(x), m_gesture(gesture)
{
}

QString HullMove::apply(const std::function<void(Offsets&)>& change)
{
    QString note;
    HullShape shape = m_before;
    change(shape.offsets);
    validate(shape.offsets);
    if (m_locks.holdsAny() && shape != m_before) {
        if (const Project& project = m_document->project(); !m_reshaper) {
            const Hull hull(m_before, project.perpendiculars);
            const Hydrostatics present =
                hydrostaticsAt(hull, hull.waterplane(project.designDraft), project.density);
            m_reshaper.emplace(m_before, project.perpendiculars, project.density, m_locks.targetsFor(present),
                               m_x);
        }
        Reshaped held = m_reshaper->solve(shape);
        if (!held.shortfall.isEmpty())
            throw Error(Text::tr("the locks cannot hold through that move: %1").arg(held.shortfall));
        shape = std::move(held.shape);
        note = Text::tr("To hold what is locked, the rest of the hull moved by up to %1.")
                   .arg(m_document->units().text(Quantity::Length, held.greatestMove));
    }
    m_document->edit(
        m_name, [&](Project& project) { project.hull = std::move(shape); }, m_gesture);
    return note;
}

void HullMove::cancel()
{
    m_document->edit(
        m_name, [&](Project& project) { project.hull = m_before; }, m_gesture);
}

QString stoppedShortNote()
{
    return Text::tr("The move stopped where the hull would cross itself, the centreline or the next handle.");
}

} // namespace evolute
