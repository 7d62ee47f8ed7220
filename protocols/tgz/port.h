#pragma once

#include <set>

#include "protocols/base/queued_port.h"
#include "protocols/tgz/codec.h"
#include "protocols/transports/datagram_link.h"

namespace servodesk::tgz {

/// Samples are no closer than this, since it is not published how much traffic a drive stands.
constexpr Nanoseconds kSamplePeriod = std::chrono::milliseconds(1);

/// One datagram.
struct Request {
    std::vector<Command> commands;
    Dispatch dispatch;
    /// Its answer ends a link failure.
    bool isIdentification = false;
    std::string subject;  ///< for the traffic log and messages

    // A port leads to one drive, which answers every request.
    int node = 0;
    bool isProbe = false;

    bool writes() const { return std::ranges::any_of(commands, &Command::writes); }
    bool identifies() const { return isIdentification; }
};

struct Answer {
    std::vector<Outcome> outcomes;
    /// Halfway between the request and the reply.
    Nanoseconds time{0};
    /// It took several tries, so there is a gap before it.
    bool wasRetried = false;
};

/// "write 3/3 = 7 (D-Mode)"
std::string describe(const Request& request);

/// The service port of one TGZ. The protocol numbers nothing, so a request goes out from a new source port
/// whenever a reply to an earlier one, late or doubled, could pass for its own.
class Port final : public QueuedPort<Request, Answer> {
public:
    Port(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name,
         std::unique_ptr<DatagramLink> link);
    ~Port() override;

    /// The requests from the next identification on go there. Until then they fail.
    void moveTo(std::string name, std::unique_ptr<DatagramLink> link);

private:
    enum class Ending { Answered, Silence, StopIsWaiting };

    Task<Attempt> attempt(Request request, bool isRepeat) override;
    void noteWaitingStop() override;

    void adopt(std::unique_ptr<DatagramLink> link);
    Result<> openFor(const Command& first);
    Nanoseconds patienceFor(const Request& request) const;
    void receive(std::span<const std::uint8_t> datagram);
    Attempt conclude(const Request& request, Ending ending);

    struct Exchange {
        Request request;
        Nanoseconds sentAt{0};
        std::function<void(Ending)> end;
        Answer answer;
        std::optional<Error> damage;
    };

    std::unique_ptr<DatagramLink> link_;
    std::unique_ptr<DatagramLink> nextLink_;
    std::string nextName_;
    /// The first commands of the requests that the present source port has sent. Empty while it is closed.
    std::set<std::pair<Operation, std::uint16_t>> asked_;
    std::optional<Exchange> exchange_;
    Nanoseconds roundTrip_{0};
    Nanoseconds nextSampleAt_{0};
    Timer timeout_;
    Timer givingWay_;
};

using PortHandle = RemotePort<Port, Request, Answer>;

}  // namespace servodesk::tgz
