#include "core/sailing/ocean/coast.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/sailing/ocean/netcdf_file.h"

#include <QStandardPaths>

namespace evolute {

namespace {

constexpr double binSpan = 65535;
constexpr int patchColumns = 720;
constexpr int patchRows = 360;

std::size_t patchOf(const Position& position, int east = 0, int north = 0)
{
    const auto patches = [](double angle) {
        return static_cast<int>(std::floor(angle / (2 * pi) * patchColumns));
    };
    const int column = ((patches(position.longitude) + east) % patchColumns + patchColumns) % patchColumns;
    return column + std::size_t{patchColumns} *
                        std::clamp(patches(position.latitude + pi / 2) + north, 0, patchRows - 1);
}

/// A variable's whole numbers. The file stores some unsigned ones as signed, so it has no value for
/// "missing".
std::vector<int> wholeNumbers(const NetcdfFile& file, const char* name)
{
    for (const NetcdfFile::Variable& variable : file.variables()) {
        if (variable.name != name)
            continue;
        constexpr int usualFill = -32767; // of a short, which comes back as NaN
        const std::vector<double> values =
            file.read(variable, {0}, {file.dimensionSize(variable.dimensions.at(0))});
        std::vector<int> numbers(values.size());
        std::ranges::transform(values, numbers.begin(), [](double value) {
            return std::isnan(value) ? usualFill : static_cast<int>(value);
        });
        return numbers;
    }
    throw Error(Text::tr("it is not a file of coastlines"));
}

} // namespace

Coast::Coast(const QString& path) : m_hasShore(std::size_t{patchColumns} * patchRows)
{
    const NetcdfFile file(path);
    m_binSize = wholeNumbers(file, "Bin_size_in_minutes").at(0) * degree / 60;
    m_columns = wholeNumbers(file, "N_bins_in_360_longitude_range").at(0);
    m_rows = wholeNumbers(file, "N_bins_in_180_degree_latitude_range").at(0);
    const std::vector<int> corners = wholeNumbers(file, "Embedded_node_levels_in_a_bin");
    const std::vector<int> firstShores = wholeNumbers(file, "Id_of_first_segment_in_a_bin");
    const std::vector<int> shoreCounts = wholeNumbers(file, "N_segments_in_a_bin");
    const std::vector<int> codes = wholeNumbers(file, "Embedded_npts_levels_exit_entry_for_a_segment");
    const std::vector<int> firstPoints = wholeNumbers(file, "Id_of_first_point_in_a_segment");
    const std::vector<int> xs = wholeNumbers(file, "Relative_longitude_from_SW_corner_of_bin");
    const std::vector<int> ys = wholeNumbers(file, "Relative_latitude_from_SW_corner_of_bin");

    // The levels count the shores between a place and the ocean, so the odd ones are land. They and a shore's
    // count of points are packed in groups of three bits.
    m_bins.resize(static_cast<std::size_t>(m_columns) * m_rows);
    std::vector<std::array<std::uint16_t, 2>> points;
    for (int index = 0; index < std::ssize(m_bins); ++index) {
        m_bins[index].isCornerLand = corners.at(index) / 512 % 2 == 1;
        const int row = index / m_columns;
        const Position corner{pi / 2 - (row + 1) * m_binSize, index % m_columns * m_binSize};
        for (int shore = firstShores.at(index); shore < firstShores[index] + shoreCounts.at(index); ++shore) {
            if (codes.at(shore) / 64 % 8 == 6)
                continue; // Antarctica's grounding line; a boat meets the front of the ice
            points.clear();
            for (int i = firstPoints.at(shore); i < firstPoints[shore] + codes.at(shore) / 512; ++i) {
                points.push_back(
                    {static_cast<std::uint16_t>(xs.at(i)), static_cast<std::uint16_t>(ys.at(i))});
                const Position place{corner.latitude + points.back()[1] / binSpan * m_binSize,
                                     corner.longitude + points.back()[0] / binSpan * m_binSize};
                for (int k = 0; k < 9; ++k)
                    m_hasShore[patchOf(place, k % 3 - 1, k / 3 - 1)] = true;
            }
            addShore(m_bins[index], points, codes[shore]);
        }
    }
}

void Coast::addShore(Bin& bin, const std::vector<std::array<std::uint16_t, 2>>& points, int code)
{
    if (points.empty())
        return;
    constexpr int west = 3;
    if (code / 8 % 8 == west)
        bin.westCrossings.push_back(points.front()[1]);
    if (code % 8 == west)
        bin.westCrossings.push_back(points.back()[1]);
    bin.edges.resize(strips);
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const auto [low, high] = std::minmax(points[i][1], points[i + 1][1]);
        for (int strip = low * strips / 65536; strip <= high * strips / 65536; ++strip)
            bin.edges[strip].push_back({points[i], points[i + 1]});
    }
}

bool Coast::isLand(const Position& position) const
{
    const double across =
        (position.longitude - 2 * pi * std::floor(position.longitude / (2 * pi))) / m_binSize;
    const double down = (pi / 2 - position.latitude) / m_binSize;
    const int column = std::clamp(static_cast<int>(across), 0, m_columns - 1);
    const int row = std::clamp(static_cast<int>(down), 0, m_rows - 1);
    const Bin& bin = m_bins[static_cast<std::size_t>(row) * m_columns + column];
    if (bin.edges.empty())
        return bin.isCornerLand;

    // Count the shores on the way from the corner, north along the edge and then east. The half unit keeps
    // that way off every point.
    const double x = (across - column) * binSpan;
    const double y = std::clamp(std::floor((row + 1 - down) * binSpan), 0.0, binSpan - 1) + 0.5;
    auto crossings = std::ranges::count_if(bin.westCrossings, [y](double at) { return at < y; });
    for (const auto& [from, to] : bin.edges[static_cast<int>(y) * strips / 65536])
        if ((from[1] < y) != (to[1] < y) &&
            from[0] + (to[0] - from[0]) * (y - from[1]) / (to[1] - from[1]) <= x)
            ++crossings;
    return bin.isCornerLand != (crossings % 2 == 1);
}

bool Coast::isNear(const Position& position) const
{
    return m_hasShore[patchOf(position)];
}

std::shared_ptr<const Coast> worldCoast()
{
    static const std::shared_ptr<const Coast> coast = [] {
        const QString path =
            QStandardPaths::locate(QStandardPaths::GenericDataLocation, "gmt-gshhg/binned_GSHHS_i.nc");
        return path.isEmpty() ? nullptr
                              : withPlace(path, [&] { return std::make_shared<const Coast>(path); });
    }();
    return coast;
}

} // namespace evolute
