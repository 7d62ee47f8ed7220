#include "tests/support/spare_rig.h"

#include <cmath>

#include "app/backup/drive_traits.h"
#include "app/backup/recovery.h"
#include "app/backup/restore_words.h"
#include "app/canopen/can_device.h"
#include "app/ethercat/wires.h"
#include "app/tgz/tgz_device.h"
#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/servo_axis.h"
#include "protocols/simulation/tgz/tgz_simulator.h"

namespace servodesk::test {

class SpareRig::World {
public:
    World() = default;
    virtual ~World() = default;
    World(const World&) = delete;
    World& operator=(const World&) = delete;

    virtual void setCut(bool isCut) = 0;
    virtual void store() = 0;
    virtual void cyclePower() = 0;
    virtual void setForgets(bool forgets) = 0;
    virtual void setHardwareEnable(bool isOn) = 0;
    virtual bool stirs() = 0;

    std::function<void()> onWrite;
};

namespace {

class TgaWorld : public SpareRig::World {
public:
    explicit TgaWorld(sim::TgaSimulator& simulator) : simulator_(simulator) {
        drive().onAccess = [this](const sim::MemoryAccess& access) {
            if (access.isWrite) {
                onWrite();
            }
        };
    }
    ~TgaWorld() override { drive().onAccess = nullptr; }

    void setCut(bool isCut) override {
        simulator_.wire().cut = isCut ? sim::WireCut::BothWays : sim::WireCut::None;
    }
    void store() override { drive().poke(0x1ED, 3); }
    void cyclePower() override { drive().powerCycle(); }
    void setForgets(bool forgets) override { drive().setEepromForgets(forgets); }
    void setHardwareEnable(bool isOn) override { drive().setInputs(isOn ? 1 : 0); }
    bool stirs() override { return drive().hasTorque() || std::abs(drive().shaftPositionInc()) > 0.5; }

private:
    sim::TgaDrive& drive() { return simulator_.drive(); }

    sim::TgaSimulator& simulator_;
};

class TgzWorld : public SpareRig::World {
public:
    explicit TgzWorld(sim::TgzSimulator& simulator) : simulator_(simulator) {
        simulator.udpWire().onReply = [this](sim::WireReply<Bytes>& reply) {
            if (reply.request.at(2) == 2 || reply.request.at(2) == 4) {
                onWrite();
            }
        };
        simulator.canWire().onCanReply = [this](sim::CanReply& reply) {
            if ((reply.content.id & 0x780U) == 0x580 && reply.content.data[0] == 0x60) {
                onWrite();
            }
        };
    }
    ~TgzWorld() override {
        simulator_.udpWire().onReply = nullptr;
        simulator_.canWire().onCanReply = nullptr;
    }

    void setCut(bool isCut) override {
        simulator_.udpWire().cut = simulator_.canWire().cut =
            isCut ? sim::WireCut::BothWays : sim::WireCut::None;
    }
    void store() override {
        if (!simulator_.drive().eepromForgets()) {
            simulator_.drive().objects().storeSettings();
        }
    }
    void cyclePower() override { simulator_.cyclePower(); }
    void setForgets(bool forgets) override { simulator_.setEepromForgets(forgets); }
    void setHardwareEnable(bool isOn) override {
        drive_.setHardwareEnable(0, isOn);
        drive_.setHardwareEnable(1, isOn);
    }
    bool stirs() override {
        const auto stirs = [](const sim::ecat::ServoAxis* axis) {
            return axis->isPowered() || std::abs(axis->turns()) > 1e-6;
        };
        return stirs(drive_.servo(0)) || stirs(drive_.servo(1));
    }

private:
    sim::TgzSimulator& simulator_;
    sim::ecat::Device& drive_ = simulator_.drive();
};

/// The first slave of the demo machine.
class CoeWorld : public SpareRig::World {
public:
    explicit CoeWorld(VirtualBench& bench)
        : bench_(bench),
          line_(bench.workbench.ethercatLines().open("sim").value()),
          journalled_(bench.workbench.journal().added.connect([this] { onWrite(); })) {}

