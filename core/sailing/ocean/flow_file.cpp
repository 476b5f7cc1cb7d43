#include "core/sailing/ocean/flow_file.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/sailing/boat/speed_polar.h"
#include "core/sailing/ocean/utc.h"

#include <QRegularExpression>

#include <algorithm>

namespace evolute {
namespace {

using Variable = NetcdfFile::Variable;
using Variables = std::vector<Variable>;

bool isOneOf(const QString& text, const char* pattern)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::CaseInsensitiveOption)
        .match(text)
        .hasMatch();
}

/// The east and north components. Names come before standard names, which several levels or parts may share.
std::optional<std::pair<Variable, Variable>> componentsAmong(const Variables& variables, Medium medium,
                                                             Warnings& warnings, FlowFile::Holds wanted)
{
    using Names = std::vector<std::array<const char*, 2>>;
    const Names windNames{
        {"u10", "v10"},
        {"u10m", "v10m"},
        {"10u", "10v"},
        {"ugrd_?10m.*", "vgrd_?10m.*"},
        {"eastward_wind", "northward_wind"},
        {"air_u", "air_v"},
        {"wind_u", "wind_v"},
        {"uwnd", "vwnd"},
        {"uas", "vas"},
        {"u-component_of_wind_height_above_ground", "v-component_of_wind_height_above_ground"}};
    const Names currentNames{
        {"utotal", "vtotal"}, {"uo", "vo"}, {"water_u", "water_v"}, {"u_?curr?(ent)?", "v_?curr?(ent)?"}};
    const Names windStandards{{"eastward_wind", "northward_wind"}};
    const Names currentStandards{
        {"(surface_)?eastward_sea_water_velocity", "(surface_)?northward_sea_water_velocity"},
        {"surface_geostrophic_eastward_sea_water_velocity",
         "surface_geostrophic_northward_sea_water_velocity"}};
    const bool isWind = medium == Medium::Wind;
    for (const bool byName : {true, false}) {
        const auto matching = [&](const char* pattern) {
            Variables found;
            for (const Variable& variable : variables)
                if (isOneOf(byName ? variable.name : variable.text("standard_name"), pattern))
                    found.push_back(variable);
            return found;
        };
        for (const auto& [eastName, northName] :
             byName ? (isWind ? windNames : currentNames) : (isWind ? windStandards : currentStandards)) {
            const Variables east = matching(wanted == FlowFile::Holds::North ? northName : eastName);
            const Variables north = matching(wanted == FlowFile::Holds::East ? eastName : northName);
            if (east.empty() || north.empty())
                continue;
            if (east.size() > 1 || (isOneOf(east[0].name, "utotal") && !matching("uo").empty()))
                warnings << Text::tr("several variables are possible; “%1” and “%2” were used")
                                .arg(east[0].name, north[0].name);
            return std::pair(east[0], north[0]);
        }
    }
    return {};
}

Error lacking(const Variables& variables, const std::vector<Medium>& media)
{
    QStringList wanted;
    for (const Medium medium : media)
        wanted
            << (medium == Medium::Wind
                    ? Text::tr(
                          "there is no wind in it, such as u10 and v10, or eastward_wind and northward_wind")
                    : Text::tr("there is no current in it, such as uo and vo, or water_u and water_v"));
    QStringList names;
    for (const Variable& variable : variables)
        names << variable.name;
    return Error(Text::tr("%1; it has %2")
                     .arg(wanted.join("; "), names.isEmpty() ? Text::tr("no variables") : names.join(", ")));
}

double metresASecondIn(const Variable& variable, Warnings& warnings)
{
    static const QRegularExpression marks(R"([\s*^._])");
    const QString units = variable.text("units").remove(marks);
    const QString perSecond = "(/s|/sec|/seconds?|s-1|sec-1|seconds?-1|persecond|s⁻¹)";
    for (const auto& [pattern, size] : {std::pair("(m|met(er|re)s?)" + perSecond, 1.0),
                                        {"(cm|centimet(er|re)s?)" + perSecond, 0.01},
                                        {"(mm|millimet(er|re)s?)" + perSecond, 0.001},
                                        {"knots?|kts?|kn", knot},
                                        {"km(/hr?|hr?-1)", 1000 / hour}})
        if (isOneOf(units, pattern.toUtf8().constData()))
            return size;
    if (!units.isEmpty())
        throw Error(Text::tr("“%1” is in “%2”, which is not a known unit of speed")
                        .arg(variable.name, variable.text("units")));
    warnings << Text::tr("“%1” names no unit, and was taken to be in m/s").arg(variable.name);
    return 1;
}

enum class Role { Latitude, Longitude, Time, Level, Other };

