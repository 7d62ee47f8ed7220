#include "protocols/tga/repeat_watch.h"

#include <algorithm>
#include <utility>

namespace servodesk::tga {

bool RepeatWatch::needsProof(const Bytes& request, const Bytes& data, bool isPolling) {
    // The beginning of a longer reply can pass for a shorter one.
    const bool repeats =
        data.size() <= lastData_.size() && std::equal(data.begin(), data.end(), lastData_.begin());
    mayBeShifted_ = mayBeShifted_ || repeats;
    lastData_ = data;
    const bool isSameRequest = std::exchange(lastRequest_, request) == request;
    const auto accepted = acceptedByRequest_.find(request);
    const bool isUnchanged = accepted != acceptedByRequest_.end() && accepted->second == data;
    return mayBeShifted_ && !(isPolling && (isSameRequest || isUnchanged));
}

void RepeatWatch::noteInStep(const Bytes& data) {
    mayBeShifted_ = false;
    lastRequest_.clear();
    lastData_ = data;
}

}  // namespace servodesk::tga
