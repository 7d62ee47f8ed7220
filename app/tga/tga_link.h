#pragma once

#include "app/device/link.h"
#include "app/tga/port_settings.h"
#include "protocols/tga/request.h"

namespace servodesk::sim {
class TgaSimulator;
}

namespace servodesk::tga {

class PortHandle;
class TgaSampler;

using SimulatorSlot = std::shared_ptr<std::unique_ptr<sim::TgaSimulator>>;

/// A TGA on RS-232 or CAN.
class TgaLink final : public Link {
public:
    /// Asks the owner of a shared port for another node or rate on it.
    using Reseat = std::function<Result<>(const PortSettings& from, const PortSettings& to)>;

    TgaLink(std::shared_ptr<PortHandle> port, PortSettings settings, SimulatorSlot simulator = {},
            Reseat reseat = {});
    ~TgaLink() override;

    Task<Result<Identity>> connect() override;
    const Dictionary& dictionary() const override { return dictionary_; }
    Result<> useAddressMap(const AddressMap& map) override;
    Result<Parameter> rawParameter(const std::string& text) const override;
    Task<Result<Reading>> read(ParameterRef parameter, Dispatch dispatch) override;
    Task<Result<>> write(ParameterRef parameter, Value value, Dispatch dispatch) override;
    Task<Result<>> moveTo(DeviceAddress address) override;
    Task<std::optional<bool>> answersAt(DeviceAddress address) override;
    std::unique_ptr<Axis> makeAxis(Device& device) override;
    Sampler* sampler() override;

    /// The built-in drive behind the port "sim", else null. For use on the ports' thread only.
    sim::TgaSimulator* simulator() const { return simulator_ ? simulator_->get() : nullptr; }

    // For the sampler.

    const PortSettings& settings() const { return settings_; }
    /// Zero on CAN.
    int baud() const { return baud_; }
    Scheduler& scheduler() const;
    /// The request that reads `parameter`. It refuses an invented address unless the peer is the simulator.
    Result<Request> readRequest(const Parameter& parameter) const;
    Task<Result<Answer>> send(Request request);
    /// From the little-endian bytes of the parameter, or its monitoring frame.
    static Value decode(const Parameter& parameter, std::span<const std::uint8_t> bytes);

private:
    bool isOnSimulator() const { return isSimulator_ && connectsUnderWay_ == 0; }

    std::shared_ptr<PortHandle> port_;
    PortSettings settings_;
    SimulatorSlot simulator_;
    Reseat reseat_;
    AddressMap userMap_;
    Dictionary dictionary_;
    bool isSimulator_ = false;
    int connectsUnderWay_ = 0;
    int baud_ = 0;
    std::unique_ptr<TgaSampler> sampler_;
};

}  // namespace servodesk::tga
