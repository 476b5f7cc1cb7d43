#include "core/digitizer/axes/tick_labels.h"

#include "core/base/units.h"

#include <QRegularExpression>

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace evolute {
namespace {

double darkestPrint(const cv::Mat1b& grey)
{
    std::array<std::size_t, 256> counts{};
    for (int y = 0; y < grey.rows; y += 2)
        for (int x = 0; x < grey.cols; ++x)
            ++counts[grey(y, x)];
    int level = 255;
    for (std::size_t darker = 0; level > 80 && darker < grey.total() / 2000; --level)
        darker += counts[level];
    return level;
}

bool continues(const PrintedWord& word, const cv::Rect& mark)
{
    const cv::Rect& last = word.marks.back();
    const double height = std::max(last.height, mark.height);
    return std::min(last.height, mark.height) > 0.75 * height && std::abs(mark.y - last.y) < 0.3 * height &&
           mark.x - last.br().x < 0.85 * height && mark.x > last.x + last.width / 2;
}

} // namespace

double PrintedNumber::value(bool asThousands) const
{
    return (isNegative ? -1 : 1) * digits.toDouble() /
           (asThousands && mayBeThousands() ? 1 : std::pow(10.0, decimals));
}

Lettering::Lettering(const cv::Mat1b& grey, double darkness)
    : m_grey(grey), m_threshold(darkness * darkestPrint(grey))
{
    cv::Mat labels;
    cv::Mat1i figures;
    cv::Mat centres;
    cv::connectedComponentsWithStats(grey > m_threshold, labels, figures, centres);
    std::vector<cv::Rect> marks;
    std::vector<cv::Rect> dashes;
    for (int i = 1; i < figures.rows; ++i) {
        const cv::Rect box(figures(i, 0), figures(i, 1), figures(i, 2), figures(i, 3));
        if (box.height >= 6 && box.height < 0.06 * std::max(grey.cols, grey.rows) &&
            box.width < 4.5 * box.height && figures(i, cv::CC_STAT_AREA) > 0.15 * box.area())
            marks.push_back(box);
        if (box.width >= 2 && box.width > 1.4 * box.height)
            dashes.push_back(box);
    }
    if (marks.size() > 20'000) // a page of print or of dirt, and no plot
        return;
    std::ranges::sort(marks, {}, &cv::Rect::x);
    for (const cv::Rect& mark : marks) {
        const auto word = std::find_if(m_words.rbegin(), m_words.rend(),
                                       [&](const PrintedWord& one) { return continues(one, mark); });
        if (word == m_words.rend()) {
            m_words.push_back({{mark}, mark, 1.0 * mark.height});
        } else {
            word->marks.push_back(mark);
            word->box |= mark;
            word->height = std::max(word->height, 1.0 * mark.height);
        }
    }
    std::erase_if(m_words, [](const PrintedWord& word) { return word.box.width > 7 * word.height; });
    for (PrintedWord& word : m_words) {
        const cv::Rect& first = word.marks.front();
        for (const cv::Rect& dash : dashes) {
            const double level = (dash.y + dash.height / 2.0 - first.y) / first.height;
            if (level > 0.35 && level < 0.8 && dash.x < first.x &&
                first.x - dash.br().x < 0.6 * word.height && dash.width > 0.22 * word.height &&
                dash.width < 1.2 * word.height && dash.height < 0.3 * word.height)
                word.minus = dash;
        }
    }
}

cv::Mat1b Lettering::prepared(const cv::Rect& part, double zoom, double angle) const
{
    constexpr int margin = 14;
    cv::Mat1b large;
    cv::resize(m_grey(part & cv::Rect({}, m_grey.size())), large, {}, zoom, zoom,
               zoom > 1 ? cv::INTER_CUBIC : cv::INTER_AREA);
    cv::copyMakeBorder(large, large, margin, margin, margin, margin,
                       cv::BORDER_CONSTANT | cv::BORDER_ISOLATED, 0);
    cv::Mat1b level;
    cv::warpAffine(large, level, cv::getRotationMatrix2D(cv::Point2f(large.size()) / 2, angle / degree, 1),
                   large.size());
    double darkest = 0;
    cv::minMaxLoc(level, nullptr, &darkest);
    level.convertTo(level, CV_8U, -255 / (0.75 * std::max(darkest, 1.0)), 255 * (1 + 0.12 / 0.75));
    return level;
}

std::optional<std::size_t> Lettering::markBeforePoint(const PrintedWord& word) const
{
    for (std::size_t i = 0; i + 1 < word.marks.size(); ++i) {
        const cv::Rect& left = word.marks[i];
        const cv::Rect& right = word.marks[i + 1];
        const int foot = (left.br().y + right.br().y) / 2;
        const int rise = std::max(cvRound(0.2 * word.height), 2);
        for (int x = left.br().x + 1; x + 1 < right.x; ++x) {
            const auto darkest = [&](int from, int to) {
                double most = 0;
                for (int y = std::max(from, 0); y < std::min(to, m_grey.rows); ++y)
                    most = std::max<double>(most, m_grey(y, x));
                return most;
            };
            if (const double low = darkest(foot - rise, foot + 1);
                low > 0.7 * m_threshold && darkest(left.y, foot - 2 * rise) < 0.5 * low)
                return i;
        }
    }
    return std::nullopt;
}

std::optional<PrintedNumber> Lettering::numberIn(const PrintedWord& word, double slope,
                                                 DigitReader& reader) const
{
    const int pad = std::max(cvRound(0.12 * word.height), 1);
    QString text = reader.number(prepared(word.box + cv::Point(-pad, -pad) + cv::Size(2 * pad, 3 * pad),
                                          30 / word.height, std::atan(slope)));
    static const QRegularExpression edges("^[-.,]+|[-.,]+$");
    static const QRegularExpression form(R"(^(\d+)(?:([.,])(\d+))?$)");
    const QRegularExpressionMatch match = form.match(text.remove(edges));
    if (!match.hasMatch())
        return std::nullopt;
    PrintedNumber number{match.captured(1) + match.captured(3),
                         match.capturedLength(2) > 0 ? match.captured(2)[0] : QChar(),
                         match.capturedLength(3), word.minus.has_value()};
    if (number.digits.size() < std::ssize(word.marks))
        return std::nullopt;
    if (const std::optional<std::size_t> before = markBeforePoint(word)) {
        const auto following = static_cast<qsizetype>(word.marks.size() - 1 - *before);
        if (number.digits.size() == std::ssize(word.marks)) {
            number.decimals = following;
            number.mark = number.mark.isNull() ? '.' : number.mark;
        } else if (number.decimals == 0) {
            return std::nullopt;
        }
    }
    if (number.decimals == 0 && number.digits.size() > 1 && number.digits[0] == '0')
        return std::nullopt;
    return number;
}

QString Lettering::textIn(const cv::Rect& part, bool runsUp, double height, DigitReader& reader) const
{
    const cv::Rect inside = part & cv::Rect({}, m_grey.size());
    if (inside.width < height || inside.height < height)
        return {};
    cv::Mat1b image = prepared(inside, 24 / height, 0);
    if (runsUp)
        cv::rotate(image, image, cv::ROTATE_90_CLOCKWISE);
    return reader.words(image);
}

} // namespace evolute
