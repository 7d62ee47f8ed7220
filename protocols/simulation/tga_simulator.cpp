#include "protocols/simulation/tga_simulator.h"

#include "protocols/simulation/cables.h"
#include "protocols/simulation/tga_can_port.h"
#include "protocols/simulation/tga_serial_port.h"

namespace servodesk::sim {

struct TgaSimulator::Parts final : CableSocket {
    Parts(Scheduler& scheduler, const TgaOptions& options)
        : CableSocket(scheduler),
          drive(scheduler, options),
          serialPort(scheduler, drive, wire),
          canPort(scheduler, drive, wire) {}

    void receive(std::span<const std::uint8_t> bytes, int baud, const TgaSerialPort::Sink& sink) override {
        serialPort.receive(bytes, baud, sink);
    }
    void receive(const CanFrame& frame, int bitrate, const TgaCanPort::Sink& sink) override {
        canPort.receive(frame, bitrate, sink);
    }

    Wire wire;
    TgaDrive drive;
    TgaSerialPort serialPort;
    TgaCanPort canPort;
    std::vector<std::unique_ptr<ByteStream>> servedLines;
    std::vector<std::unique_ptr<CanBus>> servedBuses;
};

TgaSimulator::TgaSimulator(Scheduler& scheduler, const TgaOptions& options)
    : parts_(std::make_shared<Parts>(scheduler, options)) {}

TgaSimulator::~TgaSimulator() = default;

std::unique_ptr<ByteStream> TgaSimulator::serialCable() {
    return makeSerialCable(parts_);
}

std::unique_ptr<CanBus> TgaSimulator::canCable(int bitrate) {
    return makeCanCable(parts_, bitrate);
}

void TgaSimulator::serve(std::unique_ptr<ByteStream> line, std::function<std::optional<int>()> hostBaud) {
    line->onBytes = [&port = parts_->serialPort, end = line.get(),
                     hostBaud = std::move(hostBaud)](std::span<const std::uint8_t> bytes) {
        port.receive(bytes, hostBaud ? hostBaud() : std::nullopt,
                     [end](const Bytes& reply) { end->write(reply); });
    };
    parts_->servedLines.push_back(std::move(line));
}

void TgaSimulator::serve(std::unique_ptr<CanBus> bus) {
    bus->onFrame = [&port = parts_->canPort, end = bus.get()](const CanFrame& frame) {
        port.receive(frame, std::nullopt, [end](const CanFrame& reply) { end->send(reply); });
    };
    parts_->servedBuses.push_back(std::move(bus));
}

TgaDrive& TgaSimulator::drive() {
    return parts_->drive;
}

Wire& TgaSimulator::wire() {
    return parts_->wire;
}

void TgaSimulator::unplug() {
    parts_->setPlugged(false);
}

void TgaSimulator::plug() {
    parts_->setPlugged(true);
}

}  // namespace servodesk::sim
