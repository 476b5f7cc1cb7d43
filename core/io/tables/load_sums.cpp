#include "core/base/quoting.h"
#include "core/base/units.h"
#include "core/io/sheet/heading.h"
#include "core/io/tables/load_rows.h"

#include <algorithm>

namespace evolute {
namespace {

/// No run of rows is followed further, so that a very long table still reads quickly.
constexpr std::ptrdiff_t longestRun = 2000;

/// How well a run of rows explains another row as its sum.
enum class Likeness {
    None,
    Possible, ///< The figures nearly fit, or would fit a further weight as well.
    Likely,   ///< The centres differ in one direction.
    Certain,
};

/// The sum of a run of rows, as it grows.
class RunSum {
public:
    void add(const Weight& weight)
    {
        const double mass = weight.mass.value_or(0);
        if (mass == 0)
            return;
        const Vec3 centre(weight.lcg.value_or(0), weight.tcg.value_or(0), weight.vcg.value_or(0));
        m_mass += mass;
        m_moment += mass * centre;
        m_spread.extend(centre);
        m_smallest = std::min(m_smallest, std::abs(mass));
        ++m_count;
    }

    bool hasMassOf(const Weight& sum) const
    {
        return std::abs(m_mass - *sum.mass) <= std::min(0.002 * std::abs(*sum.mass), 0.49 * m_smallest);
    }

    Likeness likenessTo(const Weight& sum) const
    {
        if (m_count < 2 || m_mass == 0 || !hasMassOf(sum))
            return Likeness::None;
        if (!sum.lcg && !sum.vcg)
            return Likeness::Certain;
        const std::array stated{sum.lcg, sum.tcg, sum.vcg};
        int telling = 0;
        for (int axis = 0; axis < 3; ++axis) {
            if (!stated[axis])
                continue;
            const bool isRound = std::abs(std::remainder(*stated[axis], 0.1)) < 1e-9;
            const double tolerance = (isRound ? 0.051 : 0.006) + 0.002 * m_spread.sizes()[axis];
            const double miss = std::abs(m_moment[axis] / m_mass - *stated[axis]);
            if (miss > tolerance) // a sum's height may include a margin, or free surfaces
                return axis == 2 && miss < 0.1 * std::abs(*stated[axis]) ? Likeness::Possible
                                                                         : Likeness::None;
            telling += axis != 1 && m_spread.sizes()[axis] > 8 * tolerance ? 1 : 0;
        }
        // Midway between equal weights is where a further one would be stowed.
        const bool areEqual = std::abs(m_mass) < 1.001 * m_count * m_smallest;
        return telling == 1 && areEqual ? Likeness::Possible : static_cast<Likeness>(1 + telling);
    }

    /// As a sum is that was not worked out again after a row had changed.
    bool isNear(const Weight& sum) const
    {
        const auto near = [&](const Value& stated, int axis) {
            return stated &&
                   std::abs(m_moment[axis] / m_mass - *stated) <= 0.03 * m_spread.sizes()[axis] + 0.01;
        };
        return m_count > 2 && std::abs(m_mass - *sum.mass) < 0.05 * m_mass && near(sum.lcg, 0) &&
               near(sum.vcg, 2);
    }

private:
    double m_mass = 0;
    Vec3 m_moment = Vec3::Zero();
    Box m_spread;
    double m_smallest = INFINITY;
    int m_count = 0;
};

class SumFinder {
public:
    SumFinder(const std::vector<LoadRow>& rows, Warnings& warnings) : m_rows(rows), m_warnings(warnings)
    {
        for (const LoadRow& row : rows)
            m_isSum.push_back(row.claim == LoadRow::Claim::Sum);
    }

    std::vector<LoadRow> items()
    {
        // Sums under their parts come first, from the top; then sums over their parts, from the bottom.
        for (std::ptrdiff_t i = 0; i < std::ssize(m_rows); ++i)
            judge(i, -1);
        for (std::ptrdiff_t i = std::ssize(m_rows) - 1; i >= 0; --i)
            judge(i, 1);
        std::vector<LoadRow> kept;
        for (std::ptrdiff_t i = 0; i < std::ssize(m_rows); ++i) {
            if (m_rows[i].claim == LoadRow::Claim::Sum)
                checkStatedSum(i);
            if (m_isSum[i])
                continue;
            if (!m_rows[i].fault.isEmpty())
                throw Error(m_rows[i].fault);
            kept.push_back(m_rows[i]);
        }
        refuseStaleSum(kept);
        return kept;
    }

private:
    /// Calls `visit` with the sum of each run that begins at `from` and goes `way`, up to `end`.
    template <typename Visit>
    void forEachRun(std::ptrdiff_t from, int way, std::ptrdiff_t end, const Visit& visit) const
    {
        RunSum run;
        for (std::ptrdiff_t i = from;
             i >= 0 && i < std::ssize(m_rows) && i != end && std::abs(i - from) < longestRun; i += way) {
            if (!m_isSum[i]) {
                run.add(m_rows[i].weight);
                visit(run);
            }
        }
    }

