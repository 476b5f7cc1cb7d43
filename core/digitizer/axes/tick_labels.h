#pragma once

#include "core/digitizer/axes/digit_reader.h"
#include "core/geometry/vectors.h"

#include <optional>

namespace evolute {

/// A few marks of one height in a row, which may be a number.
struct PrintedWord {
    std::vector<cv::Rect> marks; ///< From the left. Points, commas and a minus sign are not among them.
    cv::Rect box;
    double height = 0;
    std::optional<cv::Rect> minus;

    Vec2 centre() const { return {box.x + (box.width - 1) / 2.0, box.y + (box.height - 1) / 2.0}; }
};

/// A number as it is printed. Which mark it has, and where, is kept apart, since one word cannot tell 1,500
/// from 1.5.
struct PrintedNumber {
    QString digits;
    QChar mark;             ///< Null, a point or a comma.
    qsizetype decimals = 0; ///< How many digits follow the mark.
    bool isNegative = false;

    bool mayBeThousands() const { return decimals == 3 && digits.size() > 3 && digits[0] != '0'; }
    double value(bool asThousands) const;
};

/// The lettering of an image. `grey` is its ink, and all places are in its pixels.
class Lettering {
public:
    /// Ink counts as print if it is more than `darkness` times as dark as the darkest.
    Lettering(const cv::Mat1b& grey, double darkness);

    const std::vector<PrintedWord>& words() const { return m_words; }
    /// Tesseract reads the digits. A lost point would put every label out alike and so pass the vote, which
    /// is why the point and the sign are also sought in the ink itself. `slope` is that of the lines of
    /// print.
    std::optional<PrintedNumber> numberIn(const PrintedWord& word, double slope, DigitReader& reader) const;
    /// The words in a part of the image, which may run upwards.
    QString textIn(const cv::Rect& part, bool runsUp, double height, DigitReader& reader) const;

private:
    cv::Mat1b prepared(const cv::Rect& part, double zoom, double angle) const;
    std::optional<std::size_t> markBeforePoint(const PrintedWord& word) const;

    const cv::Mat1b& m_grey;
    double m_threshold;
    std::vector<PrintedWord> m_words;
};

} // namespace evolute
