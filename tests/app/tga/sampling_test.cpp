#include <cmath>

#include "app/scope/acquisition.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;

/// Without the window's polling, as servoctl records.
struct SamplingRig : VirtualBench {
    explicit SamplingRig(const std::string& address, const std::function<void(sim::Wire&)>& spoil = {})
        : device(workbench.open(address).value()) {
        clock.advance(0s);
        if (spoil) {
            spoil(simulatorOf(*device).wire());
        }
        EXPECT_EQ(messageOf(await(device->connect())), "");
        acquisition.emplace(*device);
        acquisition->setChannels({"actual_position", "actual_speed", "q_current"});
    }

    std::unique_ptr<Device> device;
    std::optional<Acquisition> acquisition;
};

int gapsIn(const Trace& trace) {
    int gaps = 0;
    for (std::size_t index = 0; index < trace.size(); ++index) {
        gaps += std::isnan(trace.value(index)) ? 1 : 0;
    }
    return gaps;
}

TEST(TgaSampling, ReachesTheWiresRateByTheBestMethodThatTheProbeFinds) {
    // 34 bytes a sweep by single reads and 16 by a scope read, at 5760 bytes a second.
    for (const auto& [address, method, rateHz] : {std::tuple("tga:sim?strict=1", "single reads", 169.4),
                                                  {"tga:sim?extras=block", "single reads", 169.4},
                                                  {"tga:sim?probe=0", "single reads", 169.4},
                                                  {"tga:sim?extras=scope", "scope reads", 360.0}}) {
        SamplingRig rig(address);
        ASSERT_OK(rig.await(rig.acquisition->streamFor(2s)));
        EXPECT_EQ(rig.acquisition->capture()->method, method) << address;
        EXPECT_NEAR(rig.acquisition->rateHz(), rateHz, 0.02 * rateHz) << address;
        EXPECT_EQ(rig.acquisition->bottleneck(), "");
        EXPECT_FALSE(rig.acquisition->hasDriveRecorder());
    }
}

TEST(TgaSampling, BlocksJoinNeighboursOnlyAndKeepEachValueWithItsChannel) {
    for (const char* address : {"tga:sim?extras=block", "tga:sim", "tga-can:sim"}) {
        SamplingRig rig(address);
        sim::TgaDrive& drive = rig.simulatorOf(*rig.device).drive();
        drive.poke32(0x196, -10000);
        drive.poke32(0x192, 43);
        drive.poke32(0x194, 171798691);
        drive.onAccess = [](const sim::MemoryAccess& access) {
            EXPECT_FALSE(0x198 - access.address >= 0 && 0x198 - access.address < access.bytes / 2);
        };
        const std::vector<std::pair<std::string, double>> expected{{"actual_position", -10000},
                                                                   {"actual_speed", 0},
                                                                   {"desired_position", 43},
                                                                   {"desired_speed", 600},
                                                                   {"dc_bus", 24},
                                                                   {"max_speed", 3000},
                                                                   {"acceleration", 50},
                                                                   {"deceleration", 50},
                                                                   {"mode", 0x2002},
                                                                   {"0x197:i16", -1}};
        std::vector<std::string> names;
        names.reserve(expected.size());
        for (const auto& entry : expected) {
            names.push_back(entry.first);
        }
        rig.acquisition->setChannels(names);
        ASSERT_OK(rig.await(rig.acquisition->streamFor(200ms)));
        for (std::size_t index = 0; index < expected.size(); ++index) {
            EXPECT_EQ(rig.acquisition->capture()->channels[index].trace.value(1), expected[index].second)
                << names[index];
        }
        EXPECT_EQ(rig.acquisition->capture()->method.starts_with("block reads"),
                  std::string(address).ends_with("block"));
    }
}

TEST(TgaSampling, ADriveThatIgnoresOrGarblesTheProbeIsReadSingly) {
    const std::vector<std::function<void(sim::SerialReply&)>> habits{
        [](sim::SerialReply& reply) {
            reply.dropped = reply.request.front() != 0xD1 && reply.request.front() != 0xD2;
        },
        [](sim::SerialReply& reply) {
            reply.content = reply.request.front() == 0x01 ? Bytes{0x2B, 0, 1, 0, 0xFF} : reply.content;
        }};
    for (const auto& habit : habits) {
        SamplingRig rig("tga:sim", [&habit](sim::Wire& wire) { wire.onSerialReply = habit; });
        ASSERT_OK(rig.await(rig.acquisition->streamFor(500ms)));
        EXPECT_EQ(rig.acquisition->capture()->method, "single reads");
        EXPECT_GT(rig.acquisition->capture()->channels[0].trace.size(), 70U);
    }
}

