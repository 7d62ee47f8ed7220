#include "tests/protocols/simulation/ethercat/raw_bus.h"

namespace servodesk::test {
namespace {

/// Enabled where it stands, in cyclic position mode on its default PDOs.
struct EnabledGenericDrive : RawBus {
    explicit EnabledGenericDrive(double turns = 0) : RawBus(SlaveKind::Cia402Drive, true) {
        chain.placeShaft(0, 0, turns);
        toPreOp();
        download(0x6060, 0, {8});
        startSync();
        toOp(6, 6);
        store(outputs, 2, actual());
        control(6);
        EXPECT_EQ(control(15), 0x27);
    }

    int control(std::uint16_t word) {
        store(outputs, 0, word);
        cycle(3);
        return load<std::uint16_t>(inputs) & 0x6F;
    }
    std::uint32_t actual() const { return load<std::uint32_t>(inputs, 2); }
    void glide(std::uint32_t step, int cycles) {
        for (int done = 0; done < cycles; ++done) {
            store(outputs, 2, load<std::uint32_t>(outputs, 2) + step);
            cycle();
        }
    }
};

TEST(SimulatedGenericDrive, MovesThroughTheWrapOfItsPosition) {
    EnabledGenericDrive drive(16'383.5);
    drive.glide(512, 256);
    drive.cycle(300);
    EXPECT_NEAR(drive.chain.shaftTurns(0, 0), 16'384.5, 1e-6);
    EXPECT_EQ(drive.actual(), 0x8001'0000U);
}

TEST(SimulatedGenericDrive, StopsQuicklyAndFaultsOnAJump) {
    EnabledGenericDrive drive;
    drive.glide(1024, 200);
    EXPECT_EQ(drive.control(2), 0x07);
    drive.cycle(50);
    EXPECT_EQ(drive.control(15), 0x40);

    store(drive.outputs, 2, drive.actual() + (3 << 17));
    drive.control(6);
    drive.control(15);
    drive.cycle(50);
    EXPECT_EQ(drive.control(15), 0x08);
    EXPECT_EQ(drive.chain.object(0, 0x603F), 0x8611);
    EXPECT_EQ(drive.control(0x80), 0x40);
    EXPECT_EQ(drive.chain.object(0, 0x603F), 0);
}

TEST(SimulatedGenericDrive, LatchesEdgesOfItsInputsOnceOrAlways) {
    EnabledGenericDrive drive(1);
    drive.chain.setObject(0, 0x60B8, 0, 0x2311);
    const auto pulse = [&] {
        drive.chain.setInputs(0, 3);
        drive.chain.setInputs(0, 0);
    };
    pulse();
    drive.glide(512, 256);
    drive.cycle(300);
    pulse();
    EXPECT_EQ(drive.chain.object(0, 0x60B9), 0x0503);
    EXPECT_EQ(drive.chain.object(0, 0x60BA), 1 << 17);
    EXPECT_EQ(drive.chain.object(0, 0x60BD), 2 << 17);

    drive.chain.setObject(0, 0x60B8, 0, 0);
    EXPECT_EQ(drive.chain.object(0, 0x60B9), 0);
    drive.chain.setObject(0, 0x60B8, 0, 0x17);
    drive.glide(512, 400);
    EXPECT_EQ(drive.chain.object(0, 0x60BA), 3 << 17);
}

TEST(SimulatedGenericDrive, CarriesWhatIsMapped) {
    RawBus bus(SlaveKind::Cia402Drive);
    bus.toPreOp();
    const auto map = [&](int pdo, const std::vector<std::uint32_t>& entries) {
        bus.download(pdo, 0, {0});
        std::uint8_t count = 0;
        for (const std::uint32_t entry : entries) {
            EXPECT_EQ(bus.download(pdo, ++count, littleEndian(entry)), 0U);
        }
        bus.download(pdo, 0, {count});
    };
    map(0x1600, {0x60400010, 0x60600008, 0x00000008, 0x60B20010, 0x60FE0120});
    map(0x1A00, {0x60770010, 0x60FD0020});
    bus.toOp(10, 6);
    bus.chain.setInputs(0, 5);
    bus.outputs = hex("06 00 0A 00 64 00 00 00 03 00");
    bus.cycle();
    bus.outputs[0] = 15;
    bus.cycle(20);
    EXPECT_NEAR(load<std::int16_t>(bus.inputs), 100, 1);
    EXPECT_EQ(load<std::uint32_t>(bus.inputs, 2), 5U << 16);
    EXPECT_EQ(bus.chain.outputs(0), 3U);
}

}  // namespace
}  // namespace servodesk::test
