#include "app/cia402/pdo/mapping_transfer.h"
#include "app/device/workbench.h"
#include "app/ethercat/bus_service.h"
#include "app/motion/motion_service.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/fuzz/wires/feeds.h"

namespace servodesk::fuzz {
namespace {

/// Once it is armed, each five bytes of the input change one reply: how many to let by first, the place, and
/// the bits to flip there.
class NoisyWire final : public ethercat::Wire {
public:
    NoisyWire(Input& input, const bool& isArmed) : input_(input), isArmed_(isArmed) {}

    bool send(std::span<const std::uint8_t> frame) override { return wire_.send(frame); }
    std::span<const std::uint8_t> receive() override {
        const std::span<const std::uint8_t> frame = wire_.receive();
        if (frame.empty() || !isArmed_ || input_.atEnd()) {
            return frame;
        }
        if (!quietFrames_) {
            quietFrames_ = input_.byte();
        }
        if ((*quietFrames_)-- > 0) {
            return frame;
        }
        quietFrames_.reset();
        changed_ = Bytes(frame.begin(), frame.end());
        const std::size_t place = input_.word() % (frame.size() - 1);
        changed_[place] ^= input_.byte();
        changed_[place + 1] ^= input_.byte();
        return changed_;
    }
    bool isSimulated() const override { return true; }
    void letPass(Nanoseconds time) override { wire_.letPass(time); }

private:
    sim::EthercatWire wire_{sim::EthercatChain::demoMachine()};
    Input& input_;
    const bool& isArmed_;
    std::optional<int> quietFrames_;
    Bytes changed_;
};

}  // namespace

void feedNoisyBus(std::string_view bytes) {
    using namespace std::chrono_literals;
    Input input(bytes);
    const int choice = input.byte() % 3;
    bool isArmed = choice == 0;
    VirtualScheduler clock;
    Workbench workbench(clock, clock);
    BusService& bus = workbench.motion().bus();
    bus.simulate([&] { return std::make_unique<NoisyWire>(input, isArmed); });
    require(bus.becomeMaster(BusService::kSimulatedPort).has_value(), "a start begins");
    require(clock.advanceUntil([&bus] { return bus.state() != BusService::State::Starting; }, 2min),
            "a start ends");
    require(isArmed || bus.state() == BusService::State::Running, "a quiet bus starts: " + bus.problem());
    if (choice == 2) {
        const std::unique_ptr<Device> drive = workbench.open("ethercat:sim?slave=1").value();
        require(finish(clock, drive->connect()).has_value(), "a quiet drive connects");
        isArmed = true;
        std::ignore = finish(clock, drive->axis()->readFaultHistory());
        std::ignore = finish(clock, cia402::readMapping(*drive));
    } else {
        isArmed = true;
        clock.advanceUntil([&input] { return input.atEnd(); }, 300ms);
        clock.advance(50ms);
    }
}

}  // namespace servodesk::fuzz
