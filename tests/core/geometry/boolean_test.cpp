#include "core/geometry/boolean.h"
#include "core/geometry/solid.h"
#include "tests/support.h"

#include <set>

namespace evolute::test {
namespace {

struct Block {
    Box box;
    bool deducts;
};

/// By the cells between all the blocks' faces, each of which is wholly inside or wholly outside.
std::pair<double, double> volumeAndAreaOf(const std::vector<Block>& blocks)
{
    std::array<std::vector<double>, 3> cuts;
    for (int axis = 0; axis < 3; ++axis) {
        std::set<double> places{-100, 100};
        for (const Block& block : blocks)
            places.insert({block.box.min()[axis], block.box.max()[axis]});
        cuts[axis].assign(places.begin(), places.end());
    }
    const auto cellAt = [&](const Eigen::Vector3i& at) {
        return Box(Vec3(cuts[0][at[0]], cuts[1][at[1]], cuts[2][at[2]]),
                   Vec3(cuts[0][at[0] + 1], cuts[1][at[1] + 1], cuts[2][at[2] + 1]));
    };
    const auto isFilled = [&](const Eigen::Vector3i& at) {
        std::array in{false, false};
        for (const Block& block : blocks)
            in[block.deducts] = in[block.deducts] || block.box.contains(cellAt(at).center());
        return in[0] && !in[1];
    };
    double volume = 0;
    double area = 0;
    for (int i = 1; i + 1 < std::ssize(cuts[0]); ++i) {
        for (int j = 1; j + 1 < std::ssize(cuts[1]); ++j) {
            for (int k = 1; k + 1 < std::ssize(cuts[2]); ++k) {
                const Eigen::Vector3i at(i, j, k);
                const Box cell = cellAt(at);
                const bool filled = isFilled(at);
                volume += filled ? cell.volume() : 0;
                for (int axis = 0; axis < 3; ++axis)
                    area += filled != isFilled(at - Eigen::Vector3i::Unit(axis))
                                ? cell.volume() / cell.sizes()[axis]
                                : 0;
            }
        }
    }
    return {volume, area};
}

/// Most corners lie on a coarse grid, so that faces touch and coincide.
std::vector<Block> randomBlocks(Dice& dice, bool anyDeduct)
{
    std::vector<Block> blocks(2 + dice.below(4));
    for (Block& block : blocks) {
        const bool onGrid = dice.below(5) > 0;
        for (int axis = 0; axis < 3; ++axis) {
            block.box.min()[axis] = onGrid ? static_cast<double>(dice.below(4)) : dice.between(0, 3);
            block.box.max()[axis] = block.box.min()[axis] +
                                    (onGrid ? static_cast<double>(1 + dice.below(3)) : dice.between(0.1, 3));
        }
        block.deducts = anyDeduct && &block != blocks.data() && dice.below(3) == 0;
    }
    return blocks;
}

Mesh combinedBlocks(const std::vector<Block>& blocks, const Eigen::Affine3d& placing)
{
    std::vector<Mesh> meshes;
    meshes.reserve(blocks.size());
    std::vector<Operand> operands;
    for (const Block& block : blocks) {
        meshes.push_back(transformed(boxMesh(block.box.min(), block.box.max()), placing));
        operands.push_back({&meshes.back(), block.deducts});
    }
    return combined(operands);
}

} // namespace

TEST(Boolean, RandomBoxesGiveTheVolumeOfTheirUnion)
{
    Dice dice(20);
    const int rounds = std::max(qEnvironmentVariableIntValue("EVOLUTE_UNIONS"), 300);
    for (int round = 0; round < rounds; ++round) {
        SCOPED_TRACE(round);
        const std::vector<Block> blocks = randomBlocks(dice, round % 2 == 1);
        // Turned, faces coincide only to within rounding.
        const Eigen::Affine3d placing =
            round % 3 > 0
                ? Eigen::Affine3d::Identity()
                : Eigen::Translation3d(40, -7, 3) *
                      Eigen::Affine3d(Eigen::AngleAxisd(dice.between(0, 3), Vec3(1, 2, 3).normalized()));
        const Mesh result = combinedBlocks(blocks, placing);
        const auto [volume, area] = volumeAndAreaOf(blocks);
        ASSERT_NEAR(volumeOf(result), volume, 1e-6);
        ASSERT_NEAR(surfaceAreaOf(result), area, 1e-5);
        const Mesh closed = sealed(result);
        ASSERT_TRUE(openEdges(closed).empty());
        ASSERT_NEAR(volumeOf(closed), volume, 1e-5);
    }
}

TEST(Boolean, ATurnedCubeLeavesAnOctagon)
{
    const Mesh cube = boxMesh({-1, -1, 0}, {1, 1, 1});
    const Mesh turned = transformed(cube, Eigen::Affine3d(Eigen::AngleAxisd(pi / 4, Vec3::UnitZ())));
    const double octagon = 8 * (std::sqrt(2) - 1);
    EXPECT_NEAR(volumeOf(combined({{&cube, false, &turned}})), octagon, 1e-8);
    EXPECT_NEAR(volumeOf(combined({{&cube}, {&turned}})), 8 - octagon, 1e-8);
    EXPECT_NEAR(Solid(combined({{&cube}, {&turned, true}})).immerse({{}, 0.5}).waterplaneArea, 4 - octagon,
                1e-8);
}

} // namespace evolute::test
