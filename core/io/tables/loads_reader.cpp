#include "core/io/tables/loads_reader.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/hydrostatics/flotation.h"
#include "core/io/files.h"
#include "core/io/sheet/headed_table.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/load_rows.h"

#include <algorithm>

#include "core/io/sheet/remarks.h"
#include <QFileInfo>
#include <QRegularExpression>

namespace evolute {

namespace {

enum LoadField {
    LoadName,
    LoadMass,
    LoadLcg,
    LoadTcg,
    LoadVcg,
    LoadFsm,
    XMin,
    XMax,
    YMin,
    YMax,
    ZMin,
    ZMax,
    LoadFill,
    LoadDensity,
    LoadPermeability,
    LoadKind,
    LoadCondition,
    LoadCount
};

/// The first that is headed across the top, of weights or of tanks.
std::optional<HeadedTable> loadsTable(const Sheet& sheet)
{
    std::vector<HeadedTable::Field> fields{
        {"(?:item |tank )?name|items?|description|load|tank|post", false},
        {"(?:total )?(?:mass|weight)"},
        {"(?:lcg|x)(?: "
         "(?:from|fwd|forward|aft|abaft|about|of|the|positive|ap|fp|a?midships?|ms|bow|stern|transom|origin))"
         "*",
         false},
        {"(?:tcg|y)(?: (?:from|to|positive|negative|ve|cl|cent(?:re|er)line|port|ps?|starboard|stbd|sb?))*",
         false},
        {"(?:vcg|kg|z)(?: (?:above|from|the|base|baseline|bl|keel))*"},
        {"fsm|(?:free surface|f ?s)(?: moment| mom)?|carene liquide", false}};
    for (const char* pattern :
         {"x ?min", "x ?max", "y ?min", "y ?max", "z ?min", "z ?max", "fill|filling", "density|sg|rho",
          "permeability|perm", "kind", "(?:loading |load )?(?:condition|case)"})
        fields.push_back({pattern, false});
    std::optional<HeadedTable> table = HeadedTable::findDown(sheet, fields);
    if (!table) { // a count belongs to the mass only where that is said to be for each
        std::vector<HeadedTable::Field> counted = fields;
        counted[LoadMass] = {"unit (?:mass|weight)|(?:mass|weight) (?:each|per (?:unit|item|piece))"};
        counted.push_back({"qty|quantity|count|number|pcs|pieces"});
        table = HeadedTable::findDown(sheet, counted);
    }
    fields[LoadMass].required = fields[LoadVcg].required = false;
    fields[XMin].required = true;
    std::optional<HeadedTable> tanks = HeadedTable::findDown(sheet, fields);
    return table && (!tanks || table->headingRow() <= tanks->headingRow()) ? table : tanks;
}

Tank tankAt(const HeadedTable& table, int row, double& fill)
{
    static const QStringList headings{"x_min", "x_max", "y_min", "y_max",
                                      "z_min", "z_max", "fill",  "density"};
    for (int field = XMin; field <= LoadDensity; ++field)
        if (!table.has(field))
            throw Error(Text::tr("a tank needs a column headed “%1”").arg(headings[field - XMin]));
    Tank tank{table.text(row, LoadName)};
    for (int axis = 0; axis < 3; ++axis) {
        tank.low[axis] = table.length(row, XMin + 2 * axis);
        tank.high[axis] = table.length(row, XMax + 2 * axis);
        if (tank.high[axis] <= tank.low[axis])
            throw Error(
                Text::tr("%1: %2 must be above %3")
                    .arg(table.place(row, XMax + 2 * axis), headings[2 * axis + 1], headings[2 * axis]));
    }
    const auto checked = [&](int field, double value, void (*check)(double)) {
        withPlace(table.place(row, field), [&] { check(value); });
        return value;
    };
    fill = checked(LoadFill, table.fraction(row, LoadFill), checkFill);
    tank.density = checked(
        LoadDensity, table.number(row, LoadDensity) * (table.heading(LoadDensity).has("kg") ? 1 : tonne),
        checkDensity);
    if (!table.isBlank(row, LoadPermeability))
        tank.permeability =
            checked(LoadPermeability, table.fraction(row, LoadPermeability), checkPermeability);
    const QString named = table.text(row, LoadKind);
    const qsizetype kind = table.isBlank(row, LoadKind) ? 0
                                                        : std::max(tankKindNames.indexOf(named.toLower()),
                                                                   tankKindTitles().indexOf(named));
    if (kind < 0)
        throw Error(Text::tr("%1: a tank's kind is one of %2")
                        .arg(table.place(row, LoadKind), tankKindNames.join(", ")));
    tank.kind = static_cast<Tank::Kind>(kind);
    return tank;
}

double massAt(const HeadedTable& table, int row)
{
    return table.mass(row, LoadMass) * (table.has(LoadCount) ? table.number(row, LoadCount) : 1);
}

/// The heading of a centre, and the notes that name it.
QStringList wordsOn(const HeadedTable& table, int field, const char* name)
{
    QStringList found{table.text(table.headingRow(), field)};
    if (table.has(field) && table.text(table.headingRow() + 1, field).count(QRegularExpression("\\d")) == 0)
        found[0] += ' ' + table.text(table.headingRow() + 1, field);
    for (const QString& clause : table.remarks().join(';').split(';'))
        if (const qsizetype at = clause.indexOf(name, 0, Qt::CaseInsensitive); at >= 0)
            found << clause.mid(at).section(QRegularExpression("(?<=...)\\b[LTV]CG"), 0, 0);
    return found;
}

/// Without the hull, an LCG from another origin or in another direction cannot be turned into x.
void refuseOtherOrigin(const HeadedTable& table)
{
    for (const QString& words : wordsOn(table, LoadLcg, "lcg"))
        if (parseHeading(words).has("fp|forward perpendicular|a?midships?|bow|abaft|aft of|positive aft"))
            throw Error(
                Text::tr("the sheet says “%1”, but LCG must be measured forward from x = 0 of the hull. "
                         "Convert the column if it is not, and remove those words")
                    .arg(words.trimmed()));
}

/// −1 where the table counts TCG to starboard.
double tcgSign(const HeadedTable& table)
{
    for (const QString& words : wordsOn(table, LoadTcg, "tcg"))
        if (const Value sign = sideSign(words))
            return *sign;
    return 1;
}

Weight weightAt(const HeadedTable& table, int row, double toPort)
{
    for (const auto& [field, heading] : {std::pair(LoadMass, "mass"), {LoadLcg, "lcg"}, {LoadVcg, "vcg"}})
        if (!table.has(field))
            throw Error(Text::tr("a weight needs a column headed “%1”").arg(heading));
    Weight weight{table.text(row, LoadName), massAt(table, row)};
    const auto length = [&](int field) {
        return table.isBlank(row, field) && (field == LoadTcg || weight.mass == 0) ? Value()
                                                                                   : table.length(row, field);
    };
    weight.lcg = length(LoadLcg);
    weight.tcg = length(LoadTcg);
    if (weight.tcg)
        *weight.tcg *= toPort;
    weight.vcg = length(LoadVcg);
    if (!table.isBlank(row, LoadFsm))
        weight.freeSurfaceMoment = table.moment(row, LoadFsm);
    if (weight.freeSurfaceMoment.value_or(0) < 0)
        throw Error(Text::tr("%1: a free-surface moment cannot be negative").arg(table.place(row, LoadFsm)));
    return weight;
}

/// The tables of loads on a sheet: from the top, and from the left where they stand side by side.
std::vector<HeadedTable> loadsTables(const Sheet& sheet)
{
    constexpr int end = 1 << 30;
    const bool runsAcross = !loadsTable(sheet);
    const Sheet view = runsAcross ? sheet.transposed() : sheet;
    const auto part = [&](int top, int bottom, int left, int right) {
        return view.within(runsAcross ? std::array{left, right, top, bottom}
                                      : std::array{top, bottom, left, right});
    };
    std::vector<HeadedTable> tables;
    int top = 0;
    for (std::optional<HeadedTable> table = loadsTable(view); table;) {
        std::optional<HeadedTable> next = loadsTable(part(table->headingRow() + 1, end, 0, end));
        const int bottom = next ? next->headingRow() - 1 : end;
        const int copies = table->copies(LoadName) > 1 && table->copies(LoadName) == table->copies(LoadMass)
                               ? table->copies(LoadName)
                               : 1;
        for (int k = 0; k < copies; ++k) {
            limits::sheets.check(std::ssize(tables) + 1);
            if (std::optional<HeadedTable> one =
                    loadsTable(part(top, bottom, k == 0 ? 0 : table->column(LoadName, k),
                                    k + 1 == copies ? end : table->column(LoadName, k + 1) - 1)))
                tables.push_back(std::move(*one));
            else
                table->refuseRepeats();
        }
        top = next ? std::max(table->headingRow() + 1, next->headingRow() - 2) : end; // with its title
        table = std::move(next);
    }
    return tables;
}

LoadRow loadRowAt(const HeadedTable& table, int row, bool isTotal, double toPort)
{
    LoadRow load{.place = table.place(row, table.has(LoadName)   ? LoadName
                                           : table.has(LoadMass) ? LoadMass
                                                                 : XMin),
                 .weight = {table.text(row, LoadName)},
                 .claim = isTotal                                                ? LoadRow::Claim::Sum
                          : parseHeading(table.text(row, LoadKind)).is("weight") ? LoadRow::Claim::Weight
                                                                                 : LoadRow::Claim::None,
                 .condition = table.text(row, LoadCondition)};
    bool isTank = false;
    for (int field = XMin; field <= ZMax && !isTotal; ++field)
        isTank = isTank || !table.isBlank(row, field);
    if (isTank && !table.isBlank(row, LoadMass))
        throw Error(
            Text::tr(
                "%1: a tank's mass comes from its fill; leave this empty, or leave out the tank's bounds")
                .arg(table.place(row, LoadMass)));
    if (isTank) {
        load.tank = tankAt(table, row, load.fill);
        return load;
    }
    try {
        if (!table.isBlank(row, LoadMass))
            load.weight.mass = massAt(table, row);
        load.weight = weightAt(table, row, toPort);
    } catch (const Error& error) {
        if (!isTotal && (!table.isBlank(row, LoadLcg) || !table.isBlank(row, LoadVcg)))
            throw;
        load.fault = error.message();
    }
    return load;
}

std::vector<ConditionRows> conditionsOn(const Sheet& sheet, Warnings& warnings)
{
    const std::vector<HeadedTable> tables = loadsTables(sheet);
    if (const auto centres = tables.empty() ? HeadedTable::find(sheet, {{"lcg"}, {"vcg|kg"}}) : std::nullopt)
        throw Error(
            Text::tr("%1: beside this heading there is no column headed “mass”. For several conditions, "
                     "give each its own rows, and name them in a column headed “condition”")
                .arg(centres->place(centres->headingRow(), 0)));
    if (tables.empty())
        throw Error(Text::tr("no loads were found; head the columns “name”, “mass”, “lcg”, “tcg” and “vcg”"));
    std::vector<LoadRow> loads;
    for (const HeadedTable& table : tables) {
        table.refuseRepeats();
        table.warnOfUnreadColumns(warnings);
        table.warnOfOtherUnits(warnings);
        refuseOtherOrigin(table);
        const double toPort = tcgSign(table);
        if (toPort < 0 && table.has(LoadTcg))
            warnings << Text::tr(
                "the table counts TCG to starboard; its sign was changed, since y is positive to port");
        std::vector<int> totals;
        std::vector<int> rows = table.rowsWith(
            {LoadMass, LoadLcg, LoadTcg, LoadVcg, XMin, XMax, YMin, YMax, ZMin, ZMax, LoadFill}, warnings,
            totals);
        rows.insert(rows.end(), totals.begin(), totals.end());
        std::ranges::sort(rows);
        int previous = -1;
        for (const int row : rows) {
            LoadRow& load =
                loads.emplace_back(loadRowAt(table, row, std::ranges::binary_search(totals, row), toPort));
            load.title = table.titleBetween(previous, row);
            load.start = previous < 0           ? LoadRow::Start::Headings
                         : load.title.isEmpty() ? LoadRow::Start::None
                                                : LoadRow::Start::Title;
            previous = row;
        }
    }
    std::vector<ConditionRows> conditions = splitIntoConditions(loads, warnings);
    if (conditions.empty())
        throw Error(Text::tr("the table of loads has headings but no rows"));
    QStringList names;
    for (ConditionRows& condition : conditions) {
        if (conditions.size() > 1 &&
            (condition.name.isEmpty() || names.contains(condition.name, Qt::CaseInsensitive)))
            condition.name = (condition.name + ' ' + QString::number(names.size() + 1)).trimmed();
        names << condition.name;
    }
    return conditions;
}

Loading loadingOf(const ConditionRows& condition, Warnings& warnings)
{
    Loading loading{.cases = {{condition.name}}};
    for (const LoadRow& row : withoutSums(condition.rows, warnings)) {
        if (row.tank) {
            loading.tanks.push_back(*row.tank);
            loading.cases[0].fills.push_back(row.fill);
        } else {
            loading.cases[0].weights.push_back(row.weight);
        }
    }
    if (loading.cases[0].weights.empty() && loading.tanks.empty())
        throw Error(Text::tr("the table of loads has headings but no rows"));
    return loading;
}

enum ReadingField { MomentField, TangentField, AngleField, DeflectionField, PendulumField, ShiftNumberField };

std::optional<HeadedTable> readingsTable(const Sheet& sheet)
{
    return HeadedTable::find(sheet, {{"(?:heeling |inclining |total )?moment"},
                                     {"(?:tangent|tan)(?: phi| theta| φ| θ)?(?: \\p{L}+)?", false},
                                     {"heel|angle", false},
                                     {"deflection(?: \\p{L}+)?", false},
                                     {"(?:pendulum )?length|pendulum", false},
                                     {"shift|no|nr|move|reading", false}});
}

} // namespace

bool holdsLoads(const Sheet& sheet)
{
    return loadsTable(sheet) || loadsTable(sheet.transposed());
}

std::vector<Loading> readConditions(const Sheet& sheet, Warnings& warnings)
{
    std::vector<Loading> all;
    for (const ConditionRows& condition : conditionsOn(sheet, warnings))
        all.push_back(loadingOf(condition, warnings));
    return all;
}

std::vector<Loading> readConditionFile(const QString& path, Warnings& warnings)
{
    const QByteArray bytes = readFile(path, limits::tableMegabytes);
    std::vector<NamedSheet> sheets = withPlace(path, [&] { return parseTableFile(bytes); });
    const auto lacksLoads = [](const NamedSheet& sheet) { return !holdsLoads(sheet.sheet); };
    if (!std::ranges::all_of(sheets, lacksLoads))
        std::erase_if(sheets, lacksLoads);
    std::vector<Loading> all;
    for (NamedSheet& sheet : sheets) {
        const QString place = sheets.size() > 1 ? path + ": " + sheet.name : path;
        std::vector<Loading> found =
            withPlace(place, [&] { return readConditions(sheet.sheet, sheet.warnings); });
        if (found.size() == 1)
            found[0].cases[0].name = sheets.size() > 1 ? sheet.name : QFileInfo(path).completeBaseName();
        std::ranges::move(found, std::back_inserter(all));
        for (const QString& warning : sheet.warnings)
            warnings << place + ": " + warning;
    }
    return all;
}

Loading readCondition(const Sheet& sheet, const QString& name, Warnings& warnings)
{
    const std::vector<ConditionRows> conditions = conditionsOn(sheet, warnings);
    QStringList names;
    for (const ConditionRows& condition : conditions) {
        if (name.isEmpty() ? conditions.size() == 1 : condition.name.compare(name, Qt::CaseInsensitive) == 0)
            return loadingOf(condition, warnings);
        names << "“" + condition.name + "”";
    }
    throw Error(
        name.isEmpty()
            ? Text::tr(
                  "the sheet contains several conditions: %1. Choose one with --condition or --loads-range")
                  .arg(names.join(", "))
            : Text::tr("there is no condition “%1”; the sheet has %2").arg(name, names.join(", ")));
}

Loading readLoads(const Sheet& sheet, Warnings& warnings)
{
    return readCondition(sheet, {}, warnings);
}

bool holdsInclining(const Sheet& sheet)
{
    return readingsTable(sheet).has_value();
}

std::vector<Reading> readInclining(const Sheet& sheet, Value pendulum, Warnings& warnings)
{
    const std::optional<HeadedTable> table = readingsTable(sheet);
    const int field = !table || table->has(TangentField) ? TangentField
                      : table->has(DeflectionField)      ? DeflectionField
                                                         : AngleField;
    if (!table || !table->has(field))
        throw Error(Text::tr("no readings were found; head a column “moment”, and one or more “tangent”, "
                             "“deflection” or “heel”"));
    if (table->copies(MomentField) > 1)
        table->refuseRepeats();
    if (field == DeflectionField && !pendulum && !table->has(PendulumField))
        throw Error(
            Text::tr("deflections need the pendulum's length: add a column “length”, or give --pendulum"));
    table->warnOfUnreadColumns(warnings);
    table->warnOfOtherUnits(warnings);

    std::vector<Reading> readings;
    int shift = 0;
    for (const int row : table->rowsWith({MomentField, field}, warnings)) {
        const double moment = table->moment(row, MomentField);
        for (int k = 0; k < table->copies(field); ++k) {
            if (table->isBlank(row, field, k)) {
                warnings << Text::tr("%1: there is no reading").arg(table->place(row, field, k));
                continue;
            }
            double tangent = table->number(row, field, k);
            Value length;
            if (field == AngleField) {
                tangent = std::tan(tangent * (table->heading(field, k).has("rad|radians?") ? 1 : degree));
            } else if (field == DeflectionField) {
                length =
                    table->has(PendulumField)
                        ? table->length(row, PendulumField, std::min(k, table->copies(PendulumField) - 1))
                        : *pendulum;
                tangent = table->length(row, field, k) / *length;
            }
            if (!(std::abs(tangent) < 1))
                throw Error(Text::tr("%1: that is a heel of 45° or more; name any unit in the heading, as in "
                                     "“deflection (mm)”")
                                .arg(table->place(row, field, k)));
            readings.push_back(
                {.shift = shift, .pendulum = k, .moment = moment, .tangent = tangent, .length = length});
        }
        ++shift;
    }
    if (readings.empty())
        throw Error(Text::tr("the table of readings has headings but no rows"));
    return readings;
}

} // namespace evolute
