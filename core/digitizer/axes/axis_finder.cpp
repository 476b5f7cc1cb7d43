#include "core/digitizer/axes/axis_finder.h"

#include "core/base/error.h"
#include "core/digitizer/axes/axis_titles.h"
#include "core/digitizer/axes/label_rows.h"
#include "core/digitizer/calibration.h"
#include "core/digitizer/ink_layers.h"
#include "core/digitizer/strokes.h"
#include "core/numerics/quantile.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace evolute {
namespace {

using PixelLine = Eigen::Hyperplane<double, 2>;

/// The line on which one axis has this value.
struct ValueLine {
    PixelLine line;
    double value;
    double doubt; ///< In pixels.
};

/// Works on one level of the image, and in its pixels.
class AxisFinder {
public:
    AxisFinder(const InkImage::Layers& layers, int level, double darkness)
        : m_level(level), m_grey(greyOf(layers.ink[level])), m_lettering(m_grey, darkness)
    {
        for (const StraightLine& line : layers.straightLines())
            m_lines[line.axis].push_back({line.axis, toLevel(line.from, level), toLevel(line.to, level)});
        // A short one may be a straight stretch of a curve, and says nothing of how the sheet lies.
        for (std::vector<StraightLine>& lines : m_lines) {
            const auto length = std::mem_fn(&StraightLine::length);
            if (!lines.empty())
                std::erase_if(lines, [&, least = std::max(0.6 * length(std::ranges::max(lines, {}, length)),
                                                          0.2 * std::min(m_grey.cols, m_grey.rows))](
                                         const StraightLine& line) { return length(line) < least; });
        }
    }

    std::optional<FoundAxes> find(const Cancellation& cancellation)
    {
        if (m_lettering.words().size() < 6)
            return std::nullopt;
        DigitReader reader;
        const double printSlope = slopeAt(0, m_grey.rows / 2.0);
        const std::vector<LabelRow> rows = labelRows(m_lettering, 0, slopesOf(0), printSlope, reader);
        cancellation.checkpoint(0.5);
        if (rows.empty())
            return std::nullopt;
        const std::vector<LabelRow> columns = labelRows(m_lettering, 1, slopesOf(1), printSlope, reader);
        std::vector<std::pair<const LabelRow*, const LabelRow*>> pairs;
        for (const LabelRow& row : rows)
            for (const LabelRow& column : columns)
                if (remoteness(row, column) < 0.6)
                    pairs.emplace_back(&row, &column);
        if (pairs.empty())
            return std::nullopt;
        const auto [row, column] = std::ranges::min(
            pairs, {}, [](const auto& pair) { return remoteness(*pair.first, *pair.second); });
        for (const auto& [otherRow, otherColumn] : pairs)
            if (!isSameScale(*row, *otherRow) || !isSameScale(*column, *otherColumn))
                throw Error(Text::tr("the sheet has more than one scale, so its axes were not read; "
                                     "calibrate the one that you need"));
        std::optional<FoundAxes> found = settleSkew(*row, *column) ? fitted(*row, *column) : std::nullopt;
        if (found)
            found->unit = unitInTitles(m_lettering, *row, *column, reader);
        return found;
    }

private:
    static cv::Mat1b greyOf(const cv::Mat3b& ink)
    {
        cv::Mat1b grey;
        cv::cvtColor(ink, grey, cv::COLOR_RGB2GRAY);
        return grey;
    }

    /// That of the lines along `axis` near this place across it.
    double slopeAt(int axis, double across) const
    {
        const std::vector<StraightLine>& lines = m_lines[axis];
        if (lines.empty())
            return m_lines[1 - axis].empty() ? 0 : -m_lines[1 - axis].front().slope();
        return slopeAmong(lines, across);
    }

    std::vector<double> slopesOf(int axis) const
    {
        std::vector<double> slopes;
        for (int part = 0; part <= 6; ++part)
            if (const double slope = slopeAt(axis, part * (axis == 0 ? m_grey.rows : m_grey.cols) / 6.0);
                slopes.empty() || std::abs(slope - slopes.back()) > 0.003)
                slopes.push_back(slope);
        return slopes;
    }

