#include "protocols/ethercat/bus/process_image.h"

#include <algorithm>

#include "motion_core/servo/settings.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/slave/registers.h"
#include "protocols/ethercat/wire/line.h"

namespace servodesk::ethercat {
namespace {

constexpr std::chrono::microseconds kTimeASlave{1};
/// The procedures' frames without a mailbox stay below this.
constexpr std::size_t kPlainProcedureFrame = 200;

/// Gives where its data is.
std::size_t addTo(Frame& frame, Command command, std::uint32_t address, std::size_t bytes) {
    return static_cast<std::size_t>(frame.add(command, address, bytes).data().data() - frame.bytes().data());
}

std::string microsecondsText(Nanoseconds time) {
    return formatRounded(toSeconds(time) * 1e6, 1);
}

}  // namespace

Result<ProcessImage> ProcessImage::layOut(std::span<SlavePlan> slaves, const MacAddress& source) {
    ProcessImage image{.frames = {Frame(source)}, .longestMailFrame = kPlainProcedureFrame};
    if (const auto reference = std::ranges::find(slaves, true, &SlavePlan::hasClock);
        reference != slaves.end()) {
        image.clockBytes = reference->clockBytes();
        image.clockAt = addTo(image.frames[0], Command::Frmw,
                              physicalAddress(reference->station(), esc::kSystemTime), image.clockBytes);
    }
    image.statesAt = addTo(image.frames[0], Command::Brd, physicalAddress(0, esc::kAlStatus), 2);

    std::uint32_t address = 0x10000;
    for (SlavePlan& slave : slaves) {
        if (const SlaveDescription& description = slave.found.description; description.hasMailbox()) {
            const std::size_t mail =
                std::max(description.syncManagers[0].length, description.syncManagers[1].length);
            image.longestMailFrame = std::max(image.longestMailFrame, std::min(mail + 100, kLongestFrame));
        }
        const std::size_t outputBytes = sizeOf(slave.outputs);
        const std::size_t inputBytes = sizeOf(slave.inputs);
        const std::size_t span = std::max(outputBytes, inputBytes);
        const bool isSplit = slave.found.description.needsLrdAndLwr || outputBytes == 0 || inputBytes == 0;
        const std::size_t bytes = isSplit ? outputBytes + kDatagramOverhead + inputBytes : span;
        if (span > 0 && !image.frames.back().fits(bytes)) {
            image.frames.emplace_back(source);
        }
        if (bytes > kMostDatagramData || image.frames.size() > kMostFrames) {
            return fail(Cause::Refused, Text::tr("With %1, the process data is too large: a slave's must fit "
                                                 "one frame, and all %2 frames.")
                                            .arg(slave.title(), kMostFrames));
        }
        Place& place =
            image.places.emplace_back(Place{.frame = static_cast<std::uint16_t>(image.frames.size() - 1),
                                            .outputBytes = static_cast<std::uint16_t>(outputBytes),
                                            .inputBytes = static_cast<std::uint16_t>(inputBytes)});
        slave.logicalAddress = std::exchange(address, address + span);
        const auto add = [&](Command command, std::size_t size, std::uint16_t expected) {
            const std::size_t at =
                size == 0 ? 0 : addTo(image.frames.back(), command, slave.logicalAddress, size);
            if (size > 0) {
                place.counters.at(place.counterCount++) = {static_cast<std::uint16_t>(at + size), expected};
            }
            return static_cast<std::uint16_t>(at);
        };
        place.outputsAt = isSplit ? add(Command::Lwr, place.outputBytes, 1) : add(Command::Lrw, span, 3);
        place.inputsAt = isSplit ? add(Command::Lrd, place.inputBytes, 1) : place.outputsAt;
        std::ranges::copy(slave.firstOutputs, image.frames.back().bytes().subspan(place.outputsAt).begin());
    }
    return image;
}

Nanoseconds ProcessImage::busyTime() const {
    Nanoseconds time = kTimeASlave * places.size();
    for (const Frame& frame : frames) {
        time += wireTimeOf(frame.bytes().size());
    }
    return time;
}

Result<> ProcessImage::checkFits(int cycleUs) const {
    const Nanoseconds needed = busyTime() + wireTimeOf(longestMailFrame);
    if (needed <= std::chrono::microseconds(cycleUs)) {
        return {};
    }
    const Nanoseconds slavesTime = kTimeASlave * places.size();
    const Nanoseconds framesTime = busyTime() - slavesTime;
    const auto* least = std::ranges::find_if(
        core::kCycleTimesUs, [needed](int us) { return needed <= std::chrono::microseconds(us); });
    return fail(
        Cause::Refused,
        Text::tr(
            "The wire cannot carry a cycle of %1 µs. The process data takes %2 bytes in %3 frames at 80 ns a "
            "byte, %4 µs; the %5 slaves add 1 µs each, and a mailbox frame %6 µs: %7 µs in all. Use %8 µs or "
            "more.")
            .arg(cycleUs, framesTime.count() / 80, frames.size(), microsecondsText(framesTime), places.size(),
                 microsecondsText(wireTimeOf(longestMailFrame)), microsecondsText(needed), *least));
}

}  // namespace servodesk::ethercat
