#pragma once

#include "protocols/ethercat/slave/coe.h"
#include "protocols/ethercat/slave/mailbox.h"

namespace servodesk::ethercat {

/// "0x6064.0", as a raw address is typed.
std::string nameOf(const SdoAddress& address);

/// The SDO protocol over a mailbox. Its calls must not overlap, but may be dropped.
class SdoClient {
public:
    explicit SdoClient(Mailbox& mailbox) : mailbox_(mailbox) {}

    void restart() { unfinished_.reset(); }

    Task<SdoResult<Bytes>> upload(SdoAddress address);
    Task<SdoResult<>> download(SdoAddress address, Bytes data);
    /// SDO information: the reply's fragments joined, without their headers. It begins as `question` does,
    /// for `echoed` bytes.
    Task<SdoResult<Bytes>> inform(std::uint8_t opcode, Bytes question, std::size_t echoed);

private:
    Task<Result<>> begin();
    Task<Result<>> abortUnfinished();
    Task<Done> giveUp(Cause cause);
    Task<Result<Bytes>> ask(Bytes request, Mailbox::IsReply isReply);
    Task<Result<Bytes>> initiate(SdoAddress address, Bytes request, unsigned replyCommand);
    Task<Result<Bytes>> askSegment(Bytes request, unsigned replyCommand);
    Task<Result<Bytes>> runUpload(SdoAddress address);
    Task<Result<>> runDownload(SdoAddress address, Bytes data);
    Task<Result<Bytes>> runInformation(std::uint8_t opcode, Bytes question, std::size_t echoed);
    tl::unexpected<Error> aborted(std::uint32_t code);
    tl::unexpected<SdoError> failure(const std::string& what, const Error& error) const;

    Mailbox& mailbox_;
    /// A transfer that the slave may think is still going on.
    std::optional<SdoAddress> unfinished_;
    std::uint32_t reasonToAbort_ = 0;
    /// The slave's, in the transfer under way.
    std::uint32_t abortCode_ = 0;
};

}  // namespace servodesk::ethercat
