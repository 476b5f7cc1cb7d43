#pragma once

#include <QString>

#include <opencv2/core.hpp>

namespace evolute {

/// Reads print with Tesseract. The library is loaded when the first reader is made, so that no other start of
/// the program pays for it. A reader belongs to one thread.
class DigitReader {
public:
    /// Throws if Tesseract or its English data is not installed.
    DigitReader();
    ~DigitReader();
    Q_DISABLE_COPY_MOVE(DigitReader)

    /// One number, dark on light and about 30 pixels high. It has only digits, points, commas and dashes.
    QString number(const cv::Mat1b& image);
    /// Any words, wherever they are.
    QString words(const cv::Mat1b& image);

private:
    QString read(const cv::Mat1b& image, int mode, const char* letters);

    void* m_engine;
};

} // namespace evolute
