#include "core/sailing/ocean/file_field.h"

#include "core/base/text.h"
#include "core/numerics/cubic.h"
#include "core/numerics/quantile.h"
#include "core/sailing/ocean/coast.h"
#include "core/sailing/ocean/flow_file.h"
#include "core/sailing/ocean/tiled_field.h"
#include "core/sailing/ocean/utc.h"

#include <QCache>

#include <mutex>

namespace evolute {
namespace {

/// Two neighbouring nodes of an axis, and how far a place is from the first to the second.
struct Bracket {
    std::array<std::size_t, 2> nodes;
    double share;
    double width;
    bool inside;
};

Bracket bracketOn(const std::vector<double>& axis, double value)
{
    constexpr double slack = 2e-5 * degree; // axes are often stored in single precision
    const std::size_t i = intervalOf(axis, value);
    const double width = axis[i + 1] - axis[i];
    return {{i, i + 1},
            std::clamp((value - axis[i]) / width, 0.0, 1.0),
            width,
            value >= axis.front() - slack && value <= axis.back() + slack};
}

Bracket bracketOfLongitude(const FlowFile& file, double longitude)
{
    const std::vector<double>& axis = file.longitudes.values;
    const double middle = (axis.front() + axis.back()) / 2;
    const double near = middle + std::remainder(longitude - middle, 2 * pi);
    if (!file.goesRound || (near >= axis.front() && near <= axis.back()))
        return bracketOn(axis, near);
    const double seam = axis.front() + 2 * pi - axis.back();
    return {{axis.size() - 1, 0},
            (near + (near < axis.front() ? 2 * pi : 0) - axis.back()) / seam,
            std::max(seam, axis[1] - axis[0]),
            true};
}

class FileField : public FlowField {
public:
    FileField(std::vector<FlowFile> files, Warnings& warnings) : m_files(std::move(files))
    {
        listSlices(warnings);
        findGaps(warnings);
    }

    Flow at(const Position& position, double moment) const override
    {
        const std::scoped_lock lock(m_mutex);
        if (m_slices.size() == 1)
            return sample(0, position);
        const std::size_t i = intervalOf(m_moments, moment);
        const double share =
            std::clamp((moment - m_moments[i]) / (m_moments[i + 1] - m_moments[i]), 0.0, 1.0);
        Flow flow = sample(share < 1 ? i : i + 1, position);
        if (share > 0 && share < 1) {
            const Flow later = sample(i + 1, position);
            flow = {flow.velocity + share * (later.velocity - flow.velocity),
                    m_slices[i].endsRun ? Flow::Cover::Outside : std::max(flow.cover, later.cover),
                    flow.nearsMissing || later.nearsMissing, std::min(flow.grain, later.grain)};
        }
        if (moment < m_moments.front() || moment > m_moments.back())
            flow.cover = Flow::Cover::Outside;
        return flow;
    }

    FieldExtent extent() const override
    {
        FieldExtent all{INFINITY, -INFINITY, INFINITY, -INFINITY};
        for (const FlowFile& file : m_files) {
            const std::vector<double>& x = file.longitudes.values;
            const double turns = 2 * pi * std::round((m_files[0].longitudes.values[0] - x[0]) / (2 * pi));
            all = {std::min(all.south, file.latitudes.values.front()),
                   std::max(all.north, file.latitudes.values.back()), std::min(all.west, x.front() + turns),
                   std::max(all.east, (file.goesRound ? x.front() + 2 * pi : x.back()) + turns)};
        }
        if (m_slices.size() > 1)
            std::tie(all.first, all.last) = std::pair(m_moments.front(), m_moments.back());
        return all;
    }

private:
    struct Slice {
        double moment;
        std::size_t file;
        std::size_t step;
        bool endsRun = false; ///< There is a gap after it.
    };
    using Tile = std::vector<Eigen::Vector2f>;
    static constexpr std::size_t tileSide = 32;

    void listSlices(Warnings& warnings)
    {
        for (std::size_t i = 0; i < m_files.size(); ++i) {
            const FlowFile& file = m_files[i];
            if (file.moments.empty() && m_files.size() > 1)
                throw Error(Text::tr("%1 has no time, and so cannot be put in order with other files")
                                .arg(file.path));
            for (std::size_t step = 0; step < std::max<std::size_t>(file.moments.size(), 1); ++step)
                m_slices.push_back({file.moments.empty() ? 0 : file.moments[step], i, step});
        }
        // Where files overlap, the one that begins later is the newer forecast.
        std::ranges::stable_sort(m_slices, {}, [&](const Slice& slice) {
            return std::pair(slice.moment,
                             m_files[slice.file].moments.empty() ? 0 : -m_files[slice.file].moments.front());
        });
        const auto repeats = std::unique(m_slices.begin(), m_slices.end(),
                                         [](const Slice& a, const Slice& b) { return a.moment == b.moment; });
        if (m_slices.end() - repeats >= std::ssize(m_files))
            warnings << Text::tr("%1 and the files with it repeat some times; each was taken once, from the "
                                 "file that begins last")
                            .arg(m_files[0].path);
        m_slices.erase(repeats, m_slices.end());
        for (const Slice& slice : m_slices)
            m_moments.push_back(slice.moment);
        if (m_slices.size() == 1)
            warnings << Text::tr("%1 has a single time, which was taken to hold at all times")
                            .arg(m_files[0].path);
    }

