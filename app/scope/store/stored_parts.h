#pragma once

#include <array>
#include <compare>
#include <memory>

#include "app/scope/store/random_access_file.h"
#include "motion_core/signal/segment.h"

namespace servodesk {

struct PartPlace {
    std::uint64_t offset = 0;
    std::uint32_t bytes = 0;
    std::uint32_t checksum = 0;

    auto operator<=>(const PartPlace&) const = default;
};
using PartPlaces = std::array<PartPlace, kSegmentPartCount>;

/// Gives the parts of one file's segments. Each is read when it is asked for, checked, and kept in a cache of
/// limited size that all files share. They are copies and not a mapping, so what has passed its check stays
/// right whatever another program does to the file.
class StoredParts : public std::enable_shared_from_this<StoredParts> {
public:
    explicit StoredParts(std::shared_ptr<const RandomAccessFile> file) : file_(std::move(file)) {}
    ~StoredParts();
    StoredParts(const StoredParts&) = delete;
    StoredParts& operator=(const StoredParts&) = delete;

    std::shared_ptr<const PartSource> sourceAt(const PartPlaces& places) const;
    /// Null if it cannot be read or fails its check.
    SharedBytes load(const PartPlace& place) const;
    void prefetch(const PartPlace& place) const;
    /// Gets the cache's memory ready, so that the first zooms need not. For a large file, that takes about
    /// 0.1 s.
    void prepareCache() const;

private:
    std::shared_ptr<const RandomAccessFile> file_;
};

/// The memory that the cache of all files' parts holds now.
std::size_t partCacheBytes();

}  // namespace servodesk
