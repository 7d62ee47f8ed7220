#pragma once

#include "protocols/simulation/ethercat/device.h"

namespace servodesk::sim::ecat {

/// Answers SDO requests. A request and its reply start with the two bytes of the CoE header.
class SdoServer {
public:
    /// The header, the command, an address and four bytes.
    static constexpr std::size_t kShortestMessage = 10;

    explicit SdoServer(Device& device) : device_(device) {}

    void reset() { transfer_ = Transfer::None; }
    /// `reply` is zeros, and as long as the mailbox allows. Gives the length used: 0 for no reply.
    std::size_t answer(ByteView request, ByteSpan reply, bool isPreOp);

private:
    enum class Transfer { None, Upload, Download };

    Abort initiate(ByteView request);
    Abort startUpload();
    Abort startDownload(ByteView request);
    Abort continueUpload(std::uint8_t command);
    Abort continueDownload(ByteView request);
    Abort gather();
    Abort commit();
    Abort commitAllEntries(ByteView data);

    Device& device_;
    ByteSpan reply_;
    std::size_t replySize_ = 0;
    bool isPreOp_ = false;

    Transfer transfer_ = Transfer::None;
    std::uint16_t index_ = 0;
    std::uint8_t subIndex_ = 0;
    bool isCompleteAccess_ = false;
    unsigned toggle_ = 0;
    std::array<std::uint8_t, 512> data_{};
    std::size_t size_ = 0;
    std::size_t done_ = 0;
};

}  // namespace servodesk::sim::ecat
