#pragma once

#include <atomic>
#include <deque>
#include <memory>

#include "motion_core/cycle/ring.h"
#include "protocols/ethercat/wire/datagram_port.h"
#include "protocols/ethercat/wire/pcap_file.h"
#include "protocols/ethercat/wire/wire.h"

namespace servodesk {
class TrafficLog;
}

namespace servodesk::ethercat {

/// Frames that came in and were of no use.
struct StrayFrames {
    std::uint64_t late = 0;  ///< or twice
    std::uint64_t foreign = 0;
    std::uint64_t damaged = 0;
};

/// A master's end of a wire. Procedures use it on their scheduler's thread. It drives the wire from there
/// too, until handToCycle(): from then on the cycle does, and their frames go out behind the cyclic ones.
class Line final : public DatagramPort {
public:
    /// Datagram indices from here up are the cycle's.
    static constexpr std::uint8_t kFirstCyclicIndex = 128;
    static constexpr std::chrono::milliseconds kReplyPatience{100};
    static constexpr std::size_t kFramesKept = 50'000;

    /// The procedures' frames go to `traffic`, if there is one, under `name`.
    Line(std::unique_ptr<Wire> wire, Scheduler& scheduler, std::string name = {},
         TrafficLog* traffic = nullptr);
    ~Line() override;

    Scheduler& scheduler() const override { return scheduler_; }
    Task<Result<std::vector<Datagram>>> transact(std::vector<Datagram> datagrams) override;

    const std::string& name() const { return name_; }
    Wire& wire() const { return *wire_; }
    const MacAddress& source() const { return source_; }
    StrayFrames strayFrames() const;
    /// Listens for a moment, and refuses if another master's frames pass.
    Task<Result<>> checkNoOtherMaster();

    /// The latest of both directions, the cyclic ones too.
    std::vector<CapturedFrame> capturedFrames();

    /// Call it before the first cycle.
    void handToCycle(Nanoseconds period);

    // For whoever drives the wire. None of these allocates.

    /// Takes in all that has come. `useCyclic` gets the cycle's own frames, and says if one was of use.
    template <class UseCyclic>
    void collect(Nanoseconds time, const UseCyclic& useCyclic) {
        for (std::size_t count = 0; count < kMostFramesACollect; ++count) {
            keptBytes_.prefetch(kLongestFrame);
            const std::span<const std::uint8_t> frame = wire_->receive();
            if (frame.empty()) {
                break;
            }
            if (sort(frame, time) && !useCyclic(frame)) {
                late_.fetch_add(1, std::memory_order_relaxed);
            }
        }
    }
    void send(FrameList frames, Nanoseconds time);
    /// Those of the procedures' frames that the wire can carry within `room`.
    void sendWaiting(Nanoseconds room, Nanoseconds time);

private:
    /// A flood of frames must not hold the cycle up.
    static constexpr std::size_t kMostFramesACollect = 128;
    static constexpr std::size_t kMostFramesASend = 8;
    static constexpr std::size_t kSlots = 64;

    struct Slot;
    struct Request;

    /// True for a cyclic frame of ours.
    bool sort(std::span<const std::uint8_t> frame, Nanoseconds time);
    void takeReply(std::span<const std::uint8_t> frame);
    void keep(std::span<const std::uint8_t> frame, Nanoseconds time);

    void fillSlots();
    void attendSoon();
    void attend();
    void drive();
    /// Frees the slot, and gives the call that tells its procedure.
    std::function<void()> finish(Slot& slot);
    void moveKeptFrames();
    void log(std::span<const std::uint8_t> frame, bool isReply) const;

    std::unique_ptr<Wire> wire_;
    Scheduler& scheduler_;
    std::string name_;
    TrafficLog* traffic_;
    MacAddress source_;
    std::vector<Slot> slots_;
    core::Ring<std::uint8_t> toSend_{kSlots};
    core::Ring<std::uint8_t> keptBytes_{std::size_t{1} << 22U};
    std::atomic<std::uint64_t> late_ = 0;
    std::atomic<std::uint64_t> foreign_ = 0;
    std::atomic<std::uint64_t> damaged_ = 0;

    // Of whoever drives the wire.
    std::size_t awaited_ = 0;

    // Of the scheduler's thread.
    std::deque<Request> backlog_;
    std::deque<CapturedFrame> captured_;
    std::size_t nextSlot_ = 0;
    std::size_t slotsInUse_ = 0;
    std::optional<Nanoseconds> cyclePeriod_;
    bool isIdling_ = false;
    Nanoseconds drivenAt_;
    Timer timer_{scheduler_};
};

/// How long a frame holds the wire at 100 Mbit/s, with its preamble, checksum and gap.
constexpr Nanoseconds wireTimeOf(std::size_t frameBytes) {
    return Nanoseconds(80 * (frameBytes + 24));
}

}  // namespace servodesk::ethercat