Role roleOf(const Variable& axis)
{
    const QString units = axis.text("units");
    const QString standard = axis.text("standard_name");
    if (standard == "latitude" || isOneOf(units, "degrees?_?n(orth)?") ||
        isOneOf(axis.name, R"((nav_)?lat(itude)?s?_?\d*)"))
        return Role::Latitude;
    if (standard == "longitude" || isOneOf(units, "degrees?_?e(ast)?") ||
        isOneOf(axis.name, R"((nav_)?lon(g|gitude)?s?_?\d*)"))
        return Role::Longitude;
    if (standard == "forecast_reference_time" || isOneOf(axis.name, "reftime.*|time_run"))
        return Role::Other;
    if (standard == "time" || isOneOf(units, ".* since .*") || isOneOf(axis.name, R"((valid_)?time\d*)"))
        return Role::Time;
    if (axis.texts.contains("positive") || isOneOf(axis.text("axis"), "z") ||
        isOneOf(axis.name, "z|.*(depth|height|lev|alt|isobaric).*"))
        return Role::Level;
    return Role::Other;
}

/// The variable that gives the values along a dimension: the one of its name, or else any other that has a
/// role.
const Variable* axisOf(const NetcdfFile& file, const Variables& variables, int dimension)
{
    const Variable* found = nullptr;
    for (const Variable& variable : variables) {
        if (variable.dimensions != std::vector{dimension})
            continue;
        if (roleOf(variable) != Role::Other && (!found || variable.name == file.dimensionName(dimension)))
            found = &variable;
    }
    return found;
}

FlowFile::Axis ascendingAxis(std::vector<double> degrees, const QString& name, std::size_t place,
                             bool isLongitude)
{
    for (std::size_t i = 1; isLongitude && i < degrees.size(); ++i)
        if (const double step = degrees[i] - degrees[i - 1]; std::abs(step) > 180 && degrees.size() > 2)
            degrees[i] = degrees[i - 1] + std::remainder(step, 360);
    if (isLongitude && degrees.size() == 2 && std::abs(degrees[1] - degrees[0]) > 180 &&
        std::abs(degrees[1] - degrees[0]) < 359)
        degrees[1] = degrees[0] + std::remainder(degrees[1] - degrees[0], 360);
    const bool reversed = degrees.front() > degrees.back();
    if (reversed)
        std::ranges::reverse(degrees);
    const bool ascends =
        std::ranges::adjacent_find(degrees, [](double a, double b) { return !(a < b); }) == degrees.end();
    if (degrees.size() < 2 || !ascends)
        throw Error(Text::tr("“%1” must have two values or more, in order").arg(name));
    if (std::max(-degrees.front(), degrees.back()) > (isLongitude ? 720 : 90.001))
        throw Error(Text::tr("“%1” runs from %2 to %3, which cannot be degrees")
                        .arg(name, figure(degrees.front()), figure(degrees.back())));
    for (double& value : degrees)
        value *= degree;
    return {std::move(degrees), place, reversed};
}

/// The level nearest to the surface, or for a wind to 10 m, and the factor that brings a wind to 10 m.
std::pair<std::size_t, double> chooseLevel(const Variable& axis, std::vector<double> levels, Medium medium,
                                           Warnings& warnings)
{
    const QString units = axis.text("units");
    if (isOneOf(units, "h?pa|mb|m(illi)?bars?")) {
        const auto lowest = std::ranges::max_element(levels);
        warnings << Text::tr("its levels are pressures; that of %1 %2 was taken for the surface")
                        .arg(figure(*lowest), units);
        return {lowest - levels.begin(), 1};
    }
    for (double& level : levels)
        level = std::abs(level) * lengthUnit(units).value_or(1);
    const double wanted = medium == Medium::Wind ? 10 : 0;
    const auto nearest =
        std::ranges::min_element(levels, {}, [wanted](double level) { return std::abs(level - wanted); });
    if (medium == Medium::Current && *nearest > 5)
        warnings << Text::tr("its shallowest current is %1 down").arg(quoted(Quantity::Length, *nearest, 3));
    if (medium == Medium::Current || *nearest == wanted || !(*nearest > 0))
        return {nearest - levels.begin(), 1};
    warnings << Text::tr("its wind is at %1 m, and was brought to 10 m by the power 0.11 of the height")
                    .arg(figure(*nearest, 3));
    return {nearest - levels.begin(), 1 / windShare(*nearest)};
}

} // namespace

