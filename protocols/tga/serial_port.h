#pragma once

#include "protocols/tga/owed_replies.h"
#include "protocols/tga/port.h"
#include "protocols/tga/repeat_watch.h"
#include "protocols/tga/serial_codec.h"

namespace servodesk::tga {

/// In the order in which they are tried.
constexpr std::array<int, 4> kBaudRates{57600, 19200, 38400, 9600};

/// The '+' protocol on a serial line.
class SerialPort final : public Port {
public:
    /// Without `fixedBaud` the rate is detected.
    SerialPort(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name,
               std::unique_ptr<ByteStream> line, std::optional<int> fixedBaud);
    ~SerialPort() override { abandonWork(); }

private:
    /// Which frames may end an exchange.
    enum class Awaited { AnyWord, Marker, Reply };

    struct Exchange {
        Request request;
        Awaited awaited = Awaited::Reply;
        ReplyReader reader;
        Bytes received;
        std::function<void(Result<Reply>)> resolve;
    };

    Task<Attempt> attempt(Request request, bool isRepeat) override;
    Task<Attempt> identify(Request request);
    Task<Attempt> identifyAt(Request request, int baud, int tries);
    Task<Attempt> resynchronise(Request request);
    /// Accepts `answer` unless it may belong to an earlier request.
    Task<Attempt> prove(Request request, Answer answer);
    Task<Result<Answer>> exchange(Request request, Awaited awaited);
    /// Waits until the line has been silent for `quiet`, but not for ever.
    Task<Done> drain(Nanoseconds quiet);

    Result<> useBaud(int baud);
    void receive(std::span<const std::uint8_t> bytes);
    std::optional<Result<Reply>> examineFrame();
    void endExchange(Result<Reply> outcome);
    void logEndedExchange();
    Error silenceError() const;
    Error damage(const std::string& what) const;

    std::unique_ptr<ByteStream> line_;
    std::optional<int> fixedBaud_;
    int driveBaud_;
    std::optional<int> lineBaud_;  ///< absent while closed
    Error closedReason_;
    std::optional<std::uint32_t> firmware_;
    OwedReplies owed_;
    RepeatWatch repeats_;
    int framesInLastExchange_ = 0;
    std::optional<Exchange> exchange_;
    std::optional<std::pair<Exchange, Result<Reply>>> unlogged_;
    /// A reply that was followed by stray bytes, and so counts only if it comes twice.
    std::optional<Bytes> suspectData_;
    Nanoseconds lastByteAt_{0};
};

}  // namespace servodesk::tga
