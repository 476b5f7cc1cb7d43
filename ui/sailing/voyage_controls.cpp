#include "ui/sailing/voyage_controls.h"

#include "core/sailing/ocean/download.h"
#include "core/sailing/ocean/utc.h"
#include "ui/document/records.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/fields/text_field.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/text_labels.h"

#include <QAction>
#include <QDir>
#include <QLabel>
#include <QMenu>
#include <QStandardPaths>
#include <QToolButton>

namespace evolute {

VoyageControls::VoyageControls(VoyageStudy& study) : m_study(study), m_downloader(tr("Downloading"), this)
{
    addPlan();
    addStarts();
    addData();
    connect(&study.boat().document(), &Document::replaced, &m_downloader, &Worker::discard);
    connect(&study, &VoyageStudy::openingFailed, this,
            [this](const QString& problem) { showProblem(*this, tr("Open wind and current"), problem); });
}

void VoyageControls::editPlan(const QString& title, const std::function<void(VoyagePlan&)>& change)
{
    m_study.boat().edit(Text::tr("Change %1").arg(title), [&](Sailing& sailing) { change(sailing.plan); });
}

void VoyageControls::addPlan()
{
    QLabel* boat = wrappedLabel({}, "heading");
    boat->setToolTip(tr("The boat is chosen on the Polar tab"));
    connect(&m_study.boat(), &PolarStudy::modelChanged, boat,
            [=, this] { boat->setText(m_study.boat().name()); });
    add(boat);
    for (const auto end : {&VoyagePlan::from, &VoyagePlan::to}) {
        const QString title = end == &VoyagePlan::from ? tr("From") : tr("To");
        auto* field =
            new TextField(title, tr("Latitude and longitude, as 27.5, -19 or 27°30'N 19°W"),
                          [=, this](const QString& text) {
                              editPlan(title, [&](VoyagePlan& plan) { plan.*end = parsePosition(text); });
                          });
        connect(&m_study.boat(), &PolarStudy::modelChanged, field,
                [=, this] { field->setText(positionText(m_study.plan().*end)); });
        add(field);
    }
    auto* start =
        new TextField(tr("Start"), tr("Year-month-day and time, in UTC"), [this](const QString& text) {
            editPlan(tr("Start"), [&](VoyagePlan& plan) { plan.start = parseMoment(text); });
        });
    connect(&m_study.boat(), &PolarStudy::modelChanged, start,
            [=, this] { start->setText(momentText(m_study.plan().start) + " UTC"); });
    add(start);
    addNumber({"duration", tr("Maximum duration"), Quantity::Days}, &VoyagePlan::duration, checkPositive);
    addNumber({"trim_interval", tr("Time between trims"), Quantity::Hours,
               tr("Between trims the boat keeps its angle to the wind, and turns when the wind turns")},
              &VoyagePlan::trimInterval, checkNotNegative, tr("always"));
    addNumber({"arrival_radius", tr("Arrival distance"), Quantity::SeaDistance,
               tr("The boat has arrived when it is this near to the destination")},
              &VoyagePlan::arrivalRadius, checkPositive);
}

void VoyageControls::addNumber(const Column& column, double VoyagePlan::*member, void (*check)(double),
                               const QString& zero)
{
    auto* field = new NumberField(column);
    field->setUnitRoom("nmi");
    field->setCheck(check);
    field->setPlaceholder(zero);
    connect(field, &NumberField::edited, this, [=, this](Value value) {
        editPlan(column.title, [&](VoyagePlan& plan) { plan.*member = value.value_or(0); });
    });
    connect(&m_study.boat(), &PolarStudy::modelChanged, field, [=, this] {
        field->setValue(m_study.plan().*member > 0 ? Value(m_study.plan().*member) : Value(),
                        m_study.boat().units());
    });
    add(field);
}

void VoyageControls::addStarts()
{
    addHeading(tr("Many start dates"));
    auto* count = new NumberField({"starts", tr("Number of starts"), Quantity::Count,
                                   tr("The number of voyages, from the start date onwards")});
    count->setUnitRoom("nmi");
    count->setCheck([](double value) {
        if (value < 1 || value > 2000 || value != std::floor(value))
            throw Error(tr("give a whole number from 1 to 2000"));
    });
    connect(count, &NumberField::edited, this, [this](Value value) {
        editPlan(tr("Number of starts"), [&](VoyagePlan& plan) { plan.starts = static_cast<int>(*value); });
    });
    connect(&m_study.boat(), &PolarStudy::modelChanged, count,
            [=, this] { count->setValue(m_study.plan().starts, m_study.boat().units()); });
    add(count);
    addNumber({"start_interval", tr("Time between starts"), Quantity::Days}, &VoyagePlan::startInterval,
              checkPositive);
}

void VoyageControls::addData()
{
    addHeading(tr("Wind and current"));
    auto* open = new QAction(tr("Open data…"), this);
    open->setToolTip(tr("NetCDF files of wind, current or both. Choose all the files of a series together"));
    connect(open, &QAction::triggered, this, [this] {
        if (const QStringList paths = askToOpen(*this, tr("Open wind and current"),
                                                {tr("NetCDF (*.nc *.nc4 *.cdf)"), tr("All files (*)")});
            !paths.isEmpty())
            m_study.openData(paths);
    });
    auto* fetch = new QAction(tr("Download data…"), this);
    fetch->setToolTip(tr("From Copernicus Marine, for this voyage's area and dates"));
    connect(fetch, &QAction::triggered, this, &VoyageControls::downloadData);
    auto* forget = new QAction(tr("Back to the synthetic ocean"), this);
    connect(forget, &QAction::triggered, this, [this] {
        m_study.boat().edit(tr("Close the data"),
                            [](Sailing& sailing) { sailing.windFiles = sailing.currentFiles = {}; });
    });
    QLabel* sources = wrappedLabel({}, "muted");
    sources->setObjectName("sources");
    QToolButton* back = strongButton(forget);
    add(sources);
    for (QToolButton* button : {strongButton(open), strongButton(fetch), back}) {
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        add(button);
    }

    connect(&m_study, &VoyageStudy::changed, this, [=, this] {
        const VoyageStudy::Outcome& outcome = m_study.outcome();
        const QStringList& winds = outcome.source.windFiles;
        const QStringList& currents = outcome.source.currentFiles;
        const auto name = [](const QStringList& files, const QString& none) {
            return files.isEmpty()     ? none
                   : files.size() == 1 ? QFileInfo(files[0]).fileName()
                                       : tr("%1 files").arg(files.size());
        };
        QStringList lines{
            tr("Wind: %1").arg(name(winds, tr("synthetic"))),
            tr("Current: %1").arg(name(currents, winds.isEmpty() ? tr("synthetic") : tr("none")))};
        if (outcome.ocean && std::isfinite(outcome.ocean->extent().first) &&
            !outcome.ocean->extent().isEmpty())
            lines << tr("%1 to %2")
                         .arg(momentText(outcome.ocean->extent().first).left(10),
                              momentText(outcome.ocean->extent().last).left(10));
        sources->setText(lines.join('\n'));
        back->setVisible(!winds.isEmpty() || !currents.isEmpty());
    });
}

void VoyageControls::downloadData()
{
    const QString title = tr("Download data");
    try {
        const QString client = copernicusClient();
        const std::vector<DataRequest> requests = requestsFor(m_study.plan());
        const QString folder =
            QDir(QStandardPaths::writableLocation(QStandardPaths::CacheLocation)).filePath("ocean");
        double bytes = 0;
        for (const DataRequest& request : requests)
            bytes += QFileInfo::exists(QDir(folder).filePath(request.fileName())) ? 0 : request.bytes();
        if (bytes > 0 &&
            !confirm(*this, title,
                     tr("Download wind and current for %1?\n\nThat is up to about %2. It is kept in %3.")
                         .arg(requests[0].extent.text(),
                              QLocale().formattedDataSize(static_cast<qint64>(bytes), 1,
                                                          QLocale::DataSizeSIFormat),
                              QDir::toNativeSeparators(folder))))
            return;
        m_downloader.request(
            [=](const Cancellation& cancellation) {
                Warnings warnings;
                const QStringList paths = download(requests, client, folder, warnings, cancellation);
                return std::pair(paths, warnings);
            },
            [this](const std::pair<QStringList, Warnings>& got) { m_study.openData(got.first, got.second); },
            [this, title](const QString& problem) {
                if (problem != Worker::tr("cancelled"))
                    showProblem(*this, title, problem);
            });
    } catch (const Error& error) {
        showProblem(*this, title, error.message());
    }
}

} // namespace evolute
