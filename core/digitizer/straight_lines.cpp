#include "core/digitizer/straight_lines.h"

#include "core/digitizer/ink_layers.h"
#include "core/digitizer/strokes.h"

#include <Eigen/QR>
#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace evolute {
namespace {

/// Finds the level lines of a grey image by a Hough transform of the crests of its strokes.
class LevelLines {
public:
    explicit LevelLines(const cv::Mat1b& grey)
        : m_size(grey.size()), m_crests(grey.cols / stride),
          m_least(std::max(0.13 * std::min(grey.cols, grey.rows), 70.0) / stride)
    {
        for (int y = 3; y + 3 < grey.rows; ++y) {
            for (int column = 0; column < std::ssize(m_crests); ++column) {
                const auto at = [&](int dy) { return static_cast<double>(grey(y + dy, column * stride)); };
                if (at(0) >= at(-1) && at(0) > at(1) && at(0) - std::max(at(-3), at(3)) > 4.5)
                    m_crests[column].push_back({y + (at(1) - at(-1)) / (2 * (2 * at(0) - at(1) - at(-1)))});
            }
        }
    }

    std::vector<std::array<Vec2, 2>> find()
    {
        std::vector<std::array<Vec2, 2>> lines;
        for (const Peak& peak : peaks())
            if (const auto line = lineAt(peak); line && lines.size() < 1000)
                lines.push_back(*line);
        return lines;
    }

private:
    static constexpr int stride = 3;
    struct Crest {
        double y;
        bool isUsed = false;
    };
    struct Peak {
        int votes;
        double middle; ///< Its height in the middle of the image.
        double slope;
    };
    struct Member {
        double x;
        Crest* crest;
    };

    std::vector<Peak> peaks() const
    {
        const double step = 2.0 / m_size.width;
        const int tilts = static_cast<int>(0.14 / step);
        const int margin = static_cast<int>(0.07 * m_size.width) + 3;
        cv::Mat1w votes(2 * tilts + 1, m_size.height + 2 * margin, std::uint16_t{0});
        for (int tilt = -tilts; tilt <= tilts; ++tilt) {
            std::uint16_t* row = votes[tilt + tilts];
            for (int column = 0; column < std::ssize(m_crests); ++column) {
                const double shift = margin - tilt * step * (column * stride - m_size.width / 2.0);
                for (const Crest& crest : m_crests[column]) {
                    ++row[static_cast<int>(crest.y + shift)];
                    ++row[static_cast<int>(crest.y + shift) + 1];
                }
            }
        }
        cv::Mat1w greatest;
        cv::dilate(votes, greatest, cv::Mat::ones(5, 3, CV_8U));
        std::vector<Peak> found;
        for (int row = 0; row < votes.rows; ++row)
            for (int y = 0; y < votes.cols; ++y)
                if (votes(row, y) >= 0.6 * m_least && votes(row, y) == greatest(row, y))
                    found.push_back({votes(row, y), 1.0 * (y - margin), (row - tilts) * step});
        std::ranges::stable_sort(found, std::greater(), &Peak::votes);
        found.resize(std::min<std::size_t>(found.size(), 1500));
        return found;
    }

    /// The longest run of unused crests along a line. It bridges dashes and what lies across the line.
    std::vector<Member> runAlong(double middle, double slope)
    {
        std::vector<Member> longest;
        std::vector<Member> run;
        for (int column = 0; column < std::ssize(m_crests); ++column) {
            const double x = column * stride - m_size.width / 2.0;
            const auto crest =
                std::ranges::lower_bound(m_crests[column], middle + slope * x - 1.2, {}, &Crest::y);
            if (crest == m_crests[column].end() || crest->y > middle + slope * x + 1.2 || crest->isUsed)
                continue;
            if (!run.empty() && x - run.back().x > std::min(8.0 + 2.0 * static_cast<double>(run.size()),
                                                            0.1 * m_size.width)) {
                if (run.size() > longest.size())
                    longest = run;
                run.clear();
            }
            run.push_back({x, &*crest});
        }
        return run.size() > longest.size() ? run : longest;
    }

