#include "app/scope/store/stored_parts.h"

#include <atomic>
#include <deque>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

#include "app/files/file_io.h"
#include "app/scope/capture_chunks.h"

namespace servodesk {
namespace {

/// Parts fill pages in the order in which they are read, and are forgotten with their page, the oldest first.
/// The first touch of new memory takes longer than reading a part into it, so pages can be made ahead.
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
        return found == entries_.end() ? nullptr : found->second;
    }

    /// To read that part into.
    std::shared_ptr<std::byte[]> roomFor(const Key& key) {
        constexpr std::size_t kLineBytes = 64;
        const std::size_t bytes = (key.second.bytes + kLineBytes - 1) / kLineBytes * kLineBytes;
        const std::lock_guard lock(mutex_);
        if (pages_.empty() || pages_.back().usedBytes + bytes > kPageBytes) {
            addPage();
        }
        Page& page = pages_.back();
        page.keys.push_back(key);
        return {page.bytes, page.bytes.get() + std::exchange(page.usedBytes, page.usedBytes + bytes)};
    }

    void add(const Key& key, const SharedBytes& bytes) {
        const std::lock_guard lock(mutex_);
        // Its page may have been forgotten while it was read.
        if (std::ranges::any_of(pages_, [&bytes](const Page& page) {
                return !page.bytes.owner_before(bytes) && !bytes.owner_before(page.bytes);
            })) {
            entries_[key] = bytes;
        }
    }

    void forget(const StoredParts* file) {
        const std::lock_guard lock(mutex_);
        std::erase_if(entries_, [file](const auto& entry) { return entry.first.first == file; });
        if (entries_.empty()) {
            pages_.clear();
            spare_.clear();
        }
    }

    std::size_t heldBytes() {
        const std::lock_guard lock(mutex_);
        return (pages_.size() + spare_.size()) * kPageBytes;
    }

    void prepare(std::uint64_t bytes) {
        const auto isShort = [&] {
            const std::lock_guard lock(mutex_);
            return spare_.size() < bytes / kPageBytes && pages_.size() + spare_.size() < kMostPages;
        };
        while (isShort()) {
            std::shared_ptr<std::byte[]> touched(new std::byte[kPageBytes]());
            const std::lock_guard lock(mutex_);
            spare_.push_back(std::move(touched));
        }
    }

private:
    static constexpr std::size_t kPageBytes = 2 * kMebibyte;
    /// Holds the most that one view of 32 channels needs.
    static constexpr std::size_t kMostPages = 96 * kMebibyte / kPageBytes;
    static_assert(kSegmentSamples * sizeof(double) <= kPageBytes, "the largest part fits a page");

    struct Page {
        std::shared_ptr<std::byte[]> bytes;
        std::size_t usedBytes = 0;
        std::vector<Key> keys;
    };

    void addPage() {
        if (pages_.size() == kMostPages) {
            for (const Key& key : pages_.front().keys) {
                entries_.erase(key);
            }
            // A reader may still hold one of its parts.
            if (pages_.front().bytes.use_count() == 1) {
                std::atomic_thread_fence(std::memory_order_acquire);
                spare_.push_back(std::move(pages_.front().bytes));
            }
            pages_.pop_front();
        }
        if (spare_.empty()) {
            spare_.emplace_back(new std::byte[kPageBytes]);
        }
        pages_.push_back({std::move(spare_.back())});
        spare_.pop_back();
    }

    std::mutex mutex_;
    std::map<Key, SharedBytes> entries_;
    std::deque<Page> pages_;
    std::vector<std::shared_ptr<std::byte[]>> spare_;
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

std::size_t partCacheBytes() {
    return PartCache::shared().heldBytes();
}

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
    const std::shared_ptr<std::byte[]> bytes = PartCache::shared().roomFor({this, place});
    if (!file_->read(place.offset, {bytes.get(), place.bytes}) ||
        checksumOf({reinterpret_cast<const char*>(bytes.get()), place.bytes}) != place.checksum) {
        return nullptr;
    }
    PartCache::shared().add({this, place}, bytes);
    return bytes;
}

void StoredParts::prepareCache() const {
    PartCache::shared().prepare(file_->size());
}

void StoredParts::prefetch(const PartPlace& place) const {
    if (!PartCache::shared().find({this, place})) {
        file_->prefetch(place.offset, place.bytes);
    }
}

}  // namespace servodesk
