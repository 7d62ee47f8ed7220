#include "app/scope/store/stored_parts.h"

#include <list>
#include <map>
#include <mutex>

#include "app/files/file_io.h"
#include "app/scope/capture_chunks.h"

namespace servodesk {
namespace {

/// Forgets the parts that have not been used for longest.
class PartCache {
public:
    using Key = std::pair<const StoredParts*, PartPlace>;

    /// Never destroyed, since a capture may outlive any other static object.
    static PartCache& shared() {
        static auto* const cache = new PartCache;
        return *cache;
    }

    SharedBytes find(const Key& key) {
        const std::lock_guard lock(mutex_);
        const auto found = entries_.find(key);
        if (found == entries_.end()) {
            return nullptr;
        }
        byAge_.splice(byAge_.end(), byAge_, found->second.age);
        return found->second.bytes;
    }

    void add(const Key& key, const SharedBytes& bytes) {
        const std::lock_guard lock(mutex_);
        if (entries_.contains(key)) {
            return;
        }
        entries_[key] = {bytes, byAge_.insert(byAge_.end(), key)};
        heldBytes_ += key.second.bytes;
        while (heldBytes_ > kLimitBytes) {
            erase(entries_.find(byAge_.front()));
        }
    }

    void forget(const StoredParts* file) {
        const std::lock_guard lock(mutex_);
        for (auto entry = entries_.lower_bound({file, {}});
             entry != entries_.end() && entry->first.first == file;) {
            erase(entry++);
        }
    }

private:
    /// Holds the most that one view of 32 channels needs.
    static constexpr std::size_t kLimitBytes = 96 * kMebibyte;

    struct Entry {
        SharedBytes bytes;
        std::list<Key>::iterator age;
    };

    void erase(std::map<Key, Entry>::iterator entry) {
        heldBytes_ -= entry->first.second.bytes;
        byAge_.erase(entry->second.age);
        entries_.erase(entry);
    }

    std::mutex mutex_;
    std::map<Key, Entry> entries_;
    std::list<Key> byAge_;
    std::size_t heldBytes_ = 0;
};

class PlacedParts : public PartSource {
public:
    PlacedParts(std::shared_ptr<const StoredParts> file, const PartPlaces& places)
        : file_(std::move(file)), places_(places) {}

    SharedBytes load(SegmentPart part) const override { return file_->load(placeOf(part)); }
    void prefetch(SegmentPart part) const override { file_->prefetch(placeOf(part)); }

private:
    const PartPlace& placeOf(SegmentPart part) const { return places_[static_cast<std::size_t>(part)]; }

    std::shared_ptr<const StoredParts> file_;
    PartPlaces places_;
};

}  // namespace

StoredParts::~StoredParts() {
    PartCache::shared().forget(this);
}

std::shared_ptr<const PartSource> StoredParts::sourceAt(const PartPlaces& places) const {
    return std::make_shared<PlacedParts>(shared_from_this(), places);
}

SharedBytes StoredParts::load(const PartPlace& place) const {
    if (SharedBytes known = PartCache::shared().find({this, place})) {
        return known;
    }
    const std::shared_ptr<std::byte[]> bytes(new std::byte[place.bytes]);
    if (!file_->read(place.offset, {bytes.get(), place.bytes}) ||
        checksumOf({reinterpret_cast<const char*>(bytes.get()), place.bytes}) != place.checksum) {
        return nullptr;
    }
    PartCache::shared().add({this, place}, bytes);
    return bytes;
}

void StoredParts::prefetch(const PartPlace& place) const {
    if (!PartCache::shared().find({this, place})) {
        file_->prefetch(place.offset, place.bytes);
    }
}

}  // namespace servodesk
