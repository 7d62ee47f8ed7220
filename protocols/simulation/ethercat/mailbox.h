#pragma once

#include <optional>

#include "protocols/simulation/ethercat/sdo_information.h"
#include "protocols/simulation/ethercat/sdo_server.h"
#include "protocols/simulation/ethercat/sync_managers.h"

namespace servodesk::sim::ecat {

/// The firmware's end of sync managers 0 and 1: counters, repeats, and who answers what.
class Mailbox {
public:
    Mailbox(SyncManagers& syncManagers, Device& device);

    void reset();
    /// Does what has become due between `from` and `now`.
    void serve(Time from, Time now, bool isPreOp);

private:
    using Mail = std::array<std::uint8_t, 128>;

    void repeat();
    void takeRequest(bool isPreOp);
    void answerCoe(ByteView request, bool isPreOp);
    void refuse(std::uint16_t reason);
    void postNext();
    void post(const Mail& mail);
    ByteSpan bodyOf(Mail& mail);

    SyncManagers& syncManagers_;
    Device& device_;
    SdoServer sdo_;
    SdoInformation information_;

    Time answerAt_ = kNever;
    unsigned requestCounter_ = 0;
    unsigned replyCounter_ = 0;
    /// It waits for the mailbox, and has no counter yet.
    std::optional<Mail> reply_;
    std::optional<Mail> posted_;
    std::optional<Mail> lastRead_;
    /// It was in the mailbox, unread, when the master asked for the one before.
    std::optional<Mail> displaced_;
};

}  // namespace servodesk::sim::ecat
