#include "ui/sailing/voyage_study.h"

#include "core/sailing/ocean/file_field.h"

#include <QFileInfo>

namespace evolute {
namespace {

/// What has not changed since `last` is taken from it.
std::shared_ptr<const VoyageStudy::Outcome> voyageOutcome(VoyageStudy::Outcome outcome,
                                                          const VoyageStudy::Outcome& last,
                                                          const Cancellation& cancellation)
{
    const Sailing& sailing = outcome.source;
    try {
        if (last.ocean && sailing.windFiles == last.source.windFiles &&
            sailing.currentFiles == last.source.currentFiles)
            std::tie(outcome.ocean, outcome.oceanWarnings) = std::tie(last.ocean, last.oceanWarnings);
        else
            outcome.ocean = openOcean(sailing.windFiles, sailing.currentFiles, true, outcome.oceanWarnings);
        if (sailing.table)
            outcome.polar = std::make_shared<const Propulsion>(*sailing.table);
        else if (outcome.model && last.model && last.polar && *outcome.model == *last.model)
            outcome.polar = last.polar;
        else if (outcome.model)
            outcome.polar = std::make_shared<const Propulsion>(speedPolarOf(*outcome.model, cancellation));
        if (outcome.polar)
            outcome.voyages =
                sail(sailing.plan, *outcome.polar, *outcome.ocean, outcome.warnings, cancellation);
    } catch (const Error& error) {
        outcome.problem = error.message();
    }
    return std::make_shared<const VoyageStudy::Outcome>(std::move(outcome));
}

} // namespace

VoyageStudy::VoyageStudy(PolarStudy& boat, QObject* parent)
    : QObject(parent), m_boat(boat), m_worker(tr("Sailing"), this), m_opener(tr("Opening the data"), this)
{
    m_timer.setInterval(30);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        const double whole = chosen() ? chosen()->duration() : 0;
        setElapsed(elapsed() + whole * static_cast<double>(m_clock.restart()) / 15'000);
        if (elapsed() >= whole)
            setPlaying(false);
    });
    connect(&boat.document(), &Document::replaced, &m_opener, &Worker::discard);
}

void VoyageStudy::update()
{
    const auto show = [this](const std::shared_ptr<const Outcome>& outcome) {
        m_outcome = outcome;
        emit changed();
        emit timeChanged();
    };
    Outcome wanted{.source = m_boat.sailing(), .model = m_boat.model()};
    if (wanted.model)
        wanted.warnings = wanted.model->warnings(0);
    else if (!wanted.source.table)
        wanted.problem = m_boat.problem();
    m_worker.request(
        [wanted, last = m_outcome](const Cancellation& cancellation) {
            return voyageOutcome(wanted, *last, cancellation);
        },
        show,
        [this, show](const QString& problem) {
            Outcome failed = *m_outcome;
            failed.voyages.clear();
            failed.problem = problem;
            show(std::make_shared<const Outcome>(failed));
        });
}

int VoyageStudy::chosenIndex() const
{
    return std::min(m_chosen, static_cast<int>(m_outcome->voyages.size()) - 1);
}

const Voyage* VoyageStudy::chosen() const
{
    return chosenIndex() < 0 ? nullptr : &m_outcome->voyages[chosenIndex()];
}

void VoyageStudy::choose(int index)
{
    m_chosen = std::max(index, 0);
    emit changed();
    emit timeChanged();
}

double VoyageStudy::elapsed() const
{
    return chosen() ? std::min(m_elapsed, chosen()->duration()) : 0;
}

double VoyageStudy::moment() const
{
    return (chosen() ? chosen()->track.front().moment : plan().start) + elapsed();
}

void VoyageStudy::setElapsed(double elapsed)
{
    m_elapsed = chosen() && elapsed < chosen()->duration() ? std::max(elapsed, 0.0) : INFINITY;
    emit timeChanged();
}

void VoyageStudy::setPlaying(bool playing)
{
    if (playing && chosen() && elapsed() >= chosen()->duration())
        m_elapsed = 0;
    m_clock.start();
    if (playing)
        m_timer.start();
    else
        m_timer.stop();
    emit timeChanged();
}

void VoyageStudy::openData(const QStringList& paths, const Warnings& notes)
{
    QStringList whole;
    for (const QString& path : paths)
        whole << QFileInfo(path).absoluteFilePath();
    m_opener.request(
        [whole, before = m_boat.sailing()](const Cancellation&) { return withData(before, whole); },
        [this, notes](const Sailing& after) {
            m_notedFiles = after.windFiles + after.currentFiles;
            m_notes = notes;
            m_outcome = std::make_shared<const Outcome>(); // a file of the same name may be new
            m_boat.edit(tr("Open wind and current"), [&](Sailing& sailing) {
                std::tie(sailing.windFiles, sailing.currentFiles, sailing.plan) =
                    std::tie(after.windFiles, after.currentFiles, after.plan);
            });
            update();
        },
        [this](const QString& problem) { emit openingFailed(problem); });
}

Warnings VoyageStudy::notes() const
{
    const Sailing& source = m_outcome->source;
    return (source.windFiles + source.currentFiles == m_notedFiles ? m_notes : Warnings()) +
           m_outcome->oceanWarnings + m_outcome->warnings;
}

} // namespace evolute
