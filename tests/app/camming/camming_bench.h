#pragma once

#include "app/camming/camming_axis.h"
#include "app/cams/cam_design.h"
#include "app/device/device.h"
#include "tests/support/tga_rig.h"

namespace servodesk::camming {

class CammingBench : public testing::Test, public test::VirtualBench {
protected:
    std::unique_ptr<Device> controlled(const std::string& address) {
        std::unique_ptr<Device> device = connected(address);
        EXPECT_TRUE(device->takeControl());
        return device;
    }
    std::unique_ptr<Device> enabled(const std::string& address) {
        std::unique_ptr<Device> device = controlled(address);
        EXPECT_EQ(test::messageOf(await(device->axis()->enable())), "");
        return device;
    }
    Result<> set(Device& device, const std::string& name, const std::string& text) {
        return await(device.write(name, device.resolve(name).value()->parse(text).value()));
    }
    double get(Device& device, const std::string& name) {
        return device.resolve(name).value()->toPlotted(await(device.read(name)).value());
    }
    void pass(double seconds) { clock.advance(fromSeconds(seconds)); }

    /// 40 mm out, 20 of them in step, and back, in 120 mm of a line that makes 200 mm/s.
    static cams::CamDesign shear() {
        return {.master = {"mm", 1, 1},
                .slave = {"mm", 1, 1},
                .decimals = 2,
                .lineSpeed = 200,
                .table = Table::of({{231, 2000, 1000},
                                    {133, 2000, 2000},
                                    {235, 2000, 1000},
                                    {231, 3000, -2000},
                                    {235, 3000, -2000},
                                    {138}})};
    }
};

}  // namespace servodesk::camming
