#include "protocols/transports/slcan.h"

#include <algorithm>
#include <charconv>

#include "protocols/base/text.h"
#include "protocols/transports/handlers.h"

namespace servodesk {
namespace {

/// The command "Sn" chooses the n-th.
constexpr std::array kSlcanBitrates{10'000,  20'000,  50'000,  100'000,  125'000,
                                    250'000, 500'000, 800'000, 1'000'000};
/// Adapters that are USB devices through and through ignore it.
constexpr int kSlcanBaud = 115'200;

constexpr std::size_t kSlcanHeadLength = 5;
constexpr std::size_t kSlcanStampLength = 4;
constexpr std::size_t kSlcanLongestLine = kSlcanHeadLength + 16 + kSlcanStampLength;

std::string slcanDigits(unsigned value, int count) {
    return formatHex(value, count).substr(2);
}

unsigned slcanValue(std::string_view digits) {
    unsigned value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value, 16);
    return value;
}

/// Waits for no acknowledgement: some adapters send none, and nor does python-can at the far end.
class SlcanBus final : public CanBus {
public:
    SlcanBus(std::unique_ptr<ByteStream> stream, std::ptrdiff_t bitrateCode)
        : stream_(std::move(stream)), bitrateCode_(bitrateCode) {
        stream_->onBytes = [this](std::span<const std::uint8_t> bytes) { deliver(bytes); };
        stream_->onLost = [this](const Error& error) {
            decoder_.reset();
            callHandler(onLost, error);
        };
    }
    ~SlcanBus() override { close(); }

    void open(std::function<void(Result<>)> done) override {
        close();
        const Result<> opened = stream_->open(kSlcanBaud);
        if (opened) {
            decoder_ = std::make_shared<SlcanDecoder>();
            // The version query spoils a frame that was left half sent, which "C" might complete.
            writeText("V\rC\rS" + std::to_string(bitrateCode_) + "\rO\r");
        }
        done(opened);
    }

    void close() override {
        if (decoder_) {
            writeText("C\r");
            stream_->close();
            decoder_.reset();
        }
    }

    void send(const CanFrame& frame) override { writeText(encodeSlcanFrame(frame)); }

private:
    void writeText(const std::string& text) { stream_->write(Bytes(text.begin(), text.end())); }

    void deliver(std::span<const std::uint8_t> bytes) {
        const std::weak_ptr<SlcanDecoder> stillOpen = decoder_;
        for (const CanFrame& frame : decoder_->feed(bytes)) {
            if (stillOpen.expired()) {
                return;
            }
            callHandler(onFrame, frame);
        }
    }

    std::unique_ptr<ByteStream> stream_;
    std::ptrdiff_t bitrateCode_;
    std::shared_ptr<SlcanDecoder> decoder_;  ///< one for each time that the bus is open
};

}  // namespace

std::string encodeSlcanFrame(const CanFrame& frame) {
    std::string line = (frame.remote ? 'r' : 't') + slcanDigits(frame.id, 3) + slcanDigits(frame.length, 1);
    for (const std::uint8_t byte : std::span(frame.data).first(frame.remote ? 0 : frame.length)) {
        line += slcanDigits(byte, 2);
    }
    return line + '\r';
}

std::optional<CanFrame> decodeSlcanLine(std::string_view line) {
    if (line.size() < kSlcanHeadLength || (line.front() != 't' && line.front() != 'r') ||
        line.find_first_not_of("0123456789ABCDEFabcdef", 1) != std::string_view::npos) {
        return std::nullopt;
    }
    CanFrame frame{.id = static_cast<std::uint16_t>(slcanValue(line.substr(1, 3))),
                   .remote = line.front() == 'r',
                   .length = static_cast<std::uint8_t>(slcanValue(line.substr(4, 1)))};
    const std::size_t dataBytes = frame.remote ? 0 : frame.length;
    const std::size_t end = kSlcanHeadLength + (2 * dataBytes);
    if (frame.id > 0x7FF || frame.length > frame.data.size() ||
        (line.size() != end && line.size() != end + kSlcanStampLength)) {
        return std::nullopt;
    }
    for (std::size_t index = 0; index < dataBytes; ++index) {
        frame.data[index] =
            static_cast<std::uint8_t>(slcanValue(line.substr(kSlcanHeadLength + (2 * index), 2)));
    }
    return frame;
}

std::vector<CanFrame> SlcanDecoder::feed(std::span<const std::uint8_t> bytes) {
    std::vector<CanFrame> frames;
    for (const std::uint8_t byte : bytes) {
        // A bell is an adapter's whole answer to a command that it refuses.
        if (byte == '\r' || byte == '\n' || byte == '\a') {
            if (const std::optional<CanFrame> frame = decodeSlcanLine(line_)) {
                frames.push_back(*frame);
            }
            line_.clear();
        } else if (line_.size() <= kSlcanLongestLine) {
            // One letter too many is kept, so that an overlong line stays too long to decode.
            line_ += static_cast<char>(byte);
        }
    }
    return frames;
}

Result<std::unique_ptr<CanBus>> makeSlcanBus(std::unique_ptr<ByteStream> stream, int bitrate) {
    const auto* const found = std::ranges::find(kSlcanBitrates, bitrate);
    if (found == kSlcanBitrates.end()) {
        return fail(Cause::Invalid, Text::tr("An SLCAN adapter cannot run at %1 bit/s. The usual rates are "
                                             "125000, 250000, 500000 and 1000000.")
                                        .arg(bitrate));
    }
    return std::make_unique<SlcanBus>(std::move(stream), found - kSlcanBitrates.begin());
}

}  // namespace servodesk
