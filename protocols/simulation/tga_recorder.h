#pragma once

#include <span>

#include "protocols/simulation/tga_memory.h"
#include "protocols/tga/framing.h"

namespace servodesk::sim {

/// Reads the list of a scope or recorder set-up: a count, then each channel's size and address.
tl::expected<std::vector<AddressRange>, tga::Status> parseChannelList(std::span<const std::uint8_t> data);

/// The PC master recorder: a ring of samples in RAM, taken at the rate of the regulators.
class TgaRecorder {
public:
    static constexpr int kBufferBytes = 4096;

    // The serial commands, each with its answer.
    tga::Status setUp(std::span<const std::uint8_t> data);
    tga::Status start();
    tga::Status trigger();
    tga::Status state() const;

    int oldestSample() const { return nextSample_; }

    /// Call once a cycle; true if sample() is due.
    bool isDue() { return isRunning_ && --cyclesToSample_ <= 0; }
    void sample(TgaMemory& ram);

private:
    enum class Edge : std::uint8_t { None, Rising, Falling };
    struct SetUp {
        Edge edge = Edge::None;
        int samples = 0;
        int postTrigger = 0;
        int divider = 0;
        Address triggerAt = 0;
        int triggerBytes = 0;
        bool isSigned = false;
        std::uint32_t threshold = 0;
        std::vector<AddressRange> channels;  ///< empty while not set up
        int wordsPerSample = 0;
    };

    bool isPastThreshold(const TgaMemory& ram) const;

    SetUp setUp_;
    bool isRunning_ = false;
    bool isFull_ = false;
    bool wasBeforeThreshold_ = false;
    /// Zero before the trigger.
    int samplesToStop_ = 0;
    int cyclesToSample_ = 0;
    int nextSample_ = 0;
};

}  // namespace servodesk::sim
