#include "tests/support/virtual_bench.h"

#include "app/tga/tga_link.h"

namespace servodesk::test {

std::unique_ptr<Device> VirtualBench::connected(const std::string& address) {
    Result<std::unique_ptr<Device>> device = workbench.open(address);
    if (!device) {
        ADD_FAILURE() << device.error().message;
        std::abort();
    }
    (*device)->keepConnected();
    clock.advanceUntil([&device] { return (*device)->isReady(); }, std::chrono::seconds(10));
    EXPECT_TRUE((*device)->isReady()) << (*device)->problem();
    clock.advance(std::chrono::milliseconds(300));
    return std::move(*device);
}

sim::TgaSimulator& VirtualBench::simulatorOf(const Device& device) const {
    return *dynamic_cast<tga::TgaLink&>(device.link()).simulator();
}

}  // namespace servodesk::test
