#include "app/scope/store/checked_parts.h"

#include <atomic>

namespace servodesk::capture_format {
namespace {

class CheckedParts : public PartSource {
public:
    CheckedParts(std::shared_ptr<const PartSource> source, const SegmentOutline& outline)
        : source_(std::move(source)),
          count_(outline.count),
          first_(outline.first.time),
          last_(outline.last.time),
          code_(outline.timeCode) {}

    SharedBytes load(SegmentPart part) const override {
        SharedBytes bytes = source_->load(part);
        std::atomic<bool>& hasPassed = hasPassed_[static_cast<std::size_t>(part)];
        if (!bytes || part == SegmentPart::Values || hasPassed) {
            return bytes;
        }
        if (!(part == SegmentPart::Times ? timesFit(bytes.get()) : levelFits(part, bytes.get()))) {
            return nullptr;
        }
        hasPassed = true;
        return bytes;
    }

    void prefetch(SegmentPart part) const override { source_->prefetch(part); }

private:
    template <class TimeAt>
    bool risesWithinSpan(std::size_t count, const TimeAt& timeAt) const {
        Nanoseconds before = first_;
        for (std::size_t index = 0; index < count; ++index) {
            const Nanoseconds time = timeAt(index);
            if (time < before) {
                return false;
            }
            before = time;
        }
        return before <= last_;
    }

    bool timesFit(const std::byte* rests) const {
        const auto timeAt = [this, rests](std::size_t index) { return code_.at(rests, index); };
        return timeAt(0) == first_ && timeAt(count_ - 1) == last_ && risesWithinSpan(count_, timeAt);
    }

    bool levelFits(SegmentPart level, const std::byte* bytes) const {
        const auto* blocks = reinterpret_cast<const LevelBlock*>(bytes);
        return risesWithinSpan(count_ / blockSamples(static_cast<std::size_t>(level)),
                               [blocks](std::size_t index) { return blocks[index].first().time; });
    }

    std::shared_ptr<const PartSource> source_;
    std::size_t count_;
    Nanoseconds first_;
    Nanoseconds last_;
    TimeCode code_;
    mutable std::array<std::atomic<bool>, kSegmentPartCount> hasPassed_{};
};

}  // namespace

bool hasFittingTimeCode(const SegmentOutline& outline) {
    const TimeCode& code = outline.timeCode;
    const auto length = static_cast<std::uint64_t>((outline.last.time - outline.first.time).count());
    const std::size_t steps = outline.count - 1;
    if (code.step > length / std::max<std::size_t>(steps, 1) || code.lineAt(steps) - code.base > length) {
        return false;
    }
    return code.restBytes != 0 ||
           (code.at(nullptr, 0) == outline.first.time && code.at(nullptr, steps) == outline.last.time);
}

std::shared_ptr<const PartSource> withTimesChecked(std::shared_ptr<const PartSource> source,
                                                   const SegmentOutline& outline) {
    return std::make_shared<CheckedParts>(std::move(source), outline);
}

}  // namespace servodesk::capture_format
