#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <cstdint>

#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

/// What the core and the PLC's process share: one file in memory. The PLC can overwrite any of it, so the
/// core takes no index and no size from there.
namespace servodesk::core::plc {

/// SERVODESK_PLC_LAYOUT of the public header.
constexpr std::uint32_t kLayout = 1;
inline constexpr std::array<const char*, 5> kEntryPoints{"Program_Ini", "Program_01", "Program_02",
                                                         "Program_03", "Program_04"};
constexpr std::size_t kProgramCount = 4;

/// A multiple of every page size.
constexpr std::size_t kPageBytes = 65536;

struct Part {
    std::size_t start;
    std::size_t bytes;

    constexpr std::size_t end() const { return start + bytes; }
};
/// These two are the core's own memories.
constexpr Part kData{0, 8 * kPageBytes};
constexpr Part kCam{kData.end(), 16 * kPageBytes};
/// These are copies.
constexpr Part kServo{kCam.end(), 2 * kPageBytes};
constexpr Part kDio{kServo.end(), kPageBytes};
constexpr Part kSystem{kDio.end(), kPageBytes};
constexpr Part kInterpolator{kSystem.end(), kPageBytes};
constexpr Part kStatus{kInterpolator.end(), kPageBytes};
constexpr Part kControl{kStatus.end(), kPageBytes};
constexpr std::size_t kLinkBytes = kControl.end();

/// The descriptor that the process finds the file on.
constexpr int kLinkDescriptor = 3;
/// A line of its output that begins with this and a digit has that severity.
constexpr char kSeverityMark = '\x01';

/// The start of TGM_SERVODESK. The guards follow.
struct alignas(64) Status {
    std::atomic<std::uint64_t> commandedServos;
    std::uint32_t isStepped;
};

/// The core asks for one call at a time. Loading is the first, Program_Ini the second, and all others are
/// cycles.
struct Control {
    static constexpr std::uint32_t kLoading = 1;

    std::uint32_t isStepped;
    /// Of Program_01 to _04.
    std::array<std::uint32_t, kProgramCount> periodsUs;

    alignas(64) std::atomic<std::uint32_t> asked;
    std::atomic<std::uint32_t> mustQuit;

    alignas(64) std::atomic<std::uint32_t> answered;
    std::atomic<std::int32_t> result;
    /// Of Program_04's last call: by the clock, on the processor, and what it asked to sleep.
    std::atomic<std::int64_t> elapsedNs;
    std::atomic<std::int64_t> busyNs;
    std::atomic<std::int64_t> sleptNs;
    std::atomic<std::int32_t> fatalSignal;
    /// An index of kEntryPoints, plus 1: the one that got that signal, and the one whose turn it is.
    std::atomic<std::uint32_t> crashedIn;
    std::atomic<std::uint32_t> turn;

    alignas(64) std::array<std::atomic<std::uint32_t>, kProgramCount> lastUs;
    /// Since the core last took them.
    std::array<std::atomic<std::uint32_t>, kProgramCount> longestUs;
    std::atomic<std::uint32_t> lostLines;
    std::array<char, 512> loadError;
};

/// Until a wake-up, for at most `limit`, and only if `word` is still `seen`. std::atomic's own wait does not
/// reach another process.
inline void waitWhile(std::atomic<std::uint32_t>& word, std::uint32_t seen, std::chrono::nanoseconds limit) {
    const timespec span{.tv_sec = limit.count() / std::nano::den, .tv_nsec = limit.count() % std::nano::den};
    syscall(SYS_futex, &word, FUTEX_WAIT, seen, &span, nullptr, 0);
}

inline void wake(std::atomic<std::uint32_t>& word) {
    syscall(SYS_futex, &word, FUTEX_WAKE, 1, nullptr, nullptr, 0);
}

/// When Program_02 or _03 is called next. It leaves 100 µs to the lower priorities, by whole ticks of 200 µs.
constexpr std::chrono::nanoseconds nextCall(std::chrono::nanoseconds due, std::chrono::nanoseconds period,
                                            std::chrono::nanoseconds now) {
    constexpr std::chrono::nanoseconds kTick = std::chrono::microseconds(200);
    const std::chrono::nanoseconds lacking = now + kTick / 2 - (due + period);
    return due + period +
           std::max<std::int64_t>(0, (lacking + kTick - std::chrono::nanoseconds(1)) / kTick) * kTick;
}

}  // namespace servodesk::core::plc
