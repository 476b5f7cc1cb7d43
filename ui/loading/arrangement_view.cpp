#include "ui/loading/arrangement_view.h"

#include "core/geometry/polygon.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace evolute {

ArrangementView::ArrangementView(LoadStudy& study) : Canvas(tr("Profile and plan")), m_study(study)
{
    connect(&study, &LoadStudy::changed, this, &ArrangementView::follow);
    connect(&study.document(), &Document::replaced, this, &Canvas::resetView);
}

void ArrangementView::highlight(int tank)
{
    m_highlighted = tank;
    update();
}

void ArrangementView::follow()
{
    const LoadStudy::Outcome& outcome = m_study.outcome();
    setMessage(outcome.spaces               ? QString()
               : !outcome.problem.isEmpty() ? sentence(outcome.problem)
                                            : m_study.results().problem());
    if (!outcome.spaces)
        return;
    m_layout = arrangement().layoutFor(size().shrunkBy({16, 16, 16, 16}));
    setFrame(m_layout.frame);
}

Arrangement ArrangementView::arrangement() const
{
    const LoadStudy::Outcome& outcome = m_study.outcome();
    const LoadedCase* loaded = m_study.currentCase();
    return {*outcome.spaces,
            outcome.profile,
            outcome.plan,
            m_study.project().topsides,
            loaded ? &outcome.loading.cases[m_study.current()] : nullptr,
            loaded,
            m_highlighted};
}

void ArrangementView::draw(QPainter& painter, Labels& labels)
{
    if (m_study.outcome().spaces)
        arrangement().draw(painter, labels, m_layout, transform(), width());
}

void ArrangementView::resizeEvent(QResizeEvent* /*event*/)
{
    follow();
}

QStringList ArrangementView::readOut(const QPointF& world) const
{
    const LoadStudy::Outcome& outcome = m_study.outcome();
    if (!outcome.spaces)
        return {};
    const Units& units = m_study.units();
    const bool isPlan =
        m_layout.isSideBySide ? world.x() > frame().center().x() : world.y() < m_layout.seaBed;
    const Vec2 point = Vec2(world.x(), world.y()) -
                       (isPlan ? Vec2(m_layout.planOrigin.x(), m_layout.planOrigin.y()) : Vec2::Zero());
    const auto isNear = [&](double x, double y, double z) {
        return (Vec2(x, isPlan ? y : z) - point).norm() * scale() < 9;
    };
    QStringList lines;
    for (const Weight& weight : arrangement().placedWeights())
        if (isNear(*weight.lcg, weight.tcg.value_or(0), *weight.vcg))
            lines << weight.name + ": " + units.text(Quantity::Mass, weight.mass);
    for (const Opening& opening : m_study.project().topsides.openings)
        if (std::ranges::any_of(opening.points(),
                                [&](const Vec3& at) { return isNear(at.x(), at.y(), at.z()); }))
            lines << tr("Opening: %1").arg(opening.name);
    for (std::size_t i = 0; i < outcome.spaces->spaces.size(); ++i)
        if (const TankSpace& space = outcome.spaces->spaces[i];
            encloses(isPlan ? space.plan : space.profile, point))
            lines << outcome.loading.tanks[i].name +
                         (m_study.currentCase()
                              ? ": " + units.text(Quantity::Percent,
                                                  outcome.loading.cases[m_study.current()].fills[i])
                              : QString());
    return lines << (isPlan ? tr("x %1, y %2") : tr("x %1, z %2"))
                        .arg(units.text(Quantity::Length, point.x()),
                             units.text(Quantity::Length, point.y()));
}

} // namespace evolute