    void findGaps(Warnings& warnings)
    {
        std::vector<double> intervals;
        for (std::size_t i = 1; i < m_moments.size(); ++i)
            intervals.push_back(m_moments[i] - m_moments[i - 1]);
        const double usual = quantile(intervals, 0.49);
        for (std::size_t i = 0; i < intervals.size(); ++i) {
            const auto ownStep = [&](std::size_t j) {
                return j < intervals.size() && m_slices[j].file == m_slices[j + 1].file ? intervals[j]
                                                                                        : usual;
            };
            if (m_slices[i].file == m_slices[i + 1].file ||
                intervals[i] <= 2.5 * std::max(ownStep(i - 1), ownStep(i + 1)))
                continue;
            m_slices[i].endsRun = true;
            warnings << Text::tr("there are no data from %1, where %2 ends, to %3 UTC")
                            .arg(momentText(m_moments[i]), m_files[m_slices[i].file].path,
                                 momentText(m_moments[i + 1]));
        }
    }

    Flow sample(std::size_t slice, const Position& position) const
    {
        const FlowFile& file = m_files[m_slices[slice].file];
        const Bracket y = bracketOn(file.latitudes.values, position.latitude);
        const Bracket x = bracketOfLongitude(file, position.longitude);
        Flow flow;
        flow.grain = 6.37e6 * std::min(y.width, x.width * std::max(std::cos(position.latitude), 0.01));
        double weights = 0;
        for (const int i : {0, 1}) {
            for (const int j : {0, 1}) {
                const Vec2 value = node(slice, y.nodes[i], x.nodes[j]);
                const double weight = (i == 1 ? y.share : 1 - y.share) * (j == 1 ? x.share : 1 - x.share);
                if (!value.hasNaN()) {
                    flow.velocity += weight * value;
                    weights += weight;
                    continue;
                }
                flow.nearsMissing = true;
                if ((i == 1) == (y.share > 0.5) && (j == 1) == (x.share > 0.5))
                    flow.cover = Flow::Cover::Missing;
            }
        }
        if (weights > 0)
            flow.velocity /= weights;
        if (!x.inside || !y.inside)
            flow.cover = Flow::Cover::Outside;
        return flow;
    }

    Vec2 node(std::size_t slice, std::size_t row, std::size_t column) const
    {
        const Slice& source = m_slices[slice];
        const FlowFile& file = m_files[source.file];
        const std::size_t firstRow = row - row % tileSide;
        const std::size_t firstColumn = column - column % tileSide;
        const std::size_t columns = std::min(tileSide, file.longitudes.values.size() - firstColumn);
        const quint64 key = quint64{slice} << 32 | row / tileSide << 16 | column / tileSide;
        Tile* tile = m_tiles.object(key);
        if (!tile) {
            const auto read = [&](const FlowFile& from) {
                return withPlace(from.path, [&] {
                    return from.readBlock(opened(from), source.step, firstRow,
                                          std::min(tileSide, from.latitudes.values.size() - firstRow),
                                          firstColumn, columns);
                });
            };
            Tile block = read(file);
            if (file.northward)
                std::ranges::transform(block, read(*file.northward), block.begin(),
                                       [](const Eigen::Vector2f& east, const Eigen::Vector2f& north) {
                                           return Eigen::Vector2f(east.x(), north.y());
                                       });
            tile = new Tile(std::move(block));
            m_tiles.insert(key, tile);
        }
        return (*tile)[(row - firstRow) * columns + column - firstColumn].cast<double>();
    }

    const NetcdfFile& opened(const FlowFile& flow) const
    {
        if (!m_open.contains(&flow)) {
            auto file = std::make_unique<NetcdfFile>(flow.path);
            file->expectSmallReads(flow.east);
            file->expectSmallReads(flow.north);
            m_open.insert(&flow, file.release(), flow.holds == FlowFile::Holds::Both ? 2 : 1);
        }
        return *m_open.object(&flow);
    }

