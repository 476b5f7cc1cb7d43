#include "core/io/tables/booklet_reader.h"

#include "core/base/text.h"
#include "core/io/sheet/headed_table.h"
#include "core/io/tables/curve_reader.h"

#include "core/base/quoting.h"
#include "core/io/sheet/remarks.h"
#include <QRegularExpression>
#include <map>

namespace evolute {

namespace {

enum BookletField { MassField, KmField, DraftField, FirstLeverField, ListHeelField };

constexpr const char* massWords = "displacement|displ|disp|δ|∆|mass";
constexpr const char* kmWords = "km|kmt|km t";
constexpr const char* draftWords = "(?:mean )?(?:draft|draught)";

using LeverGrid = std::map<double, std::pair<Booklet::Loading, std::map<double, double>>>;

void addLever(LeverGrid& grid, const HeadedTable& table, int row, double heel, int copy, Value unit)
{
    const auto optional = [&](int field) {
        return table.isBlank(row, field) ? Value() : table.length(row, field, 0, unit);
    };
    if (table.text(row, MassField) == table.text(table.headingRow(), MassField))
        throw Error(Text::tr("%1: a second table begins here; choose one with --range")
                        .arg(table.place(row, MassField)));
    const double mass = table.mass(row, MassField);
    if (mass <= 0)
        throw Error(Text::tr("%1: a displacement must be above zero").arg(table.place(row, MassField)));
    auto& [loading, levers] = grid[mass];
    loading = {mass, loading.km ? loading.km : optional(KmField),
               loading.draft ? loading.draft : optional(DraftField)};
    if (!levers.emplace(heel, table.length(row, FirstLeverField, copy, unit)).second)
        throw Error(Text::tr("%1: the heel %2 is given twice")
                        .arg(table.place(row, FirstLeverField, copy), figure(heel / degree)));
}

Booklet bookletFromGrid(const LeverGrid& grid)
{
    if (grid.empty())
        throw Error(Text::tr("the table of cross curves has headings but no rows"));
    Booklet booklet{.loadings = {}};
    std::map<double, std::vector<Value>> rows;
    for (const auto& [mass, column] : grid) {
        for (const auto& [heel, lever] : column.second)
            rows.try_emplace(heel, grid.size()).first->second[booklet.loadings.size()] = lever;
        booklet.loadings.push_back(column.first);
    }
    for (const auto& [heel, levers] : rows) {
        if (const auto gap = std::ranges::find(levers, Value()); gap != levers.end())
            throw Error(
                Text::tr("there is no KN at %1° for %2")
                    .arg(figure(heel / degree),
                         quoted(Quantity::Mass, *booklet.loadings[gap - levers.begin()].displacement)));
        booklet.rows.push_back({heel, levers});
    }
    return booklet;
}

/// Older booklets give GZ for an assumed KG, which a note states, in place of KN.
void moveToKeel(Booklet& booklet, const HeadedTable& table, Value unit, Warnings& warnings)
{
    static const QRegularExpression stated(
        R"(\b(?:KG|VCG|[Pp]ole(?: height)?)\b[^\d;]{0,12}\d+(?:[.,]\d+)?\s*\p{L}*)");
    const QString remarks = table.remarks().join(';');
    const QString words = stated.match(remarks).captured();
    const Heading kg = parseHeading(words);
    if (!(kg.number > 0))
        return;
    const Heading all = parseHeading(remarks + ' ' + table.text(table.headingRow(), FirstLeverField));
    if (all.has("kn") || !all.has("assumed|pole|gz")) {
        warnings
            << Text::tr("the sheet says “%1”, but its levers were taken as KN, for G at the keel").arg(words);
        return;
    }
    const double height =
        *kg.number * kg.unit.value_or(table.heading(FirstLeverField)
                                          .unit.value_or(unit.value_or(
                                              notedUnit(table.remarks(), Measure::Length).value_or(1))));
    for (Booklet::Row& row : booklet.rows)
        for (Value& lever : row.levers)
            *lever += height * std::sin(*row.heel);
    warnings << Text::tr(
                    "the sheet says “%1”, so its levers were taken as GZ for that KG, and converted to KN")
                    .arg(words);
}

std::optional<Booklet> readKnGrid(const Sheet& sheet, Value unit, Warnings& warnings)
{
    const auto table =
        HeadedTable::findDown(sheet, {{massWords},
                                      {kmWords, false},
                                      {draftWords, false},
                                      {.pattern = "(?:kn ?)?(?:at)?(?: ?deg)?", .numbered = true}});
    if (!table || table->copies(FirstLeverField) < 2)
        return std::nullopt;
    for (int copy = 0; copy < table->copies(FirstLeverField); ++copy)
        if (std::abs(*table->headingNumber(FirstLeverField, copy)) > 180)
            return std::nullopt;
    table->warnOfUnreadColumns(warnings);
    table->warnOfOtherUnits(warnings, unit);
    LeverGrid grid;
    for (const int row : table->rowsWith({FirstLeverField}, warnings))
        for (int copy = 0; copy < table->copies(FirstLeverField); ++copy)
            addLever(grid, *table, row, *table->headingNumber(FirstLeverField, copy) * degree, copy, unit);
    Booklet booklet = bookletFromGrid(grid);
    moveToKeel(booklet, *table, unit, warnings);
    return booklet;
}

/// The greatest lever of the first loading over its first one past upright.
double leverGrowth(const Booklet& booklet)
{
    double first = 0;
    double greatest = 0;
    for (const Booklet::Row& row : booklet.rows) {
        first = first == 0 && *row.heel > 0 ? *row.levers[0] : first;
        greatest = std::max(greatest, *row.levers[0]);
    }
    return first > 0 ? greatest / first : 0;
}

} // namespace

std::optional<Booklet> readBooklet(const Sheet& sheet, Value unit, Warnings& warnings)
{
    if (const auto list = HeadedTable::find(sheet, {{massWords},
                                                    {kmWords, false},
                                                    {draftWords, false},
                                                    {"kn"},
                                                    {"(?:angle of )?heel(?: angle)?|angle|phi|φ"}})) {
        list->refuseRepeats();
        list->warnOfUnreadColumns(warnings);
        list->warnOfOtherUnits(warnings, unit);
        LeverGrid grid;
        for (const int row : list->rowsWith({ListHeelField, FirstLeverField}, warnings))
            addLever(grid, *list, row, list->heel(row, ListHeelField), 0, unit);
        return bookletFromGrid(grid);
    }
    if (const std::optional<LeverTable> table = readLeverTable(sheet, unit, warnings))
        return bookletOf(*table);

    // With “displacement” in the corner, the numbers beside it may be heels or displacements. KN grows far
    // faster with heel.
    std::optional<Booklet> best;
    Warnings gridWarnings;
    std::optional<Error> failure;
    for (const Sheet& turned : {sheet, sheet.transposed()}) {
        try {
            Warnings noted;
            if (const std::optional<Booklet> grid = readKnGrid(turned, unit, noted);
                grid && (!best || leverGrowth(*grid) > leverGrowth(*best))) {
                best = grid;
                gridWarnings = noted;
            }
        } catch (const Error& error) {
            failure = failure.value_or(error);
        }
    }
    if (failure && (!best || leverGrowth(*best) < 1.3))
        throw Error(*failure);
    warnings << gridWarnings;
    return best;
}

bool holdsBooklet(const Sheet& sheet)
{
    try {
        Warnings unused;
        return readBooklet(sheet, {}, unused).has_value();
    } catch (const Error&) {
        return true;
    }
}

} // namespace evolute
