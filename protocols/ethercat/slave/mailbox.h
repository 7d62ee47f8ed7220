#pragma once

#include "protocols/ethercat/slave/slave_description.h"
#include "protocols/ethercat/slave/slave_link.h"

namespace servodesk::ethercat {

/// The mailbox of one slave, for CoE: it gets each message across once, whatever frames are lost. Messages
/// are without the mailbox's header. Its calls must not overlap, but may be dropped.
class Mailbox {
public:
    /// Tells the reply from old mail. It gets at least two bytes.
    using IsReply = std::function<bool(const Bytes&)>;
    using OnEmergency = std::function<void(const Bytes&)>;

    Mailbox(SlaveLink slave, const SlaveDescription& description, OnEmergency onEmergency);

    std::size_t position() const { return slave_.position(); }
    /// Why it cannot carry CoE, if so. The rest needs that it can.
    Result<> checkUsable() const;
    /// The longest message to the slave.
    std::size_t room() const;

    /// Nothing is known of the slave's side any more.
    void restart();

    /// A request that `writes` is not sent again before the slave has had its full time to answer.
    Task<Result<Bytes>> exchange(Bytes request, IsReply isReply, bool writes = false);
    /// A further reply to the last request.
    Task<Result<Bytes>> receive(IsReply isReply);
    /// A message that needs no reply, and does no harm twice.
    Task<Result<>> post(Bytes message);
    /// A post() would not have to wait.
    Task<bool> takesMail();
    /// Takes what mail waits.
    Task<Result<>> drain();

private:
    struct Status {
        bool isRequestWaiting = false;
        bool hasMail = false;
        std::uint8_t activation = 0;
        bool repeatAcknowledgement = false;
    };
    /// With its header. Empty if there was none.
    using Mail = Bytes;

    Task<Result<Status>> readStatus();
    Task<Result<Mail>> takeMail();
    Task<Result<bool>> askForRepeat(Status status);
    bool passOnEmergency(const Mail& mail) const;
    Task<Result<>> makeWay();
    Task<Result<>> getInStep();
    Mail wrap(const Bytes& message);
    Task<Result<bool>> put(Mail mail);
    Task<Result<std::optional<Bytes>>> awaitReply(IsReply isReply, Nanoseconds patience);
    Error silence() const;
    Scheduler& scheduler() const { return slave_.port().scheduler(); }

    SlaveLink slave_;
    SyncManager out_;
    SyncManager in_;
    Nanoseconds patience_;
    OnEmergency onEmergency_;

    std::uint8_t count_ = 0;
    /// The last count that the slave has seen is ours.
    bool isInStep_ = false;
    /// Until then, a reply may still come that nobody waits for.
    Nanoseconds replyOwedUntil_{0};
    /// What a repeat would bring again. Empty if we do not know.
    Mail lastMail_;
};

}  // namespace servodesk::ethercat
