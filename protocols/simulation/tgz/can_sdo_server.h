#pragma once

#include <optional>

#include "protocols/simulation/ethercat/device.h"
#include "protocols/transports/byte_stream.h"
#include "protocols/transports/can_bus.h"

namespace servodesk::sim {

using CanData = decltype(CanFrame::data);

/// An object of the drive, unless it belongs to EtherCAT alone.
ecat::Entry* findOnCan(ecat::Device& drive, unsigned index, unsigned subIndex = 0);

/// Expedited and segmented transfers of CiA 301.
class CanSdoServer {
public:
    /// The port's own checks of a number that fits its object.
    using Vet = std::function<ecat::Abort(const ecat::Entry&, std::int64_t)>;

    CanSdoServer(ecat::Device& drive, Vet vet) : drive_(drive), vet_(std::move(vet)) {}

    /// An abort is not answered.
    std::optional<CanData> answer(const CanData& request);
    /// What the last request wrote, if anything.
    const ecat::Entry* written() const { return written_; }
    void reset() { transfer_ = Transfer::None; }

private:
    enum class Transfer { None, Upload, Download };

    ecat::Abort select(const CanData& request);
    ecat::Abort startUpload();
    ecat::Abort startDownload(const CanData& request);
    ecat::Abort vetSegment(Transfer wanted, unsigned command) const;
    ecat::Abort continueUpload(unsigned command);
    ecat::Abort continueDownload(const CanData& request);
    ecat::Abort commit();

    ecat::Device& drive_;
    Vet vet_;
    CanData reply_{};
    /// The index and sub-index, as they came.
    std::array<std::uint8_t, 3> address_{};
    ecat::Entry* entry_ = nullptr;
    const ecat::Entry* written_ = nullptr;
    Transfer transfer_ = Transfer::None;
    unsigned toggle_ = 0;
    /// What is left to upload, or was downloaded so far.
    Bytes data_;
    std::optional<std::size_t> announcedSize_;
};

}  // namespace servodesk::sim
