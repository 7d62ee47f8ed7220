#include "protocols/ethercat/wire/line.h"

#include <algorithm>
#include <random>

#include "protocols/base/text.h"
#include "protocols/base/traffic_log.h"

namespace servodesk::ethercat {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kSourceAt = 6;
constexpr Nanoseconds kDrivePeriod = 100us;
constexpr Nanoseconds kIdlePeriod = 50ms;
constexpr Nanoseconds kListeningTime = 250ms;

/// A kept frame's time and size.
using KeptHeader = std::array<std::uint8_t, 16>;

/// Its own, so that it tells this master's frames from another's. Slaves change the first byte.
MacAddress randomSource() {
    std::random_device random;
    MacAddress source{0x10};
    std::generate(source.begin() + 1, source.end(),
                  [&random] { return static_cast<std::uint8_t>(random()); });
    return source;
}

DatagramView firstDatagramOf(std::span<const std::uint8_t> frame) {
    return DatagramView(frame.subspan(kFrameHeaderBytes));
}

/// A reply has the index, the commands, the offsets and the lengths of its request.
bool answers(std::span<const std::uint8_t> reply, std::span<const std::uint8_t> request) {
    bool isAlike = reply.size() >= request.size();
    forEachDatagram(request, [&](DatagramView datagram) {
        const auto at =
            static_cast<std::size_t>(datagram.data().data() - request.data()) - kDatagramHeaderBytes;
        isAlike = isAlike && load<std::uint16_t>(reply, at) == load<std::uint16_t>(request, at) &&
                  load<std::uint32_t>(reply, at + 4) == load<std::uint32_t>(request, at + 4);
    });
    return isAlike;
}

std::string describeDatagram(DatagramView datagram, bool isReply) {
    static constexpr std::array kNames{"NOP", "APRD", "APWR", "APRW", "FPRD", "FPWR", "FPRW", "BRD",
                                       "BWR", "BRW",  "LRD",  "LWR",  "LRW",  "ARMW", "FRMW"};
    const std::string text = std::string(kNames.at(static_cast<std::size_t>(datagram.command()))) + " " +
                             formatHex(datagram.slave(), 4) + ":" + formatHex(datagram.offset(), 4);
    return isReply ? Text::tr("%1, working counter %2").arg(text, datagram.workingCounter())
                   : Text::tr("%1, %2 bytes").arg(text, datagram.data().size());
}

}  // namespace

struct Line::Request {
    Frame frame;
    std::function<void(Result<std::vector<Datagram>>)> resolve;
};

/// From Waiting to Sent it belongs to the wire's driver, and otherwise to the scheduler's thread.
struct Line::Slot {
    enum class State { Free, Waiting, Sent, Answered, Lost };

    std::atomic<State> state = State::Free;
    Request request;
    Nanoseconds sentAt{0};
    std::uint32_t serial = 0;
};

Line::Line(std::unique_ptr<Wire> wire, Scheduler& scheduler, std::string name, TrafficLog* traffic)
    : wire_(std::move(wire)),
      scheduler_(scheduler),
      name_(std::move(name)),
      traffic_(traffic),
      source_(randomSource()),
      slots_(kSlots),
      drivenAt_(scheduler.now()) {}

Line::~Line() = default;

StrayFrames Line::strayFrames() const {
    return {late_.load(), foreign_.load(), damaged_.load()};
}

Task<Result<std::vector<Datagram>>> Line::transact(std::vector<Datagram> datagrams) {
    const Pending<Result<std::vector<Datagram>>> reply;
    Request request{Frame(source_), reply.resolver()};
    for (const Datagram& datagram : datagrams) {
        if (!request.frame.fits(datagram.data.size())) {
            co_return fail(Cause::Invalid,
                           Text::tr("%1 bytes do not fit the frame.").arg(datagram.data.size()));
        }
        const DatagramEdit added = request.frame.add(
            datagram.command, physicalAddress(datagram.slave, datagram.offset), datagram.data.size());
        std::ranges::copy(datagram.data, added.data().begin());
    }
    if (request.frame.isEmpty()) {
        co_return datagrams;
    }
    backlog_.push_back(std::move(request));
    fillSlots();
    attendSoon();
    Result<std::vector<Datagram>> result = co_await reply;
    co_return result;
}

