#include "core/digitizer/results/traced_booklet.h"

#include "core/base/quoting.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"
#include "core/stability/stability_table.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

/// A traced function in SI units.
struct SheetCurve {
    QString name;
    TracedFunction function;
    double argumentUnit;
    double valueUnit;
    double added = 0; ///< KG·sin φ, for a cross curve that was drawn for a KG.

    double first() const { return function.reach().first * argumentUnit; }
    double last() const { return function.reach().second * argumentUnit; }
    double at(double argument) const { return function.at(argument / argumentUnit) * valueUnit + added; }
    double errorAt(double argument) const { return function.errorAt(argument / argumentUnit) * valueUnit; }
};

SheetCurve sheetCurve(const Scan& scan, const Trace& trace, double density)
{
    const double length = lengthUnit(scan.unit).value_or(1);
    const double mass = massUnitOf(scan, density);
    const bool isCross = trace.kind == Trace::Kind::CrossCurve;
    return {trace.name,
            withPlace(Text::tr("“%1”").arg(trace.name), [&] { return TracedFunction(scan, trace); }),
            isCross ? mass : length,
            isCross || trace.shows == Trace::Shows::Km  ? length
            : trace.shows == Trace::Shows::Displacement ? mass
                                                        : 1,
            isCross ? scan.kg * std::sin(trace.heel.value_or(0)) : 0};
}

using CurvesByHeel = std::map<double, SheetCurve>;

/// The least and the greatest of the curves' first displacements, or of their last.
std::pair<double, double> rangeOfEnds(const CurvesByHeel& curves, double (SheetCurve::*end)() const)
{
    std::pair<double, double> range{INFINITY, -INFINITY};
    for (const auto& [heel, curve] : curves)
        range = {std::min(range.first, (curve.*end)()), std::max(range.second, (curve.*end)())};
    return range;
}

void addCrossCurves(const Scan& scan, double density, CurvesByHeel& curves)
{
    for (const Trace& trace : scan.traces) {
        if (trace.kind != Trace::Kind::CrossCurve || trace.points.empty())
            continue;
        if (!trace.heel)
            throw Error(Text::tr("“%1” has no heel yet; type it").arg(trace.name));
        if (*trace.heel <= 0 || *trace.heel > pi)
            throw Error(Text::tr("the heel of a cross curve must be above 0° and at most 180°, not %1°")
                            .arg(figure(*trace.heel / degree)));
        if (!curves.emplace(*trace.heel, sheetCurve(scan, trace, density)).second)
            throw Error(Text::tr("there are two cross curves for %1°").arg(figure(*trace.heel / degree)));
    }
}

/// The one hydrostatic curve on all the scans that shows this, if there is one.
std::optional<SheetCurve> curveShowing(Trace::Shows shows, const std::vector<Scan>& scans, double density)
{
    std::optional<SheetCurve> found;
    for (const Scan& scan : scans) {
        for (const Trace& trace : scan.traces) {
            if (trace.kind != Trace::Kind::Hydrostatic || trace.shows != shows || trace.points.empty())
                continue;
            if (found)
                throw Error(Text::tr("“%1” and “%2” show the same quantity; change one under “Shows”")
                                .arg(found->name, trace.name));
            found = sheetCurve(scan, trace, density);
        }
    }
    return found;
}

/// Round values, and the ends where they are not near one.
std::vector<double> displacementsBetween(double low, double high, double unit)
{
    const double step = roundStep((high - low) / unit / 14);
    const double fine = roundStep((high - low) / unit / 300);
    std::vector<double> values{fine * std::ceil(low / unit / fine)};
    const double end = fine * std::floor(high / unit / fine);
    for (auto i = static_cast<std::int64_t>(std::ceil(low / unit / step));
         static_cast<double>(i) * step <= high / unit; ++i) {
        if (const double value = static_cast<double>(i) * step; value - values.front() < 0.3 * step)
            values.front() = value;
        else
            values.push_back(value);
    }
    if (end - values.back() > 0.3 * step)
        values.push_back(end);
    std::erase_if(values, [](double value) { return value <= 0; });
    for (double& value : values)
        value = roundToDigits(value * unit, 12);
    return values;
}

