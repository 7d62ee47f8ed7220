#include "app/scope/session/capture_shelf.h"

#include "app/scope/session/capture_stream.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::string shelfTitleOf(const Capture& capture) {
    const std::string timeOfDay =
        capture.created.size() >= 19 ? capture.created.substr(11, 8) : capture.created;
    const std::string& subject = capture.trigger.empty() ? capture.note : capture.trigger;
    return subject.empty() ? timeOfDay : timeOfDay + " " + subject;
}

}  // namespace

void CaptureShelf::add(std::shared_ptr<const Capture> capture, ScopeSession::Origin origin, bool isOnDisk) {
    std::string title = shelfTitleOf(*capture);
    kept_.insert(kept_.begin(), {std::move(capture), origin, std::move(title)});
    isOnDisk_.insert(isOnDisk_.begin(), isOnDisk);

    std::size_t alike = 0;
    std::size_t samples = 0;
    for (std::size_t index = 0; index < kept_.size();) {
        const std::size_t own = isOnDisk_[index] ? 0 : sampleCountOf(*kept_[index].capture);
        const bool isAlike = kept_[index].origin == origin;
        if (index > 0 && ((isAlike && alike == kMostOfAKind) || samples + own > kMostSamples)) {
            remove(index);
            continue;
        }
        alike += isAlike ? 1 : 0;
        // Half the room stays for the others.
        samples += index == 0 ? std::min(own, kMostSamples / 2) : own;
        ++index;
    }
}

void CaptureShelf::remove(std::size_t index) {
    kept_.erase(kept_.begin() + static_cast<std::ptrdiff_t>(index));
    isOnDisk_.erase(isOnDisk_.begin() + static_cast<std::ptrdiff_t>(index));
}

}  // namespace servodesk
