#include <cmath>

#include <gmock/gmock.h>

#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

double figureIn(const std::string& out, const std::string& key) {
    const std::size_t at = out.find("\n" + key + ": ");
    return at == std::string::npos ? std::nan("") : std::stod(out.substr(at + key.size() + 3));
}

TEST(TuneAutoCommand, TunesTheDemoMachinesSpringyAxisAndATga) {
    const ProgramOutcome bus =
        runServoctl({"tune", "auto", "ethercat:sim?axis=2", "--kt", "0.1", "--cycle-us", "500"});
    ASSERT_EQ(bus.status, 0) << bus.err;
    EXPECT_NEAR(figureIn(bus.out, "inertia_kgm2"), 5e-4, 0.25e-4);
    EXPECT_NEAR(figureIn(bus.out, "resonance_hz"), 134.16, 2.7);
    EXPECT_GT(figureIn(bus.out, "Axis2.V-K"), 0);

    const ProgramOutcome serial = runServoctl({"tune", "auto", "tga:sim?strict=1"});
    ASSERT_EQ(serial.status, 0) << serial.err;
    EXPECT_THAT(serial.out, testing::StartsWith("method: steps\n"));
    EXPECT_GT(figureIn(serial.out, "speed_kp"), 10);
}

TEST(TuneAutoCommand, BadArgumentsMoveNothing) {
    const auto statusOf = [](std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), {"tune", "auto"});
        const ProgramOutcome outcome = runServoctl(arguments);
        EXPECT_EQ(outcome.out, "");
        return outcome.status;
    };
    EXPECT_EQ(statusOf({"tga:sim", "--travel", "-1"}), 2);
    EXPECT_EQ(statusOf({"tga:sim", "--stiffness", "hard"}), 2);
    EXPECT_EQ(statusOf({"tga:sim", "--bind", "speedGain"}), 2);
    EXPECT_EQ(statusOf({"tga:sim", "--current", "500"}), 1);
    EXPECT_EQ(statusOf({"core:virtual"}), 1);
    EXPECT_EQ(statusOf({"ethercat:sim?slave=2"}), 1);
}

}  // namespace
}  // namespace servodesk::test
