#include "ui/pictures/image_file.h"

#include "core/base/error.h"
#include "core/io/files.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QPdfDocument>

namespace evolute {
namespace {

constexpr qint64 mostPixels = 200'000'000;

template <typename Use>
auto withPdf(const QByteArray& bytes, const Use& use)
{
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    QPdfDocument document;
    document.load(&buffer);
    if (document.status() != QPdfDocument::Status::Ready || document.pageCount() < 1)
        throw Error(document.error() == QPdfDocument::Error::IncorrectPassword
                        ? Text::tr("the PDF has a password")
                        : Text::tr("the PDF is damaged"));
    return use(document);
}

QImage onWhite(const QImage& image)
{
    if (!image.hasAlphaChannel())
        return image.convertToFormat(QImage::Format_RGB888);
    QImage opaque(image.size(), QImage::Format_RGB888);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(opaque.rect(), image);
    return opaque;
}

} // namespace

bool isImageFile(const QString& path)
{
    const QStringList formats{"png", "jpg", "jpeg", "tif", "tiff", "bmp", "gif", "webp", "pdf"};
    if (formats.contains(extensionOf(path)))
        return true;
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    return formats.contains(reader.format());
}

int pdfPageCount(const QByteArray& bytes)
{
    return bytes.startsWith("%PDF")
               ? withPdf(bytes, [](const QPdfDocument& document) { return document.pageCount(); })
               : 0;
}

QByteArray pdfPageImage(const QByteArray& bytes, int page)
{
    return withPdf(bytes, [page](QPdfDocument& document) {
        if (page < 1 || page > document.pageCount())
            throw Error(Text::tr("there is no page %1; the last is %2").arg(page).arg(document.pageCount()));
        const QSizeF size = document.pagePointSize(page - 1) * 300 / 72;
        const double fit = std::min(1.0, std::sqrt(50e6 / (size.width() * size.height())));
        return pngOf(onWhite(document.render(page - 1, (size * fit).toSize())));
    });
}

int pageCount(const QByteArray& bytes)
{
    QBuffer buffer;
    buffer.setData(bytes);
    const QImageReader reader(&buffer);
    return std::max({pdfPageCount(bytes), reader.format().startsWith("tif") ? reader.imageCount() : 0, 1});
}

QByteArray pageImage(const QByteArray& bytes, int page)
{
    if (pdfPageCount(bytes) > 0)
        return pdfPageImage(bytes, page);
    return page == 1 && pageCount(bytes) == 1 ? bytes : pngOf(decodeImage(bytes, page));
}

QByteArray pngOf(const QImage& image)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    image.save(&buffer, "PNG", 80);
    return buffer.data();
}

QImage decodeImage(const QByteArray& bytes, int page)
{
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const bool isKnown = !reader.format().isEmpty(); // a failed read forgets it
    if (page > 1 && (page > reader.imageCount() || !reader.jumpToImage(page - 1)))
        throw Error(
            Text::tr("there is no page %1; the last is %2").arg(page).arg(std::max(reader.imageCount(), 1)));
    QImageReader::setAllocationLimit(1700);
    if (const QSize size = reader.size(); qint64{size.width()} * size.height() > mostPixels)
        throw Error(Text::tr("the image is %1 × %2 pixels; the most that can be traced is %3 million")
                        .arg(size.width())
                        .arg(size.height())
                        .arg(mostPixels / 1'000'000));
    const QImage image = reader.read();
    if (image.isNull())
        throw Error(
            !isKnown
                ? Text::tr("this is not an image that can be read; PNG, JPEG, TIFF, BMP, GIF and PDF can")
                : Text::tr("the image is damaged or cut short"));
    QImage plain = onWhite(image);
    plain.setDevicePixelRatio(1);
    return plain;
}

QImage imageOf(const Scan& scan)
{
    const QImage image = decodeImage(scan.image);
    return scan.turns == 0 ? image : onWhite(image.transformed(QTransform().rotate(90 * scan.turns)));
}

void forEachThumbnail(const QByteArray& bytes, int size, const std::function<bool(const QImage&)>& take)
{
    const auto small = [size](const QImage& image) {
        return image.scaled(size, size, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    };
    if (bytes.startsWith("%PDF"))
        return withPdf(bytes, [&](QPdfDocument& document) {
            for (int page = 0; page < document.pageCount(); ++page)
                if (!take(small(
                        onWhite(document.render(page, document.pagePointSize(page)
                                                          .scaled(2 * size, 2 * size, Qt::KeepAspectRatio)
                                                          .toSize())))))
                    break;
        });
    for (int page = 1, count = pageCount(bytes); page <= count; ++page)
        if (!take(small(decodeImage(bytes, page))))
            break;
}

std::shared_ptr<const InkImage> inkOf(const QImage& image, const std::vector<ImageRegion>& ignored)
{
    return std::make_shared<const InkImage>(
        RgbPixels{image.constBits(), image.width(), image.height(), image.bytesPerLine()}, ignored);
}

QImage halfSize(const QImage& image)
{
    QImage half(image.width() / 2, image.height() / 2, QImage::Format_RGB888);
    const int width = half.width();
    for (int y = 0; y < half.height(); ++y) {
        const uchar* upper = image.constScanLine(2 * y);
        const uchar* lower = image.constScanLine(2 * y + 1);
        uchar* out = half.scanLine(y);
        for (int x = 0; x < width; ++x, upper += 6, lower += 6)
            for (int c = 0; c < 3; ++c)
                *out++ = static_cast<uchar>((upper[c] + upper[c + 3] + lower[c] + lower[c + 3] + 2) / 4);
    }
    return half;
}

} // namespace evolute
