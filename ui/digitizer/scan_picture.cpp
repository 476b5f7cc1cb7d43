#include "ui/digitizer/scan_picture.h"

#include "ui/pictures/image_file.h"

namespace evolute {

std::shared_ptr<const ScanPicture> pictureOf(const QByteArray& bytes, const Cancellation& cancellation)
{
    return pictureOf(Scan{.image = bytes}, cancellation);
}

std::shared_ptr<const ScanPicture> pictureOf(const Scan& scan, const Cancellation& cancellation)
{
    cancellation.checkpoint(0.1);
    ScanPicture picture{scan.image, {imageOf(scan)}, {}, scan.turns, scan.ignored};
    cancellation.checkpoint(0.6);
    picture.ink = inkOf(picture.levels[0], scan.ignored);
    cancellation.checkpoint(0.8);
    while (std::min(picture.levels.back().width(), picture.levels.back().height()) > 300)
        picture.levels.push_back(halfSize(picture.levels.back()));
    return std::make_shared<const ScanPicture>(std::move(picture));
}

} // namespace evolute
