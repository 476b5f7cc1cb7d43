#pragma once

#include <QImage>

namespace evolute {

/// Frames of one size as a GIF that loops, in the 255 colours that they use most. `order` gives the frames'
/// turns, each of `delay` hundredths of a second.
QByteArray animatedGif(const std::vector<QImage>& frames, const std::vector<std::size_t>& order, int delay);

} // namespace evolute
