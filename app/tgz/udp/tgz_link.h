#pragma once

#include <set>

#include "app/device/link.h"
#include "app/tgz/tgz_dictionary.h"
#include "protocols/tgz/port.h"
#include "protocols/tgz/read_plan.h"

namespace servodesk::sim {
class TgzSimulator;
}

namespace servodesk::tgz {

using SimulatorSlot = std::shared_ptr<std::unique_ptr<sim::TgzSimulator>>;

struct Assignment {
    ParameterRef parameter;
    Value value;
};

/// A TGZ on its UDP service port.
class TgzLink final : public Link {
public:
    /// `place` is the host and port, for people. `drive` is what makeDictionary() gives for `options`.
    TgzLink(std::unique_ptr<PortHandle> port, std::string place, DictionaryOptions options,
            DriveDictionary drive, SimulatorSlot simulator);
    ~TgzLink() override;

    Task<Result<Identity>> connect() override;
    Task<Result<>> moveTo(DeviceAddress address) override;

    const Dictionary& dictionary() const override { return drive_.dictionary; }
    Result<> useAddressMap(const AddressMap& map) override;
    Task<Result<>> useOption(std::string key, std::string value) override;
    std::vector<std::string> changeableOptions() const override { return {"registers", "firmware"}; }
    std::vector<std::string> dictionaryWarnings() const override { return drive_.warnings; }
    Result<Parameter> rawParameter(const std::string& text) const override;
    std::string rawExample() const override { return "0x2303.0:i32"; }
    Result<> checkPresent(const Parameter& parameter) const override;

    Task<Result<Reading>> read(ParameterRef parameter, Dispatch dispatch) override;
    bool readsManyAtOnce() const override { return true; }
    Task<std::vector<Result<Reading>>> readMany(std::vector<ParameterRef> parameters,
                                                Dispatch dispatch) override;
    Task<Result<>> write(ParameterRef parameter, Value value, Dispatch dispatch) override;
    Result<> checkStorageCommand(StorageCommand command) const override;
    Task<Result<>> sendStorageCommand(StorageCommand command, Dispatch dispatch) override;

    std::unique_ptr<Axis> makeAxis(Device& device) override { return makeFurtherAxis(device, 1); }
    std::size_t axisCount() const override { return drive_.axisCount; }
    std::unique_ptr<Axis> makeFurtherAxis(Device& device, std::size_t number) override;
    Sampler* sampler() override { return sampler_.get(); }

    /// In one datagram and in this order, so that a cut link cannot deliver some of them only.
    Task<Result<>> writeTogether(std::vector<Assignment> assignments, Dispatch dispatch);

    struct Readings {
        std::vector<Result<Reading>> results;
        bool wasRetried = false;
    };
    Task<Readings> readAll(std::vector<ParameterRef> parameters, Dispatch dispatch);

    /// The built-in drive behind the port "sim", else null. For use on the ports' thread only.
    sim::TgzSimulator* simulator() const { return simulator_ ? simulator_->get() : nullptr; }

private:
    Result<> useOptions(DictionaryOptions options);
    /// Refuses an invented address unless the peer is the simulator.
    Result<RegisterSpan> spanOf(const Parameter& parameter) const;
    Result<Reading> readingOf(const Parameter& parameter, const ReadPlan::Answered& answered,
                              Nanoseconds time);

    SimulatorSlot simulator_;
    std::unique_ptr<PortHandle> port_;
    std::string place_;
    DictionaryOptions options_;
    DriveDictionary drive_;
    /// The addresses that the drive has said it lacks, since it was last identified.
    std::set<std::uint32_t> absent_;
    int connectsUnderWay_ = 0;
    std::unique_ptr<Sampler> sampler_;
};

}  // namespace servodesk::tgz
