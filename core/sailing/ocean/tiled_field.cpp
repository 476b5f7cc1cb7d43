#include "core/sailing/ocean/tiled_field.h"

#include <algorithm>

namespace evolute {
namespace {

class TiledField : public FlowField {
public:
    explicit TiledField(std::vector<FieldTile> tiles) : m_tiles(std::move(tiles))
    {
        std::ranges::stable_sort(m_tiles, {}, [](const FieldTile& tile) { return tile.cell.prod(); });
        for (const FieldTile& tile : m_tiles)
            m_extents.push_back(tile.field->extent());
    }

    Flow at(const Position& position, double moment) const override
    {
        Flow seam;
        double weights = 0;
        double heaviest = 0;
        for (std::size_t i = 0; i < m_tiles.size(); ++i) {
            const FieldExtent& area = m_extents[i];
            const double middle = (area.west + area.east) / 2;
            const Vec2 wanted(position.latitude,
                              middle + std::remainder(position.longitude - middle, 2 * pi));
            const Vec2 nearest(std::clamp(wanted.x(), area.south, area.north),
                               std::clamp(wanted.y(), area.west, area.east));
            const double weight =
                (1 - (wanted - nearest).cwiseQuotient(m_tiles[i].cell).array().abs()).max(0).prod();
            if (weight == 0)
                continue;
            Flow flow = m_tiles[i].field->at({nearest.x(), nearest.y()}, moment);
            if (flow.cover == Flow::Cover::Outside)
                continue;
            if (weight == 1)
                return flow;
            weights += weight;
            seam = {seam.velocity + weight * flow.velocity, weight > heaviest ? flow.cover : seam.cover,
                    seam.nearsMissing || flow.nearsMissing, std::min(seam.grain, flow.grain)};
            heaviest = std::max(heaviest, weight);
        }
        if (weights == 0)
            return {.velocity = m_tiles.front().field->at(position, moment).velocity,
                    .cover = Flow::Cover::Outside};
        seam.velocity /= weights;
        seam.cover = weights > 0.99 ? seam.cover : Flow::Cover::Outside;
        return seam;
    }

    FieldExtent extent() const override
    {
        FieldExtent all = m_extents.front();
        for (const FieldExtent& area : m_extents) {
            const double turns =
                2 * pi * std::round((all.west + all.east - area.west - area.east) / (4 * pi));
            all = {std::min(all.south, area.south),       std::max(all.north, area.north),
                   std::min(all.west, area.west + turns), std::max(all.east, area.east + turns),
                   std::min(all.first, area.first),       std::max(all.last, area.last)};
        }
        return all;
    }

private:
    std::vector<FieldTile> m_tiles;
    std::vector<FieldExtent> m_extents;
};

} // namespace

std::shared_ptr<const FlowField> tiledField(std::vector<FieldTile> tiles)
{
    return std::make_shared<TiledField>(std::move(tiles));
}

} // namespace evolute
