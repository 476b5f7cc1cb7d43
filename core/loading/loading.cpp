#include "core/loading/loading.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/hydrostatics/hydrostatics.h"

#include <QRegularExpression>

#include <algorithm>

namespace evolute {

namespace {

constexpr double pressedFull = 0.98;

Flotation levelIn(const Body& space, double fill)
{
    if (fill > 1 - 1e-9)
        return {{{}, space.bounds().max().z()}, space.immerse({{}, space.bounds().max().z() + space.size()})};
    return floatAtFixedTrim(space, fill * space.volume(),
                            {{}, space.bounds().min().z() + fill * space.bounds().sizes().z()});
}

/// Adds what moves to `sum.liquids`, and what counts as a virtual rise of G to `fixedMoment`.
LoadSum::Content contentOf(const Tank& tank, const TankSpace& space, double fill,
                           std::vector<Liquid>& liquids, double& fixedMoment)
{
    checkFill(fill);
    if (fill < 1e-9)
        return {};
    if (!space.body)
        throw Error(space.problem);
    const double density = tank.density * tank.permeability;
    const Flotation level = levelIn(*space.body, fill);
    const double mass = density * fill * space.body->volume();
    LoadSum::Content content{{mass, mass * level.immersion.buoyancyCentre}, level.water.level};

    const bool isFull = fill >= pressedFull - 1e-12;
    if (tank.kind == Tank::Kind::Consumable) {
        fixedMoment += content.sum.freeSurfaceMoment = density * space.largestInertia;
    } else if (!isFull || tank.kind == Tank::Kind::Cargo) {
        const Immersion free = isFull ? levelIn(*space.body, pressedFull).immersion : level.immersion;
        liquids.push_back({space.body, std::min(fill, pressedFull) * space.body->volume(), density,
                           free.buoyancyCentre, free.flotationCentre, isFull});
        content.sum.freeSurfaceMoment = isFull ? freeSurfaceMomentOf(liquids.back()) : density * free.it;
    }
    return content;
}

} // namespace

void Loading::insertTank(int place, const Tank& tank)
{
    tanks.insert(tanks.begin() + place, tank);
    for (LoadCase& load : cases)
        load.fills.insert(load.fills.begin() + place, 0);
}

void Loading::removeTank(int place)
{
    tanks.erase(tanks.begin() + place);
    for (LoadCase& load : cases)
        load.fills.erase(load.fills.begin() + place);
}

QString Loading::freeName(const QString& wanted, int except) const
{
    const auto isTaken = [&](const QString& name) {
        for (int i = 0; i < std::ssize(cases); ++i)
            if (i != except && cases[i].name.compare(name, Qt::CaseInsensitive) == 0)
                return true;
        return false;
    };
    QString name = wanted;
    for (int number = 2; isTaken(name); ++number)
        name = wanted + ' ' + QString::number(number);
    return name;
}

int Loading::findCase(const QString& name) const
{
    QStringList names;
    for (const LoadCase& load : cases) {
        if (load.name.compare(name, Qt::CaseInsensitive) == 0)
            return static_cast<int>(names.size());
        names << "“" + load.name + "”";
    }
    throw Error(names.isEmpty()
                    ? Text::tr("the project has no loading conditions")
                    : Text::tr("there is no condition “%1”; the project has %2").arg(name, names.join(", ")));
}

void Loading::adoptCase(const Loading& other, Warnings& warnings)
{
    const LoadCase& given = other.cases.front();
    cases.push_back({freeName(given.name), {}, std::vector<double>(tanks.size())});
    static const QRegularExpression light(R"(^(?:light[ _-]?(?:ship|weight)|(?:buque en )?rosca|lettskip)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const bool hadLightship = !lightship.empty();
    for (const Weight& weight : given.weights) {
        if (weight.name.contains(light) && hadLightship)
            warnings << Text::tr("“%1” was left out, since the project has its lightship").arg(weight.name);
        else
            (weight.name.contains(light) ? lightship : cases.back().weights).push_back(weight);
    }
    std::vector<bool> taken;
    for (std::size_t i = 0; i < other.tanks.size(); ++i) {
        const Tank& tank = other.tanks[i];
        std::size_t place = 0;
        taken.resize(tanks.size() + 1);
        while (place < tanks.size() && (taken[place] || tanks[place] != tank))
            ++place;
        if (place == tanks.size() && std::ranges::count(tanks, tank.name, &Tank::name) > 0)
            warnings << Text::tr("“%1” differs from the tank of that name, and was added as another")
                            .arg(tank.name);
        if (place == tanks.size())
            insertTank(static_cast<int>(place), tank);
        taken[place] = true;
        cases.back().fills[place] = given.fills[i];
    }
}

void MassSum::add(const Weight& weight, double sign)
{
    if (!weight.mass && !weight.lcg && !weight.vcg && !weight.freeSurfaceMoment)
        return;
    if (!weight.mass || (*weight.mass != 0 && (!weight.lcg || !weight.vcg)))
        throw Error(!weight.mass  ? Text::tr("the mass is missing")
                    : !weight.lcg ? Text::tr("LCG is missing")
                                  : Text::tr("VCG is missing"));
    mass += sign * *weight.mass;
    moment +=
        sign * *weight.mass * Vec3(weight.lcg.value_or(0), weight.tcg.value_or(0), weight.vcg.value_or(0));
    freeSurfaceMoment += weight.freeSurfaceMoment.value_or(0);
}

void MassSum::add(const MassSum& more)
{
    mass += more.mass;
    moment += more.moment;
    freeSurfaceMoment += more.freeSurfaceMoment;
}

RowError::RowError(List list, int row, const QString& name, const QString& reason)
    : Error((name.isEmpty() ? (list == List::Tanks     ? Text::tr("tank %1")
                               : list == List::Weights ? Text::tr("weight %1")
                                                       : Text::tr("lightship row %1"))
                                  .arg(row + 1)
                            : "“" + name + "”") +
            ": " + reason),
      m_list(list), m_row(row), m_reason(reason)
{
}

LoadSum loadSum(const Loading& loading, const LoadCase& load, const TankSpaces& spaces, double density)
{
    using List = RowError::List;
    LoadSum sum;
    struct Item {
        List list;
        int row;
        QString name;
        double mass;
    };
    std::vector<Item> items;
    const auto take = [&](List list, std::size_t row, const QString& name,
                          const std::function<MassSum()>& weigh) {
        try {
            const MassSum part = weigh();
            items.push_back({list, static_cast<int>(row), name, part.mass});
            sum.total.add(part);
            return part;
        } catch (const Error& error) {
            throw RowError(list, static_cast<int>(row), name, error.message());
        }
    };
    for (const List list : {List::Lightship, List::Weights}) {
        const std::vector<Weight>& weights = list == List::Lightship ? loading.lightship : load.weights;
        for (std::size_t i = 0; i < weights.size(); ++i)
            (list == List::Lightship ? sum.lightship : sum.weights).add(take(list, i, weights[i].name, [&] {
                MassSum one;
                one.add(weights[i]);
                return one;
            }));
    }
    double fixedMoment = sum.total.freeSurfaceMoment;
    for (std::size_t i = 0; i < loading.tanks.size(); ++i)
        take(List::Tanks, i, loading.tanks[i].name, [&] {
            return sum.tanks
                .emplace_back(
                    contentOf(loading.tanks[i], spaces.spaces[i], load.fills[i], sum.liquids, fixedMoment))
                .sum;
        });

    if (sum.total.mass <= 0)
        throw Error(Text::tr("the ship has no mass yet; enter the lightship and the weights"));
    if (const double most = spaces.hull->body().volume() * density; sum.total.mass >= most * (1 - 1e-9)) {
        // The heaviest of the load is the likeliest slip, unless the lightship alone is too much.
        const bool lightshipSinks = sum.lightship.mass >= most;
        const Item& item = *std::ranges::max_element(items, {}, [&](const Item& one) {
            return (one.list == List::Lightship) == lightshipSinks ? one.mass : -INFINITY;
        });
        throw RowError(
            item.list, item.row, item.name,
            Text::tr("the ship sinks in this condition: it weighs %1, and fully submerged it displaces %2")
                .arg(quoted(Quantity::Mass, sum.total.mass), quoted(Quantity::Mass, most)));
    }
    const Vec3 g = sum.total.centre();
    const double noise = 1e-9 * spaces.hull->body().size(); // twin tanks do not cancel to the last bit
    sum.condition = {
        Condition::Given::Displacement, sum.total.mass, g.z(), g.x(), std::abs(g.y()) < noise ? 0 : g.y(),
        fixedMoment / sum.total.mass};
    return sum;
}

ResultTable loadTable(const Loading& loading, const LoadCase& load, const LoadSum& sum)
{
    using enum Quantity;
    ResultTable table{
        .columns = {{"name", Text::tr("Item")},
                    {"fill", Text::tr("Fill"), Percent},
                    {"mass", Text::tr("Mass"), Mass},
                    {"lcg", Text::tr("LCG"), Length},
                    {"tcg", Text::tr("TCG"), Length, Text::tr("Positive to port")},
                    {"vcg", Text::tr("VCG"), Length},
                    {"fsm", Text::tr("FSM"), Moment, Text::tr("Free-surface moment when upright")}}};
    const auto addRow = [&](const QString& name, const MassSum& part, Value fill = {}) {
        if (part.mass != 0)
            table.rows.push_back({table.columns[0].addName(name), fill, part.mass, part.centre().x(),
                                  part.centre().y(), part.centre().z(), part.freeSurfaceMoment});
    };
    addRow(Text::tr("The whole ship"), sum.total);
    addRow(Text::tr("Lightship"), sum.lightship);
    for (const Weight& weight : load.weights) {
        MassSum one;
        one.add(weight);
        addRow(weight.name, one);
    }
    for (std::size_t i = 0; i < sum.tanks.size(); ++i)
        addRow(loading.tanks[i].name, sum.tanks[i].sum, load.fills[i]);

    return table;
}

ResultTable weightTable(const std::vector<Weight>& weights)
{
    ResultTable table = loadTable({}, {}, {});
    for (const auto& [name, mass, lcg, tcg, vcg, freeSurfaceMoment] : weights)
        table.rows.push_back({table.columns[0].addName(name), {}, mass, lcg, tcg, vcg, freeSurfaceMoment});
    return table;
}

ResultTable restingTable(const HullStability& stability)
{
    const Hull& hull = stability.hull();
    const LoadedShip& ship = stability.ship();
    const Perpendiculars ends = hull.perpendiculars().value_or(
        Perpendiculars{hull.bare().bounds().min().x(), hull.bare().bounds().max().x()});
    const Value list = stability.curve().equilibriumHeel();
    const Waterplane water = stability.at(list.value_or(0)).flotation.water;
    double freeboard = INFINITY;
    for (const Vec3& point : hull.deckEdge())
        freeboard = std::min(freeboard, water.heightOf(point));
    // On her beam ends the centreline no longer meets the water.
    const auto draft = [&](double x) {
        return list && std::abs(*list) < 60 * degree
                   ? Value((water.level - water.attitude.up.x() * x) / water.attitude.up.z())
                   : Value();
    };
    const std::array<Value, 9> values{ship.displacement(),
                                      draft(ends.aft),
                                      draft(hull.midships()),
                                      draft(ends.forward),
                                      draft(0) ? Value(*draft(ends.forward) - *draft(ends.aft)) : Value(),
                                      list,
                                      list && std::isfinite(freeboard) ? Value(freeboard) : Value(),
                                      ship.gm() + ship.freeSurfaceCorrection(),
                                      ship.gm()};
    ResultTable table;
    for (const Column& column : restingColumns())
        table.summary.push_back({column, values[table.summary.size()]});
    return table;
}

std::vector<Column> restingColumns()
{
    using enum Quantity;
    const QString where = Text::tr("Draught on the centreline at the perpendicular, or at the end of the "
                                   "hull if there are no perpendiculars");
    return {hydrostaticColumn(&Hydrostatics::displacement),
            {"draft_aft", Text::tr("Draught aft"), Length, where},
            {"draft", Text::tr("Amidships"), Length, Text::tr("Draught on the centreline")},
            {"draft_forward", Text::tr("Forward"), Length, where},
            {"trim", Text::tr("Trim"), Length, Text::tr("Draught forward minus draught aft")},
            {"list", Text::tr("List"), Angle, Text::tr("The equilibrium heel, positive to starboard")},
            {"freeboard", Text::tr("Freeboard"), Length,
             Text::tr("The minimum height of the deck edge above the water")},
            {"gm_solid", Text::tr("GM solid"), Length, Text::tr("GM without the free-surface correction")},
            {"gm", Text::tr("GM fluid"), Length, Text::tr("GM with the free-surface correction")}};
}

} // namespace evolute
