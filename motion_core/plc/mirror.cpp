#include "motion_core/plc/mirror.h"

#include <ranges>

#include "motion_core/plc/link.h"
#include "motion_core/servo/servo_group.h"

namespace servodesk::core::plc {
namespace {

/// TGM_PG's Move_Count, which the core does not have.
constexpr std::size_t kMoveCount = offsetof(ServoBlock, pg.mode) - sizeof(std::uint32_t);
constexpr std::size_t kInterpolatorCountAt = 1200;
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

void Mirror::Area::add(std::size_t offset, RegisterType type, std::size_t count, Access access) {
    for (std::size_t index = 0; index < count; ++index) {
        words.push_back({static_cast<std::uint32_t>(offset + index * sizeOf(type)), type, access});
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

void Mirror::describeServo(Area& area) {
    using enum RegisterType;
    using enum Access;
    using B = ServoBlock;
    area.add(offsetof(B, number), U32, 6, ReadOnly);
    area.add(offsetof(B, control), U32, 1, Plain);
    area.add(offsetof(B, status), I32, 1, ReadOnly);
    area.add(offsetof(B, mode), I32, 1, Plain);
    area.add(offsetof(B, error), U32, 3, ReadOnly);
    area.add(offsetof(B, digitalOut), U32, 1, Plain);
    area.add(offsetof(B, torqueFeedForward), I32, 1, Plain);
    area.add(offsetof(B, controlWord), U32, 3, ReadOnly);
    area.add(offsetof(B, ecatBusPosition), U32, 2, ReadOnly);
    area.add(offsetof(B, feedbackType), I32, 2, ReadOnly);
    area.add(offsetof(B, writePosition), F64, 1, Plain);
    area.add(offsetof(B, position), F64, 3, ReadOnly);
    area.add(offsetof(B, offset), F64, 2, Plain);
    area.add(offsetof(B, positionError), F64, 3, ReadOnly);
    area.add(offsetof(B, limitCurrent), F64, 1, Plain);
    area.add(offsetof(B, current), F64, 4, ReadOnly);
    area.add(offsetof(B, accMaxTorqueFeedForward), F64, 1, Plain);
    area.add(offsetof(B, pg.acc), F64, 4, Plain);
    area.add(offsetof(B, pg.aSpeed), F64, 1, ReadOnly);
    area.add(offsetof(B, pg.posSpeed), F64, 2, Plain);
    area.add(offsetof(B, pg.mode), U32, 4, Plain);
    area.add(kMoveCount, U32, 1, StartsMove);
    area.add(offsetof(B, sdo.numberByte), U32, 3, Plain);
    area.add(offsetof(B, sdo.data), I32, 1, Plain);
    area.add(offsetof(B, gear.position), F64, 9, Plain);
    area.add(offsetof(B, gear.sourceNumber), U32, 3, Plain);
    area.add(offsetof(B, gear.in), I32, 3, Plain);
    area.add(offsetof(B, gear.camLine), U32, 9, Plain);
    area.add(offsetof(B, cncNumber), U32, 2, Plain);
    area.add(offsetof(B, capture.typExtCapture), U32, 2, Plain);
    area.add(offsetof(B, capture.iData), I32, 1, ReadOnly);
    area.add(offsetof(B, capture.pPosition), F64, 7, ReadOnly);
    area.add(offsetof(B, command.par), F64, 15, Plain);
    // Last, so that a program that waits for one of these then finds the results.
    area.add(offsetof(B, sdo.status), I32, 1, ReadOnly);
    area.add(offsetof(B, sdo.control), U32, 1, Plain);
    area.add(offsetof(B, capture.control), U32, 1, Plain);
    area.add(offsetof(B, command.control), I32, 1, Plain);
}

void Mirror::describeDio(Area& area) {
    using enum RegisterType;
    using enum Access;
    using B = DioBlock;
    area.add(offsetof(B, number), U32, 3, ReadOnly);
    area.add(offsetof(B, control), U32, 1, Plain);
    area.add(offsetof(B, status), U32, 20, ReadOnly);
    area.add(offsetof(B, out), U32, 16, Plain);
    area.add(offsetof(B, aiCount), U32, 18, ReadOnly);
    area.add(offsetof(B, ao), I32, 16, Plain);
    area.add(offsetof(B, etherCatState), U32, 1, ReadOnly);
    area.add(offsetof(B, sdo.numberByte), U32, 3, Plain);
    area.add(offsetof(B, sdo.data), I32, 1, Plain);
    area.add(offsetof(B, sdo.status), I32, 1, ReadOnly);
    area.add(offsetof(B, sdo.control), U32, 1, Plain);
}

void Mirror::describeSystem(Area& area) {
    using enum RegisterType;
    using enum Access;
    using B = SystemBlock;
    area.add(offsetof(B, lifeTick), U32, 19, ReadOnly);
    area.add(offsetof(B, servoCount), U32, 2, ReadOnly);
    area.add(kInterpolatorCountAt, U32, 1, ReadOnly);
    area.add(offsetof(B, servoTick), U32, 20, ReadOnly);
    area.add(offsetof(B, packetErrors), U32, 1, ReadOnly);
    area.add(offsetof(B, foundEcatDevices), U32, 1, ReadOnly);
    area.add(offsetof(B, upTimersMs), U32, 128, Anyone);
}

void Mirror::describeInterpolator(Area& area) {
    using enum RegisterType;
    using enum Access;
    using B = InterpolatorBlock;
    area.add(offsetof(B, number), U32, 1, ReadOnly);
    area.add(offsetof(B, numberAxes), U32, 1, MovesPath);
    area.add(offsetof(B, bufferSize), U32, 1, ReadOnly);
    area.add(offsetof(B, commandPar), I32, 12, MovesPath);
    area.add(offsetof(B, status), U32, 2, ReadOnly);
    area.add(offsetof(B, actGFunc), U32, 5, ReadOnly);
    area.add(offsetof(B, origPosition), F64, 3 * kPathAxisCount, ReadOnly);
    area.add(offsetof(B, backlash), F64, 2 * kPathAxisCount, MovesPath);
    area.add(offsetof(B, speed), F64, kPathAxisCount, ReadOnly);
    area.add(offsetof(B, ratio), F64, kPathAxisCount, MovesPath);
    area.add(offsetof(B, mPar), F64, 26, ReadOnly);
    area.add(offsetof(B, relSpeed), F64, 1, Plain);
    area.add(offsetof(B, setSpeed), F64, 3, ReadOnly);
    area.add(offsetof(B, speedLimit), F64, 2 * kPathAxisCount, MovesPath);
    area.add(offsetof(B, workUs), F64, 2, ReadOnly);
    area.add(offsetof(B, line), U32, 2, ReadOnly);
    area.add(offsetof(B, commandStatus), I32, 1, ReadOnly);
    area.add(offsetof(B, mFunc), U32, 1, Plain);
    area.add(offsetof(B, command), I32, 1, MovesPath);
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
    describeServo(areas_[0]);
    describeDio(areas_[1]);
    describeSystem(areas_[2]);
    describeInterpolator(areas_[3]);
    areas_[4].add(0, RegisterType::F64, sizeof(Memories::guard) / sizeof(double), Access::ReadOnly);
    for (Area& area : areas_) {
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
