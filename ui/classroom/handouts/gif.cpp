#include "ui/classroom/handouts/gif.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <gif_lib.h>

#include <array>
#include <memory>
#include <numeric>
#include <span>

namespace evolute {

namespace {

constexpr int unchangedColour = 255;
constexpr std::size_t colourCells = 1U << 15U;

std::size_t cellOfColour(QRgb rgb)
{
    return (rgb >> 9U & 0x7c00U) | (rgb >> 6U & 0x3e0U) | (rgb >> 3U & 0x1fU);
}

std::span<const QRgb> pixelsOf(const QImage& image)
{
    return {static_cast<const QRgb*>(static_cast<const void*>(image.constBits())),
            static_cast<std::size_t>(image.sizeInBytes()) / sizeof(QRgb)};
}

struct GifPalette {
    explicit GifPalette(const std::vector<QImage>& frames) : indices(colourCells)
    {
        std::vector<std::array<qint64, 4>> sums(colourCells); // of red, green, blue and the count
        for (const QImage& frame : frames) {
            for (const QRgb rgb : pixelsOf(frame)) {
                std::array<qint64, 4>& sum = sums[cellOfColour(rgb)];
                sum = {sum[0] + qRed(rgb), sum[1] + qGreen(rgb), sum[2] + qBlue(rgb), sum[3] + 1};
            }
        }
        const auto mean = [&](std::size_t cell) {
            const auto part = [&](int k) {
                return static_cast<GifByteType>(std::round(
                    static_cast<double>(sums[cell][k]) / std::max(static_cast<double>(sums[cell][3]), 1.0)));
            };
            return GifColorType{part(0), part(1), part(2)};
        };
        std::vector<std::size_t> cells(colourCells);
        std::iota(cells.begin(), cells.end(), 0);
        std::ranges::stable_sort(cells, std::greater(), [&](std::size_t cell) { return sums[cell][3]; });
        std::transform(cells.begin(), cells.begin() + unchangedColour, colours.begin(), mean);
        for (std::size_t cell = 0; cell < colourCells; ++cell) {
            if (sums[cell][3] == 0)
                continue;
            const auto distance = [own = mean(cell)](const GifColorType& other) {
                return std::abs(own.Red - other.Red) + std::abs(own.Green - other.Green) +
                       std::abs(own.Blue - other.Blue);
            };
            indices[cell] = static_cast<GifPixelType>(
                std::ranges::min_element(colours.begin(), colours.begin() + unchangedColour, {}, distance) -
                colours.begin());
        }
    }

    std::array<GifColorType, 256> colours{};
    std::vector<GifPixelType> indices; ///< By cell.
};

} // namespace

QByteArray animatedGif(const std::vector<QImage>& frames, const std::vector<std::size_t>& order, int delay)
{
    const auto check = [](int status) {
        if (status != GIF_OK)
            throw Error(Text::tr("the GIF could not be made"));
    };
    const auto append = [](GifFileType* file, const GifByteType* data, int size) {
        static_cast<QByteArray*>(file->UserData)->append(QByteArrayView(data, size));
        return size;
    };
    const auto close = [](GifFileType* file) { EGifCloseFile(file, nullptr); };
    QByteArray bytes;
    std::unique_ptr<GifFileType, decltype(close)> gif(EGifOpen(&bytes, append, nullptr), close);
    check(gif ? GIF_OK : GIF_ERROR);
    GifPalette palette(frames);
    const ColorMapObject map{256, 8, false, palette.colours.data()};
    const QSize size = frames.front().size();
    EGifSetGifVersion(gif.get(), true);
    check(EGifPutScreenDesc(gif.get(), size.width(), size.height(), 8, 0, &map));
    constexpr std::array<GifByteType, 3> endless{1, 0, 0};
    check(EGifPutExtensionLeader(gif.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(gif.get(), 11, "NETSCAPE2.0"));
    check(EGifPutExtensionBlock(gif.get(), endless.size(), endless.data()));
    check(EGifPutExtensionTrailer(gif.get()));

    // Each frame lets the one before show through wherever it is the same.
    std::vector<GifPixelType> shown(pixelsOf(frames.front()).size(), unchangedColour);
    std::vector<GifPixelType> changes(shown.size());
    for (const std::size_t turn : order) {
        const std::span<const QRgb> pixels = pixelsOf(frames[turn]);
        for (std::size_t i = 0; i < pixels.size(); ++i) {
            const GifPixelType index = palette.indices[cellOfColour(pixels[i])];
            changes[i] = std::exchange(shown[i], index) == index ? unchangedColour : index;
        }
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, delay, unchangedColour};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&control, extension.data());
        check(EGifPutExtension(gif.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
        check(EGifPutImageDesc(gif.get(), 0, 0, size.width(), size.height(), false, nullptr));
        check(EGifPutLine(gif.get(), changes.data(), static_cast<int>(changes.size())));
    }
    gif.reset(); // which writes the trailer
    return bytes;
}

} // namespace evolute
