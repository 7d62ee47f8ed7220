#include "app/scope/store/stored_parts.h"

#include <utility>

#include "app/scope/capture_chunks.h"
#include "app/scope/store/part_cache.h"

namespace servodesk {
namespace {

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
    if (SharedBytes known = PartCache::shared().find({this, place}, monotonicNow())) {
        return known;
    }
    const std::shared_ptr<std::byte[]> bytes = PartCache::shared().roomFor({this, place}, monotonicNow());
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
    if (!PartCache::shared().find({this, place}, monotonicNow())) {
        file_->prefetch(place.offset, place.bytes);
    }
}

}  // namespace servodesk