void Line::fillSlots() {
    for (; !backlog_.empty() && slotsInUse_ < kSlots; backlog_.pop_front(), ++slotsInUse_) {
        // In turn, so that an index comes round as seldom as it can.
        while (slots_[nextSlot_ % kSlots].state.load() != Slot::State::Free) {
            ++nextSlot_;
        }
        const std::size_t number = nextSlot_++ % kSlots;
        Slot& slot = slots_[number];
        slot.request = std::move(backlog_.front());
        // A serial number in the source address keeps a very late reply from passing for a later one.
        store(slot.request.frame.bytes(), kSourceAt + 4, static_cast<std::uint16_t>(++slot.serial));
        forEachDatagram(slot.request.frame.bytes(), [number](DatagramEdit datagram) {
            datagram.setIndex(static_cast<std::uint8_t>(number));
        });
        log(slot.request.frame.bytes(), false);
        slot.state.store(Slot::State::Waiting);
        toSend_.push(static_cast<std::uint8_t>(number));
    }
}

void Line::attendSoon() {
    if (slotsInUse_ > 0 && (!timer_.isActive() || std::exchange(isIdling_, false))) {
        isIdling_ = false;
        timer_.start(cyclePeriod_ ? std::max(*cyclePeriod_ / 2, kDrivePeriod) : kDrivePeriod,
                     [this] { attend(); });
    } else if (cyclePeriod_ && !timer_.isActive()) {
        isIdling_ = true;
        timer_.start(kIdlePeriod, [this] { attend(); });
    }
}

void Line::attend() {
    if (!cyclePeriod_) {
        drive();
    }
    moveKeptFrames();
    std::vector<std::function<void()>> results;
    for (Slot& slot : slots_) {
        if (slot.state.load() >= Slot::State::Answered) {
            results.push_back(finish(slot));
        }
    }
    fillSlots();
    attendSoon();
    // Last, since a procedure that ends may take the line with it.
    for (const std::function<void()>& deliver : results) {
        deliver();
    }
}

void Line::drive() {
    const Nanoseconds now = scheduler_.now();
    // A simulated slave's time is not the host's, so it does not see a pause between two procedures.
    wire_->letPass(std::min<Nanoseconds>(now - std::exchange(drivenAt_, now), 5ms));
    const auto dropCyclic = [](std::span<const std::uint8_t>) { return false; };
    collect(now, dropCyclic);
    sendWaiting(2ms, now);
    collect(now, dropCyclic);
}

std::function<void()> Line::finish(Slot& slot) {
    Result<std::vector<Datagram>> result =
        fail(Cause::Timeout, Text::tr("No frame came back within %1 ms.").arg(kReplyPatience.count()));
    if (slot.state.load() == Slot::State::Answered) {
        result = std::vector<Datagram>();
        forEachDatagram(std::as_const(slot.request.frame).bytes(), [&result](DatagramView datagram) {
            result->push_back({datagram.command(), datagram.slave(), datagram.offset(),
                               Bytes(datagram.data().begin(), datagram.data().end()),
                               datagram.workingCounter()});
        });
        log(slot.request.frame.bytes(), true);
    } else if (traffic_ != nullptr) {
        traffic_->add({scheduler_.now(), name_, TrafficEntry::Kind::Problem, {}, result.error().message});
    }
    slot.state.store(Slot::State::Free);
    --slotsInUse_;
    return [resolve = std::move(slot.request.resolve), result = std::move(result)] { resolve(result); };
}

void Line::log(std::span<const std::uint8_t> frame, bool isReply) const {
    if (traffic_ == nullptr) {
        return;
    }
    constexpr std::size_t kMostShown = 6;
    std::vector<std::string> parts;
    bool onlyReads = true;
    forEachDatagram(frame, [&](DatagramView datagram) {
        const Command command = datagram.command();
        onlyReads =
            onlyReads && command != Command::Apwr && command != Command::Fpwr && command != Command::Bwr;
        if (parts.size() <= kMostShown) {
            parts.push_back(parts.size() < kMostShown ? describeDatagram(datagram, isReply) : "…");
        }
    });
    traffic_->add({scheduler_.now(), name_, isReply ? TrafficEntry::Kind::Received : TrafficEntry::Kind::Sent,
                   formatBytes(frame.subspan(kFrameHeaderBytes)
                                   .first(std::min<std::size_t>(frame.size() - kFrameHeaderBytes, 96))),
                   join(parts, "; "), onlyReads});
}

