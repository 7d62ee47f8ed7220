#include "app/objects/joined_reader.h"

#include <algorithm>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::int64_t kWholeTurn = std::int64_t{1} << 32;
/// A shaft at rest stays within this of its place.
constexpr std::int64_t kTremble = kWholeTurn / 512;
/// A trembling shaft fools this many pairs once in a million times.
constexpr int kPairsOnEdge = 10;
constexpr int kMostPairs = 24;
constexpr std::chrono::milliseconds kRecent{400};

}  // namespace

Task<canopen::SdoResult<canopen::SdoAnswer>> JoinedReader::read(canopen::Transfer transfer,
                                                                canopen::SdoRequest low) {
    using Answer = canopen::SdoResult<canopen::SdoAnswer>;
    canopen::SdoRequest high = low;
    ++high.address.index;
    std::optional<std::int64_t> previous;
    int agreeing = 0;
    for (int pair = 0; pair < kMostPairs; ++pair) {
        // All three are queued at once, so that they follow closely whatever this thread does.
        const Task<Answer> first = transfer(high);
        const Task<Answer> second = transfer(low);
        const Task<Answer> third = transfer(high);
        const Answer before = co_await first;
        Answer angle = co_await second;
        const Answer after = co_await third;
        if (!before || !angle || !after || angle->data.size() != 4) {
            co_return !before ? before : !after ? after : angle;
        }
        const std::int64_t one = static_cast<std::int32_t>(canopen::numberOf(before->data));
        const std::int64_t other = static_cast<std::int32_t>(canopen::numberOf(after->data));
        const auto within = static_cast<std::int64_t>(canopen::numberOf(angle->data));
        const std::int64_t turns = within >= kWholeTurn / 2 ? std::min(one, other) : std::max(one, other);
        const std::int64_t position = turns * kWholeTurn + within;
        const auto isNear = [position](std::int64_t to) {
            return std::abs(position / 2 - to / 2) < kTremble;
        };

        agreeing = previous && isNear(*previous) ? agreeing + 1 : 1;
        previous = position;
        const auto last = last_.find(low.address.index);
        const bool isOnEdge = one == other && std::min(within, kWholeTurn - within) < kTremble;
        const bool isKnown =
            last != last_.end() && angle->time - last->second.time < kRecent && isNear(last->second.position);
        if (std::abs(one - other) <= 1 && (!isOnEdge || isKnown || agreeing >= kPairsOnEdge)) {
            last_[low.address.index] = {position, angle->time};
            angle->data = canopen::bytesOfNumber(static_cast<std::uint64_t>(position), 8);
            co_return angle;
        }
    }
    co_return tl::unexpected(canopen::SdoError{
        {Cause::Rejected, Text::tr("%1 changes too fast for its two halves to be read one by one.")
                              .arg(nameOf(low.address))}});
}

}  // namespace servodesk