    /// How far a row and a column are from being the two sides of one plot, for its size. The lower left is
    /// preferred.
    static double remoteness(const LabelRow& row, const LabelRow& column)
    {
        const Vec2 left = row.labels.front().word->centre();
        const Vec2 right = row.labels.back().word->centre();
        const Vec2 top = column.labels.front().word->centre();
        const Vec2 bottom = column.labels.back().word->centre();
        const double across = (bottom.x() - left.x()) / (right.x() - left.x());
        const double down = (left.y() - bottom.y()) / (bottom.y() - top.y());
        const auto away =
            [](double share) { // below zero it lies among the other's labels, as axes that cross do
                return share > 0 ? share : share > -1 ? std::min(-share, 0.2) : 0.2 - 1 - share;
            };
        return away(-across) / 2 + away(down) / 2;
    }

    /// That of the straightest line through the labels: their middles, or either of their ends.
    static double slopeOf(const LabelRow& row)
    {
        std::pair<double, double> best{INFINITY, 0};
        for (const double side : {-0.5, 0.0, 0.5}) {
            std::vector<double> slopes;
            const auto place = [&](const LabelRow::Label& label) {
                return Vec2(label.word->centre() + side * (row.axis == 0 ? Vec2(0, label.word->box.height)
                                                                         : Vec2(label.word->box.width, 0)));
            };
            for (auto a = row.labels.begin(); a != row.labels.end(); ++a)
                for (auto b = std::next(a); b != row.labels.end(); ++b)
                    slopes.push_back((place(*b) - place(*a))[1 - row.axis] /
                                     (place(*b) - place(*a))[row.axis]);
            best = std::min(best, {quantile(slopes, 0.8) - quantile(slopes, 0.2), medianOf(slopes)});
        }
        return best.second;
    }

    /// A plot whose labels stand square is square. Any other may be in perspective, and only lines on both
    /// its sides can tell; returns false without them.
    bool settleSkew(const LabelRow& row, const LabelRow& column)
    {
        if (std::abs(slopeOf(row)) < 0.003 && std::abs(slopeOf(column)) < 0.004) {
            for (std::vector<StraightLine>& lines : m_lines)
                if (lines.size() < 4)
                    std::erase_if(lines,
                                  [](const StraightLine& line) { return std::abs(line.slope()) > 0.004; });
            return true;
        }
        return std::ranges::all_of(m_lines, [](const std::vector<StraightLine>& lines) {
            const auto across = [](const StraightLine& line) { return line.from[1 - line.axis]; };
            return lines.size() >= 2 &&
                   across(std::ranges::max(lines, {}, across)) - across(std::ranges::min(lines, {}, across)) >
                       0.3 * lines[0].length();
        });
    }

