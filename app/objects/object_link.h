#pragma once

#include "app/objects/drive_catalogue.h"
#include "app/objects/fieldbus_link.h"
#include "app/objects/joined_reader.h"
#include "app/objects/watched_file.h"
#include "protocols/ethercat/slave/turns.h"

namespace servodesk {

class Journal;

/// What a CANopen and a CoE device have in common: identity, dictionary, reads, writes, storing and axes.
class ObjectLink : public FieldbusLink {
public:
    /// The values of eds, esi, registers, firmware and axis.
    static Result<> checkCommonOptions(const DeviceAddress& address);
    static Result<std::unique_ptr<Device>> makeDevice(std::unique_ptr<ObjectLink> link, Journal& journal);

    Task<Result<Identity>> connect() override;
    const Dictionary& dictionary() const override { return catalogue_.dictionary; }
    Result<> useAddressMap(const AddressMap& map) override;
    Task<Result<>> useOption(std::string key, std::string value) override;
    std::vector<std::string> changeableOptions() const override;
    std::vector<std::string> dictionaryWarnings() const override { return catalogue_.warnings; }
    Result<Parameter> rawParameter(const std::string& text) const override;
    std::string rawExample() const override { return "0x6064.0:i32"; }
    Result<> checkPresent(const Parameter& parameter) const override;

    Task<Result<Reading>> read(ParameterRef parameter, Dispatch dispatch) override;
    Task<Result<>> write(ParameterRef parameter, Value value, Dispatch dispatch) override;
    Result<> checkStorageCommand(StorageCommand command) const override;
    Task<Result<>> sendStorageCommand(StorageCommand command, Dispatch dispatch) override;

    std::unique_ptr<Axis> makeAxis(Device& device) override { return makeFurtherAxis(device, 1); }
    std::size_t axisCount() const override { return catalogue_.axisCount; }
    std::unique_ptr<Axis> makeFurtherAxis(Device& device, std::size_t number) override;
    Task<Result<>> requirePowerOff(std::string action) override;
    std::optional<tgz::Firmware> tgzFirmware() const override;

    /// A script that wants these names only need not wait for the drive to list all its objects.
    void limitTo(std::vector<std::string> names) { wantedNames_ = std::move(names); }

    struct Sample {
        Reading reading;
        bool isTimeDoubtful = false;
    };
    Task<Result<Sample>> sample(ParameterRef parameter, Dispatch dispatch);
    Scheduler& scheduler() const { return scheduler_; }
    Device& device() const { return *device_; }
    const DriveCatalogue& catalogue() const { return catalogue_; }

protected:
    ObjectLink(Scheduler& scheduler, DeviceAddress address, bool isOnCan);

    /// Opens the port. False if the device is there but has no objects to ask.
    virtual Task<Result<bool>> reach(DeviceAddress address) = 0;
    /// The request is queued before this returns.
    virtual Task<canopen::SdoResult<canopen::SdoAnswer>> transfer(canopen::SdoRequest request) = 0;
    /// A TGZ's model and firmware are put in afterwards.
    virtual Task<Result<Identity>> finishConnecting(DriveFacts facts) = 0;
    /// Absent on EtherCAT.
    virtual std::optional<int> canNode() const = 0;
    /// Absent if the device cannot list its objects.
    virtual Task<Result<std::optional<canopen::DeviceDescription>>> askForDescription();
    virtual Result<> checkWrite(const Parameter& /*parameter*/, const Value& /*value*/) const { return {}; }
    virtual void noteWritten(const canopen::ObjectAddress& /*address*/, const Bytes& /*data*/) {}

    canopen::Transfer transferFunction();
    /// Into the journal, for what is not a write through the device.
    void record(const std::string& action, const std::string& detail, const Result<>& result) const;
    const DeviceAddress& address() const { return address_; }
    void setAddress(DeviceAddress address) { address_ = std::move(address); }

private:
    std::string fileOption() const { return isOnCan() ? "eds" : "esi"; }
    Task<Result<>> chooseCatalogue(DeviceAddress address, DriveFacts facts);
    Task<Result<>> checkSizeOnDrive(ParameterRef parameter, Dispatch dispatch);
    Task<Result<>> writeBytes(canopen::ObjectAddress address, Bytes data, Dispatch dispatch);
    bool isOnSimulator() const { return catalogue_.isSimulated && !isIdentifying_; }
    void noteRefusal(const canopen::ObjectAddress& address, const canopen::SdoError& refusal);

    Scheduler& scheduler_;
    DeviceAddress address_;
    Device* device_ = nullptr;
    ethercat::Turns connecting_;
    bool isIdentifying_ = false;
    WatchedFile<DescriptionFile> file_{loadDescriptionFile};
    std::optional<std::vector<std::string>> wantedNames_;
    /// What the catalogue was made for.
    std::optional<std::pair<DriveFacts, std::optional<int>>> described_;
    DriveCatalogue catalogue_;
    std::map<canopen::ObjectAddress, Error> absent_;
    JoinedReader joined_;
};

}  // namespace servodesk