    static Eigen::VectorXd polynomialThrough(const std::vector<Member>& run, int terms)
    {
        Eigen::MatrixXd powers(run.size(), terms);
        Eigen::VectorXd heights(run.size());
        for (Eigen::Index i = 0; i < heights.size(); ++i) {
            powers.row(i) = Vec3(1, run[i].x, run[i].x * run[i].x).head(terms);
            heights[i] = run[i].crest->y;
        }
        return powers.colPivHouseholderQr().solve(heights);
    }

    std::optional<std::array<Vec2, 2>> lineAt(const Peak& peak)
    {
        Eigen::VectorXd fit = Vec2(peak.middle, peak.slope);
        std::vector<Member> run;
        for (int pass = 0; pass < 3; ++pass) {
            run = runAlong(fit[0], fit[1]);
            if (static_cast<double>(run.size()) < 0.6 * m_least)
                return std::nullopt;
            fit = polynomialThrough(run, 2);
        }
        const double length = run.back().x - run.front().x;
        const double share = static_cast<double>(run.size()) * stride / length;
        // The flat top of a curve stays near a straight line for a while, but it bends all the time.
        const double bend = std::abs(polynomialThrough(run, 3)[2]) * length * length / 4;
        if (length < m_least * stride || share < 0.5 || bend > (length > 0.5 * m_size.width ? 1.2 : 0.55))
            return std::nullopt;
        for (const Member& member : run)
            member.crest->isUsed = true;
        const auto point = [&](double x) { return Vec2(x + m_size.width / 2.0, fit[0] + fit[1] * x); };
        return std::array{point(run.front().x), point(run.back().x)};
    }

    cv::Size m_size;
    std::vector<std::vector<Crest>> m_crests; ///< For every third column, from the top.
    double m_least;                           ///< How many columns a line must cross.
};

} // namespace

std::vector<StraightLine> findStraightLines(const cv::Mat3b& ink, int level)
{
    cv::Mat1b grey;
    cv::cvtColor(ink, grey, cv::COLOR_RGB2GRAY);
    std::vector<StraightLine> lines;
    for (const int axis : {0, 1}) {
        cv::Mat1b smooth;
        cv::GaussianBlur(axis == 0 ? grey : cv::Mat1b(grey.t()), smooth, {7, 3}, 2, 0.7);
        std::vector<StraightLine> family;
        for (const auto& [from, to] : LevelLines(smooth).find())
            family.push_back({axis, fromLevel(axis == 0 ? from : from.reverse(), level),
                              fromLevel(axis == 0 ? to : to.reverse(), level)});
        // A straight stretch of a curve does not run parallel to the longest lines.
        std::vector<StraightLine> longest = family;
        std::ranges::sort(longest, std::greater(), &StraightLine::length);
        longest.resize(std::min(longest.size(), std::clamp<std::size_t>(longest.size() / 2, 3, 20)));
        std::ranges::copy_if(family, std::back_inserter(lines), [&](const StraightLine& line) {
            return longest.size() < 3 ||
                   std::abs(line.slope() - slopeAmong(longest, (line.from + line.to)[1 - axis] / 2)) < 0.009;
        });
    }
    return lines;
}

double slopeAmong(const std::vector<StraightLine>& lines, double across)
{
    const auto middle = [](const StraightLine& line) { return (line.from + line.to)[1 - line.axis] / 2; };
    std::vector<double> changes;
    for (const StraightLine& a : lines)
        for (const StraightLine& b : lines)
            if (middle(b) - middle(a) > 0.15 * a.length())
                changes.push_back((b.slope() - a.slope()) / (middle(b) - middle(a)));
    const double change = medianOf(changes);
    std::vector<double> slopes;
    slopes.reserve(lines.size());
    for (const StraightLine& line : lines)
        slopes.push_back(line.slope() + change * (across - middle(line)));
    return medianOf(slopes);
}

} // namespace evolute
