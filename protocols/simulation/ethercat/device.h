#pragma once

#include <memory>
#include <utility>

#include "protocols/simulation/ethercat/device_model.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "protocols/simulation/ethercat/fixed_queue.h"
#include "protocols/simulation/ethercat/object_dictionary.h"

namespace servodesk::sim::ecat {

class ServoAxis;

/// The assignment of sync manager n is this index plus n.
constexpr unsigned kAssignments = 0x1C10;
constexpr unsigned kOutputSync = 0x1C32;
constexpr unsigned kInputSync = 0x1C33;

struct Emergency {
    std::uint16_t code = 0;
    std::uint8_t errorRegister = 0;
    std::array<std::uint8_t, 5> data{};
};

/// The rhythm in which outputs arrive.
struct Cadence {
    /// SYNC0's, or else the mean of the frames'.
    Time period = 0;
    bool isSynchronous = false;
};

/// What a slave is for: the application behind its objects.
class Device {
public:
    Device(DeviceModel model, const EthercatSlaveOptions& options);
    virtual ~Device() = default;
    Device(const Device&) = delete;
    Device& operator=(const Device&) = delete;

    const DeviceModel& model() const { return model_; }
    bool isStrict() const { return isStrict_; }
    ObjectDictionary& objects() { return objects_; }
    FixedQueue<Emergency, 8>& emergencies() { return emergencies_; }

    /// Back to the state after power-on.
    void restart();
    /// As by an SDO.
    Abort write(Entry& entry, ByteView data, bool isPreOp);
    /// With no check.
    void assign(Entry& entry, std::int64_t value);

    /// The mapped objects hold new outputs.
    virtual void useOutputs(Cadence cadence) = 0;
    /// OP has ended, or the watchdog has expired.
    virtual void loseOutputs() = 0;
    /// Brings the objects that can be mapped up to date.
    virtual void showInputs() = 0;
    virtual void showEverything() { showInputs(); }
    /// For no longer than a millisecond, unless it isIdle().
    virtual void run(Time /*time*/) {}
    virtual bool isIdle() const { return true; }
    /// The station alias that its settings ask for, or 0 if that is the EEPROM's business.
    virtual std::uint16_t configuredAlias() { return 0; }
    /// A synchronous CAN PDO has written this object, so more of them must follow.
    virtual void expectMoreOf(const Entry& /*entry*/) {}
    /// True once after it was told to cycle its power, which is its port's job.
    bool takePowerCycle() { return std::exchange(wantsPowerCycle_, false); }

    // The world outside.

    virtual ServoAxis* servo(std::size_t /*axis*/) { return nullptr; }
    virtual void injectFault(std::size_t /*axis*/, unsigned /*bit*/) {}
    virtual void setHardwareEnable(std::size_t /*axis*/, bool /*isOn*/) {}
    virtual void setInputs(std::uint32_t bits) = 0;
    virtual std::uint32_t outputs() = 0;
    /// While it is set, a store is acknowledged and does nothing.
    void setEepromForgets(bool forgets) { eepromForgets_ = forgets; }
    bool eepromForgets() const { return eepromForgets_; }

    /// Sends the emergency, and keeps it in 0x1003 with `detail` as the high word.
    void reportError(std::uint16_t code, std::uint16_t detail, std::uint8_t errorRegister);
    /// With the errors that remain.
    void reportReset(std::uint8_t errorRegister);
    /// The time over which to spread a step of the set-point. `configured` is what the master said.
    double interpolationS(Cadence cadence, Time configured) const;

protected:
    /// The objects that every CoE device has.
    void addCommunicationObjects(std::uint32_t serial, std::size_t errorHistory);

    void askForPowerCycle() { wantsPowerCycle_ = true; }

    virtual void onRestart() = 0;
    virtual Abort vet(const Entry& /*entry*/, std::int64_t /*value*/) { return Abort::None; }
    virtual void onWritten(const Entry& /*entry*/) {}

private:
    Abort vetLayout(const Entry& entry, std::int64_t value);
    Abort vetMapping(bool isOutput, std::int64_t mapping);
    void send(const Emergency& emergency);

    DeviceModel model_;
    bool isStrict_;
    bool eepromForgets_ = false;
    bool wantsPowerCycle_ = false;
    ObjectDictionary objects_;
    FixedQueue<Emergency, 8> emergencies_;
};

/// With a `canBitrate`, its fieldbus is CAN and not EtherCAT.
std::unique_ptr<Device> makeTgzDrive(const EthercatSlaveOptions& options, std::uint32_t serial,
                                     int canBitrate = 0);
std::unique_ptr<Device> makeGenericDrive(const EthercatSlaveOptions& options, std::uint32_t serial);
std::unique_ptr<Device> makeIoTerminal(const EthercatSlaveOptions& options);

}  // namespace servodesk::sim::ecat
