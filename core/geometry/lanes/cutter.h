#pragma once

#include "core/geometry/lanes/cut.h"

namespace evolute::lanes {

/// Sums what lies below a plane, several boxes or faces at a time and without a branch among them.
/// `Lanes` is a double, or a vector of them. Each file gives it a type of another width, so that no two share
/// code.
template <typename Lanes>
class Cutter {
public:
    Cut run(const Tree& tree, const Plane& plane)
    {
        int waiting[blockSize * 16];
        const FaceBlock* queue[queueLength]{};
        unsigned queued = 0;
        int count = 1;
        waiting[0] = tree.root;
        while (count > 0) {
            const NodeBlock& node = tree.nodes[waiting[--count]];
            alignas(64) double gaps[blockSize];
            for (int lane = 0; lane < blockSize; lane += width)
                *reinterpret_cast<Lanes*>(gaps + lane) = addBoxes(node, lane, plane);
            int met = count;
            for (int lane = 0; lane < blockSize; ++lane) {
                waiting[met] = node.firstChild + lane;
                met += gaps[lane] <= 0 ? 1 : 0;
            }
            if (!node.holdsFaces) {
                for (; count < met; ++count)
                    fetch(tree.nodes[waiting[count]]);
                continue;
            }
            // Faces wait in a queue while the memory that they are in is on its way.
            for (int i = count; i < met; ++i) {
                const FaceBlock*& slot = queue[queued++ % queueLength];
                addBlock(slot, plane);
                slot = tree.faces + waiting[i];
                fetch(*slot);
            }
        }
        for (const FaceBlock* block : queue)
            addBlock(block, plane);
        return {total(m_sixVolumes),
                {total(m_moment[0]), total(m_moment[1]), total(m_moment[2])},
                total(m_area),
                total(m_twoAreas),
                {total(m_first[0]), total(m_first[1])},
                {total(m_second[0]), total(m_second[1])},
                total(m_product),
                {extreme(m_low[0], -1), extreme(m_low[1], -1)},
                {extreme(m_high[0], 1), extreme(m_high[1], 1)}};
    }

private:
    static constexpr int width = sizeof(Lanes) / sizeof(double);
    static constexpr unsigned queueLength = 16;
    static constexpr double far = 1e300;

    template <typename Block>
    static void fetch([[maybe_unused]] const Block& block)
    {
#ifdef __GNUC__
        for (unsigned at = 0; at < sizeof(Block); at += 64)
            __builtin_prefetch(reinterpret_cast<const char*>(&block) + at);
#endif
    }

    void addBlock(const FaceBlock* block, const Plane& plane)
    {
        for (int lane = 0; block && lane < blockSize; lane += width)
            addFaces(*block, lane, plane);
    }

    static Lanes load(const double* row, int lane)
    {
        return *reinterpret_cast<const Lanes*>(row + lane);
    }
    static Lanes all(double value)
    {
        return Lanes{} + value;
    }
    static Lanes least(Lanes a, Lanes b)
    {
        return a < b ? a : b;
    }
    static Lanes most(Lanes a, Lanes b)
    {
        return a > b ? a : b;
    }
    static double size(double value)
    {
        return value < 0 ? -value : value;
    }
    static Lanes dot(const double* axis, const Lanes* point)
    {
        return axis[0] * point[0] + axis[1] * point[1] + axis[2] * point[2];
    }

    static double total(const Lanes& lanes)
    {
        double sum = 0;
        for (int i = 0; i < width; ++i)
            sum += reinterpret_cast<const double*>(&lanes)[i];
        return sum;
    }

    static double extreme(const Lanes& lanes, double way)
    {
        double best = -far;
        for (int i = 0; i < width; ++i)
            if (const double value = way * reinterpret_cast<const double*>(&lanes)[i]; value > best)
                best = value;
        return way * best;
    }

