#include <optional>

#include "protocols/simulation/ethercat/device.h"

namespace servodesk::sim::ecat {
namespace {

DeviceModel terminalModel() {
    using Use = SyncManagerLayout::Use;
    return {.name = "Simulated I/O terminal",
            .vendor = kSimulatedVendor,
            .product = kSimulatedTerminalProduct,
            .syncManagers = {{Use::Outputs, 0x0F00, 0x44},
                             {Use::Outputs, 0x0F01, 0x44},
                             {Use::Inputs, 0x1000, 0x00}},
            .ramStart = 0x0F00};
}

/// Each channel is a PDO of one bit. With no mailbox, only the SII tells of them.
class IoTerminal final : public Device {
public:
    explicit IoTerminal(const EthercatSlaveOptions& options) : Device(terminalModel(), options) {
        std::array<std::uint32_t, kChannels> outputPdos{};
        std::array<std::uint32_t, kChannels> inputPdos{};
        for (unsigned channel = 0; channel < kChannels; ++channel) {
            outputPdos[channel] = 0x1600 + channel;
            inputPdos[channel] = 0x1A00 + channel;
            outputs_[channel] = addChannel(outputPdos[channel], 0x7000 + 16 * channel, "Output");
            inputs_[channel] = addChannel(inputPdos[channel], 0x6000 + 16 * channel, "Input");
        }
        objects().addList({kAssignments}, std::span(outputPdos).first(kChannels / 2));
        objects().addList({kAssignments + 1}, std::span(outputPdos).last(kChannels / 2));
        objects().addList({kAssignments + 2}, inputPdos);
    }

    void useOutputs(Cadence /*cadence*/) override {}

    void loseOutputs() override {
        for (Entry* output : outputs_) {
            output->value = 0;
        }
    }

    void showInputs() override {
        const std::uint32_t bits = wiredInputs_.value_or(outputs());
        for (unsigned channel = 0; channel < kChannels; ++channel) {
            inputs_[channel]->value = bits >> channel & 1U;
        }
    }

    void setInputs(std::uint32_t bits) override { wiredInputs_ = bits; }

    std::uint32_t outputs() override {
        std::uint32_t bits = 0;
        for (unsigned channel = 0; channel < kChannels; ++channel) {
            bits |= static_cast<std::uint32_t>(outputs_[channel]->value) << channel;
        }
        return bits;
    }

private:
    static constexpr unsigned kChannels = 16;

    void onRestart() override { loseOutputs(); }

    Entry* addChannel(unsigned pdo, unsigned index, std::string_view name) {
        objects().addList({lowWord(pdo), 0, "Channel"}, std::array{index << 16U | 0x0101U});
        return &objects().add({lowWord(index), 1, name, DataType::Bit});
    }

    std::array<Entry*, kChannels> outputs_{};
    std::array<Entry*, kChannels> inputs_{};
    std::optional<std::uint32_t> wiredInputs_;
};

}  // namespace

std::unique_ptr<Device> makeIoTerminal(const EthercatSlaveOptions& options) {
    return std::make_unique<IoTerminal>(options);
}

}  // namespace servodesk::sim::ecat
