#include "core/digitizer/pen.h"

namespace evolute {

Vec2 bestNear(const Vec2& click, double reach, const std::function<double(const Vec2&)>& score)
{
    Vec2 best = click;
    double most = score(click);
    for (int i = -6; i <= 6; ++i) {
        for (int j = -6; j <= 6; ++j) {
            const Vec2 offset = Vec2(i, j) / 6;
            if (const double value = score(click + reach * offset) * (1 - 0.45 * offset.norm());
                offset.norm() <= 1 && value > most) {
                most = value;
                best = click + reach * offset;
            }
        }
    }
    return best;
}

Vec3 inkRound(const cv::Mat3b& ink, const Vec2& at)
{
    Vec3 sum = 2 * sampleAt(ink, at);
    for (const Vec2& offset : {Vec2(1, 0), Vec2(-1, 0), Vec2(0, 1), Vec2(0, -1)})
        sum += sampleAt(ink, at + 1.2 * offset);
    return sum / 6;
}

} // namespace evolute
