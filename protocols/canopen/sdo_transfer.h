#pragma once

#include "protocols/canopen/frames.h"

namespace servodesk::canopen {

/// The client's side of one expedited or segmented SDO transfer, without a clock or a bus.
class SdoTransfer {
public:
    /// A node that announces or sends more is refused.
    static constexpr std::size_t kLongestUpload = 1 << 20;

    /// A download if there is `data`, else an upload.
    SdoTransfer(int node, ObjectAddress address, std::optional<Bytes> data);

    enum class Outcome {
        Foreign,  ///< the frame is no part of this transfer
        GoesOn,   ///< send request()
        Done,
        Aborted,   ///< by the node, with abortCode()
        Violated,  ///< the node broke the protocol: send abortFrame(abortCode())
    };

    /// What is to be sent now.
    const CanFrame& request() const { return request_; }
    Outcome take(const CanFrame& reply);
    CanFrame abortFrame(std::uint32_t code) const;

    const ObjectAddress& address() const { return address_; }
    /// The node has answered the first request.
    bool hasBegun() const { return hasBegun_; }
    std::uint32_t abortCode() const { return abortCode_; }
    const Bytes& data() const { return data_; }
    /// Else the data is four bytes, of which the object may fill fewer.
    bool isSizeKnown() const { return isSizeKnown_; }

private:
    CanFrame addressed(unsigned command, std::uint64_t field) const;
    bool isExpeditedDownload() const { return !isUpload_ && !data_.empty() && data_.size() <= 4; }
    Outcome takeFirst(const CanFrame& reply);
    Outcome takeSegment(const CanFrame& reply);
    Outcome nextSegment();
    Outcome violated(std::uint32_t code);

    int node_;
    ObjectAddress address_;
    bool isUpload_;
    Bytes data_;
    CanFrame request_;
    std::optional<std::size_t> announced_;
    std::size_t sent_ = 0;
    unsigned toggle_ = 0;
    bool hasBegun_ = false;
    bool isSizeKnown_ = true;
    std::uint32_t abortCode_ = 0;
};

/// A request or a reply in words.
std::string describeSdo(const CanFrame& frame);

}  // namespace servodesk::canopen
