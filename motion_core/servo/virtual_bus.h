#pragma once

#include "motion_core/servo/fieldbus.h"

namespace servodesk::core {

/// 64 ideal axes: under torque, Position and ExtPosition are the last set-point. Every output is wired back
/// to the input of its number, in the DIO units too. Each axis has a few CiA 402 objects for the SDO block.
class VirtualBus : public Fieldbus {
public:
    ServoMask realServos() const override { return 0; }
    BusReport exchange(Memories& memories, std::span<const double, kServoCount> setPoints,
                       Nanoseconds time) override;

    void beginSdo(Station station, const SdoRequest& request) override { requests_[station] = request; }
    std::optional<SdoReply> sdoReply(Station station) override;

    bool armCapture(std::size_t servo, std::uint32_t edges) override;
    std::optional<PositionLatch> takeCapture(std::size_t servo) override;

protected:
    /// For these servos, and the DIO units from `firstUnit` on.
    void exchangeVirtual(Memories& memories, std::span<const double, kServoCount> setPoints, ServoMask servos,
                         std::size_t firstUnit);

private:
    struct Axis {
        std::uint32_t armedEdges = 0;
        std::optional<PositionLatch> latch;
        std::int32_t modeOfOperation = 8;  ///< cyclic synchronous position
        std::int32_t maxTorque = 1000;
    };

    void switchOn(Memories& memories, ServoMask servos, std::size_t firstUnit);
    void watchEdges(std::size_t number, const ServoBlock& servo, double position);

    const Memories* memories_ = nullptr;
    ServoMask armed_ = 0;
    std::array<Axis, kServoCount> axes_;
    std::array<SdoRequest, kStationCount> requests_;
};

}  // namespace servodesk::core