    /// The middle of a tick beside a label: above a row, or to the right of a column.
    std::optional<Vec2> tickAt(const PrintedWord& word, int axis) const
    {
        const double height = word.height;
        const double slope = slopeAt(1 - axis, word.centre()[axis]);
        const Vec2 outward = axis == 0 ? Vec2(-slope, -1) : Vec2(1, slope);
        const Vec2 along = Vec2::Unit(axis);
        const Vec2 edge = word.centre() + outward * (axis == 0 ? word.box.height : word.box.width) / 2.0;
        const auto inkAt = [&](double out, double aside) {
            const Vec2 at = edge + out * outward + aside * along;
            return cv::Rect({}, m_grey.size()).contains({cvRound(at.x()), cvRound(at.y())})
                       ? m_grey(cvRound(at.y()), cvRound(at.x())) / 255.0
                       : 0.0;
        };
        const int reach = cvRound(0.9 * height) + 3;
        std::vector<double> profile(2 * reach + 1);
        for (int out = 2; out < 2.6 * height; ++out) {
            std::vector<double> row;
            for (int aside = -reach; aside <= reach; ++aside)
                row.push_back(inkAt(out, aside));
            const double usual = medianOf(row); // the axis itself, which runs right across
            for (std::size_t i = 0; i < row.size(); ++i)
                profile[i] += row[i] - usual;
        }
        const double start = word.minus && axis == 0 ? (word.minus->x - word.box.x) / 2.0 : 0;
        const auto at = [&](double aside) {
            const double place = std::clamp(aside + reach, 0.0, 2 * reach - 1e-6);
            const auto i = static_cast<std::size_t>(place);
            return std::lerp(profile[i], profile[i + 1], place - static_cast<double>(i));
        };
        double peak = start;
        for (int aside = -reach + 3; aside <= reach - 3; ++aside)
            peak = std::abs(aside - start) < 0.5 * height && at(aside) > at(peak) ? aside : peak;
        const std::optional<StrokeCut> cut = cutAcross(at, peak, 6);
        if (!cut || cut->peak < 0.9 || cut->width > 0.3 * height + 2)
            return std::nullopt;
        Vec2 tick = edge + height * outward + cut->middle * along;
        if (slope == 0) // the samples were taken at whole pixels
            tick[axis] += cvRound(edge[axis]) - edge[axis];
        return tick;
    }

    PixelLine lineThrough(const Vec2& point, int axis) const
    {
        Vec2 way = Vec2::Ones();
        way[axis] = slopeAt(1 - axis, point[axis]);
        return PixelLine::Through(point, point + way);
    }

    /// By its grid line or its tick; or, if most labels have neither, by the middle of the label.
    std::vector<ValueLine> valueLines(const LabelRow& row) const
    {
        const int axis = row.axis;
        std::vector<ValueLine> marked;
        std::vector<ValueLine> unmarked;
        for (const auto& [word, value] : row.labels) {
            Vec2 centre = word->centre();
            centre.x() -= word->minus && axis == 0 ? (word->box.x - word->minus->x) / 2.0 : 0;
            unmarked.push_back({lineThrough(centre, axis), value, 0.25 * word->height});
            std::vector<std::pair<double, PixelLine>> near;
            for (const StraightLine& line : m_lines[1 - axis])
                if (const double off = std::abs(line.at(centre[1 - axis]) - centre[axis]);
                    off < 0.55 * word->height && centre[1 - axis] > line.from[1 - axis] - line.length() &&
                    centre[1 - axis] < line.to[1 - axis] + line.length())
                    near.emplace_back(off, PixelLine::Through(line.from, line.to));
            std::ranges::sort(near, {}, &std::pair<double, PixelLine>::first);
            if (!near.empty()) // on fine graph paper, the label may belong to the next line
                marked.push_back(
                    {near[0].second, value, near.size() > 1 ? near[1].first + near[0].first : 0});
            else if (const std::optional<Vec2> tick = tickAt(*word, axis))
                marked.push_back({lineThrough(*tick, axis), value, 0.8});
        }
        return marked.size() >= 3 && 2 * marked.size() > unmarked.size() ? marked : unmarked;
    }

    using ValueLines = std::array<std::vector<ValueLine>, 2>;

    /// The crossings of the lines, as a scan's calibration points.
    static Scan crossingsOf(const ValueLines& lines, const std::array<bool, 2>& isLog)
    {
        Scan scan{.style = {.isLog = isLog}};
        for (const ValueLine& x : lines[0])
            for (const ValueLine& y : lines[1])
                scan.axes.push_back({x.line.intersection(y.line), x.value, y.value});
        return scan;
    }

    static double meanResidual(const Scan& scan)
    {
        const Calibration calibration(scan);
        double sum = 0;
        for (const AxisPoint& point : scan.axes)
            sum += std::pow(calibration.residual(point).value_or(0), 2);
        return std::sqrt(sum / static_cast<double>(scan.axes.size()));
    }

