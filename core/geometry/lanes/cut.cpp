#include "core/geometry/lanes/cut.h"

// Vectors of a size that is not known when compiling cannot be members. NEON serves those processors.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3)

// Highway includes this file again for each kind of vector instruction.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/geometry/lanes/cut.cpp"
#include <hwy/foreach_target.h>

#include <hwy/cache_control.h>
#include <hwy/highway.h>

#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace evolute::lanes::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Sums what lies below a plane, several boxes or faces at a time and without a branch among them.
class Cutter {
public:
    Cutter() {} // NOLINT(modernize-use-equals-default): a defaulted one would lack the target's instructions

    HWY_INLINE Cut run(const Tree& tree, const Plane& plane)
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
                hn::Store(addBoxes(node, lane, plane), Tag(), gaps + lane);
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
                {least(m_low[0]), least(m_low[1])},
                {most(m_high[0]), most(m_high[1])}};
    }

private:
    using Tag = hn::CappedTag<double, blockSize>;
    using Lanes = hn::Vec<Tag>;
    static constexpr int width = static_cast<int>(hn::MaxLanes(Tag()));
    static constexpr unsigned queueLength = 16;
    static constexpr double far = 1e300;

    template <typename Block>
    static HWY_INLINE void fetch(const Block& block)
    {
        for (unsigned at = 0; at < sizeof(Block); at += 64)
            hwy::Prefetch(reinterpret_cast<const char*>(&block) + at);
    }

    void addBlock(const FaceBlock* block, const Plane& plane)
    {
        for (int lane = 0; block && lane < blockSize; lane += width)
            addFaces(*block, lane, plane);
    }

    static HWY_INLINE Lanes load(const double* row, int lane) { return hn::Load(Tag(), row + lane); }
    static HWY_INLINE Lanes all(double value) { return hn::Set(Tag(), value); }
    static HWY_INLINE Lanes dot(const double* axis, const Lanes* point)
    {
        return all(axis[0]) * point[0] + all(axis[1]) * point[1] + all(axis[2]) * point[2];
    }
    static HWY_INLINE double total(Lanes lanes) { return hn::GetLane(hn::SumOfLanes(Tag(), lanes)); }
    static HWY_INLINE double least(Lanes lanes) { return hn::GetLane(hn::MinOfLanes(Tag(), lanes)); }
    static HWY_INLINE double most(Lanes lanes) { return hn::GetLane(hn::MaxOfLanes(Tag(), lanes)); }

    /// Adds those that are wholly wet. Returns how far each is clear of the plane.
    HWY_INLINE Lanes addBoxes(const NodeBlock& node, int lane, const Plane& plane)
    {
        Lanes height = all(-plane.height);
        Lanes reach = all(4 * plane.tolerance);
        for (int k = 0; k < 3; ++k) {
            height += all(plane.up[k]) * load(node.centre[k], lane);
            reach += all(std::abs(plane.up[k])) * load(node.halfSize[k], lane);
        }
        const auto wet = height < hn::Neg(reach);
        m_sixVolumes += hn::IfThenElseZero(wet, load(node.sixVolumes, lane));
        m_area += hn::IfThenElseZero(wet, load(node.area, lane));
        for (int k = 0; k < 3; ++k)
            m_moment[k] += hn::IfThenElseZero(wet, load(node.moment[k], lane));
        return hn::Abs(height) - reach;
    }

    HWY_INLINE void addFaces(const FaceBlock& block, int lane, const Plane& plane)
    {
        const Lanes one = all(1);
        Lanes corner[3][4]; // the fourth coordinate is the depth
        hn::Mask<Tag> wet[3];
        for (int c = 0; c < 3; ++c) {
            for (int k = 0; k < 3; ++k)
                corner[c][k] = load(block.corner[c][k], lane);
            corner[c][3] = all(plane.height) - dot(plane.up, corner[c]);
            wet[c] = corner[c][3] > all(plane.tolerance);
        }

        // Where the plane cuts a face, one corner is alone on its side. Its tip is a known fraction of the
        // face, and is either all that is wet or all that is not.
        const auto firstHasCompany = hn::Xor(wet[1], wet[2]);
        const auto secondHasCompany = hn::Xor(wet[0], wet[2]);
        const auto isCut = hn::Or(firstHasCompany, secondHasCompany);
        const auto mostAreWet = hn::Or(hn::And(wet[1], wet[2]), hn::And(wet[0], firstHasCompany));
        const Lanes whole = hn::IfThenElseZero(mostAreWet, one);
        const Lanes tipSign = hn::IfThenElseZero(isCut, one - whole - whole);
        Lanes turned[3][4];
        for (int c = 0; c < 3; ++c)
            for (int k = 0; k < 4; ++k)
                turned[c][k] = hn::IfThenElse(
                    firstHasCompany,
                    hn::IfThenElse(secondHasCompany, corner[(c + 2) % 3][k], corner[(c + 1) % 3][k]),
                    corner[c][k]);
        const Lanes* tip = turned[0];
        Lanes share = tipSign;
        Lanes ends[2][3];
        for (int end = 0; end < 2; ++end) {
            const Lanes* other = turned[end + 1];
            const Lanes toward =
                hn::Max(hn::Min(tip[3] / hn::IfThenElse(isCut, tip[3] - other[3], one), one), all(0));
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
            m_low[k] = hn::IfThenElse(isCut, hn::Min(m_low[k], hn::Min(p[k], q[k])), m_low[k]);
            m_high[k] = hn::IfThenElse(isCut, hn::Max(m_high[k], hn::Max(p[k], q[k])), m_high[k]);
        }
    }

    Lanes m_sixVolumes = all(0);
    Lanes m_moment[3]{all(0), all(0), all(0)};
    Lanes m_area = all(0);
    Lanes m_twoAreas = all(0);
    Lanes m_first[2]{all(0), all(0)};
    Lanes m_second[2]{all(0), all(0)};
    Lanes m_product = all(0);
    Lanes m_low[2]{all(far), all(far)};
    Lanes m_high[2]{all(-far), all(-far)};
};

