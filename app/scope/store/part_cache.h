#pragma once

#include <list>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

#include "app/files/file_io.h"
#include "app/scope/store/stored_parts.h"

namespace servodesk {

/// Parts fill pages in the order in which they are read, and are forgotten with their page. The first touch
/// of new memory takes longer than reading a part into it, so pages can be made ahead. Any thread may use it.
class PartCache {
public:
    using Key = std::pair<const StoredParts*, PartPlace>;

    static constexpr std::size_t kPageBytes = 2 * kMebibyte;
    /// Holds the most that one view of 32 channels needs.
    static constexpr std::size_t kMostPages = 96 * kMebibyte / kPageBytes;
    /// A page that nothing has read for so long is used again before a new one is taken. A view that follows
    /// a recording passes every sample through the cache, and would fill it otherwise.
    static constexpr std::chrono::seconds kIdleTime{30};

    /// Never destroyed, since a capture may outlive any other static object.
    static PartCache& shared();

    SharedBytes find(const Key& key, Nanoseconds now);
    /// To read that part into.
    std::shared_ptr<std::byte[]> roomFor(const Key& key, Nanoseconds now);
    void add(const Key& key, const SharedBytes& bytes);
    void forget(const StoredParts* file);
    std::size_t heldBytes();
    void prepare(std::uint64_t bytes);

private:
    struct Page {
        std::shared_ptr<std::byte[]> bytes;
        std::size_t usedBytes = 0;
        std::vector<Key> keys;
        Nanoseconds lastRead{0};
    };
    struct Entry {
        SharedBytes bytes;
        Page* page = nullptr;
    };

    void addPage(Nanoseconds now);
    void drop(std::list<Page>::iterator page);

    std::mutex mutex_;
    std::map<Key, Entry> entries_;
    std::list<Page> pages_;
    std::vector<std::shared_ptr<std::byte[]>> spare_;
};

}  // namespace servodesk
