#include "app/scope/math/capture_mark.h"

#include <bit>

namespace servodesk {
namespace {

std::string channelIdentity(const Channel& channel) {
    return channel.name + '\n' + channel.source + '\n' + channel.unit + '\n' + channel.formula;
}

}  // namespace

CaptureMark::CaptureMark(const Capture& capture) : origin_(capture.origin), created_(capture.created) {
    for (const Channel& channel : capture.channels) {
        const Trace& trace = channel.trace;
        End& end = ends_.emplace_back(
            End{channelIdentity(channel), trace.droppedCount(), trace.droppedCount() + trace.size()});
        if (!trace.empty()) {
            end.time = trace.time(trace.size() - 1);
            end.valueBits = std::bit_cast<std::uint64_t>(trace.value(trace.size() - 1));
        }
    }
}

bool CaptureMark::isContinuedBy(const Capture& capture) const {
    const auto continues = [](const End& end, const Channel& channel) {
        const Trace& trace = channel.trace;
        const std::uint64_t dropped = trace.droppedCount();
        if (end.identity != channelIdentity(channel) || dropped < end.dropped ||
            dropped + trace.size() < end.count) {
            return false;
        }
        if (end.count == end.dropped) {
            return dropped == end.dropped;
        }
        const std::size_t last = end.count - 1 - dropped;
        return dropped < end.count && trace.time(last) == end.time &&
               std::bit_cast<std::uint64_t>(trace.value(last)) == end.valueBits;
    };
    return capture.origin == origin_ && capture.created == created_ &&
           std::ranges::equal(ends_, capture.channels, continues);
}

std::size_t CaptureMark::samplesAddedIn(const Capture& capture) const {
    std::size_t added = 0;
    for (std::size_t index = 0; index < ends_.size(); ++index) {
        const Trace& trace = capture.channels[index].trace;
        added += trace.droppedCount() + trace.size() - ends_[index].count;
    }
    return added;
}

}  // namespace servodesk
