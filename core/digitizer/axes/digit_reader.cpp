#include "core/digitizer/axes/digit_reader.h"

#include "core/base/error.h"

#include <QLibrary>
#include <QProcess>

#include <tesseract/capi.h>

namespace evolute {
namespace {

template <typename Function>
Function* tesseractFunction(const char* name)
{
    static QLibrary library(QStringLiteral("tesseract"), 5);
    static const bool isLoaded = library.load();
    return isLoaded ? reinterpret_cast<Function*>(library.resolve(name)) : nullptr;
}

#define EVOLUTE_TESSERACT(name) tesseractFunction<decltype(name)>(#name)

} // namespace

DigitReader::DigitReader()
    : m_engine(EVOLUTE_TESSERACT(TessBaseAPICreate) ? EVOLUTE_TESSERACT(TessBaseAPICreate)() : nullptr)
{
    if (!m_engine)
        throw Error(Text::tr("the tick labels cannot be read, because Tesseract 5 is not installed"));
    // Its threads would spin against ours, and gain nothing on images this small.
    if (auto* const limitThreads = tesseractFunction<void(int)>("omp_set_max_active_levels"))
        limitThreads(0);
    auto* engine = static_cast<TessBaseAPI*>(m_engine);
    EVOLUTE_TESSERACT(TessBaseAPISetVariable)(engine, "debug_file", qPrintable(QProcess::nullDevice()));
    if (EVOLUTE_TESSERACT(TessBaseAPIInit3)(engine, nullptr, "eng") != 0) {
        EVOLUTE_TESSERACT(TessBaseAPIDelete)(engine);
        throw Error(
            Text::tr("the tick labels cannot be read, because Tesseract's English data is not installed"));
    }
    EVOLUTE_TESSERACT(TessBaseAPISetVariable)(engine, "tessedit_do_invert", "0");
}

DigitReader::~DigitReader()
{
    EVOLUTE_TESSERACT(TessBaseAPIDelete)(static_cast<TessBaseAPI*>(m_engine));
}

QString DigitReader::read(const cv::Mat1b& image, int mode, const char* letters)
{
    auto* engine = static_cast<TessBaseAPI*>(m_engine);
    EVOLUTE_TESSERACT(TessBaseAPISetVariable)(engine, "tessedit_char_whitelist", letters);
    EVOLUTE_TESSERACT(TessBaseAPISetPageSegMode)(engine, static_cast<TessPageSegMode>(mode));
    EVOLUTE_TESSERACT(TessBaseAPISetImage)
    (engine, image.data, image.cols, image.rows, 1, static_cast<int>(image.step));
    EVOLUTE_TESSERACT(TessBaseAPISetSourceResolution)(engine, 300);
    const char* found = EVOLUTE_TESSERACT(TessBaseAPIGetUTF8Text)(engine);
    const QString text = QString::fromUtf8(found);
    EVOLUTE_TESSERACT(TessDeleteText)(found);
    return text.simplified();
}

QString DigitReader::number(const cv::Mat1b& image)
{
    // A lone digit is often no line of text to Tesseract, but it is a word.
    const QString line = read(image, tesseract::PSM_SINGLE_LINE, "0123456789.,-");
    return QString(line.isEmpty() ? read(image, tesseract::PSM_SINGLE_WORD, "0123456789.,-") : line)
        .remove(' ');
}

QString DigitReader::words(const cv::Mat1b& image)
{
    return read(image, tesseract::PSM_SPARSE_TEXT, "");
}

#undef EVOLUTE_TESSERACT

} // namespace evolute