TEST(TgaSampling, ASlowAdapterIsNamed) {
    SamplingRig rig("tga:sim?strict=1", [](sim::Wire& wire) { wire.latency = 16ms; });
    ASSERT_OK(rig.await(rig.acquisition->streamFor(3s)));
    EXPECT_NEAR(rig.acquisition->rateHz(), 19, 1);
    EXPECT_THAT(rig.acquisition->bottleneck(), testing::HasSubstr("adds 16 ms"));
}

TEST(TgaSampling, TimeStampsAreTrueByEveryMethod) {
    for (const auto& [address, inDrive] : {std::pair("tga:sim?strict=1", false),
                                           {"tga:sim", false},
                                           {"tga-can:sim", false},
                                           {"tga:sim", true}}) {
        TgaRig rig(address);
        rig.simulator.wire().latency = std::string(address).starts_with("tga-can") ? 0ms : 8ms;
        Acquisition acquisition(*rig.device);
        acquisition.setChannels({"q_current", "actual_position"});
        ASSERT_OK(rig.enable());
        ASSERT_OK(rig.set("desired_speed", 600.0));
        rig.wait(3);
        const Nanoseconds knownAt = rig.clock.now();
        const double knownTurns = rig.turns();
        ASSERT_OK(rig.await(inDrive ? acquisition.recordInDrive(300ms) : acquisition.streamFor(300ms)));
        const Trace& position = acquisition.capture()->channels[1].trace;
        ASSERT_GT(position.size(), inDrive ? 500U : 5U);
        for (std::size_t index = 0; index < position.size(); ++index) {
            const double trueS = (position.value(index) / 65536 - knownTurns) / 10;
            ASSERT_NEAR(toSeconds(position.time(index) - knownAt), trueS, 0.0007) << address << " " << index;
        }
    }
}

TEST(TgaSampling, ALossOrARestartLeavesAGapAndSamplingGoesOn) {
    TgaRig rig;
    Acquisition acquisition(*rig.device);
    ASSERT_OK(acquisition.start());
    rig.wait(1);
    const Trace& trace = acquisition.capture()->channels[0].trace;
    EXPECT_EQ(gapsIn(trace), 0);
    rig.simulator.unplug();
    rig.wait(2);
    rig.simulator.plug();
    rig.wait(2);
    EXPECT_EQ(gapsIn(trace), 1);
    rig.drive.powerCycle();
    rig.wait(3);
    EXPECT_EQ(gapsIn(trace), 2);
    EXPECT_LT(rig.clock.now() - trace.time(trace.size() - 1), 50ms);
}

TEST(TgaSampling, ADriveThatFallsSilentJustBeforeTheEndFailsTheRecording) {
    SamplingRig rig("tga:sim");
    Task<Result<>> recording = rig.acquisition->streamFor(500ms);
    rig.clock.advance(200ms);
    rig.simulatorOf(*rig.device).wire().cut = sim::WireCut::BothWays;
    EXPECT_FAILS(rig.await(std::move(recording)), "No answer");
    EXPECT_EQ(gapsIn(rig.acquisition->capture()->channels[0].trace), 1);
}

TEST(TgaSampling, AHigherSpeedGainShowsAsAQuickerStep) {
    for (const auto& [address, method] : {std::pair("tga:sim", "the drive's recorder"),
                                          {"tga:sim?strict=1", "single reads"},
                                          {"tga-can:sim", "single reads"}}) {
        TgaRig rig(address);
        Acquisition acquisition(*rig.device);
        ASSERT_OK(rig.enable());
        std::vector<double> reachedS;
        for (const double gain : {10.0, 30.0}) {
            ASSERT_OK(rig.set("speed_kp", gain));
            ASSERT_OK(rig.await(acquisition.recordMotion({.kind = Motion::Kind::Speed,
                                                          .value = 300,
                                                          .rampRevS2 = 2000,
                                                          .durationS = 0.25,
                                                          .hardwareStopConfirmed = true})));
            const Capture& capture = *acquisition.capture();
            EXPECT_EQ(capture.method, method);
            const Trace& speed = capture.channels[1].trace;
            EXPECT_LT(speed.time(0), capture.origin - 30ms);
            EXPECT_GT(speed.time(speed.size() - 1), capture.origin + 500ms);
            std::size_t index = 0;
            while (index + 1 < speed.size() && speed.value(index) < 270) {
                ++index;
            }
            reachedS.push_back(toSeconds(speed.time(index) - capture.origin));
        }
        EXPECT_LT(reachedS[0], 0.08) << address;
        EXPECT_LT(reachedS[1], 0.7 * reachedS[0]) << address;
        EXPECT_THAT(acquisition.previousMotion()->note, testing::HasSubstr("Speed Kp 10 %"));
        EXPECT_THAT(acquisition.capture()->note, testing::HasSubstr("Speed Kp 30 %"));
    }
}

}  // namespace
}  // namespace servodesk::test
