#include "core/digitizer/pen.h"

#include <algorithm>
#include <numeric>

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

std::vector<InkColour> commonColours(std::vector<Vec3> samples, std::size_t most, std::size_t least)
{
    const auto isNear = [](const Vec3& sample, const Vec3& hue, double angle) {
        return sample.dot(hue) > std::cos(angle) * sample.norm();
    };
    std::vector<InkColour> colours;
    while (colours.size() < most && samples.size() >= least) {
        std::vector<Vec3> alike;
        for (std::size_t i = 0; i < samples.size(); i += samples.size() / 24 + 1) {
            std::vector<Vec3> near;
            std::ranges::copy_if(samples, std::back_inserter(near),
                                 [&, hue = samples[i].normalized()](const Vec3& sample) {
                                     return isNear(sample, hue, 7 * degree);
                                 });
            if (near.size() > alike.size())
                alike = std::move(near);
        }
        if (alike.size() < least)
            break;
        // The edges of a stroke are paler, and in a JPEG greyer, than its middle.
        std::ranges::sort(alike, std::greater(), [](const Vec3& sample) { return sample.squaredNorm(); });
        alike.resize((alike.size() + 1) / 2);
        const Vec3 hue =
            colours
                .emplace_back(std::accumulate(alike.begin(), alike.end(), Vec3(Vec3::Zero())) / alike.size())
                .normalized();
        std::erase_if(samples, [&](const Vec3& sample) { return isNear(sample, hue, 11 * degree); });
    }
    return colours;
}

std::vector<Pen> pensNear(const InkImage::Layers& layers, const Polyline2& clicks)
{
    const cv::Mat3b& ink = layers.ink.front();
    const double step = std::max(1.0, std::sqrt(static_cast<double>(ink.total())) / 1500);
    std::vector<Vec3> samples;
    for (const Vec2& click : clicks)
        for (int i = -22; i <= 22; ++i)
            for (int j = -22; j <= 22; ++j)
                if (const Vec3 sample = sampleAt(ink, (click + step * Vec2(i, j)).array().round());
                    sample.maxCoeff() > 0.28)
                    samples.push_back(sample);
    std::vector<Pen> pens;
    for (const InkColour& colour : commonColours(std::move(samples), 4, 10))
        pens.push_back({colour.normalized()});
    return pens.empty() ? std::vector{Pen()} : pens;
}

} // namespace evolute