/// At a small heel KN is nearly KM·sin φ, so a wrong scale or a wrong heel shows as a difference between
/// them.
void compareKm(const Booklet& booklet, Warnings& warnings)
{
    const Booklet::Row& row = booklet.rows[1];
    const std::size_t middle = booklet.loadings.size() / 2;
    const Value km = booklet.loadings[middle].km;
    if (const double implied = *row.levers[middle] / std::sin(*row.heel);
        km && *row.heel < 21 * degree && std::abs(*km / implied - 1) > 0.08)
        warnings << Text::tr("at %1, the hydrostatic curve gives a KM of %2, but the first cross curve gives "
                             "about %3; check the scales and the KG")
                        .arg(quoted(Quantity::Mass, *booklet.loadings[middle].displacement),
                             quoted(Quantity::Length, *km, 3), quoted(Quantity::Length, implied, 3));
}

/// KN/sin φ changes smoothly with the heel. Curves whose heels were mixed up make it jump.
void compareHeels(const Booklet& booklet, Warnings& warnings)
{
    const std::size_t middle = booklet.loadings.size() / 2;
    for (std::size_t i = 2; i < booklet.rows.size() && *booklet.rows[i].heel < 41 * degree; ++i)
        if (booklet.rows[i].levers[middle] < booklet.rows[i - 1].levers[middle] &&
            *booklet.rows[i - 1].heel < 21 * degree)
            warnings << Text::tr("KN is smaller at %1° than at %2°; check the heels of the curves, and the "
                                 "KG that they were drawn for")
                            .arg(figure(*booklet.rows[i].heel / degree),
                                 figure(*booklet.rows[i - 1].heel / degree));
}

/// Where two curves cross at a fine angle, a trace can come out on the other's branch, and then they end
/// together.
void compareEnds(const CurvesByHeel& curves, Warnings& warnings)
{
    for (auto a = curves.begin(); a != curves.end(); ++a) {
        for (auto b = std::next(a); b != curves.end(); ++b) {
            const double low = std::max(a->second.first(), b->second.first());
            const double high = std::min(a->second.last(), b->second.last());
            for (const double share : {0.01, 0.99}) {
                const double mass = std::lerp(low, high, share);
                const double apart =
                    a->second.at(mass) - a->second.added - b->second.at(mass) + b->second.added;
                if (low < high && std::abs(apart) < a->second.errorAt(mass))
                    warnings << Text::tr("the traces for %1° and %2° run together at %3; check that each "
                                         "follows its own curve")
                                    .arg(figure(a->first / degree), figure(b->first / degree),
                                         quoted(Quantity::Mass, mass, 2));
            }
        }
    }
}

} // namespace

double massUnitOf(const Scan& scan, double density)
{
    return std::array{tonne, 2240 * pound, 1.0, pound, density, density * std::pow(foot, 3)}[static_cast<int>(
        scan.massUnit)];
}

ResultTable crossCurveTable(const Scan& scan, std::vector<double> displacements, double density,
                            Warnings& warnings)
{
    CurvesByHeel curves;
    addCrossCurves(scan, density, curves);
    if (displacements.empty() && !curves.empty())
        displacements =
            displacementsBetween(rangeOfEnds(curves, &SheetCurve::first).first,
                                 rangeOfEnds(curves, &SheetCurve::last).second, massUnitOf(scan, density));
    compareEnds(curves, warnings);
    Column kn = stabilityColumn("kn");
    ResultTable table;
    for (const double mass : displacements) {
        for (const auto& [heel, curve] : curves) {
            if (mass < curve.first() || mass > curve.last()) {
                table.rows.push_back({mass, heel, {}, {}});
                warnings << Text::tr("the curve for %1° runs only from %2 to %3")
                                .arg(figure(heel / degree), quoted(Quantity::Mass, curve.first(), 3),
                                     quoted(Quantity::Mass, curve.last(), 3));
                continue;
            }
            table.rows.push_back({mass, heel, curve.at(mass), curve.errorAt(mass)});
            kn.doubt = std::min(kn.doubt.value_or(INFINITY), curve.errorAt(mass));
        }
    }
    warnings.removeDuplicates();
    table.columns = {{"displacement", Text::tr("Displacement"), Quantity::Mass},
                     stabilityColumn("heel"),
                     kn,
                     kn.uncertainty()};
    return table;
}

