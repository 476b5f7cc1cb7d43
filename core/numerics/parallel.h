#pragma once

#include "core/base/cancellation.h"

#include <algorithm>
#include <functional>
#include <future>
#include <optional>
#include <vector>

class QThreadPool;

namespace evolute {

/// Calls `work` for each index below `count`, on all cores. If any throw, so does this, with the exception of
/// the lowest index; the outcome thus never depends on the number of threads.
void inParallel(std::size_t count, const Cancellation& cancellation,
                const std::function<void(std::size_t)>& work);

/// What `make` gives for each index below `count`, in order. Waking another core takes time too, so it is
/// done only if the job `isLarge`.
template <typename Make>
auto madeInParallel(std::size_t count, bool isLarge, const Make& make)
{
    using Made = decltype(make(count));
    std::vector<std::optional<Made>> places(count);
    const std::size_t batch = isLarge ? 8 : std::max<std::size_t>(count, 1);
    inParallel((count + batch - 1) / batch, {}, [&](std::size_t k) {
        for (std::size_t i = k * batch; i < std::min((k + 1) * batch, count); ++i)
            places[i].emplace(make(i));
    });
    std::vector<Made> all;
    all.reserve(count);
    for (std::optional<Made>& place : places)
        all.push_back(std::move(*place));
    return all;
}

/// Gives `work` to a pool. With `onlyIfIdle`, the future is invalid if no thread was free for it.
/// All work passes between threads through here, in a way that the thread sanitizer can follow; Qt's own
/// locks are hidden from it.
std::future<void> startOn(QThreadPool& pool, std::function<void()> work, bool onlyIfIdle = false);

} // namespace evolute
