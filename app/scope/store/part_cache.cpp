#include "app/scope/store/part_cache.h"

#include <atomic>

namespace servodesk {

static_assert(kSegmentSamples * sizeof(double) <= PartCache::kPageBytes, "the largest part fits a page");

PartCache& PartCache::shared() {
    static auto* const cache = new PartCache;
    return *cache;
}

SharedBytes PartCache::find(const Key& key, Nanoseconds now) {
    const std::lock_guard lock(mutex_);
    const auto found = entries_.find(key);
    if (found == entries_.end()) {
        return nullptr;
    }
    found->second.page->lastRead = now;
    return found->second.bytes;
}

std::shared_ptr<std::byte[]> PartCache::roomFor(const Key& key, Nanoseconds now) {
    constexpr std::size_t kLineBytes = 64;
    const std::size_t bytes = (key.second.bytes + kLineBytes - 1) / kLineBytes * kLineBytes;
    const std::lock_guard lock(mutex_);
    if (pages_.empty() || pages_.back().usedBytes + bytes > kPageBytes) {
        addPage(now);
    }
    Page& page = pages_.back();
    page.keys.push_back(key);
    page.lastRead = now;
    return {page.bytes, page.bytes.get() + std::exchange(page.usedBytes, page.usedBytes + bytes)};
}

void PartCache::add(const Key& key, const SharedBytes& bytes) {
    const std::lock_guard lock(mutex_);
    const auto page = std::ranges::find_if(pages_, [&bytes](const Page& one) {
        return !one.bytes.owner_before(bytes) && !bytes.owner_before(one.bytes);
    });
    // Its page may have been forgotten while it was read.
    if (page != pages_.end()) {
        entries_[key] = {bytes, &*page};
    }
}

void PartCache::forget(const StoredParts* file) {
    const std::lock_guard lock(mutex_);
    std::erase_if(entries_, [file](const auto& entry) { return entry.first.first == file; });
    if (entries_.empty()) {
        pages_.clear();
        spare_.clear();
    }
}

std::size_t PartCache::heldBytes() {
    const std::lock_guard lock(mutex_);
    return (pages_.size() + spare_.size()) * kPageBytes;
}

void PartCache::prepare(std::uint64_t bytes) {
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

void PartCache::addPage(Nanoseconds now) {
    const auto idlest = std::ranges::min_element(pages_, {}, &Page::lastRead);
    if (pages_.size() == kMostPages ||
        (spare_.empty() && idlest != pages_.end() && now - idlest->lastRead >= kIdleTime)) {
        drop(idlest);
    }
    if (spare_.empty()) {
        spare_.emplace_back(new std::byte[kPageBytes]);
    }
    pages_.push_back({std::move(spare_.back())});
    spare_.pop_back();
}

void PartCache::drop(std::list<Page>::iterator page) {
    for (const Key& key : page->keys) {
        entries_.erase(key);
    }
    // A reader may still hold one of its parts.
    if (page->bytes.use_count() == 1) {
        std::atomic_thread_fence(std::memory_order_acquire);
        spare_.push_back(std::move(page->bytes));
    }
    pages_.erase(page);
}

}  // namespace servodesk
