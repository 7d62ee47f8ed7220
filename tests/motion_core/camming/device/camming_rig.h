#pragma once

#include <cmath>
#include <vector>

#include <gtest/gtest.h>

#include "motion_core/camming/device/block.h"
#include "tests/motion_core/camming/random_tables.h"
#include "tests/support/core_rig.h"

namespace servodesk::camming {

/// One device of a core, written through the port as the window does. Its writes land in the next cycle.
class DeviceRig {
public:
    DeviceRig(test::CoreRig& rig, std::size_t number)
        : block(*reinterpret_cast<const Block*>(&rig.core.memories().camming[number * core::kCammingBytes])),
          rig_(rig),
          number_(number) {}

    /// `member` is one of `block`.
    template <class T>
    void set(const T& member, auto value) {
        const auto offset = static_cast<std::size_t>(reinterpret_cast<const char*>(&member) -
                                                     reinterpret_cast<const char*>(&block));
        const auto type = std::is_same_v<T, double> ? core::RegisterType::F64 : core::RegisterType::I32;
        batch_.writes.push_back({registerAt(number_, offset, type), static_cast<double>(value)});
    }
    void give(std::initializer_list<Command> commands) {
        for (const Command command : commands) {
            set(block.commands[static_cast<std::size_t>(command)], 1);
        }
    }
    void load(const Table& table) { load(block.table, table); }
    void load(const Table& place, const Table& table) {
        for (int row = 1; row <= std::max(table.usedRows(), place.usedRows()); ++row) {
            const auto* cells = &place.row(row).code;
            for (const Column column : kColumns) {
                set(cells[static_cast<std::size_t>(column)], table.row(row)[column]);
            }
        }
    }
    /// With no ramp, in Um/s.
    void runMaster(double speed) {
        set(own.simulatedRamp, 0);
        set(own.simulatedSpeed, speed);
    }
    void start(const Table& table, double masterSpeed) {
        load(table);
        give({Command::StartCam});
        runMaster(masterSpeed);
    }

    void send() {
        while (rig_.port.takeAnswer()) {
        }
        if (!batch_.writes.empty()) {
            rig_.port.send(std::exchange(batch_, {}));
        }
    }
    void step(int cycles = 1) {
        send();
        rig_.step(cycles);
    }
    /// The cycles that it took, or -1.
    int stepUntil(const std::function<bool()>& isReached, int most = 20'000) {
        send();
        return rig_.stepUntil(isReached, most);
    }
    int stepUntilStill() {
        return stepUntil([this] { return states.still == 1; });
    }
    /// Why the command is refused. It takes a cycle.
    Refusal refusalOf(Command command) {
        give({command});
        step();
        return own.refusedAt == static_cast<int>(offsetOf(command)) ? own.refusal : Refusal::None;
    }

    const Block& block;
    const Parameters& parameters = block.parameters;
    const Variables& variables = block.variables;
    const States& states = block.states;
    const Own& own = block.own;

private:
    test::CoreRig& rig_;
    std::size_t number_;
    core::Batch batch_;
};

struct CoreHolder {
    test::CoreRig rig;
};

/// Device 0 with its defaults, initialised and in closed loop: 1 Um a count, 20000 Um/s at 10 V, ramps of
/// 40000 Um/s², and a cycle of 1 ms.
class CammingTest : public testing::Test, public CoreHolder, public DeviceRig {
protected:
    CammingTest() : DeviceRig(rig, 0) {
        give({Command::Init, Command::LoopOn});
        step();
    }
};

/// Out and back in 1200 Um of master, for ever.
inline Table backAndForth() {
    return Table::of({{131, 200, 100},
                      {133, 200, 200, 0, 0, 1000},
                      {135, 200, 100},
                      {131, 300, -200},
                      {135, 300, -200},
                      {138}});
}

}  // namespace servodesk::camming
