#pragma once

#include "protocols/simulation/ethercat/mailbox.h"
#include "protocols/simulation/ethercat/process_image.h"
#include "protocols/simulation/ethercat/slave_controller.h"

namespace servodesk::sim::ecat {

/// A controller, a device, and the firmware between them: the state machine and the exchange of process data.
class Slave {
public:
    Slave(const EthercatSlaveOptions& options, std::uint32_t serial);

    SlaveController& controller() { return controller_; }
    Device& device() { return *device_; }
    std::uint64_t missedSyncs() const { return missedSyncs_; }

    bool isPowered() const { return isPowered_; }
    void setPower(bool isOn);
    /// What the master has written since the last call counts as written at `frameTime`.
    void advance(Time frameTime, Time to);

private:
    enum class State : std::uint8_t { Init = 1, PreOp = 2, Boot = 3, SafeOp = 4, Op = 8 };
    enum class Code : std::uint16_t {
        None = 0,
        BadTransition = 0x11,
        UnknownState = 0x12,
        NoBootstrap = 0x13,
        MailboxSetUp = 0x16,
        SyncManagerSetUp = 0x17,
        NoValidOutputs = 0x19,
        SyncError = 0x1A,
        Watchdog = 0x1B,
        OutputSetUp = 0x1D,
        InputSetUp = 0x1E,
        InputMapping = 0x24,
        OutputMapping = 0x25,
        FreeRunRefused = 0x27,
        FatalSync = 0x2C,
        NoSync = 0x2D,
        ClockSetUp = 0x30,
        NotLocked = 0x32,
        Sync0Period = 0x36,
        EepromAccess = 0x50,
    };

    // slave_states.cpp
    void takeRequest();
    void climb();
    void awaitOp();
    void recheckSetUp();
    void enter(State state);
    void refuse(Code code, State fallback);
    void showState();
    Code checkMailbox();
    Code checkMappings();
    Code checkProcessData();
    Code checkClock();

    // slave.cpp
    void restart();
    void runTo(Time time);
    void runDeviceTo(Time time);
    void onSync();
    void onWatchdog();
    bool takeOutputs();
    void putInputs();
    void measurePeriod();
    void showSync();
    bool isSyncAlive() const;

    std::unique_ptr<Device> device_;
    const DeviceModel& model_;
    SlaveController controller_;
    Mailbox mailbox_;
    std::array<ProcessImage, SyncManagers::kCount> images_;
    bool isPowered_ = true;
    Time now_ = 0;
    /// When it has been told to cycle its power.
    Time restartAt_ = kNever;

    State state_ = State::Init;
    Code code_ = Code::None;
    bool showsAlias_ = false;
    /// The higher state that is being prepared, else the present one.
    State goal_ = State::Init;
    Time requestedAt_ = 0;

    /// Since SAFE-OP began or the watchdog expired.
    bool hasOutputs_ = false;
    Time outputsAt_ = kNever;
    Time framePeriod_ = 0;
    Time syncAt_ = kNever;
    int syncsServedInARow_ = 0;
    int syncErrorLevel_ = 0;
    std::uint64_t missedSyncs_ = 0;
};

}  // namespace servodesk::sim::ecat
