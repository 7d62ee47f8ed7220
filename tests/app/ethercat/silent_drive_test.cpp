#include "app/ethercat/bus_service.h"
#include "app/motion/core_axis.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {
namespace {

TEST(SilentDriveOnBus, EnableSaysWhatWasSeenAndGuessesAsSuch) {
    VirtualBench bench;
    const std::unique_ptr<Device> device = bench.connected("core:sim?servo=2");
    ASSERT_OK(device->takeControl());
    sim::EthercatChain& chain = bench.workbench.motion().bus().simulation()->chain();
    chain.setHardwareEnable(1, 0, false);

    const std::string message = messageOf(bench.await(device->axis()->enable()));
    EXPECT_THAT(message, testing::StartsWith("The drive did not report its torque on within 2 s."));
    EXPECT_THAT(message, testing::HasSubstr("It shows no cause."));
    EXPECT_THAT(message, testing::Not(testing::HasSubstr("missed")));

    chain.setHardwareEnable(1, 0, true);
    bench.clock.advance(std::chrono::seconds(1));
    EXPECT_FALSE(chain.hasTorque(1, 0));
}

}  // namespace
}  // namespace servodesk::test
