#pragma once

#include "core/digitizer/scan.h"

#include <cstdint>
#include <memory>

namespace evolute {

/// Pixels that somebody else owns: three bytes each, red, green and blue.
struct RgbPixels {
    const std::uint8_t* data;
    int width;
    int height;
    std::ptrdiff_t bytesPerLine;
};

/// The colour of a line: for red, green and blue, the share of the paper's light that it takes away.
using InkColour = Vec3;

/// An image prepared for tracing: how much ink each pixel has, with the lighting flattened. On a dark
/// ground, light lines are the ink. It never changes, and is safe to share between threads.
class InkImage {
public:
    /// What lies in the `ignored` regions is not seen, and a line may pass behind them.
    explicit InkImage(const RgbPixels& pixels, const std::vector<ImageRegion>& ignored = {});
    ~InkImage();

    /// OpenCV's matrices; see ink_layers.h, which only this folder includes.
    struct Layers;
    const Layers& layers() const { return *m_layers; }

    /// Throws unless the pixel is on the image.
    void requireInside(const Vec2& pixel) const;
    /// The colours in which most is drawn, the commonest first.
    std::vector<InkColour> colours() const;
    /// How a colour looks on this image: its red, green and blue, from 0 to 1.
    Vec3 appearanceOf(const InkColour& colour) const;

private:
    std::unique_ptr<Layers> m_layers;
};

/// The crossing of two roughly level and upright lines within `reach` of `pixel`, to a fraction of a
/// pixel; or `pixel` itself if there is none. A corner or a tick counts.
Vec2 snapToCrossing(const InkImage& image, const Vec2& pixel, double reach);

} // namespace evolute
