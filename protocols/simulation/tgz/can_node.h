#pragma once

#include "protocols/simulation/tgz/can_pdos.h"

namespace servodesk::sim {

/// The TGZ as a CANopen node. It keeps no timer: its owner calls advance() at nextDeadline().
class CanNode {
public:
    /// Adds its objects to the drive's. Call boot() next.
    CanNode(ecat::Device& drive, int bitrate, CanPdos::Send send);

    /// After the drive's restart: takes its node id and bit rate, and announces itself.
    void boot(Nanoseconds now);
    void receive(const CanFrame& frame, Nanoseconds now);
    /// Sends what is due: emergencies, the heartbeat and event-driven PDOs.
    void advance(Nanoseconds now);
    std::optional<Nanoseconds> nextDeadline() const;
    /// Some PDO is sent whenever its content changes.
    bool watchesTheDrive() const { return state_ == State::Operational && pdos_.hasEvents(); }
    int bitrate() const { return bitrate_; }

private:
    /// With the numbers of the heartbeat.
    enum class State : std::uint8_t { Booting = 0, Stopped = 4, Operational = 5, PreOperational = 127 };

    /// Another node's heartbeat.
    struct Watch {
        std::optional<Nanoseconds> deadline;
        bool isLost = false;
    };

    void addOptionalObjects();
    /// `otherwise` on a strict drive, which lacks the object.
    std::int64_t optional(unsigned index, std::int64_t otherwise, unsigned subIndex = 0);
    void moveIdentifiers(int node);
    void resetCommunication();
    void obeyNmt(unsigned command);
    void serveSdo(const CanFrame& frame);
    ecat::Abort vet(const ecat::Entry& entry, std::int64_t value);
    void scheduleHeartbeat(Nanoseconds from);
    void hearHeartbeat(int node);
    void superviseHeartbeats();
    void sendState(unsigned state);
    void sendEmergency(const ecat::Emergency& emergency);
    void sendOwnEmergency(std::uint16_t code);

    ecat::Device& drive_;
    CanPdos::Send send_;
    CanPdos pdos_;
    CanSdoServer sdo_;
    int bitrate_;
    /// 0 if C-ID is no node id, which keeps it off the bus.
    int node_ = 0;
    /// The node for which the default identifiers are set.
    int identifiedAs_ = 0;
    State state_ = State::Booting;
    Nanoseconds now_{0};
    std::optional<Nanoseconds> bootAt_;
    std::optional<Nanoseconds> heartbeatAt_;
    std::array<Watch, 4> watches_;
    unsigned guardToggle_ = 0;
};

}  // namespace servodesk::sim
