#include "core/stability/booklet.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/cubic.h"
#include "core/stability/curve_readings.h"

#include <algorithm>
#include <map>

namespace evolute {

namespace {

/// The value at `displacement` of what each loading gives; empty unless all give it.
Value acrossLoadings(const Booklet& booklet, Value displacement,
                     const std::function<Value(std::size_t)>& valueOf)
{
    if (booklet.loadings.size() == 1)
        return valueOf(0);
    std::map<double, double> byDisplacement;
    for (std::size_t i = 0; i < booklet.loadings.size(); ++i) {
        if (!valueOf(i))
            return std::nullopt;
        byDisplacement[*booklet.loadings[i].displacement] = *valueOf(i);
    }
    std::vector<double> x;
    std::vector<double> y;
    for (const auto& [mass, value] : byDisplacement) {
        x.push_back(mass);
        y.push_back(value);
    }
    const std::vector<double> slopes = splineSlopes(x, y);
    const std::size_t i = intervalOf(x, *displacement);
    return Cubic(x[i + 1] - x[i], y[i], y[i + 1], slopes[i], slopes[i + 1])
        .value((*displacement - x[i]) / (x[i + 1] - x[i]));
}

void checkDisplacement(const Booklet& booklet, Value displacement)
{
    const std::vector<double> given = bookletDisplacements(booklet);
    if (given.size() < booklet.loadings.size())
        throw Error(Text::tr("each column of levers needs its own displacement"));
    const QString span =
        Text::tr("the table runs from %1 to %2")
            .arg(quoted(Quantity::Mass, given.front()), quoted(Quantity::Mass, given.back()));
    if (!displacement)
        throw Error(Text::tr("%1: give the displacement").arg(span));
    if (*displacement < given.front() * (1 - 1e-9) || *displacement > given.back() * (1 + 1e-9))
        throw Error(
            Text::tr("%1, and cannot be used at %2").arg(span, quoted(Quantity::Mass, *displacement)));
}

} // namespace

Booklet bookletOf(const LeverTable& table)
{
    Booklet booklet{table.kind};
    for (std::size_t i = 0; i < table.heels.size(); ++i)
        booklet.rows.push_back({table.heels[i], {table.levers[i]}});
    return booklet;
}

std::vector<double> bookletDisplacements(const Booklet& booklet)
{
    std::vector<double> masses;
    for (const Booklet::Loading& loading : booklet.loadings)
        if (loading.displacement)
            masses.push_back(*loading.displacement);
    std::ranges::sort(masses);
    masses.erase(std::unique(masses.begin(), masses.end()), masses.end());
    return masses;
}

BookletPage bookletPage(const Booklet& booklet, Value displacement)
{
    if (booklet.loadings.size() > 1)
        checkDisplacement(booklet, displacement);
    else if (const Value own = booklet.loadings[0].displacement)
        displacement = own;

    std::map<double, double> levers;
    for (std::size_t i = 0; i < booklet.rows.size(); ++i) {
        const Booklet::Row& row = booklet.rows[i];
        if (std::ranges::none_of(row.levers, &Value::has_value))
            continue;
        const Value lever =
            acrossLoadings(booklet, displacement, [&](std::size_t loading) { return row.levers[loading]; });
        if (!row.heel || !lever)
            throw Error((row.heel ? Text::tr("a lever is missing in row %1 of the table")
                                  : Text::tr("the heel is missing in row %1 of the table"))
                            .arg(i + 1));
        if (!levers.emplace(*row.heel, *lever).second)
            throw Error(Text::tr("row %1 of the table repeats the heel %2°")
                            .arg(QString::number(i + 1), figure(*row.heel / degree)));
    }
    BookletPage page{
        {booklet.kind},
        {displacement,
         acrossLoadings(booklet, displacement, [&](std::size_t i) { return booklet.loadings[i].km; }),
         acrossLoadings(booklet, displacement, [&](std::size_t i) { return booklet.loadings[i].draft; })}};
    for (const auto& [heel, lever] : levers) {
        page.table.heels.push_back(heel);
        page.table.levers.push_back(lever);
    }
    return page;
}

RightingCurve bookletCurve(const Booklet& booklet, Warnings& warnings)
{
    const BookletPage page = bookletPage(booklet, booklet.particulars.displacement);
    const bool isKn = booklet.kind == LeverTable::Kind::Kn;
    const Value kg = isKn ? booklet.kg : booklet.tableKg;
    const Value gm = booklet.loadings.size() == 1 && !isKn ? booklet.tableGm : Value();
    RightingCurve curve = tabulatedCurve(
        page.table, {kg, kg || isKn ? page.loading.km : Value(), gm, booklet.fsc, page.loading.displacement},
        warnings);
    if (booklet.leverError > 0) {
        RightingCurve::Doubt doubt = curve.doubt();
        doubt.errorHeels = {0, pi};
        doubt.leverErrors = {booklet.leverError, booklet.leverError};
        doubt.gmError = booklet.kmError;
        curve.setDoubt(doubt);
        if (const auto first = std::ranges::upper_bound(page.table.heels, 0.0);
            !givesGm(booklet) && first != page.table.heels.end())
            setGmDoubt(curve, *first, booklet.leverError);
    }
    return !isKn && kg && booklet.kg ? withRaisedG(curve, *booklet.kg - *kg) : curve;
}

Particulars bookletParticulars(const Booklet& booklet)
{
    const Booklet::Loading loading = bookletPage(booklet, booklet.particulars.displacement).loading;
    return {.displacement = loading.displacement, .draft = loading.draft};
}

Booklet biransShip()
{
    Booklet booklet{.loadings = {{3900 * tonne, 5.35, 5.96}},
                    .kg = 4.78,
                    .fsc = 0.03,
                    .particulars = {.length = 75.95, .speed = 16 * knot}};
    for (const auto& [heel, kn] : {std::pair(0, 0.0),
                                   {10, 0.936},
                                   {20, 1.823},
                                   {30, 2.61},
                                   {45, 3.708},
                                   {60, 4.54},
                                   {75, 4.931},
                                   {90, 4.931}})
        booklet.rows.push_back({heel * degree, {kn}});
    return booklet;
}

Booklet blankBooklet()
{
    Booklet booklet{.rows = {{0.0, {0.0}}}};
    for (int heel = 10; heel <= 90; heel += 10)
        booklet.rows.push_back({heel * degree, {Value()}});
    return booklet;
}

bool givesGm(const Booklet& booklet)
{
    return (booklet.followsKg() &&
            std::ranges::all_of(booklet.loadings,
                                [](const Booklet::Loading& loading) { return loading.km.has_value(); })) ||
           (booklet.kind == LeverTable::Kind::Gz && booklet.loadings.size() == 1 && booklet.tableGm);
}

} // namespace evolute
