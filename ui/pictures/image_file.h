#pragma once

#include "core/digitizer/ink_image.h"

#include <QImage>
#include <functional>

/// Qt decodes the images, since OpenCV's codecs would load over a hundred libraries at every start.
namespace evolute {

/// By its content or, failing that, its extension.
bool isImageFile(const QString& path);

/// How many pages a PDF has; zero for anything else. Throws if it is a PDF that cannot be opened.
int pdfPageCount(const QByteArray& bytes);
/// A page, counted from 1, as a PNG file at 300 dpi.
QByteArray pdfPageImage(const QByteArray& bytes, int page);
/// Of a PDF or a TIFF; one for any other image.
int pageCount(const QByteArray& bytes);
/// A page of any of them, counted from 1, as an image file of its own.
QByteArray pageImage(const QByteArray& bytes, int page);

QByteArray pngOf(const QImage& image);

/// Eight-bit RGB, turned as EXIF says, with anything transparent on white. Throws if it is no image.
QImage decodeImage(const QByteArray& bytes, int page = 1);

/// A scan's image, turned as the scan says.
QImage imageOf(const Scan& scan);

/// Calls `take` with a small picture of each page in turn, no larger than `size` either way, until it returns
/// false.
void forEachThumbnail(const QByteArray& bytes, int size, const std::function<bool(const QImage&)>& take);

/// `image` must be as decodeImage() gives it.
std::shared_ptr<const InkImage> inkOf(const QImage& image, const std::vector<ImageRegion>& ignored = {});

/// `image` must be as decodeImage() gives it. QImage::scaled() would first make a larger copy of it.
QImage halfSize(const QImage& image);

} // namespace evolute
