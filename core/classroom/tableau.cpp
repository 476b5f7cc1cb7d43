#include "core/classroom/tableau.h"

#include "core/base/text.h"
#include "core/classroom/experiments/dials.h"
#include "core/classroom/integration_lesson.h"
#include "core/classroom/swing.h"

namespace evolute {

Tableau::Tableau(const Exhibit& exhibit, std::shared_ptr<const Hull> hull, UnitSystem system)
    : m_exhibit(exhibit), m_floatedHull(std::move(hull))
{
    if (exhibit.isFloater())
        m_floater = std::make_shared<const Floater>(floaterOf(exhibit, m_floatedHull));
    settle(system);
}

Tableau Tableau::with(const Exhibit& exhibit) const
{
    Tableau other =
        floatsAlike(exhibit, m_exhibit) ? *this : Tableau(exhibit, m_floatedHull, m_units.system());
    other.m_isAsking = m_isAsking;
    if (other.m_exhibit != exhibit) {
        other.m_exhibit = exhibit;
        other.settle(m_units.system());
    }
    return other;
}

void Tableau::settle(UnitSystem system)
{
    const bool isAfloat = m_floater && m_exhibit.isFloater();
    const bool isExperiment = m_exhibit.topic == Exhibit::Topic::Experiment;
    m_units = Units::display(system, isAfloat       ? 10 * m_floater->bounds.sizes().maxCoeff()
                                     : isExperiment ? m_exhibit.length
                                                    : 30);
    if (isAfloat) {
        m_now = m_floater->curves.at(m_exhibit.heel);
        if (std::exchange(m_equilibriaG, m_exhibit.g()) != m_exhibit.g())
            m_equilibria = m_floater->isTabulated ? std::vector<Equilibrium>()
                                                  : equilibriaOf(m_floater->curves, m_exhibit.g());
    }
    m_trial.reset();
    if (isExperiment)
        m_trial = trialOf(m_exhibit);
}

std::vector<double> Tableau::swing() const
{
    if (m_trial && !m_exhibit.isInProfile() && !m_exhibit.rests &&
        m_exhibit.experiment != Exhibit::Experiment::Gust)
        return swingOfBarge(m_exhibit);
    if (m_exhibit.isFloater() && m_floater && !m_floater->isTabulated)
        return swingToRest(m_floater->curves, m_exhibit.g(), m_exhibit.heel);
    return {};
}

std::vector<ResultTable::Figure> Tableau::figures() const
{
    using enum Quantity;
    std::vector<ResultTable::Figure> all;
    const auto add = [&](const char* key, const QString& title, Quantity quantity, double value) {
        all.push_back({{key, title, quantity}, value});
    };
    add("draft", Text::tr("Draught"), Length, m_exhibit.draft);
    add("kg", Text::tr("KG"), Length, m_exhibit.kg);
    if (m_exhibit.topic == Exhibit::Topic::Integration) {
        const LessonWaterline line = lessonWaterline(m_exhibit, floatedHull());
        Warnings none;
        const WaterlineFigures found =
            integrateWaterline(line.ordinates(m_exhibit.intervals), m_exhibit.rule, none);
        for (const RuleComparison& one : compareWithExact(line, found, m_exhibit.draft, m_exhibit.kg))
            all.push_back({one.column, one.found});
    } else if (m_trial) {
        add("length", Text::tr("Length"), Length, m_exhibit.length);
        add("depth", Text::tr("Depth"), Length, m_exhibit.depth);
        if (m_exhibit.experiment != Exhibit::Experiment::Ballast)
            add("breadth", Text::tr("Breadth"), Length, m_exhibit.breadth);
        for (const Dial& dial : dialsOf(m_exhibit))
            all.push_back({dial.column, m_exhibit.*dial.member()});
        all.insert(all.end(), m_trial->figures.begin(), m_trial->figures.end());
    } else if (m_floater && m_exhibit.isFloater()) {
        const Centres& upright = m_floater->upright;
        add("breadth", Text::tr("Breadth"), Length, m_floater->bounds.sizes().x());
        add("depth", Text::tr("Depth"), Length, m_floater->bounds.sizes().y());
        add("heel", Text::tr("Heel"), Angle, m_now.heel);
        add("gz", Text::tr("GZ"), Length, m_now.gz(m_exhibit.g()));
        add("kn", Text::tr("KN"), Length, m_now.gz(Vec2::Zero()));
        if (upright.heel == 0) {
            add("kb", Text::tr("KB"), Length, upright.b.y());
            add("bm0", Text::tr("BM₀"), Length, upright.bm);
            add("km", Text::tr("KM"), Length, upright.m().y());
            add("gm0", Text::tr("GM₀"), Length, upright.gm(m_exhibit.g()));
        }
        add("bm", Text::tr("BMφ"), Length, m_now.bm);
        add("gm", Text::tr("GMφ"), Length, m_now.gm(m_exhibit.g()));
        if (const std::vector<double> frames = swing(); !frames.empty())
            add("rest", Text::tr("Heel at rest"), Angle, frames.back());
    }
    return all;
}

} // namespace evolute