Task<Result<>> Line::checkNoOtherMaster() {
    const std::uint64_t before = foreign_.load();
    const Nanoseconds until = scheduler_.now() + (wire_->isSimulated() ? 10ms : kListeningTime);
    while (scheduler_.now() < until && foreign_.load() == before) {
        co_await sleepFor(scheduler_, 5ms);
        attend();
    }
    if (foreign_.load() != before) {
        co_return fail(
            Cause::Refused,
            Text::tr("Another master's frames are passing on %1. Stop it or unplug it first.").arg(name_));
    }
    co_return Result<>{};
}

void Line::handToCycle(Nanoseconds period) {
    cyclePeriod_ = period;
    attendSoon();
}

[[gnu::hot]] void Line::send(FrameList frames, Nanoseconds time) {
    keptBytes_.prefetch(frames.front().size());
    for (const std::span<const std::uint8_t> frame : frames.first(wire_->sendAll(frames))) {
        keep(frame, time);
    }
}

[[gnu::hot]] void Line::sendWaiting(Nanoseconds room, Nanoseconds time) {
    for (std::size_t number = 0; awaited_ > 0 && number < kSlots; ++number) {
        Slot& slot = slots_[number];
        if (slot.state.load(std::memory_order_acquire) == Slot::State::Sent &&
            time - slot.sentAt >= kReplyPatience) {
            slot.state.store(Slot::State::Lost, std::memory_order_release);
            --awaited_;
        }
    }
    for (std::size_t sent = 0; toSend_.size() > 0 && sent < kMostFramesASend; ++sent) {
        Slot& slot = slots_[toSend_[0]];
        room -= wireTimeOf(slot.request.frame.bytes().size());
        if (room < Nanoseconds(0)) {
            break;
        }
        toSend_.drop(1);
        slot.sentAt = time;
        slot.state.store(Slot::State::Sent, std::memory_order_relaxed);
        ++awaited_;
        const std::span<const std::uint8_t> frame = slot.request.frame.bytes();
        send({&frame, 1}, time);
    }
}

[[gnu::hot]] bool Line::sort(std::span<const std::uint8_t> frame, Nanoseconds time) {
    if (!isEthercat(frame)) {
        return false;
    }
    keep(frame, time);
    if (!std::equal(source_.begin() + 1, source_.begin() + 4, frame.begin() + kSourceAt + 1)) {
        foreign_.fetch_add(1, std::memory_order_relaxed);
    } else if (!isWellFormed(frame)) {
        damaged_.fetch_add(1, std::memory_order_relaxed);
    } else if (firstDatagramOf(frame).index() >= kFirstCyclicIndex) {
        return true;
    } else {
        takeReply(frame);
    }
    return false;
}

void Line::takeReply(std::span<const std::uint8_t> frame) {
    Slot& slot = slots_[firstDatagramOf(frame).index() % kSlots];
    if (slot.state.load(std::memory_order_acquire) != Slot::State::Sent ||
        load<std::uint16_t>(frame, kSourceAt + 4) != static_cast<std::uint16_t>(slot.serial) ||
        !answers(frame, slot.request.frame.bytes())) {
        late_.fetch_add(1, std::memory_order_relaxed);
        return;
    }
    const std::span<std::uint8_t> request = slot.request.frame.bytes();
    std::copy_n(frame.begin(), request.size(), request.begin());
    slot.state.store(Slot::State::Answered, std::memory_order_release);
    --awaited_;
}

[[gnu::hot]] void Line::keep(std::span<const std::uint8_t> frame, Nanoseconds time) {
    KeptHeader header{};
    if (keptBytes_.room() < header.size() + frame.size()) {
        return;
    }
    store(header, 0, time.count());
    store(header, 8, frame.size());
    keptBytes_.stageAll(header);
    keptBytes_.stageAll(frame);
    keptBytes_.publish();
}

void Line::moveKeptFrames() {
    for (KeptHeader header{}; keptBytes_.size() > 0;) {
        keptBytes_.popInto(header);
        CapturedFrame& frame = captured_.emplace_back(Nanoseconds(load<std::int64_t>(header, 0)));
        frame.bytes.resize(load<std::size_t>(header, 8));
        keptBytes_.popInto(frame.bytes);
        if (captured_.size() > kFramesKept) {
            captured_.pop_front();
        }
    }
}

std::vector<CapturedFrame> Line::capturedFrames() {
    moveKeptFrames();
    const Nanoseconds toWallClock = std::chrono::system_clock::now().time_since_epoch() - scheduler_.now();
    std::vector<CapturedFrame> frames(captured_.begin(), captured_.end());
    for (CapturedFrame& frame : frames) {
        frame.time += toWallClock;
    }
    return frames;
}

}  // namespace servodesk::ethercat
