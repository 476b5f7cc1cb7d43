#pragma once

#include "core/base/cancellation.h"
#include "core/digitizer/ink_image.h"

#include <QImage>

namespace evolute {

/// A scan's image, ready to be shown and traced.
struct ScanPicture {
    QByteArray source;
    std::vector<QImage> levels; ///< Each half the size of the one before.
    std::shared_ptr<const InkImage> ink;
    int turns = 0;
    std::vector<ImageRegion> ignored;
};

/// Throws if the bytes are no image.
std::shared_ptr<const ScanPicture> pictureOf(const QByteArray& bytes, const Cancellation& cancellation = {});
/// The same, turned and with its regions ignored.
std::shared_ptr<const ScanPicture> pictureOf(const Scan& scan, const Cancellation& cancellation = {});

} // namespace evolute
