#include "motion_core/plc/mirror.h"

#include <ranges>

#include "motion_core/plc/link.h"
#include "motion_core/servo/servo_group.h"

namespace servodesk::core::plc {
namespace {

constexpr int kMostPasses = 4;

static_assert(sizeof(Memories::servo) <= kServo.bytes && sizeof(Memories::dio) <= kDio.bytes);
static_assert(sizeof(Memories::interpolator) <= kInterpolator.bytes);

template <class T>
void publishWord(const std::byte* core, std::byte* known, std::byte* shown) {
    const T value = loadAt<T>(core);
    if (T seen = loadAt<T>(known);
        seen != value && std::atomic_ref(*reinterpret_cast<T*>(shown)).compare_exchange_strong(seen, value)) {
        storeAt(known, value);
    }
}

template <class T>
bool collectWord(std::byte* known, std::byte* shown) {
    const T value = std::atomic_ref(*reinterpret_cast<T*>(shown)).load(std::memory_order_acquire);
    const bool isNew = value != loadAt<T>(known);
    storeAt(known, value);
    return isNew;
}

double numberAt(const std::byte* place, RegisterType type) {
    if (type == RegisterType::F64) {
        return loadAt<double>(place);
    }
    return type == RegisterType::I32 ? static_cast<double>(loadAt<std::int32_t>(place))
                                     : static_cast<double>(loadAt<std::uint32_t>(place));
}

bool isPathStop(std::size_t offset, std::int32_t value) {
    using enum InterpolatorBlock::Command;
    return offset == offsetof(InterpolatorBlock, command) &&
           (value == EmergencyStopOnPath || value == EmergencyStopOffPath || value == StopOnPath ||
            value == StopOffPath);
}

}  // namespace

ServoMask followersOf(const Memories& memories, std::size_t interpolator) {
    ServoMask followers = 0;
    for (std::size_t number = 0; number < kServoCount; ++number) {
        const ServoBlock& block = memories.servo[number];
        followers |= block.usesPath() && block.cncNumber == interpolator ? maskOf(number) : 0;
    }
    return followers;
}

void Mirror::Area::listWords() {
    for (const auto& [offset, type, count, access] : mirroredRowsOf(memory)) {
        for (std::size_t index = 0; index < count; ++index) {
            words.push_back({static_cast<std::uint32_t>(offset + index * sizeOf(type)), type, access});
        }
    }
}

void Mirror::Area::findSpans() {
    constexpr std::uint32_t kLargestGap = 128;
    std::vector<Word> sorted = words;
    std::ranges::sort(sorted, {}, &Word::offset);
    for (const Word& word : sorted) {
        if (spans.empty() || word.offset > spans.back().offset + spans.back().bytes + kLargestGap) {
            spans.push_back({word.offset, 0});
        }
        spans.back().bytes =
            word.offset + static_cast<std::uint32_t>(sizeOf(word.type)) - spans.back().offset;
    }
}

/// A quick look, which may also find a difference between two registers.
bool Mirror::Area::differ(const std::byte* one, const std::byte* other) const {
    return std::ranges::any_of(spans, [=](const Span& span) {
        return std::memcmp(one + span.offset, other + span.offset, span.bytes) != 0;
    });
}

Mirror::Mirror(std::byte* link) {
    areas_ = {
        {Memory::Servo, offsetof(Memories, servo), link + kServo.start, sizeof(ServoBlock), kServoCount},
        {Memory::Dio, offsetof(Memories, dio), link + kDio.start, sizeof(DioBlock), kDioCount},
        {Memory::System, offsetof(Memories, system), link + kSystem.start, sizeof(SystemBlock), 1},
        {Memory::Interpolator, offsetof(Memories, interpolator), link + kInterpolator.start,
         sizeof(InterpolatorBlock), kInterpolatorCount},
        {Memory::Guard, offsetof(Memories, guard), link + kStatus.start + sizeof(Status),
         sizeof(Memories::guard), 1},
    };
    for (Area& area : areas_) {
        area.listWords();
        area.findSpans();
        stored_.reserve(kMostPasses * area.words.size());
    }
}

void Mirror::publish(const Memories& memories) {
    for (Area& area : areas_) {
        for (std::size_t start = 0; start < area.known.size(); start += area.blockBytes) {
            const std::byte* core = reinterpret_cast<const std::byte*>(&memories) + area.inCore + start;
            std::byte* known = &area.known[start];
            if (!area.differ(core, known)) {
                continue;
            }
            for (const auto& [offset, type, access] : area.words) {
                if (type == RegisterType::F64) {
                    publishWord<std::uint64_t>(core + offset, known + offset, area.shown + start + offset);
                } else if (access != Access::StartsMove) {
                    publishWord<std::uint32_t>(core + offset, known + offset, area.shown + start + offset);
                }
            }
        }
    }
}

Refusals Mirror::collect(ServoGroup& servos, const Rights& rights) {
    Refusals refusals;
    for (Area& area : areas_) {
        for (std::size_t block = 0; block < area.blockCount; ++block) {
            const std::size_t start = block * area.blockBytes;
            if (area.differ(area.shown + start, &area.known[start])) {
                findStores(area, start);
                applyStores(area, block, servos, rights, refusals);
            }
        }
    }
    return refusals;
}

/// A program may be storing just now. Whatever it stored before what one pass finds, the next pass finds, so
/// a command never comes without its parameters.
void Mirror::findStores(Area& area, std::size_t start) {
    stored_.clear();
    for (int pass = 0; pass < kMostPasses; ++pass) {
        const std::size_t before = stored_.size();
        // Backwards, which takes the commands first, in case the passes run out.
        for (const Word& word : std::views::reverse(area.words)) {
            std::byte* known = &area.known[start + word.offset];
            std::byte* shown = area.shown + start + word.offset;
            if (word.type == RegisterType::F64 ? collectWord<std::uint64_t>(known, shown)
                                               : collectWord<std::uint32_t>(known, shown)) {
                stored_.push_back(&word);
            }
        }
        if (stored_.size() == before) {
            break;
        }
    }
    std::ranges::sort(stored_);
    stored_.erase(std::unique(stored_.begin(), stored_.end()), stored_.end());
}

void Mirror::applyStores(const Area& area, std::size_t block, ServoGroup& servos, const Rights& rights,
                         Refusals& refusals) {
    const std::size_t start = block * area.blockBytes;
    const bool isServo = area.memory == Memory::Servo;
    const auto write = [&](const Word& word) {
        const std::size_t offset = start + word.offset;
        servos.write({area.memory, static_cast<std::uint32_t>(offset), word.type},
                     numberAt(&area.known[offset], word.type));
    };
    const Word* connection = nullptr;
    for (const Word* word : stored_) {
        if (word->access == Access::ReadOnly) {
            refusals.hasReadOnly = true;
        } else if (isServo && (rights.servos & maskOf(block)) == 0) {
            refusals.servos |= maskOf(block);
        } else if (!isServo && word->access != Access::Anyone && !rights.hasOutputs) {
            refusals.hasOutputs = true;
        } else if (word->access == Access::MovesPath &&
                   !isPathStop(word->offset, loadAt<std::int32_t>(&area.known[start + word->offset])) &&
                   (followersOf(servos.memories(), block) & ~rights.servos) != 0) {
            refusals.hasInterpolators = true;
        } else if (word->access == Access::StartsMove) {
            servos.write(Register::ofServo(block, offsetof(ServoBlock, pg.mode), RegisterType::U32),
                         PgRegisters::Positioning);
        } else if (isServo && word->offset == offsetof(ServoBlock, mode) &&
                   numberAt(&area.known[start + word->offset], word->type) != 0) {
            // The order of the stores is lost, and a generator is connected after it has been set up.
            connection = word;
        } else {
            write(*word);
        }
    }
    if (connection != nullptr) {
        write(*connection);
    }
}

}  // namespace servodesk::core::plc