    /// Adds those that are wholly wet. Returns how far each is clear of the plane.
    Lanes addBoxes(const NodeBlock& node, int lane, const Plane& plane)
    {
        Lanes height = all(-plane.height);
        Lanes reach = all(4 * plane.tolerance);
        for (int k = 0; k < 3; ++k) {
            height += plane.up[k] * load(node.centre[k], lane);
            reach += size(plane.up[k]) * load(node.halfSize[k], lane);
        }
        const Lanes wet = height < -reach ? all(1) : all(0);
        m_sixVolumes += wet * load(node.sixVolumes, lane);
        m_area += wet * load(node.area, lane);
        for (int k = 0; k < 3; ++k)
            m_moment[k] += wet * load(node.moment[k], lane);
        return most(height, -height) - reach;
    }

    void addFaces(const FaceBlock& block, int lane, const Plane& plane)
    {
        Lanes corner[3][4]; // the fourth coordinate is the depth
        Lanes wet[3];
        for (int c = 0; c < 3; ++c) {
            for (int k = 0; k < 3; ++k)
                corner[c][k] = load(block.corner[c][k], lane);
            corner[c][3] = plane.height - dot(plane.up, corner[c]);
            wet[c] = corner[c][3] > plane.tolerance ? all(1) : all(0);
        }

        // Where the plane cuts a face, one corner is alone on its side. Its tip is a known fraction of the
        // face, and is either all that is wet or all that is not.
        const Lanes wetCorners = wet[0] + wet[1] + wet[2];
        const Lanes whole = wetCorners > 1 ? all(1) : all(0);
        const Lanes tipSign = wetCorners == 1 ? all(1) : wetCorners == 2 ? all(-1) : all(0);
        const auto firstIsAlone = wet[1] == wet[2];
        const auto secondIsAlone = wet[0] == wet[2];
        Lanes turned[3][4];
        for (int c = 0; c < 3; ++c)
            for (int k = 0; k < 4; ++k)
                turned[c][k] = firstIsAlone    ? corner[c][k]
                               : secondIsAlone ? corner[(c + 1) % 3][k]
                                               : corner[(c + 2) % 3][k];
        const Lanes* tip = turned[0];
        Lanes share = tipSign;
        Lanes ends[2][3];
        for (int end = 0; end < 2; ++end) {
            const Lanes* other = turned[end + 1];
            const Lanes toward =
                most(least(tip[3] / (tipSign != 0 ? tip[3] - other[3] : all(1)), all(1)), all(0));
            share *= toward;
            for (int k = 0; k < 3; ++k)
                ends[end][k] = tip[k] + toward * (other[k] - tip[k]);
        }

        const Lanes sixVolumes = load(block.sixVolumes, lane);
        m_sixVolumes += sixVolumes * (whole + share);
        m_area += load(block.area, lane) * (whole + share);
        for (int k = 0; k < 3; ++k)
            m_moment[k] += sixVolumes * (whole * (corner[0][k] + corner[1][k] + corner[2][k]) +
                                         share * (tip[k] + ends[0][k] + ends[1][k]));

        const Lanes p[2]{dot(plane.forward, ends[0]), dot(plane.port, ends[0])};
        const Lanes q[2]{dot(plane.forward, ends[1]), dot(plane.port, ends[1])};
        const Lanes span = tipSign * (q[0] * p[1] - q[1] * p[0]);
        m_twoAreas += span;
        m_product += span * ((p[0] + q[0]) * (p[1] + q[1]) + p[0] * p[1] + q[0] * q[1]);
        for (int k = 0; k < 2; ++k) {
            m_first[k] += span * (p[k] + q[k]);
            m_second[k] += span * ((p[k] + q[k]) * (p[k] + q[k]) - p[k] * q[k]);
            m_low[k] = tipSign != 0 ? least(m_low[k], least(p[k], q[k])) : m_low[k];
            m_high[k] = tipSign != 0 ? most(m_high[k], most(p[k], q[k])) : m_high[k];
        }
    }

    Lanes m_sixVolumes{};
    Lanes m_moment[3]{};
    Lanes m_area{};
    Lanes m_twoAreas{};
    Lanes m_first[2]{};
    Lanes m_second[2]{};
    Lanes m_product{};
    Lanes m_low[2]{all(far), all(far)};
    Lanes m_high[2]{all(-far), all(-far)};
};

} // namespace evolute::lanes