Cut cut(const Tree& tree, const Plane& plane)
{
    return Cutter().run(tree, plane);
}

} // namespace evolute::lanes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace evolute::lanes {
namespace {

using CutFunction = Cut (*)(const Tree&, const Plane&);

/// `compiled` is null for a target that the build does not have.
bool canRun(CutFunction compiled, std::int64_t target)
{
    static const std::int64_t supported = hwy::SupportedTargets();
    return compiled && (supported & target) != 0;
}

CutFunction firstThatRuns(CutFunction compiled, std::int64_t target, CutFunction otherwise)
{
    return canRun(compiled, target) ? compiled : otherwise;
}

} // namespace

bool hasAvx2()
{
    return canRun(HWY_CHOOSE_AVX2(cut), HWY_AVX2);
}

bool hasAvx512()
{
    return canRun(HWY_CHOOSE_AVX3(cut), HWY_AVX3);
}

Cut cutPortably(const Tree& tree, const Plane& plane)
{
    static const CutFunction chosen =
        firstThatRuns(HWY_CHOOSE_SSE4(cut), HWY_SSE4,
                      firstThatRuns(HWY_CHOOSE_NEON(cut), HWY_NEON, HWY_STATIC_DISPATCH(cut)));
    return chosen(tree, plane);
}

Cut cutWithAvx2(const Tree& tree, const Plane& plane)
{
    static const CutFunction chosen = firstThatRuns(HWY_CHOOSE_AVX2(cut), HWY_AVX2, cutPortably);
    return chosen(tree, plane);
}

Cut cutWithAvx512(const Tree& tree, const Plane& plane)
{
    static const CutFunction chosen = firstThatRuns(HWY_CHOOSE_AVX3(cut), HWY_AVX3, cutWithAvx2);
    return chosen(tree, plane);
}

} // namespace evolute::lanes
#endif