ResultTable hydrostaticCurveTable(const Scan& scan, const Trace& trace, double density)
{
    const SheetCurve curve = sheetCurve(scan, trace, density);
    Column shown = trace.shows == Trace::Shows::Displacement
                       ? Column{"displacement", Text::tr("Displacement"), Quantity::Mass}
                   : trace.shows == Trace::Shows::Km ? Column{"km", Text::tr("KM"), Quantity::Length}
                                                     : Column{"value", Text::tr("Value"), Quantity::Plain};
    ResultTable table;
    for (const double argument : curve.function.arguments(trace.step)) {
        const double draft = argument * curve.argumentUnit;
        table.rows.push_back({draft, curve.at(draft), curve.errorAt(draft)});
        shown.doubt = std::min(shown.doubt.value_or(INFINITY), curve.errorAt(draft));
    }
    table.columns = {{"draft", Text::tr("Draught"), Quantity::Length}, shown, shown.uncertainty()};
    return table;
}

Booklet tracedBooklet(const std::vector<Scan>& scans, double density, Warnings& warnings)
{
    CurvesByHeel curves;
    for (const Scan& scan : scans)
        addCrossCurves(scan, density, curves);
    if (curves.size() < 2)
        throw Error(Text::tr("a ship needs the cross curves of at least two heels"));
    const std::optional<SheetCurve> displacement = curveShowing(Trace::Shows::Displacement, scans, density);
    const std::optional<SheetCurve> km = curveShowing(Trace::Shows::Km, scans, density);
    if (km && !displacement)
        throw Error(Text::tr("KM is drawn against the draught, so the curve of displacement is needed too"));

    const auto [least, lastStart] = rangeOfEnds(curves, &SheetCurve::first);
    const auto [firstEnd, greatest] = rangeOfEnds(curves, &SheetCurve::last);
    double low = lastStart;
    double high = firstEnd;
    const double widest = greatest - least;
    const double shallowest =
        !displacement ? 0 : std::max(displacement->first(), km ? km->first() : -INFINITY);
    const double deepest = !displacement ? 0 : std::min(displacement->last(), km ? km->last() : INFINITY);
    if (displacement) {
        if (displacement->at(displacement->last()) <= displacement->at(displacement->first()))
            throw Error(Text::tr("“%1” falls as the draught rises, so it cannot be the displacement")
                            .arg(displacement->name));
        low = std::max(low, displacement->at(shallowest));
        high = std::min(high, displacement->at(deepest));
    }
    if (high - low < 0.02 * widest || high <= 0)
        throw Error(Text::tr("the curves have no displacements in common; check their scales and units"));
    if (high - low < 0.85 * widest)
        warnings << Text::tr("the table runs only from %1 to %2, which all the curves cover")
                        .arg(quoted(Quantity::Mass, low, 3), quoted(Quantity::Mass, high, 3));

    Booklet booklet{.loadings = {}, .rows = {{0.0}}};
    for (const auto& [heel, curve] : curves)
        booklet.rows.push_back({heel});
    const double grain = std::pow(10.0, std::floor(std::log10(curves.begin()->second.errorAt(high) / 2)));
    const auto rounded = [grain](double length) {
        return roundToDigits(grain * std::round(length / grain), 12);
    };
    for (const double mass : displacementsBetween(low, high, curves.begin()->second.argumentUnit)) {
        Booklet::Loading& loading = booklet.loadings.emplace_back(Booklet::Loading{mass});
        auto row = booklet.rows.begin();
        row->levers.emplace_back(0.0);
        for (const auto& [heel, curve] : curves) {
            (++row)->levers.emplace_back(rounded(curve.at(mass)));
            booklet.leverError = std::max(booklet.leverError, curve.errorAt(mass));
        }
        if (!displacement)
            continue;
        const double draft =
            findRoot([&](double at) { return displacement->at(at) - mass; }, shallowest, deepest);
        loading.draft = rounded(draft);
        if (!km)
            continue;
        loading.km = rounded(km->at(draft));
        const double sinkage = displacement->errorAt(draft) * (deepest - shallowest) /
                               (displacement->at(deepest) - displacement->at(shallowest));
        booklet.kmError = std::max(booklet.kmError,
                                   std::hypot(km->errorAt(draft), km->at(draft + sinkage) - km->at(draft)));
    }
    booklet.particulars.displacement = booklet.loadings[booklet.loadings.size() / 2].displacement;
    compareEnds(curves, warnings);
    compareHeels(booklet, warnings);
    compareKm(booklet, warnings);
    return booklet;
}

} // namespace evolute