    void judge(std::ptrdiff_t index, int way)
    {
        const LoadRow& row = m_rows[index];
        if (m_isSum[index] || row.claim == LoadRow::Claim::Weight || row.weight.mass.value_or(0) == 0)
            return;
        Likeness best = Likeness::None;
        forEachRun(index + way, way, -1,
                   [&](const RunSum& run) { best = std::max(best, run.likenessTo(row.weight)); });
        // A summary at the foot may hold the sum of any group above it.
        for (std::ptrdiff_t from = 0;
             way < 0 && index + 12 > std::ssize(m_rows) && from < std::min(index, longestRun); ++from)
            forEachRun(from, 1, index, [&](const RunSum& run) {
                best = run.likenessTo(row.weight) == Likeness::Certain ? Likeness::Certain : best;
            });
        if (best == Likeness::None && !(way < 0 && restatesRowBefore(index)))
            return;
        if (best == Likeness::Possible && !parseHeading(row.weight.name).has("displacement|deadweight|dwt"))
            askAbout(row);
        m_isSum[index] = true;
        m_warnings << Text::tr("%1: left out “%2” as the sum of other rows; if it is a weight, write "
                               "“weight” for it in a column “kind”")
                          .arg(row.place, row.weight.name);
    }

    /// The sum of one row cannot be told from its twin by arithmetic, only by its name.
    bool restatesRowBefore(std::ptrdiff_t index) const
    {
        const Weight& weight = m_rows[index].weight;
        Weight before = m_rows[std::max<std::ptrdiff_t>(index - 1, 0)].weight;
        const Heading name = parseHeading(weight.name);
        const QString otherWords = parseHeading(std::exchange(before.name, weight.name)).words;
        if (before != weight || name.words.section(' ', 0, 0) == otherWords.section(' ', 0, 0))
            return false;
        if (name.has("displacement|deadweight|dwt|light ?(?:ship|weight)"))
            return true;
        m_warnings << Text::tr("%1: “%2” repeats the figures of the row before it; both were counted")
                          .arg(m_rows[index].place, weight.name);
        return false;
    }

    void checkStatedSum(std::ptrdiff_t index) const
    {
        const LoadRow& row = m_rows[index];
        bool fits = !row.weight.mass ||
                    std::ranges::any_of(m_rows, [](const LoadRow& other) { return other.tank.has_value(); });
        for (const int way : {-1, 1})
            forEachRun(index + way, way, -1,
                       [&](const RunSum& run) { fits = fits || run.hasMassOf(row.weight); });
        if (!fits)
            m_warnings << Text::tr("%1: “%2” says %3, but no run of the rows next to it adds up to that")
                              .arg(row.place, row.weight.name, quoted(Quantity::Mass, *row.weight.mass));
    }

    static void refuseStaleSum(const std::vector<LoadRow>& kept)
    {
        if (kept.size() < 2 || !kept.back().weight.mass || kept.back().claim == LoadRow::Claim::Weight)
            return;
        RunSum others;
        for (std::size_t i = 0; i + 1 < kept.size(); ++i)
            others.add(kept[i].weight);
        if (others.isNear(kept.back().weight) || parseHeading(kept.back().weight.name).is("displacement"))
            askAbout(kept.back());
    }

    [[noreturn]] static void askAbout(const LoadRow& row)
    {
        throw Error(Text::tr("%1: “%2” could be a weight or the sum of other rows. If it is a sum, call it "
                             "“Total” or leave it "
                             "out with --loads-range; if not, write “weight” for it in a column “kind”")
                        .arg(row.place, row.weight.name));
    }

    const std::vector<LoadRow>& m_rows;
    Warnings& m_warnings;
    std::vector<bool> m_isSum;
};

} // namespace

std::vector<LoadRow> withoutSums(const std::vector<LoadRow>& rows, Warnings& warnings)
{
    return SumFinder(rows, warnings).items();
}

} // namespace evolute
