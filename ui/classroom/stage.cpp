#include "ui/classroom/stage.h"

#include "ui/document/swap.h"
#include "ui/widgets/text_labels.h"

namespace evolute {

Stage::Stage(Document& document, Results& results, QObject* parent)
    : QObject(parent), m_document(document), m_results(results),
      m_worker(tr("Heeling the ship through a full turn"), this)
{
    m_history.setUndoLimit(500);
    connect(&document, &Document::replaced, this, [this] {
        m_otherShip = true;
        for (std::optional<Exhibit>& left : m_leftTopics)
            if (left && needsHull(*left))
                left.reset();
    });
}

void Stage::edit(const QString& name, const std::function<void(Exhibit&)>& change, Gesture gesture)
{
    Exhibit after = m_exhibit;
    change(after);
    emit edited();
    if (after == m_exhibit)
        emit changed(); // a control may have to go back to what stands
    else
        m_history.push(new Swap<Exhibit>(name, m_exhibit, std::move(after), gesture,
                                         [this](const Exhibit& exhibit, Gesture) {
                                             emit edited();
                                             show(exhibit);
                                         }));
}

void Stage::exchangeBody(const std::function<void(Exhibit&)>& change)
{
    edit(tr("Change the body"), [&](Exhibit& exhibit) {
        change(exhibit);
        fitLoading(exhibit, m_exhibit, hull(), project().designDraft, project().condition.kg);
    });
}

void Stage::chooseTopic(Exhibit::Topic topic)
{
    m_leftTopics[static_cast<int>(m_exhibit.topic)] = m_exhibit;
    edit(tr("Change the topic"), [&](Exhibit& exhibit) {
        const std::optional<Exhibit>& left = m_leftTopics[static_cast<int>(topic)];
        exhibit = left.value_or(firstExhibit(topic));
        if (!left && needsHull(exhibit))
            fitLoading(exhibit, exhibit, hull(), project().designDraft, project().condition.kg);
    });
}

void Stage::setHeel(double heel, Gesture gesture)
{
    if (m_exhibit.isTabulated())
        heel = std::clamp(heel, m_exhibit.ship->rows.front().heel, m_exhibit.ship->rows.back().heel);
    edit(
        tr("Change the heel"),
        [heel](Exhibit& exhibit) {
            exhibit.heel = withinTurn(heel);
            exhibit.rests = false;
        },
        gesture);
}

void Stage::stepHeel(int way)
{
    constexpr double step = 5 * degree;
    const double heel = trial() ? trial()->turn : m_exhibit.heel;
    if (!m_exhibit.isInProfile())
        setHeel(step * (way > 0 ? std::floor(heel / step + 1.001) : std::ceil(heel / step - 1.001)));
}

void Stage::show(const Exhibit& exhibit)
{
    const bool sameBody = floatsAlike(std::exchange(m_exhibit, exhibit), exhibit);
    if (sameBody && m_floater)
        place();
    else
        refloat();
}

void Stage::followHull()
{
    if (hull() && std::exchange(m_otherShip, false) && needsHull(m_exhibit))
        fitLoading(m_exhibit, m_exhibit, hull(), project().designDraft, project().condition.kg);
    if (!m_floater || (needsHull(m_exhibit) && m_floatedHull != m_results.hull()))
        refloat();
    else
        place();
}

void Stage::refloat()
{
    const auto fail = [this](const QString& problem) {
        m_problem = sentence(problem);
        place();
    };
    m_floatedHull = m_results.hull();
    if (m_exhibit.topic == Exhibit::Topic::Ship && needsHull(m_exhibit) && hull()) {
        m_worker.request(
            [exhibit = m_exhibit, ship = m_floatedHull](const Cancellation&) {
                return std::make_shared<const Floater>(floaterOf(exhibit, ship));
            },
            [this, exhibit = m_exhibit](const std::shared_ptr<const Floater>& floater) {
                adopt(floater, exhibit);
            },
            fail);
        return place();
    }
    m_worker.discard();
    if (!m_exhibit.isFloater())
        return place();
    try {
        adopt(std::make_shared<const Floater>(floaterOf(m_exhibit, m_floatedHull)), m_exhibit);
    } catch (const Error& error) {
        fail(error.message());
    }
}

void Stage::adopt(std::shared_ptr<const Floater> floater, const Exhibit& source)
{
    m_floater = std::move(floater);
    m_floaterExhibit = source;
    m_problem.clear();
    m_equilibriaG.reset();
    place();
}

void Stage::place()
{
    if (!m_exhibit.isFloater()) {
        m_problem.clear();
        m_floatedHull = m_results.hull();
    }
    try {
        settle(project().units);
    } catch (const Error& error) {
        m_problem = sentence(error.message());
    }
    emit changed();
}

} // namespace evolute
