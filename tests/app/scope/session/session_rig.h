#pragma once

#include <list>

#include "app/motion/core_axis.h"
#include "app/scope/acquisition.h"
#include "app/scope/capture_file.h"
#include "app/scope/session/flight_recorder.h"
#include "app/scope/session/scope_session.h"
#include "tests/support/paths.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {

/// A session on a virtual clock, and the devices attached to it.
class SessionRig : public testing::Test, protected VirtualBench {
public:
    ~SessionRig() override {
        for (const std::unique_ptr<Device>& device : devices) {
            session.detach(*device);
        }
    }

protected:
    static constexpr double kIncPerTurn = 1 << 20;

    /// In Observe.
    Device& attach(const std::string& name, const std::string& address) {
        Device& device = *devices.emplace_back(connected(address));
        session.attach(name, device, &acquisitions.emplace_back(device));
        return device;
    }

    Device& attachEnabled(const std::string& name, const std::string& address) {
        Device& device = attach(name, address);
        EXPECT_TRUE(device.takeControl());
        EXPECT_EQ(messageOf(await(device.axis()->enable())), "");
        return device;
    }

    void start(const ScopeSetup& setup) {
        ASSERT_OK(session.setSetup(setup));
        ASSERT_OK(session.start());
    }
    void wait(double seconds) { clock.advance(fromSeconds(seconds)); }
    void write(Device& device, const std::string& name, const Value& value) {
        ASSERT_OK(await(device.write(name, value)));
    }

    /// A step in the set-point that the guard refuses.
    void trip(Device& axis) {
        ASSERT_OK(
            workbench.motion().setLimits(motion::CoreAxis::of(&axis)->servo(), {.accelerationRevS2 = 50}));
        ASSERT_OK(await(axis.axis()->perform({.kind = Motion::Kind::Relative, .value = 1000}, {})));
        write(axis, "Offset", 5000.0);
    }

    static const Channel& channelIn(const Capture& capture, const std::string& name) {
        static const Channel kNone;
        const auto found = std::ranges::find(capture.channels, name, &Channel::name);
        EXPECT_NE(found, capture.channels.end()) << name;
        return found != capture.channels.end() ? *found : kNone;
    }
    const Trace& traceOf(const std::string& name) const { return channelIn(*session.capture(), name).trace; }

    static CaptureSetting settingIn(const Capture& capture, const std::string& name) {
        const auto found = std::ranges::find(capture.settings, name, &CaptureSetting::name);
        return found != capture.settings.end() ? *found : CaptureSetting{};
    }

    /// Absent if it never has that value.
    static std::optional<Nanoseconds> firstTimeAt(const Trace& trace, double value) {
        for (std::size_t index = 0; index < trace.size(); ++index) {
            if (trace.value(index) == value) {
                return trace.time(index);
            }
        }
        return std::nullopt;
    }

    static Nanoseconds longestStep(const Trace& trace) {
        Nanoseconds longest{0};
        for (std::size_t index = 1; index < trace.size(); ++index) {
            longest = std::max(longest, trace.time(index) - trace.time(index - 1));
        }
        return longest;
    }

    TemporaryFolder folder;
    std::list<std::unique_ptr<Device>> devices;
    std::list<Acquisition> acquisitions;
    ScopeSession session{clock};
};

}  // namespace servodesk::test
