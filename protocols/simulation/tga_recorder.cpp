#include "protocols/simulation/tga_recorder.h"

namespace servodesk::sim {

tl::expected<std::vector<AddressRange>, tga::Status> parseChannelList(std::span<const std::uint8_t> data) {
    constexpr std::size_t kMostChannels = 8;
    constexpr std::size_t kEntryBytes = 3;
    if (data.empty() || data[0] == 0 || data[0] > kMostChannels || data.size() != 1 + kEntryBytes * data[0]) {
        return tl::unexpected(tga::Status::BadCount);
    }
    std::vector<AddressRange> channels;
    for (auto rest = data.subspan(1); !rest.empty(); rest = rest.subspan(kEntryBytes)) {
        const int bytes = rest[0];
        if (bytes == 0 || bytes > 8 || bytes % 2 != 0) {
            return tl::unexpected(tga::Status::BadSize);
        }
        channels.push_back({static_cast<Address>(tga::readLittleEndian(rest.subspan(1, 2))), bytes / 2});
    }
    return channels;
}

tga::Status TgaRecorder::setUp(std::span<const std::uint8_t> data) {
    *this = {};
    constexpr std::size_t kHeadBytes = 15;
    if (data.size() < kHeadBytes) {
        return tga::Status::BadSize;
    }
    const auto channels = parseChannelList(data.subspan(kHeadBytes));
    if (!channels) {
        return channels.error();
    }
    const auto wordAt = [data](std::size_t offset) {
        return static_cast<std::uint16_t>(tga::readLittleEndian(data.subspan(offset, 2)));
    };
    SetUp asked{.edge = static_cast<Edge>(data[0]),
                .samples = wordAt(1),
                .postTrigger = wordAt(3),
                .divider = wordAt(5),
                .triggerAt = wordAt(7),
                .triggerBytes = data[9],
                .isSigned = data[10] != 0,
                .threshold = tga::readLittleEndian(data.subspan(11, 4)),
                .channels = *channels};
    for (const AddressRange channel : asked.channels) {
        asked.wordsPerSample += channel.words;
    }
    const bool canCompare = asked.edge == Edge::None || asked.triggerBytes == 2 || asked.triggerBytes == 4;
    if (!canCompare || asked.samples == 0 || 2 * asked.samples * asked.wordsPerSample > kBufferBytes) {
        return tga::Status::BadSize;
    }
    setUp_ = std::move(asked);
    return tga::Status::Ok;
}

tga::Status TgaRecorder::start() {
    if (state() != tga::Status::RecorderDone) {
        return state();
    }
    isRunning_ = true;
    isFull_ = false;
    wasBeforeThreshold_ = false;
    samplesToStop_ = 0;
    cyclesToSample_ = 0;
    nextSample_ = 0;
    return tga::Status::Ok;
}

tga::Status TgaRecorder::trigger() {
    if (!isRunning_) {
        return state();
    }
    if (samplesToStop_ == 0) {
        samplesToStop_ = setUp_.postTrigger + 1;
    }
    return tga::Status::Ok;
}

tga::Status TgaRecorder::state() const {
    if (setUp_.channels.empty()) {
        return tga::Status::NotSetUp;
    }
    return isRunning_ ? tga::Status::RecorderRunning : tga::Status::RecorderDone;
}

void TgaRecorder::sample(TgaMemory& ram) {
    cyclesToSample_ = setUp_.divider + 1;
    auto to = static_cast<Address>(address::kRecorderBuffer + nextSample_ * setUp_.wordsPerSample);
    for (const AddressRange channel : setUp_.channels) {
        for (int word = 0; word < channel.words; ++word) {
            ram.setWord(to++, ram.word(static_cast<Address>(channel.first + word)));
        }
    }
    nextSample_ = (nextSample_ + 1) % setUp_.samples;
    isFull_ = isFull_ || nextSample_ == 0;
    // As in NXP's driver, nothing triggers or counts down before the ring has been filled once.
    if (!isFull_) {
        return;
    }
    if (setUp_.edge != Edge::None) {
        if (!isPastThreshold(ram)) {
            wasBeforeThreshold_ = true;
        } else if (wasBeforeThreshold_) {
            trigger();
        }
    }
    if (samplesToStop_ > 0) {
        --samplesToStop_;
        isRunning_ = samplesToStop_ > 0;
    }
}

bool TgaRecorder::isPastThreshold(const TgaMemory& ram) const {
    // Shifted to the top of 32 bits with the sign bit flipped, every type compares as unsigned.
    const auto comparable = [this](std::uint32_t raw) {
        return (setUp_.triggerBytes == 2 ? raw << 16U : raw) ^ maskOf(31, setUp_.isSigned);
    };
    const bool isAbove = comparable(ram.dword(setUp_.triggerAt)) >= comparable(setUp_.threshold);
    return isAbove != (setUp_.edge == Edge::Falling);
}

}  // namespace servodesk::sim