FlowFile::FlowFile(const QString& filePath, Medium medium, Warnings& warnings) : path(filePath)
{
    const NetcdfFile file(path);
    const Variables variables = file.variables();
    auto components = componentsAmong(variables, medium, warnings, holds);
    while (!components && holds != Holds::North) {
        holds = holds == Holds::Both ? Holds::East : Holds::North;
        components = componentsAmong(variables, medium, warnings, holds);
    }
    if (!components)
        throw lacking(variables, {medium});
    std::tie(east, north) = *components;
    scale = metresASecondIn(east, warnings);
    if (east.dimensions != north.dimensions || metresASecondIn(north, warnings) != scale)
        throw Error(
            Text::tr("“%1” and “%2” differ in their grids or their units").arg(east.name, north.name));

    const auto takeMoments = [&](const Variable& axis) {
        moments = cfMoments(file.readAxis(axis), axis.text("units"), axis.text("calendar"), warnings);
    };
    bool hasLevel = false;
    start.assign(east.dimensions.size(), 0);
    for (std::size_t place = 0; place < start.size(); ++place) {
        const int dimension = east.dimensions[place];
        const Variable* axis = axisOf(file, variables, dimension);
        const Role role = axis ? roleOf(*axis) : Role::Other;
        if (role == Role::Latitude) {
            latitudes = ascendingAxis(file.readAxis(*axis), axis->name, place, false);
        } else if (role == Role::Longitude) {
            longitudes = ascendingAxis(file.readAxis(*axis), axis->name, place, true);
        } else if (role == Role::Time && !timePlace) {
            takeMoments(*axis);
            timePlace = place;
        } else if (role == Role::Level) {
            const auto [level, factor] = chooseLevel(*axis, file.readAxis(*axis), medium, warnings);
            start[place] = level;
            scale *= factor;
            hasLevel = true;
        } else if (file.dimensionName(dimension) == "expver") {
            versions = {place, file.dimensionSize(dimension)};
        } else if (file.dimensionSize(dimension) != 1) {
            warnings << Text::tr("of the %1 values of “%2”, the first was taken")
                            .arg(file.dimensionSize(dimension))
                            .arg(file.dimensionName(dimension));
        }
    }
    if (latitudes.values.empty() || longitudes.values.empty())
        throw Error(
            Text::tr("“%1” is not on a grid of latitude by longitude; regrid it to one").arg(east.name));

    // A single time or height may stand beside the variable, with no dimension.
    const QStringList companions = east.text("coordinates").split(' ');
    for (const Variable& scalar : variables) {
        if (!scalar.dimensions.empty())
            continue;
        if (roleOf(scalar) == Role::Time && !timePlace && scalar.text("units").contains("since"))
            takeMoments(scalar);
        else if (medium == Medium::Wind && !east.name.contains("10") && companions.contains(scalar.name) &&
                 isOneOf(scalar.name, "height.*") && !std::exchange(hasLevel, true))
            scale *= chooseLevel(scalar, file.readAxis(scalar), medium, warnings).second;
    }

    const std::vector<double>& x = longitudes.values;
    goesRound = x.front() + 2 * pi - x.back() <= 1.5 * std::max(x[1] - x[0], x.back() - x[x.size() - 2]);
}

std::vector<Eigen::Vector2f> FlowFile::readBlock(const NetcdfFile& file, std::size_t step, std::size_t row,
                                                 std::size_t rows, std::size_t column,
                                                 std::size_t columns) const
{
    std::vector<std::size_t> corner = start;
    std::vector<std::size_t> count(start.size(), 1);
    if (timePlace)
        corner[*timePlace] = step;
    const auto span = [&](const Axis& axis, std::size_t first, std::size_t size) {
        corner[axis.place] = axis.reversed ? axis.values.size() - first - size : first;
        count[axis.place] = size;
    };
    span(latitudes, row, rows);
    span(longitudes, column, columns);
    const auto read = [&](const Variable& variable) {
        std::vector<double> values = file.read(variable, corner, count);
        std::vector<std::size_t> other = corner;
        while (versions && ++other[versions->first] < versions->second)
            std::ranges::transform(values, file.read(variable, other, count), values.begin(),
                                   [](double kept, double next) { return std::isnan(kept) ? next : kept; });
        return values;
    };
    const std::vector<double> eastward = read(east);
    const std::vector<double> northward = read(north);

    std::vector<Eigen::Vector2f> block;
    block.reserve(rows * columns);
    for (std::size_t i = 0; i < rows; ++i) {
        for (std::size_t j = 0; j < columns; ++j) {
            const std::size_t y = latitudes.reversed ? rows - 1 - i : i;
            const std::size_t x = longitudes.reversed ? columns - 1 - j : j;
            const std::size_t at = latitudes.place < longitudes.place ? y * columns + x : x * rows + y;
            const Vec2 velocity = scale * Vec2(eastward[at], northward[at]);
            // Nothing on earth moves at 200 m/s: that is a fill value that the file does not declare.
            block.emplace_back(velocity.norm() < 200 ? velocity.cast<float>().eval()
                                                     : Eigen::Vector2f(NAN, NAN));
        }
    }
    return block;
}

bool FlowFile::hasGridOf(const FlowFile& other) const
{
    return latitudes.values == other.latitudes.values && longitudes.values == other.longitudes.values;
}

std::vector<Medium> mediaIn(const QString& path)
{
    const Variables variables = NetcdfFile(path).variables();
    std::vector<Medium> media{Medium::Wind, Medium::Current};
    Warnings unused;
    using enum FlowFile::Holds;
    if (std::erase_if(media, [&](Medium medium) {
            return !componentsAmong(variables, medium, unused, East) &&
                   !componentsAmong(variables, medium, unused, North);
        }) == 2)
        throw lacking(variables, {Medium::Wind, Medium::Current});
    return media;
}

} // namespace evolute
