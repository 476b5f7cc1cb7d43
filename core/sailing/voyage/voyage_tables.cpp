#include "core/sailing/voyage/voyage_tables.h"

#include "core/base/text.h"
#include "core/sailing/ocean/utc.h"

#include <algorithm>

namespace evolute {
namespace {

ResultTable::Figure textFigure(const char* key, const QString& title, const QString& text)
{
    return {{.key = key, .title = title, .names = {text}}, 0.0};
}

void addFixes(ResultTable& table, const Voyage& voyage, bool forScripts)
{
    using enum Quantity;
    if (table.columns.empty())
        table.columns = {
            {"time", Text::tr("Time, UTC")},
            {"hours", Text::tr("Elapsed"), Hours},
            {"lat", Text::tr("Latitude"), Coordinate},
            {"lon", Text::tr("Longitude"), Coordinate},
            {"speed", Text::tr("Speed"), Speed, Text::tr("Through the water")},
            {"bearing", Text::tr("Bearing"), Angle,
             Text::tr("The direction of motion through the water, clockwise from north")},
            {"ground_speed", Text::tr("Over ground"), Speed, Text::tr("The speed including the current")},
            {"wind_east", Text::tr("Wind east"), Speed, Text::tr("Towards the east, at 10 m"), "wind"},
            {"wind_north", Text::tr("Wind north"), Speed, Text::tr("Towards the north, at 10 m"), "wind"},
            {"current_east", Text::tr("Current east"), Speed, {}, "current"},
            {"current_north", Text::tr("Current north"), Speed, {}, "current"}};
    const auto part = [](const std::optional<Vec2>& flow, int axis) {
        return flow ? Value((*flow)[axis]) : Value();
    };
    for (const Voyage::Fix& fix : voyage.track)
        table.rows.push_back(
            {table.columns[0].addName(forScripts ? isoText(fix.moment) : momentText(fix.moment)),
             fix.moment - voyage.track.front().moment, fix.position.latitude, fix.position.longitude,
             fix.speed, fix.bearing, fix.groundSpeed(), part(fix.wind, 0), part(fix.wind, 1),
             part(fix.current, 0), part(fix.current, 1)});
}

} // namespace

QString outcomeTitle(Voyage::Outcome outcome)
{
    return QStringList{Text::tr("Arrived"), Text::tr("Aground"), Text::tr("Out of time"),
                       Text::tr("Out of data")}[static_cast<int>(outcome)];
}

QString outcomeSentence(const Voyage& voyage, const Ocean& ocean)
{
    const Voyage::Fix& last = voyage.track.back();
    const QString ending =
        Text::tr("%1 at %2 on %3 UTC")
            .arg(outcomeTitle(voyage.outcome), positionText(last.position), momentText(last.moment));
    if (voyage.outcome != Voyage::Outcome::OutOfData)
        return ending;
    return voyage.lacking == Medium::Wind
               ? Text::tr("%1: the wind covers %2").arg(ending, ocean.wind->extent().text())
               : Text::tr("%1: the current covers %2").arg(ending, ocean.current->extent().text());
}

std::vector<ResultTable::Figure> voyageFigures(const Voyage& voyage, bool forScripts)
{
    using enum Quantity;
    const Voyage::Fix& last = voyage.track.back();
    const QStringList words{"arrived", "aground", "time-up", "out-of-data"};
    const auto when = forScripts ? isoText : momentText;
    return {
        textFigure("start", Text::tr("Start, UTC"), when(voyage.track.front().moment)),
        textFigure("outcome", Text::tr("Outcome"),
                   forScripts ? words[static_cast<int>(voyage.outcome)] : outcomeTitle(voyage.outcome)),
        textFigure("end", Text::tr("End, UTC"), when(last.moment)),
        {{"end_lat", Text::tr("Latitude"), Coordinate, Text::tr("The position at the end of the voyage")},
         last.position.latitude},
        {{"end_lon", Text::tr("Longitude"), Coordinate, Text::tr("The position at the end of the voyage")},
         last.position.longitude},
        {{"days", Text::tr("Under way"), Days}, voyage.duration()},
        {{"distance_nmi", Text::tr("Distance"), SeaDistance,
          Text::tr("The distance along the track, over the ground")},
         last.distance},
        {{"mean_speed", Text::tr("Mean speed"), Speed, Text::tr("Over the ground")},
         voyage.duration() > 0 ? Value(last.distance / voyage.duration()) : Value()},
        {{"drift_nmi", Text::tr("Drift"), SeaDistance,
          Text::tr("How far the current has carried the boat, in a straight line")},
         voyage.drift.norm()},
        {{"remaining_nmi", Text::tr("Distance to go"), SeaDistance,
          Text::tr("The distance from the end of the voyage to the destination")},
         voyage.remaining}};
}

ResultTable voyageTable(const Voyage& voyage, bool forScripts)
{
    ResultTable table{voyageFigures(voyage, forScripts)};
    addFixes(table, voyage, forScripts);
    return table;
}

ResultTable startsTable(const std::vector<Voyage>& voyages, bool forScripts)
{
    const auto share = [&](Voyage::Outcome how) {
        return static_cast<double>(std::ranges::count(voyages, how, &Voyage::outcome)) /
               static_cast<double>(voyages.size());
    };
    ResultTable table{{{{"arrived_percent", Text::tr("Arrive"), Quantity::Percent,
                         Text::tr("The percentage of all voyages that arrive")},
                        share(Voyage::Outcome::Arrived)},
                       {{"out_of_data_percent", Text::tr("Out of data"), Quantity::Percent,
                         Text::tr("These might still arrive")},
                        share(Voyage::Outcome::OutOfData)}}};
    table.key = "starts";
    for (const Voyage& voyage : voyages) {
        std::vector<Value>& row = table.rows.emplace_back();
        for (const auto& [column, value] : voyageFigures(voyage, forScripts)) {
            if (table.rows.size() == 1)
                table.columns.push_back(column);
            row.push_back(column.names.isEmpty() ? value
                                                 : table.columns[row.size()].addName(column.names[0]));
        }
    }
    return table;
}

ResultTable tracksTable(const std::vector<Voyage>& voyages)
{
    ResultTable table;
    for (std::size_t i = 0; i < voyages.size(); ++i) {
        const std::size_t first = table.rows.size();
        addFixes(table, voyages[i], true);
        for (std::size_t row = first; row < table.rows.size(); ++row)
            table.rows[row].emplace_back(static_cast<double>(i + 1));
    }
    table.columns.push_back({"voyage", Text::tr("Voyage"), Quantity::Count});
    return table;
}

} // namespace evolute
