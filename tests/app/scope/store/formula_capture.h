#pragma once

#include <bit>
#include <cmath>
#include <filesystem>
#include <fstream>

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "app/scope/capture_file.h"
#include "tests/support/paths.h"

/// Captures whose every sample follows from its channel and its number, so that any part can be checked.
namespace servodesk::test {

/// A cycle of 100 µs that jitters by some nanoseconds.
inline Nanoseconds formulaTime(std::size_t number) {
    return std::chrono::hours(500) + Nanoseconds(number * 100'000 + number * number % 23);
}

/// More digits than a float has.
inline double formulaValue(std::size_t channel, std::size_t number) {
    return 1e12 * static_cast<double>(channel + 1) + static_cast<double>(number * 7919 % 100'003);
}

/// Appends `count` samples to each channel.
inline void growByFormula(Capture& capture, std::size_t count) {
    std::vector<Nanoseconds> times(count);
    std::vector<double> values(count);
    for (std::size_t channel = 0; channel < capture.channels.size(); ++channel) {
        Trace& trace = capture.channels[channel].trace;
        const std::size_t first = trace.droppedCount() + trace.size();
        for (std::size_t index = 0; index < count; ++index) {
            times[index] = formulaTime(first + index);
            values[index] = formulaValue(channel, first + index);
        }
        trace.append(times, values);
    }
}

inline Capture formulaCapture(std::size_t channels, std::size_t count) {
    Capture capture{.origin = formulaTime(0)};
    for (std::size_t channel = 0; channel < channels; ++channel) {
        capture.channels.push_back({"c" + std::to_string(channel)});
    }
    growByFormula(capture, count);
    return capture;
}

struct Tally {
    std::size_t right = 0;
    std::size_t lost = 0;
    std::size_t wrong = 0;

    bool operator==(const Tally&) const = default;
};

inline std::ostream& operator<<(std::ostream& out, const Tally& tally) {
    return out << tally.right << " right, " << tally.lost << " lost, " << tally.wrong << " wrong";
}

/// Each channel's first sample has the number `first`.
inline Tally tallyOf(const Capture& capture, std::size_t first = 0) {
    Tally tally;
    for (std::size_t channel = 0; channel < capture.channels.size(); ++channel) {
        const Trace& trace = capture.channels[channel].trace;
        std::vector<Nanoseconds> times(trace.size());
        std::vector<double> values(trace.size());
        trace.readValues(0, values);
        trace.readTimes(0, times);
        for (std::size_t index = 0; index < values.size(); ++index) {
            const bool isRight = times[index] == formulaTime(first + index) &&
                                 values[index] == formulaValue(channel, first + index);
            ++(isRight ? tally.right : std::isnan(values[index]) ? tally.lost : tally.wrong);
        }
    }
    return tally;
}

inline std::string bytesOf(const std::string& path) {
    return readFile(path, 100 * kMebibyte).value();
}

/// In place, as a failing disk or another program would.
inline void overwrite(const std::string& path, std::size_t offset, std::string_view bytes) {
    std::fstream file(path, std::ios::binary | std::ios::in | std::ios::out);
    file.seekp(static_cast<std::streamoff>(offset));
    file << bytes;
}

inline void flipByte(const std::string& path, const std::string& original, std::size_t offset) {
    overwrite(path, offset, std::string(1, static_cast<char>(~original[offset])));
}

}  // namespace servodesk::test