    std::vector<FlowFile> m_files;
    std::vector<Slice> m_slices;
    std::vector<double> m_moments;
    mutable std::mutex m_mutex;
    mutable QCache<quint64, Tile> m_tiles{5000}; ///< 40 MB.
    mutable QCache<const FlowFile*, NetcdfFile> m_open{4};
};

/// Gives each file of the east component its file of the north one.
std::vector<FlowFile> paired(const std::vector<FlowFile>& files)
{
    std::vector<FlowFile> whole;
    for (const FlowFile& file : files) {
        const auto partner = std::ranges::find_if(files, [&](const FlowFile& other) {
            return other.holds != FlowFile::Holds::Both && other.holds != file.holds &&
                   other.hasGridOf(file) && other.moments == file.moments;
        });
        if (file.holds != FlowFile::Holds::Both && partner == files.end())
            throw Error(Text::tr("%1: it has only the component “%2”; give the file of the other one too, "
                                 "for the same grid and times")
                            .arg(file.path, file.east.name));
        if (file.holds != FlowFile::Holds::North)
            whole.push_back(file);
        if (file.holds == FlowFile::Holds::East)
            whole.back().northward = std::make_shared<const FlowFile>(*partner);
    }
    return whole;
}

/// Files of different grids are tiles if they are for the same time, and a series if not.
std::shared_ptr<const FlowField> fieldOf(std::vector<FlowFile> files, Warnings& warnings)
{
    std::vector<std::vector<FlowFile>> grids;
    bool areTiles = false;
    for (const FlowFile& file : files) {
        auto grid =
            std::ranges::find_if(grids, [&](const auto& group) { return group.front().hasGridOf(file); });
        (grid == grids.end() ? grids.emplace_back() : *grid).push_back(file);
        areTiles = areTiles || std::ranges::any_of(files, [&](const FlowFile& other) {
                       return !other.hasGridOf(file) && (other.moments == file.moments ||
                                                         (!file.moments.empty() && !other.moments.empty() &&
                                                          other.moments.front() < file.moments.back() &&
                                                          file.moments.front() < other.moments.back()));
                   });
    }
    if (!areTiles)
        return std::make_shared<FileField>(std::move(files), warnings);
    std::vector<FieldTile> tiles;
    for (std::vector<FlowFile>& grid : grids) {
        const auto step = [](const FlowFile::Axis& axis) {
            return (axis.values.back() - axis.values.front()) / static_cast<double>(axis.values.size() - 1);
        };
        const Vec2 cell(step(grid[0].latitudes), step(grid[0].longitudes));
        tiles.push_back({std::make_shared<FileField>(std::move(grid), warnings), cell});
    }
    return tiledField(std::move(tiles));
}

} // namespace

std::shared_ptr<const FlowField> openField(const QStringList& paths, Medium medium, Warnings& warnings)
{
    if (paths.isEmpty())
        return nullptr;
    std::vector<FlowFile> files;
    Warnings told; // a series of like files says each thing once
    for (const QString& path : paths) {
        Warnings noted;
        files.push_back(withPlace(path, [&] { return FlowFile(path, medium, noted); }));
        for (const QString& warning : noted) {
            if (!told.contains(warning))
                warnings << path + ": " + warning;
            told << warning;
        }
    }
    return fieldOf(paired(files), warnings);
}

Ocean openOcean(const QStringList& windFiles, const QStringList& currentFiles, bool formulas,
                Warnings& warnings)
{
    Ocean ocean{openField(windFiles, Medium::Wind, warnings),
                openField(currentFiles, Medium::Current, warnings)};
    if (formulas && !ocean.wind && ocean.current) {
        warnings << Text::tr(
            "the wind is synthetic: it comes from formulas, and is not a record or a forecast");
        ocean.wind = formulaOcean().wind;
    } else if (formulas && !ocean.wind) {
        warnings << Text::tr("this ocean is synthetic: it comes from formulas, its islands do not exist, and "
                             "it has no real land");
        return formulaOcean();
    }
    ocean.coast = worldCoast();
    if (!ocean.current)
        warnings << (ocean.coast
                         ? Text::tr("there is no file for the current, so the water is still, and the land "
                                    "is that of coastlines which are good to about a kilometre")
                         : Text::tr("there is no file for the current, and the coastlines (gmt-gshhg-low) "
                                    "are not installed, so the water is still and has no land"));
    return ocean;
}

std::pair<QStringList, QStringList> windAndCurrentFiles(const QStringList& paths)
{
    std::pair<QStringList, QStringList> sorted;
    for (const QString& path : paths)
        for (const Medium medium : withPlace(path, [&] { return mediaIn(path); }))
            (medium == Medium::Wind ? sorted.first : sorted.second) << path;
    return sorted;
}

} // namespace evolute