    void setCut(bool isCut) override { chain().setCable(0, !isCut); }
    void store() override { chain().setObject(0, 0x1010, 1, 0x65766173); }
    void cyclePower() override {
        for (const bool isOn : {false, true}) {
            chain().setPower(0, isOn);
            chain().advance(std::chrono::milliseconds(10));
            bench_.clock.advance(std::chrono::milliseconds(10));
        }
    }
    void setForgets(bool forgets) override { chain().setObject(0, 0x3F04, 0, forgets ? 1 : 0); }
    void setHardwareEnable(bool isOn) override {
        chain().setHardwareEnable(0, 0, isOn);
        chain().setHardwareEnable(0, 1, isOn);
    }
    bool stirs() override {
        const auto stirs = [this](std::size_t axis) {
            return chain().hasTorque(0, axis) || std::abs(chain().shaftTurns(0, axis)) > 1e-6;
        };
        return stirs(0) || stirs(1);
    }

private:
    sim::EthercatChain& chain() { return static_cast<sim::EthercatWire&>(line_->wire()).chain(); }

    VirtualBench& bench_;
    std::shared_ptr<ethercat::Line> line_;
    Subscription journalled_;
};

}  // namespace

SpareRig::SpareRig(const std::string& address) : device(workbench.open(address).value()) {
    EXPECT_EQ(messageOf(await(device->connect()).and_then([this] { return device->takeControl(); })), "");
    const std::string& protocol = device->address().protocol;
    if (protocol == "ethercat") {
        world_ = std::make_unique<CoeWorld>(*this);
    } else if (protocol.starts_with("tga")) {
        world_ = std::make_unique<TgaWorld>(simulatorOf(*device));
    } else {
        world_ = std::make_unique<TgzWorld>(protocol == "tgz" ? *tgz::simulatorOf(*device)
                                                              : *canopen::simulatorOf(*device));
    }
    world_->onWrite = [this] {
        hasStirred();
        if (--writesLeft_ == 0) {
            isCut_ = true;
            world_->setCut(true);
        }
    };
}

SpareRig::~SpareRig() = default;

void SpareRig::set(const Values& values) {
    for (const auto& [name, value] : values) {
        EXPECT_EQ(messageOf(await(device->write(name, value))), "") << name;
    }
}

ParameterSet SpareRig::settings() {
    const Result<ParameterSet> set = await(backUp(*device, {}));
    EXPECT_EQ(messageOf(set), "");
    return set.value_or(ParameterSet{});
}

void SpareRig::cutAfter(int writes) {
    writesLeft_ = writes;
}

void SpareRig::mend(const DeviceAddress& other) {
    writesLeft_ = -1;
    isCut_ = false;
    world_->setCut(false);
    clock.advance(std::chrono::seconds(1));
    if (!await(device->connect())) {
        EXPECT_EQ(messageOf(await(device->moveTo(other))), "");
        EXPECT_EQ(messageOf(await(device->connect())), "");
    }
}

void SpareRig::storeByOtherMeans() {
    world_->store();
}

void SpareRig::cyclePower() {
    world_->cyclePower();
    clock.advance(std::chrono::seconds(1));
}

void SpareRig::setEepromForgets(bool forgets) {
    world_->setForgets(forgets);
}

void SpareRig::setHardwareEnable(bool isOn) {
    world_->setHardwareEnable(isOn);
    clock.advance(std::chrono::milliseconds(50));
}

bool SpareRig::hasStirred() {
    hasStirred_ = hasStirred_ || world_->stirs();
    return hasStirred_;
}

RestoreReport SpareRig::followInstructions(RestoreReport report) {
    while (report.problem.empty() && !report.record->isRollingBack &&
           !manualStepOf(*report.record, *device).empty()) {
        Result<RestoreReport> next;
        if (report.record->stage == RestoreStage::Written) {
            storeByOtherMeans();
            next = await(noteStoredByHand(*device, {}));
        } else {
            cyclePower();
            if (isCut_) {
                break;
            }
            const int writesLeft = writesLeft_;
            mend(addressAfterRestart(*device, report.record->target));
            writesLeft_ = writesLeft;
            next = await(verifyRestore(*device, {}));
        }
        if (!next) {
            report.problem = next.error().message;
        } else {
            report = *next;
        }
    }
    return report;
}

std::string nameOfLink(const testing::TestParamInfo<const char*>& address) {
    static const std::map<std::string, std::string> names{{"tga", "TgaSerial"},
                                                          {"tga-can", "TgaCan"},
                                                          {"tgz", "TgzUdp"},
                                                          {"canopen", "TgzCan"},
                                                          {"ethercat", "TgzCoe"}};
    const DeviceAddress parsed = DeviceAddress::parse(address.param).value();
    return names.at(parsed.protocol) + (parsed.option("strict") == "1" ? "Strict" : "");
}

}  // namespace servodesk::test
