#pragma once

#include "app/canopen/can_device.h"
#include "app/canopen/can_link.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/support/messages.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {

/// A simulated TGZ on CAN, connected and polling as in the window, and a record of the frames that we send
/// it.
class CanRig : public VirtualBench {
public:
    CanRig() = default;
    CanRig(const CanRig&) = delete;
    CanRig& operator=(const CanRig&) = delete;
    ~CanRig() { forgetWire(); }

    void observe(const std::string& options = {}) {
        forgetWire();
        device = connected("canopen:sim?" + options);
        simulator().canWire().onCanRequest = [this](const CanFrame& frame) { sent.push_back(frame); };
        noticeWatch =
            device->notice.connect([this](Severity, const std::string& text) { notices.push_back(text); });
    }

    void control(const std::string& options = {}) {
        observe(options);
        EXPECT_TRUE(device->takeControl());
    }

    sim::TgzSimulator& simulator() const { return *canopen::simulatorOf(*device); }
    canopen::CanLink& link() const { return *canopen::CanLink::of(*device); }

    /// The value, or the error.
    std::string get(const std::string& name) {
        const Result<Value> value = await(device->read(name));
        return value ? toText(*value) : value.error().message;
    }
    /// The error, or "".
    std::string set(const std::string& name, std::int64_t value) {
        return messageOf(await(device->write(name, value)));
    }
    std::string nmt(canopen::NmtCommand command) { return messageOf(await(link().sendNmt(command))); }

    std::ptrdiff_t countSent(std::uint16_t id) const { return std::ranges::count(sent, id, &CanFrame::id); }
    /// Frames other than SDO reads.
    std::ptrdiff_t countChanges() const {
        return std::ranges::count_if(sent, [](const CanFrame& frame) {
            const unsigned command = frame.data[0] & 0xE0U;
            return !canopen::nodeOf(frame, canopen::kSdoRequestBase) || command == 0x00 || command == 0x20;
        });
    }

    std::vector<CanFrame> sent;
    std::vector<std::string> notices;
    std::unique_ptr<Device> device;
    Subscription noticeWatch;

private:
    void forgetWire() const {
        if (device) {
            simulator().canWire() = {};
        }
    }
};

}  // namespace servodesk::test
