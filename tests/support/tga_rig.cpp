#include "tests/support/tga_rig.h"

#include <cmath>

namespace servodesk::test {

TgaRig::TgaRig(const std::string& address)
    : device(connected(address)),
      axis(*device->axis()),
      simulator(simulatorOf(*device)),
      drive(simulator.drive()) {
    EXPECT_EQ(messageOf(device->takeControl()), "");
    drive.onAccess = [this](const sim::MemoryAccess& access) { accesses.push_back(access); };
}

std::vector<std::int32_t> TgaRig::writesTo(int address) const {
    std::vector<std::int32_t> values;
    for (const sim::MemoryAccess& access : accesses) {
        if (access.isWrite && access.address == address) {
            values.push_back(static_cast<std::int32_t>(access.value));
        }
    }
    return values;
}

double TgaRig::strayOver(double seconds) {
    const double start = turns();
    double furthest = 0;
    for (int step = 0; step < seconds / 0.005; ++step) {
        wait(0.005);
        furthest = std::max(furthest, std::abs(turns() - start));
    }
    return furthest;
}

std::string nameOfTga(const testing::TestParamInfo<const char*>& address) {
    const std::string text = address.param;
    return std::string(text.starts_with("tga-can") ? "Can" : "Serial") +
           (text.ends_with("strict=1") ? "Strict" : "");
}

}  // namespace servodesk::test
