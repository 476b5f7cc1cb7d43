#include "ui/classroom/body_chooser.h"

#include "core/classroom/section_shapes.h"
#include "core/digitizer/results/trace_results.h"
#include "core/hydrostatics/floating_section.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/centres_reader.h"
#include "core/io/tables/figure_reader.h"
#include "core/io/tables/waterline_reader.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/file_dialogs.h"

#include <QFileInfo>

namespace evolute {

BodyChooser::BodyChooser(Stage& stage) : m_stage(stage)
{
    setAccessibleName(tr("Body"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMaxVisibleItems(20);
    connect(this, &QComboBox::activated, this, [this](int index) {
        const Offer offer = m_offers[index];
        if (!offer.isPresent)
            offer.choose();
        follow();
    });
    connect(&stage, &Stage::changed, this, &BodyChooser::follow);
}

void BodyChooser::follow()
{
    const Exhibit::Topic topic = m_stage.exhibit().topic;
    setVisible(topic != Exhibit::Topic::Rectangle);
    const std::vector<Offer> offers = topic == Exhibit::Topic::Ship          ? ships()
                                      : topic == Exhibit::Topic::Integration ? waterlines()
                                      : topic == Exhibit::Topic::Experiment  ? experiments()
                                                                             : shapes();
    QStringList names;
    for (const Offer& offer : offers)
        names << offer.name;
    setItems(*this, names);
    m_offers = offers;
    setCurrentIndex(static_cast<int>(std::ranges::find_if(offers, &Offer::isPresent) - offers.begin()));
}

void BodyChooser::takeFigure(const Outline& outline)
{
    m_stage.exchangeBody([&](Exhibit& exhibit) {
        exhibit.shape = Exhibit::Shape::Figure;
        exhibit.outline = outline;
    });
}

std::vector<BodyChooser::Offer> BodyChooser::shapes()
{
    const QStringList names{tr("Rectangle"),
                            tr("Triangle"),
                            tr("Trapezoid"),
                            tr("Circle"),
                            tr("Ellipse"),
                            tr("Twin hulls"),
                            tr("A station of the open hull"),
                            tr("A polygon to reshape")};
    std::vector<Offer> offers;
    for (int i = 0; i < names.size(); ++i) {
        const auto shape = static_cast<Exhibit::Shape>(i);
        offers.push_back({names[i], m_stage.exhibit().shape == shape, [this, shape] {
                              m_stage.exchangeBody([&](Exhibit& exhibit) {
                                  exhibit.outline = shape == Exhibit::Shape::Polygon
                                                        ? Outline{editablePolygon(m_stage.floater()->outline)}
                                                        : Outline();
                                  exhibit.shape = shape;
                              });
                          }});
    }
    if (m_stage.exhibit().shape == Exhibit::Shape::Figure)
        offers.push_back({tr("Your figure"), true, {}});

    const std::vector<Scan>& scans = m_stage.project().scans;
    for (std::size_t scan = 0; scan < scans.size(); ++scan) {
        for (std::size_t index = 0; index < scans[scan].traces.size(); ++index) {
            if (const Trace& trace = scans[scan].traces[index]; trace.kind == Trace::Kind::Figure) {
                offers.push_back(
                    {tr("Traced: %1").arg(trace.name), false, [this, scan, index] {
                         const Scan& source = m_stage.project().scans[scan];
                         try {
                             tracedFigure(source, source.traces[index]); // says what is wrong with it
                             takeFigure(standingOnOrigin(tracedRings(source, source.traces[index]),
                                                         *lengthUnit(source.unit)));
                         } catch (const Error& error) {
                             showProblem(*this, source.traces[index].name, error.message());
                         }
                     }});
            }
        }
    }
    offers.push_back(
        {tr("From a table of corners…"), false, [this] {
             openOne(
                 *this, tr("Open a section"), tableFilters(),
                 [this](const QString& path, Warnings& warnings) {
                     const Outline rings = readTable(path, {}, warnings, readRings);
                     if (std::ranges::any_of(rings, [](const Polyline2& ring) { return ring.size() < 3; }))
                         throw Error(tr("%1: a section needs at least three corners").arg(path));
                     takeFigure(standingOnOrigin(rings, 1));
                 });
         }});
    return offers;
}

std::vector<BodyChooser::Offer> BodyChooser::ships()
{
    const auto take = [this](const std::optional<TabulatedShip>& ship) {
        m_stage.exchangeBody([&](Exhibit& exhibit) { exhibit.ship = ship; });
    };
    const std::optional<TabulatedShip>& present = m_stage.exhibit().ship;
    std::vector<Offer> offers{{tr("The open hull, at level keel"), !present, [take] { take({}); }},
                              {tr("Lido 9, from its table"), present == lido9(), [take] { take(lido9()); }}};
    if (present && present != lido9())
        offers.push_back({present->name, true, {}});
    offers.push_back({tr("Another ship's table…"), false, [this, take] {
                          openOne(*this, tr("Open a table of centres"), tableFilters(),
                                  [&](const QString& path, Warnings& warnings) {
                                      TabulatedShip ship = readTable(path, {}, warnings, readTabulatedShip);
                                      ship.name = QFileInfo(path).completeBaseName();
                                      take(ship);
                                  });
                      }});
    return offers;
}

std::vector<BodyChooser::Offer> BodyChooser::experiments()
{
    const QStringList names{tr("Free surface"),         tr("A hung weight"),      tr("A shifted weight"),
                            tr("An added weight"),      tr("The inclining test"), tr("Trim"),
                            tr("A bilged compartment"), tr("Form and ballast"),   tr("A gust")};
    std::vector<Offer> offers;
    for (int i = 0; i < names.size(); ++i) {
        const auto experiment = static_cast<Exhibit::Experiment>(i);
        offers.push_back({names[i], m_stage.exhibit().experiment == experiment, [this, experiment] {
                              m_stage.edit(tr("Change the experiment"), [experiment](Exhibit& exhibit) {
                                  exhibit = firstExhibit(experiment);
                              });
                          }});
    }
    return offers;
}

std::vector<BodyChooser::Offer> BodyChooser::waterlines()
{
    QStringList names{tr("A barge with a pointed bow"), tr("A parabola"), tr("An ellipse"),
                      tr("A tanker, from its table"), tr("The open hull's waterline")};
    if (!m_stage.exhibit().waterlinePoints.empty())
        names << tr("Your table");
    const auto take = [this](Exhibit::Waterline waterline, const Polyline2& points) {
        m_stage.exchangeBody([&](Exhibit& exhibit) {
            exhibit.waterline = waterline;
            exhibit.waterlinePoints = points;
            const bool hasStations =
                waterline == Exhibit::Waterline::Tanker || waterline == Exhibit::Waterline::Table;
            exhibit.intervals = hasStations ? 0 : exhibit.intervals == 0 ? 10 : exhibit.intervals;
            exhibit.draft = exhibit.draft > 0 ? exhibit.draft : 1;
        });
    };
    std::vector<Offer> offers;
    for (int i = 0; i < names.size(); ++i) {
        const auto waterline = static_cast<Exhibit::Waterline>(i);
        offers.push_back({names[i], m_stage.exhibit().waterline == waterline,
                          [this, take, waterline] { take(waterline, m_stage.exhibit().waterlinePoints); }});
    }
    offers.push_back({tr("From a table…"), false, [this, take] {
                          openOne(*this, tr("Open a waterline"), tableFilters(),
                                  [&](const QString& path, Warnings& warnings) {
                                      take(Exhibit::Waterline::Table,
                                           readTable(path, {}, warnings, readWaterline));
                                  });
                      }});
    return offers;
}

} // namespace evolute
