#include "motion_core/signal/time_code.h"

#include <algorithm>
#include <bit>

namespace servodesk {
namespace {

std::uint64_t restOf(const TimeCode& code, std::span<const Nanoseconds> times, std::size_t index) {
    return static_cast<std::uint64_t>(times[index].count()) - code.lineAt(index);
}

template <class Rest>
void encodeAs(const TimeCode code, std::span<const Nanoseconds> times, std::byte* rests) {
    for (std::size_t index = 0; index < times.size(); ++index) {
        reinterpret_cast<Rest*>(rests)[index] = static_cast<Rest>(restOf(code, times, index));
    }
}

}  // namespace

TimeCode TimeCode::fitting(std::span<const Nanoseconds> times) {
    const auto length = static_cast<std::uint64_t>((times.back() - times.front()).count());
    const std::uint64_t steps = std::max<std::size_t>(times.size() - 1, 1);
    TimeCode code{.base = static_cast<std::uint64_t>(times.front().count()),
                  .step = length / steps,
                  .stepFraction = static_cast<std::uint32_t>(((length % steps) << kFractionBits) / steps)};
    std::int64_t lowest = 0;
    std::int64_t highest = 0;
    for (std::size_t index = 0; index < times.size(); ++index) {
        const auto rest = static_cast<std::int64_t>(restOf(code, times, index));
        lowest = std::min(lowest, rest);
        highest = std::max(highest, rest);
    }
    code.base += static_cast<std::uint64_t>(lowest);
    const std::uint64_t spread = static_cast<std::uint64_t>(highest) - static_cast<std::uint64_t>(lowest);
    code.restBytes = spread == 0 ? 0 : std::bit_ceil((static_cast<unsigned>(std::bit_width(spread)) + 7) / 8);
    return code;
}

void TimeCode::encode(std::span<const Nanoseconds> times, std::byte* rests) const {
    switch (restBytes) {
        case 1: encodeAs<std::uint8_t>(*this, times, rests); break;
        case 2: encodeAs<std::uint16_t>(*this, times, rests); break;
        case 4: encodeAs<std::uint32_t>(*this, times, rests); break;
        case 8: encodeAs<std::uint64_t>(*this, times, rests); break;
        default: break;
    }
}

void TimeCode::decode(const std::byte* rests, std::size_t first, std::span<Nanoseconds> out) const {
    const TimeCode code = *this;  // which the stores below then cannot touch
    for (std::size_t index = 0; index < out.size(); ++index) {
        out[index] = code.at(rests, first + index);
    }
}

}  // namespace servodesk
