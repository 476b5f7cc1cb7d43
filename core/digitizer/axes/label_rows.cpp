#include "core/digitizer/axes/label_rows.h"

#include <algorithm>
#include <set>

namespace evolute {
namespace {

using Words = std::vector<const PrintedWord*>;

/// A row has its middles in line. A column has its right ends, its left ends or its middles.
bool standsInLine(const PrintedWord& a, const PrintedWord& b, int axis, double slope)
{
    if (std::min(a.height, b.height) < 0.78 * std::max(a.height, b.height))
        return false;
    const Vec2 apart = b.centre() - a.centre();
    const double off = apart[1 - axis] - slope * apart[axis];
    const double wider = axis == 0 ? 0 : (b.box.width - a.box.width) / 2.0;
    return std::min({std::abs(off), std::abs(off + wider), std::abs(off - wider)}) < 0.45 * a.height;
}

/// How many of the gaps between the words are alike, as those between ticks are. Words of a sentence are
/// closer.
int evenGaps(const Words& words, int axis)
{
    std::vector<double> gaps;
    for (std::size_t i = 1; i < words.size(); ++i)
        gaps.push_back((words[i]->centre() - words[i - 1]->centre())[axis]);
    std::ptrdiff_t most = 0;
    for (const double gap : gaps)
        if (gap > 1.3 * words[0]->height)
            most = std::max(most, std::ranges::count_if(gaps, [gap](double other) {
                                return std::abs(other - gap) < 0.13 * gap;
                            }));
    return static_cast<int>(most);
}

/// The likeliest first. No word is in two of them.
std::vector<Words> linesOfWords(const std::vector<PrintedWord>& words, int axis,
                                const std::vector<double>& slopes)
{
    std::vector<std::pair<double, Words>> lines;
    for (const double slope : slopes) {
        for (const PrintedWord& anchor : words) {
            Words line;
            for (const PrintedWord& word : words)
                if (standsInLine(anchor, word, axis, slope))
                    line.push_back(&word);
            if (line.size() < 3 || line.size() > 60)
                continue;
            std::ranges::sort(line, {}, [axis](const PrintedWord* word) { return word->centre()[axis]; });
            // Dashes and specks are in line too, but a number is not as thin as they are.
            const auto stout = std::ranges::count_if(
                line, [](const PrintedWord* word) { return word->box.width > 0.45 * word->height; });
            const double share = static_cast<double>(stout) / static_cast<double>(line.size());
            if (const int even = evenGaps(line, axis); even >= 2 && share > 0.6)
                lines.emplace_back(even * (even + 1.0) / static_cast<double>(line.size()) * share,
                                   std::move(line));
        }
    }
    std::ranges::stable_sort(lines, std::greater(), &std::pair<double, Words>::first);
    std::vector<Words> chosen;
    std::set<const PrintedWord*> taken;
    for (const auto& [merit, line] : lines) {
        if (chosen.size() < 5 && taken.size() < 80 &&
            2 * std::ranges::count_if(line, [&](const PrintedWord* word) { return taken.contains(word); }) <
                std::ssize(line)) {
            taken.insert(line.begin(), line.end());
            chosen.push_back(line);
        }
    }
    return chosen;
}

double placeOf(const PrintedWord& word, int axis)
{
    return axis == 0 && word.minus ? (word.minus->x + word.box.br().x - 1) / 2.0 : word.centre()[axis];
}

/// The most labels that one scale through two of them fits.
LabelRow agreeing(const LabelRow& all, bool isLog)
{
    const auto even = [isLog](const LabelRow::Label& label) {
        return isLog ? std::log10(label.value) : label.value;
    };
    LabelRow best{all.axis, {}, isLog};
    for (auto a = all.labels.begin(); a != all.labels.end(); ++a) {
        for (auto b = std::next(a); b != all.labels.end(); ++b) {
            const double length = placeOf(*b->word, all.axis) - placeOf(*a->word, all.axis);
            const double scale = length / (even(*b) - even(*a));
            if (!std::isfinite(scale) || scale == 0)
                continue;
            std::vector<LabelRow::Label> fitted;
            for (const LabelRow::Label& label : all.labels)
                if (std::abs(placeOf(*a->word, all.axis) + scale * (even(label) - even(*a)) -
                             placeOf(*label.word, all.axis)) <
                        std::max(0.4 * label.word->height, 0.015 * length) &&
                    (fitted.empty() || fitted.back().value != label.value))
                    fitted.push_back(label);
            if (fitted.size() > best.labels.size())
                best.labels = std::move(fitted);
        }
    }
    return best;
}

/// Whether a mark before three digits parts thousands. Empty if the labels leave it open.
std::optional<bool> hasThousands(const std::vector<std::pair<const PrintedWord*, PrintedNumber>>& numbers)
{
    int open = 0;
    int commas = 0;
    int plain = 0;
    int decimal = 0;
    for (const auto& [word, number] : numbers) {
        ++(number.mayBeThousands() ? open : number.decimals == 0 ? plain : decimal);
        commas += number.mayBeThousands() && number.mark == ',' ? 1 : 0;
    }
    if (open < 2 || decimal > plain)
        return false;
    return plain > 0 || 2 * commas > open ? std::optional(true) : std::nullopt;
}

std::optional<LabelRow> scaleOf(const Words& line, const Lettering& lettering, int axis, double printSlope,
                                DigitReader& reader)
{
    std::vector<std::pair<const PrintedWord*, PrintedNumber>> numbers;
    for (const PrintedWord* word : line)
        if (const std::optional<PrintedNumber> number = lettering.numberIn(*word, printSlope, reader))
            numbers.emplace_back(word, *number);
    const std::optional<bool> asThousands = hasThousands(numbers);
    if (!asThousands)
        return std::nullopt;
    LabelRow all{axis};
    for (const auto& [word, number] : numbers)
        all.labels.push_back({word, number.value(*asThousands)});
    LabelRow row = agreeing(all, false);
    if (LabelRow logarithmic = agreeing(all, true); logarithmic.labels.size() > row.labels.size())
        row = std::move(logarithmic);
    if (row.labels.size() < 3)
        return std::nullopt;
    // Three numbers agree by chance too often unless nothing beside them disagrees.
    const auto count = static_cast<double>(row.labels.size());
    const auto between = static_cast<double>(std::ranges::find(line, row.labels.back().word) -
                                             std::ranges::find(line, row.labels.front().word) + 1);
    const auto read = static_cast<double>(numbers.size());
    const bool isUsualWay = (row.labels.back().value > row.labels.front().value) == (axis == 0);
    if (count < 0.6 * between || count < (count == 3 || !isUsualWay ? 0.75 : 0.4) * read)
        return std::nullopt;
    return row;
}

} // namespace

std::vector<LabelRow> labelRows(const Lettering& lettering, int axis, const std::vector<double>& slopes,
                                double printSlope, DigitReader& reader)
{
    std::vector<LabelRow> rows;
    if (lettering.words().size() > 2500)
        return rows;
    for (Words line : linesOfWords(lettering.words(), axis, slopes)) {
        // Two plots side by side have their labels in one line.
        while (const std::optional<LabelRow> row =
                   line.size() < 3 ? std::nullopt : scaleOf(line, lettering, axis, printSlope, reader)) {
            line.erase(std::ranges::find(line, row->labels.front().word),
                       std::next(std::ranges::find(line, row->labels.back().word)));
            rows.push_back(*row);
        }
    }
    return rows;
}

} // namespace evolute