    static Scan bestFit(const ValueLines& lines, const std::array<bool, 2>& isLog)
    {
        const Scan flat = crossingsOf(lines, isLog);
        Scan photograph = flat;
        photograph.perspective = true;
        const double residual = meanResidual(flat);
        return residual > 0.5 && meanResidual(photograph) < 0.45 * residual ? photograph : flat;
    }

    /// Leaves out any line that was taken for the wrong label: one without which the residual is a quarter
    /// less.
    static void leaveOutStrays(ValueLines& lines, const std::array<bool, 2>& isLog)
    {
        for (double residual = meanResidual(bestFit(lines, isLog)); residual > 0.5;) {
            std::optional<ValueLines> better;
            residual *= 0.75;
            for (const int axis : {0, 1}) {
                for (std::ptrdiff_t i = 0; i < std::ssize(lines[axis]) && lines[axis].size() > 3; ++i) {
                    ValueLines fewer = lines;
                    fewer[axis].erase(fewer[axis].begin() + i);
                    if (const double without = meanResidual(bestFit(fewer, isLog)); without < residual) {
                        residual = without;
                        better = fewer;
                    }
                }
            }
            if (!better)
                return;
            lines = *better;
        }
    }

    std::optional<FoundAxes> fitted(const LabelRow& row, const LabelRow& column) const
    try {
        ValueLines lines{valueLines(row), valueLines(column)};
        FoundAxes found{.isLog = {row.isLog, column.isLog}};
        leaveOutStrays(lines, found.isLog);
        const Scan scan = bestFit(lines, found.isLog);
        const double residual = meanResidual(scan);
        if (residual > 0.25 * row.height())
            return std::nullopt;
        double doubt = std::max(0.9, 2 * residual);
        for (const std::vector<ValueLine>& along : lines) {
            std::vector<double> doubts;
            std::ranges::transform(along, std::back_inserter(doubts), &ValueLine::doubt);
            doubt = std::max(doubt, medianOf(doubts));
        }
        const Calibration calibration(scan);
        const auto [left, right] = std::ranges::minmax(lines[0], {}, &ValueLine::value);
        const auto [low, high] = std::ranges::minmax(lines[1], {}, &ValueLine::value);
        for (const Vec2& value : {Vec2(left.value, low.value), Vec2(right.value, low.value),
                                  Vec2(left.value, high.value), Vec2(right.value, high.value)})
            if (found.points.size() < (scan.perspective ? 4U : 3U))
                found.points.push_back({fromLevel(calibration.toPixel(value), m_level), value.x(), value.y(),
                                        doubt * (1 << m_level)});
        return found;
    } catch (const Error&) {
        return std::nullopt; // the lines fix no map
    }

    /// As the labels on both sides of a plot have.
    bool isSameScale(const LabelRow& row, const LabelRow& other) const
    {
        const auto near = [&, axis = row.axis](const LabelRow::Label& label) {
            const auto twin = std::ranges::find(row.labels, label.value, &LabelRow::Label::value);
            return twin != row.labels.end() &&
                   lineThrough(twin->word->centre(), axis).absDistance(label.word->centre()) <
                       1.5 * row.height();
        };
        return std::ranges::count_if(other.labels, near) >= 2;
    }

    int m_level;
    cv::Mat1b m_grey;
    Lettering m_lettering;
    std::array<std::vector<StraightLine>, 2> m_lines; ///< Level, and upright.
};

} // namespace

void FoundAxes::applyTo(Scan& scan) const
{
    scan.axes = points;
    scan.perspective = points.size() > 3;
    scan.style = {.isLog = isLog};
    if (!unit.isEmpty())
        scan.unit = unit;
}

std::optional<FoundAxes> findAxes(const InkImage& image, const Cancellation& cancellation)
{
    cancellation.checkpoint(0.1);
    // Thin or blurred print is far paler than the curves, and falls to pieces at the usual threshold.
    for (const double darkness : {0.42, 0.24})
        if (std::optional<FoundAxes> found =
                AxisFinder(image.layers(), image.layers().levelOf(12'000'000), darkness).find(cancellation))
            return found;
    return std::nullopt;
}

} // namespace evolute
